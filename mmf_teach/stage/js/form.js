// A prediction in a notebook or a lecture.

/** @import { Context } from "./types" */
import { prepareLesson } from "./jupyterlab.js";
import { keepKeys } from "./keys.js";
import { QuestionForm } from "./question.js";

/** @param {Context} context */
export function render({ model, el, signal }) {
  new QuestionForm(el, model.get("question"), signal);
  keepKeys(() => el, signal);
  prepareLesson(el, signal);
}
