// The jam game, with the rules of explorers/jam_game.py.

import { drawNetwork } from "../../../authoring/js/drawing.js";
import {
  nameOf,
  netOutflow,
  openRoute,
  roomOf,
  roomOn,
  tidy,
} from "../../../authoring/js/flows.js";
/** @import { Plan, Walk } from "../../../authoring/js/types" */
/** @import { GameData } from "./types" */
import { say, shape, tag } from "../../../stage/js/dom.js";
import { keepPictureOf } from "../../../stage/js/kept.js";
import { addButtons, Chooser } from "./controls.js";
import { keeper } from "./memory.js";

/** @type {Game[]} An exercise may take its answer from one of them. */
export const games = [];

export class Game {
  /** @type {Walk} The chosen route, or as much of one as has been traced. */
  trail = [];
  /** @type {Walk[]} Those in the menu. */
  routes = [];
  revealed = false;

  /**
   * @param {HTMLElement} root
   * @param {GameData} data
   * @param {string} key In the student's progress.
   */
  constructor(root, { levels, start }, key) {
    this.key = key;
    this.root = root;
    this.levels = levels;
    // For each network: the flow before the first move, and after each.
    const kept = keeper.recall(key);
    this.histories = levels.map(({ plan }, i) => historyOn(plan, kept?.histories?.[i]));
    const top = tag("div", root, { className: "mmf-controls" });
    const names = levels.map(({ plan }, i) => plan.name || `Network ${i + 1}`);
    this.networks = new Chooser(top, "Network", "menu", () => this.#goOn());
    this.networks.show(names, levels[kept?.network]?.plan ? Number(kept?.network) : start);
    this.paths = new Chooser(top, "Path", "menu", () =>
      this.#choose(this.routes[this.paths.index]),
    );
    this.title = tag("p", root, { className: "title", role: "status" });
    this.svg = shape("svg", root, { role: "img" });
    this.svg.addEventListener("click", ({ target }) => this.#tap(/** @type {Element} */ (target)));

    const bar = tag("div", root, { className: "mmf-controls" });
    this.amount = new Chooser(bar, "Amount", "slider");
    this.buttons = addButtons(bar, [
      ["Send", () => this.#send()],
      ["Undo", () => this.#goOn(this.history.length - 1)],
      ["Restart", () => this.#goOn(1)],
      ["Worst jam", () => this.#reveal()],
    ]);
    this.caption = tag("p", root, { className: "caption", role: "status" });
    games.push(this);
    this.#goOn();
    for (const type of ["click", "change"]) root.addEventListener(type, () => this.#keep());
  }

  #keep() {
    keeper.keep(this.key, { histories: this.histories, network: this.networks.index });
    if (this.history.length > 1 && !this.revealed)
      keepPictureOf(keeper, this.key, "", `${this.title.textContent}. ${this.svg.ariaLabel}`);
  }

  get level() {
    return this.levels[this.networks.index];
  }

  get history() {
    return this.histories[this.networks.index];
  }

  get x() {
    return this.history[this.history.length - 1];
  }

  get #isComplete() {
    const { arcs, source, sink } = this.level.plan;
    const [first, last] = [this.trail[0], this.trail[this.trail.length - 1]];
    return first !== undefined && [source, sink, arcs[first].tail].includes(arcs[last].head);
  }

  get #room() {
    return this.#isComplete ? roomOn(this.level.plan, this.x, this.trail) : 0;
  }

  /** @param {number} stop The slider counts whole units, and its last stop is all that the path can take. */
  #amountAt(stop) {
    return Math.min(stop + 1, this.#room);
  }

  /** Keep so many of the flows so far, and offer the first unsaturated path. */
  #goOn(kept = this.history.length) {
    this.history.length = kept;
    const { plan, routes } = this.level;
    const open = routes.filter((route) => roomOn(plan, this.x, route));
    this.#choose(open[0] ?? openRoute(plan, this.x) ?? [], open);
  }

  /** @param {Walk} trail */
  #choose(trail, routes = this.routes) {
    const { plan } = this.level;
    const isListed = (/** @type {Walk} */ walk) => String(walk) === String(trail);
    this.trail = trail;
    this.revealed = false;
    this.routes = routes;
    const names = routes.map((route) => nameOf(plan, route));
    this.paths.show(names, routes.findIndex(isListed));
    const length = Math.ceil(this.#room) || 1;
    this.amount.show({ length, at: (stop) => String(this.#amountAt(stop)) }, length - 1);
    this.#draw();
  }

  #send() {
    const amount = this.#amountAt(this.amount.index);
    this.history.push(this.x.map((flow, i) => tidy(flow + (this.trail.includes(i) ? amount : 0))));
    this.#goOn();
  }

  #reveal() {
    this.revealed = !this.revealed;
    this.#draw();
  }

  /**
   * A tap goes on from an unfinished path, and otherwise starts a new one.
   * @param {Element} target
   */
  #tap(target) {
    const { node, arc } = /** @type {SVGElement | null} */ (target.closest("g"))?.dataset ?? {};
    const { plan } = this.level;
    if ((node ?? arc) === undefined || !openRoute(plan, this.x)) return;
    const trail = this.#isComplete ? [] : this.trail;
    const visited = [plan.source, ...trail.map((each) => plan.arcs[each].head)];
    if (visited.includes(Number(node))) {
      this.#choose(trail.slice(0, visited.indexOf(Number(node))));
      return;
    }
    const ways = plan.arcs.flatMap(({ tail, head }, i) => {
      const kept = visited.indexOf(tail);
      const isMeant = arc === undefined ? head === Number(node) : i === Number(arc);
      const goesOn = kept >= 0 && !visited.slice(1, kept + 1).includes(head);
      return isMeant && goesOn && roomOf(plan, this.x, i) ? [[...trail.slice(0, kept), i]] : [];
    });
    const [longest] = ways.sort((one, other) => other.length - one.length);
    if (longest) this.#choose(longest);
    else say(this.caption, "No unsaturated arc leads there from your path.", "Tap a ringed node.");
  }

  #draw() {
    const { plan, jam, most } = this.level;
    const value = netOutflow(plan, this.x);
    const isJammed = !openRoute(plan, this.x);
    const moved = this.history.length > 1;
    const usable = { Send: this.#room > 0 && !this.revealed, Undo: moved, Restart: moved };
    for (const [name, can] of Object.entries(usable)) this.buttons[name].ariaDisabled = `${!can}`;
    this.buttons["Worst jam"].ariaPressed = String(this.revealed);
    drawNetwork(this.svg, plan, this.revealed ? jam.x : this.x, this.revealed ? [] : this.trail);

    if (this.revealed) {
      const name = jam.optimal ? "The worst jam" : "The smallest jam found";
      this.title.textContent = `${name}: ${jam.value}`;
      say(this.caption, `${name} has value ${jam.value}.`, jam.explanation);
    } else if (isJammed) {
      this.title.textContent = `Your jam: ${value}`;
      const rerouted = `With rerouting, the network could carry ${most}.`;
      const lowest = jam.optimal ? "No jam is smaller." : "The solver found no smaller jam.";
      const verdict = value > tidy(jam.value) ? "A smaller jam exists." : lowest;
      say(this.caption, `Jammed. ${verdict}`, value < most ? rerouted : "It is a maximum flow.");
    } else {
      this.title.textContent = `Sent so far: ${value}`;
      this.#invite();
    }
  }

  #invite() {
    const { plan } = this.level;
    const name = nameOf(plan, this.trail);
    const trail = this.#isComplete ? [] : this.trail;
    const visited = [plan.source, ...trail.map((each) => plan.arcs[each].head)];
    const onward = plan.arcs.filter(({ tail, head }, i) => {
      return tail === visited.at(-1) && !visited.includes(head) && roomOf(plan, this.x, i);
    });
    for (const { head } of onward) {
      this.svg.querySelector(`[data-node="${head}"]`)?.classList.add("invites");
    }
    if (this.#isComplete) {
      say(this.caption, `${name} can take ${this.#room} more.`, "Press Send, or tap another path.");
    } else if (onward.length) say(this.caption, `${name}→…`, "Tap a ringed node to go on.");
    else say(this.caption, `There is no way on from ${name}.`, "Tap an earlier node.");
  }
}

/**
 * The flows that were kept, if they fit the network, and otherwise only the zero flow.
 * @param {Plan} plan
 * @param {unknown} kept
 * @returns {number[][]}
 */
function historyOn({ arcs }, kept) {
  /** @param {unknown} x */
  const fits = (x) =>
    Array.isArray(x) &&
    x.length === arcs.length &&
    arcs.every((arc, i) => x[i] >= 0 && x[i] <= arc.capacity);
  return Array.isArray(kept) && kept.length && kept.every(fits) ? kept : [arcs.map(() => 0)];
}
