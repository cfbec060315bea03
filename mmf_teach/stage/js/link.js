// A notebook cannot fetch our files, so the modules arrive as text and are joined here.

/**
 * Import the last of `sources`. Each comes after those that it imports, and names them by place.
 * @param {string[]} sources
 */
export function link(sources) {
  /** @type {string[]} */
  const addresses = [];
  for (const source of sources) {
    const linked = source.replace(/from "module:(\d+)"/g, (_, i) => `from "${addresses[i]}"`);
    addresses.push(URL.createObjectURL(new Blob([linked], { type: "text/javascript" })));
  }
  return import(addresses[addresses.length - 1]);
}

/**
 * anywidget gives a script two seconds to load. If a busy page takes longer, it throws away
 * every message from the kernel, for good. So listen without it, and ask for what was lost.
 * @param {any} model
 */
async function reviveIfLate(model) {
  try {
    await model._handle_comm_msg({ content: { data: { method: "probe" } } });
  } catch {
    const ipywidgets = Object.getPrototypeOf(Object.getPrototypeOf(model));
    model._handle_comm_msg = ipywidgets._handle_comm_msg.bind(model);
    model.comm?.on_msg(model._handle_comm_msg);
    model.comm?.send({ method: "request_state" }, {});
  }
}

/**
 * An anywidget that draws with the `render` of the last of `sources`, or says why it cannot.
 * `render` gets the whole ipywidgets model, and must remove its own listeners.
 * @param {string[]} sources
 */
export function widget(sources) {
  return {
    /** @param {{model: any, el: HTMLElement}} context */
    async render({ model: proxy, el }) {
      try {
        const model = await proxy.widget_manager.get_model(proxy.get("comm_id"));
        await reviveIfLate(model);
        return await (await link(sources)).render({ model, el });
      } catch (error) {
        const advice = "Run the cell again. If that fails, reload the page and run all cells.";
        el.setAttribute("role", "alert");
        el.className = "mmf-error";
        el.textContent = `This figure's script did not load (${error}). ${advice}`;
      }
    },
  };
}
