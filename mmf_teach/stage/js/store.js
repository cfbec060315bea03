// The scenes that the page holds, found by setting.

/** @import { Control, Found, Label, Move, Offer, Pack, Panel, Scene, Setting } from "./types" */

export class Store {
  /** @type {Map<string, Offer>} */
  offers = new Map();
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
    for (const [labels, hand, offer] of pack.offers) this.offers.set(offerKey(labels, hand), offer);
    for (const [labels, hand, scene] of pack.scenes) this.scenes.set(key(labels, hand), scene);
  }

  /**
   * @param {Setting} wish
   * @returns {Found}
   */
  find({ labels: wished, hand }) {
    /** @type {Found} */
    const found = { setting: { labels: { ...wished }, hand }, offers: {} };
    /** @type {Label[]} */
    const labels = [];
    for (const control of this.controls) {
      let label = wished[control.name] ?? 0;
      if (control.kind !== "number") {
        const offer = this.offers.get(offerKey(labels, hand));
        if (!offer) return found;
        found.offers[control.name] = offer;
        label = settle(control, wished[control.name], offer);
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
 * The label that stands in for a wish. `Control.settle` in view.py must agree.
 * @param {Control} control
 * @param {Label | undefined} wish
 * @param {Offer} offer
 */
function settle(control, wish, { labels, start }) {
  if (typeof wish !== "string") return labels[start];
  if (labels.includes(wish)) return wish;
  if (control.kind !== "steps") return labels[start];
  const [step, total] = wish.split("/").map(Number);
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
 * The first control offers the same whatever the hand holds.
 * @param {Label[]} before
 * @param {Move} hand
 */
function offerKey(before, hand) {
  return key(before, before.length ? hand : {});
}
