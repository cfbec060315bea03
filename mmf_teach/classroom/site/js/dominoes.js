// Dominoes laid by hand, with the rules of explorers/dominoes.py.

/** @import { Domino, DominoData, Square } from "./types" */
import { say, shape, tag } from "../../../stage/js/dom.js";
import { keepPictureOf } from "../../../stage/js/kept.js";
import { addButtons, Chooser } from "./controls.js";
import { keeper } from "./memory.js";

const FLOW = { width: 300, height: 280, foot: 20, columns: [14, 100, 200, 286] };

/** @type {(one: Square, other: Square) => number} */
const distance = (one, other) => Math.abs(one[0] - other[0]) + Math.abs(one[1] - other[1]);
/** @param {Square} square */
const isDark = ([row, column]) => (row + column) % 2 === 0;
/** @param {number} amount */
const count = (amount) => `${amount} ${amount === 1 ? "domino" : "dominoes"}`;

/**
 * Those of the kept dominoes that lie on the board.
 * @param {number} size
 * @param {unknown} kept
 * @returns {Domino[]}
 */
function dominoesOn(size, kept) {
  /** @type {(pair: unknown, isPart: (part: any) => boolean) => boolean} */
  const isPairOf = (pair, isPart) => Array.isArray(pair) && pair.length === 2 && pair.every(isPart);
  const isSquare = (/** @type {unknown} */ square) =>
    isPairOf(square, (i) => Number.isInteger(i) && i >= 0 && i < size);
  return Array.isArray(kept) ? kept.filter((domino) => isPairOf(domino, isSquare)) : [];
}

export class Dominoes {
  /** @type {Square | undefined} */
  held;
  /** @type {"most" | "fewest" | undefined} */
  revealed;

  /**
   * @param {HTMLElement} root
   * @param {DominoData} data
   * @param {string} key In the student's progress.
   */
  constructor(root, { boards, start }, key) {
    const kept = keeper.recall(key);
    this.boards = boards;
    /** @type {Domino[][]} For each board. */
    this.everyLaid = boards.map(({ size }, i) => dominoesOn(size, kept?.laid?.[i]));
    const bar = tag("div", root, { className: "mmf-controls" });
    const names = boards.map(({ size }) => `${size} × ${size}`);
    this.sizes = new Chooser(bar, "Size", "menu", () => this.#show());
    this.sizes.show(names, boards[kept?.board]?.size ? Number(kept?.board) : start);
    this.buttons = addButtons(bar, [
      ["Clear", () => this.#lay([])],
      ["Most", () => this.#show(this.revealed === "most" ? undefined : "most")],
      ["Fewest", () => this.#show(this.revealed === "fewest" ? undefined : "fewest")],
    ]);
    const row = tag("div", root, { className: "pair" });
    this.board = tag("div", row, { className: "board" });
    const viewBox = `0 0 ${FLOW.width} ${FLOW.height + FLOW.foot}`;
    this.svg = shape("svg", row, { role: "img", viewBox, "font-size": 15 });
    this.caption = tag("p", root, { className: "caption", role: "status" });
    this.#show();
    const keep = () => {
      keeper.keep(key, { laid: this.everyLaid, board: this.sizes.index });
      const laid = this.#laid.map((domino) => domino.map((half) => `(${half})`).join("–"));
      const caption = `${this.caption.textContent} The dominoes lie on ${laid.join(", ")}.`;
      if (laid.length && !this.revealed) keepPictureOf(keeper, key, "", caption);
    };
    for (const type of ["click", "change"]) root.addEventListener(type, keep);
  }

  get #facts() {
    return this.boards[this.sizes.index];
  }

  get #laid() {
    return this.revealed ? this.#facts[this.revealed] : this.everyLaid[this.sizes.index];
  }

  /** @returns {Square[]} */
  get #squares() {
    const { size } = this.#facts;
    return Array.from({ length: size * size }, (_, i) => [Math.floor(i / size), i % size]);
  }

  /** @returns {Domino[]} Wherever one could lie, with its dark square first. */
  get #places() {
    const squares = this.#squares;
    return squares.filter(isDark).flatMap((dark) => {
      const beside = squares.filter((other) => distance(dark, other) === 1);
      return beside.map((light) => /** @type {Domino} */ ([dark, light]));
    });
  }

  /** @param {Square} square */
  #dominoOn(square) {
    return this.#laid.find((domino) => domino.some((half) => !distance(half, square)));
  }

  /** @param {"most" | "fewest"} [revealed] */
  #show(revealed) {
    this.revealed = revealed;
    this.held = undefined;
    this.board.style.setProperty("--size", String(this.#facts.size));
    this.board.replaceChildren();
    for (const square of this.#squares) {
      tag("button", this.board, { onclick: () => this.#tap(square) });
    }
    this.#draw();
  }

  /** @param {Domino[]} dominoes */
  #lay(dominoes) {
    this.everyLaid[this.sizes.index] = dominoes;
    this.held = this.revealed = undefined;
    this.#draw();
  }

  /** @param {Square} square */
  #tap(square) {
    const { held } = this;
    const under = this.#dominoOn(square);
    if (this.revealed) this.#lay(this.everyLaid[this.sizes.index]);
    else if (under) this.#lay(this.#laid.filter((domino) => domino !== under));
    else if (held && distance(held, square) === 1) {
      this.#lay([...this.#laid, isDark(held) ? [held, square] : [square, held]]);
    } else {
      this.held = held && !distance(held, square) ? undefined : square;
      this.#draw();
    }
  }

  #draw() {
    const { held } = this;
    this.#squares.forEach((square, i) => {
      const other = this.#dominoOn(square)?.find((half) => distance(half, square));
      const away = held ? distance(held, square) : Number.NaN;
      const button = /** @type {HTMLElement} */ (this.board.children[i]);
      button.className = isDark(square) ? "dark" : "";
      button.classList.toggle("held", away === 0);
      button.classList.toggle("invites", away === 1 && !other);
      button.dataset.joins = other ? `${other[0] - square[0]} ${other[1] - square[1]}` : "";
      const covered = other ? `, covered together with row ${other[0]}, column ${other[1]}` : "";
      button.ariaLabel = `(${square.join(", ")})${covered}${away === 0 ? ", chosen" : ""}`;
    });
    this.buttons.Most.ariaPressed = String(this.revealed === "most");
    this.buttons.Fewest.ariaPressed = String(this.revealed === "fewest");
    this.#drawFlow();
    this.#comment();
  }

  /** The source, the dark squares, the light squares and the sink. */
  #drawFlow() {
    const { svg } = this;
    const [s, dark, light, t] = FLOW.columns;
    const middle = FLOW.height / 2;
    const groups = [true, false].map((kind) => this.#squares.filter((q) => isDark(q) === kind));
    /** @param {Square} square */
    const at = (square) => {
      const group = groups[isDark(square) ? 0 : 1];
      const place = group.findIndex((other) => !distance(other, square));
      return [isDark(square) ? dark : light, (FLOW.height * (place + 0.5)) / group.length];
    };
    svg.replaceChildren();
    svg.ariaLabel = `Each domino is a path: a flow of value ${this.#laid.length}`;
    for (const [state, dominoes] of Object.entries({ faint: this.#places, full: this.#laid })) {
      for (const domino of dominoes) {
        const d = `M${s},${middle}L${domino.map(at).join("L")}L${t},${middle}`;
        shape("path", shape("g", svg, { class: `arc ${state}` }), { class: "shaft", d });
      }
    }
    for (const [cx, cy] of this.#squares.map(at)) shape("circle", svg, { cx, cy, r: 3.5 });
    for (const [kind, x] of Object.entries({ dark, light })) {
      shape("text", svg, { x, y: FLOW.height + FLOW.foot - 5 }).textContent = `${kind} squares`;
    }
    for (const [name, x] of Object.entries({ s, t })) {
      const end = shape("g", svg, { class: "node end" });
      shape("rect", end, { x: x - 12, y: middle - 12, width: 24, height: 24, rx: 12 });
      shape("text", end, { x, y: middle }).textContent = name;
    }
  }

  #comment() {
    const { fewest, optimal } = this.#facts;
    const laid = this.#laid.length;
    const flow = `${count(laid)}: a flow of value ${laid}.`;
    const free = this.#places.filter((place) => !place.some((half) => this.#dominoOn(half)));
    const lowest = optimal ? "No fewer can jam it." : "The solver found no fewer.";
    if (this.held) say(this.caption, "Tap a ringed neighbour to lay the domino.");
    else if (this.revealed === "most") say(this.caption, `The most that fit are ${flow}`);
    else if (free.length) say(this.caption, flow, "Not maximal: another domino fits.");
    else {
      const verdict = laid > fewest.length ? "Fewer can jam it: lift some and try again." : lowest;
      say(this.caption, `Jammed by ${flow}`, verdict);
    }
  }
}
