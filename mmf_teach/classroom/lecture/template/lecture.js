(() => {
  const screen = document.getElementById("rendered_cells");
  const slides = [];
  for (const cell of screen.querySelectorAll(".cell")) {
    if (!slides.length || ["slide", "subslide"].includes(cell.dataset.kind)) slides.push([]);
    slides.at(-1).push(cell);
  }
  let now = 0;

  function show(index) {
    now = Math.max(0, Math.min(slides.length - 1, index));
    slides.forEach((cells, i) => cells.forEach((cell) => cell.classList.toggle("now", i === now)));
    screen.scrollTop = 0;
    document.activeElement.blur();
    document.getElementById("counter").textContent = `${now + 1} / ${slides.length}`;
    history.replaceState(null, "", `#${now + 1}`);
  }

  // A slide that is taller than the screen scrolls first.
  function turn(by) {
    const hidden = by > 0 ? screen.scrollHeight - screen.clientHeight - screen.scrollTop : screen.scrollTop;
    if (hidden > screen.clientHeight / 25) screen.scrollTop += by * 0.8 * screen.clientHeight;
    else if (slides[now + by]) show(now + by);
  }

  // A clicker sends PageDown and PageUp, so those always page. Other keys yield to a control.
  const CLICKER = { PageDown: 1, PageUp: -1 };
  const KEYBOARD = { ArrowRight: 1, ArrowDown: 1, " ": 1, ArrowLeft: -1, ArrowUp: -1 };
  addEventListener("keydown", (event) => {
    const busy = event.target.closest(".mmf-explorer, .mmf-editor, summary");
    const by = CLICKER[event.key] ?? (busy ? 0 : KEYBOARD[event.key]);
    if (event.key === "Escape" && !event.target.closest(".mmf-editor")) event.target.blur();
    if (!by || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    turn(by);
  }, true);
  show(Number(location.hash.slice(1)) - 1 || 0);
})();
