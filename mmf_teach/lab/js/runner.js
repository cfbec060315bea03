// Runs the course's cells of one notebook, and never the student's own.

/** @import { Jupyter, Lab, Shipped } from "./types" */
import { codeCells, historyOf, listen, sourceOf } from "./notebooks.js";
import { deadWidgets, holdLayout } from "./outputs.js";
import { isTheCourses, stepsFor } from "./plan.js";

// One failing cell, such as one that reads an unfinished drawing, must not blank those after it.
const GO_ON_AFTER_ERRORS = { tags: ["raises-exception"] };
const SETTLE_MILLISECONDS = 500; // by when Run All has queued all of its cells

export class Runner {
  /** @type {Shipped} */
  shipped = {};
  /** Whether it may run cells without being asked to. */
  isAutomatic = false;
  /** @type {Set<Lab>} The cells that the present kernel has run, or has yet to. */
  #sent = new Set();
  /** @type {Set<Lab>} The edited cells whose original code it has run. */
  #stoodIn = new Set();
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
      this.#stoodIn.clear();
      this.#ownCode = this.#ownCode && [];
    };
    listen(panel.sessionContext.kernelChanged, forget);
    listen(panel.sessionContext.statusChanged, (status) => /restarting/.test(status) && forget());
  }

  get kernel() {
    return this.panel.sessionContext.session?.kernel;
  }

  get #steps() {
    return stepsFor(codeCells(this.panel), this.shipped, this.#ownCode ?? []);
  }

  /** The cells that may run as they stand. */
  get plan() {
    const unedited = [...this.#steps].filter(([cell, code]) => code === sourceOf(cell).trim());
    return unedited.map(([cell]) => cell);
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

  /** @param {Lab[]} cells Some of those that have a step. */
  run(cells = [...this.#steps.keys()].filter((cell) => !isRunning(cell))) {
    const steps = this.#steps;
    return this.#inOrder(cells, (cell) => {
      const code = steps.get(cell);
      if (code === sourceOf(cell).trim()) return this.#execute(cell);
      this.#stoodIn.add(cell);
      const unseen = { code, silent: true, store_history: false, stop_on_error: false };
      return this.kernel?.requestExecute(unseen, true, { cellId: cell.model.id }).done;
    });
  }

  /** @param {Lab} cell */
  #execute(cell) {
    this.#sent.add(cell);
    return this.jupyter.CodeCell.execute(cell, this.panel.sessionContext, GO_ON_AFTER_ERRORS);
  }

  /**
   * @param {Lab[]} cells
   * @param {(cell: Lab) => Promise<unknown>} send
   */
  #inOrder(cells, send) {
    return this.#leavingUnchanged(() => Promise.allSettled(cells.map(send)));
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
    const running = this.#inOrder(cells, (cell) => this.#execute(cell));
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
    const isSent = (/** @type {Lab} */ other) => this.#sent.has(other) || this.#stoodIn.has(other);
    const unsent = () => [...this.#steps.keys()].filter((other) => !isSent(other));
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
