// Which code may run without the student's asking: only what the course has installed.

/** @import { Lab, Shipped } from "./types" */
import { sourceOf } from "./notebooks.js";

const IMPORTS = /^((import mmf_teach( as \w+)?|from mmf_teach import [\w, ]+)\s*(\n|$))+$/;
const INSIDE_FUNCTION = /(?<=^def .*\n)(?:[ \t].*\n|\n)+/gm; // whose variables are its own
const ASSIGNED = /\b(?:def|class|for) +(\w+)|^ *([\w, ]+?) *=(?!=)/gm;

/**
 * Whether the course wrote this code, and not the student.
 * @param {Shipped} shipped
 * @param {string} code
 */
export function isTheCourses(shipped, code) {
  return !code || Object.hasOwn(shipped, code) || IMPORTS.test(code);
}

/**
 * The code to run for each cell that has any. A cell that the student has edited gets its original
 * code, if later cells need its variables. No step changes a variable that the student has set.
 * @param {Lab[]} cells
 * @param {Shipped} shipped
 * @param {string[]} ownCode What the student has run in this kernel.
 * @returns {Map<Lab, string>}
 */
export function stepsFor(cells, shipped, ownCode) {
  const outermost = `${ownCode.join("\n")}\n`.replace(INSIDE_FUNCTION, "");
  const assignments = [...outermost.matchAll(ASSIGNED)];
  const theirs = assignments.flatMap(([, name, names]) => (name ?? names).split(/[, ]+/));
  const defined = new Set(theirs);
  const needed = Object.values(shipped).flatMap(({ needs }) => needs);
  const originalOf = (/** @type {Lab} */ { model }) =>
    Object.keys(shipped).find((code) => {
      const { id, defines } = shipped[code];
      return id === model.id && defines.some((name) => needed.includes(name));
    });

  const steps = new Map();
  for (const cell of cells) {
    const source = sourceOf(cell).trim();
    const code = isTheCourses(shipped, source) ? source : originalOf(cell);
    if (!code) continue;
    const { defines, needs } = shipped[code] ?? { defines: [], needs: [] };
    if (!needs.every((name) => defined.has(name))) continue;
    if (defines.some((name) => theirs.includes(name))) continue;
    for (const name of defines) defined.add(name);
    steps.set(cell, code);
  }
  return steps;
}
