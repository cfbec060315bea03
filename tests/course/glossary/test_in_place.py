"""A term's meaning where it stands: on the site, in a notebook and in the lecture."""

import re

import nbformat
import pytest
from axe_playwright_python.sync_playwright import Axe
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
from playwright.sync_api import expect

from mmf_teach.classroom.site import build_site
from tests.support import harness, wall

PADDING = " These words only make the paragraph long enough to hold some marks." * 3
# Each text, with the terms that must be marked in it, in a lesson that has the number 1c.
TEXTS = {
    "# 1c. A certificate": [],
    "A certificate comes first, before weak duality or a residual network.": ["certificate"],
    "This is **weak duality**, and here is weak duality again.": ["weak-duality"],
    "A certificate and weak duality were marked just now.": [],
    "[A polytope](01b-cuts.ipynb), `polytope` and $\\text{ polytope }$.": [],
    "We cut it short, and the value of this is that we head on.": [],
    "Take the cut that the saturated cut was." + PADDING: ["cut", "saturated-cut"],
    "A polytope, a certificate, an incidence matrix, a blocking flow.": ["certificate"],
    "Weak duality is known by now.": ["weak-duality"],
}
CODE = "import mmf_teach as mmf\nmmf.predict('balance')"
NAME = "01c-mine.ipynb"
KERNEL = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}


def write_lesson(folder, *last_cells):
    cells = [*map(new_markdown_cell, TEXTS), *last_cells]
    nbformat.write(new_notebook(cells=cells, metadata=KERNEL), folder / NAME)


def expect_the_marks(page):
    wanted = [id for ids in TEXTS.values() for id in ids]
    expect(page.locator(".mmf-term")).to_have_count(len(wanted))
    assert page.locator(".mmf-term").evaluate_all("all => all.map(m => m.dataset.term)") == wanted


def use_the_keyboard(page):
    """From the first mark into its card, out again, and on to the second."""
    card, marks = page.get_by_role("dialog"), page.locator(".mmf-term")
    marks.first.focus()
    expect(card).to_have_accessible_name("certificate")
    expect(marks.first).to_have_accessible_description(re.compile("^Evidence"))
    page.keyboard.press("Enter")
    expect(card.get_by_role("link", name="lesson 1b")).to_be_focused()
    page.keyboard.press("Escape")
    expect(card).to_be_hidden()


@pytest.fixture(scope="module")
def small_site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("lessons")
    write_lesson(folder)
    nbformat.write(new_notebook(cells=[new_markdown_cell("# 1b. Cuts")]), folder / "01b-cuts.ipynb")
    return (build_site(folder / "site", folder).parent / NAME).with_suffix(".html").as_uri()


def test_on_the_site_by_pointer_and_by_keyboard(small_site, page):
    page.goto(small_site)
    expect_the_marks(page)
    card, marks = page.get_by_role("dialog"), page.locator(".mmf-term")
    marks.nth(1).hover()
    expect(card).to_contain_text("gives an upper bound")
    card.locator("svg").hover()
    expect(card).to_be_visible()
    page.mouse.move(0, 0)
    expect(card).to_be_hidden()

    use_the_keyboard(page)
    expect(marks.first).to_be_focused()
    page.keyboard.press("Enter")
    page.keyboard.press("Tab")
    expect(marks.nth(1)).to_be_focused()
    expect(card).to_have_accessible_name("weak duality")
    page.emulate_media(media="print")
    expect(card).to_be_hidden()
    expect(marks.first).to_have_css("text-decoration-line", "none")
    page.emulate_media(media="screen")
    marks.first.click()
    card.get_by_role("link").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("1b. Cuts")


def test_a_term_that_comes_under_a_resting_pointer_opens_nothing(small_site, fresh_page):
    page = fresh_page
    page.clock.install()
    page.goto(small_site)
    expect_the_marks(page)
    mark = page.locator(".mmf-term").first
    mark.dispatch_event("pointerover")  # which a browser sends then, with no "pointermove"
    page.clock.run_for(1000)
    assert page.get_by_role("dialog").count() == 0
    mark.hover()
    expect(page.get_by_role("dialog")).to_be_visible()


def test_on_a_dark_phone(small_site, browser):
    phone = {"viewport": {"width": 375, "height": 667}, "has_touch": True, "color_scheme": "dark"}
    page = harness.watched_page(browser, **phone)
    page.goto(small_site)
    expect_the_marks(page)
    card = page.get_by_role("dialog")
    page.locator("[data-term=saturated-cut]").tap()
    expect(card).to_be_in_viewport(ratio=1)
    expect(card.locator("svg text").nth(1)).to_have_css("fill", "rgb(240, 242, 245)")
    faults = Axe().run(page, options={"preload": False}).response["violations"]
    assert [(fault["id"], fault["nodes"][0]["html"]) for fault in faults] == []
    page.touchscreen.tap(2, 2)
    expect(card).to_be_hidden()
    page.context.close()
    assert page.problems == []


def in_a_notebook(lab, page):
    write_lesson(lab.folder, new_code_cell(CODE))
    lab.open(page, NAME)
    page.problems.clear()  # Notebook 7 logs errors of its own as it starts
    lab.command(page, "notebook:run-all-cells")
    next(harness.shown_in_order(page))
    notebook = "jupyterapp.shell.currentWidget.content"
    page.evaluate(f"{notebook}.scrollToItem(0)")
    expect_the_marks(page)
    use_the_keyboard(page)
    expect(page.locator(".mmf-term").first).to_be_focused()

    page.evaluate(f"{notebook}.widgets[3].model.sharedModel.setSource('A polytope now.')")
    expect(page.locator("[data-term=polytope]")).to_have_count(1)
    assert "mmf-term" not in page.evaluate(f"JSON.stringify({notebook}.model.toJSON().cells)")


def test_in_jupyterlab(lab, page):
    in_a_notebook(lab, page)
    page.locator(".mmf-term").first.click()
    page.get_by_role("dialog").get_by_role("link").click()
    page.wait_for_function(harness.KERNEL_IS_IDLE, arg="01b-cuts.ipynb")


@pytest.mark.exhaustive
def test_in_notebook_7(fresh_page, tmp_path):
    with harness.jupyterlab(tmp_path, "notebook") as lab:
        in_a_notebook(lab, fresh_page)
        lab.close(fresh_page)


@pytest.mark.exhaustive
def test_in_the_lecture(page, tmp_path):
    write_lesson(tmp_path, new_code_cell(CODE))
    with wall.lecture(tmp_path, str(tmp_path)) as address:
        page.goto(f"{address}voila/render/{NAME}?token={wall.TOKEN}#2")
        expect_the_marks(page)
        use_the_keyboard(page)
        page.locator(".mmf-term").first.hover()
        expect(page.get_by_role("dialog")).to_be_in_viewport(ratio=1)
        page.keyboard.press("PageDown")
        expect(page.get_by_role("dialog")).to_be_hidden()
        page.goto("about:blank")


@pytest.mark.exhaustive
def test_cells_that_full_windowing_draws_late_are_marked(lab, page):
    far_below = [*(f"Filler {i}.\n\n" * 9 for i in range(40)), "An incidence matrix, weak duality."]
    write_lesson(lab.folder, new_code_cell(CODE), *map(new_markdown_cell, far_below))
    lab.open(page, NAME)
    notebook = "jupyterapp.shell.currentWidget.content"
    page.evaluate(
        f"n => (n = {notebook}).notebookConfig = {{...n.notebookConfig, windowingMode: 'full'}}"
    )
    lab.command(page, "notebook:run-all-cells")
    list(harness.explorers(page))  # which answers the prediction
    last = page.locator(".jp-RenderedMarkdown p", has_text=far_below[-1])
    for _ in range(2):
        page.evaluate(f"{notebook}.scrollToItem(0)")
        expect(page.locator("[data-term=certificate]").first).to_be_visible()
        # JupyterLab removes a cell that is out of view, or makes it transparent if it was active.
        is_unseen = "cell => !cell.checkVisibility({ opacityProperty: true })"
        page.wait_for_function(f"({is_unseen})({notebook}.widgets.at(-1).node)")
        page.evaluate(f"{notebook}.scrollToItem({notebook}.widgets.length - 1)")
        expect(last.locator(".mmf-term")).to_have_text(["weak duality"])
