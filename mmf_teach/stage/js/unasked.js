// A reader who runs one cell at a time must not see past a prediction that has yet to run.

const CALL = /^(mmf\.)?predict\(/;

/**
 * Mark the cells that ask one. question.css veils what follows such a cell while it is empty.
 * @param {Element} notebook
 */
export function markUnasked(notebook) {
  const mark = () => {
    for (const cell of notebook.querySelectorAll(".jp-CodeCell")) {
      const source = cell.querySelector(".cm-content")?.textContent ?? "";
      cell.toggleAttribute("data-mmf-asks", CALL.test(source));
    }
  };
  mark();
  if (notebook.hasAttribute("data-mmf-lesson")) return;
  notebook.setAttribute("data-mmf-lesson", "");
  // A cell may be drawn late, or be edited. This outlives the form, as the marks do.
  notebook.addEventListener("focusin", mark);
}
