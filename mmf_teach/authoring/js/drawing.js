// A network with a flow on it, as SVG. form.css gives the colours.

/** @import { Point } from "../../stage/js/types" */
/** @import { Marks, Plan, Walk } from "./types" */
import { shape } from "../../stage/js/dom.js";
import { nameOf, roomOf, tidy } from "./flows.js";

const HEAD = 12;
const FINGER = 26; // the least radius of what can be tapped

/**
 * @param {SVGSVGElement} svg
 * @param {Plan} plan
 * @param {(number | null)[]} [flow] Without one, the labels are the capacities. Null is unknown.
 * @param {Walk} marked
 */
export function drawNetwork(svg, plan, flow, marked = []) {
  const x = plan.arcs.map((_, i) => flow?.[i] ?? 0);
  const amount = (/** @type {number} */ i) => (flow?.[i] === null ? "?" : tidy(x[i]));
  const loads = plan.arcs.map(({ capacity }, i) => `${flow ? `${amount(i)}/` : ""}${capacity}`);
  const described = loads.map((load, i) => `${nameOf(plan, [i])} ${load}`);
  svg.replaceChildren();
  svg.setAttribute("viewBox", `0 0 ${plan.size.join(" ")}`);
  svg.setAttribute("font-size", String(plan.font));
  svg.ariaLabel = `${plan.name || "A network"}. Arcs: ${described.join(", ")}.`;
  const banded = marked.map((arc) => nameOf(plan, [arc]));
  if (banded.length) svg.ariaLabel += ` Highlighted arcs: ${banded.join(", ")}.`;
  for (const part of ["band-edge", "band"]) {
    for (const arc of marked) shape("path", svg, { class: part, d: line(plan.arcs[arc].curve) });
  }

  const groups = plan.arcs.map(({ curve }, i) => {
    const known = flow && !roomOf(plan, x, i) ? "full" : x[i] ? "used" : "empty";
    const state = flow?.[i] === null ? "unknown" : known;
    const group = shape("g", svg, { class: `arc ${state}`, "data-arc": i });
    shape("path", group, { class: "reach", d: line(curve) });
    drawArrow(group, curve);
    return group;
  });
  plan.arcs.forEach(({ label }, i) => {
    if (!label) return;
    const [[cx, cy], [dx, dy]] = label;
    const group = svg.appendChild(/** @type {Element} */ (groups[i].cloneNode()));
    shape("rect", group, { x: cx - dx, y: cy - dy, width: 2 * dx, height: 2 * dy });
    shape("text", group, { x: cx, y: cy }).textContent = loads[i];
  });
  plan.nodes.forEach(({ name, at: [cx, cy], radii: [dx, dy] }, i) => {
    const isEnd = i === plan.source || i === plan.sink;
    const group = shape("g", svg, { class: isEnd ? "node end" : "node", "data-node": i });
    shape("circle", group, { class: "reach", cx, cy, r: Math.max(FINGER, dy) });
    shape("rect", group, { x: cx - dx, y: cy - dy, width: 2 * dx, height: 2 * dy, rx: dy });
    shape("text", group, { x: cx, y: cy }).textContent = name;
  });
}

/**
 * A network with shaded nodes, banded arcs and a note beside each node.
 * @param {SVGSVGElement} svg
 * @param {Plan} plan
 * @param {Marks} marks
 */
export function drawMarked(svg, plan, { flow, side, arcs, notes }) {
  drawNetwork(svg, plan, flow ?? undefined, arcs);
  shade(svg, plan, side);
  const [width, height] = plan.size;
  const margin = notes.some(Boolean) ? 1.4 * plan.font : 0;
  svg.setAttribute("viewBox", `${-margin} 0 ${width + 2 * margin} ${height + margin}`);
  plan.nodes.forEach(({ name, at: [x, y], radii: [, dy] }, i) => {
    if (!notes[i]) return;
    const isEnd = i === plan.source || i === plan.sink;
    const away = (y < plan.nodes[plan.source].at[1] - 1 ? -1 : 1) * (dy + plan.font);
    const outwards = isEnd ? (i === plan.source ? -dy : dy) / 2 : 0; // clear of the arcs that fan out
    shape("text", svg, { class: "potential", x: x + outwards, y: y + away }).textContent = notes[i];
    svg.ariaLabel += ` At ${name}: ${notes[i]}.`;
  });
}

/**
 * @param {SVGSVGElement} svg
 * @param {Plan} plan
 * @param {number[]} side
 */
export function shade(svg, plan, side) {
  for (const i of side) svg.querySelector(`[data-node="${i}"]`)?.classList.add("shaded");
  const names = side.map((i) => plan.nodes[i].name);
  if (names.length) svg.ariaLabel += ` Shaded nodes: ${names.join(", ")}.`;
}

/** @param {Point[]} points */
const line = (points) => `M${points.join("L")}`;

/**
 * @param {Element} group
 * @param {Point[]} curve
 */
function drawArrow(group, curve) {
  const [tx, ty] = curve[curve.length - 1];
  const shaft = curve.filter(([x, y], i) => !i || Math.hypot(tx - x, ty - y) > HEAD);
  const [x, y] = shaft[shaft.length - 1];
  const scale = HEAD / Math.hypot(tx - x, ty - y);
  const [dx, dy] = [(tx - x) * scale, (ty - y) * scale];
  const [nx, ny] = [tx - dx, ty - dy];
  shape("path", group, { class: "shaft", d: line([...shaft, [nx, ny]]) });
  const barbs = [nx + dy / 2, ny - dx / 2, tx, ty, nx - dy / 2, ny + dx / 2];
  shape("polygon", group, { points: barbs.join(" ") });
}
