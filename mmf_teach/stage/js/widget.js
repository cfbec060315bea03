// An explorer in a notebook: the stage, tied to ipywidgets controls and to the kernel.

/** @import { Context, WidgetModel } from "./types" */
import { keeperOf } from "../../progress/js/host.js";
import { mendControls, modelOf, tie } from "./ipywidgets.js";
import { keepMoves } from "./kept.js";
import { Kernel } from "./kernel.js";
import { keepKeys } from "./keys.js";
import { Player } from "./player.js";
import { Stage } from "./stage.js";
import { unzip } from "./store.js";

/** @type {{mmfLoading?: Promise<void>, mmfPlotly?: object}} Shared by every explorer on the page. */
const page = /** @type {object} */ (globalThis);
/** @type {Kernel | undefined} Shared by every view of this explorer. */
let sharedKernel;

/** @param {Context} context */
export async function render({ model, sharedModel, el, signal, host }) {
  page.mmfLoading ??= modelOf(host, model.get("library")).then(loadPlotly);
  const loading = page.mmfLoading;
  loading.catch(() => delete page.mmfLoading); // the next explorer may try again
  sharedKernel ??= new Kernel(sharedModel, new Player(model.get("view"), model.get("setting")));
  const kernel = sharedKernel;
  const { player } = kernel;
  for (const [i, control] of player.view.controls.entries()) {
    tie(control, await modelOf(host, model.get("inputs")[i]), player, signal);
  }
  await Promise.all([kernel.started, loading]);
  const stage = new Stage(el, player);
  const explorer = () => el.closest(".mmf-explorer");
  keepKeys(explorer, signal);
  mendControls(explorer, player, signal);
  const key = model.get("progress_key");
  keeperOf(el, signal).then((keeper) => keeper && keepMoves(stage, keeper, key, signal));

  const sight = new IntersectionObserver(
    (entries) => kernel.setVisible(el, entries[entries.length - 1].isIntersecting),
    { rootMargin: "300px" },
  );
  sight.observe(el);
  return () => {
    sight.disconnect();
    kernel.setVisible(el, false);
    stage.close();
  };
}

/** @param {WidgetModel} library */
async function loadPlotly(library) {
  const module = { exports: {} };
  const run = new Function("module", "exports", "define", await unzip(library.get("value")));
  run(module, module.exports);
  page.mmfPlotly = module.exports;
}
