// Pages the cells of a lesson as slides.

// A clicker sends PageDown and PageUp, so those always page. Other keys yield to a control.
/** @type {Record<string, number>} */
const CLICKER = { PageDown: 1, PageUp: -1 };
/** @type {Record<string, number>} */
const KEYBOARD = { ArrowRight: 1, ArrowDown: 1, " ": 1, ArrowLeft: -1, ArrowUp: -1 };

const wall = /** @type {HTMLElement} */ (document.getElementById("rendered_cells"));
const counter = /** @type {HTMLElement} */ (document.getElementById("counter"));
/** @type {Element[][]} */
const slides = [];
for (const cell of wall.querySelectorAll(".cell")) {
  if (!slides.length || cell.matches("[data-kind=slide], [data-kind=subslide]")) slides.push([]);
  slides[slides.length - 1].push(cell);
}
let now = 0;
const drawnBy = performance.now() + 15_000; // a prediction that failed must not stop the lecture

/** @param {number} index */
function show(index) {
  now = Math.max(0, Math.min(slides.length - 1, index));
  for (const cell of slides.flat()) cell.classList.toggle("now", slides[now].includes(cell));
  wall.scrollTop = 0;
  /** @type {HTMLElement | null} */ (document.activeElement)?.blur();
  counter.textContent = `${now + 1} / ${slides.length}`;
  history.replaceState(null, "", `#${now + 1}`);
}

/**
 * A slide that is taller than the screen scrolls first. A prediction first shows its answer,
 * and a proof its steps.
 * @param {number} by
 */
function turn(by) {
  const hidden = by > 0 ? wall.scrollHeight - wall.clientHeight - wall.scrollTop : wall.scrollTop;
  const reveal = by > 0 && (wall.querySelector(".now .mmf-waiting .mmf-show") ?? nextStep());
  const undrawn = wall.querySelector(".now[data-asks]:not(:has(.mmf-question))");
  if (by > 0 && undrawn && performance.now() < drawnBy) return;
  if (hidden > wall.clientHeight / 25) wall.scrollTop += by * 0.8 * wall.clientHeight;
  else if (reveal instanceof HTMLElement) reveal.click();
  else if (slides[now + by]) show(now + by);
}

function nextStep() {
  const buttons = wall.querySelectorAll(".now .mmf-explorer:has(.mmf-outline) .mmf-button");
  return [...buttons].find((each) => each.textContent === "Next" && each.ariaDisabled === "false");
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const target = /** @type {HTMLElement} */ (event.target);
  const busy = target.closest(".mmf-explorer, .mmf-editor, .mmf-question, summary");
  const by = CLICKER[event.key] ?? (busy ? 0 : KEYBOARD[event.key]);
  if (event.key === "Escape" && !target.closest(".mmf-editor")) target.blur();
  if (!by || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  event.stopPropagation();
  turn(by);
}

addEventListener("keydown", onKey, true);
show(Number(location.hash.slice(1)) - 1 || 0);
