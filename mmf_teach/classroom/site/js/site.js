// A lesson without a kernel: plain controls choose among the scenes that came with the page.

/** @import { Control, Plotly } from "../../../stage/js/types" */
import { tag } from "../../../stage/js/dom.js";
import { Player } from "../../../stage/js/player.js";
import { QuestionForm } from "../../../stage/js/question.js";
import { Stage } from "../../../stage/js/stage.js";
import { Dominoes } from "./dominoes.js";
import { Exercise } from "./exercise.js";
import { Game } from "./game.js";

/** @param {Element} root */
function dataIn(root) {
  return JSON.parse(root.querySelector("script")?.textContent ?? "");
}

/** @param {Element} root */
async function explore(root) {
  const { view, setting, pack } = dataIn(root);
  const player = new Player(view, setting);
  player.canAsk = false;
  await player.store.add(Uint8Array.from(atob(pack), (letter) => letter.charCodeAt(0)));
  const bar = tag("div", root, { className: "mmf-controls" });
  for (const control of player.view.controls) {
    addInput(control, bar, player);
    if (control.kind === "steps") addButtons(["Back", "Next", "Play"], bar, player);
  }
  addButtons(view.buttons, bar, player);
  player.go();
  new Stage(tag("div", root), /** @type {Plotly} */ (Reflect.get(window, "Plotly")), player);
}

/**
 * @param {Control} control
 * @param {Element} bar
 * @param {Player} player
 */
function addInput({ name, label, kind }, bar, player) {
  const box = tag("label", bar, { className: `mmf-control-${name} ${kind}`, textContent: label });
  const menu = document.createElement("select");
  const range = document.createElement("input");
  range.type = "range";
  /** @type {HTMLElement & {value: string}} */
  const field = box.appendChild(kind === "menu" ? menu : range);
  const readout = tag("span", box, { className: "readout", hidden: kind === "menu" });
  field.ariaLabel = label;
  /** @type {string[]} */
  let labels = [];
  field.addEventListener("input", () => player.make({ [name]: labels[Number(field.value)] }));
  player.addEventListener("change", () => {
    const offered = player.now.offers[name].labels;
    const chosen = String(player.now.setting.labels[name]);
    if (kind !== "menu") {
      range.max = String(offered.length - 1);
      range.ariaValueText = chosen;
    } else if (offered.join("\n") !== labels.join("\n")) {
      field.replaceChildren(...offered.map((each, i) => new Option(each, String(i))));
    }
    labels = offered;
    field.value = String(labels.indexOf(chosen));
    readout.textContent = chosen;
  });
}

/**
 * @param {string[]} labels
 * @param {Element} bar
 * @param {Player} player
 */
function addButtons(labels, bar, player) {
  const row = tag("span", bar, { className: "buttons" });
  for (const textContent of labels) {
    const onclick = () => player.press(textContent);
    tag("button", row, { className: "mmf-button", textContent, onclick });
  }
}

for (const root of document.querySelectorAll(".mmf-question")) {
  new QuestionForm(/** @type {HTMLElement} */ (root), dataIn(root));
}
for (const [kind, Toy] of Object.entries({ game: Game, dominoes: Dominoes, exercise: Exercise })) {
  for (const root of document.querySelectorAll(`[data-toy=${kind}]`)) {
    new Toy(/** @type {HTMLElement} */ (root), dataIn(root));
  }
}
await Promise.all([...document.querySelectorAll(".mmf-explorer")].map(explore));
