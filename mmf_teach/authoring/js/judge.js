// Judging a form's numbers without Python, by the tree or the table that exercises.py hands over.

/** @import { Judge, Reply, Operation } from "./types" */
import { leeway } from "../../stage/js/numbers.js";

/** @type {Record<string, (a: number, b: number) => number | boolean>} As Python has them. */
const OPERATORS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "//": (a, b) => Math.round((a - remainder(a, b)) / b),
  "%": remainder,
  "**": (a, b) => a ** b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  abs: Math.abs,
  negative: (a) => -a,
  leeway,
};

/**
 * @param {Judge} judge
 * @param {number[]} numbers One for each box.
 * @returns {Reply}
 */
export function verdictOf(judge, numbers) {
  if ("table" in judge) {
    const unknown = `Without Python, this page knows only ${judge.grid}. The notebook judges any.`;
    return judge.table[numbers.join(" ")] ?? [null, unknown];
  }
  const values = valuesOf(judge.steps, numbers);
  let node = judge.tree;
  while ("condition" in node) {
    // As after a division by 0, where Python would have raised an error.
    if (!Number.isFinite(values[node.condition])) return [null, "This page cannot judge that."];
    node = values[node.condition] ? node.yes : node.no;
  }
  const [right, message] = node;
  return [right, message.replace(/⟦(\d+):(.*?)⟧/g, (_, i, format) => written(values[i], format))];
}

/**
 * @param {Operation[]} steps
 * @param {number[]} numbers
 */
function valuesOf(steps, numbers) {
  /** @type {number[]} */
  const values = [];
  for (const [operator, a, b] of steps) {
    if (operator === "constant") values.push(a);
    else if (operator === "input") values.push(numbers[a]);
    else if (![values[a], values[b] ?? 0].every(Number.isFinite)) values.push(Number.NaN);
    else values.push(Number(OPERATORS[operator](values[a], values[b])));
  }
  return values;
}

/**
 * With the sign of b, where JavaScript's has the sign of a.
 * @param {number} a
 * @param {number} b
 */
function remainder(a, b) {
  return (a % b) * b < 0 ? (a % b) + b : a % b;
}

/**
 * @param {number} amount
 * @param {string} format Python's, such as ".2f" or "g".
 */
function written(amount, format) {
  const digits = Number(format.match(/\.(\d+)/)?.[1] ?? (format.endsWith("g") ? 6 : 12));
  if (format.endsWith("f")) return amount.toFixed(digits);
  return String(Number(amount.toPrecision(digits || 1)));
}
