// The editor's drawing. Names are only ever set as text, never as markup.

const RADIUS = 18;

function shape(tag, attributes, parent, text) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  if (text !== undefined) made.textContent = text;
  parent.append(made);
  return made;
}

function towards(from, to, distance) {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  return { x: from.x + ((to.x - from.x) * distance) / length, y: from.y + ((to.y - from.y) * distance) / length };
}

// The two control points of an arc: straight, unless it shares its ends or would cross a node.
function bends({ nodes, arcs }, index) {
  const key = (arc) => [Math.min(arc.tail, arc.head), Math.max(arc.tail, arc.head)].join();
  const arc = arcs[index];
  const bundle = arcs.filter((other) => key(other) === key(arc));
  const [a, b] = [nodes[arc.tail], nodes[arc.head]];
  if (a === b) {
    const size = (70 + 30 * bundle.indexOf(arc)) * (a.y < 110 ? 1 : -1);
    return [{ x: a.x - 50, y: a.y + size }, { x: a.x + 50, y: a.y + size }];
  }
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const length = Math.hypot(dx, dy) || 1;
  const grazes = nodes.some((node) => {
    const along = ((node.x - a.x) * dx + (node.y - a.y) * dy) / length ** 2;
    const aside = ((node.x - a.x) * dy - (node.y - a.y) * dx) / length;
    return along > 0.05 && along < 0.95 && Math.abs(aside) < RADIUS + 6;
  });
  const fan = (bundle.indexOf(arc) - (bundle.length - 1) / 2) * 64 + (grazes ? 64 : 0);
  const push = (arc.tail < arc.head ? fan : -fan) / length;
  return [1 / 3, 2 / 3].map((t) => ({ x: a.x + t * dx - dy * push, y: a.y + t * dy + dx * push }));
}

function drawCanvas(svg, picture) {
  svg.replaceChildren();
  const [lines, labels, circles] = [0, 1, 2].map(() => shape("g", {}, svg));
  const radius = picture.labelled ? RADIUS : 9;
  if (picture.summary) shape("text", { x: "50%", y: "50%" }, svg, picture.summary);
  picture.arcs.forEach((arc, i) => {
    const [c, d] = bends(picture, i);
    const start = towards(picture.nodes[arc.tail], c, radius);
    const tip = towards(picture.nodes[arc.head], d, radius + 3);
    const end = towards(tip, d, picture.labelled ? 15 : 8);
    const [wx, wy] = [(tip.y - end.y) * 0.45, (end.x - tip.x) * 0.45];
    const tags = { class: arc.style, "data-arc": i };
    const line = shape("g", tags, lines);
    shape("path", { d: `M${start.x} ${start.y}C${c.x} ${c.y} ${d.x} ${d.y} ${end.x} ${end.y}` }, line);
    shape("polygon", { points: [tip.x, tip.y, end.x + wx, end.y + wy, end.x - wx, end.y - wy] }, line);
    if (!picture.labelled) return;
    const [x, y] = ["x", "y"].map((k) => (start[k] + 3 * c[k] + 3 * d[k] + end[k]) / 8);
    const [label, width] = [shape("g", tags, labels), 9 * arc.label.length + 8];
    shape("rect", { x: x - width / 2, y: y - 10, width, height: 20 }, label);
    shape("text", { x, y }, label, arc.label);
  });
  picture.nodes.forEach(({ name, x, y, role, side }, i) => {
    const node = shape("g", { class: side ? "node side" : "node", "data-node": i }, circles);
    const short = name.length > 10 ? `${name.slice(0, 9)}…` : name;
    const rx = picture.labelled ? Math.max(radius, 5 * short.length + 4) : radius;
    if (role) shape("ellipse", { cx: x, cy: y, rx: rx + 4, ry: radius + 4, class: "ring" }, node);
    shape("ellipse", { cx: x, cy: y, rx, ry: radius }, node);
    shape("title", {}, node, name);
    if (picture.labelled) shape("text", { x, y }, node, short);
  });
}

