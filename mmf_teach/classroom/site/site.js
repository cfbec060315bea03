// Explorers without a kernel: the controls choose among precomputed scenes. Follows stage.js.

function explore(root) {
  const [{ controls, states }, pool] = JSON.parse(root.querySelector("script").textContent);
  const open = (value) => (value?.["@"] === undefined ? value : pool[value["@"]]);
  const expand = (packed) => {
    const value = open(packed);
    if (Array.isArray(value)) return value.map(expand);
    if (value === null || typeof value !== "object") return value;
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, expand(part)]));
  };
  const bar = element("div", "mmf-controls", root);
  const stage = new Stage(element("div", "", root), Plotly, DARK_COLOURS);
  const inputs = controls.map((control) => new Input(control, bar, update));

  function update() {
    let node = open(states);
    for (const input of inputs) {
      node = open(open(node.next)[input.offer(expand(node.labels), node.start)]);
    }
    stage.show(expand(node));
  }
  update();
}

class Input {
  constructor({ name, label, kind }, bar, update) {
    Object.assign(this, { kind, update, labels: [] });
    this.box = element("label", `mmf-control-${name} ${kind}`, bar);
    this.box.append(label);
    this.field = element(kind === "menu" ? "select" : "input", "", this.box);
    this.field.setAttribute("aria-label", label);
    if (kind !== "menu") {
      this.field.type = "range";
      this.readout = element("span", "readout", this.box);
    }
    this.field.addEventListener("input", update);
    if (kind === "steps") this.addButtons(element("span", "buttons", bar));
  }

  get index() {
    return Number(this.field.value);
  }

  // As in the notebook, a setting survives new options if it still makes sense.
  offer(labels, start) {
    if (labels.join("\n") !== this.labels.join("\n")) {
      let index = labels.indexOf(this.labels[this.index]);
      if (this.kind === "steps" && this.labels.length) {
        index = this.index === this.labels.length - 1 ? labels.length - 1 : 0;
      }
      this.labels = labels;
      if (this.readout) this.field.max = labels.length - 1;
      else this.field.replaceChildren(...labels.map((label, i) => new Option(label, i)));
      this.field.value = index < 0 ? start : index;
      this.box.hidden = labels.length === 1;
    }
    if (this.readout) {
      this.readout.textContent = labels[this.index];
      this.field.setAttribute("aria-valuetext", labels[this.index]);
    }
    return this.index;
  }

  addButtons(parent) {
    let timer = null;
    const atEnd = () => this.index === this.labels.length - 1;
    const go = (index) => {
      this.field.value = index;
      this.update();
    };
    const pause = () => {
      clearInterval(timer);
      timer = null;
      play.textContent = "Play";
    };
    const button = (text, action) => {
      const made = element("button", "", parent);
      made.textContent = text;
      made.addEventListener("click", action);
      return made;
    };
    button("Back", () => (pause(), go(this.index - 1)));
    button("Next", () => (pause(), go(this.index + 1)));
    const play = button("Play", () => {
      if (timer) return pause();
      if (atEnd()) go(0);
      play.textContent = "Pause";
      timer = setInterval(() => (go(this.index + 1), atEnd() && pause()), PLAY_MILLISECONDS);
    });
  }
}

document.querySelectorAll(".mmf-explorer").forEach(explore);
