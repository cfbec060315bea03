// Ends the kernels of lessons that the student has left. Each takes up to 200 MB, and a lesson
// comes back from its progress when it is shown again.

/** @import { Lesson } from "./lesson.js" */
/** @import { Jupyter, Lab } from "./types" */
import { folderAt } from "./folder.js";
import { historyOf, placeOf } from "./notebooks.js";
import { isTheCourses } from "./plan.js";

const MOST_KERNELS = 3;
const MOST_TABS = 8;
/** @type {Map<string, "asked" | "kept">} The kernels that have run the student's own code. */
const withOwnWork = new Map();

/**
 * @param {Jupyter} jupyter
 * @param {Lesson} current Its banner asks before the student's own work is ended.
 * @param {Lesson[]} open
 */
export async function freeKernels(jupyter, current, open) {
  const { sessions } = jupyter.app.serviceManager;
  await sessions.refreshRunning();
  const lessonOf = (/** @type {Lab} */ { path }) => open.find((each) => each.path === path);
  const all = [...sessions.running()];
  const isAlone = (/** @type {Lab} */ { kernel }) =>
    kernel && all.filter((other) => other.kernel?.id === kernel.id).length === 1;
  const isLesson = (/** @type {Lab} */ { path }) =>
    jupyter.settings.lessonNames.includes(placeOf(path).name);
  const lastUsed = (/** @type {Lab} */ session) => {
    if (lessonOf(session)?.panel.isVisible) return Number.MAX_SAFE_INTEGER;
    return lessonOf(session)?.shownAt || Date.parse(session.kernel.last_activity);
  };
  const latestFirst = all
    .filter(isLesson)
    .filter(isAlone)
    .sort((a, b) => lastUsed(b) - lastUsed(a));
  const left = latestFirst.slice(MOST_KERNELS).filter((each) => !lessonOf(each)?.panel.isVisible);

  for (const { banner } of open) banner?.say("memory", "");
  // Side by side, since a busy kernel answers only when it has finished.
  const tries = left.map(async (session) => {
    await lessonOf(session)?.runner.kernel?.info; // so that none is ended while it connects
    const isFree = await holdsNoWork(jupyter, session);
    if (isFree && !lessonOf(session)?.panel.isVisible) await sessions.shutdown(session.id);
    const held = left.filter(({ kernel }) => withOwnWork.get(kernel.id) === "asked");
    if (!isFree && held.length) ask(current, held, sessions);
  });
  await Promise.allSettled(tries);
  closeOldTabs(open);
}

/**
 * When the page is loaded again, JupyterLab starts a kernel for every tab at once.
 * @param {Lesson[]} open
 */
function closeOldTabs(open) {
  const lessons = open.filter((each) => each.isOfTheCourse && !each.panel.isDisposed);
  for (const { panel, runner } of lessons.sort((a, b) => b.shownAt - a.shownAt).slice(MOST_TABS)) {
    if (!runner.kernel && !panel.isVisible && !panel.context.model.dirty) panel.close();
  }
}

/**
 * @param {Jupyter} jupyter
 * @param {Lab} session
 */
async function holdsNoWork(jupyter, { path, kernel: model }) {
  if (withOwnWork.has(model.id)) return false;
  const { folder: where, name } = placeOf(path);
  const folder = await folderAt(jupyter, where);
  await folder.save();
  const kernel = jupyter.app.serviceManager.kernels.connectTo({ model, handleComms: false });
  const history = await historyOf(kernel).finally(() => kernel.dispose());
  const isAllKept = !folder.fault && jupyter.settings.keepsProgress;
  if (isAllKept && history.every((code) => isTheCourses(folder.shipped[name] ?? {}, code)))
    return true;
  withOwnWork.set(model.id, "asked");
  return false;
}

/**
 * @param {Lesson} lesson
 * @param {Lab[]} held
 * @param {Lab} sessions
 */
function ask({ banner }, held, sessions) {
  const names = held.map(({ path }) => placeOf(path).name).join(", ");
  const question =
    `Your own code has run in ${names}, which still takes memory. May it be stopped? ` +
    "Your cells and answers stay, and the values of your variables are lost.";
  /** @param {(session: Lab) => unknown} act */
  const forEach = (act) => () => {
    banner?.say("memory", "");
    for (const session of held) act(session);
  };
  banner?.say("memory", question, {
    Stop: forEach(({ id }) => sessions.shutdown(id)),
    "Keep running": forEach(({ kernel }) => withOwnWork.set(kernel.id, "kept")),
  });
}
