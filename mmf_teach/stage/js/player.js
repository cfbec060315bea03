// One explorer's setting, and the moves that change it. It announces "change",
// "press" and, for each move that the reader makes, "move".

/** @import { Move, Scene, Setting, Spot, View } from "./types" */
import { Store } from "./store.js";

const PLAY_MILLISECONDS = 1500;
/** @type {Record<string, number | undefined>} */
const STEP_OF_BUTTON = { Back: -1, Next: 1 };

export class Player extends EventTarget {
  /** @type {Scene | undefined} The latest scene that could be shown. */
  scene;
  /** @type {Move[]} The moves of whatever the reader is pointing at. */
  likely = [];
  /** What the reader should know about the kernel, if anything. */
  notice = "";
  /** False on the site, where only the scenes that came with the page exist. */
  canAsk = true;
  playing = false;
  /** @type {Map<unknown, Move>} Each option of the first control keeps its own `hand`. */
  hands = new Map();
  /** @type {string[]} Presses that wait for the scene that says what they mean. */
  #presses = [];
  #timer = 0;
  /** @type {{name: string, by: number} | undefined} The control that moved last, and which way. */
  #lastMoved;
  /** The name of the control that Back, Next and Play move, if there is one. */
  #stepper;

  /**
   * @param {View} view
   * @param {Setting} setting
   */
  constructor(view, setting) {
    super();
    this.view = view;
    this.#stepper = view.controls.find(({ kind }) => kind === "steps")?.name ?? "";
    this.store = new Store(view.controls);
    this.now = this.store.find(setting);
  }

  get behind() {
    return !this.now.scene;
  }

  /** The scenes one step on and one step back, along the control that moved last. */
  get beside() {
    const firstSlider = this.view.controls.find(({ kind }) => kind !== "menu");
    const { name, by } = this.#lastMoved ?? { name: firstSlider?.name ?? "", by: 1 };
    const labels = this.now.options[name]?.labels ?? [];
    const here = labels.indexOf(String(this.now.setting.labels[name]));
    return [labels[here + by], labels[here - by]]
      .map((label) => label && this.store.find(this.after({ [name]: label })).scene)
      .flatMap((scene) => (scene ? [this.store.open(scene)] : []));
  }

  /**
   * Where a move leads. `View.after` in view.py must agree.
   * @param {Move} move
   * @returns {Setting}
   */
  after(move, from = this.now.setting) {
    /** @type {Setting["labels"]} */
    const labels = {};
    const byHand = { ...move };
    for (const { name, fleeting } of this.view.controls) {
      const kept = fleeting ? undefined : from.labels[name];
      labels[name] = /** @type {string | undefined} */ (move[name]) ?? kept;
      delete byHand[name];
    }
    const owner = this.#owner(labels);
    const elsewhere = owner !== this.#owner(from.labels);
    const hand = elsewhere ? (this.hands.get(owner) ?? this.view.hand) : from.hand;
    return { labels, hand: { ...hand, ...byHand } };
  }

  /** @param {Move} move */
  can(move) {
    return this.canAsk || Boolean(this.store.find(this.after(move)).scene);
  }

  /** @param {Move} move */
  make(move) {
    for (const [name, label] of Object.entries(move)) {
      const labels = this.now.options[name]?.labels ?? [];
      const by =
        labels.indexOf(String(label)) - labels.indexOf(String(this.now.setting.labels[name]));
      if (by) this.#lastMoved = { name, by: Math.sign(by) };
    }
    this.go(this.after(move));
    this.dispatchEvent(new Event("move"));
  }

  /** @param {unknown[]} kept The entries of `hands`, from an earlier visit. */
  resumeHands(kept) {
    for (const [owner, hand] of kept.filter(Array.isArray)) {
      if (!this.hands.has(owner)) this.hands.set(owner, { ...this.view.hand, ...hand });
    }
  }

  /** Without a setting: look again, since scenes have arrived. */
  go(setting = this.now.setting) {
    const before = this.now.scene;
    this.now = this.store.find(setting);
    this.hands.set(this.#owner(this.now.setting.labels), setting.hand);
    if (this.now.scene && this.now.scene !== before) {
      this.scene = this.store.open(this.now.scene);
      if (this.playing) this.#playOn();
    }
    this.announce();
    const waiting = this.behind ? undefined : this.#presses.shift();
    if (waiting) this.press(waiting);
  }

  announce() {
    this.dispatchEvent(new Event("change"));
  }

  /** @param {string} name A button's label, or a spot's key. */
  press(name) {
    const step = this.#stepper && STEP_OF_BUTTON[name];
    if (step) {
      this.playing = false;
      this.make(this.#stepMove(step) ?? {});
    } else if (this.#stepper && ["Play", "Pause"].includes(name)) {
      this.playing = !this.playing;
      const restart = this.playing && !this.#stepMove(1);
      if (this.playing) this.#playOn();
      this.make(restart ? { [this.#stepper]: this.now.options[this.#stepper]?.labels[0] } : {});
    } else if (this.behind) {
      this.#presses.push(name);
    } else {
      const move = this.moveOf(name);
      if (!move) return this.go();
      this.dispatchEvent(new CustomEvent("press", { detail: name }));
      this.make(move);
    }
  }

  /**
   * What a press would do now, if anything.
   * @param {string} name
   */
  moveOf(name) {
    const step = this.#stepper && STEP_OF_BUTTON[name];
    const spotMove = () => spotsOf(this.scene).find(({ key, move }) => move && key === name)?.move;
    const move = step ? this.#stepMove(step) : (this.scene?.buttons[name] ?? spotMove());
    return move && this.can(move) ? move : undefined;
  }

  /** @param {Move[]} moves */
  expect(moves) {
    this.likely = moves;
    this.dispatchEvent(new Event("expect"));
  }

  /** The next step is timed from the showing of this one, so playing cannot outrun the kernel. */
  #playOn() {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      if (!this.playing) return;
      this.playing = Boolean(this.#stepMove(2));
      this.make(this.#stepMove(1) ?? {});
    }, PLAY_MILLISECONDS);
  }

  /** @param {number} by */
  #stepMove(by) {
    const [step, total] = String(this.now.setting.labels[this.#stepper]).split("/").map(Number);
    const isInRange = step + by >= 1 && step + by <= total;
    return isInRange ? { [this.#stepper]: `${step + by}/${total}` } : undefined;
  }

  /** @param {Setting["labels"]} labels */
  #owner(labels) {
    return labels[this.view.controls[0]?.name];
  }
}

/**
 * @param {Scene | undefined} scene
 * @returns {Spot[]}
 */
export function spotsOf(scene) {
  const touches = scene?.columns.flat().flatMap((panel) => ("touch" in panel ? panel.touch : []));
  return touches?.filter((touch) => touch.kind === "spot") ?? [];
}
