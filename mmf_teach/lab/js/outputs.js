// A notebook's outputs while their kernel is gone, or is being replaced.

/** @import { Lab } from "./types" */
import { codeCells } from "./notebooks.js";

const WIDGET = "application/vnd.jupyter.widget-view+json";
const DRAW_MILLISECONDS = 3000; // a widget is drawn some time after its cell has run
/** @type {WeakMap<Lab, number>} */
const holds = new WeakMap();

/**
 * The cells that show a widget which their kernel does not have.
 * @param {Lab} panel
 */
export async function deadWidgets(panel) {
  const shown = codeCells(panel).map((cell) => ({ cell, ids: widgetsIn(cell) }));
  const kernel = panel.sessionContext.session?.kernel;
  const reply = await kernel?.requestCommInfo({ target_name: "jupyter.widget" });
  const isDead = (/** @type {string} */ id) => !reply?.content.comms?.[id];
  const isStill = (/** @type {Lab} */ cell, /** @type {string} */ id) =>
    widgetsIn(cell).includes(id);
  const dead = shown.filter(({ cell, ids }) => ids.some((id) => isDead(id) && isStill(cell, id)));
  return dead.map(({ cell }) => cell);
}

/**
 * Show each output's still form, where JupyterLab would say "model not found".
 * @param {Lab} cell
 */
export function showStills({ model }) {
  for (const [place, output] of model.outputs.toJSON().entries()) {
    const { [WIDGET]: widget, ...data } = output.data ?? {};
    const hasStill = Object.keys(data).some((type) => type !== "text/plain");
    if (!widget || !hasStill) continue;
    model.outputs.set(place, { ...output, data });
    model.executionCount = null; // or it would pass for a cell that is alive
  }
}

/**
 * Keep each cell in view and as tall as it is, so that the reader's place holds while they run.
 * @param {Lab} panel
 * @param {() => Promise<unknown>} run
 */
export async function holdLayout(panel, run) {
  /** @type {HTMLElement[]} */
  const nodes = panel.content.widgets.map((/** @type {Lab} */ cell) => cell.node);
  const heights = nodes.map((node) => node.offsetHeight);
  for (const [i, node] of nodes.entries()) {
    node.classList.toggle("mmf-held", heights[i] > 0);
    node.style.setProperty("--mmf-held", `${heights[i]}px`);
  }
  const turn = (holds.get(panel) ?? 0) + 1;
  holds.set(panel, turn);
  await run();
  setTimeout(() => {
    if (holds.get(panel) === turn) for (const node of nodes) node.classList.remove("mmf-held");
  }, DRAW_MILLISECONDS);
}

/**
 * @param {Lab} cell
 * @returns {string[]}
 */
function widgetsIn({ model }) {
  const outputs = Array.from({ length: model?.outputs.length }, (_, i) => model.outputs.get(i));
  return outputs.flatMap(({ data }) => data[WIDGET]?.model_id ?? []);
}
