// Judging an exercise's numbers, by the rules that forms.py hands over.

/** @import { FlowRule, Form, Plan, Verdict } from "./types" */
import { faultOf, nameOf, netOutflow, openRoute, roomOf, sum, tidy } from "./flows.js";

const SAME = 1e-5;

/**
 * @param {Form} form
 * @param {number[]} numbers One for each field.
 * @param {number[]} leeways How far rounding may have moved each.
 * @returns {Verdict}
 */
export function judge(form, numbers, leeways) {
  const fault = faultIn(form, numbers, leeways);
  if (typeof fault !== "string") return fault;
  return fault ? [false, fault] : [true, form.remark ?? ""];
}

/**
 * @param {Form} form
 * @param {number[]} numbers
 * @param {number[]} leeways
 * @returns {string | Verdict} What is wrong, or nothing.
 */
function faultIn(form, numbers, leeways) {
  const [first, second] = numbers;
  switch (form.kind) {
    case "number": {
      const slack = Math.max(SAME, leeways[0]);
      if (first < form.low - slack) return `${tidy(first)} is too low. ${form.nudge}`;
      return first > form.high + slack ? `${tidy(first)} is too high. ${form.nudge}` : "";
    }
    case "table": {
      const unknown = `This page knows only steps of ${form.step}, near the picture.`;
      return form.verdicts[numbers.join(" ")] ?? [null, `${unknown} The notebook judges any.`];
    }
    case "ratio": {
      if (first <= 0 || second <= 0) return "both parts of d must be positive.";
      const [right, top] = form.ends.map(([x, y]) => tidy(first * x + second * y));
      const rounding = sum(
        leeways.map((by, i) => by * Math.abs(form.ends[0][i] - form.ends[1][i])),
      );
      const ties = Math.abs(right - top) <= Math.max(rounding, SAME * top);
      return ties ? "" : `the two ends have the values ${right} and ${top}.`;
    }
    case "steps": {
      if (first <= 0 || first >= second) return "give two steps above 0, the smaller first.";
      const errors = numbers.map((step) =>
        tidy(form.gap - step * Math.floor(tidy(form.gap / step))),
      );
      if (errors[0] >= errors[1] + 1 - SAME) return "";
      return `the errors are ${errors.join(" and ")}, and the first must be larger by 1 or more.`;
    }
    case "prices": {
      const bound = boundOf(form.plan, form.x, numbers);
      return bound - form.r < SAME ? "" : `these prices prove r(x) ≤ ${bound}, but r(x) is less.`;
    }
    case "flows":
      return faultInFlows(form, numbers, Math.max(SAME, ...leeways.map((by) => 4 * by)));
  }
}

/**
 * @param {Plan} plan
 * @param {number[]} x
 * @param {number[]} innerPrices
 */
function boundOf(plan, x, innerPrices) {
  const waiting = [...innerPrices];
  const isEnd = (/** @type {number} */ node) => node === plan.source || node === plan.sink;
  const price = plan.nodes.map((_, node) => (isEnd(node) ? 0 : (waiting.shift() ?? 0)));
  const mu = plan.arcs.map(({ tail, head }) => Math.max(0, 1 + price[head] - price[tail]));
  return sum(mu.map((gain, arc) => gain * roomOf(plan, x, arc)));
}

/**
 * @param {Form & {kind: "flows"}} form
 * @param {number[]} numbers
 * @param {number} leeway
 */
function faultInFlows({ plan, flows: rules, apart }, numbers, leeway) {
  const size = plan.arcs.length;
  const flows = rules.map((_, i) => numbers.slice(i * size, (i + 1) * size));
  for (const [i, rule] of rules.entries()) {
    const fault = faultInFlow(plan, flows[i], rule, leeway);
    if (fault) return rules.length > 1 ? `in flow ${i + 1}, ${fault}` : fault;
  }
  const middle = apart && flows[0].map((amount, i) => (amount + flows[1][i]) / 2);
  return middle && !openRoute(plan, middle) ? "both are maximal, but so is their midpoint." : "";
}

/**
 * @param {Plan} plan
 * @param {number[]} x
 * @param {FlowRule} rule
 * @param {number} leeway
 */
function faultInFlow(plan, x, { jam, value, below, total_below, mirror, finer }, leeway) {
  const fault = faultOf(plan, x, leeway);
  if (fault) return `this is no flow: ${fault}.`;
  const route = openRoute(plan, x);
  const found = netOutflow(plan, x);
  if (jam && route) return `${nameOf(plan, route)} still has room.`;
  if (jam === false && !route) return "no path has room, so it is maximal.";
  if (value !== undefined && Math.abs(found - value) > leeway) {
    return `the value ${found} is too ${found < value ? "low" : "high"}.`;
  }
  if (below !== undefined && found > below - SAME) return "this is a maximum flow too.";
  if (total_below !== undefined && sum(x) > total_below - SAME) return `it adds up to ${sum(x)}.`;
  if (finer && x.every((amount) => Number.isInteger(2 * amount))) {
    return "all its entries are whole or halves.";
  }
  if (!mirror) return "";
  if (mirror.every((amount, i) => amount === x[i])) return "this is x itself.";
  const opposite = mirror.map((amount, i) => tidy(2 * amount - x[i]));
  const broken = faultOf(plan, opposite, leeway);
  return broken && `the opposite change gives no flow: ${broken}.`;
}
