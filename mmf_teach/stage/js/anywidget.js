// The adapter to anywidget. No other module uses what anywidget does not promise. If those parts
// change, widgets still draw, but a lost kernel goes unreported and a late script is not rescued.

/** @import { Context, WidgetModel } from "./types" */

/**
 * A widget that draws with a module's `render`, or says why it cannot. Each widget loads its own
 * copy of the module, and all views of that widget share it.
 * @param {() => Promise<{render(context: Context): unknown}>} load
 */
export function widget(load) {
  /** @type {WidgetModel} */
  let sharedModel;
  /** @type {ReturnType<typeof load> | undefined} */
  let loading;
  return {
    /** @param {Context} context */
    initialize({ model }) {
      sharedModel = model;
    },
    /** @param {Context} context */
    async render(context) {
      try {
        await adapt(sharedModel);
        await adapt(context.model);
        loading ??= load();
        return await (await loading).render({ ...context, sharedModel });
      } catch (error) {
        const advice = "Run the cell again. If that fails, reload the page and run all cells.";
        context.el.setAttribute("role", "alert");
        context.el.className = "mmf-error";
        context.el.textContent = `This figure's script did not load (${error}). ${advice}`;
      }
    },
  };
}

/**
 * Add `isGone`, `isOffline` and `onConnection` to anywidget's model, from the ipywidgets model behind it.
 * @param {any} model
 */
async function adapt(model) {
  const manager = model.widget_manager;
  const whole = await manager?.get_model?.(model.get("comm_id"));
  const firstKernel = manager?.kernel?.id;
  model.onConnection = (/** @type {() => void} */ act) => {
    model.on("comm_live_update", act);
    // lab/js/lesson.js tells of a kernel that the server has stopped, which ipywidgets does not.
    const closing = new AbortController();
    document.addEventListener("mmf-kernel", () => setTimeout(act), { signal: closing.signal });
    whole?.once?.("destroy", () => closing.abort());
  };
  model.isOffline = () => manager?.kernel?.connectionStatus === "connecting";
  model.isGone = () => {
    const kernel = manager?.kernel;
    const lost = kernel?.status === "dead" || kernel?.connectionStatus === "disconnected";
    return whole?.comm_live === false || kernel === null || kernel?.id !== firstKernel || lost;
  };
  if (whole?._handle_comm_msg) await rescueIfLate(whole);
}

/**
 * anywidget gives a script two seconds to load. If a busy page takes longer, it throws away
 * every message from the kernel, for good. So listen without it, and ask for what was lost.
 * @param {any} model
 */
async function rescueIfLate(model) {
  try {
    await model._handle_comm_msg({ content: { data: { method: "probe" } } });
  } catch {
    const ipywidgets = Object.getPrototypeOf(Object.getPrototypeOf(model));
    model._handle_comm_msg = ipywidgets._handle_comm_msg.bind(model);
    model.comm?.on_msg(model._handle_comm_msg);
    model.comm?.send({ method: "request_state" }, {});
  }
}
