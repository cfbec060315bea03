// The site's menus, sliders and buttons, for explorers and games alike.

import { tag } from "../../../stage/js/dom.js";

/** A menu or a slider, which chooses one of some labels. */
export class Chooser {
  /** @type {Pick<string[], "length" | "at">} A slider may have too many to list. */
  #labels = [];

  /**
   * @param {Element} row
   * @param {string} label
   * @param {"menu" | "slider"} kind
   * @param {(label: string | undefined) => void} [onchoice]
   */
  constructor(row, label, kind, onchoice) {
    this.box = tag("label", row, { className: `mmf-${kind}`, textContent: label });
    this.field =
      kind === "menu" ? tag("select", this.box) : tag("input", this.box, { type: "range" });
    this.readout = tag("span", this.box, { className: "readout", hidden: kind === "menu" });
    this.field.ariaLabel = label;
    this.field.translate = false; // paths and nodes are chosen by name
    this.field.oninput = () => {
      this.show(this.#labels, this.index);
      onchoice?.(this.#labels.at(this.index));
    };
  }

  get index() {
    const { field } = this;
    return field instanceof HTMLSelectElement ? field.selectedIndex : field.valueAsNumber - 1;
  }

  /**
   * @param {Pick<string[], "length" | "at">} labels
   * @param {number} index A menu shows nothing as chosen at −1.
   */
  show(labels, index) {
    const { field } = this;
    if (field instanceof HTMLSelectElement) {
      const texts = Array.from({ length: labels.length }, (_, i) => labels.at(i));
      // New options would close a menu that is open.
      const isSame = JSON.stringify(labels) === JSON.stringify(this.#labels);
      if (!isSame) field.replaceChildren(...texts.map((text) => new Option(text)));
      field.selectedIndex = index;
    } else {
      Object.assign(field, { min: 1, max: labels.length, value: index + 1 });
      field.ariaValueText = this.readout.textContent = labels.at(index) ?? "";
    }
    this.#labels = labels;
  }
}

/**
 * @param {Element} row
 * @param {[label: string, action: () => void][]} actions
 * @returns {Record<string, HTMLButtonElement>}
 */
export function addButtons(row, actions) {
  const group = tag("span", row, { className: "buttons" });
  const made = actions.map(([textContent, action]) => {
    const button = tag("button", group, { className: "mmf-button", textContent, translate: false });
    // Not disabled outright, which would take the focus away.
    button.onclick = () => button.ariaDisabled !== "true" && action();
    return [textContent, button];
  });
  return Object.fromEntries(made);
}
