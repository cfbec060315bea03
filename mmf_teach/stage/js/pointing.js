// What pointing at a spot shows: its words, the spots that share its key, and its own figure.

/** @import { Player } from "./player.js" */
/** @import { Figure, Spot } from "./types" */
import { tag } from "./dom.js";
import { Plot } from "./plot.js";

const GAP = 8;

/** @type {(value: number, others: number[]) => boolean} */
const isAmong = (value, others) => Math.min(...others) <= value && value <= Math.max(...others);

export class Pointing {
  /** @type {Element | undefined} */
  element;
  /** @type {Record<string, string> | undefined} */
  colours;
  /** @type {{x: number, y: number} | undefined} Where the pointer came onto the spot. */
  #entry;

  /**
   * @param {HTMLElement} root
   * @param {Player} player
   * @param {AbortSignal} signal
   */
  constructor(root, player, signal) {
    this.root = root;
    this.player = player;
    this.card = tag("div", root, { className: "mmf-card", hidden: true });
    this.plot = new Plot(this.card);
    this.tip = tag("div", root, { className: "mmf-tip", hidden: true, ariaHidden: "true" });
    /** @param {Event} event A finger stops pointing by touching something else. */
    const touched = ({ target }) => target !== this.element && this.leave();
    document.addEventListener("pointerdown", touched, { signal });
    const first = { signal, capture: true };
    addEventListener("keydown", ({ key }) => key === "Escape" && this.leave(), first);
    for (const type of /** @type {const} */ (["pointerout", "pointermove"])) {
      addEventListener(type, (event) => this.#drift(event), first);
    }
    root.addEventListener("pointerover", ({ target, x, y, pointerType }) => {
      if (this.#isOnSpot(target) && pointerType !== "touch") this.#entry = { x, y };
    });
  }

  /** @param {EventTarget | null} target */
  #isOnSpot(target) {
    return target instanceof Node && Boolean(this.element?.contains(target));
  }

  /**
   * The tip stays while the pointer is on it or on the way to it, as under a screen magnifier.
   * @param {PointerEvent} event
   */
  #drift({ type, target, x, y }) {
    const entry = this.#entry;
    if (!entry || (type === "pointermove" && this.#isOnSpot(target))) return;
    const shown = [this.tip, this.card].filter(({ hidden }) => !hidden);
    const boxes = shown.map((each) => each.getBoundingClientRect());
    const xs = [entry.x, ...boxes.flatMap(({ left, right }) => [left, right])];
    const ys = [entry.y, ...boxes.flatMap(({ top, bottom }) => [top, bottom])];
    const hasScrolled = x === entry.x && y === entry.y;
    if (hasScrolled || !isAmong(x, xs) || !isAmong(y, ys)) this.leave();
  }

  /**
   * @param {Element} element
   * @param {Spot} spot
   */
  at(element, spot) {
    if (element !== this.element) this.#entry = undefined;
    this.element = element;
    this.#light(spot.key);
    this.player.expect(spot.move ? [spot.move] : []);
    const stage = this.root.getBoundingClientRect();
    const box = element.getBoundingClientRect();
    const title = spot.crowded && element.closest(".mmf-panel")?.querySelector(".mmf-title");
    const anchor = title ? title.getBoundingClientRect() : box;
    const centre = anchor.left + anchor.width / 2 - stage.left;
    this.tip.textContent = spot.tip;
    this.tip.hidden = false;
    const left = Math.min(centre - this.tip.offsetWidth / 2, stage.width - this.tip.offsetWidth);
    const top = spot.shape === "line" ? box.top + box.height / 2 - 2 * GAP : box.top;
    const bottom = title ? anchor.bottom + GAP / 2 : top - GAP;
    this.tip.style.left = `${Math.max(left, 0)}px`;
    this.tip.style.top = `${bottom - stage.top - this.tip.offsetHeight}px`;
    this.card.hidden = !spot.shows;
    this.root.classList.toggle("mmf-with-card", Boolean(spot.shows));
    if (spot.shows) this.#showCard(spot.shows, box, stage);
  }

  leave() {
    if (!this.element) return;
    this.element = this.#entry = undefined;
    this.tip.hidden = true;
    this.card.hidden = true;
    this.root.classList.remove("mmf-with-card");
    this.#light();
  }

  /** @param {string} [key] */
  #light(key) {
    for (const each of this.root.querySelectorAll("[data-spot]")) {
      each.classList.toggle("mmf-pointed", each.getAttribute("data-spot") === key);
    }
  }

  /**
   * On the far side of the stage, or under the spot where there is no room beside it.
   * @param {string} name
   * @param {DOMRect} spot
   * @param {DOMRect} stage
   */
  #showCard(name, spot, stage) {
    const figure = /** @type {Figure} */ (this.player.store.panel(name));
    const before = spot.left - stage.left - GAP;
    const beyond = stage.right - spot.right - GAP;
    const fitsBeside = Math.max(before, beyond) >= figure.narrowest;
    const width = Math.min(fitsBeside ? Math.max(before, beyond) : stage.width, figure.width);
    this.card.style.width = `${width}px`;
    this.card.style.left = `${beyond >= before ? stage.width - width : 0}px`;
    this.card.style.top = `${fitsBeside ? 0 : spot.bottom - stage.top + GAP}px`;
    this.plot.show(figure, this.colours);
  }
}
