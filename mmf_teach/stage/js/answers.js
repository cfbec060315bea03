// The answers to predictions, by their ids, kept for as long as the browser's tab.
// An answer is an option's id, or a number as it was typed. "" stands for no guess.

/** @param {string} id */
const keyOf = (id) => `mmf-teach: ${id}`;

/** @param {string} id */
export function recall(id) {
  return storage()?.getItem(keyOf(id)) ?? null;
}

/**
 * @param {string} id
 * @param {string | null} answer
 */
export function remember(id, answer) {
  if (answer === null) storage()?.removeItem(keyOf(id));
  else storage()?.setItem(keyOf(id), answer);
}

function storage() {
  try {
    return window.sessionStorage;
  } catch {
    return null; // a browser that refuses cookies refuses this too
  }
}
