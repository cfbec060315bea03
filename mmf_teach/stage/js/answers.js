// The answers to predictions, kept for as long as the browser's tab. "" stands for no guess.

/** @param {string} question */
const keyOf = (question) => `mmf-teach: ${question}`;

/** @param {string} question */
export function recall(question) {
  return storage()?.getItem(keyOf(question)) ?? null;
}

/**
 * @param {string} question
 * @param {string | null} answer
 */
export function remember(question, answer) {
  if (answer === null) storage()?.removeItem(keyOf(question));
  else storage()?.setItem(keyOf(question), answer);
}

function storage() {
  try {
    return window.sessionStorage;
  } catch {
    return null; // a browser that refuses cookies refuses this too
  }
}
