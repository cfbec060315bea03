// Uploading, pasting and downloading a network.

/** @import { Send } from "./types" */
import { tag } from "../../stage/js/dom.js";

const READ_OPTIONS = ["source", "sink", "tail", "head", "capacity", "encoding", "decimal", "sheet"];
const LAYOUTS = ["", "arcs", "counted", "headed", "matrix"];
const SUFFIXES = { JSON: ".json", CSV: ".csv", DIMACS: ".max" };
const PIECE_BYTES = 2_000_000; // Jupyter's server drops a message over 10 MiB without a word

export class Files {
  #lastName = "";
  /** @type {Set<EventTarget | null>} The options that were set since the last reading. */
  #fresh = new Set();

  /**
   * @param {HTMLElement} parent
   * @param {Send} send
   * @param {number} mostBytes
   * @param {(text: string) => void} refuse
   */
  constructor(parent, send, mostBytes, refuse) {
    this.send = send;
    this.mostBytes = mostBytes;
    this.refuse = refuse;
    this.bar = tag("div", parent, { className: "bar" });
    this.more = tag("details", parent);
    tag("summary", this.more, { textContent: "Paste from a spreadsheet, and options for reading" });
    const placeholder = "from, to, capacity";
    const pasted = tag("textarea", this.more, { ariaLabel: "Pasted rows", placeholder, rows: 3 });
    const options = tag("div", this.more, { className: "bar" });
    /** @param {string} textContent */
    const labelled = (textContent) => tag("label", options, { textContent });
    const boxes = READ_OPTIONS.map((name) => tag("input", labelled(name), { name }));
    const layout = tag("select", labelled("layout "), { name: "layout" });
    layout.append(...LAYOUTS.map((text) => new Option(text)));
    const bothWays = tag("input", labelled("both_ways"), { name: "both_ways", type: "checkbox" });
    this.fields = [...boxes, layout, bothWays];
    options.oninput = (event) => this.#fresh.add(event.target);
    const readPasted = () => this.#read(new Blob([pasted.value]), { name: "Pasted", pasted: true });
    tag("button", options, { textContent: "Read", onclick: readPasted });

    const chooser = tag("input", this.bar, { type: "file", hidden: true });
    chooser.onchange = async () => {
      const file = chooser.files?.[0];
      pasted.value = "";
      if (file?.size === 0) refuse(`${file.name} is empty.`);
      else if (file) await this.#read(file, { name: file.name });
      chooser.value = "";
    };
    tag("button", this.bar, { textContent: "Upload", onclick: () => chooser.click() });
    for (const [format, suffix] of Object.entries(SUFFIXES)) {
      const onclick = () => send("download", { suffix });
      tag("button", this.bar, { textContent: `Download ${format}`, onclick });
    }
  }

  /**
   * With no content, the kernel reads the last again, under the options as they now stand.
   * @param {Blob} content
   * @param {{name: string, pasted?: boolean}} details
   */
  async #read(content, details) {
    if (content.size > this.mostBytes) {
      this.refuse(`That is larger than the limit of ${this.mostBytes / 1e6} MB.`);
      return;
    }
    const bytes = await content.arrayBuffer();
    for (let start = 0; start < content.size; start += PIECE_BYTES) {
      this.send("piece", { start }, [bytes.slice(start, start + PIECE_BYTES)]);
    }
    if (content.size && details.name !== this.#lastName) {
      // Options that were meant for another file would silently change this one.
      const stale = this.fields.filter((field) => !this.#fresh.has(field));
      for (const field of stale) Object.assign(field, { value: "", checked: false });
      this.#lastName = details.name;
    }
    this.#fresh.clear();
    const given = this.fields.map((field) => {
      const value = field.type === "checkbox" ? field.matches(":checked") : field.value.trim();
      return [field.name, value];
    });
    this.send("read", { ...details, options: Object.fromEntries(given), size: content.size });
  }
}
