"""Our outputs in JupyterLab, for a screen reader, a keyboard and a zoomed page."""

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.support import harness

WCAG = {"runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"], "preload": False}
ZOOMED = {"width": 640, "height": 360}  # a screen of 1280 × 720, at 200%
CUT_OFF = """output => [...output.querySelectorAll("button, select")].filter((control) => {
  const overflows = control.matches("button") && control.scrollWidth > control.clientWidth;
  const edge = output.closest(".jp-Cell").getBoundingClientRect().right;
  return overflows || control.getBoundingClientRect().right > edge;
}).map((control) => control.textContent)"""


def test_axe_finds_no_fault_and_a_zoomed_page_cuts_nothing_off(desk):
    desk.run(
        "display(explore.jam_game(), explore.matrices(), explore.editor(examples.example_4_1()), "
        'mmf.exercise("0.2"), mmf.check("0.1", 5), mmf.predict("balance"))'
    )
    page, output = desk.page, desk.page.locator(".jp-OutputArea")
    expect(output.locator("[data-drawn]")).to_have_count(3)
    expect(output.locator(".mmf-editor, .mmf-form, .mmf-question")).to_have_count(3)
    expect(output.get_by_role("slider", name="Amount")).to_have_attribute("aria-valuetext", "4")
    expect(output.get_by_role("alert").filter(has_text="✗ Not yet")).to_have_count(1)
    faults = Axe().run(page, context=".jp-OutputArea", options=WCAG).response["violations"]
    assert [(fault["id"], fault["nodes"][0]["html"]) for fault in faults] == []
    page.set_viewport_size(ZOOMED)
    for _ in harness.attempts(page):
        if not output.evaluate(CUT_OFF):
            break
    assert output.evaluate(CUT_OFF) == []
    page.set_viewport_size(harness.SCREEN)


def test_on_a_zoomed_page_the_slider_in_use_stays_by_the_picture(desk):
    explorer = desk.show("both()")
    desk.page.set_viewport_size(ZOOMED)
    explorer.locator(".mmf-tall").wait_for()
    slider = explorer.locator(".mmf-controls").get_by_role("slider", name="t", exact=True)
    slider.press("ArrowUp")
    expect(slider).to_have_attribute("aria-valuetext", "0.35")
    explorer.locator(".mmf-panel").last.evaluate("panel => panel.scrollIntoView()")
    expect(slider).to_be_in_viewport()
    desk.page.set_viewport_size(harness.SCREEN)


def test_the_games_total_is_announced(desk):
    game = desk.show("jam_game()")
    harness.move(game, "Send", 1)
    expect(game.get_by_role("status").filter(has_text="Sent so far: 4")).to_have_count(1)


def test_a_tip_stays_under_the_pointer_and_escape_dismisses_it(desk):
    cut = desk.show("cut()")
    tip = cut.locator(".mmf-tip")
    cut.locator('[data-spot="node 1"]').hover()
    words, box = tip.inner_text(), tip.bounding_box()
    desk.page.mouse.move(box["x"] + box["width"] / 2, box["y"] + 2, steps=5)
    assert tip.is_visible() and tip.inner_text() == words
    desk.page.keyboard.press("Escape")
    expect(tip).to_be_hidden()


def test_a_forms_picture_says_what_is_shaded_and_which_path_is_chosen(desk):
    desk.run('display(mmf.exercise("1b.2"), mmf.exercise("0.2"))')
    output = desk.page.locator(".jp-OutputArea")
    output.get_by_label("a with s").check()
    expect(output.get_by_role("img", name="Shaded nodes: s, a.")).to_have_count(1)
    output.get_by_label("Path").select_option(label="s→b→t")
    expect(output.get_by_role("img", name="Highlighted arcs: s→b, b→t.")).to_have_count(1)
