// From a figure's coordinates to its pixels, and finding the nearest of some points.

/** @import { Axis, Layout, Point } from "./types" */

/** @type {Record<string, Point>} */
export const ARROWS = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/**
 * @param {Layout} layout
 * @param {Point} point
 * @returns {Point}
 */
export function toPixels({ width, height, margin, xaxis, yaxis }, [x, y]) {
  return [
    margin.l + share(xaxis, x) * (width - margin.l - margin.r),
    height - margin.b - share(yaxis, y) * (height - margin.t - margin.b),
  ];
}

/**
 * @param {Axis} axis
 * @param {number} value
 */
function share({ range: [low, high], type }, value) {
  return ((type === "log" ? Math.log10(value) : value) - low) / (high - low);
}

/**
 * Where the pointer is, in the coordinates of an SVG element.
 * @param {SVGSVGElement} svg
 * @param {MouseEvent} event
 * @returns {Point}
 */
export function pointIn(svg, { clientX, clientY }) {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM()?.inverse());
  return [x, y];
}

/** @param {Point[]} points */
export function pathThrough(points) {
  return `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`;
}

/**
 * @template {{at: Point}} Thing
 * @param {Thing[]} things
 * @param {Point} point
 */
export function byDistance(things, [x, y]) {
  /** @param {Thing} thing */
  const distance = ({ at }) => Math.hypot(at[0] - x, at[1] - y);
  return things.toSorted((a, b) => distance(a) - distance(b));
}

/**
 * Where an arrow key leads: to the nearest thing within 45°, so that pressing towards a thing
 * never leads away from it.
 * @template {{at: Point}} Thing
 * @param {Thing[]} things
 * @param {Point} from
 * @param {Point} direction
 * @returns {Thing | undefined}
 */
export function nextTowards(things, [x, y], [dx, dy]) {
  /** @param {Thing} thing */
  const ahead = ({ at }) => (at[0] - x) * dx + (at[1] - y) * dy;
  /** @param {Thing} thing */
  const aside = ({ at }) => Math.abs((at[0] - x) * dy - (at[1] - y) * dx);
  /** @param {Thing} thing */
  const cost = (thing) => ahead(thing) + aside(thing);
  const onwards = things.filter((thing) => ahead(thing) > 0.5).sort((a, b) => cost(a) - cost(b));
  return onwards.find((thing) => aside(thing) <= ahead(thing)) ?? onwards[0];
}
