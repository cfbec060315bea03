// The dialog that shows each lesson's progress, in JupyterLab and on the site.

/** @import { Course, Outline } from "./types" */
import { tag } from "../../stage/js/dom.js";
import { downloadProgress, downloadRecord, restoreProgress } from "./actions.js";
import { tallies, whatIsDone, whereToGoOn } from "./summary.js";

const HEADINGS = ["Lesson", "Predictions answered", "Exercises solved", "Start again"];

export class ProgressDialog {
  /** @param {Course} course */
  constructor(course) {
    this.course = course;
    const title = "Your progress";
    this.dialog = tag("dialog", document.body, { className: "mmf-progress", ariaLabel: title });
    this.dialog.toggleAttribute("data-lm-suppress-shortcuts", true);
    this.dialog.onclose = () => this.dialog.remove();
    const header = tag("div", this.dialog, { className: "mmf-line" });
    tag("h2", header, { textContent: title });
    tag("button", header, { textContent: "Close", onclick: () => this.dialog.close() });
    this.summary = tag("p", this.dialog, { className: "mmf-line" });
    this.whereKept = tag("p", this.dialog);
    this.#addActions();
    this.outcome = tag("p", this.dialog, { role: "status", className: "mmf-outcome" });
    const table = tag("table", this.dialog);
    const headings = table.createTHead().insertRow();
    for (const textContent of HEADINGS) tag("th", headings, { textContent, scope: "col" });
    this.rows = table.createTBody();
    this.#show("");
    this.dialog.showModal();
  }

  #addActions() {
    const { course, dialog } = this;
    const files = tag("p", dialog, { className: "mmf-line" });
    const handIn = tag("p", dialog, { className: "mmf-line" });
    const name = tag("input", tag("label", handIn, { textContent: "Your name " }));
    name.autocomplete = "name";
    /** @type {[Element, string, () => void][]} */
    const buttons = [
      [files, "Download progress", () => downloadProgress(course)],
      [files, "Restore progress…", () => restoreProgress(course, (text) => this.#show(text))],
      [files, "Remove from this browser", () => this.#leaveBrowser()],
      [handIn, "Make a page to hand in", () => downloadRecord(course, name.value.trim())],
    ];
    for (const [row, textContent, onclick] of buttons) tag("button", row, { textContent, onclick });
  }

  /** @param {string} outcome */
  #show(outcome) {
    this.outcome.textContent = outcome;
    this.whereKept.textContent = this.course.whereKept;
    this.summary.textContent = whatIsDone(this.course) || "You have answered nothing yet.";
    const next = whereToGoOn(this.course);
    if (next) this.#addLink(this.summary, next, `Go on with ${next.title}`);

    const work = [...this.course.progress.entries.values()].filter(({ value }) => value);
    this.rows.replaceChildren();
    for (const { lesson, answered, solved, isDone } of tallies(this.course)) {
      const row = this.rows.insertRow();
      const heading = tag("th", row, { scope: "row" });
      this.#addLink(heading, lesson, lesson.title);
      if (isDone) heading.append(" ✓ done");
      row.insertCell().append(`${answered} of ${lesson.predictions.length}`);
      row.insertCell().append(`${solved} of ${lesson.exercises.length}`);
      const last = row.insertCell();
      if (!work.some((entry) => entry.lesson === lesson.name)) continue;
      const ariaLabel = `Start afresh: ${lesson.title}`;
      const onclick = () => this.#startAfresh(lesson);
      tag("button", last, { textContent: "Start afresh", ariaLabel, onclick });
    }
  }

  /**
   * @param {Element} parent
   * @param {Outline} lesson
   * @param {string} textContent
   */
  #addLink(parent, lesson, textContent) {
    const onclick = () => {
      this.dialog.close();
      this.course.open(lesson);
    };
    tag("button", parent, { className: "mmf-link", textContent, onclick });
  }

  /** @param {Outline} lesson */
  #startAfresh({ name, title }) {
    const what = "Your answers and your moves in its explorers will be cleared.";
    if (!confirm(`Start “${title}” afresh? ${what} No cell of a notebook is changed.`)) return;
    this.course.progress.clear(name);
    this.#show(`“${title}” starts afresh.`);
    this.dialog.querySelector("button")?.focus(); // the one that had the focus is gone
    this.course.redraw([name]);
  }

  #leaveBrowser() {
    const advice = "If it is kept nowhere else, download it first.";
    if (!confirm(`Remove your progress from this browser, as on a shared computer? ${advice}`))
      return;
    this.course.progress.leaveBrowser();
    this.#show(
      "This browser no longer holds your progress. Close this tab when you have finished.",
    );
  }
}
