// The scenes that the page holds, found by setting.

/** @import { Control, Found, Label, Move, OptionList, Pack, Panel, Scene, Setting } from "./types" */

export class Store {
  /** @type {Map<string, OptionList>} */
  options = new Map();
  /** @type {Map<string, Scene<string>>} */
  scenes = new Map();
  /** @type {Map<string, string | Panel>} Parsed only when first shown. */
  panels = new Map();

  /** @param {Control[]} controls */
  constructor(controls) {
    this.controls = controls;
  }

  /** @param {BlobPart} compressed */
  async add(compressed) {
    /** @type {Pack} */
    const pack = JSON.parse(await unzip(compressed));
    for (const [name, text] of Object.entries(pack.panels)) {
      if (!this.panels.has(name)) this.panels.set(name, text);
    }
    for (const [labels, hand, list] of pack.options)
      this.options.set(optionsKey(labels, hand), list);
    for (const [labels, hand, scene] of pack.scenes) this.scenes.set(key(labels, hand), scene);
  }

  /**
   * @param {Setting} requested
   * @returns {Found}
   */
  find({ labels: requested, hand }) {
    /** @type {Found} */
    const found = { setting: { labels: { ...requested }, hand }, options: {} };
    /** @type {Label[]} */
    const labels = [];
    for (const control of this.controls) {
      let label = requested[control.name] ?? 0;
      if (control.kind !== "number") {
        const list = this.options.get(optionsKey(labels, hand));
        if (!list) return found;
        found.options[control.name] = list;
        label = settle(control, requested[control.name], list);
      }
      found.setting.labels[control.name] = label;
      labels.push(label);
    }
    return { ...found, scene: this.scenes.get(key(labels, hand)) };
  }

  /**
   * @param {string} name
   * @returns {Panel}
   */
  panel(name) {
    const kept = this.panels.get(name);
    const panel = typeof kept === "string" ? JSON.parse(kept) : kept;
    this.panels.set(name, panel);
    return panel;
  }

  /**
   * @param {Scene<string>} scene
   * @returns {Scene}
   */
  open(scene) {
    const columns = scene.columns.map((column) => column.map((name) => this.panel(name)));
    return { ...scene, columns };
  }
}

/** @param {BlobPart} compressed */
export function unzip(compressed) {
  const stream = new Blob([compressed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).text();
}

/**
 * The requested label, or else the nearest step or the start, as `Control.settle` in view.py.
 * @param {Control} control
 * @param {Label | undefined} requested
 * @param {OptionList} list
 */
function settle(control, requested, { labels, start }) {
  if (typeof requested !== "string") return labels[start];
  if (labels.includes(requested)) return requested;
  if (control.kind !== "steps") return labels[start];
  const [step, total] = requested.split("/").map(Number);
  return labels[(step === total ? labels.length : Math.min(step, labels.length)) - 1];
}

/**
 * @param {Label[]} labels
 * @param {Move} hand
 */
function key(labels, hand) {
  const names = Object.keys(hand).sort();
  return JSON.stringify([labels, names.map((name) => [name, hand[name]])]);
}

/**
 * The options of the first control do not depend on `hand`.
 * @param {Label[]} before
 * @param {Move} hand
 */
function optionsKey(before, hand) {
  return key(before, before.length ? hand : {});
}
