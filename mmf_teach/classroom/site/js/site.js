// A lesson without a kernel: plain controls choose among the scenes that came with the page.

/** @import { Level } from "./types" */
import { ExerciseForm } from "../../../authoring/js/form.js";
import { verdictOf } from "../../../authoring/js/judge.js";
import { keepAnswer } from "../../../authoring/js/kept.js";
import { tag } from "../../../stage/js/dom.js";
import { keepMoves } from "../../../stage/js/kept.js";
import { Player } from "../../../stage/js/player.js";
import { QuestionForm } from "../../../stage/js/question.js";
import { Stage } from "../../../stage/js/stage.js";
import { addButtons, Chooser } from "./controls.js";
import { Dominoes } from "./dominoes.js";
import { Game, games } from "./game.js";
import { explorerKey, keeper } from "./memory.js";

/** @param {Element} root */
function dataIn(root) {
  return JSON.parse(root.querySelector("script")?.textContent ?? "");
}

/** @param {Element} root */
async function explore(root) {
  const { view, setting, pack, progress_key = "explorer/still" } = dataIn(root);
  const key = explorerKey(progress_key);
  const player = new Player(view, setting);
  player.canAsk = false;
  await player.store.add(Uint8Array.from(atob(pack), (letter) => letter.charCodeAt(0)));
  const row = tag("div", root, { className: "mmf-controls" });
  for (const item of player.view.row) {
    if (typeof item === "string") addControl(row, item, player);
    else
      addButtons(
        row,
        item.map((label) => [label, () => player.press(label)]),
      );
  }
  const { labels, hand } = keeper.recall(key) ?? setting;
  const kept = { labels: { ...labels }, hand: { ...view.hand, ...hand } };
  player.go(player.store.find(kept).scene ? kept : setting);
  keepMoves(new Stage(tag("div", root), player), keeper, key);
  // Without a kernel, only the scenes that came with the page can be shown.
  for (const [owner, hand] of player.hands) {
    const labels = { [view.controls[0]?.name]: /** @type {string} */ (owner) };
    if (!player.store.find({ labels, hand }).scene) player.hands.delete(owner);
  }
}

/**
 * @param {Element} row
 * @param {string} name
 * @param {Player} player
 */
function addControl(row, name, player) {
  const [{ label, kind, classes }] = player.view.controls.filter((each) => each.name === name);
  const looksLike = kind === "menu" ? "menu" : "slider";
  const chooser = new Chooser(row, label, looksLike, (chosen) => player.make({ [name]: chosen }));
  chooser.box.classList.add(...classes);
  player.addEventListener("change", () => {
    const { labels } = player.now.options[name];
    chooser.show(labels, labels.indexOf(String(player.now.setting.labels[name])));
  });
}

/** @param {HTMLElement} root */
function addExercise(root) {
  const data = dataIn(root);
  const form = new ExerciseForm(root, data, (numbers) => form.show(verdictOf(data.judge, numbers)));
  if (!data.question) keepAnswer(form); // the practice problems here all have one id
  // Each flow of the answer can be copied from a game on the same network.
  const isOurs = (/** @type {Level} */ { plan }) =>
    JSON.stringify(plan.arcs) === JSON.stringify(data.plan?.arcs);
  const played = games.filter(({ levels }) => levels.some(isOurs)).slice(-form.flows.length);
  for (const [i, { histories, levels }] of played.entries()) {
    const copy = () => form.flows[i].moveTo(histories[levels.findIndex(isOurs)].slice(-1)[0]);
    form.flows[i]?.addButton("Copy from game", copy);
  }
}

for (const root of document.querySelectorAll(".mmf-question")) {
  new QuestionForm(/** @type {HTMLElement} */ (root), dataIn(root));
}
for (const [kind, Toy] of Object.entries({ game: Game, dominoes: Dominoes })) {
  for (const root of document.querySelectorAll(`[data-toy=${kind}]`)) {
    new Toy(/** @type {HTMLElement} */ (root), dataIn(root), explorerKey(`explorer/${kind}`));
  }
}
for (const root of document.querySelectorAll("[data-toy=exercise]")) {
  addExercise(/** @type {HTMLElement} */ (root));
}
await Promise.all([...document.querySelectorAll(".mmf-explorer")].map(explore));
