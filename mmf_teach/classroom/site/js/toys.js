// The caption of a game or of an exercise.

import { tag } from "../../../stage/js/dom.js";

/**
 * @param {Element} caption
 * @param {string} headline
 * @param {string} rest
 */
export function say(caption, headline, rest = "") {
  caption.replaceChildren();
  tag("b", caption, { textContent: headline });
  caption.append(` ${rest}`);
}
