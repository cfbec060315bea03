// The same edits by keyboard: a row for each arc and for each node.
// Rows are kept and updated. A new one would lose the focus, half-typed text, or a click under way.

/** @import { SketchPicture, PictureArc, PictureNode, Send } from "./types" */
import { tag } from "../../stage/js/dom.js";

export class Tables {
  /** @type {Map<number, ArcRow>} */
  #arcs = new Map();
  /** @type {Map<number, NodeRow>} */
  #nodes = new Map();

  /**
   * @param {Element} parent
   * @param {Send} send
   */
  constructor(parent, send) {
    this.send = send;
    this.box = tag("div", parent, { className: "tables" });
    this.arcSection = this.#section("Arcs: from, to, capacity", "arc");
    this.nodeSection = this.#section("Nodes", "node");
  }

  /**
   * @param {SketchPicture} picture
   * @param {boolean} upToDate
   */
  show({ nodes, arcs, summary }, upToDate) {
    this.box.hidden = Boolean(summary);
    const { send } = this;
    const arcRows = keep(this.#arcs, arcs, this.arcSection, (id) => new ArcRow(id, send));
    const nodeRows = keep(this.#nodes, nodes, this.nodeSection, (id) => new NodeRow(id, send));
    for (const [i, row] of arcRows.entries()) row.show(arcs[i], i + 1, nodes, upToDate);
    for (const [i, row] of nodeRows.entries()) row.show(nodes[i], i + 1, upToDate);
  }

  /** @param {number} arc */
  editCapacity(arc) {
    const input = this.#arcs.get(arc)?.capacity.input;
    input?.focus();
    input?.select();
  }

  /**
   * @param {string} heading
   * @param {string} thing
   */
  #section(heading, thing) {
    const section = tag("section", this.box);
    tag("b", section, { textContent: heading });
    const list = tag("div", section);
    const textContent = `Add ${thing}`;
    const onclick = () => this.send(`add_${thing}`);
    return { list, add: tag("button", section, { textContent, ariaLabel: textContent, onclick }) };
  }
}

/**
 * A row for each item, in order. If the row with the focus goes, the button that adds takes it.
 * @template {{element: HTMLElement}} Row
 * @param {Map<number, Row>} rows
 * @param {{id: number}[]} items
 * @param {{list: HTMLElement, add: HTMLElement}} section
 * @param {(id: number) => Row} make
 */
function keep(rows, items, { list, add }, make) {
  for (const [id, { element }] of rows) {
    if (items.some((item) => item.id === id)) continue;
    if (element.contains(document.activeElement)) add.focus({ preventScroll: true });
    element.remove();
    rows.delete(id);
  }
  return items.map(({ id }, i) => {
    const row = rows.get(id) ?? make(id);
    rows.set(id, row);
    if (list.children[i] !== row.element) list.insertBefore(row.element, list.children[i] ?? null);
    return row;
  });
}

/** Text that is sent on Enter, or when the focus leaves. */
class Field {
  /**
   * @param {Element} row
   * @param {(text: string) => void} change
   */
  constructor(row, change) {
    const input = tag("input", row);
    const commit = () => {
      if (input.hasAttribute("data-typing")) change(input.value);
      input.removeAttribute("data-typing");
    };
    input.addEventListener("input", () => input.setAttribute("data-typing", ""));
    input.addEventListener("blur", commit);
    input.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.isComposing) return;
      commit();
      input.select();
    });
    this.input = input;
  }

  /**
   * @param {string} label
   * @param {string} value
   * @param {boolean} upToDate
   */
  show(label, value, upToDate) {
    const { input } = this;
    input.ariaLabel = label;
    const settled = upToDate || !input.value;
    if (!settled || input.hasAttribute("data-typing") || input.value === value) return;
    input.value = value;
    if (input === document.activeElement) input.select();
  }
}

class ArcRow {
  element = Object.assign(document.createElement("div"), { className: "row" });

  /**
   * @param {number} arc
   * @param {Send} send
   */
  constructor(arc, send) {
    /** @param {string} part */
    const menuFor = (part) => {
      const menu = tag("select", this.element);
      menu.onchange = () => send("change_arc", { arc, [part]: Number(menu.value) });
      return menu;
    };
    this.menus = { tail: menuFor("tail"), head: menuFor("head") };
    this.capacity = new Field(this.element, (capacity) => send("change_arc", { arc, capacity }));
    const onclick = () => send("delete_arc", { arc });
    this.cross = tag("button", this.element, { textContent: "✕", onclick });
  }

  /**
   * @param {PictureArc} arc
   * @param {number} place
   * @param {PictureNode[]} nodes
   * @param {boolean} upToDate
   */
  show(arc, place, nodes, upToDate) {
    const names = JSON.stringify(nodes.map(({ id, name }) => [id, name]));
    for (const part of /** @type {const} */ (["tail", "head"])) {
      const menu = this.menus[part];
      const renamed = menu.dataset.names !== names;
      if (renamed) menu.replaceChildren(...nodes.map(({ id, name }) => new Option(name, `${id}`)));
      if (renamed || upToDate) menu.value = String(arc[part]);
      menu.dataset.names = names;
      menu.ariaLabel = `${part} of arc ${place}`;
    }
    this.capacity.show(`capacity of arc ${place}`, arc.capacity, upToDate);
    this.cross.ariaLabel = `delete arc ${place}`;
  }
}

class NodeRow {
  element = Object.assign(document.createElement("div"), { className: "row" });

  /**
   * @param {number} node
   * @param {Send} send
   */
  constructor(node, send) {
    /** @param {string} textContent @param {string} action */
    const button = (textContent, action) =>
      tag("button", this.element, { textContent, onclick: () => send(action, { node }) });
    this.name = new Field(this.element, (name) => send("rename_node", { node, name }));
    this.roles = { source: button("source", "set_source"), sink: button("sink", "set_sink") };
    this.cross = button("✕", "delete_node");
  }

  /**
   * @param {PictureNode} node
   * @param {number} place
   * @param {boolean} upToDate
   */
  show(node, place, upToDate) {
    this.name.show(`name of node ${place}`, node.name, upToDate);
    for (const [role, button] of Object.entries(this.roles)) {
      button.ariaLabel = `make node ${place} the ${role}`;
      button.ariaPressed = String(node.role === role);
    }
    this.cross.ariaLabel = `delete node ${place}`;
  }
}
