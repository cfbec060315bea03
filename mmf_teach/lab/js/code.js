// The student's own code cells, kept in their progress and put back from it. None is run here.

/** @import { Progress } from "../../progress/js/progress.js" */
/** @import { Lab, Shipped } from "./types" */
import { codeCells, listen, sourceOf } from "./notebooks.js";
import { isTheCourses } from "./runner.js";

const LONGEST = 50_000; // characters
const PROMPT = /^answer = \.\.\.\s*\n[^\n]*$/; // an exercise's cell, before it is answered

export class OwnCode {
  /** @type {Map<string, string>} Each cell's source, by its id, when it was last looked at. */
  #seen;
  /** @type {Map<string, string>} And as the notebook's file has it. */
  #saved;

  /**
   * @param {Lab} panel
   * @param {Progress} progress
   * @param {string} lesson
   * @param {Shipped | undefined} shipped Without it, only the cells that check an answer are kept.
   */
  constructor(panel, progress, lesson, shipped) {
    this.panel = panel;
    this.progress = progress;
    this.lesson = lesson;
    this.shipped = shipped;
    this.#seen = this.#saved = this.#sources;
    listen(panel.context.model.sharedModel.changed, () =>
      queueMicrotask(() => this.#keepChanges()),
    );
    listen(panel.context.saveState, (state) => state === "completed" && this.#noteSaving());
  }

  /** Put back what the notebook lacks, and overwrite nothing. True if there was any. */
  restore() {
    const before = this.#sources;
    const kept = [...this.progress.entries].filter(([key]) => key.startsWith(this.#key("")));
    const missing = kept.flatMap(([key, { value }]) => {
      const isMissing = value && ![...before.values()].includes(value.source);
      return isMissing ? [{ id: key.slice(this.#key("").length), ...value }] : [];
    });
    for (const cell of inOrder(missing)) this.#putBack(cell);
    // Answers that were written before any progress was kept.
    for (const [id, source] of before) {
      if (isAnswer(source) && !this.progress.entries.has(this.#key(id))) this.#keep(id);
    }
    return missing.length > 0;
  }

  /** @param {Lab} kept */
  #putBack({ id, source, saved, after }) {
    const notebook = this.panel.context.model.sharedModel;
    const ids = notebook.cells.map((/** @type {Lab} */ cell) => cell.id);
    const present = this.#sources.get(id);
    if (present !== undefined && (present === saved || PROMPT.test(present.trim()))) {
      notebook.getCell(ids.indexOf(id)).setSource(source);
      notebook.getCell(ids.indexOf(id)).clearOutputs();
      return;
    }
    // Without its neighbour, it goes before the link that ends the lesson.
    const place = ids.indexOf(ids.includes(id) ? id : after) + 1 || Math.max(0, ids.length - 1);
    const isFree = !ids.includes(id) && /^[\w-]{1,64}$/.test(id);
    notebook.insertCell(place, { cell_type: "code", source, id: isFree ? id : undefined });
    if (!isFree) this.#keep(id); // its code is now kept under the new cell's id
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
    const isOwn = this.shipped ? !isTheCourses(this.shipped, source.trim()) : isAnswer(source);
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
  return /\bcheck\(/.test(source) && !PROMPT.test(source.trim());
}

/**
 * Each cell after the one that stands above it, if that is among them too.
 * @param {Lab[]} cells
 */
function inOrder(cells) {
  const ordered = new Set();
  const visited = new Set();
  /** @param {Lab} cell */
  const add = (cell) => {
    if (!cell || visited.has(cell)) return;
    visited.add(cell);
    add(cells.find(({ id }) => id === cell.after));
    ordered.add(cell);
  };
  for (const cell of cells) add(cell);
  return ordered;
}
