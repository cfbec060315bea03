// The lines above a lesson. Each says one thing, and has its buttons.

/** @import { Choices, Jupyter, Lab } from "./types" */
import { tag } from "../../stage/js/dom.js";

export class Banner {
  /** @type {Map<string, {line: HTMLElement, content: string}>} */
  #lines = new Map();
  #closed = new Set();

  /**
   * @param {Jupyter} jupyter
   * @param {Lab} panel
   */
  constructor({ Widget }, panel) {
    const widget = new Widget();
    widget.addClass("mmf-banner");
    this.box = tag("div", widget.node, { role: "status" });
    panel.contentHeader.addWidget(widget);
    // JupyterLab places a panel's parts by their least heights.
    const sizes = new ResizeObserver(() => {
      widget.node.style.minHeight = `${Math.min(this.box.offsetHeight, innerHeight / 3)}px`;
      if (!panel.isDisposed) panel.contentHeader.fit();
    });
    sizes.observe(this.box);
  }

  /**
   * @param {string} topic Its earlier line is replaced.
   * @param {string} text "" removes the line.
   * @param {Choices} choices
   */
  say(topic, text, choices = {}) {
    const content = JSON.stringify([text, Object.keys(choices)]);
    if (this.#lines.get(topic)?.content === content) return;
    const line = this.#lines.get(topic)?.line ?? document.createElement("div");
    this.#lines.set(topic, { line, content });
    if (!text || this.#closed.has(topic)) return line.remove();
    if (!line.parentElement) this.box.append(line);
    line.className = "mmf-line";
    line.dataset.topic = topic;
    line.replaceChildren();
    tag("span", line, { textContent: text });
    for (const [textContent, onclick] of Object.entries(choices)) {
      tag("button", line, { textContent, onclick });
    }
  }

  /**
   * A button after which the topic does not come up again.
   * @param {string} topic
   * @returns {Choices}
   */
  closing(topic, label = "Hide") {
    const close = () => {
      this.#closed.add(topic);
      this.say(topic, "");
    };
    return { [label]: close };
  }
}
