// One panel of a scene: a figure with what can be touched on it, or some HTML.

/** @import { Player } from "./player.js" */
/** @import { Pointing } from "./pointing.js" */
/** @import { Panel } from "./types" */
import { setAttributes, shape } from "./dom.js";
import { Handles } from "./handles.js";
import { travel } from "./journey.js";
import { spotsOf } from "./player.js";
import { Plot } from "./plot.js";
import { Spots } from "./spots.js";

export class FigurePanel {
  /**
   * @param {HTMLElement} frame
   * @param {Player} player
   * @param {Pointing} pointing
   */
  constructor(frame, player, pointing) {
    this.pointing = pointing;
    this.plot = new Plot(frame);
    this.svg = shape("svg", frame, { class: "mmf-touch", role: "group" });
    const backdrop = shape("rect", this.svg, { class: "mmf-backdrop" });
    this.spots = new Spots(this.svg, player, pointing);
    this.handles = new Handles(this.svg, backdrop, player);
  }

  /** @param {Panel} figure */
  async show(figure) {
    if ("html" in figure) return;
    const { layout } = figure;
    const drawing = this.plot.show(figure, this.pointing.colours);
    setAttributes(this.svg, { viewBox: `0 0 ${layout.width} ${layout.height}` });
    this.spots.show(figure);
    this.handles.show(figure);
    await drawing;
  }

  /** @param {string} button */
  pressed(button) {
    const { figure } = this.plot;
    for (const each of figure?.touch ?? []) {
      const starts = each.kind === "journey" && each.buttons.includes(button);
      if (figure && starts) travel(this.svg, each, figure.layout);
    }
  }
}

export class TextPanel {
  /** @type {Panel | undefined} */
  #shown;

  /**
   * @param {HTMLElement} frame
   * @param {Player} player
   * @param {Pointing} pointing
   */
  constructor(frame, player, pointing) {
    this.frame = frame;
    frame.classList.add("mmf-text");
    frame.tabIndex = 0; // it may have to be scrolled
    /** @param {Event} event */
    const under = ({ target }) => {
      const element = /** @type {Element} */ (target).closest("[data-spot]");
      const key = element?.getAttribute("data-spot");
      const spot = spotsOf(player.scene).find((each) => each.key === key);
      return element && spot ? { element, spot } : undefined;
    };
    frame.addEventListener("pointerover", (event) => {
      const found = under(event);
      if (found) pointing.at(found.element, found.spot);
    });
    frame.addEventListener("click", (event) => {
      const found = under(event);
      if (found) player.press(found.spot.key);
    });
  }

  /** @param {Panel} panel */
  async show(panel) {
    if ("html" in panel && panel !== this.#shown) this.frame.innerHTML = panel.html;
    this.#shown = panel;
  }
}
