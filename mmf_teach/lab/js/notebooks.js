// The few things that we ask of JupyterLab's signals, notebooks and kernels.

/** @import { Lab } from "./types" */

/**
 * @param {Lab} signal
 * @param {(details: Lab) => unknown} listener
 */
export function listen(signal, listener) {
  signal.connect((/** @type {Lab} */ _, /** @type {Lab} */ details) => listener(details));
}

/**
 * @param {Lab} panel
 * @returns {Lab[]}
 */
export function codeCells(panel) {
  return panel.content.widgets.filter((/** @type {Lab} */ cell) => cell.model.type === "code");
}

/**
 * @param {Lab} cell
 * @returns {string}
 */
export function sourceOf(cell) {
  return cell.model.sharedModel.getSource();
}

/**
 * A notebook's folder, and its lesson's name as progress/__init__.py gives it.
 * @param {string} path
 */
export function placeOf(path) {
  const parts = path.split("/");
  const name = parts.pop()?.replace(/(-new(-\d+)?)?\.ipynb$/, "") ?? "";
  return { folder: parts.join("/"), name };
}

/**
 * The code of every cell that a kernel has run.
 * @param {Lab} kernel
 * @returns {Promise<string[]>}
 */
export async function historyOf(kernel) {
  const range = { hist_access_type: "range", session: 0, start: 1, raw: true, output: false };
  const { content } = await kernel.requestHistory(range);
  if (content.status !== "ok") throw new Error("The kernel did not give its history.");
  return content.history.map((/** @type {string[]} */ [, , code]) => code.trim());
}
