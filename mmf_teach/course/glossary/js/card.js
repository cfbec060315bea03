// The card that explains a marked term. A page has one, which moves from term to term.

/** @import { Glossary } from "./types" */
import { tag } from "../../../stage/js/dom.js";
import { openLikeALink } from "../../../stage/js/jupyterlab.js";

const OPEN_MILLISECONDS = 200; // so that a pointer that only passes opens nothing
const CLOSE_MILLISECONDS = 300; // time to cross from the term to the card
const MARGIN = 8;
const MEANING_ID = "mmf-term-card-meaning";

/** @param {EventTarget | null} target */
function markAt(target) {
  const mark = target instanceof Element && target.closest(".mmf-term");
  return mark instanceof HTMLElement ? mark : undefined;
}

export class Card {
  /** @type {HTMLElement | undefined} The mark that is being explained. */
  #mark;
  /** @type {EventTarget | null} What the pointer last moved over. */
  #pointedAt = null;
  #timer = 0;
  #glossary;
  #box = tag("div", document.body, { className: "mmf-entry mmf-term-card", role: "dialog" });

  /** @param {Glossary} glossary */
  constructor(glossary) {
    this.#glossary = glossary;
    this.#box.hidden = true;
    // These capture, since a notebook or a lecture would otherwise take the event as its own.
    addEventListener("pointermove", (event) => this.#onPointer(event), true);
    addEventListener("pointerdown", ({ target }) => this.#holds(target) || this.#close(), true);
    addEventListener("click", ({ target }) => markAt(target) && this.#open(markAt(target)), true);
    addEventListener("focusin", ({ target }) => this.#onFocus(target), true);
    addEventListener("keydown", (event) => this.#onKey(event), true);
    addEventListener("scroll", () => this.place(), true);
    addEventListener("resize", () => this.place());
  }

  /** Under the term, or else above it, or else over it. It closes if the term has gone. */
  place() {
    if (!this.#mark) return;
    const { left, top, bottom, width } = this.#mark.getBoundingClientRect();
    const { clientWidth } = document.documentElement;
    if (!width || bottom < 0 || top > innerHeight) return this.#close();
    const box = this.#box;
    const [below, above] = [bottom + MARGIN, top - MARGIN - box.offsetHeight];
    const lowest = innerHeight - MARGIN - box.offsetHeight;
    box.style.top = `${below <= lowest ? below : above >= MARGIN ? above : lowest}px`;
    box.style.left = `${Math.max(MARGIN, Math.min(left, clientWidth - box.offsetWidth - MARGIN))}px`;
  }

  /** @param {HTMLElement | undefined} mark */
  #open(mark) {
    if (mark === this.#mark) return;
    this.#close();
    const term = this.#glossary.terms.find(({ id }) => id === mark?.dataset.term);
    if (!mark || !term) return;
    const box = this.#box;
    box.replaceChildren();
    box.ariaLabel = term.name;
    tag("p", box, { className: "mmf-name", textContent: term.name });
    box.insertAdjacentHTML("beforeend", term.html); // the glossary's own, and never a reader's text
    box.querySelector(".mmf-meaning")?.setAttribute("id", MEANING_ID);
    this.#addLink(mark, term.lesson);
    box.hidden = false;
    mark.ariaExpanded = "true";
    mark.setAttribute("aria-describedby", MEANING_ID);
    this.#mark = mark;
    this.place();
  }

  #close() {
    clearTimeout(this.#timer);
    const mark = this.#mark;
    if (!mark) return;
    if (this.#box.contains(document.activeElement)) mark.focus({ preventScroll: true });
    mark.ariaExpanded = "false";
    mark.removeAttribute("aria-describedby");
    this.#box.hidden = true;
    this.#mark = undefined;
  }

  /**
   * @param {HTMLElement} mark
   * @param {string} lesson
   */
  #addLink(mark, lesson) {
    const href = this.#glossary.lessons[lesson];
    const line = tag("p", this.#box, { className: "mmf-taught", textContent: "Taught in " });
    if (!href) return line.append(`lesson ${lesson}.`);
    if (location.pathname.endsWith(`/${href}`)) return line.append("this lesson.");
    const link = tag("a", line, { href, textContent: `lesson ${lesson}` });
    link.onclick = (event) => {
      openLikeALink(event, link, mark);
      this.#close();
    };
    line.append(".");
    tag("span", line, { className: "mmf-keys", textContent: " Enter goes to this link." });
  }

  /** @param {EventTarget | null} target */
  #holds(target) {
    return target instanceof Node && (this.#box.contains(target) || this.#mark?.contains(target));
  }

  /**
   * Only a pointer that moves counts: a new slide may put a term under one that is at rest.
   * A card that was opened by a click or a key stays when the pointer leaves.
   * @param {PointerEvent} event
   */
  #onPointer({ target, pointerType, buttons }) {
    if (pointerType === "touch" || buttons || target === this.#pointedAt) return;
    this.#pointedAt = target;
    clearTimeout(this.#timer);
    const mark = markAt(target);
    if (mark) this.#timer = setTimeout(() => this.#open(mark), OPEN_MILLISECONDS);
    else if (this.#mark && !this.#holds(target) && !this.#holds(document.activeElement)) {
      this.#timer = setTimeout(() => this.#close(), CLOSE_MILLISECONDS);
    }
  }

  /** @param {EventTarget | null} target */
  #onFocus(target) {
    if (!this.#holds(target)) this.#open(markAt(target));
  }

  /**
   * Enter goes into the card, so that Tab need not stop at its link after every term.
   * @param {KeyboardEvent} event
   */
  #onKey(event) {
    const { key, target, ctrlKey, metaKey, shiftKey } = event;
    const mark = markAt(target);
    if (mark && ["Enter", " "].includes(key) && !(ctrlKey || metaKey || shiftKey)) {
      this.#open(mark);
      this.#box.querySelector("a")?.focus();
    } else if (this.#mark && key === "Escape") {
      this.#close();
    } else {
      const isInCard = target instanceof Node && this.#box.contains(target);
      if (isInCard && key === "Enter") event.stopPropagation();
      // Closing returns the focus to the term, from which Tab then goes on.
      else if (key === "Tab" || key.startsWith("Page") || !this.#holds(target)) this.#close();
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  }
}
