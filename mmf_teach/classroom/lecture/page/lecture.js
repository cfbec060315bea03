// Pages the cells of a lesson as slides, each shrunk if need be until it fits the wall.

// A clicker sends PageDown and PageUp, so those always page. Other keys yield to a control.
/** @type {Record<string, number>} */
const CLICKER = { PageDown: 1, PageUp: -1 };
/** @type {Record<string, number>} */
const KEYBOARD = { ArrowRight: 1, ArrowDown: 1, " ": 1, ArrowLeft: -1, ArrowUp: -1 };
const SMALLEST = 0.7; // of the usual size. What is still too tall scrolls.
const LARGE_ENOUGH = 0.9;
const SHRINK = 0.025;

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
const wall = byId("rendered_cells");
const counter = byId("counter");
const { previous, next, contents } = byId("foot").dataset;
/** @type {Element[][]} */
const slides = [];
for (const cell of wall.querySelectorAll(".cell")) {
  if (!slides.length || cell.matches("[data-kind=slide], [data-kind=subslide]")) slides.push([]);
  slides[slides.length - 1].push(cell);
}
let now = 0;
let size = 1;
let typed = ""; // the digits of a slide's number
let drawnBy = performance.now() + 60_000; // a prediction that failed must not stop the lecture

/** @param {number} index */
function show(index) {
  now = Math.max(0, Math.min(slides.length - 1, index));
  for (const cell of slides.flat()) cell.classList.toggle("now", slides[now].includes(cell));
  wall.scrollTop = 0;
  /** @type {HTMLElement | null} */ (document.activeElement)?.blur();
  type("");
  history.replaceState(null, "", `#${now + 1}`);
  refit();
}

function showAddress() {
  show(location.hash === "#last" ? slides.length : Number(location.hash.slice(1)) - 1 || 0);
}

/** @param {string} digits */
function type(digits) {
  typed = digits;
  counter.textContent = `${typed ? `Go to ${typed}` : now + 1} / ${slides.length}`;
}

/** Within a slide it only shrinks, so that a picture does not pulse as its caption changes. */
function fit() {
  const before = size;
  shrink();
  const isInUse = wall.contains(document.activeElement);
  if (size < before && size < LARGE_ENOUGH && !isInUse) trySideBySide();
}

/** Set a picture's words beside it, if both can then be larger than with the words under it. */
function trySideBySide() {
  const [picture, words] = slides[now];
  if (!words || !picture.querySelector(".mmf-explorer") || picture.matches("[data-asks]")) return;
  if (picture.querySelector(".mmf-exercise") || picture.matches(".at-left")) return;
  const stacked = size;
  picture.classList.add("at-left");
  size = 1;
  shrink();
  if (size > stacked) return;
  picture.classList.remove("at-left");
  size = stacked;
  shrink();
}

function shrink() {
  wall.style.setProperty("--size", String(size));
  while (wall.scrollHeight > wall.clientHeight && size - SHRINK > SMALLEST - 1e-6) {
    size -= SHRINK;
    wall.style.setProperty("--size", String(size));
  }
}

function refit() {
  for (const cell of slides.flat()) cell.classList.remove("at-left");
  size = 1;
  fit();
}

/**
 * A prediction first shows its answer, a proof or a run its steps, and a slide its fragments.
 * @param {number} by
 */
function turn(by) {
  const hidden = by > 0 ? wall.scrollHeight - wall.clientHeight - wall.scrollTop : wall.scrollTop;
  const waiting = by > 0 && wall.querySelector(".now .mmf-waiting .mmf-show");
  const button = waiting || stepButton(by > 0 ? "Next" : "Back");
  const fragment = by > 0 && wall.querySelector(".now[data-kind=fragment]:not(.revealed)");
  const undrawn = wall.querySelector(".now[data-asks]:not(:has(.mmf-question, .fault))");
  if (by > 0 && undrawn && performance.now() < drawnBy) return;
  if (hidden > wall.clientHeight / 25) wall.scrollTop += by * 0.8 * wall.clientHeight;
  else if (isInView(button)) /** @type {HTMLElement} */ (button).click();
  else if (fragment) fragment.classList.add("revealed");
  else leave(by);
}

/** @param {number} by */
function leave(by) {
  if (slides[now + by]) show(now + by);
  else location.href = (by > 0 ? next : previous && `${previous}#last`) || contents || "";
}

/** @param {Element | false | undefined} element */
function isInView(element) {
  return Boolean(element && getComputedStyle(element).visibility === "visible");
}

/** @param {string} label */
function stepButton(label) {
  const buttons = wall.querySelectorAll(".now .mmf-explorer:has(.mmf-code) .mmf-button");
  return [...buttons].find((each) => each.textContent === label && each.ariaDisabled === "false");
}

/**
 * What a key does when no control has the focus.
 * @param {string} key
 * @param {(by: number) => void} go
 * @returns {(() => void) | undefined}
 */
function actionOf(key, go) {
  if (/^\d$/.test(key)) return () => type((typed + key).slice(-3));
  if (typed && key === "Enter") return () => show(Number(typed) - 1);
  if (typed && ["Escape", "Backspace"].includes(key)) return () => type("");
  if (key in KEYBOARD) return () => go(KEYBOARD[key]);
  if (key.toLowerCase() === "c") return () => location.assign(contents ?? "");
  return { Home: () => show(0), End: () => show(slides.length) }[key];
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const target = /** @type {HTMLElement} */ (event.target);
  const isFolding = target.matches("summary") && [" ", "Enter"].includes(event.key);
  const isTyping = target.closest(".mmf-editor, input, select, textarea");
  const isOurs = typed || /^[\dc]$/i.test(event.key); // no slider or button needs these
  const isSteering = !isOurs && target.closest(".mmf-explorer, .mmf-question, .mmf-form");
  const go = event.shiftKey ? leave : turn;
  const own = isFolding || isTyping || isSteering ? undefined : actionOf(event.key, go);
  const action = event.key in CLICKER ? () => go(CLICKER[event.key]) : own;
  if (event.key === "Escape" && !target.closest(".mmf-editor")) target.blur();
  if (!action || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  event.stopPropagation();
  action();
}

// Figures arrive late, and answers and solutions open.
const sizes = new ResizeObserver(() => requestAnimationFrame(fit));
for (const cell of slides.flat()) sizes.observe(cell);
wall.addEventListener("toggle", refit, true);
addEventListener("load", () => {
  drawnBy = performance.now() + 15_000; // the lesson has run
});
addEventListener("resize", refit);
addEventListener("hashchange", showAddress);
addEventListener("keydown", onKey, true);
if (!slides.length) slides.push([]);
showAddress();
