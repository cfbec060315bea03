// The editor's page side. It follows canvas.js and tables.js in one module.

const TOOLS = {
  Draw: "Click to add a node. Drag from node to node for an arc. Click a label to change its capacity.",
  Move: "Drag a node.",
  Source: "Click the node where flow starts.",
  Sink: "Click the node where flow ends.",
  Delete: "Click a node or an arc's label.",
};
const READ_OPTIONS = ["source", "sink", "capacity", "encoding", "decimal", "sheet"];

function render({ model, el }) {
  const { width, height, max_bytes, colours } = model.get("settings");
  const send = (action, details, buffers) => model.send({ action, ...details }, undefined, buffers);
  el.classList.add("mmf-editor");
  el.tabIndex = -1; // or a click on the canvas gives the focus to the notebook, where "dd" deletes the cell
  // Keys typed here are not JupyterLab's commands.
  el.addEventListener("keydown", (event) => event.ctrlKey || event.metaKey || event.stopPropagation());
  for (const [name, [light, dark]] of Object.entries(colours)) {
    el.style.setProperty(`--${name}`, `light-dark(${light}, ${dark})`);
  }
  const [bar, hint, work] = ["bar", "hint", "work"].map((className) => tag("div", el, { className }));
  const svg = shape("svg", { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": "The network" }, work);
  const tables = tag("div", work, { className: "tables" });
  const error = tag("div", el, { className: "error", role: "alert" });
  const status = tag("div", el, { className: "status", role: "status" });
  const button = (parent, textContent, onclick) => tag("button", parent, { textContent, onclick });

  let tool, picture, held;
  const choose = (name) => {
    tool = name;
    hint.textContent = TOOLS[name];
    for (const each of toolButtons) each.ariaPressed = each.textContent === name;
  };
  const toolButtons = Object.keys(TOOLS).map((name) => button(bar, name, () => choose(name)));
  choose("Draw");
  tag("span", bar, { className: "gap" });
  for (const name of ["Undo", "Redo", "Clear", "Generate"]) button(bar, name, () => send(name.toLowerCase()));

  const files = tag("div", el, { className: "bar" });
  const more = tag("details", el);
  tag("summary", more, { textContent: "Paste from a spreadsheet, and options for reading" });
  const pasted = tag("textarea", more, { ariaLabel: "Pasted rows", placeholder: "from, to, capacity", rows: 3 });
  const optionBar = tag("div", more, { className: "bar" });
  const fields = READ_OPTIONS.map((name) => [name, tag("input", tag("label", optionBar, { textContent: name }))]);
  const bothWays = tag("input", tag("label", optionBar, { textContent: "both_ways" }), { type: "checkbox" });
  const read = (details, buffers) => {
    const options = Object.fromEntries(fields.map(([name, input]) => [name, input.value.trim()]));
    send("read", { ...details, options: { ...options, both_ways: bothWays.checked } }, buffers);
  };
  const tooLarge = (size) => {
    if (size > max_bytes) error.textContent = `That is larger than the limit of ${max_bytes / 1e6} MB.`;
    return size > max_bytes;
  };
  button(optionBar, "Read", () => tooLarge(pasted.value.length) || read({ name: "Pasted", text: pasted.value }));
  const chooser = tag("input", files, { type: "file", hidden: true });
  chooser.onchange = async () => {
    const [file] = chooser.files;
    pasted.value = "";
    if (file && !tooLarge(file.size)) read({ name: file.name }, [await file.arrayBuffer()]);
    chooser.value = "";
  };
  button(files, "Upload", () => chooser.click());
  for (const [name, suffix] of [["JSON", ".json"], ["CSV", ".csv"], ["DIMACS", ".max"]]) {
    button(files, `Download ${name}`, () => send("download", { suffix }));
  }
  // Every view of this editor hears the reply, and only the one that asked may save it.
  const save = ({ name, text }) => {
    if (!el.contains(document.activeElement) && !el.matches(":hover")) return;
    const href = URL.createObjectURL(new Blob([text]));
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  };

  const pointOf = (event) => new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
  const nodeAt = ({ x, y }) => picture.nodes.findIndex((node) => Math.hypot(node.x - x, node.y - y) < RADIUS + 6);
  const upwards = ({ x, y }) => [Math.round(x), Math.round(height - y)];
  svg.onpointerdown = (event) => {
    if (event.button || picture.summary) return;
    const [point, arc] = [pointOf(event), event.target.closest("[data-arc]")?.dataset.arc];
    const node = nodeAt(point);
    if (node >= 0 && (tool === "Draw" || tool === "Move")) {
      held = node;
      svg.setPointerCapture(event.pointerId);
    } else if (node >= 0) send(tool === "Delete" ? "delete_node" : `set_${tool.toLowerCase()}`, { node });
    else if (arc && tool === "Delete") send("delete_arc", { arc: Number(arc) });
    else if (arc) {
      event.preventDefault();
      const input = tables.querySelector(`[aria-label="capacity of arc ${Number(arc) + 1}"]`);
      input.focus();
      input.select();
    } else if (tool === "Draw") send("add_node", { at: upwards(point) });
  };
  svg.onpointermove = (event) => {
    if (held === undefined) return;
    const { x, y } = pointOf(event);
    if (tool === "Move") Object.assign(picture.nodes[held], { x, y });
    drawCanvas(svg, picture);
    const from = picture.nodes[held];
    if (tool === "Draw") shape("line", { x1: from.x, y1: from.y, x2: x, y2: y }, svg);
  };
  svg.onpointerup = (event) => {
    const [node, point] = [held, pointOf(event)];
    if (node === undefined) return;
    held = undefined;
    const head = nodeAt(point);
    if (tool === "Move") send("move_node", { node, at: upwards(point) });
    else if (head >= 0 && head !== node) send("add_arc", { tail: node, head });
    drawCanvas(svg, picture);
  };

  const draw = () => {
    picture = structuredClone(model.get("picture"));
    drawCanvas(svg, picture);
    tables.dataset.redrawing = "yes";
    drawTables(tables, picture, send);
    delete tables.dataset.redrawing;
    status.replaceChildren();
    tag("b", status, { textContent: picture.headline });
    status.append(` ${picture.details.join(" ")}`);
    error.textContent = picture.error ?? "";
    if (error.textContent.includes("option")) more.open = true;
  };
  draw();
  model.on("change:picture", draw);
  model.on("msg:custom", save);
  return () => {
    model.off("change:picture", draw);
    model.off("msg:custom", save);
  };
}

export default { render };
