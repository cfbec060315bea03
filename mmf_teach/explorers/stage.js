// Draws scenes. The notebook's widget and the static site share this file.

const CONFIG = { displayModeBar: false, showSendToCloud: false, typesetMath: false };

function element(tag, className, parent) {
  const made = document.createElement(tag);
  made.className = className;
  parent.append(made);
  return made;
}

class Stage {
  constructor(root, Plotly, darkColours) {
    Object.assign(this, { root, Plotly, darkColours, panels: [], shape: "" });
    root.classList.add("mmf-stage");
    this.row = element("div", "mmf-row", root);
    this.caption = element("div", "mmf-caption", root);
    this.caption.setAttribute("role", "status");
    this.sizes = new ResizeObserver(() => requestAnimationFrame(() => this.draw()));
    this.sizes.observe(root);
    this.themes = new MutationObserver(() => requestAnimationFrame(() => this.draw()));
    this.themes.observe(document.body, { attributes: true });
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.draw());
  }

  show(scene) {
    this.scene = scene;
    const shape = JSON.stringify(
      scene.columns.map((column) => column.map((panel) => [widthOf(panel), "html" in panel])),
    );
    if (shape !== this.shape) this.build(shape);
    this.caption.innerHTML = scene.caption.join(" ");
    return this.draw();
  }

  build(shape) {
    this.purge();
    this.shape = shape;
    this.row.replaceChildren();
    this.panels = this.scene.columns.flatMap((column) => {
      const box = element("div", "mmf-column", this.row);
      box.style.setProperty("--share", widthOf(column[0]));
      if (this.scene.wrap) box.style.setProperty("--basis", `${90 / this.scene.wrap}%`);
      return column.map(() => {
        const frame = element("div", "mmf-panel", box);
        return { frame, content: element("div", "", frame), drawn: "" };
      });
    });
  }

  // Only the panels that changed are drawn again.
  async draw() {
    if (!this.scene) return;
    const [red, green, blue] = getComputedStyle(this.root).color.match(/[\d.]+/g) ?? [0, 0, 0];
    const dark = Number(red) + Number(green) + Number(blue) > 384;
    this.root.classList.toggle("mmf-dark", dark);
    const drawings = this.scene.columns.flat().map((panel, i) => {
      const slot = this.panels[i];
      let json = JSON.stringify(panel);
      if (dark) json = json.replace(/"(#[0-9a-f]{6})"/g, (_, c) => `"${this.darkColours[c] ?? c}"`);
      const changed = json !== slot.drawn;
      slot.drawn = json;
      if ("html" in panel) {
        if (changed) slot.content.innerHTML = panel.html;
        return null;
      }
      const { width, height } = panel.layout;
      slot.frame.style.aspectRatio = `${width} / ${height}`;
      slot.frame.setAttribute("role", "img");
      slot.frame.setAttribute("aria-label", panel.description);
      slot.content.classList.add("mmf-plot");
      slot.content.style.transform = `scale(${slot.frame.clientWidth / width || 1})`;
      if (!changed) return null;
      const { data, layout } = JSON.parse(json);
      return this.Plotly.react(slot.content, data, layout, { ...CONFIG, staticPlot: !layout.scene });
    });
    await Promise.all(drawings);
  }

  purge() {
    for (const { content } of this.panels) this.Plotly.purge(content);
  }

  close() {
    this.sizes.disconnect();
    this.themes.disconnect();
    this.purge();
    this.scene = null;
  }
}

function widthOf(panel) {
  return panel.width ?? panel.layout.width;
}

const PLAY_MILLISECONDS = 1500;
