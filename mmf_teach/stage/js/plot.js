// A figure in a frame that scales it. The figures that may come next are drawn out of sight.

/** @import { Figure } from "./types" */
import { tag } from "./dom.js";
import { PlotlyGraph } from "./graph.js";

export class Plot {
  /** @type {Figure | undefined} */
  figure;
  graph = new PlotlyGraph();
  spares = [new PlotlyGraph(), new PlotlyGraph()];

  /** @param {HTMLElement} frame */
  constructor(frame) {
    this.frame = frame;
    this.sheet = tag("div", frame, { className: "mmf-sheet" });
    this.sheet.append(this.graph.element);
    // As HTML, since plotly would draw the whole figure again for a new title.
    this.title = tag("div", this.sheet, { className: "mmf-title", ariaHidden: "true" });
    this.sizes = new ResizeObserver(() => this.#fit());
    this.sizes.observe(frame);
  }

  /**
   * @param {Figure} figure
   * @param {Record<string, string>} [colours] Those to swap, in a dark theme.
   */
  async show(figure, colours) {
    if (this.graph.holds(figure, colours)) return;
    const { width, height, title } = figure.layout;
    const resized = width !== this.figure?.layout.width || height !== this.figure?.layout.height;
    this.figure = figure;
    if (resized) {
      this.frame.style.aspectRatio = `${width} / ${height}`;
      this.sheet.style.width = `${width}px`;
      this.sheet.style.setProperty("--sheet-width", `${width}px`);
      this.#fit();
    }
    if (this.title.innerHTML !== title.text) this.title.innerHTML = title.text;
    const ready = this.spares.findIndex((spare) => spare.holds(figure, colours));
    if (ready >= 0) {
      this.graph.element.replaceWith(this.spares[ready].element);
      [this.graph, this.spares[ready]] = [this.spares[ready], this.graph];
    }
    await this.graph.draw(figure, colours);
  }

  /**
   * Draw a figure out of sight.
   * @param {Figure} figure
   * @param {unknown[]} wanted Figures that must not be drawn over.
   * @param {Record<string, string>} [colours]
   */
  async prepare(figure, wanted, colours) {
    const held = [this.graph, ...this.spares].some((graph) => graph.holds(figure, colours));
    if (held) return;
    const free = this.spares.find((spare) => !wanted.some((each) => spare.holds(each, colours)));
    await free?.draw(figure, colours);
  }

  close() {
    this.sizes.disconnect();
    for (const graph of [this.graph, ...this.spares]) graph.close();
  }

  #fit() {
    const scale = this.frame.clientWidth / (this.figure?.width ?? 1) || 1;
    this.sheet.style.transform = `scale(${scale})`;
  }
}
