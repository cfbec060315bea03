// Run All leaves the reader at a notebook's last cell. A lesson should start at its first.

const POLL_MILLISECONDS = 50;

/**
 * A lesson's first prediction does this, if the closing text cell is the active one.
 * @param {HTMLElement} form
 * @param {AbortSignal} signal
 */
export async function returnToTop(form, signal) {
  while (!form.isConnected && !signal.aborted) {
    await new Promise((resume) => setTimeout(resume, POLL_MILLISECONDS));
  }
  const notebook = form.closest(".jp-Notebook");
  if (notebook?.querySelector(".mmf-question") !== form) return;
  const cells = /** @type {HTMLElement[]} */ ([...notebook.querySelectorAll(".jp-Cell")]);
  if (!cells[cells.length - 1].matches(".jp-MarkdownCell.jp-mod-active")) return;
  cells[0].focus(); // which makes it the active cell
  notebook.querySelector(".jp-WindowedPanel-outer")?.scrollTo(0, 0);
}
