// What is done, and where to go on.

/** @import { Course, Outline, Value } from "./types" */

/**
 * The lessons that ask anything, each with its counts.
 * @param {Course} course
 */
export function tallies({ lessons, progress }) {
  const asking = lessons.filter((each) => each.predictions.length + each.exercises.length);
  return asking.map((lesson) => {
    const answered = lesson.predictions.filter((id) => progress.recall(`prediction/${id}`)).length;
    const solved = lesson.exercises.filter((id) => progress.recall(`solved/${id}`)).length;
    const isDone = answered === lesson.predictions.length && solved === lesson.exercises.length;
    return { lesson, answered, solved, isDone };
  });
}

/**
 * The lesson that was worked on last or, if that is done, the next one that is not.
 * @param {Course} course
 * @returns {Outline | undefined}
 */
export function whereToGoOn(course) {
  const all = tallies(course);
  const names = all.map(({ lesson }) => lesson.name);
  const work = [...course.progress.entries.values()].filter(({ value }) => value);
  const latest = work.sort((a, b) => b.time - a.time).find(({ lesson }) => names.includes(lesson));
  if (!latest) return undefined;
  const onwards = [...all.slice(names.indexOf(latest.lesson)), ...all];
  return onwards.find(({ isDone }) => !isDone)?.lesson;
}

/**
 * A sentence, or "" before the first answer.
 * @param {Course} course
 */
export function whatIsDone(course) {
  const all = tallies(course);
  if (!all.some(({ answered, solved }) => answered + solved)) return "";
  const done = all.filter(({ isDone }) => isDone).length;
  const solved = all.reduce((sum, each) => sum + each.solved, 0);
  const exercises = all.reduce((sum, { lesson }) => sum + lesson.exercises.length, 0);
  return `Lessons done: ${done} of ${all.length}. Exercises solved: ${solved} of ${exercises}.`;
}

/**
 * The student's own cells in a lesson, each after the one that stands above it.
 * @param {import("./progress.js").Progress} progress
 * @param {string} lesson
 * @returns {Value[]}
 */
export function ownCells({ entries }, lesson) {
  const prefix = `code/${lesson}/`;
  /** @type {Value[]} */
  const cells = [...entries].flatMap(([key, { value }]) =>
    value && key.startsWith(prefix) ? [{ ...value, id: key.slice(prefix.length) }] : [],
  );
  /** @type {Value[]} */
  const ordered = [];
  const visited = new Set();
  /** @param {Value | undefined} cell */
  const add = (cell) => {
    if (!cell || visited.has(cell)) return;
    visited.add(cell);
    add(cells.find(({ id }) => id === cell.after));
    ordered.push(cell);
  };
  for (const cell of cells) add(cell);
  return ordered;
}
