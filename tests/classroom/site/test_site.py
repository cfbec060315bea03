import gzip
import re
from base64 import b64decode

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from mmf_teach.classroom.cells import lessons_in
from mmf_teach.course.copies import notebooks_folder
from tests.support import harness
from tests.support.hands import chart_point, drag, handle, reads, says, spot

PAGES = ["index", *(lesson.path.stem for lesson in lessons_in(notebooks_folder())[1:])]


def open_whole(page, path):
    """The page with nothing veiled, and its explorers."""
    page.goto(path.as_uri())
    if page.locator(".mmf-prediction").count():
        page.get_by_role("button", name="Show the entire lesson").click()
    return page.locator("main > .mmf-explorer")


def test_no_setting_of_any_lesson_fails(site):
    for path in site.glob("0*.html"):
        packs = re.findall(r'"pack": "(.*?)"', path.read_text("utf-8"))
        assert packs
        for pack in packs:
            assert b"This setting has no picture" not in gzip.decompress(b64decode(pack)), path.name


def test_predictions_veil_the_page_without_a_kernel(site, page):
    page.goto((site / "01b-cuts.html").as_uri())
    first, second = page.locator(".mmf-prediction").all()
    expect(second).to_be_hidden()
    spot(first, "a→b").click()
    expect(first).to_contain_text("No other saturated arc lies on s→a→b→t")
    expect(page.get_by_text("No flow has a value greater")).to_be_hidden()
    second.get_by_role("button", name="Yes", exact=True).press("Enter")
    expect(second).to_contain_text("✓ Right")
    expect(page.get_by_role("heading", name="Exercises")).to_be_visible()


def test_sliders_work_without_a_kernel(site, page):
    prices = open_whole(page, site / "01c-room-and-prices.html").first
    harness.move(prices, "price", -2)
    says(prices, "r(x) ≤ 19")
    explorers = open_whole(page, site / "07-worked-examples.html")
    stepper, both = (explorers.nth(i) for i in (2, 3))
    for explorer, control, how, text in [
        (both, "net", "Example 4.1", "ε = 2 gives 8 "),
        (both, "epsilon", -17, "ε = 0.3 gives 8.2"),
        (both, "t", 4, "P(0.4) = 6.8"),
        (both, "net", "Example 4.3", "P(0.4) = 10"),
        (stepper, "Back", 1, "The exact search proves"),
    ]:
        harness.move(explorer, control, how)
        expect(explorer.locator(".mmf-caption")).to_contain_text(text)
    expect(both.get_by_role("img").first).to_have_accessible_name(
        re.compile("ends at the value 10")
    )
    level = open_whole(page, site / "04-theorem-4-and-the-algorithm.html").first
    harness.move(level, "alpha", 3)
    expect(level.locator(".mmf-caption")).to_contain_text("Q(7.5) = 7.5")


def test_charts_and_cuts_answer_the_hand_without_a_kernel(site, page):
    def visit(name, place):
        explorer = open_whole(page, site / f"{name}.html").nth(place)
        explorer.locator("[data-drawn]").scroll_into_view_if_needed()
        return explorer

    penalty = visit("03-theorem-3", 0)
    page.mouse.click(*chart_point(penalty, 0.4, 2))
    says(penalty, "P(0.4) = 6.8")
    reads(penalty, "t", "0.4")
    cut = visit("01b-cuts", 0)
    spot(cut, "node 1").click()
    spot(cut, "node 4").click()
    says(cut, "17 − 8 = 9")
    above = visit("05-figure-1", 0)
    drag(handle(above, "point"), chart_point(above, 2, 1))
    says(above, "x = (2, 1) has r(x) = 9")
    polygon = visit("05-figure-1", 2)
    expect(polygon.locator(".mmf-handle")).to_have_count(2)  # moving a corner would need Python
    handle(polygon, "d").press("ArrowRight")
    reads(polygon, "d", "(1, 2)")


def test_the_tree_grows_and_the_start_moves_without_a_kernel(site, page):
    downhill, tree = open_whole(page, site / "08b-other-roads.html").all()
    downhill.scroll_into_view_if_needed()
    says(downhill, "A local minimum of 13")
    drag(handle(downhill, "start"), chart_point(downhill, 4, 30))
    says(downhill, "This is the worst jam, 10")
    tree.scroll_into_view_if_needed()
    for node in (1, 4, 2):
        spot(tree, f"node {node}").click()
    says(tree, "so 9 is optimal. You used 7 programs")
    tree.get_by_role("button", name="Undo").click()
    says(tree, "The lowest open bound")
    harness.move(tree, "net", "Example 4.3")
    spot(tree, "node 6").click()
    while "is optimal" not in tree.locator(".mmf-caption").inner_text():
        before = tree.locator(".mmf-row .mmf-title").last.inner_text()
        tree.get_by_role("button", name="next to be split").click()
        expect(tree.locator(".mmf-row .mmf-title").last).not_to_have_text(before)
    says(tree, "so 10 is optimal")


def test_there_is_a_page_for_each_notebook(site):
    assert sorted(path.stem for path in site.glob("*.html")) == sorted(PAGES)
    assert len(PAGES) == len(list(notebooks_folder().glob("*.ipynb")))


@pytest.mark.parametrize("name", PAGES)
def test_every_page_is_accessible_and_fits(site, page, name):
    """It loads on a dark phone, and is then seen on a light desktop too."""
    for width, scheme in [(375, "dark"), (1280, "light")]:
        page.set_viewport_size({"width": width, "height": 720})
        page.emulate_media(color_scheme=scheme)
        if page.url == "about:blank":
            open_whole(page, site / f"{name}.html")
        figures = page.locator(".mmf-explorer").count()
        expect(page.locator("[data-drawn]")).to_have_count(figures)
        expect(page.locator(".mmf-stage.mmf-dark")).to_have_count(figures * (scheme == "dark"))
        page.wait_for_function(f"document.documentElement.scrollWidth <= {width}")
        page.locator("details").evaluate_all("all => all.forEach(fold => fold.open = true)")
        assert not set("$\\") & set(page.locator("main").inner_text())
        # axe would fetch the style sheet again, which a browser forbids for a file.
        options = {"preload": False, "resultTypes": ["violations"]}
        faults = Axe().run(page, options=options).response["violations"]
        serious = [f for f in faults if f["impact"] in ("serious", "critical")]
        assert [(width, f["id"], f["nodes"][0]["html"]) for f in serious] == []
    for link in page.locator("a").evaluate_all("all => all.map(a => a.getAttribute('href'))"):
        assert (site / link.partition("#")[0]).exists()
