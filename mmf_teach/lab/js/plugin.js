// The JupyterLab plugin. It gives each notebook a Lesson, and the widgets a way to reach that.

/** @import { Jupyter, Lab, Settings } from "./types" */
import { becomeHost } from "../../progress/js/host.js";
import { tag } from "../../stage/js/dom.js";
import { freeKernels } from "./kernels.js";
import { Lesson } from "./lesson.js";
import { listen } from "./notebooks.js";
import { addStillRenderer } from "./still.js";

const BLOCKED =
  "This server blocks the lesson's pictures and questions. Tell whoever runs it that its " +
  "Content-Security-Policy must allow blob: as a source of scripts.";
const PACKAGES = ["apputils", "cells", "notebook", "services"].map((name) => `@jupyterlab/${name}`);

/**
 * @param {(name: string) => Promise<Lab>} packageNamed One of those that JupyterLab shares.
 * @param {Settings} settings
 */
export async function makePlugin(packageNamed, settings) {
  const packages = await Promise.all([...PACKAGES, "@lumino/widgets"].map(packageNamed));
  const [{ ToolbarButton }, { CodeCell }, notebook, { ServerConnection }, { Widget }] = packages;
  const classes = { CodeCell, ServerConnection, ToolbarButton, Widget };
  return {
    id: "mmf-teach:lessons",
    description: "Starts the course's lessons, and keeps the student's progress.",
    autoStart: true,
    requires: [notebook.INotebookTracker],
    activate: (/** @type {Lab} */ app, /** @type {Lab} */ tracker) =>
      activate({ app, settings, ...classes }, tracker, notebook.NotebookActions),
  };
}

/**
 * @param {Jupyter} jupyter
 * @param {Lab} tracker
 * @param {Lab} actions
 */
function activate(jupyter, tracker, actions) {
  for (const sheet of ["../lab.css", "../../stage/question.css", "../../progress/progress.css"]) {
    tag("link", document.head, { rel: "stylesheet", href: new URL(sheet, import.meta.url).href });
  }
  /** @type {Set<Lesson>} */
  const lessons = new Set();
  /** @param {Element} element */
  const lessonAround = (element) => [...lessons].find(({ panel }) => panel.node.contains(element));

  listen(tracker.widgetAdded, (panel) => {
    addStillRenderer(jupyter, panel);
    const lesson = new Lesson(jupyter, panel, () => freeKernels(jupyter, lesson, [...lessons]));
    lessons.add(lesson);
    listen(panel.disposed, () => lessons.delete(lesson));
  });
  listen(tracker.currentChanged, (panel) => panel && lessonAround(panel.node)?.shown());
  listen(actions.executionScheduled, ({ notebook, cell }) => {
    lessonAround(notebook.node)?.willRun(cell);
  });
  addEventListener("focus", () => {
    for (const lesson of lessons) if (lesson.panel.isVisible) lesson.returnedTo();
  });
  document.addEventListener("securitypolicyviolation", ({ blockedURI, disposition }) => {
    if (blockedURI !== "blob" || disposition !== "enforce") return;
    for (const { banner } of lessons) banner?.say("blocked", BLOCKED);
  });
  becomeHost({
    keeperOf: async (element) => lessonAround(element)?.keeper(),
    revivalOf: (element) => lessonAround(element)?.revivalOf(element),
  });
}
