// The site's progress, which only the browser keeps.

/** @import { Course, Outline } from "../../../progress/js/types" */
import { ProgressDialog } from "../../../progress/js/dialog.js";
import { becomeHost } from "../../../progress/js/host.js";
import { keysOf, Progress } from "../../../progress/js/progress.js";
import { tallies, whatIsDone, whereToGoOn } from "../../../progress/js/summary.js";
import { tag } from "../../../stage/js/dom.js";

const main = /** @type {HTMLElement} */ (document.querySelector("main"));
const lesson = main.dataset.lesson ?? "";
const progress = new Progress(`site ${new URL(".", location.href).pathname}`);
/** @type {Map<string, number>} */
const namesakes = new Map();

export const keeper = progress.keeperFor(lesson);

/** @type {Course} */
const course = {
  progress,
  lessons: /** @type {{mmfLessons: Outline[]}} */ (/** @type {unknown} */ (globalThis)).mmfLessons,
  get whereKept() {
    const place = progress.isInBrowser ? "kept in this browser only" : "not kept by this browser";
    return `Your progress is ${place}. To go on elsewhere, download it and restore it there.`;
  },
  open: ({ address }) => location.assign(address),
  redraw(lessons) {
    const dialog = document.querySelector(".mmf-progress");
    if (lessons.includes(lesson)) dialog?.addEventListener("close", () => location.reload());
  },
};

/**
 * The key of the page's next explorer. One in an exercise has the same key as in the notebook.
 * @param {string} given By the kernel that built the page, which knew neither lesson nor cell.
 */
export function explorerKey(given) {
  if (given.startsWith("explorer/exercise ")) return given;
  namesakes.set(given, (namesakes.get(given) ?? 0) + 1);
  return given.replace("explorer/", `explorer/${lesson}/site ${namesakes.get(given)}/`);
}

/** A button in the contents, a tick for each lesson done and, on the start page, where to go on. */
function showProgress() {
  const isStart = course.lessons[0]?.name === lesson;
  const onclick = () => new ProgressDialog(course);
  const button = tag("button", main, { id: "progress", textContent: "Your progress", onclick });
  document.querySelector("#contents summary")?.after(button);
  const tick = () => {
    for (const { lesson, isDone } of tallies(course)) {
      const link = document.querySelector(`#contents a[href="${CSS.escape(lesson.address)}"]`);
      link?.classList.toggle("done", isDone);
    }
  };
  progress.addEventListener("change", (event) => {
    if (keysOf(event).some((key) => /^(prediction|solved)/.test(key))) tick();
  });
  tick();

  const next = whereToGoOn(course);
  if (!isStart || !whatIsDone(course)) return;
  const line = tag("p", main, { className: "note", textContent: `${whatIsDone(course)} ` });
  if (next && next.name !== lesson)
    tag("a", line, { href: next.address, textContent: `Go on with ${next.title}` });
  main.prepend(line);
}

becomeHost({ keeperOf: async () => keeper });
showProgress();
