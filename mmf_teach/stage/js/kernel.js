// Talking to the kernel: the setting, the scene that is wanted now, and those that may be next.

/** @import { Player } from "./player.js" */
/** @import { Setting, WidgetModel } from "./types" */
import { withinReach } from "./ahead.js";
import { advice, PATIENT_MILLISECONDS } from "./waiting.js";

const MOST_SETTINGS_A_REQUEST = 40;
const MOST_SCENES_AHEAD = 5000;
const QUIET_MILLISECONDS = 60; // after a move, drawing comes first
const LOST_MILLISECONDS = 15_000;

export class Kernel {
  /** @type {Set<Element>} Nothing is fetched ahead for an explorer that nobody can see. */
  #visibleViews = new Set();
  /**
   * At most one request of each kind is under way. So the settings that the reader passes
   * meanwhile are never asked for.
   * @type {Map<"now" | "ahead", number>}
   */
  #askedAt = new Map();
  #behindSince = 0;
  /** The setting as the kernel last knew it, in JSON. */
  #reported;
  #timer = 0;

  /**
   * @param {WidgetModel} model
   * @param {Player} player
   */
  constructor(model, player) {
    this.model = model;
    this.player = player;
    this.#reported = JSON.stringify(model.get("setting"));
    model.on("msg:custom", (message, buffers) => this.#receive(buffers[0], message.reply));
    model.on("change:opening", () => this.#receive(model.get("opening")));
    model.on("change:setting", () => this.#follow());
    model.onConnection(() => this.#update());
    player.addEventListener("change", () => this.#update());
    player.addEventListener("expect", () => this.#update());
    const opening = model.get("opening");
    this.started = opening?.byteLength ? this.#receive(opening) : player.go();
  }

  /**
   * @param {Element} view
   * @param {boolean} visible
   */
  setVisible(view, visible) {
    if (visible) this.#visibleViews.add(view);
    else this.#visibleViews.delete(view);
    this.#update();
  }

  #update() {
    clearTimeout(this.#timer);
    this.#behindSince = this.player.behind ? this.#behindSince || Date.now() : 0;
    this.#explain();
    if (this.model.isGone()) return;
    if (this.player.behind) {
      this.#report();
      this.#ask("now", [this.player.now.setting]);
      this.#timer = setTimeout(() => this.#update(), PATIENT_MILLISECONDS / 4);
    } else {
      this.#timer = setTimeout(() => this.#lookAhead(), QUIET_MILLISECONDS);
    }
  }

  #explain() {
    const notice = advice(this.model, this.#behindSince);
    if (notice === this.player.notice) return;
    this.player.notice = notice;
    queueMicrotask(() => this.player.announce());
  }

  #report() {
    const text = JSON.stringify(this.player.now.setting);
    if (text === this.#reported) return;
    this.#reported = text;
    this.model.set("setting", JSON.parse(text));
    this.model.save_changes();
  }

  /** The setting was changed from Python, or in another window. */
  #follow() {
    const text = JSON.stringify(this.model.get("setting"));
    if (text === this.#reported) return;
    this.#reported = text;
    this.player.go(JSON.parse(text));
  }

  #lookAhead() {
    if (this.model.isGone()) return; // since the timer was set
    this.#report();
    const { store } = this.player;
    if (!this.#visibleViews.size || store.scenes.size > MOST_SCENES_AHEAD) return;
    /** @type {Map<string, Setting>} */
    const settings = new Map();
    for (const requested of withinReach(this.player)) {
      const { scene, setting } = store.find(requested);
      if (!scene) settings.set(JSON.stringify(setting), setting);
      if (settings.size === MOST_SETTINGS_A_REQUEST) break;
    }
    if (settings.size) this.#ask("ahead", [...settings.values()]);
  }

  /**
   * @param {"now" | "ahead"} request
   * @param {Setting[]} settings
   */
  #ask(request, settings) {
    if (Date.now() - (this.#askedAt.get(request) ?? 0) < LOST_MILLISECONDS) return;
    this.#askedAt.set(request, Date.now());
    this.model.send({ request, settings });
  }

  /**
   * @param {BlobPart} pack
   * @param {"now" | "ahead"} [request]
   */
  async #receive(pack, request) {
    await this.player.store.add(pack);
    if (request) this.#askedAt.delete(request);
    this.player.go();
  }
}
