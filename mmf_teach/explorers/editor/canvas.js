// The editor's canvas: the kernel's drawing, under shapes that respond to the pointer at once.

/** @import { Point } from "../../stage/js/types" */
/** @import { SketchPicture, PictureNode, Send } from "./types" */
import { setAttributes, shape } from "../../stage/js/dom.js";
import { ARROWS, pathThrough, pointIn } from "../../stage/js/geometry.js";

const REACH = 5; // pixels round a node that still count as on it
const KEY_STEP = 10;
const LEAST_DRAG = 3;
/** @type {Point} */
const NEW_NODE = [15, 15];

export class Canvas {
  tool = "Draw";
  /** @type {SketchPicture | undefined} */
  #picture;
  /** @type {Map<number, Point>} Where nodes have been moved to, until the kernel has caught up. */
  #moved = new Map();
  /** @type {Map<number, SVGRectElement>} */
  #nodes = new Map();
  /** @type {{node: PictureNode, from: Point, origin: Point} | undefined} */
  #held;

  /**
   * @param {Element} parent
   * @param {Send} send
   * @param {Record<string, string>} dark
   * @param {(arc: number) => void} editCapacity
   */
  constructor(parent, send, dark, editCapacity) {
    this.send = send;
    this.dark = dark;
    this.editCapacity = editCapacity;
    this.svg = shape("svg", parent, { role: "group", "aria-label": "The canvas" });
    this.drawing = shape("g", this.svg, { class: "drawing", role: "img" });
    this.sketched = shape("g", this.svg, { class: "sketched" });
    this.band = shape("path", this.svg, { class: "sketched" });
    this.arcs = shape("g", this.svg);
    this.nodes = shape("g", this.svg);
    this.svg.addEventListener("pointerdown", (event) => this.#press(event));
    this.svg.addEventListener("pointermove", (event) => this.#drag(event));
    this.svg.addEventListener("pointerup", (event) => this.#release(event));
    this.svg.addEventListener("pointercancel", () => this.#letGo());
    this.svg.addEventListener("keydown", (event) => this.#key(event));
  }

  /**
   * @param {SketchPicture} picture
   * @param {boolean} upToDate
   */
  show(picture, upToDate) {
    this.#picture = picture;
    const [width, height] = picture.size;
    setAttributes(this.svg, { viewBox: `0 0 ${width} ${height}`, width });
    this.#copyDrawing(picture.svg);
    if (upToDate) {
      this.#moved.clear();
      this.sketched.replaceChildren();
    }
    this.arcs.replaceChildren();
    for (const [place, { curve, label }] of picture.arcs.entries()) {
      const arc = shape("g", this.arcs, { "data-arc": place });
      shape("path", arc, { d: pathThrough(curve) });
      if (label) shape("rect", arc, box(...label));
    }
    const old = this.#nodes;
    this.#nodes = new Map();
    for (const [place, node] of picture.nodes.entries()) {
      const element =
        old.get(node.id) ?? shape("rect", this.nodes, { role: "button", tabindex: 0 });
      const label = `Node ${node.name}. The arrow keys move it.`;
      setAttributes(element, { "data-node": place, "aria-label": label });
      this.#nodes.set(node.id, element);
      this.#place(node);
    }
    for (const [id, element] of old) if (!this.#nodes.has(id)) element.remove();
  }

  /** @param {string} text */
  #copyDrawing(text) {
    const whole = parsed(text);
    for (const name of ["font-family", "text-anchor", "aria-label"]) {
      this.drawing.setAttribute(name, whole.getAttribute(name) ?? "");
    }
    this.drawing.replaceChildren(...whole.children);
    for (const part of this.drawing.querySelectorAll("[fill]")) {
      for (const paint of ["fill", "stroke"]) {
        const light = part.getAttribute(paint) ?? "";
        const both = `light-dark(${light}, ${this.dark[light]})`;
        if (this.dark[light] && part instanceof SVGElement) part.style.setProperty(paint, both);
      }
    }
  }

  /** @param {PictureNode} node */
  #at(node) {
    return this.#moved.get(node.id) ?? node.at;
  }

  /** @param {PictureNode} node */
  #place(node) {
    const element = this.#nodes.get(node.id);
    const [wide, high] = node.radii.map((radius) => radius + REACH);
    element?.classList.toggle("moved", this.#moved.has(node.id));
    if (element) setAttributes(element, { ...box(this.#at(node), [wide, high]), rx: 12 });
  }

  /**
   * @param {PictureNode} node
   * @param {Point} to
   */
  #move(node, [x, y]) {
    const [width, height] = this.#picture?.size ?? [0, 0];
    this.#moved.set(node.id, [Math.min(Math.max(x, 0), width), Math.min(Math.max(y, 0), height)]);
    this.#place(node);
  }

  /** @param {PictureNode} node */
  #sendMove(node) {
    this.send("move_node", { node: node.id, at: this.#upwards(this.#at(node)) });
  }

  /** @param {Point} point */
  #upwards([x, y]) {
    return [Math.round(x), Math.round((this.#picture?.size[1] ?? 0) - y)];
  }

  /** @param {EventTarget | null} target */
  #nodeOf(target) {
    return this.#picture?.nodes.find((node) => this.#nodes.get(node.id) === target);
  }

  /** @param {PointerEvent} event */
  #press(event) {
    if (event.button || !this.#picture || this.#picture.summary) return;
    const point = pointIn(this.svg, event);
    const node = this.#nodeOf(event.target);
    const line = /** @type {Element} */ (event.target).closest("[data-arc]");
    const arc = line && this.#picture.arcs[Number(line.getAttribute("data-arc"))];
    if (node && ["Draw", "Move"].includes(this.tool)) {
      this.#held = { node, from: point, origin: this.#at(node) };
      this.svg.setPointerCapture(event.pointerId);
    } else if (node) {
      this.#apply(node);
    } else if (arc && this.tool === "Delete") {
      this.send("delete_arc", { arc: arc.id });
    } else if (arc) {
      event.preventDefault();
      this.editCapacity(arc.id);
    } else if (this.tool === "Draw") {
      shape("rect", this.sketched, { ...box(point, NEW_NODE), rx: NEW_NODE[0] });
      this.send("add_node", { at: this.#upwards(point) });
    }
  }

  /** @param {PictureNode} node */
  #apply(node) {
    const action = { Delete: "delete_node", Source: "set_source", Sink: "set_sink" }[this.tool];
    if (action) this.send(action, { node: node.id });
  }

  /** @param {PointerEvent} event */
  #drag(event) {
    if (!this.#held) return;
    const { node, from, origin } = this.#held;
    const [x, y] = pointIn(this.svg, event);
    if (Math.hypot(x - from[0], y - from[1]) < LEAST_DRAG && !this.#moved.has(node.id)) return;
    if (this.tool === "Draw") setAttributes(this.band, { d: pathThrough([origin, [x, y]]) });
    else this.#move(node, [origin[0] + x - from[0], origin[1] + y - from[1]]);
  }

  /** @param {PointerEvent} event */
  #release(event) {
    const node = this.#held?.node;
    this.#drag(event);
    this.#letGo();
    if (!node) return;
    const head = this.#nodeOf(document.elementFromPoint(event.clientX, event.clientY));
    if (this.tool === "Move" && this.#moved.has(node.id)) this.#sendMove(node);
    if (this.tool === "Draw" && head && head.id !== node.id) {
      shape("path", this.sketched, { d: pathThrough([this.#at(node), this.#at(head)]) });
      this.send("add_arc", { tail: node.id, head: head.id });
    }
  }

  #letGo() {
    this.#held = undefined;
    this.band.removeAttribute("d");
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const node = this.#nodeOf(event.target);
    const direction = ARROWS[event.key];
    if (node && event.key === "Enter" && !event.shiftKey) this.#apply(node);
    if (!node || !direction) return;
    event.preventDefault();
    const [x, y] = this.#at(node);
    this.#move(node, [x + KEY_STEP * direction[0], y + KEY_STEP * direction[1]]);
    this.#sendMove(node);
  }
}

/** @param {string} text The kernel's SVG, in which users' text is escaped. */
export function parsed(text) {
  return new DOMParser().parseFromString(text, "text/html").body.children[0];
}

/**
 * @param {Point} centre
 * @param {Point} half
 */
function box([x, y], [wide, high]) {
  return { x: x - wide, y: y - high, width: 2 * wide, height: 2 * high };
}
