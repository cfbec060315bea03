// The student's own code cells, kept in their progress and put back from it. None is run here.

/** @import { Progress } from "../../progress/js/progress.js" */
/** @import { Lab, Shipped } from "./types" */
import { ownCells } from "../../progress/js/summary.js";
import { codeCells, listen, sourceOf } from "./notebooks.js";
import { isTheCourses } from "./plan.js";

const LONGEST = 50_000; // characters
const PROMPT = /^answer = \.\.\.\s*\n[^\n]*$/; // an exercise's cell, before it is answered

export class OwnCode {
  /** @type {Map<string, string>} Each cell's source, by its id, when it was last looked at. */
  #seen;
  /** @type {Map<string, string>} And as the notebook's file has it. */
  #saved;
  /** @type {Map<string, string>} And as it was opened. */
  #opened;

  /**
   * @param {Lab} panel
   * @param {Progress} progress
   * @param {string} lesson
   * @param {Shipped | undefined} shipped A lecturer's lesson has none. Of its own cells, only
   *   those that check an answer are kept.
   */
  constructor(panel, progress, lesson, shipped) {
    this.panel = panel;
    this.progress = progress;
    this.lesson = lesson;
    this.shipped = shipped;
    this.#opened = this.#seen = this.#saved = this.#sources;
    listen(panel.context.model.sharedModel.changed, () =>
      queueMicrotask(() => this.#keepChanges()),
    );
    listen(panel.context.saveState, (state) => state === "completed" && this.#noteSaving());
  }

  /** Put back what the notebook lacks, and overwrite nothing. */
  restore() {
    const before = this.#sources;
    const isMissing = (/** @type {Lab} */ { source }) => ![...before.values()].includes(source);
    for (const cell of ownCells(this.progress, this.lesson).filter(isMissing)) this.#putBack(cell);
    // Answers that were written before any progress was kept.
    for (const [id, source] of before) {
      if (isAnswer(source) && !this.progress.entries.has(this.#key(id))) this.#keep(id);
    }
  }

  /** @param {Lab} kept */
  #putBack({ id, source, saved, after }) {
    const notebook = this.panel.context.model.sharedModel;
    const ids = notebook.cells.map((/** @type {Lab} */ cell) => cell.id);
    const outputs = this.#verdictsOn(source);
    const present = this.#sources.get(id);
    if (present !== undefined && (present === saved || PROMPT.test(present.trim()))) {
      const cell = notebook.getCell(ids.indexOf(id));
      cell.setSource(source);
      cell.setOutputs(outputs);
      cell.execution_count = null;
      return;
    }
    // Without its neighbour, it goes before the link that ends the lesson.
    const place = ids.indexOf(ids.includes(id) ? id : after) + 1 || Math.max(0, ids.length - 1);
    const isFree = !ids.includes(id) && /^[\w-]{1,64}$/.test(id);
    notebook.insertCell(place, { cell_type: "code", source, outputs, id: isFree ? id : undefined });
    if (!isFree) this.#keep(id); // its code is now kept under the new cell's id
  }

  /**
   * What `check` said of this code, as the outputs of a cell that has not run again.
   * @param {string} source
   */
  #verdictsOn(source) {
    const checks = [...this.progress.entries].filter(([key]) => key.startsWith("check/"));
    return checks.flatMap(([, { value }]) => {
      if (value?.code !== source) return [];
      const text = `When it last ran: ${value.right ? "✓ Right." : "✗ Not yet:"} ${value.message}`;
      return [{ output_type: "display_data", data: { "text/plain": text }, metadata: {} }];
    });
  }

  get #sources() {
    return new Map(codeCells(this.panel).map((cell) => [cell.model.id, sourceOf(cell)]));
  }

  /** @param {string} id */
  #key(id) {
    return `code/${this.lesson}/${id}`;
  }

  #keepChanges() {
    if (this.panel.isDisposed) return;
    const [before, now] = [this.#seen, this.#sources];
    this.#seen = now;
    for (const id of new Set([...before.keys(), ...now.keys()])) {
      if (before.get(id) !== now.get(id)) this.#keep(id);
    }
  }

  #noteSaving() {
    this.#saved = this.#sources;
    for (const [id, source] of this.#saved) {
      if (this.progress.recall(this.#key(id))?.source === source) this.#keep(id);
    }
  }

  /** @param {string} id */
  #keep(id) {
    const source = this.#sources.get(id) ?? "";
    const isAdded = !this.#opened.has(id) || this.progress.entries.has(this.#key(id));
    const mayBeOwn = Boolean(this.shipped) || isAdded || isAnswer(source);
    const isOwn = mayBeOwn && !isTheCourses(this.shipped ?? {}, source.trim());
    const ids = this.panel.content.widgets.map((/** @type {Lab} */ cell) => cell.model.id);
    const value = {
      source,
      saved: this.#saved.get(id) ?? "",
      after: ids[ids.indexOf(id) - 1] ?? "",
    };
    this.progress.keep(this.#key(id), this.lesson, isOwn && source.length < LONGEST ? value : null);
  }
}

/** @param {string} source */
function isAnswer(source) {
  return /\bcheck\(/.test(source) && !/^answer = \.\.\./m.test(source);
}
