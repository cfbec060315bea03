// The parts of a figure that can be pointed at and clicked, by mouse, finger or keyboard.

/** @import { Player } from "./player.js" */
/** @import { Pointing } from "./pointing.js" */
/** @import { Figure, Point, Spot } from "./types" */
import { setAttributes, shape } from "./dom.js";
import { ARROWS, nextTowards, pathThrough, toPixels } from "./geometry.js";

/** @typedef {{spot: Spot, at: Point, element: SVGPathElement}} Placed */

export class Spots {
  /** @type {Placed[]} */
  #placed = [];
  /** @type {Placed | undefined} */
  #pressed;
  /** The place of the one spot that Tab stops at. Arrows reach the rest. */
  #tabStop = -1;

  /**
   * @param {SVGElement} svg
   * @param {Player} player
   * @param {Pointing} pointing
   */
  constructor(svg, player, pointing) {
    this.player = player;
    this.pointing = pointing;
    this.group = shape("g", svg, { tabindex: -1 }); // or its listeners make it a Tab stop
    const { group } = this;
    group.addEventListener("pointerover", (event) => this.#point(this.#under(event)));
    group.addEventListener("focusin", (event) => this.#focused(this.#under(event)));
    group.addEventListener("focusout", () => pointing.leave());
    group.addEventListener("keydown", (event) => this.#key(event));
    group.addEventListener("click", (event) => {
      const clicked = this.#under(event);
      if (clicked) player.press(clicked.spot.key);
    });
    group.addEventListener("pointerdown", (event) => {
      this.#pressed = this.#under(event);
      this.#pressed?.element.releasePointerCapture(event.pointerId); // a finger starts captured
    });
    // A stroke from one spot to another clicks both.
    group.addEventListener("pointerup", (event) => {
      const [from, to] = [this.#pressed, this.#under(event)];
      this.#pressed = undefined;
      if (!from || !to || from.spot.key === to.spot.key) return;
      player.press(from.spot.key);
      player.press(to.spot.key);
    });
  }

  /** @param {Figure} figure */
  show({ touch, layout }) {
    const spots = touch.filter((each) => each.kind === "spot");
    const old = this.#placed;
    if (this.#tabStop >= spots.length) this.#tabStop = -1;
    const invited = spots.findIndex((spot) => spot.invites);
    const tabStop = this.#tabStop < 0 ? Math.max(invited, 0) : this.#tabStop;
    for (const { element } of old.slice(spots.length)) element.remove();
    this.#placed = spots.map((spot, i) => {
      const element = old[i]?.element ?? shape("path", this.group);
      const points = spot.points.map((point) => toPixels(layout, point));
      const clickable = spot.move && this.player.can(spot.move);
      setAttributes(element, {
        d: outline(spot, points),
        role: clickable ? "button" : "img",
        tabindex: i === tabStop ? 0 : -1,
        "aria-label": spot.tip,
        "data-spot": spot.key,
        "data-shape": spot.shape,
        "data-invites": String(Boolean(clickable && spot.invites)),
      });
      return { spot, element, at: middle(points) };
    });
    this.#point(this.#placed.find(({ element }) => element === this.pointing.element));
  }

  /** @param {Event} event */
  #under({ target }) {
    return this.#placed.find(({ element }) => element === target);
  }

  /** @param {Placed | undefined} placed */
  #point(placed) {
    if (placed) this.pointing.at(placed.element, placed.spot);
  }

  /** @param {Placed | undefined} placed */
  #focused(placed) {
    if (!placed) return;
    this.#tabStop = this.#placed.indexOf(placed);
    for (const each of this.#placed) each.element.tabIndex = each === placed ? 0 : -1;
    this.#point(placed);
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const here = this.#under(event);
    if (!here || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    const direction = ARROWS[event.key];
    if (direction) this.#beside(here, direction)?.element.focus();
    else if (event.key === "Enter" || event.key === " ") this.player.press(here.spot.key);
    else return;
    event.preventDefault();
  }

  /**
   * @param {Placed} here
   * @param {Point} direction
   */
  #beside(here, direction) {
    const blobs = this.#placed.filter(({ spot }) => spot.shape !== "line");
    // Lines cross, so their order is a surer guide than their places.
    if (!blobs.length)
      return this.#placed[this.#placed.indexOf(here) + direction[0] + direction[1]];
    const playable = blobs.some(({ spot }) => spot.move);
    return nextTowards(playable ? blobs : this.#placed, here.at, direction);
  }
}

/**
 * @param {Spot} spot
 * @param {Point[]} points
 */
function outline({ shape: form, size: [wide, high] }, points) {
  if (form === "line") return pathThrough(points);
  const [x, y] = points[0];
  if (form === "box") return `M${x - wide} ${y - high}h${2 * wide}v${2 * high}h${-2 * wide}z`;
  const half = `a${wide} ${high} 0 0 0`;
  return `M${x - wide} ${y}${half} ${2 * wide} 0${half} ${-2 * wide} 0z`;
}

/**
 * @param {Point[]} points
 * @returns {Point}
 */
function middle(points) {
  const [a, b] = [points[(points.length - 1) >> 1], points[points.length >> 1]];
  return [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
}
