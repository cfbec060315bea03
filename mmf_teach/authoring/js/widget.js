// An exercise in a notebook or a lecture, where the kernel runs the check.

/** @import { Context } from "../../stage/js/types" */
import { revivalOf } from "../../progress/js/host.js";
import { keepKeys } from "../../stage/js/keys.js";
import { advice } from "../../stage/js/waiting.js";
import { ExerciseForm } from "./form.js";
import { keepAnswer } from "./kept.js";

const REPORT_MILLISECONDS = 100; // by when an explorer has told the kernel of its last move
const REVIVING = "The kernel had stopped. Starting the lesson again, to check your answer…";

/** @param {Context} context */
export function render({ model, el, signal }) {
  let timer = 0;
  let isKept = false;
  /** @param {number} since */
  const showVerdict = (since) => {
    clearTimeout(timer);
    const { count, reply } = model.get("verdict");
    if (count === model.get("attempt").count) return form.show(reply);
    // The lesson's new form will find this answer waiting, and check it.
    const revival = model.isGone() ? revivalOf(el) : undefined;
    const isReviving = revival?.isHarmless && isKept;
    form.show([null, isReviving ? REVIVING : advice(model, since) || "Checking…"], true);
    if (isReviving) return revival.start();
    if (!signal.aborted) timer = setTimeout(showVerdict, 1000, since);
  };
  /** @param {number[]} numbers */
  const send = (numbers) => {
    model.set("attempt", { numbers, count: (model.get("attempt").count ?? 0) + 1 });
    if (!model.isGone()) model.save_changes();
    showVerdict(Date.now());
  };
  /** @param {number[]} numbers */
  const check = (numbers) => setTimeout(send, numbers.length ? 0 : REPORT_MILLISECONDS, numbers);

  const form = new ExerciseForm(el, model.get("form"), check, signal);
  if (model.get("attempt").numbers) form.fill(model.get("attempt").numbers); // after a reload
  showVerdict(Date.now());
  const onVerdict = () => showVerdict(Date.now());
  model.on("change:verdict", onVerdict);
  signal.addEventListener("abort", () => model.off("change:verdict", onVerdict));
  keepKeys(() => el, signal);
  keepAnswer(form, signal).then((outcome) => {
    isKept = outcome;
  });
}
