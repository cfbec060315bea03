// The adapter to JupyterLab's markup, which Notebook 7 shares. No other script names its classes.

import { attached } from "../../progress/js/host.js";

const CALL = /^(mmf\.)?predict\(/;

/**
 * Make the notebook around a prediction's form, if there is one, behave as a lesson.
 * @param {HTMLElement} form
 * @param {AbortSignal} signal
 */
export async function prepareLesson(form, signal) {
  await attached(form, signal);
  const notebook = form.closest(".jp-Notebook");
  if (!notebook) return;
  markPredictions(notebook);
  markLesson(notebook);
  const isComingBack = notebook.querySelector(".mmf-held"); // to the place where the reader was
  if (notebook.querySelector(".mmf-question") === form && !isComingBack) returnToTop(notebook);
}

/**
 * @param {Element} notebook
 * @param {Element[]} predictions Cells that will ask one, and may not have been drawn yet.
 */
export function markLesson(notebook, predictions = []) {
  for (const cell of predictions) cell.toggleAttribute("data-mmf-asks", true);
  if (notebook.hasAttribute("data-mmf-lesson")) return;
  // These listeners outlive any form, as the marks do. A cell may be drawn late, or be edited.
  notebook.setAttribute("data-mmf-lesson", "");
  notebook.addEventListener("focusin", () => markPredictions(notebook));
  notebook.addEventListener("dblclick", keepFoldRendered, true);
}

/**
 * A reader who runs one cell at a time must not see past a prediction that has yet to run.
 * question.css hides what follows a marked cell while it has no output.
 * @param {Element} notebook
 */
function markPredictions(notebook) {
  for (const cell of notebook.querySelectorAll(".jp-CodeCell")) {
    const source = cell.querySelector(".cm-content")?.textContent ?? "";
    cell.toggleAttribute("data-mmf-asks", CALL.test(source));
  }
}

/**
 * Run All leaves the reader at the closing text cell, but a lesson should start at its first.
 * @param {Element} notebook
 */
function returnToTop(notebook) {
  const cells = /** @type {HTMLElement[]} */ ([...notebook.querySelectorAll(".jp-Cell")]);
  if (!cells[cells.length - 1].matches(".jp-MarkdownCell.jp-mod-active")) return;
  cells[0].focus(); // which makes it the active cell
  notebook.querySelector(".jp-WindowedPanel-outer")?.scrollTo(0, 0);
}

/**
 * A double click on a hint would otherwise turn its cell into source text.
 * @param {Event} event
 */
function keepFoldRendered(event) {
  const inFold = /** @type {Element} */ (event.target).closest(".jp-MarkdownCell details");
  if (inFold) event.stopPropagation();
}

/**
 * The rendered text cells of every open notebook, apart from those whose first block is `known`.
 * @param {WeakSet<Element>} known
 */
export function* newTextCells(known) {
  for (const text of document.querySelectorAll(".jp-MarkdownCell .jp-RenderedMarkdown")) {
    const notebook = text.closest(".jp-Notebook");
    const place = Number(text.closest(".jp-Cell")?.getAttribute("data-windowed-list-index"));
    const first = text.firstElementChild;
    if (notebook && first && !known.has(first))
      yield { notebook, place, blocks: [...text.children] };
  }
}

/**
 * Follow a link of ours to another notebook, without leaving the notebook that holds `origin`.
 * Only a link that JupyterLab has rendered opens within it, so one to the same file is borrowed.
 * @param {Event} click
 * @param {HTMLAnchorElement} link
 * @param {Element} origin
 */
export function openLikeALink(click, link, origin) {
  const notebook = origin.closest(".jp-Notebook");
  if (!notebook) return;
  link.target = "_blank";
  const file = link.getAttribute("href");
  const rendered = notebook.querySelector(`.jp-RenderedMarkdown a[href*="${file}"]`);
  if (!(rendered instanceof HTMLElement)) return;
  click.preventDefault();
  rendered.click();
}
