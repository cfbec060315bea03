// The same edits by keyboard: a row for each arc and for each node.

function tag(name, parent, properties = {}) {
  const made = Object.assign(document.createElement(name), properties);
  parent.append(made);
  return made;
}

function drawTables(box, { nodes, arcs, summary }, send) {
  // Redrawing must not take the focus, or half-typed text, from the reader.
  const active = box.contains(document.activeElement) ? document.activeElement : null;
  const typed = active?.dataset.typing && active.value;
  const scrolled = box.scrollTop;
  box.replaceChildren();
  if (summary) return;
  const field = (name, row, label, properties) => tag(name, row, { ariaLabel: label, ...properties });
  const text = (row, label, value, change) => {
    const input = field("input", row, label, { value });
    input.oninput = () => (input.dataset.typing = "yes");
    input.onblur = () => {
      if (!input.dataset.typing || box.dataset.redrawing) return;
      delete input.dataset.typing;
      change(input.value);
    };
    input.addEventListener("keydown", (event) => event.key === "Enter" && input.onblur());
  };
  const button = (row, label, textContent, onclick, more) =>
    field("button", row, label, { textContent, onclick, ...more });

  tag("b", box, { textContent: "Arcs: from, to, capacity" });
  arcs.forEach((arc, i) => {
    const row = tag("div", box);
    const change = (part) => (value) => send("change_arc", { arc: i, part, value });
    for (const part of ["tail", "head"]) {
      const menu = field("select", row, `${part} of arc ${i + 1}`);
      menu.append(...nodes.map((node, k) => new Option(node.name, k, false, k === arc[part])));
      menu.onchange = () => change(part)(menu.value);
    }
    text(row, `capacity of arc ${i + 1}`, arc.capacity, change("capacity"));
    button(row, `delete arc ${i + 1}`, "✕", () => send("delete_arc", { arc: i }));
  });
  button(tag("div", box), "Add arc", "Add arc", () => send("add_arc"));
  tag("b", box, { textContent: "Nodes" });
  nodes.forEach(({ name, role }, node) => {
    const row = tag("div", box);
    text(row, `name of node ${node + 1}`, name, (name) => send("rename_node", { node, name }));
    for (const end of ["source", "sink"]) {
      const choose = () => send(`set_${end}`, { node });
      button(row, `make node ${node + 1} the ${end}`, end, choose, { ariaPressed: role === end });
    }
    button(row, `delete node ${node + 1}`, "✕", () => send("delete_node", { node }));
  });
  button(tag("div", box), "Add node", "Add node", () => send("add_node"));

  box.scrollTop = scrolled;
  if (!active) return;
  const again = box.querySelector(`[aria-label="${active.ariaLabel}"]`) ?? box.querySelector("button");
  again.focus();
  if (!typed) return again.select?.();
  again.value = typed;
  again.dataset.typing = "yes";
}

