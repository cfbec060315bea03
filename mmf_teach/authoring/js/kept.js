// An exercise in the student's progress: what is in its form, and its last right answer.

/** @import { ExerciseForm } from "./form.js" */
import { keeperOf } from "../../progress/js/host.js";
import { tag } from "../../stage/js/dom.js";

const PICTURE_MILLISECONDS = 1000; // by when an explorer has kept the picture of its last move

/**
 * False where no progress is kept.
 * @param {ExerciseForm} view
 * @param {AbortSignal} [signal]
 */
export async function keepAnswer(view, signal) {
  const { id, checks, call, kind, seed } = view.form;
  const keeper = checks ? await keeperOf(view.root, signal) : undefined;
  if (!keeper || signal?.aborted) return false;
  const [key, solvedKey] = [`exercise/${id}`, `solved/${id}`];
  const problem = call ? { kind, seed } : {}; // all practice problems have one id
  const earlier = tag("p", view.sheet, { className: "earlier", hidden: true });
  const opening = typedIn(view);
  let isRestoring = false;
  let isCheckingAgain = false;

  const showEarlier = () => {
    const solved = view.verdict[0] ? undefined : keeper.recall(solvedKey);
    earlier.hidden = !solved;
    earlier.textContent = solved ? "✓ You solved this before, and that is kept." : "";
  };
  /** @param {object} answer */
  const keepSolved = (answer) => {
    keeper.keep(solvedKey, answer);
    const keepPicture = () =>
      keeper.keep(`picture/solved ${id}`, keeper.recall(`picture/exercise ${id}`) ?? null);
    setTimeout(keepPicture, PICTURE_MILLISECONDS);
  };
  /** @param {boolean} isArrival */
  const restore = (isArrival) => {
    const kept = keeper.recall(key);
    const fits =
      kept?.typed.length === view.boxes.length && kept.kind === kind && kept.seed === seed;
    isRestoring = true;
    if (fits || isArrival) view.fill(fits ? kept.typed : opening);
    if (fits && typeof kept.right === "boolean") view.show([kept.right, kept.message]);
    isRestoring = false;
    showEarlier();
    if (!fits || isArrival) return;
    // A lecturer may have changed their exercise since, and the course's own never change.
    isCheckingAgain = id.includes("/") && view.boxes.length > 0 && typeof kept.right === "boolean";
    if (isCheckingAgain || kept.waiting) view.sheet.requestSubmit();
  };
  view.onshow = (waiting) => {
    if (isRestoring || (isCheckingAgain && waiting)) return;
    const [right, message] = view.verdict;
    const answer = { said: saidIn(view), message: right === null ? "" : message };
    const typed = typedIn(view);
    const isUntouched = right === null && !waiting && String(typed) === String(opening);
    keeper.keep(key, isUntouched ? null : { ...problem, ...answer, typed, right, waiting });
    if (right && !call) keepSolved(answer);
    const wasRight = keeper.recall(solvedKey)?.said === answer.said;
    if (isCheckingAgain && right === false && wasRight) keeper.keep(solvedKey, null);
    isCheckingAgain = false;
    showEarlier();
  };
  restore(false);
  keeper.onArrival(key, () => restore(true), signal);
  keeper.onArrival(solvedKey, showEarlier, signal);
  return true;
}

/** @param {ExerciseForm} view */
function typedIn({ boxes }) {
  return boxes.map((box) => (box.type === "text" ? box.value : box.checked));
}

/**
 * The answer in words.
 * @param {ExerciseForm} view
 */
function saidIn({ boxes, form: { input, labels, plan } }) {
  const ticked = labels.filter((_, i) => boxes[i].checked);
  if (input === "radio") return ticked.join();
  if (input === "checkbox" && plan) {
    const inner = plan.nodes.filter((_, i) => i !== plan.source && i !== plan.sink);
    const side = [plan.nodes[plan.source], ...inner.filter((_, i) => boxes[i].checked)];
    return `{${side.map(({ name }) => name).join(", ")}}`;
  }
  const amounts = boxes.map(({ value, placeholder }) => value.trim() || placeholder);
  return amounts.map((amount, i) => (labels[i] ? `${labels[i]}: ${amount}` : amount)).join("; ");
}
