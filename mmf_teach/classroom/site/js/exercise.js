// An exercise's form: a box for each number, and a verdict.

/** @import { Form } from "./types" */
import { shape, tag } from "../../../stage/js/dom.js";
import { leeway, readNumber } from "../../../stage/js/numbers.js";
import { drawNetwork } from "./drawing.js";
import { games } from "./game.js";
import { judge } from "./judges.js";
import { say } from "./toys.js";

export class Exercise {
  /**
   * @param {HTMLElement} root
   * @param {Form} form
   */
  constructor(root, form) {
    this.form = form;
    const sheet = tag("form", root);
    const parts = form.kind === "flows" ? form.flows.length : 1;
    this.boxes = Array.from({ length: parts }, (_, i) => {
      const group = tag("fieldset", sheet);
      const legend = form.kind === "flows" ? `Flow${parts > 1 ? ` ${i + 1}` : ""}` : "Your answer";
      tag("legend", group, { textContent: legend });
      return this.#addBoxes(group);
    }).flat();
    tag("button", sheet, { textContent: "Check" });
    this.reply = tag("p", root, { className: "mmf-reply", role: "status" });
    sheet.onsubmit = (event) => {
      event.preventDefault();
      this.#check();
    };
  }

  /** @param {HTMLElement} group */
  #addBoxes(group) {
    const { form } = this;
    const type = form.kind === "table" ? form.input : "text";
    const name = type === "radio" ? "choice" : ""; // radio buttons of one name exclude each other
    const placeholder = form.kind === "flows" ? "0" : "";
    const boxes = form.fields.map((textContent) => {
      const label = tag("label", group, { textContent });
      const ariaLabel = textContent || "Your number";
      return tag("input", label, { type, name, placeholder, ariaLabel });
    });
    if (form.kind !== "flows") return boxes;

    const { plan } = form;
    const svg = shape("svg", group, { role: "img" });
    const draw = () =>
      drawNetwork(
        svg,
        plan,
        boxes.map(({ value }) => readNumber(value) || 0),
      );
    group.oninput = draw;
    draw();
    const played = games.filter(({ levels }) => levels.some((l) => l.plan.name === plan.name));
    for (const [i, game] of played.slice(-form.flows.length).entries()) {
      const textContent = `Copy from game${form.flows.length > 1 ? ` ${i + 1}` : ""}`;
      const onclick = () => {
        const history = game.histories[game.levels.findIndex((l) => l.plan.name === plan.name)];
        for (const [arc, box] of boxes.entries()) box.value = String(history.at(-1)?.[arc]);
        draw();
      };
      svg.before(tag("button", group, { type: "button", textContent, onclick }));
    }
    return boxes;
  }

  #check() {
    const texts = this.boxes.map((box) => {
      return box.type === "text" ? box.value || box.placeholder : String(Number(box.checked));
    });
    const numbers = texts.map(readNumber);
    if (!numbers.every(Number.isFinite)) {
      this.reply.dataset.verdict = "shown";
      say(this.reply, "Type a number in each box,", "such as 7, 0.25 or 3/4.");
      return;
    }
    const [right, message] = judge(this.form, numbers, numbers.map(leeway));
    this.reply.dataset.verdict = right === null ? "shown" : right ? "right" : "wrong";
    say(this.reply, right === null ? "Not judged." : right ? "✓ Right." : "✗ Not yet:", message);
  }
}
