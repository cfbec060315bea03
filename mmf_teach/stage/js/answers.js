// Where no progress is kept, as in a lecture, predictions last as long as the browser's tab.

/** @import { Keeper } from "../../progress/js/types" */

/** @param {string} key A lecture names its class, so that each class starts with no answers. */
const itemName = (key) => `mmf-teach: ${document.body.dataset.mmfClass ?? ""} ${key}`;

/** @type {Keeper} */
export const tabKeeper = {
  recall: (key) => JSON.parse(storage()?.getItem(itemName(key)) ?? "null") ?? undefined,
  keep: (key, value) => storage()?.setItem(itemName(key), JSON.stringify(value)),
  onArrival() {},
};

function storage() {
  try {
    return window.sessionStorage;
  } catch {
    return null; // a browser that refuses cookies refuses this too
  }
}
