// A prediction in a notebook or a lecture.

/** @import { Model } from "./types" */
import { returnToTop } from "./arrival.js";
import { keepKeys } from "./keys.js";
import { QuestionForm } from "./question.js";
import { markUnasked } from "./unasked.js";

const POLL_MILLISECONDS = 50;

/** @param {{model: Model, el: HTMLElement}} context */
export function render({ model, el }) {
  const closing = new AbortController();
  new QuestionForm(el, model.get("question"), closing.signal);
  keepKeys(() => el, closing.signal);
  settleIn(el, closing.signal);
  return () => closing.abort();
}

/**
 * A notebook attaches an output only after it has been drawn.
 * @param {HTMLElement} form
 * @param {AbortSignal} signal
 */
async function settleIn(form, signal) {
  while (!form.isConnected && !signal.aborted) {
    await new Promise((resume) => setTimeout(resume, POLL_MILLISECONDS));
  }
  const notebook = form.closest(".jp-Notebook");
  if (!notebook) return;
  markUnasked(notebook);
  notebook.addEventListener("dblclick", keepFoldRendered, true);
  returnToTop(notebook, form);
}

/**
 * A double click on a hint would otherwise turn its cell into source text.
 * @param {Event} event
 */
function keepFoldRendered(event) {
  const inFold = /** @type {Element} */ (event.target).closest(".jp-MarkdownCell details");
  if (inFold) event.stopPropagation();
}
