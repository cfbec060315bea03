// The adapter to ipywidgets' controls. No other module knows their traits or their markup.

/** @import { Player } from "./player.js" */
/** @import { Context, Control, WidgetModel } from "./types" */
import { setAttributes } from "./dom.js";
import { readNumber } from "./numbers.js";

const HANDLE = ".mmf-slider [role=slider]";
const READOUT = ".mmf-slider [contenteditable]";

/**
 * @param {Context["host"]} host
 * @param {string} reference The value of a trait that holds another widget.
 */
export function modelOf(host, reference) {
  return host.getModel(reference.replace("IPY_MODEL_", "anywidget:"));
}

/**
 * Keep a control's widget and the player at the same label, whichever of them moves.
 * @param {Control} control
 * @param {WidgetModel} box
 * @param {Player} player
 * @param {AbortSignal} signal
 */
export function tie({ name, kind }, box, player, signal) {
  /** @type {unknown} The label that the widget was last known to show. */
  let shown;
  const read = () => {
    const label =
      kind === "number" ? box.get("value") : box.get("_options_labels")[box.get("index")];
    if (label === shown) return;
    shown = label;
    player.make({ [name]: label });
  };
  const write = () => {
    const label = player.now.setting.labels[name];
    const labels = player.now.options[name]?.labels;
    if (kind !== "number" && !labels) return;
    shown = label;
    if (!labels) return box.set("value", label);
    // In this order, and apart: a slider clamps a new index to its old range, and keeps both.
    if (box.get("index") >= labels.length) box.set("index", 0);
    box.set("_options_labels", labels);
    box.set("index", labels.indexOf(String(label)));
  };
  // Later, when the widget has finished its own change, or `write` has finished ours.
  box.on(kind === "number" ? "change:value" : "change:index", () => queueMicrotask(read));
  player.addEventListener("change", write, { signal });
  write();
}

/**
 * Buttons act in the page, and the kernel never hears their clicks. Sliders get what
 * SelectionSlider lacks: its End key keeps to its first range, its readout takes typing and
 * ignores it, it has no name, and it tells a screen reader its index in place of its label.
 * @param {() => Element | null} explorer
 * @param {Player} player
 * @param {AbortSignal} signal
 */
export function mendControls(explorer, player, signal) {
  const sliders = player.view.controls.filter(({ classes }) => classes.includes("mmf-slider"));
  /** @param {string} selector */
  const all = (selector) =>
    /** @type {HTMLElement[]} */ ([...(explorer()?.querySelectorAll(selector) ?? [])]);
  /**
   * @param {string} type
   * @param {string} selector
   * @param {(event: Event & {key?: string}, element: Element, place: number) => void} act
   */
  const on = (type, selector, act) => {
    /** @param {Event} event */
    const listener = (event) => {
      for (const [place, element] of all(selector).entries()) {
        if (event.composedPath().includes(element)) act(event, element, place);
      }
    };
    document.addEventListener(type, listener, { signal, capture: true });
  };
  const speak = () => {
    for (const [i, handle] of all(HANDLE).entries()) {
      const { name, label } = sliders[i];
      const value = String(player.now.setting.labels[name]);
      setAttributes(handle, { "aria-label": label, "aria-valuetext": value });
    }
    for (const [i, readout] of all(READOUT).entries()) {
      setAttributes(readout, {
        role: "textbox",
        "aria-label": `Type a value: ${sliders[i].label}`,
      });
    }
  };
  // A slider may be drawn after the stage, and writes its own value again at each move.
  const rewrites = new MutationObserver(speak);
  signal.addEventListener("abort", () => rewrites.disconnect());

  on("click", ".mmf-button", (event, button) => {
    consume(event);
    player.press(button.textContent.trim());
  });
  on("keydown", HANDLE, (event, _, i) => {
    const { name } = sliders[i];
    if (event.key !== "End" || !player.now.options[name]) return;
    consume(event);
    player.make({ [name]: player.now.options[name].labels.at(-1) });
  });
  on("keydown", READOUT, (event, _, i) => {
    if (event.key !== "Enter") return;
    consume(event);
    all(HANDLE)[i].focus();
  });
  on("focusout", READOUT, (_, readout, i) => {
    const { name } = sliders[i];
    const typed = nearest(player.now.options[name]?.labels ?? [], readout.textContent.trim());
    readout.textContent = typed ?? String(player.now.setting.labels[name]);
    player.make({ [name]: readout.textContent });
  });
  on("mmf-placed", ".mmf-stage", () => {
    const changes = { subtree: true, childList: true, attributeFilter: ["aria-valuetext"] };
    for (const row of all(".mmf-controls")) rewrites.observe(row, changes);
    speak();
  });
}

/** @param {Event} event */
function consume(event) {
  event.preventDefault();
  event.stopPropagation();
}

/**
 * The label that was typed, or else the one whose number is closest to it.
 * @param {string[]} labels
 * @param {string} typed
 */
function nearest(labels, typed) {
  if (labels.includes(typed)) return typed;
  /** @param {string} label A step such as "3/25" counts as 3. */
  const distance = (label) => Math.abs(Number.parseFloat(label) - readNumber(typed));
  const numbers = labels.filter((label) => Number.isFinite(distance(label)));
  return numbers.sort((a, b) => distance(a) - distance(b)).at(0);
}
