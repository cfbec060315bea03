// The editor's page side. It sends edits, and shows the picture that the kernel sends back.

/** @import { Context } from "../../stage/js/types" */
/** @import { SketchPicture, Send } from "./types" */
import { keeperOf } from "../../progress/js/host.js";
import { download, tag } from "../../stage/js/dom.js";
import { keepPictureOf } from "../../stage/js/kept.js";
import { keepKeys } from "../../stage/js/keys.js";
import { addSaveButtons } from "../../stage/js/save.js";
import { advice, PATIENT_MILLISECONDS, showAdvice } from "../../stage/js/waiting.js";
import { Canvas, parsed } from "./canvas.js";
import { Files } from "./files.js";
import { Tables } from "./tables.js";

const TOOLS = {
  Draw: "Click to add a node. Drag from node to node for an arc. Click an arc for its capacity.",
  Move: "Drag a node, or reach it with Tab and use the arrow keys.",
  Source: "Click the node where flow starts.",
  Sink: "Click the node where flow ends.",
  Delete: "Click a node or an arc.",
};

/** @param {Context} context */
export function render(context) {
  const editor = new Editor(context);
  return () => clearTimeout(editor.timer);
}

class Editor {
  #name = Math.random().toString(36); // of this view, for several may show one editor
  #sent = 0;
  #behindSince = 0;
  timer = 0;

  /** @param {Context} context */
  constructor({ model, el, signal }) {
    const { max_bytes, colours, dark } = model.get("settings");
    this.model = model;
    this.el = el;
    el.classList.add("mmf-editor");
    el.tabIndex = -1; // or a click on the canvas leaves the keys to the notebook, where "dd" deletes
    for (const [name, light] of Object.entries(colours)) {
      el.style.setProperty(`--${name}`, `light-dark(${light}, ${dark[light]})`);
    }
    const bar = tag("div", el, { className: "bar" });
    this.hint = tag("div", el, { className: "hint" });
    const work = tag("div", el, { className: "work" });
    this.canvas = new Canvas(work, this.send, dark, (arc) => this.tables.editCapacity(arc));
    /** @type {Tables} */
    this.tables = new Tables(work, this.send);
    this.notice = tag("div", work, { className: "notice", role: "status" });
    this.error = tag("div", el, { className: "error", role: "alert" });
    this.note = tag("div", el, { className: "note", role: "status" });
    this.status = tag("div", el, { className: "status", role: "status" });
    this.files = new Files(el, this.send, max_bytes, (text) => this.error.replaceChildren(text));
    this.#addButtons(bar);

    el.addEventListener("keydown", (event) => this.#undoKey(event));
    keepKeys(() => el, signal, isEditingKey);
    model.on("change:picture", () => this.#draw());
    model.on("change:picture", () => this.#keep());
    model.onConnection(() => this.#explain());
    model.on("msg:custom", (file) => this.#save(file));
    this.#draw();
  }

  /** @type {Send} */
  send = (action, details, buffers) => {
    this.#sent += 1;
    this.#behindSince ||= Date.now();
    const message = { action, ...details, ticket: this.#ticket };
    if (!this.model.isGone()) this.model.send(message, undefined, buffers);
    this.#explain();
  };

  get #ticket() {
    return `${this.#name} ${this.#sent}`;
  }

  /** @param {HTMLElement} bar */
  #addButtons(bar) {
    const tools = Object.entries(TOOLS).map(([textContent, hint]) => {
      const onclick = () => {
        this.canvas.tool = textContent;
        this.hint.textContent = hint;
        for (const each of tools) each.ariaPressed = String(each.textContent === textContent);
      };
      return tag("button", bar, { textContent, onclick });
    });
    tools[0].click();
    tag("span", bar, { className: "gap" });
    for (const textContent of ["Undo", "Redo", "Clear", "Generate"]) {
      const onclick = () => {
        if (textContent === "Clear") tools[0].click(); // no other tool works on an empty canvas
        this.send(textContent.toLowerCase());
      };
      tag("button", bar, { textContent, onclick });
    }
    tag("span", this.files.bar, { className: "gap" });
    addSaveButtons(this.files.bar, () => {
      const { svg, size } = this.model.get("picture");
      const drawing = parsed(svg);
      drawing.setAttribute("height", size[1]);
      return new XMLSerializer().serializeToString(drawing);
    });
  }

  #draw() {
    /** @type {SketchPicture} */
    const picture = this.model.get("picture");
    if (picture.ticket === this.#ticket) this.#behindSince = 0;
    const focused = this.el.contains(document.activeElement);
    this.canvas.show(picture, !this.#behindSince);
    this.tables.show(picture, !this.#behindSince);
    if (focused && !this.el.contains(document.activeElement))
      this.el.focus({ preventScroll: true });
    this.status.replaceChildren();
    tag("b", this.status, { textContent: picture.headline });
    this.status.append(` ${picture.details.join(" ")}`);
    this.note.textContent = picture.note;
    this.error.textContent = picture.error ?? "";
    if (picture.error?.includes("option")) this.files.more.open = true;
    this.#explain();
  }

  /** Keep the drawing in the student's progress, if an edit in this view made it. */
  async #keep() {
    /** @type {SketchPicture} */
    const { kept, svg, headline, ticket } = this.model.get("picture");
    const keeper = kept && ticket?.startsWith(this.#name) && (await keeperOf(this.el));
    if (!keeper) return;
    const key = this.model.get("progress_key");
    keeper.keep(key, kept);
    keepPictureOf(keeper, key, new XMLSerializer().serializeToString(parsed(svg)), headline);
  }

  #explain() {
    clearTimeout(this.timer);
    const behind = Boolean(this.#behindSince);
    const text = advice(this.model, this.#behindSince) || (behind ? "Updating…" : "");
    showAdvice(this.notice, text);
    this.el.dataset.behind = String(behind);
    if (behind) this.timer = setTimeout(() => this.#explain(), PATIENT_MILLISECONDS / 4);
  }

  /** @param {KeyboardEvent} event */
  #undoKey(event) {
    const action = historyMove(event);
    const ownUndo = "[data-typing], details :is(input, textarea)";
    if (!action || /** @type {Element} */ (event.target).matches(ownUndo)) return;
    event.preventDefault();
    this.send(action);
  }

  /**
   * Every view of this editor hears the reply, and only the one that asked may save it.
   * @param {{name: string, text: string, ticket: string}} file
   */
  #save({ name, text, ticket }) {
    if (ticket.startsWith(this.#name)) download(name, new Blob([text]));
  }
}

/** @param {KeyboardEvent} event */
function isEditingKey(event) {
  const isTyping = event.key.length === 1 && !event.ctrlKey && !event.metaKey;
  return isTyping || Boolean(historyMove(event));
}

/** @param {KeyboardEvent} event */
function historyMove({ key, ctrlKey, metaKey, shiftKey }) {
  if (!ctrlKey && !metaKey) return undefined;
  return { z: shiftKey ? "redo" : "undo", y: "redo" }[key.toLowerCase()];
}
