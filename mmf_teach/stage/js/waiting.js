// What to tell a reader whose kernel does not answer.

/** @import { WidgetModel } from "./types" */
import { revivalOf } from "../../progress/js/host.js";
import { tag } from "./dom.js";

export const PATIENT_MILLISECONDS = 3000;
const RESTART =
  "choose Kernel ▸ Restart Kernel and Run All Cells. With no such menu, reload the page.";
const OFFLINE = "The server does not answer. Keep this page open: it goes on when the server does.";
const GONE =
  "The kernel is gone: this lesson's Python has stopped. A server stops it when it is left idle.";

/**
 * @param {WidgetModel} model
 * @param {number} behindSince A time, or 0 if the picture is up to date.
 */
export function advice(model, behindSince) {
  if (model.isGone()) return GONE;
  if (!behindSince || Date.now() - behindSince < PATIENT_MILLISECONDS) return "";
  if (model.isOffline()) return OFFLINE;
  return `The kernel is busy, so this is not up to date. If a minute passes with no cell running, ${RESTART}`;
}

/**
 * Show a text. If it says that the kernel is gone, add the way to bring the lesson back.
 * @param {HTMLElement} notice
 * @param {string} text
 */
export function showAdvice(notice, text) {
  if (notice.firstChild?.textContent === text || !(text || notice.firstChild)) return;
  notice.textContent = text;
  if (text !== GONE) return;
  const revival = revivalOf(notice);
  if (!revival) return notice.append(` To go on, ${RESTART}`);
  if (revival.keepsWork) notice.append(" Your work is kept.");
  const textContent = revival.isHarmless ? "Bring the lesson back" : "Run all cells again";
  const button = tag("button", notice, { type: "button", textContent, onclick: revival.start });
  button.style.cssText = "margin-left: 8px; font: inherit; pointer-events: auto; cursor: pointer";
}
