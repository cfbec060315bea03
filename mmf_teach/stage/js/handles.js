// A figure's handles: dragged by mouse or finger, or moved by the arrow keys.

/** @import { Player } from "./player.js" */
/** @import { Figure, Handle, Layout, Point } from "./types" */
import { setAttributes, shape } from "./dom.js";
import { ARROWS, byDistance, nextTowards, pointIn, toPixels } from "./geometry.js";

const STOPS_AHEAD = 24;
const CHEVRONS = {
  across: "M-16 -4l-4 4l4 4M16 -4l4 4l-4 4",
  upright: "M-4 -16l4 -4l4 4M-4 16l4 4l4 -4",
};

/** @typedef {{handle: Handle, at: Point, element: SVGGElement}} Placed */
/** @typedef {{at: Point, value: unknown}} Stop */

export class Handles {
  /** @type {Map<string, Placed>} */
  #placed = new Map();
  /** @type {Layout | undefined} */
  #layout;
  /** What the handle that is being dragged sets, or "". */
  #held = "";

  /**
   * @param {SVGSVGElement} svg
   * @param {SVGRectElement} backdrop Takes clicks anywhere on the chart.
   * @param {Player} player
   */
  constructor(svg, backdrop, player) {
    this.svg = svg;
    this.backdrop = backdrop;
    this.player = player;
    this.group = shape("g", svg, { tabindex: -1 }); // or its listeners make it a Tab stop
    svg.addEventListener("pointerdown", (event) => this.#grab(event));
    svg.addEventListener("pointermove", (event) =>
      this.#bring(this.#placed.get(this.#held), event),
    );
    for (const type of ["pointerup", "pointercancel"]) {
      svg.addEventListener(type, () => {
        this.#held = "";
      });
    }
    // A finger on a handle must not scroll the page, and touch-action is ignored inside SVG.
    this.group.addEventListener("touchstart", (event) => event.preventDefault(), {
      passive: false,
    });
    svg.addEventListener("click", (event) => this.#tap(event));
    this.group.addEventListener("keydown", (event) => this.#key(event));
    for (const type of ["pointerover", "focusin"]) {
      this.group.addEventListener(type, (event) => this.#expect(this.#under(event)));
    }
  }

  /** @param {Figure} figure */
  show({ touch, layout }) {
    this.#layout = layout;
    const handles = touch.filter((each) => each.kind === "handle");
    const usable = handles.filter((handle) => this.#usable(handle));
    const old = this.#placed;
    this.#placed = new Map();
    for (const handle of usable) {
      const element = old.get(handle.sets)?.element ?? this.#make(handle);
      const placed = { handle, element, at: toPixels(layout, handle.at) };
      this.#placed.set(handle.sets, placed);
      this.#put(placed, placed.at);
      const label = this.player.now.setting.labels[handle.sets];
      const labels = this.player.now.options[handle.sets]?.labels ?? [];
      setAttributes(element, {
        "aria-label": handle.name,
        "aria-valuetext": label ?? handle.at.join(", "),
        "aria-valuenow": Math.max(labels.indexOf(String(label)), 0),
        "aria-valuemax": Math.max(labels.length - 1, 0),
      });
    }
    for (const [sets, { element }] of old) if (!this.#placed.has(sets)) element.remove();
    const { width, height, margin } = layout;
    setAttributes(this.backdrop, {
      x: margin.l,
      y: margin.t,
      width: this.#anywhere() ? width - margin.l - margin.r : 0,
      height: height - margin.t - margin.b,
    });
  }

  /** @param {Handle} handle */
  #usable(handle) {
    const { player } = this;
    if (player.canAsk) return true;
    return this.#stops(handle).some(({ value }) => player.can({ [handle.sets]: value }));
  }

  /** @param {Handle} handle */
  #make({ sets, along }) {
    const attributes = { class: "mmf-handle", role: "slider", tabindex: 0, "data-handle": sets };
    const element = shape("g", this.group, attributes);
    const chevrons = [];
    if (!along || along[1][0]) chevrons.push(CHEVRONS.across);
    if (!along || along[1][1]) chevrons.push(CHEVRONS.upright);
    shape("circle", element, { r: 20, class: "mmf-reach" });
    shape("circle", element, { r: 12, class: "mmf-ring" });
    shape("path", element, { d: chevrons.join(""), class: along ? "" : "mmf-shy" });
    return element;
  }

  /**
   * @param {Placed} placed
   * @param {Point} at
   */
  #put(placed, at) {
    placed.at = at;
    const { width = 0, height = 0 } = this.#layout ?? {};
    const x = Math.min(Math.max(at[0], 0), width);
    const y = Math.min(Math.max(at[1], 0), height);
    setAttributes(placed.element, { transform: `translate(${x.toFixed(1)} ${y.toFixed(1)})` });
  }

  #anywhere() {
    return [...this.#placed.values()].find(({ handle }) => handle.anywhere);
  }

  /** @param {Event} event */
  #under({ target }) {
    return [...this.#placed.values()].find(({ element }) =>
      element.contains(/** @type {Node} */ (target)),
    );
  }

  /**
   * The handle that a press on the chart itself would bring.
   * @param {Event} event
   */
  #brought({ target }) {
    const onChart = target instanceof Element && target.matches(".mmf-backdrop, [role=img]");
    return onChart ? this.#anywhere() : undefined;
  }

  /**
   * @param {Handle} handle
   * @returns {Stop[]} In pixels.
   */
  #stops({ sets, along, stops = [], grid }) {
    if (along) {
      const [[x, y], [dx, dy]] = along;
      const labels = this.player.now.options[sets]?.labels ?? [];
      stops = labels.map((label) => [[x + +label * dx, y + +label * dy], label]);
    } else if (grid) {
      const [step, ...reaches] = grid;
      const [xs, ys] = reaches.map((reach) =>
        Array.from({ length: reach / step + 1 }, (_, i) => Number((i * step).toPrecision(12))),
      );
      stops = xs.flatMap((x) => ys.map((y) => /** @type {Point} */ ([x, y]))).map((at) => [at, at]);
    }
    const layout = this.#layout;
    return layout ? stops.map(([at, value]) => ({ at: toPixels(layout, at), value })) : [];
  }

  /** @param {PointerEvent} event */
  #grab(event) {
    // A finger on the chart may mean to scroll, so it waits for the tap or a sideways move.
    const placed = this.#under(event) ?? this.#brought(event);
    if (!placed || event.button) return;
    this.#held = placed.handle.sets;
    this.svg.setPointerCapture(event.pointerId);
    event.preventDefault();
    if (event.pointerType === "touch") return;
    placed.element.focus({ preventScroll: true });
    if (!this.#under(event)) this.#bring(placed, event);
  }

  /** @param {MouseEvent} event */
  #tap(event) {
    const byFinger = event instanceof PointerEvent && event.pointerType === "touch";
    if (byFinger) this.#bring(this.#brought(event), event);
  }

  /**
   * @param {Placed | undefined} placed
   * @param {MouseEvent} event
   */
  #bring(placed, event) {
    if (!placed) return;
    this.#goTo(placed, byDistance(this.#stops(placed.handle), pointIn(this.svg, event))[0]);
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const [placed, direction] = [this.#under(event), ARROWS[event.key]];
    if (!placed || !direction) return;
    event.preventDefault();
    const stops = this.#stops(placed.handle);
    const label = this.player.now.setting.labels[placed.handle.sets];
    const here = stops.findIndex(({ value }) => value === label);
    // On a slider's handle the keys work as on the slider: right and up are more.
    if (placed.handle.along) this.#goTo(placed, stops[here + direction[0] - direction[1]]);
    else this.#goTo(placed, nextTowards(stops, placed.at, direction));
  }

  /**
   * @param {Placed} placed
   * @param {Stop | undefined} stop
   */
  #goTo(placed, stop) {
    const { labels, hand } = this.player.now.setting;
    const { sets } = placed.handle;
    if (!stop || String(stop.value) === String(labels[sets] ?? hand[sets])) return;
    this.#put(placed, stop.at);
    this.player.make({ [sets]: stop.value });
    this.#expect(placed);
  }

  /** @param {Placed | undefined} placed */
  #expect(placed) {
    if (!placed) return;
    const near = byDistance(this.#stops(placed.handle), placed.at).slice(0, STOPS_AHEAD);
    this.player.expect(near.map(({ value }) => ({ [placed.handle.sets]: value })));
  }
}
