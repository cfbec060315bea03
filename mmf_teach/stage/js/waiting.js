// What to tell a reader whose kernel does not answer.

/** @import { WidgetModel } from "./types" */

export const PATIENT_MILLISECONDS = 3000;
const RESTART =
  "choose Kernel ▸ Restart Kernel and Run All Cells. With no such menu, reload the page.";

/**
 * @param {WidgetModel} model
 * @param {number} behindSince A time, or 0 if the picture is up to date.
 */
export function advice(model, behindSince) {
  if (model.isGone())
    return `The kernel is gone, so nothing new can be computed. To go on, ${RESTART}`;
  if (!behindSince || Date.now() - behindSince < PATIENT_MILLISECONDS) return "";
  return `The kernel is busy, so this is not up to date. If a minute passes with no cell running, ${RESTART}`;
}
