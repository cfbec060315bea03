"""The controls, the picture and the kernel agree after any moves, and say so when they cannot."""

import json
import random
from ast import literal_eval

import pytest
from playwright.sync_api import expect

from tests.support import harness
from tests.support.hands import centre, reads, says, settled, spot
from tests.support.harness import move
from tests.support.link import distant

WITH_CONTROLS = [
    *("above()", "both()", "compare()", "convergence()", "cut()", "dominoes(5)", "jam_game()"),
    *("level()", "levels()", "matrices()", "penalty()", "polygon()", "polytope()", "room()"),
    *("stepper()", "zigzag()", "edit_flow(examples.example_4_2())"),
    *("downhill()", "tree()", "outer()"),
]
ON_SHOW = """explorer => ({
  labels: [...explorer.querySelectorAll("[class*=mmf-control-]")].map((box) =>
    box.querySelector("select")?.value ?? box.querySelector("input")?.valueAsNumber
      ?? box.querySelector(".widget-readout").textContent),
  sliders: [...explorer.querySelectorAll(".noUi-handle")].map((handle) =>
    [Number(handle.ariaValueNow), Number(handle.ariaValueMax)]),
  caption: explorer.querySelector(".mmf-caption").innerHTML,
  points: [...explorer.querySelectorAll(".mmf-row .js-plotly-plot")].map((plot) =>
    plot.data.map((trace) => trace.y)),
})"""
IN_THE_KERNEL = """__import__("json").dumps({
    "labels": [getattr(box, "label", box.value) for box in shown.inputs.values()],
    "sliders": [[box.index, len(box.options) - 1] for box in shown.inputs.values()
                if hasattr(box, "readout")],
    "caption": " ".join(shown.scene.caption),
    "points": [[trace["y"] for trace in figure.data] for figure in shown.scene.figures],
})"""
# Each plot's marks, beside those of the same figure drawn afresh.
AFRESH = """async (plot) => {
  const fresh = document.body.appendChild(document.createElement("div"));
  const Plotly = mmfPlotly;
  await Plotly.newPlot(fresh, structuredClone(plot.data), structuredClone(plot.layout));
  const marks = (each) => [...each.querySelectorAll(".scatterlayer :is(path, text)")].map((mark) =>
    ["d", "transform", "x", "y"].map((name) => mark.getAttribute(name)).join() + mark.textContent);
  const visible = (mark) => !/^(M0,0Z)?,,,$/.test(mark);
  const both = [plot, fresh].map((each) => marks(each).filter(visible));
  Plotly.purge(fresh);
  fresh.remove();
  return both;
}"""


@pytest.fixture(scope="module")
def desk(browser, lab):
    """Over a slow link, so that moves overtake the kernel's answers."""
    with distant(lab, 0.15) as far:
        page = harness.watched_page(browser)
        yield harness.Desk(far, page)
        far.close(page)
    assert page.problems == []


def agree(desk, explorer):
    settled(explorer)
    for _ in harness.attempts(desk.page):
        on_show = explorer.evaluate(ON_SHOW)
        expected = json.loads(literal_eval(desk.value(IN_THE_KERNEL)))
        expected["caption"] = expected["caption"].replace("&#x27;", "'")
        if on_show == expected:
            break
    assert on_show == expected
    for plot in explorer.locator(".mmf-row .js-plotly-plot:has(.scatterlayer)").all():
        drawn, afresh = plot.evaluate(AFRESH)
        assert drawn == afresh


@pytest.mark.parametrize("call", WITH_CONTROLS)
@pytest.mark.sample("stepper")
def test_after_bursts_of_moves(desk, call):
    explorer, rng, page = desk.show(call), random.Random(call), desk.page
    kinds = ["select:visible", ".noUi-handle", "input", ".mmf-handle"]
    kinds += [".mmf-button:not(:text('Play'))", ".mmf-touch [role=button]"]
    for _ in range(3):
        for _ in range(6):
            kind = rng.choice([kind for kind in kinds if explorer.locator(kind).count()])
            focus = "(all, share) => all[Math.floor(share * all.length)]?.focus()"
            explorer.locator(kind).evaluate_all(focus, rng.random())
            key = "Enter" if "button" in kind else rng.choice(["ArrowUp", "ArrowDown"])
            for _ in range(rng.choice([1, 1, 2, 9]) if key != "Enter" else 1):
                page.keyboard.press(key)
        agree(desk, explorer)


def test_a_new_network_gives_its_sliders_their_whole_range(desk):
    stepper = desk.show("stepper(start_at_end=True)")
    move(stepper, "net", "Example 4.2")
    says(stepper, "The answer is y, of value 9")
    reads(stepper, "moment", "23/23")
    levels = desk.show("levels()")
    move(levels, "net", "Example 4.3")
    says(levels, "No jam has the value 9.6")
    move(levels, "level", 30)
    reads(levels, "level", "13.2")
    move(levels, "level", -1)
    says(levels, "A jam has the value 13.")


def test_a_slider_ends_at_its_new_end_takes_typing_and_speaks_its_label(desk):
    level = desk.show("level()")
    move(level, "net", "Example 4.3")
    settled(level)
    grip = level.locator(".mmf-control-alpha .noUi-handle")
    grip.press("End")
    reads(level, "alpha", "14")
    readout = level.locator(".mmf-control-alpha .widget-readout")
    for typed in ("15/2", "7,4", "seven"):
        readout.fill(typed)
        readout.press("Enter")
        reads(level, "alpha", "7.5")
        says(level, "Q(7.5) = 7.5")
    expect(grip).to_have_attribute("aria-valuetext", "7.5")


def test_two_views_of_one_explorer_move_together_and_a_click_counts_once(desk):
    desk.run("shown = explore.jam_game()\ndisplay(shown, shown)")
    expect(desk.page.locator("[data-drawn]")).to_have_count(2)
    first, second = desk.page.locator(".mmf-explorer").all()
    move(first, "amount", -1)
    reads(second, "amount", "3")
    move(second, "Send", 1)
    says(first, "s→a→t can take 1 more")
    desk.comes_to("shown.x.tolist()", "[3.0, 0.0, 0.0, 3.0, 0.0]")


def test_python_moves_the_page(desk):
    stepper = desk.show("stepper(start_at_end=True)")
    desk.value("setattr(shown.inputs['net'], 'value', 'Example 4.3')")
    says(stepper, "The answer is y, of value 10")
    agree(desk, stepper)


def test_known_scenes_need_no_kernel_and_others_say_that_they_wait(desk):
    whole_opening = "patch('mmf_teach.stage.widget.SECONDS_FOR_OPENING', float('inf'))"
    desk.run(f"from unittest.mock import patch\n(unhurried := {whole_opening}).start()")
    both = desk.show("both()")
    desk.value("unhurried.stop()")
    with desk.frozen_kernel():
        move(both, "t", 2)
        says(both, "P(0.4) = 6.8")
        move(both, "epsilon", 15)
        move(both, "t", -7)
        expect(both.locator(".mmf-notice")).to_contain_text("The kernel is busy")
        expect(both.locator(".mmf-sheet").first).to_have_css("opacity", "0.45")
    says(both, "ε = 2.5 gives 10")
    expect(both.locator(".mmf-notice")).to_be_empty()
    agree(desk, both)


def test_clicks_made_while_the_kernel_is_busy_are_kept(desk):
    puzzle = desk.show("dominoes(4)")
    with desk.frozen_kernel():
        for square in ("0 0", "0 1", "3 3", "2 3", "1 0", "2 0"):
            desk.page.mouse.click(*centre(spot(puzzle, f"square {square}")))
    says(puzzle, "3 dominoes")


@pytest.mark.exhaustive
def test_explorers_work_after_close_all(desk):
    move(desk.show("penalty()"), "t", 20)
    desk.comes_to("shown.state['t']", "0.3")
    desk.run("import ipywidgets\nipywidgets.Widget.close_all()\nshown")
    desk.page.evaluate("delete globalThis.mmfLoading")
    again = next(harness.explorers(desk.page))
    says(again, "P(0.3) = 5.6")
    move(again, "net", "Example 4.2")
    says(again, "P(0.3) = 8.9")
    says(desk.show("zigzag()"), "3 ÷ 1")


def test_a_script_that_fails_says_what_to_do(desk):
    desk.page.evaluate("delete globalThis.mmfLoading")
    desk.run(
        "from mmf_teach.stage.library import library\nlibrary().value = b'?'\nexplore.zigzag()"
    )
    expect(desk.page.locator(".mmf-error")).to_contain_text("Run the cell again")
    says(desk.show("zigzag()", before="library().close()"), "3 ÷ 1")


@pytest.mark.exhaustive
def test_a_restarted_kernel_is_reported(lab, page):
    desk = harness.Desk(lab, page)
    game = desk.show("jam_game()")
    page.evaluate("jupyterapp.shell.currentWidget.sessionContext.restartKernel()")
    expect(game.locator(".mmf-notice")).to_contain_text("The kernel is gone")
    expect(game.get_by_role("button", name="Run all cells again")).to_be_visible()
    lab.close(page)
    page.problems[:] = [
        each for each in page.problems if "/static/lab/" not in each
    ]  # its debugger


@pytest.mark.exhaustive
def test_a_page_too_busy_to_load_a_script_in_time_still_draws(lab, fresh_page):
    page = fresh_page
    desk = harness.Desk(lab, page)
    # anywidget waits two seconds for a script. This makes that wait end at once.
    page.evaluate("""() => { AbortSignal.timeout = () => {
      const wait = new AbortController();
      queueMicrotask(() => wait.abort());
      window.waitWasCut = true;
      return wait.signal;
    } }""")
    game = desk.show("jam_game()")
    for _ in range(2):
        move(game, "Send", 1)
    says(game, "A smaller jam exists")
    assert page.evaluate("window.waitWasCut")
    # anywidget complains only if a message arrives before the figure has taken over.
    assert all("Failed to initialize model" in each for each in page.problems)
    page.problems.clear()
    lab.close(page)
