// How a widget finds the page's progress. Each widget has its own copy of every module, so the
// JupyterLab extension and the site offer it as a global.

/** @import { Host } from "./types" */

const POLL_MILLISECONDS = 50;
const page = /** @type {{mmfHost?: Host}} */ (/** @type {object} */ (globalThis));

/** @param {Host} host */
export function becomeHost(host) {
  page.mmfHost = host;
}

/**
 * A notebook attaches an output only after it has been drawn.
 * @param {Element} element
 * @param {AbortSignal} [signal]
 */
export async function attached(element, signal) {
  while (!element.isConnected && !signal?.aborted) {
    await new Promise((resume) => setTimeout(resume, POLL_MILLISECONDS));
  }
}

/**
 * Undefined where no progress is kept, as in a lecture.
 * @param {Element} element
 * @param {AbortSignal} [signal]
 */
export async function keeperOf(element, signal) {
  if (!page.mmfHost) return undefined;
  await attached(element, signal);
  return page.mmfHost.keeperOf(element);
}

/** @param {Element} element */
export function revivalOf(element) {
  return page.mmfHost?.revivalOf?.(element);
}
