// The animation of a drop that travels along a path.

/** @import { Journey, Layout } from "./types" */
import { shape } from "./dom.js";
import { pathThrough, toPixels } from "./geometry.js";

const MILLISECONDS_A_LEG = 260;
const MOST_MILLISECONDS = 1200;

/**
 * @param {SVGElement} svg
 * @param {Journey} journey
 * @param {Layout} layout
 */
export function travel(svg, { legs }, layout) {
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
  const d = pathThrough(legs.flat().map((point) => toPixels(layout, point)));
  const duration = Math.min(MILLISECONDS_A_LEG * legs.length, MOST_MILLISECONDS);
  const group = shape("g", svg, { class: "mmf-journey" });
  const stream = shape("path", group, { d, pathLength: 1 });
  stream.animate({ strokeDashoffset: [1, 0] }, duration);
  const drop = shape("circle", group, { r: 9 });
  drop.style.offsetPath = `path("${d}")`;
  drop.animate({ offsetDistance: ["0%", "100%"] }, { duration, fill: "forwards" });
  const fading = group.animate({ opacity: 0 }, { delay: duration, duration: MILLISECONDS_A_LEG });
  fading.onfinish = () => group.remove();
}
