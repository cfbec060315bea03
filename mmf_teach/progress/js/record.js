// The page to hand in. It holds no script, and a picture is an image, so nothing in it can run.

/** @import { Course, Outline, Value } from "./types" */
/** @import { Progress } from "./progress.js" */
import { tag } from "../../stage/js/dom.js";
import { ownCells, tallies, whatIsDone } from "./summary.js";

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";
const STYLE = `body { max-width: 50em; margin: auto; padding: 1em; font: 16px/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }
.caution { padding: 0.5em 1em; border: 2px solid; }
section, figure { margin: 1em 0; break-inside: avoid; }
h3, section p { margin: 0.2em 0; font-size: 1em; }
pre { margin: 0.3em 0; padding: 0.5em; white-space: pre-wrap; background: #f3f5f7; }
.task { color: #555d66; white-space: pre-line; }
h3.more { margin-top: 2em; border-top: 1px solid; }
img { max-width: 100%; }`;
const CAUTION =
  "This is the student's own record, made in the student's browser. Anyone can edit it, and the " +
  "course has its solutions, so it is no proof against cheating.";

/**
 * @param {Course} course
 * @param {string} student
 */
export function recordHtml(course, student) {
  const page = document.implementation.createHTMLDocument("Minimum maximal flow: my work");
  const { head, body } = page;
  page.documentElement.lang = "en";
  head.prepend(tag("meta", head, { httpEquiv: "Content-Security-Policy", content: POLICY }));
  head.prepend(tag("meta", head));
  head.firstElementChild?.setAttribute("charset", "utf-8");
  tag("meta", head, { name: "viewport", content: "width=device-width" });
  tag("style", head, { textContent: STYLE });
  const main = tag("main", body);
  tag("h1", main, { textContent: `Minimum maximal flow: ${student || "my work"}` });
  tag("p", main, { className: "caution", textContent: CAUTION });
  const done = whatIsDone(course) || "Nothing is answered yet.";
  tag("p", main, { textContent: `${done} Made on ${dayOf(Date.now())}.` });

  const work = [...course.progress.entries.values()].filter(({ value }) => value);
  for (const { lesson, answered, solved } of tallies(course)) {
    if (!answered && !solved && !work.some((entry) => entry.lesson === lesson.name)) continue;
    tag("h2", main, { textContent: lesson.title });
    const predictions = `Predictions answered: ${answered} of ${lesson.predictions.length}.`;
    const exercises = `Exercises solved: ${solved} of ${lesson.exercises.length}.`;
    tag("p", main, { textContent: `${predictions} ${exercises}` });
    addLesson(main, lesson, course.progress);
  }
  return `<!DOCTYPE html>\n${page.documentElement.outerHTML}\n`;
}

/**
 * @param {Element} main
 * @param {Outline} lesson
 * @param {Progress} progress
 */
function addLesson(main, lesson, progress) {
  for (const id of lesson.predictions) {
    const kept = progress.recall(`prediction/${id}`);
    if (kept) addPrediction(tag("section", main), kept);
  }
  // The site lists no exercise that needs code, but a restored file may hold its answer.
  const tried = Object.keys(lesson.tasks).filter((id) => progress.recall(`check/${id}`));
  for (const id of new Set([...lesson.exercises, ...tried]))
    addExercise(tag("section", main), id, lesson, progress);

  const cells = ownCells(progress, lesson.name).filter(({ source }) => !/\bcheck\(/.test(source));
  if (cells.length) tag("h3", main, { className: "more", textContent: "The student's other code" });
  for (const { source } of cells) tag("pre", main, { textContent: source });
  const pictures = [...progress.entries].flatMap(([key, { value }]) =>
    value && key.startsWith(`picture/${lesson.name}/`) ? [value] : [],
  );
  const textContent = "Built in this lesson's explorers, apart from the exercises";
  if (pictures.length) tag("h3", main, { className: "more", textContent });
  for (const picture of pictures) addPicture(main, picture);
}

/**
 * @param {Element} section
 * @param {Value} kept
 */
function addPrediction(section, { question, said, first }) {
  tag("h3", section, { textContent: `Prediction: ${question}` });
  tag("p", section, { textContent: first });
  if (said !== first) tag("p", section, { textContent: `After seeing the answer: ${said}` });
}

/**
 * The last right answer or, if there was none, the last try.
 * @param {Element} section
 * @param {string} id
 * @param {Outline} lesson
 * @param {Progress} progress
 */
function addExercise(section, id, { tasks }, progress) {
  const entries = ["solved", "exercise", "check"].map((kind) =>
    progress.entries.get(`${kind}/${id}`),
  );
  const tries = entries.flatMap((entry) => (entry?.value ? [entry] : []));
  const isSolved = Boolean(entries[0]?.value);
  const [shown] = isSolved ? tries : tries.sort((a, b) => b.time - a.time);
  const { said, code, message, right } = shown?.value ?? {};
  const unsolved = right === false ? "✗ Not yet right" : "Not checked";
  const verdict = shown
    ? `${isSolved ? "✓ Right" : unsolved}, on ${dayOf(shown.time)}`
    : "No answer";
  tag("h3", section, { textContent: `Exercise ${id}: ${verdict}` });
  if (shown && tasks[id]) tag("p", section, { className: "task", textContent: tasks[id] });
  if (said) tag("p", section, { textContent: `Answer: ${said}` });
  if (code) tag("pre", section, { textContent: code });
  if (message) tag("p", section, { textContent: `Reply: ${message}` });
  const whenSolved = progress.recall(`picture/solved ${id}`);
  const picture = whenSolved ?? progress.recall(`picture/exercise ${id}`);
  if (picture) addPicture(section, picture, whenSolved ? "" : "The explorer as it was left.");
}

/**
 * @param {Element} section
 * @param {Value} picture
 */
function addPicture(section, { svg, caption }, lead = "") {
  const figure = tag("figure", section);
  const src = `data:image/svg+xml,${encodeURIComponent(svg.replace(/\p{Surrogate}/gu, ""))}`;
  if (svg) tag("img", figure, { src, alt: "The picture that the caption describes" });
  tag("figcaption", figure, { textContent: `${lead} ${caption}`.trim() });
}

/** @param {number} time */
function dayOf(time) {
  return new Date(time).toLocaleDateString("en-GB", { dateStyle: "long" });
}
