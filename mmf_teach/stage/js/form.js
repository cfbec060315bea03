// A prediction in a notebook or a lecture. The kernel keeps its answer.

/** @import { Model } from "./types" */
import { returnToTop } from "./arrival.js";
import { keepKeys } from "./keys.js";
import { QuestionForm } from "./question.js";
import { isGone } from "./waiting.js";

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
  returnToTop(el, closing.signal);
  return () => {
    closing.abort();
    model.off(null, null, form);
  };
}
