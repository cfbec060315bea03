// One open notebook. If it is a lesson, it starts by itself, keeps its progress and comes back.

/** @import { Folder } from "./folder.js" */
/** @import { Revival } from "../../progress/js/types" */
/** @import { Jupyter, Lab } from "./types" */
import { keysOf } from "../../progress/js/progress.js";
import { markLesson } from "../../stage/js/jupyterlab.js";
import { Banner } from "./banner.js";
import { OwnCode } from "./code.js";
import { folderAt } from "./folder.js";
import { codeCells, listen, placeOf, sourceOf } from "./notebooks.js";
import { showNotices, showProgress } from "./notices.js";
import { deadWidgets, holdLayout, showStills } from "./outputs.js";
import { Runner } from "./runner.js";

const CHECK_TYPE = "application/vnd.mmf-teach.check+json"; // as in progress/kernel.py
const ASKS = /\b(predict|exercise|check|practice)\(/;
const ADVICE = "**If no picture appears, choose Run ▸ Run All Cells.**";
const NO_KERNEL =
  "The server gave no kernel. If it has stopped, as Binder does after ten idle minutes, " +
  "download your progress, and start the course again from its link.";

export class Lesson {
  /** @type {Banner | undefined} */
  banner;
  shownAt = 0;
  /** @type {Promise<Folder | undefined> | undefined} */
  #joining;
  /** @type {Promise<unknown>} What starts the lesson waits for whatever started it before. */
  #queue = Promise.resolve();
  /** Stops waiting for the present task, whose kernel has gone and will never answer. */
  #giveUp = () => {};
  #hasStarted = false;
  /** False while the student has chosen to have no kernel. */
  #wantsKernel = false;
  /** Its progress was restored or cleared since its explorers were made. */
  #isStale = false;

  /**
   * @param {Jupyter} jupyter
   * @param {Lab} panel
   * @param {() => Promise<void>} freeKernels
   */
  constructor(jupyter, panel, freeKernels) {
    this.jupyter = jupyter;
    this.panel = panel;
    this.freeKernels = freeKernels;
    this.runner = new Runner(jupyter, panel);
    const { sessionContext } = panel;
    listen(sessionContext.kernelChanged, ({ newValue }) => {
      this.#wantsKernel ||= Boolean(newValue);
    });
    listen(sessionContext.sessionChanged, ({ newValue }) => newValue || this.#giveUp());
    this.#inTurn(() => this.#open());
    this.shown();
    listen(sessionContext.iopubMessage, ({ content }) =>
      this.#keepCheck(content.data?.[CHECK_TYPE]),
    );
    for (const signal of ["sessionChanged", "kernelChanged", "connectionStatusChanged"]) {
      listen(sessionContext[signal], () => document.dispatchEvent(new Event("mmf-kernel")));
    }
  }

  get path() {
    return this.panel.context.path;
  }

  get name() {
    return placeOf(this.path).name;
  }

  async keeper() {
    const folder = this.jupyter.settings.keepsProgress ? await this.#folder() : undefined;
    return folder?.progress.keeperFor(this.name);
  }

  /** Its tab has come to the front. */
  shown() {
    this.shownAt = Date.now();
    this.#inTurn(async () => {
      await Promise.all([this.panel.revealed, this.jupyter.app.restored]);
      if (!this.runner.isAutomatic || !this.panel.isVisible) return;
      if (this.#wantsKernel) await this.#start();
      this.freeKernels().catch(console.warn);
    });
  }

  /** The window has the focus again. Another browser may have worked on the same lesson. */
  returnedTo() {
    this.#inTurn(async () => {
      await (await this.#folder())?.synchronise();
      const isIdle = this.runner.isAutomatic && this.runner.kernel?.status === "idle";
      const dead = isIdle ? await deadWidgets(this.panel) : [];
      if (this.runner.plan.some((cell) => dead.includes(cell))) await this.#start();
    });
  }

  /** @param {Lab} cell The student has asked for it to be run. */
  willRun(cell) {
    const isNewKernel = this.runner.willRun(cell);
    if (isNewKernel || !this.runner.waiting.length) this.#offerTheRest();
  }

  /**
   * @param {Element} widget
   * @returns {Revival}
   */
  revivalOf(widget) {
    const isHarmless = this.runner.plan.some((cell) => cell.node.contains(widget));
    const start = () => this.#inTurn(() => (isHarmless ? this.#start() : this.#runAll()));
    const keepsWork = this.jupyter.settings.keepsProgress && Boolean(this.#joining);
    return { isHarmless, keepsWork, start };
  }

  /** @param {() => Promise<unknown>} task */
  #inTurn(task) {
    /** @returns {Promise<unknown>} */
    const attempt = () =>
      new Promise((resolve, reject) => {
        this.#giveUp = () => resolve(undefined);
        task().then(resolve, reject);
      });
    this.#queue = this.#queue.then(() => this.panel.isDisposed || attempt()).catch(console.warn);
  }

  get #code() {
    return codeCells(this.panel).map(sourceOf).join("\n");
  }

  get isOfTheCourse() {
    return this.jupyter.settings.lessonNames.includes(this.name);
  }

  /** A notebook may become a lesson while it is written. No other gets a progress file. */
  #folder() {
    if (
      !this.#joining &&
      this.#code.includes("mmf_teach") &&
      (this.isOfTheCourse || ASKS.test(this.#code))
    ) {
      this.#joining = this.#join().catch(() => {
        this.#joining = undefined; // the server did not answer, and may later
        return undefined;
      });
    }
    return this.#joining;
  }

  async #open() {
    const { panel } = this;
    await panel.context.ready;
    if (!this.#code.includes("mmf_teach")) return;
    await this.#folder();
    const sources = this.#code;
    const wasEdited = panel.context.model.dirty;
    const { sessionContext } = panel;
    const isRunning = await this.jupyter.app.serviceManager.sessions.findByPath(this.path);
    if (!isRunning && !this.runner.kernel) for (const cell of codeCells(panel)) showStills(cell);
    // It is never ready if the student was asked for a kernel, until they choose one.
    const chosen = new Promise((resolve) => {
      listen(sessionContext.kernelChanged, ({ newValue }) => newValue && resolve(newValue));
    });
    await Promise.race([sessionContext.ready, chosen]);
    await this.runner.kernel?.info;
    for (const cell of await deadWidgets(panel)) showStills(cell);
    // JupyterLab counts the kernel's details, which it writes into the notebook, as a change.
    if (!wasEdited && this.#code === sources) panel.context.model.dirty = false;
  }

  async #join() {
    const { jupyter, panel, runner } = this;
    const folder = await folderAt(jupyter, placeOf(this.path).folder);
    const shipped = Object.hasOwn(folder.shipped, this.name)
      ? folder.shipped[this.name]
      : undefined;
    runner.shipped = shipped ?? {};
    runner.isAutomatic = jupyter.settings.runsLessons;
    this.banner = new Banner(jupyter, panel);
    if (shipped) markLesson(panel.content.node, this.#predictionCells);
    if (jupyter.settings.keepsProgress) this.#showProgressOf(folder, shipped);
    return folder;
  }

  get #predictionCells() {
    const asking = this.runner.plan.filter((cell) => sourceOf(cell).startsWith("mmf.predict("));
    return asking.map((cell) => cell.node);
  }

  /**
   * @param {Folder} folder
   * @param {import("./types").Shipped | undefined} shipped
   */
  #showProgressOf(folder, shipped) {
    const { jupyter, panel } = this;
    const closing = new AbortController();
    const { signal } = closing;
    listen(panel.disposed, () => closing.abort());
    const tooltip = "See, download, restore or hand in your progress";
    const button = { label: "Progress", tooltip, onClick: () => showProgress(folder) };
    panel.toolbar.insertItem(0, "mmf-progress", new jupyter.ToolbarButton(button));

    const newer = folder.lessons.find(
      ({ address }) => this.path.split("/").pop() === address,
    )?.newer;
    if (newer) {
      const text =
        "You have edited this lesson, so it was kept. A new version of it lies beside it.";
      const open = () => folder.open({ address: newer });
      this.banner?.say("newer", text, { "Open it": open, ...this.banner.closing("newer") });
    }
    const notify = () => this.banner && showNotices(this.banner, folder, this.name);
    folder.addEventListener("change", notify, { signal });
    notify();

    const ownCode = new OwnCode(panel, folder.progress, this.name, shipped);
    ownCode.restore();
    /** @param {Event} event */
    const redraw = (event) => {
      if (!keysOf(event).includes(this.name)) return;
      ownCode.restore();
      this.#isStale = true;
      if (panel.isVisible) this.#inTurn(() => this.#start());
    };
    folder.addEventListener("redraw", redraw, { signal });
  }

  /** Run the course's cells, unless they are alive already. */
  async #start() {
    const { banner, panel, runner } = this;
    const isFirst = !this.#hasStarted;
    this.#hasStarted = true;
    if (!(await runner.connect())) return banner?.say("start-up", NO_KERNEL);
    const advice = panel.content.widgets.find(
      (/** @type {Lab} */ cell) => sourceOf(cell) === ADVICE,
    );
    if (runner.plan.length > 1) advice?.addClass("mmf-needless");
    const isAlive = await runner.inspect();
    if (!isAlive || this.#isStale) {
      this.#isStale = false;
      await (await this.#folder())?.save(); // since the kernel reads the file
      if (isFirst) await runner.run();
      else await holdLayout(panel, () => runner.run());
    }
    this.#offerTheRest();
  }

  #offerTheRest() {
    const hide = () => this.banner?.say("start-up", "");
    if (!this.runner.waiting.length) return hide();
    const whose = Object.keys(this.runner.shipped).length
      ? "Your own cells"
      : "This lesson's cells";
    const runAll = () => this.#inTurn(() => this.#runAll());
    const text = `${whose} have not run yet. They run only when you ask.`;
    this.banner?.say("start-up", text, { "Run all cells": runAll, Hide: hide });
  }

  async #runAll() {
    const { panel, runner } = this;
    if (!(await runner.connect())) return this.banner?.say("start-up", NO_KERNEL);
    this.banner?.say("start-up", "");
    await (await this.#folder())?.save();
    await holdLayout(panel, () => runner.runAll());
  }

  /** @param {{id: string, right: boolean, said: string, message: string, code: string} | undefined} verdict */
  async #keepCheck(verdict) {
    if (!verdict) return;
    const { id, right, said, message, code } = verdict;
    const keeper = await this.keeper();
    keeper?.keep(`check/${id}`, { code, said, right, message });
    if (right) keeper?.keep(`solved/${id}`, { code, said, message });
  }
}
