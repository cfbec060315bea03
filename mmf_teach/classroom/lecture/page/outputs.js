// Puts the cells' outputs on their slides when the lesson has run, for Voilà to draw.

/** @typedef {{output_type: string, name?: string, text?: string, ename?: string, evalue?: string}} Output */

const source = /** @type {HTMLElement} */ (document.getElementById("outputs"));

/** @param {(place: string) => Element[]} elementsOf */
function replacePending(elementsOf) {
  for (const pending of document.querySelectorAll(".cell > .pending")) {
    pending.replaceWith(...elementsOf(pending.getAttribute("data-place") ?? ""));
  }
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {string} [textContent]
 */
function element(tag, className, textContent = "") {
  return Object.assign(document.createElement(tag), { className, textContent });
}

/**
 * @param {Output} output
 * @param {string} place
 */
function elementOf(output, place) {
  if (output.output_type === "stream") return element("pre", "output", output.text);
  if (output.output_type === "error") {
    return element(
      "pre",
      "output fault",
      `Cell ${place} failed. ${output.ename}: ${output.evalue}`,
    );
  }
  const data = element("script", "", JSON.stringify({ ...output, trusted: true }));
  data.setAttribute("type", "application/vnd.voila.cell-output+json");
  const holder = element("div", "result");
  holder.append(data);
  return holder;
}

addEventListener("mmf-outputs", (event) => {
  /** @type {Record<string, Output[]>} By each cell's place in the notebook. */
  const outputs = /** @type {CustomEvent} */ (event).detail;
  replacePending((place) =>
    outputs[place].filter(({ name }) => name !== "stderr").map((each) => elementOf(each, place)),
  );
});
addEventListener("load", () => {
  const message = "The lecture's server did not answer. See its terminal, and reload this page.";
  replacePending(() => [element("pre", "output fault", message)]);
});
// Voilà ends the kernel too, but only once it has started.
addEventListener("pagehide", () => {
  const { end = "", xsrf = "" } = source.dataset;
  navigator.sendBeacon(end, new URLSearchParams({ _xsrf: xsrf }));
});
addEventListener("pageshow", (event) => event.persisted && location.reload());
