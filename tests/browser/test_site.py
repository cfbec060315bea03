import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from mmf_teach.classroom.site import build_site

from . import harness
from .hands import chart_point, drag, handle, reads, says, spot


@pytest.fixture(scope="module")
def site(browser, tmp_path_factory):
    return build_site(tmp_path_factory.mktemp("site")).parent


def test_sliders_work_without_a_kernel(site, page):
    page.goto((site / "07-worked-examples.html").as_uri())
    stepper, both = (page.locator(".mmf-explorer").nth(i) for i in (2, 3))
    for explorer, control, how, text in [
        (both, "epsilon", -7, "ε = 0.3 gives 8.2"),
        (both, "t", 2, "P(0.4) = 6.8"),
        (both, "net", "Example 4.3", "P(0.4) = 10"),
        (stepper, "Back", 1, "An exact search proves"),
    ]:
        harness.move(explorer, control, how)
        expect(explorer.locator(".mmf-caption")).to_contain_text(text)
    expect(both.get_by_role("img").first).to_have_accessible_name(re.compile("descent: value 10"))
    page.goto((site / "04-theorem-4-and-the-algorithm.html").as_uri())
    harness.move(level := page.locator(".mmf-explorer").first, "alpha", -3)
    expect(level.locator(".mmf-caption")).to_contain_text("Q(7.5) = 7.5")


def test_charts_and_cuts_answer_the_hand_without_a_kernel(site, page):
    def visit(name, place):
        page.goto((site / f"{name}.html").as_uri())
        explorer = page.locator(".mmf-explorer").nth(place)
        explorer.locator("[data-drawn]").scroll_into_view_if_needed()
        return explorer

    penalty = visit("03-theorem-3", 0)
    page.mouse.click(*chart_point(penalty, 0.4, 2))
    says(penalty, "P(0.4) = 6.8")
    reads(penalty, "t", "0.4")
    cut = visit("01-flows", 4)
    spot(cut, "node 2").click()
    says(cut, "value 10 − 2 = 8")
    above = visit("05-figure-1", 0)
    drag(handle(above, "point"), chart_point(above, 2, 1))
    says(above, "x = (2, 1) has r(x) = 9")
    polygon = visit("05-figure-1", 2)
    expect(polygon.locator(".mmf-handle")).to_have_count(2)  # moving a corner would need Python
    handle(polygon, "d").press("ArrowRight")
    reads(polygon, "d", "(1, 1)")


@pytest.mark.parametrize(("width", "scheme"), [(1280, "light"), (375, "dark")])
def test_every_page_is_accessible_and_fits(site, page, width, scheme):
    page.set_viewport_size({"width": width, "height": 720})
    page.emulate_media(color_scheme=scheme)
    pages = sorted(site.glob("*.html"))
    assert len(pages) == 12
    for path in pages:
        page.goto(path.as_uri())
        expect(page.locator("[data-drawn]")).to_have_count(page.locator(".mmf-explorer").count())
        assert page.evaluate("document.documentElement.scrollWidth") <= width, path.name
        page.locator("details").evaluate_all("all => all.forEach(fold => fold.open = true)")
        assert not set("$\\") & set(page.locator("main").inner_text()), path.name
        for link in page.locator("a").evaluate_all("all => all.map(a => a.getAttribute('href'))"):
            assert (site / link).exists()
        # axe would fetch the style sheet again, which a browser forbids for a file.
        faults = Axe().run(page, options={"preload": False}).response["violations"]
        serious = [f for f in faults if f["impact"] in ("serious", "critical")]
        assert [(path.name, f["id"], f["nodes"][0]["html"]) for f in serious] == []
