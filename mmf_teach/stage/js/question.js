// A prediction's form. While it is "mmf-waiting", question.css veils the cells below it.

/** @import { Question } from "./types" */
import { keeperOf } from "../../progress/js/host.js";
import { tabKeeper } from "./answers.js";
import { say, tag } from "./dom.js";
import { readNumber } from "./numbers.js";

const CLOSE_ENOUGH = 0.005;
const CLOSE_SHARE = 0.05; // or 0 would pass for 0.001

export class QuestionForm {
  #keeper = tabKeeper;

  /**
   * @param {HTMLElement} root
   * @param {Question} question
   * @param {AbortSignal} [signal]
   */
  constructor(root, question, signal) {
    this.root = root;
    this.question = question;
    root.classList.add("mmf-question", "mmf-waiting");
    const asked = tag("p", root);
    tag("b", asked, { textContent: "Predict: " });
    asked.append(question.text);

    this.row = tag("div", root, { className: "mmf-guesses" });
    if (question.kind === "choice") this.#addChoices();
    if (question.kind === "number") this.#addBox();
    if (question.kind === "click") this.#followPicture(signal);
    this.#addButton("Just show me", () => this.#giveUp()).className = "mmf-show";
    this.#addButton("Ask again", () => this.#askAgain()).className = "mmf-again";
    this.reply = tag("div", root, { className: "mmf-reply", role: "status" });

    const note = tag("p", root, { className: "mmf-veiled" });
    note.append("The lesson goes on when you have answered. ");
    const onclick = () => this.#unveil();
    tag("button", note, { textContent: "Show the entire lesson", onclick });
    this.#show(null);
    this.#resume(signal);
  }

  get #key() {
    return `prediction/${this.question.id}`;
  }

  /** @param {AbortSignal} [signal] */
  async #resume(signal) {
    this.#keeper = (await keeperOf(this.root, signal)) ?? tabKeeper;
    const showKept = () => this.#show(this.#keeper.recall(this.#key)?.answer ?? null);
    if (this.#keeper.recall(this.#key)) showKept();
    this.#keeper.onArrival(this.#key, showKept, signal);
  }

  /** @param {string | null} answer An option's id, or a number as typed. "" is no guess. */
  #show(answer) {
    this.root.classList.toggle("mmf-waiting", answer === null);
    this.root
      .closest("main > .mmf-prediction")
      ?.classList.toggle("mmf-unanswered", answer === null);
    for (const button of this.row.querySelectorAll("[aria-pressed]")) {
      button.ariaPressed = String(button.getAttribute("value") === answer);
    }
    if (this.box) this.box.value = answer ?? "";
    if (answer === null) return this.#say("");
    const { guesses, why } = this.question;
    const rights = guesses.filter(({ right }) => right).map(({ label }) => label);
    const truth = `The answer: ${rights.join(" or ")}.`;
    if (!answer) return this.#say("shown", [truth, why]);
    const guess = guesses.find(({ id }) => this.#means(answer, id));
    if (guess?.right) return this.#say("right", [`✓ Right: ${guess.label}.`, guess.reply, why]);
    const said = this.box ? answer : (guess?.label ?? answer);
    this.#say("wrong", [`✗ You said: ${said}.`, guess?.reply ?? ""], [truth, why]);
  }

  /**
   * @param {string} answer
   * @param {string} id
   */
  #means(answer, id) {
    if (this.question.kind !== "number") return answer === id;
    const error = Math.abs(readNumber(answer) - Number(id));
    return error < CLOSE_ENOUGH && error <= CLOSE_SHARE * Math.abs(Number(id));
  }

  /**
   * @param {string} verdict
   * @param {string[][]} paragraphs Each is a headline, and the sentences that follow it.
   */
  #say(verdict, ...paragraphs) {
    this.reply.dataset.verdict = verdict;
    this.reply.replaceChildren();
    for (const [headline, ...sentences] of paragraphs) {
      say(tag("p", this.reply), headline, sentences.filter(Boolean).join(" "));
    }
  }

  /** @param {string | null} answer */
  #give(answer) {
    this.#show(answer);
    if (answer === null) return this.#keeper.keep(this.#key, null);
    const said = answer ? (this.reply.querySelector("b")?.textContent ?? "") : "No guess.";
    const first = this.#keeper.recall(this.#key)?.first ?? said;
    this.#keeper.keep(this.#key, { answer, question: this.question.text, said, first });
  }

  /** A number that was typed and not yet entered still counts. */
  #giveUp() {
    const typed = this.root.matches(".mmf-waiting") ? (this.box?.value.trim() ?? "") : "";
    this.#give(Number.isFinite(readNumber(typed)) ? typed : "");
  }

  #askAgain() {
    this.#give(null);
    this.#takeFocus();
  }

  /** For when the button that had the focus is hidden. */
  #takeFocus() {
    const spot = this.root.closest(".mmf-prediction")?.querySelector('[data-invites="true"]');
    /** @type {HTMLElement} */ (spot ?? this.row.firstElementChild).focus();
  }

  /**
   * @param {string} textContent
   * @param {() => void} onclick
   */
  #addButton(textContent, onclick) {
    return tag("button", this.row, { textContent, onclick });
  }

  #addChoices() {
    for (const { id, label } of this.question.guesses) {
      const button = this.#addButton(label, () => this.#give(id));
      Object.assign(button, { value: id, ariaPressed: "false" });
    }
  }

  #addBox() {
    const box = tag("input", this.row, { ariaLabel: "Your number", placeholder: "a number" });
    const submit = () => {
      if (Number.isFinite(readNumber(box.value))) this.#give(box.value.trim());
      else this.#say("shown", ["Type a number,", "such as 7, 0.25 or 3/4."]);
    };
    box.addEventListener("keydown", ({ key }) => key === "Enter" && submit());
    this.#addButton("Answer", submit);
    this.box = box;
  }

  /** @param {AbortSignal} [signal] */
  #followPicture(signal) {
    /** @param {Event} event */
    const pressed = (event) => {
      const { target, detail } = /** @type {CustomEvent<string>} */ (event);
      const ours = this.root.closest(".mmf-prediction")?.contains(/** @type {Node} */ (target));
      if (ours) this.#give(detail);
    };
    document.addEventListener("mmf-press", pressed, { signal });

    // A rule, since the picture may be drawn after a remembered answer is shown.
    this.root.id = `mmf-question-${Math.random().toString(36).slice(2)}`;
    const answered = `.mmf-prediction:has(#${this.root.id}:not(.mmf-waiting))`;
    const rights = this.question.guesses.filter(({ right }) => right);
    const spots = rights.map(({ id }) => `[data-spot="${CSS.escape(id)}"]`);
    const look = "stroke: #009e73; stroke-width: 5; stroke-dasharray: none;";
    tag("style", this.root, { textContent: `${answered} :is(${spots.join()}) { ${look} }` });
  }

  #unveil() {
    this.#takeFocus();
    this.root.closest("[data-mmf-lesson], main")?.setAttribute("data-mmf-unveiled", "");
  }
}
