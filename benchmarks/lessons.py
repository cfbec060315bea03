"""Time the lessons in real JupyterLab: Run All, memory, bytes sent, and each control's delay."""

import tempfile
import time
from pathlib import Path
from statistics import median

import nbformat
import psutil

from tests.browser import harness

from .machine import describe, header, row

MOVES = 8
BARE = """
import ipywidgets, plotly.graph_objects as go
slider, figure = ipywidgets.IntSlider(50), go.FigureWidget([go.Scatter(y=[0, 50])])
def redraw(change):
    with figure.batch_update():
        figure.data[0].y = [0, change.new]
slider.observe(redraw, "value")
ipywidgets.VBox([slider, figure])
"""
# From the event to the frame after the picture last changed. The page times itself.
ARM = """box => { window.timing = new Promise((done) => {
  let start, end, quiet;
  for (const type of ["keydown", "input"])
    box.addEventListener(type, () => (start ??= performance.now()), { capture: true, once: true });
  const watch = new MutationObserver((changes) => {
    const drawn = ({ target }) => target.closest?.(".js-plotly-plot, .mmf-stage, .mmf-editor svg");
    if (!start || !changes.some(drawn)) return;
    requestAnimationFrame(() => setTimeout(() => (end = performance.now())));
    clearTimeout(quiet);
    quiet = setTimeout(() => (watch.disconnect(), done(end - start)), 150);
  });
  watch.observe(box, { subtree: true, childList: true, attributes: true });
  setTimeout(() => done(null), 1500);
}) }"""


def delay(box, field, keys=("ArrowDown", "ArrowUp")):
    times = []
    field.focus()
    for move in range(MOVES):
        box.evaluate(ARM)
        box.page.keyboard.press(keys[move // (MOVES // 2)])
        times.append(box.page.evaluate("window.timing"))
    return median(ms for ms in times if ms)  # a move past a menu's end changes nothing


def bare_delay(lab, browser):
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(BARE)], metadata=kernel)
    nbformat.write(notebook, lab.folder / "bare.ipynb")
    lab.run(page := harness.watched_page(browser), "bare.ipynb")
    page.locator(".js-plotly-plot").wait_for()
    page.wait_for_timeout(1000)
    milliseconds = delay(page.locator(".widget-vbox"), page.locator(".noUi-handle"))
    lab.close(page)
    return milliseconds


def control_delays(explorer):
    """For each slider (or else the first other control): the median on its slowest network."""
    picker = explorer.locator(".mmf-control-net select:visible")
    sliders = explorer.locator(".widget-slider").filter(has_not_text="Amount").all()
    if not sliders:
        for field in explorer.locator(".mmf-control-path select, input").all()[:1] or picker.all():
            yield "menu or box", delay(explorer, field)
        return
    names = picker.locator("option").all_inner_texts()[:3] if picker.is_visible() else [None]
    for slider in sliders:
        medians = []
        for name in names:
            if name:
                picker.select_option(label=name)
                explorer.page.wait_for_timeout(400)
            handle = slider.locator(".noUi-handle")
            low = float(handle.get_attribute("aria-valuenow")) < MOVES / 2
            medians.append(delay(explorer, handle, ("ArrowUp", "ArrowDown")[:: 1 if low else -1]))
        yield slider.locator("label").inner_text(), max(medians)


def lesson(lab, browser, path):
    page, received = harness.watched_page(browser), []
    page.on("websocket", lambda s: s.on("framereceived", lambda data: received.append(len(data))))
    lab.open(page, path.name)
    cells = nbformat.read(path, 4).cells
    imports = next(i for i, cell in enumerate(cells) if cell.cell_type == "code")
    page.evaluate("i => { jupyterapp.shell.currentWidget.content.activeCellIndex = i }", imports)
    lab.command(page, "notebook:run-cell")
    started = time.perf_counter()
    lab.command(page, "notebook:run-all-cells")
    seconds, sent = time.perf_counter() - started, sum(received)
    delays = [
        (f"{path.stem}, figure {i}", *found)
        for i, explorer in enumerate(harness.explorers(page), 1)
        for found in control_delays(explorer)
    ]
    memory = max(kernel.memory_info().rss for kernel in psutil.Process(lab.server.pid).children())
    lab.close(page)
    row([path.stem, f"{seconds:.1f}", f"{memory / 1e6:.0f}", f"{sent / 1e6:.1f}"])
    return delays


def main():
    describe("jupyterlab", "plotly")
    with (
        tempfile.TemporaryDirectory() as home,
        harness.chromium() as browser,
        harness.jupyterlab(Path(home)) as lab,
    ):
        bare = bare_delay(lab, browser)
        header("lesson", "Run All after imports (s)", "kernel (MB)", "sent by the kernel (MB)")
        paths = sorted(lab.folder.glob("0*.ipynb"))
        delays = [found for path in paths for found in lesson(lab, browser, path)]
        server = psutil.Process(lab.server.pid).memory_info().rss
    header("explorer", "control", "move to repaint (ms)", "against bare")
    row(["bare slider and FigureWidget", "", f"{bare:.0f}", "1.00"])
    for name, control, milliseconds in delays:
        row([name, control, f"{milliseconds:.0f}", f"{milliseconds / bare:.2f}"])
    print(f"\nThe Jupyter server: {server / 1e6:.0f} MB")


if __name__ == "__main__":
    main()
