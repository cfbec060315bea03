// What the game and the dominoes share: a menu, buttons, and a caption.

import { tag } from "../../../stage/js/dom.js";

/**
 * @param {Element} parent
 * @param {string} label
 * @param {string[]} options
 * @param {() => void} onchange
 */
export function addMenu(parent, label, options, onchange) {
  const box = tag("label", parent, { textContent: label });
  const menu = tag("select", box, { ariaLabel: label, onchange });
  menu.append(...options.map((text) => new Option(text)));
  return menu;
}

/**
 * @param {Element} parent
 * @param {Record<string, () => void>} actions
 * @returns {Record<string, HTMLButtonElement>}
 */
export function addButtons(parent, actions) {
  const row = tag("span", parent, { className: "buttons" });
  const made = Object.entries(actions).map(([textContent, action]) => {
    const button = tag("button", row, { textContent });
    // Not disabled outright, which would take the focus away.
    button.onclick = () => button.ariaDisabled !== "true" && action();
    return [textContent, button];
  });
  return Object.fromEntries(made);
}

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
