// Draws a player's scenes. The notebook's widget and the static site share this.

/** @import { Player } from "./player.js" */
/** @import { Scene } from "./types" */
import { setAttributes, tag } from "./dom.js";
import { FigurePanel, TextPanel } from "./panel.js";
import { Pointing } from "./pointing.js";
import { addSaveButtons, svgOfPlots } from "./save.js";
import { showAdvice } from "./waiting.js";

const REST_MILLISECONDS = 50; // nothing is drawn ahead until the reader has paused this long
const TALL = 0.7; // of the window
const BRIEF = 0.14;

export class Stage {
  /** @type {(FigurePanel | TextPanel)[]} */
  #panels = [];
  /** @type {Scene | undefined} */
  #drawn;
  #arrangement = "";
  #setting = "";
  #drawing = false;
  #resting = 0;
  #closing = new AbortController();

  /**
   * @param {HTMLElement} root
   * @param {Player} player
   */
  constructor(root, player) {
    this.root = root;
    this.player = player;
    this.#setting = JSON.stringify(player.now.setting);
    root.classList.add("mmf-stage");
    this.row = tag("div", root, { className: "mmf-row", translate: false });
    const foot = tag("div", root, { className: "mmf-foot" });
    this.notice = tag("div", foot, { className: "mmf-notice", role: "status" });
    // A title may hold what the caption does not repeat, such as the game's total.
    this.titles = tag("div", foot, { className: "mmf-spoken", role: "status" });
    this.caption = tag("div", foot, { className: "mmf-caption", role: "status" });
    addSaveButtons(foot, () => this.svg());
    const { signal } = this.#closing;
    this.pointing = new Pointing(root, player, signal);

    player.addEventListener("change", () => this.#update(), { signal });
    player.addEventListener("change", () => this.#reportMove(), { signal });
    player.addEventListener("press", (event) => this.#pressed(event), { signal });
    const scheme = matchMedia("(prefers-color-scheme: dark)");
    scheme.addEventListener("change", () => this.#followTheme(), { signal });
    this.themes = new MutationObserver(() => requestAnimationFrame(() => this.#followTheme()));
    this.themes.observe(document.body, { attributes: true });
    // A notebook may attach the stage, and so give it colours, only later.
    this.sizes = new ResizeObserver(() => {
      root.classList.toggle("mmf-tall", this.row.offsetHeight > TALL * innerHeight);
      foot.classList.toggle("mmf-brief", this.caption.offsetHeight < BRIEF * innerHeight);
      this.#followTheme();
      root.dispatchEvent(new Event("mmf-placed"));
    });
    this.sizes.observe(this.row);
    this.sizes.observe(this.caption);
    this.#followTheme();
  }

  close() {
    this.#closing.abort();
    this.themes.disconnect();
    this.sizes.disconnect();
    this.pointing.plot.close();
    for (const panel of this.#figurePanels) panel.plot.close();
  }

  svg() {
    return svgOfPlots(this.#figurePanels.map((panel) => panel.plot));
  }

  get #figurePanels() {
    return this.#panels.filter((panel) => panel instanceof FigurePanel);
  }

  #followTheme() {
    const [red, green, blue] = getComputedStyle(this.root).color.match(/[\d.]+/g) ?? [0, 0, 0];
    const dark = Number(red) + Number(green) + Number(blue) > 384;
    const colours = dark ? this.player.view.dark : undefined;
    if (colours !== this.pointing.colours) this.#drawn = undefined;
    this.pointing.colours = colours;
    this.root.classList.toggle("mmf-dark", dark);
    this.#update();
  }

  /** One drawing at a time, and then the latest scene: those between are never drawn. */
  async #update() {
    if (this.#closing.signal.aborted) return;
    this.#showStatus();
    const { scene } = this.player;
    clearTimeout(this.#resting);
    if (!scene || this.#drawing) return;
    if (scene === this.#drawn) {
      this.#resting = setTimeout(() => this.#prepareNext(), REST_MILLISECONDS);
      return;
    }
    this.#drawn = scene;
    this.#drawing = true;
    try {
      await this.#draw(scene);
    } finally {
      this.#drawing = false;
    }
    this.root.dataset.drawn = String(Number(this.root.dataset.drawn ?? 0) + 1);
    this.#update();
  }

  /** Panel by panel, so that a move can come between. */
  async #prepareNext() {
    const { beside, scene } = this.player;
    const expected = beside.map(({ columns }) => columns.flat());
    for (const panels of expected) {
      for (const [i, panel] of this.#panels.entries()) {
        if (scene !== this.player.scene || this.#closing.signal.aborted) return;
        const figure = panels[i];
        if (!(panel instanceof FigurePanel && figure && "data" in figure)) continue;
        const wanted = expected.map((each) => each[i]);
        await panel.plot.prepare(figure, wanted, this.pointing.colours);
        await new Promise((resume) => setTimeout(resume));
      }
    }
  }

  #showStatus() {
    const { behind, notice, playing } = this.player;
    const text = notice || (behind ? "Updating…" : "");
    setAttributes(this.root, { "data-behind": String(behind) });
    this.notice.classList.toggle("mmf-urgent", Boolean(notice));
    showAdvice(this.notice, text);
    const explorer = this.root.closest(".mmf-explorer");
    for (const button of explorer?.querySelectorAll(".mmf-button") ?? []) {
      const label = button.textContent.trim();
      if (label === (playing ? "Play" : "Pause")) button.textContent = playing ? "Pause" : "Play";
      if (["Play", "Pause"].includes(label)) continue;
      // Not disabled outright, which would take the focus away.
      setAttributes(button, { "aria-disabled": String(!behind && !this.player.moveOf(label)) });
    }
  }

  /** @param {Scene} scene */
  async #draw(scene) {
    this.#arrange(scene);
    const drawings = scene.columns.flat().map((panel, i) => this.#panels[i].show(panel));
    const caption = scene.caption.join(" ");
    if (this.caption.innerHTML !== caption) this.caption.innerHTML = caption;
    const titles = this.#figurePanels.map(({ plot }) => plot.title.textContent);
    const spoken = titles.filter(Boolean).join(". ");
    if (this.titles.textContent !== spoken) this.titles.textContent = spoken;
    if (!this.pointing.element?.isConnected) this.pointing.leave();
    await Promise.all(drawings);
  }

  /**
   * Columns share a row for as long as their text stays legible, and then stack.
   * @param {Scene} scene
   */
  #arrange({ columns, wrap }) {
    const kinds = columns.map((column) => column.map((panel) => "html" in panel));
    if (JSON.stringify(kinds) !== this.#arrangement) this.#build(kinds);
    columns.forEach((column, i) => {
      const [panel] = column;
      const heights = column.map((each) => ("html" in each ? 0 : each.layout.height));
      const aspect = panel.width / heights.reduce((sum, height) => sum + height, 1);
      const narrowest = "html" in panel ? "max-content" : `${Math.ceil(panel.narrowest)}px`;
      const basis = wrap ? `max(${narrowest}, ${90 / wrap}%)` : narrowest;
      const style = `--share: ${panel.width}; --basis: ${basis}; --aspect: ${aspect}`;
      setAttributes(this.row.children[i], { style });
    });
  }

  /** @param {boolean[][]} kinds Whether each panel of each column is text. */
  #build(kinds) {
    const { player, pointing } = this;
    this.#arrangement = JSON.stringify(kinds);
    for (const panel of this.#figurePanels) panel.plot.close();
    this.row.replaceChildren();
    this.#panels = kinds.flatMap((column) => {
      const box = tag("div", this.row, { className: "mmf-column" });
      box.classList.toggle("mmf-words", column[0]);
      return column.map((isText) => {
        const frame = tag("div", box, { className: "mmf-panel" });
        return new (isText ? TextPanel : FigurePanel)(frame, player, pointing);
      });
    });
  }

  /** An exercise's form may follow the explorer. */
  #reportMove() {
    const detail = this.player.now.setting;
    if (JSON.stringify(detail) === this.#setting) return;
    this.#setting = JSON.stringify(detail);
    this.root.dispatchEvent(new CustomEvent("mmf-setting", { detail, bubbles: true }));
  }

  /** @param {Event} event */
  #pressed(event) {
    const button = /** @type {CustomEvent<string>} */ (event).detail;
    for (const panel of this.#figurePanels) panel.pressed(button);
    this.root.dispatchEvent(new CustomEvent("mmf-press", { detail: button, bubbles: true }));
  }
}
