// An exercise's form: its network, a box for each number, and the reply.

/** @import { Setting } from "../../stage/js/types" */
/** @import { Form, Plan, Reply } from "./types" */
import { say, shape, tag } from "../../stage/js/dom.js";
import { readNumber } from "../../stage/js/numbers.js";
import { showAdvice } from "../../stage/js/waiting.js";
import { drawMarked, drawNetwork, shade } from "./drawing.js";
import { FlowInput } from "./sending.js";
import { addSolution } from "./solution.js";
import { readSide } from "./typed.js";

export class ExerciseForm {
  /** @type {HTMLInputElement[]} */
  boxes = [];
  /** @type {FlowInput[]} */
  flows = [];
  /** Why the cut that was typed is none. */
  #fault = "";
  /** @type {Reply} */
  verdict = [null, ""];
  /** @type {(waiting: boolean) => void} Called whenever the answer or its verdict has changed. */
  onshow = () => {};

  /**
   * @param {HTMLElement} root
   * @param {Form} form
   * @param {(numbers: number[]) => void} check It calls `show`, now or later.
   * @param {AbortSignal} [signal]
   */
  constructor(root, form, check, signal) {
    this.root = root;
    this.form = form;
    root.classList.add("mmf-toy", "mmf-form");
    root.classList.toggle("under-explorer", Boolean(form.opening));
    root.dataset.exercise = form.id;
    if (form.question) tag("p", root, { className: "question", textContent: form.question });
    const figure = tag("div", root, { className: "figure", hidden: !form.plan });
    tag("div", figure, { className: "name", textContent: form.plan?.name });
    this.sheet = tag("form", root, { hidden: !form.checks && !form.routes });
    if (form.routes) this.#addFlows(figure);
    else this.#addBoxes(figure);
    tag("button", this.sheet, { className: "check", textContent: "Check", hidden: !form.checks });
    if (form.solution && form.plan) addSolution(root, this.sheet, form.plan, form.solution);
    this.reply = tag("p", this.sheet, { className: "reply", role: "status" });
    this.sheet.oninput = () => this.show(); // a reply is about the answer that was checked
    this.sheet.onsubmit = (event) => {
      event.preventDefault();
      if (!form.checks) return;
      const ofFlows = this.flows.flatMap((flow) => flow.numbers);
      const numbers = form.routes ? ofFlows : this.boxes.map(numberIn);
      if (this.#fault) this.show([false, `this is not a cut: ${this.#fault}.`]);
      else if (form.input === "radio" && !numbers.includes(1)) this.show([null, "Choose one."]);
      else if (numbers.every(Number.isFinite)) check(numbers);
      else this.show([null, "Type a number in each box, such as 7, 0.25 or 3/4."]);
    };
    if (form.opening?.length) this.fill(form.opening.flat());
    for (const type of form.follows.length ? ["mmf-setting"] : ["mmf-setting", "pointerdown"]) {
      document.addEventListener(type, (event) => this.#follow(event), { signal, capture: true });
    }
  }

  /**
   * @param {Reply} [reply]
   * @param {boolean} waiting Whether the answer has yet to be judged.
   */
  show(reply = [null, ""], waiting = false) {
    const [right, message] = reply;
    this.verdict = reply;
    this.reply.dataset.verdict = right === null ? "none" : right ? "right" : "wrong";
    if (waiting) showAdvice(this.reply, message);
    else say(this.reply, right === null ? "" : right ? "✓ Right." : "✗ Not yet:", message);
    this.onshow(waiting);
  }

  /** @param {unknown[]} numbers */
  fill(numbers) {
    for (const [i, box] of this.boxes.entries()) {
      if (box.type === "text") box.value = String(numbers[i] ?? "");
      else box.checked = Boolean(numbers[i]);
      box.dispatchEvent(new Event("input", { bubbles: true }));
    }
    this.show();
  }

  /** @param {HTMLElement} figure */
  #addBoxes(figure) {
    const { labels, input: type, plan, marks } = this.form;
    const group = tag("fieldset", this.sheet, { hidden: !labels.length });
    tag("legend", group, { textContent: "Your answer" });
    this.boxes = labels.map((textContent) => {
      const ariaLabel = textContent || "Your number";
      const name = type === "radio" ? "choice" : ""; // those of one name exclude each other
      return tag("input", tag("label", group, { textContent }), { type, name, ariaLabel });
    });
    if (!plan) return;
    const svg = shape("svg", figure, { role: "img" });
    if (type === "checkbox") this.#addCut(group, svg, plan);
    else if (marks) drawMarked(svg, plan, marks);
    else drawNetwork(svg, plan);
  }

  /**
   * Each inner node has a box to tick. A click on the node ticks it too, and so does typing.
   * @param {HTMLElement} group
   * @param {SVGSVGElement} svg
   * @param {Plan} plan
   */
  #addCut(group, svg, plan) {
    const label = tag("label", group, {
      className: "typed",
      textContent: "Or type its nodes or arcs",
    });
    const typed = tag("input", label, { type: "text", autocapitalize: "off", spellcheck: false });
    const inner = [...plan.nodes.keys()].filter((i) => i !== plan.source && i !== plan.sink);
    group.oninput = ({ target }) => {
      const read = target === typed && typed.value.trim() ? readSide(plan, typed.value) : undefined;
      this.#fault = typeof read === "string" ? read : "";
      if (target === typed) {
        const named = Array.isArray(read) ? read : [];
        for (const [i, box] of this.boxes.entries()) box.checked = named.includes(inner[i]);
      } else typed.value = "";
      const side = [plan.source, ...inner.filter((_, i) => this.boxes[i].checked)];
      typed.placeholder = `{${side.map((i) => plan.nodes[i].name).join(", ")}}`;
      drawNetwork(svg, plan);
      shade(svg, plan, side);
      for (const i of inner) svg.querySelector(`[data-node="${i}"]`)?.classList.add("invites");
    };
    svg.onclick = ({ target }) => {
      const { node } = /** @type {SVGElement} */ (target).closest("g")?.dataset ?? {};
      this.boxes[inner.indexOf(Number(node))]?.click();
    };
    group.dispatchEvent(new Event("input"));
  }

  /** @param {HTMLElement} figure */
  #addFlows(figure) {
    const isPair = this.form.labels.length > (this.form.start?.length ?? 0);
    const names = isPair ? ["First flow", "Second flow"] : ["Your flow"];
    const tabs = tag("div", this.sheet, { className: "tabs", hidden: !isPair });
    this.flows = names.map((name) => new FlowInput(figure, this.sheet, this.form, name));
    this.boxes = this.flows.flatMap((flow) => flow.boxes);
    for (const [i, textContent] of names.entries()) {
      const onclick = () => {
        for (const [j, flow] of this.flows.entries()) flow.hidden = j !== i;
        for (const [j, tab] of [...tabs.children].entries()) tab.ariaPressed = String(j === i);
      };
      tag("button", tabs, { type: "button", textContent, onclick });
      if (i === names.length - 1) /** @type {HTMLElement} */ (tabs.firstElementChild).click();
    }
  }

  /** @param {Event} event A move in an explorer, which may be this exercise's own. */
  #follow(event) {
    const { target, detail } = /** @type {CustomEvent<Setting>} */ (event);
    if (!this.root.closest(".mmf-exercise")?.contains(/** @type {Node} */ (target))) return;
    if (this.root.contains(/** @type {Node} */ (target))) return;
    const state = { ...detail.labels, ...detail.hand };
    if (this.form.follows.length) this.fill(this.form.follows.flatMap((name) => state[name]));
    else if (!this.boxes.length) this.show();
  }
}

/** @param {HTMLInputElement} box */
function numberIn({ type, value, checked }) {
  return type === "text" ? readNumber(value) : Number(checked);
}
