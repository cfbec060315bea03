// Keeping a widget's keys from the notebook, which would take them as its own commands.

/**
 * @param {() => Element | null} area
 * @param {AbortSignal} signal
 * @param {(event: KeyboardEvent) => boolean} alsoOurs Besides the keys that have no modifier.
 */
export function keepKeys(area, signal, alsoOurs = () => false) {
  /** @param {KeyboardEvent} event */
  const keep = (event) => {
    const { target, ctrlKey, metaKey, shiftKey } = event;
    if (!(target instanceof Element) || !area()?.contains(target)) return;
    const ours = !(ctrlKey || metaKey || shiftKey) || alsoOurs(event);
    // Notebook 7 heeds only the attribute, and JupyterLab's cell navigation only the stop.
    target.toggleAttribute("data-lm-suppress-shortcuts", ours);
    if (ours) area()?.addEventListener("keydown", stop, { once: true });
  };
  window.addEventListener("keydown", keep, { signal, capture: true });
}

/** @param {Event} event */
function stop(event) {
  event.stopPropagation();
}
