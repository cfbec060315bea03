// Runs the course's cells of one notebook, and never the student's own.

/** @import { Jupyter, Lab, Shipped } from "./types" */
import { codeCells, historyOf, listen, sourceOf } from "./notebooks.js";
import { deadWidgets, holdLayout } from "./outputs.js";

const IMPORTS = /^((import mmf_teach( as \w+)?|from mmf_teach import [\w, ]+)\s*(\n|$))+$/;
const ASSIGNED = /\b(?:def|class|for) +(\w+)|^ *([\w, ]+?) *=(?!=)/gm;
const SETTLE_MILLISECONDS = 500; // by when Run All has queued all of its cells

/**
 * Whether the course wrote this code, and not the student.
 * @param {Shipped} shipped
 * @param {string} code
 */
export function isTheCourses(shipped, code) {
  return !code || Object.hasOwn(shipped, code) || IMPORTS.test(code);
}

export class Runner {
  /** @type {Shipped} */
  shipped = {};
  /** Whether it may run cells without being asked to. */
  isAutomatic = false;
  /** @type {Set<Lab>} The cells that the present kernel has run, or has yet to. */
  #sent = new Set();
  /** @type {string[] | undefined} The student's code that it has run. At first that is unknown. */
  #ownCode;
  #timer = 0;

  /**
   * @param {Jupyter} jupyter
   * @param {Lab} panel
   */
  constructor(jupyter, panel) {
    this.jupyter = jupyter;
    this.panel = panel;
    const forget = () => {
      this.#sent.clear();
      this.#ownCode = this.#ownCode && [];
    };
    listen(panel.sessionContext.kernelChanged, forget);
    listen(panel.sessionContext.statusChanged, (status) => /restarting/.test(status) && forget());
  }

  get kernel() {
    return this.panel.sessionContext.session?.kernel;
  }

  /** The course's cells that need no cell of the student's, and change none of their variables. */
  get plan() {
    const assignments = [...(this.#ownCode ?? []).join("\n").matchAll(ASSIGNED)];
    const theirs = assignments.flatMap(([, name, names]) => (name ?? names).split(/[, ]+/));
    const defined = new Set(theirs);
    return codeCells(this.panel).filter((cell) => {
      const code = sourceOf(cell).trim();
      if (!code || !isTheCourses(this.shipped, code)) return false;
      const { defines, needs } = this.shipped[code] ?? { defines: [], needs: [] };
      if (!needs.every((name) => defined.has(name))) return false;
      if (defines.some((name) => theirs.includes(name))) return false;
      for (const name of defines) defined.add(name);
      return true;
    });
  }

  /** The cells that have not run in this kernel, and that only the student may run. */
  get waiting() {
    const { plan } = this;
    const others = codeCells(this.panel).filter((cell) => !plan.includes(cell));
    const hasCode = (/** @type {Lab} */ cell) => !/^(answer = \.\.\.|\s*$)/.test(sourceOf(cell));
    return others.filter((cell) => hasCode(cell) && !this.#sent.has(cell));
  }

  /** Ask the kernel what it holds. True if the course's cells have run, and their widgets live. */
  async inspect() {
    const { kernel, panel } = this;
    const [history, dead] = await Promise.all([historyOf(kernel), deadWidgets(panel)]);
    this.#ownCode = history.filter((code) => !isTheCourses(this.shipped, code));
    const hasRun = (/** @type {Lab} */ cell) =>
      cell.model.executionCount !== null && history.includes(sourceOf(cell).trim());
    for (const cell of codeCells(panel)) {
      if (hasRun(cell) && !dead.includes(cell)) this.#sent.add(cell);
      else if (!isRunning(cell)) this.#sent.delete(cell);
    }
    return this.plan.every((cell) => this.#sent.has(cell));
  }

  /** Start a kernel if there is none. False if the server gives none. */
  async connect() {
    const { sessionContext } = this.panel;
    try {
      await this.jupyter.app.serviceManager.sessions.refreshRunning();
      if (this.kernel?.status === "dead") await sessionContext.shutdown();
      if (this.kernel?.connectionStatus === "disconnected") await this.kernel.reconnect();
      if (!this.kernel) {
        await this.#leavingUnchanged(async () => {
          await sessionContext.startKernel();
          await this.kernel?.info;
        });
      }
    } catch {
      return false;
    }
    return Boolean(this.kernel);
  }

  /** @param {Lab[]} cells */
  run(cells = this.plan.filter((cell) => !isRunning(cell))) {
    const { panel, jupyter } = this;
    for (const cell of cells) this.#sent.add(cell);
    const execute = (/** @type {Lab} */ cell) =>
      jupyter.CodeCell.execute(cell, panel.sessionContext);
    return this.#leavingUnchanged(() => Promise.allSettled(cells.map(execute)));
  }

  /**
   * A student who only reads has changed nothing, and is not asked to save.
   * @param {() => Promise<unknown>} task
   */
  async #leavingUnchanged(task) {
    const { panel } = this;
    const state = () => JSON.stringify([panel.content.widgets.map(sourceOf), this.#ownCode]);
    const before = panel.context.model.dirty ? "" : state();
    await task();
    if (!panel.isDisposed && state() === before) panel.context.model.dirty = false;
  }

  /** Only for when the student asks. */
  async runAll() {
    const cells = codeCells(this.panel);
    const sources = cells.map((cell) => sourceOf(cell).trim());
    const own = sources.filter((code) => !isTheCourses(this.shipped, code));
    const running = this.run(cells);
    this.#ownCode = [...(this.#ownCode ?? []), ...own];
    await running;
  }

  /**
   * JupyterLab is about to run a cell. If the kernel is new, the course's cells above it go first.
   * True if it is new.
   * @param {Lab} cell
   */
  willRun(cell) {
    const cells = this.panel.content.widgets;
    const code = sourceOf(cell).trim();
    const isAbove = (/** @type {Lab} */ other) => cells.indexOf(other) < cells.indexOf(cell);
    const unsent = () => this.plan.filter((other) => !this.#sent.has(other));
    this.#sent.add(cell);
    const isNew = this.isAutomatic && Boolean(this.#ownCode) && unsent().length > 0;
    if (isNew) {
      this.#runInPlace(unsent().filter(isAbove));
      clearTimeout(this.#timer);
      // Those below it follow, unless the student has cleared them to run them one by one.
      const hasOutput = (/** @type {Lab} */ other) => other.model.outputs.length > 0;
      const runTheRest = () =>
        !this.panel.isDisposed && unsent().some(hasOutput) && this.#runInPlace(unsent());
      this.#timer = setTimeout(runTheRest, SETTLE_MILLISECONDS);
    }
    if (!isTheCourses(this.shipped, code)) this.#ownCode?.push(code);
    return isNew;
  }

  /** @param {Lab[]} cells */
  #runInPlace(cells) {
    if (cells.length) holdLayout(this.panel, () => this.run(cells));
  }
}

/** @param {Lab} cell */
function isRunning(cell) {
  return cell.model.executionState === "running";
}
