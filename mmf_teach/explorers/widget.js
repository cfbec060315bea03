// The stage as an anywidget. It follows stage.js in one module.

// Every stage on the page shares one plotly, which the kernel sends once, compressed.
async function loadPlotly(model) {
  const library = await model.widget_manager.get_model(model.get("library"));
  const packed = new Blob([library.get("script")]).stream();
  const source = await new Response(packed.pipeThrough(new DecompressionStream("gzip"))).text();
  const module = { exports: {} };
  new Function("module", "exports", "define", source)(module, module.exports);
  return module.exports;
}

// Otherwise JupyterLab takes the arrow keys of a menu to move between cells.
function stopKey(event) {
  if (!event.ctrlKey && !event.metaKey && !event.shiftKey) event.stopPropagation();
}

function keepKeys(event) {
  event.target.closest?.(".mmf-explorer")?.addEventListener("keydown", stopKey);
}

function render({ model, el }) {
  let stage, timer, closed;
  document.addEventListener("focusin", keepKeys);
  const show = async () => {
    clearTimeout(timer);
    await stage.show(model.get("scene"));
    el.dataset.drawn = Number(el.dataset.drawn ?? 0) + 1;
    // Ask for the next step only once this one is drawn, so playing cannot outrun the kernel.
    if (model.get("playing")) timer = setTimeout(() => model.send("next"), PLAY_MILLISECONDS);
  };
  (globalThis.mmfPlotly ??= loadPlotly(model)).then((Plotly) => {
    if (closed) return;
    stage = new Stage(el, Plotly, model.get("dark_colours"));
    model.on("change:scene change:playing", show);
    show();
  });
  return () => {
    closed = true;
    clearTimeout(timer);
    model.off("change:scene change:playing", show);
    stage?.close();
  };
}

export default { render };
