"""What the stage uses that its libraries do not promise. A failure names what has changed."""

import json
import re
from pathlib import Path

import ipywidgets
import nbformat
import pytest

import mmf_teach
from mmf_teach.stage.controls import Slider
from mmf_teach.stage.lifetime import Renewable, choose_id
from tests.support import harness

ROOT = Path(mmf_teach.__file__).parent
SOURCES = {
    path.relative_to(ROOT).as_posix(): path.read_text("utf-8")
    for folder in ("stage", "explorers")
    for path in sorted((ROOT / folder).rglob("*"))
    if path.suffix in (".py", ".js", ".css")
}
ADAPTERS = {
    "widget_manager|_handle_comm_msg|comm_live": {"stage/js/anywidget.js"},
    "_options_labels": {"stage/js/ipywidgets.js", "stage/controls.py"},
    "_model_id": {"stage/lifetime.py"},
    r"\.jp-|\.cm-": {"stage/js/jupyterlab.js"},
    "data-lm-": {"stage/js/keys.js"},
    "scatterlayer": {"stage/js/graph.js"},
}
FOREIGN_CLASS = re.compile(r"(?<!\w)\.((?:jp|cm|widget|jupyter|noUi)-[\w-]+)|\w\.(jp-[\w-]+)")
CLASSES = {"".join(found) for text in SOURCES.values() for found in FOREIGN_CLASS.findall(text)}
PROBE = """
import mmf_teach.explore as explore
from mmf_teach import examples
from mmf_teach.stage.scripted import Scripted

class Probe(Scripted):
    _esm = "export default { render({ model }) { window.probe = model } }"

display(Probe(), explore.stepper(), explore.edit_flow(examples.example_4_1()))
"""
# `probe` is what anywidget gives a script, and `whole` is the ipywidgets model behind it.
ANYWIDGET = {
    "widget_manager.get_model": "whole.model_id === probe.get('comm_id')",
    "widget_manager.kernel.status": "['idle', 'busy'].includes(manager.kernel.status)",
    "widget_manager.kernel.connectionStatus": "manager.kernel.connectionStatus === 'connected'",
    "comm_live": "whole.comm_live === true",
    "comm_live_update": """await new Promise((resolve) => {
        probe.on("comm_live_update", () => resolve(true));
        whole.comm_live = true;
        resolve(false);
    })""",
    "_handle_comm_msg of anywidget": "Object.hasOwn(whole.__proto__, '_handle_comm_msg')",
    "_handle_comm_msg of ipywidgets": "!!whole.__proto__.__proto__._handle_comm_msg",
    "comm.on_msg and comm.send": "!!(whole.comm.on_msg && whole.comm.send)",
}


@pytest.mark.parametrize("name", ADAPTERS)
def test_only_its_adapter_uses(name):
    """Style sheets aside, which cannot import a name."""
    users = {path for path, text in SOURCES.items() if re.search(name, text)}
    assert {path for path in users if not path.endswith(".css")} == ADAPTERS[name]


def test_ipywidgets_opens_a_widget_under_its_model_id():
    box = ipywidgets.HBox()
    box.close()
    chosen = choose_id(box)
    box.open()
    assert box.model_id == chosen


def test_ipywidgets_hides_only_repr_mimebundle_when_it_closes_a_widget():
    class Box(Renewable, ipywidgets.HBox):
        pass

    box = Box()
    box.close()
    shown = box._repr_mimebundle_()["application/vnd.jupyter.widget-view+json"]
    assert shown["model_id"] == box.model_id


def test_ipywidgets_calls_a_selections_traits_index_and_options_labels(monkeypatch):
    slider, sent = Slider(options=["a", "b"]), []
    monkeypatch.setattr(slider.comm, "kernel", object(), raising=False)
    monkeypatch.setattr(slider.comm, "send", lambda data, **_: sent.append(data["state"]))
    slider.options = ["c", "d", "e"]
    with slider.hold_sync():
        slider.index, slider.description = 2, "Letter"
    assert sent == [{"description": "Letter"}]
    slider.send_state()
    assert (sent[-1]["_options_labels"], sent[-1]["index"]) == (("c", "d", "e"), 2)


@pytest.fixture(scope="module")
def notebook(browser, lab):
    """A page with a text cell, a probe, and each kind of control."""
    name = lab.write(PROBE)
    content = nbformat.read(lab.folder / name, 4)
    content.cells.append(nbformat.v4.new_markdown_cell("The end."))
    nbformat.write(content, lab.folder / name)
    page = harness.watched_page(browser, viewport={"width": 1280, "height": 1600})
    lab.run(page, name)
    page.wait_for_function("window.probe && document.querySelectorAll('[data-drawn]').length > 1")
    yield page
    lab.close(page)
    assert page.problems == []


@pytest.mark.parametrize("name", ANYWIDGET)
def test_anywidget_has(notebook, name):
    assert notebook.evaluate(f"""async () => {{
        const manager = probe.widget_manager;
        const whole = await manager.get_model(probe.get("comm_id"));
        return {ANYWIDGET[name]};
    }}""")


def test_a_widget_draws_without_what_anywidget_does_not_promise(notebook):
    adapter = json.dumps(SOURCES["stage/js/anywidget.js"])
    drawn = notebook.evaluate(f"""async () => {{
        const script = new Blob([{adapter}], {{ type: "text/javascript" }});
        const {{ widget }} = await import(URL.createObjectURL(script));
        const {{ get, set, on, off, send, save_changes }} = probe;
        const model = {{ get, set, on, off, send, save_changes }};
        const el = document.createElement("div");
        const render = ({{ model }}) => el.append(`gone: ${{model.isGone()}}`);
        const narrowed = widget(async () => ({{ render }}));
        narrowed.initialize({{ model }});
        await narrowed.render({{ model, el }});
        return el.textContent;
    }}""")
    assert drawn == "gone: false"


@pytest.mark.parametrize("name", sorted(CLASSES))
def test_jupyterlab_and_ipywidgets_have_the_class(notebook, name):
    assert notebook.locator(f".{name}").count()


@pytest.mark.parametrize(
    "selector",
    [
        ".jp-Notebook .jp-WindowedPanel-outer .jp-Cell ~ .jp-Cell",
        ".jp-CodeCell .jp-OutputArea-child",
        ".jp-CodeCell .cm-content:has-text('class Probe')",
        ".jp-MarkdownCell.jp-mod-active",
        "body[data-jp-theme-light]",
    ],
)
def test_jupyterlab_nests_its_cells_as_the_veil_expects(notebook, selector):
    assert notebook.locator(selector).count()


@pytest.mark.parametrize("part", ["[role=slider]", "[contenteditable]"])
def test_nouislider_gives_each_slider_one(notebook, part):
    assert notebook.locator(".mmf-slider").count() == 2
    assert notebook.locator(f".mmf-slider {part}").count() == 2


def test_plotly_keeps_traces_in_a_scatterlayer_and_classes_them_by_uid(notebook):
    plot = notebook.locator(".mmf-row .mmf-plot").first
    classes = plot.locator(".scatterlayer > *").evaluate_all(
        "all => all.map((trace) => trace.getAttribute('class'))"
    )
    places = [int(re.search(r"trace-(\d+)", each)[1]) for each in classes]
    assert places == list(range(plot.evaluate("plot => plot.data.length")))
