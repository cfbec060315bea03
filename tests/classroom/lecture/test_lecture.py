import re
from base64 import b64encode

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
from playwright.sync_api import expect

from mmf_teach.classroom.cells import lessons_in
from mmf_teach.course.copies import notebooks_folder
from tests.support import harness, wall
from tests.support.hands import keys

LESSONS = lessons_in(notebooks_folder())
# Of a picture or a cell. "Above the optimum" is mathematics.
NOTEBOOK_TALK = re.compile(
    r"(?i)Shift\+Enter|Run All|\b(next|this) cell|first explorer|Above,"
    r"|\b(graph|table|curve|proof|picture|explorer|them) (above|below)\b|\bbelow[.,]"
)
SMALLEST_SIZE = 0.75  # 21 pixels of text at 1280 × 720
DOT = b64encode(b'<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>').decode()


@pytest.fixture(scope="module")
def course(browser, tmp_path_factory):
    with wall.lecture(home := tmp_path_factory.mktemp("lecture")) as address:
        yield address, home / "server.log"


def test_from_the_contents_through_two_lessons_in_one_launch(course, page):
    address, log = course
    assert "Flows" not in page.request.get(f"{address}contents").text()  # without the token
    page.goto(f"{address}?token={wall.TOKEN}")
    expect(page.get_by_role("link")).to_have_count(len(LESSONS))
    page.keyboard.press("PageDown")
    wall.arrive(page, "0. Start here")
    counter = page.locator("#counter")
    page.keyboard.press("PageDown")
    page.get_by_role("button", name="Send").click()
    expect(page.locator(".now .mmf-title").first).to_have_text("Sent so far: 4")
    keys(page, "Escape End")
    expect(counter).to_have_text(re.compile(r"^(\d+) / \1$"))

    page.keyboard.press("PageDown")
    wall.arrive(page, "1. Flows")
    prediction = page.locator(".cell[data-asks] .mmf-question").first
    keys(page, "PageDown")
    page.get_by_role("button", name="Just show me").click()
    keys(page, "Escape 1 2 Enter")
    expect(counter).to_have_text(re.compile("^12 / "))
    uncovered = (
        "c => (b = c.getBoundingClientRect(), document.elementFromPoint(b.x + 5, b.y + 5) === c)"
    )
    assert counter.evaluate(uncovered)
    page.reload()
    wall.arrive(page, "1. Flows")
    expect(counter).to_have_text(re.compile("^12 / "))
    expect(prediction.locator(".mmf-reply")).to_contain_text("The answer")
    keys(page, "Home PageUp")
    wall.arrive(page, "0. Start here")
    expect(page.get_by_role("heading", name="Recap")).to_be_visible()
    keys(page, "PageUp")
    expect(page.get_by_role("heading", name="Exercise 0.3")).to_be_visible()
    expect(page.locator(".now .mmf-form svg")).to_be_visible()
    expect(page.get_by_text("Once a→b and d→t are saturated")).to_be_hidden()
    page.locator(".now summary", has_text="Solution").click()
    expect(page.get_by_text("Once a→b and d→t are saturated")).to_be_visible()
    page.keyboard.press("c")
    expect(page.get_by_role("link", name="0. Start here")).to_be_focused()
    assert any("Kernel shutdown" in log.read_text() for _ in harness.attempts(page))

    page.get_by_role("button", name="New class").press(" ")
    expect(page.get_by_role("status")).to_contain_text("A new class has begun")
    page.get_by_role("link", name="1. Flows").click()
    wall.arrive(page, "1. Flows")
    keys(page, "PageDown")
    expect(page.locator(".now .mmf-waiting")).to_be_visible()
    page.goto("about:blank")


@pytest.mark.exhaustive
def test_the_first_press_on_a_slow_computer_is_not_lost(course, browser):
    page = harness.watched_page(browser, time_limits=True)
    page.context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": 3})
    page.goto(f"{course[0]}voila/render/{LESSONS[0].path.name}?token={wall.TOKEN}#2")
    page.get_by_role("button", name="Send").click()
    expect(page.locator(".now .mmf-title").first).to_have_text("Sent so far: 4")
    page.goto("about:blank")
    page.context.close()
    # anywidget complains of a script that came late, which the figure then gets over.
    assert all("Failed to initialize model" in each for each in page.problems)


@pytest.mark.parametrize("lesson", LESSONS, ids=lambda lesson: lesson.path.stem)
@pytest.mark.sample("01d")
def test_every_slide_fits_the_wall(course, page, lesson):
    page.goto(f"{course[0]}voila/render/{lesson.path.name}?token={wall.TOKEN}")
    wall.arrive(page, lesson.title)
    for slide in wall.moments(page):
        # The present screen first: a change of screen is what takes the time.
        for screen in sorted(wall.SCREENS, key=lambda screen: screen != page.viewport_size):
            page.set_viewport_size(screen)
            look = wall.look(page)
            assert look.overflow <= 1 and look.size > SMALLEST_SIZE - 1e-6, (slide, screen, look)
            assert look.table_font >= 16 or screen != wall.SCREENS[0], (slide, look)
        assert look.text.strip() and not NOTEBOOK_TALK.search(look.text), (slide, look.text)
    expect(page.locator(".fault")).to_have_count(0)
    page.goto("about:blank")  # which ends its kernel


def test_a_lecturers_own_folder(tmp_path, page):
    def slide(source, kind="slide", make=new_markdown_cell, **more):
        return make(source, metadata={"slideshow": {"slide_type": kind}}, **more)

    cells = [
        slide("# Mine\n\\begin{align}x' &= 1\\\\ t^* &= 2\\end{align}"),
        slide("Only for the speaker", "notes"),
        slide("![dot](attachment:a.svg)", "-", attachments={"a.svg": {"image/svg+xml": DOT}}),
        slide("A typo: $\\frak{a}{$", "fragment"),
        slide("1 / 0", make=new_code_cell),
        slide("print(open('beside.txt').read())", make=new_code_cell),
    ]
    (folder := tmp_path / "my course").mkdir()
    (folder / "beside.txt").write_text("<b>still going</b>")
    for name in ("a b.ipynb", "a b-new.ipynb"):
        nbformat.write(new_notebook(cells=cells), folder / name)
    with wall.lecture(tmp_path, str(folder)) as address:
        assert "a b.ipynb, cell 4: the formula" in (tmp_path / "server.log").read_text()
        page.goto(f"{address}?token={wall.TOKEN}")
        page.get_by_role("link").click()
        wall.arrive(page, "Mine")
        expect(page.locator(".now math mtr")).to_have_count(2)
        expect(page.get_by_alt_text("dot")).to_have_js_property("naturalWidth", 9)
        assert "Only for the speaker" not in page.content()
        expect(page.get_by_text("A typo")).to_be_hidden()
        page.keyboard.press("PageDown")
        expect(page.get_by_text("A typo")).to_be_visible()
        page.keyboard.press("PageDown")
        expect(page.get_by_text("Cell 5 failed. ZeroDivisionError")).to_be_visible()
        page.keyboard.press("PageDown")
        expect(page.get_by_text("<b>still going</b>")).to_be_visible()
        page.goto("about:blank")


def test_a_lecture_pages_and_its_sliders_are_live(tmp_path, page):
    with wall.lecture(tmp_path, "6") as address:
        present_lesson_6(address, page)
        page.goto("about:blank")  # before its server goes


def present_lesson_6(address, page):
    assert "Theorem 5" not in page.request.get(address).text()  # without the token
    page.goto(f"{address}?token={wall.TOKEN}")
    wall.arrive(page, "6. Theorem 5")
    expect(page.get_by_role("heading", name="6. Theorem 5")).to_be_visible()
    expect(page.get_by_text("import mmf_teach")).to_have_count(0)

    page.keyboard.press("PageDown")
    page.get_by_role("button", name="No", exact=True).press("Enter")
    expect(page.locator(".now .mmf-reply")).to_contain_text("An average of two jams may fail")
    page.keyboard.press("PageDown")
    expect(page.get_by_role("heading", name="Between the levels")).to_be_visible()
    expect(page.locator(".now math").first).to_be_visible()
    page.keyboard.press("ArrowRight")
    caption = page.locator(".now .mmf-caption")
    expect(caption).to_contain_text("A jam has the value 11.4.")
    box = page.locator(".now .mmf-explorer").bounding_box()
    assert box["y"] + box["height"] <= harness.SCREEN["height"]

    page.locator(".now .mmf-control-level .noUi-handle").press("ArrowRight")
    expect(caption).to_contain_text("A jam has the value 11.6.")
    page.keyboard.press("PageDown")  # a clicker pages even while a slider has the focus
    expect(page.get_by_role("heading", name="form an interval")).to_be_visible()
    page.keyboard.press("PageUp")
    expect(caption).to_contain_text("A jam has the value 11.6.")

    keys(page, "PageDown PageDown")
    expect(caption).to_contain_text("The worst jam x* saturates the cut")
    expect(page.locator(".now .mmf-outline li").last).to_be_hidden()
    page.keyboard.press("PageDown")  # steps through a proof
    expect(caption).to_contain_text("We want a jam of value")
    page.keyboard.press("PageUp")
    expect(caption).to_contain_text("The worst jam x* saturates the cut")
    page.keyboard.press("Shift+PageDown")
    expect(page.locator(".now", has_text="and choose a cut that it saturates")).to_be_visible()

    keys(page, "PageDown PageDown")
    expect(page.locator(".now .mmf-waiting")).to_be_visible()
    page.keyboard.press("PageDown")  # shows the answer, before it leaves the slide
    expect(page.locator(".now .mmf-reply")).to_contain_text("The answer: ε = 2")
