// Run All leaves the reader at a notebook's last cell. A lesson should start at its first.

/**
 * A lesson's first prediction does this, if the closing text cell is the active one.
 * @param {Element} notebook
 * @param {Element} form
 */
export function returnToTop(notebook, form) {
  if (notebook.querySelector(".mmf-question") !== form) return;
  const cells = /** @type {HTMLElement[]} */ ([...notebook.querySelectorAll(".jp-Cell")]);
  if (!cells[cells.length - 1].matches(".jp-MarkdownCell.jp-mod-active")) return;
  cells[0].focus(); // which makes it the active cell
  notebook.querySelector(".jp-WindowedPanel-outer")?.scrollTo(0, 0);
}
