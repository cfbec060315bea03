// An explorer in a notebook: the stage, tied to ipywidgets controls and to the kernel.

/** @import { Control, Model, Plotly } from "./types" */
import { Kernel } from "./kernel.js";
import { keepKeys } from "./keys.js";
import { Player } from "./player.js";
import { mendSliders } from "./sliders.js";
import { Stage } from "./stage.js";
import { unzip } from "./store.js";

/** @type {{mmfPlotly?: Promise<Plotly>}} Shared by every explorer on the page. */
const page = /** @type {object} */ (globalThis);

/** @param {{model: Model & {mmfKernel?: Promise<Kernel>}, el: HTMLElement}} context */
export async function render({ model, el }) {
  page.mmfPlotly ??= loadPlotly(model);
  page.mmfPlotly.catch(() => delete page.mmfPlotly); // the next explorer may try again
  model.mmfKernel ??= connect(model); // shared by every view of this explorer
  const [Plotly, kernel] = await Promise.all([page.mmfPlotly, model.mmfKernel]);
  const stage = new Stage(el, Plotly, kernel.player);

  const closing = new AbortController();
  const { signal } = closing;
  const explorer = () => el.closest(".mmf-explorer");
  /** @param {Event} event */
  const press = ({ target }) => {
    const button = target instanceof Element && target.closest(".mmf-button");
    if (button && explorer()?.contains(button)) kernel.player.press(button.textContent.trim());
  };
  document.addEventListener("click", press, { signal, capture: true });
  keepKeys(explorer, signal);
  mendSliders(explorer, kernel.player, signal);

  let visible = false;
  /** @param {boolean} now */
  const watch = (now) => {
    kernel.watchers += Number(now) - Number(visible);
    visible = now;
    kernel.attend();
  };
  const sight = new IntersectionObserver(
    (entries) => watch(entries[entries.length - 1].isIntersecting),
    { rootMargin: "300px" },
  );
  sight.observe(el);
  return () => {
    closing.abort();
    sight.disconnect();
    watch(false);
    stage.close();
  };
}

/**
 * @param {Model} model
 * @param {string} reference
 */
function modelOf(model, reference) {
  return model.widget_manager.get_model(reference.replace("IPY_MODEL_", ""));
}

/** @param {Model} model */
async function loadPlotly(model) {
  const library = await modelOf(model, model.get("library"));
  const module = { exports: {} };
  const run = new Function("module", "exports", "define", await unzip(library.get("value")));
  run(module, module.exports);
  return /** @type {Plotly} */ (module.exports);
}

/** @param {Model} model */
async function connect(model) {
  const player = new Player(model.get("view"), model.get("setting"));
  const kernel = new Kernel(model, player);
  for (const [i, control] of player.view.controls.entries()) {
    tie(control, await modelOf(model, model.get("inputs")[i]), player);
  }
  await kernel.start();
  return kernel;
}

/**
 * @param {Control} control
 * @param {Model} box
 * @param {Player} player
 */
function tie({ name, kind }, box, player) {
  let writing = false;
  const read = () =>
    kind === "number" ? box.get("value") : box.get("_options_labels")[box.get("index")];
  const write = () => {
    const label = player.now.setting.labels[name];
    const labels = player.now.offers[name]?.labels;
    writing = true;
    if (kind === "number") box.set_state({ value: label });
    else if (labels) {
      // In this order, and apart: a slider clamps a new index to its old range, and keeps both.
      if (box.get("index") >= labels.length) box.set_state({ index: 0 });
      box.set_state({ _options_labels: labels });
      box.set_state({ index: labels.indexOf(String(label)) });
    }
    writing = false;
  };
  const moved = () => {
    const label = read();
    // Later, for the widget is still in the middle of its own change.
    if (!writing) queueMicrotask(() => player.make({ [name]: label }));
  };
  box.on(kind === "number" ? "change:value" : "change:index", moved);
  player.addEventListener("change", write);
  if (read() !== player.now.setting.labels[name]) write();
}
