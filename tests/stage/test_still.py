"""The still forms of outputs: in a saved lesson, in its export, and beside plotly's drawing."""

import copy
import re
from base64 import b64decode
from xml.etree import ElementTree

import nbformat
import pytest
from IPython.core.formatters import DisplayFormatter
from nbconvert import HTMLExporter
from playwright.sync_api import expect
from plotly.offline import get_plotlyjs

import mmf_teach as mmf
from mmf_teach import Network, examples, explore
from mmf_teach.authoring import chart
from mmf_teach.course.copies import notebooks_folder
from mmf_teach.course.practice.kinds import KINDS
from mmf_teach.figures.svg import to_svg
from mmf_teach.lab.export import clean_html
from mmf_teach.stage import Explorer, Scene, View
from mmf_teach.stage.still import STILL_TYPE, scene_svg
from tests.support.harness import DIRECT, execute

WIDGET = "application/vnd.jupyter.widget-view+json"
SVG = "image/svg+xml"
DRAWN_TEXT = "{http://www.w3.org/2000/svg}text"
# The words and the middle of each line of text, in plotly's drawing and in ours.
COMPARE = """async ([data, layout, svg]) => {
  document.body.innerHTML = `<div></div><div>${svg}</div>`;
  const [theirs, ours] = document.body.children;
  await Plotly.newPlot(theirs, data, layout, { staticPlot: true });
  return [theirs, ours].map((root) => {
    const origin = root.querySelector("svg").getBoundingClientRect();
    const texts = [...root.querySelectorAll("text")].filter((text) => text.textContent.trim());
    const lines = texts.flatMap((text) => {
      const parts = [...text.querySelectorAll(".line")];
      return parts.length ? parts : [text];
    });
    return lines.map((line) => {
      const { x, y, width, height } = line.getBoundingClientRect();
      const words = line.textContent.replace(/[\\s\\u200b]/g, "");
      return [words, x + width / 2 - origin.x, y + height / 2 - origin.y];
    });
  });
}"""


def shown(widget):
    return DisplayFormatter().format(widget)[0]


def drawn_text(svg):
    texts = ElementTree.fromstring(svg).iter(DRAWN_TEXT)
    return " ".join("".join(text.itertext()) for text in texts)


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (explore.stepper, ["Frame: 1/15", "4/4", "round k", "Step 0 solves r(0)"]),
        (lambda: explore.proof("cut lemma"), ["At first it holds only the source."]),
        (lambda: explore.editor(examples.example_4_1()), ["Minimum maximal flow 8"]),
        (lambda: mmf.exercise("1b.2"), ["Example 4.2", "□ a with s"]),
        (lambda: mmf.practice("complete a flow", seed=1), ["three missing amounts", "?/"]),
    ],
    ids=["explorer", "proof", "editor", "exercise", "practice"],
)
def test_beside_its_widget_is_a_picture_with_its_words(make, words):
    bundle = shown(make())
    assert bundle.keys() == {WIDGET, SVG, STILL_TYPE, "text/plain"}
    assert [each for each in words if each not in drawn_text(bundle[SVG])] == []


@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_of_practice_has_a_picture(kind):
    problem = mmf.practice(kind, seed=2)
    assert problem.question[:20] in drawn_text(shown(problem)[SVG])


def test_a_prediction_is_text_with_its_picture_and_no_answer():
    asked = mmf.predict("room")
    html = asked._repr_mimebundle_()["text/html"]
    (picture,) = re.findall(r"base64,([^)]*)", html)
    words = html.replace(picture, "") + drawn_text(b64decode(picture))
    assert asked.question.text in words
    assert asked.question.why not in words and "16" not in words


def test_odd_names_and_broken_tags_leave_the_image_well_formed():
    name = '<b>&"\x01'
    net = Network.from_arcs([("s", name, 1), (name, "t", 1)], name="<i>\x02")
    assert '<b>&"' in drawn_text(scene_svg(explore.cut(net).scene))
    figure = chart((300, 200), "", "<b><i>a</b> & <u>b", ("x", (0, 1)), ("y", (0, 1)))
    explorer = Explorer(View(lambda: Scene([figure], ["</b><sub>c<script>"])))
    assert "a & b" in drawn_text(explorer._repr_mimebundle_()[SVG])


def test_a_figure_that_cannot_be_drawn_still_gets_its_widget():
    figure = chart((300, 200), "", "", ("x", (0, 1)), ("y", (0, 1)))
    figure.data.append({"type": "pie", "values": [1, 2]})
    bundle = Explorer(View(lambda: Scene([figure])))._repr_mimebundle_()
    assert WIDGET in bundle and "could not be drawn" in bundle["text/plain"]


@pytest.fixture(scope="module")
def lesson_3(tmp_path_factory):
    """As `jupyter nbconvert --execute` leaves it."""
    notebook = nbformat.read(notebooks_folder() / "03-theorem-3.ipynb", 4)
    notebook.cells.append(nbformat.v4.new_code_cell('mmf.check("0.1", 6)'))
    execute(
        notebook, unattended=True, resources={"metadata": {"path": tmp_path_factory.mktemp("3")}}
    )
    return notebook


def pictures_in(notebook):
    outputs = (output for cell in notebook.cells for output in cell.get("outputs", ()))
    return sum(SVG in output.get("data", ()) for output in outputs)


@pytest.mark.slow
def test_lesson_3_is_small_once_run_and_its_export_shows_every_output(lesson_3):
    assert len(nbformat.writes(lesson_3).encode()) < 1_000_000
    for sanitize in (False, True):
        html, _ = HTMLExporter(sanitize_html=sanitize).from_notebook_node(lesson_3)
        assert html.count('src="data:image/svg+xml') == pictures_in(lesson_3) >= 3
        assert "<b>Predict:</b>" in html and ">✓ Right." in html


def test_jupyterlab_shows_an_untrusted_lesson_and_exports_it_with_no_raw_tag(lab, page, lesson_3):
    notebook = copy.deepcopy(lesson_3)
    notebook.cells = [cell for cell in notebook.cells if cell.get("outputs")][:2] + notebook.cells[
        :1
    ]
    nbformat.write(notebook, lab.folder / "handed-in.ipynb")
    lab.open(page, "handed-in.ipynb")
    expect(page.get_by_role("img", name="At t = 0.35")).to_have_js_property("complete", True)
    picture = page.locator('.jp-RenderedHTML [style*="background-image"]')
    expect(picture).to_have_css("background-image", re.compile("data:image/svg"))

    nbformat.write(lesson_3, lab.folder / "exported.ipynb")
    address = f"{lab.address}/nbconvert/html/exported.ipynb?sanitize_html=true&token={lab.token}"
    with DIRECT.open(address) as reply:
        html = reply.read().decode()
    assert "<h1>" in html and "<th>" in html
    assert re.findall(r"&lt;/?[a-z]+", html) == []


@pytest.mark.parametrize(
    ("imports", "kept"), [("import mmf_teach", "<p>one<br/>"), ("import math", "&lt;p onclick")]
)
def test_only_a_lessons_export_keeps_plain_tags_and_it_is_still_sanitised(imports, kept):
    text = '<p onclick="f()">one<br><script>f()</script><img src="x"></p>\n\n`<h1>`'
    cells = [nbformat.v4.new_code_cell(imports), nbformat.v4.new_markdown_cell(text)]
    exporter = HTMLExporter(sanitize_html=True, filters={"clean_html": clean_html})
    html, _ = exporter.from_notebook_node(nbformat.v4.new_notebook(cells=cells))
    body = html.partition("<main>")[2].partition("</main>")[0]
    assert kept in body and "<code>&lt;h1&gt;</code>" in body
    assert re.findall(r"<script|<img|<p onclick", body) == []


def test_each_label_and_tick_stands_where_plotly_puts_it(page):
    page.add_script_tag(content=get_plotlyjs())
    explorers = [explore.penalty(), explore.both(), explore.figure_1(), explore.reroute()]
    figures = [figure for explorer in explorers for figure in explorer.scene.figures]
    for extent in [(-3e4, 9e4), (0, 4e-9), (0.95, 1.05), (0, 1200)]:
        figures.append(chart((400, 300), "", "Ticks", ("x", extent), ("y", (0, 1))))
    figures.append(chart((400, 300), "", "Powers", ("x", (0, 1)), ("y", (-2.2, 2.3))))
    figures[-1].layout["yaxis"].update(type="log", dtick=1, exponentformat="none")
    for figure in figures:
        theirs, ours = page.evaluate(COMPARE, [figure.data, figure.layout, to_svg(figure)])
        assert sorted(words for words, *_ in ours) == sorted(words for words, *_ in theirs)
        for words, x, y in theirs:
            away = min(max(abs(x - u), abs(y - v)) for same, u, v in ours if same == words)
            assert away < 3, (words, figure.description)
