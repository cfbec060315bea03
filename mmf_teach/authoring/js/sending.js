// A flow in an exercise's form. It is sent path by path, or typed arc by arc.

/** @import { Form, Plan, Walk } from "./types" */
import { shape, tag } from "../../stage/js/dom.js";
import { readNumber } from "../../stage/js/numbers.js";
import { drawNetwork } from "./drawing.js";
import { nameOf, netOutflow, roomOn, tidy } from "./flows.js";
import { readFlow } from "./typed.js";

export class FlowInput {
  /** @type {number[][]} The flow before each move. */
  #earlier = [];
  /** @type {((route: Walk) => boolean)[]} What was clicked since the last move, latest first. */
  #wishes = [];
  /** @type {Walk[]} The routes in the menu: the unsaturated ones. */
  #open = [];

  /**
   * @param {HTMLElement} figure
   * @param {HTMLElement} sheet
   * @param {Form} form
   * @param {string} name
   */
  constructor(figure, sheet, { plan, routes = [], start = [], labels }, name) {
    this.plan = /** @type {Plan} */ (plan);
    this.routes = routes;
    this.name = name;
    this.svg = shape("svg", figure, { role: "img", class: "traceable" });
    this.svg.onclick = ({ target }) => this.#choose(/** @type {SVGElement} */ (target));
    this.group = tag("fieldset", sheet, { oninput: (event) => this.#changed(event) });
    this.legend = tag("legend", this.group, { ariaLive: "polite" });

    this.row = tag("div", this.group, { className: "sender" });
    const along = tag("label", this.row, { textContent: "Path" });
    this.paths = tag("select", along, { ariaLabel: "Path" });
    this.amount = tag("input", tag("label", this.row, { textContent: "Amount" }), { type: "text" });
    this.amount.onkeydown = (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault(); // which would check the answer
      this.#send();
    };
    this.addButton("Send", () => this.#send());
    this.addButton("Undo", () => this.#write(this.#earlier.pop() ?? this.x));
    this.addButton("Restart", () => this.moveTo(start));

    const arcs = tag("div", this.group, { className: "arcs" });
    this.boxes = start.map((_, arc) => {
      const label = tag("label", arcs, { textContent: labels[arc] });
      return tag("input", label, { type: "text", placeholder: "0" });
    });
    this.#write(start);
  }

  /** NaN for a box that cannot be read. */
  get numbers() {
    const texts = this.boxes.map(({ value }) => value);
    return readFlow(this.plan, texts);
  }

  get x() {
    return this.numbers.map((amount) => amount || 0);
  }

  /** @param {boolean} hidden */
  set hidden(hidden) {
    this.group.hidden = hidden;
    this.svg.toggleAttribute("hidden", hidden);
  }

  /**
   * @param {string} textContent
   * @param {() => void} onclick
   */
  addButton(textContent, onclick) {
    tag("button", this.row, { type: "button", textContent, onclick });
  }

  /** @param {number[]} x */
  moveTo(x) {
    this.#earlier.push(this.x);
    this.#write(x);
  }

  /** @param {number[]} x */
  #write(x) {
    for (const [arc, box] of this.boxes.entries()) box.value = String(tidy(x[arc]) || "");
    this.group.dispatchEvent(new Event("input", { bubbles: true }));
  }

  #send() {
    const route = this.#open[this.paths.selectedIndex];
    if (!route) return;
    const amount = readNumber(this.amount.value);
    const room = roomOn(this.plan, this.x, route);
    const fits = amount > 0 && amount <= room;
    if (fits) this.moveTo(this.x.map((flow, arc) => flow + (route.includes(arc) ? amount : 0)));
    else this.legend.textContent = `This path takes an amount above 0, and at most ${room}.`;
  }

  /** @param {Event} event */
  #changed({ target }) {
    if (target === this.amount) return;
    if (target !== this.paths) {
      this.#open = this.routes.filter((route) => roomOn(this.plan, this.x, route));
      this.paths.replaceChildren(
        ...this.#open.map((route) => new Option(nameOf(this.plan, route))),
      );
    }
    this.#wishes = [];
    this.#draw();
  }

  /**
   * Choose the first route through the node or arc, and through those clicked before if it can.
   * @param {SVGElement} target
   */
  #choose(target) {
    const { node, arc } = target.closest("g")?.dataset ?? {};
    const isMeant = (/** @type {number} */ i) =>
      i === Number(arc) || this.plan.arcs[i].head === Number(node);
    this.#wishes.unshift((route) => route.some(isMeant));
    let routes = this.#open;
    for (const wish of this.#wishes) if (routes.some(wish)) routes = routes.filter(wish);
    this.paths.selectedIndex = this.#open.indexOf(routes[0]);
    this.#draw();
  }

  #draw() {
    const route = this.#open[this.paths.selectedIndex];
    const advice = route ? "Click nodes to choose a path." : "Every path has a saturated arc.";
    this.legend.textContent = `${this.name}: value ${netOutflow(this.plan, this.x)}. ${advice}`;
    this.amount.value = route ? String(roomOn(this.plan, this.x, route)) : "";
    drawNetwork(this.svg, this.plan, this.x, route);
  }
}
