// An output's still picture. JupyterLab gives an SVG no description, and hides an untrusted one.

/** @import { Jupyter, Lab } from "./types" */
import { tag } from "../../stage/js/dom.js";

const STILL = "application/vnd.mmf-teach.still+json"; // as stage/still.py marks it
const RANK = 5; // after a live widget, and before the standard types

/**
 * @param {Jupyter} jupyter
 * @param {Lab} panel
 */
export function addStillRenderer({ Widget }, panel) {
  class Still extends Widget {
    /** @param {{data: Record<string, unknown>}} model */
    async renderModel({ data }) {
      // In an <img>, an SVG can neither run a script nor fetch anything.
      const src = `data:image/svg+xml,${encodeURIComponent(String(data["image/svg+xml"]))}`;
      const [, ...words] = String(data["text/plain"]).split("\n");
      this.node.replaceChildren();
      tag("img", this.node, { src, alt: words.join(" "), className: "mmf-still" });
    }
  }
  const factory = { safe: true, mimeTypes: [STILL], createRenderer: () => new Still() };
  panel.content.rendermime.addFactory(factory, RANK);
}
