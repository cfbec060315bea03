// What ipywidgets' SelectionSlider lacks. Its End key keeps to its first range, its readout takes
// typing and ignores it, and it tells a screen reader its index in place of its label.

/** @import { Player } from "./player.js" */
import { readNumber } from "./numbers.js";

/**
 * @param {() => Element | null} explorer
 * @param {Player} player
 * @param {AbortSignal} signal
 */
export function mendSliders(explorer, player, signal) {
  const controls = player.view.controls.filter(({ kind }) => ["slider", "steps"].includes(kind));
  const sliders = () => [...(explorer()?.querySelectorAll(".widget-slider") ?? [])];
  /** @param {string} name */
  const labelOf = (name) => String(player.now.setting.labels[name]);

  /** @param {Event} event */
  const under = (event) => {
    const part = /** @type {HTMLElement} */ (event.target);
    const name = controls[sliders().findIndex((slider) => slider.contains(part))]?.name;
    const labels = player.now.offers[name]?.labels;
    return labels && { part, name, labels, isReadout: part.matches(".widget-readout") };
  };
  /** @param {KeyboardEvent} event */
  const onKey = (event) => {
    const found = under(event);
    if (!found || event.key !== (found.isReadout ? "Enter" : "End")) return;
    event.preventDefault();
    event.stopPropagation();
    const { part, name, labels, isReadout } = found;
    if (isReadout) handleOf(part.closest(".widget-slider"))?.focus();
    else player.make({ [name]: labels[labels.length - 1] });
  };
  /** @param {Event} event */
  const onLeaving = (event) => {
    const found = under(event);
    if (!found?.isReadout) return;
    const { part, name, labels } = found;
    const typed = part.textContent.trim();
    const label = labels.includes(typed) ? typed : (nearest(labels, typed) ?? labelOf(name));
    part.textContent = label;
    player.make({ [name]: label });
  };
  const speak = () => {
    for (const [i, slider] of sliders().entries()) {
      handleOf(slider)?.setAttribute("aria-valuetext", labelOf(controls[i].name));
    }
  };
  document.addEventListener("keydown", onKey, { signal, capture: true });
  document.addEventListener("focusout", onLeaving, { signal, capture: true });
  document.addEventListener("focusin", speak, { signal, capture: true });
  player.addEventListener("change", () => setTimeout(speak), { signal }); // after the slider's own
}

/** @param {Element | null} slider */
function handleOf(slider) {
  return /** @type {HTMLElement | null | undefined} */ (slider?.querySelector(".noUi-handle"));
}

/**
 * The label whose number is closest to the typed one, if both are numbers.
 * @param {string[]} labels
 * @param {string} typed
 */
function nearest(labels, typed) {
  const wanted = readNumber(typed);
  /** @param {string} label A step such as "3/25" counts as 3. */
  const distance = (label) => Math.abs(Number.parseFloat(label) - wanted);
  const numbers = labels.filter((label) => Number.isFinite(distance(label)));
  return numbers.sort((a, b) => distance(a) - distance(b)).at(0);
}
