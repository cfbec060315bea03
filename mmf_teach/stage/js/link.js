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
 * An anywidget that draws with the `render` of the last of `sources`, or says why it cannot.
 * @param {string[]} sources
 */
export function widget(sources) {
  return {
    /** @param {{el: HTMLElement}} context */
    async render(context) {
      try {
        return await (await link(sources)).render(context);
      } catch (error) {
        context.el.setAttribute("role", "alert");
        context.el.className = "mmf-error";
        context.el.textContent = `This figure's script did not load (${error}). Run the cell again. If that fails, reload the page.`;
      }
    },
  };
}
