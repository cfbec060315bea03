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
    this.fields = READ_OPTIONS.map((name) => ({ name, input: tag("input", labelled(name)) }));
    this.layout = tag("select", labelled("layout "));
    for (const textContent of LAYOUTS) tag("option", this.layout, { textContent });
    this.bothWays = tag("input", labelled("both_ways"), { type: "checkbox" });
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
      this.#forgetOldOptions();
      this.#lastName = details.name;
    }
    this.#fresh.clear();
    const typed = this.fields.map(({ name, input }) => [name, input.value.trim()]);
    const options = {
      ...Object.fromEntries(typed),
      layout: this.layout.value,
      both_ways: this.bothWays.checked,
    };
    this.send("read", { ...details, options, size: content.size });
  }

  /** They were meant for another file, and would silently change this one. */
  #forgetOldOptions() {
    for (const field of [...this.fields.map(({ input }) => input), this.layout]) {
      if (!this.#fresh.has(field)) field.value = "";
    }
    if (!this.#fresh.has(this.bothWays)) this.bothWays.checked = false;
  }
}
