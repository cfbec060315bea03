// A prediction in a notebook or a lecture. The kernel keeps its answer.

/** @import { Model } from "./types" */
import { returnToTop } from "./arrival.js";
import { keepKeys } from "./keys.js";
import { QuestionForm } from "./question.js";
import { markUnasked } from "./unasked.js";
import { isGone } from "./waiting.js";

const POLL_MILLISECONDS = 50;

/** @param {{model: Model, el: HTMLElement}} context */
export function render({ model, el }) {
  const closing = new AbortController();
  /** @param {string} answer */
  const report = (answer) => {
    model.set("answer", answer);
    if (!isGone(model)) model.save_changes();
  };
  const form = new QuestionForm(el, model.get("question"), report, closing.signal);
  const follow = () => form.show(model.get("answer"));
  model.on("change:answer", follow, form);
  follow();
  keepKeys(() => el, closing.signal);
  settleIn(el, closing.signal);
  return () => {
    closing.abort();
    model.off(null, null, form);
  };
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
  returnToTop(notebook, form);
}
