// The page to hand in. It holds no script, and a picture is an image, so nothing in it can run.

/** @import { Course, Outline, Value } from "./types" */
/** @import { Progress } from "./progress.js" */
import { tag } from "../../stage/js/dom.js";
import { tallies, whatIsDone } from "./summary.js";

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";
const STYLE = `body { max-width: 50em; margin: auto; padding: 1em; font: 16px/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }
.caution { padding: 0.5em 1em; border: 2px solid; }
section, figure { margin: 1em 0; break-inside: avoid; }
h3, section p { margin: 0.2em 0; font-size: 1em; }
pre { margin: 0.3em 0; padding: 0.5em; white-space: pre-wrap; background: #f3f5f7; }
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
    if (answered + solved || work.some((entry) => entry.lesson === lesson.name))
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
  tag("h2", main, { textContent: lesson.title });
  for (const id of lesson.predictions) {
    const kept = progress.recall(`prediction/${id}`);
    if (kept) addPrediction(tag("section", main), kept);
  }
  for (const id of lesson.exercises) addExercise(tag("section", main), id, progress);

  for (const [key, { value, lesson: name }] of progress.entries) {
    if (!value || name !== lesson.name) continue;
    const isOwnCode = key.startsWith("code/") && !/\bcheck\(/.test(value.source);
    if (key.startsWith("picture/") && !key.startsWith("picture/exercise ")) {
      const section = tag("section", main);
      tag("h3", section, { textContent: "Built in an explorer" });
      addPicture(section, value);
    } else if (isOwnCode) {
      const section = tag("section", main);
      tag("h3", section, { textContent: "The student's own code" });
      tag("pre", section, { textContent: value.source });
    }
  }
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
 * @param {Progress} progress
 */
function addExercise(section, id, progress) {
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
  if (said) tag("p", section, { textContent: `Answer: ${said}` });
  if (code) tag("pre", section, { textContent: code });
  if (message) tag("p", section, { textContent: `Reply: ${message}` });
  const picture = progress.recall(`picture/exercise ${id}`);
  if (picture) addPicture(section, picture, "The explorer as it was left.");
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
