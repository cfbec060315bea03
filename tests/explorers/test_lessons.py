"""Every explorer, driven by keyboard in JupyterLab. Expected values come from the theory."""

import pytest
from playwright.sync_api import expect

from tests.support.harness import explorers, move

DRAWN = "box => JSON.stringify([...box.querySelectorAll('.js-plotly-plot')].map(p => p.data))"
# For each lesson, for each of its explorers in order: moves, and what the caption then says.
LESSONS = {
    "00-start-here": [
        [("path", "s→a→b→t", "take 2 more"), ("Send", 1, "s→a→t can take 2"),
         ("Undo", 1, "s→a→t can take 4"), ("Send", 1, "take 6 more"),
         ("Send", 1, "A smaller jam exists")],
        [],
    ],
    "01-flows": [
        [("flow", 1, "node b receives 4 but sends 3")],
        [("arc", 2, "leaves node a and enters node b. Its capacity is 2")],
        [],
        [],
        [("lanes", 2, "5 ÷ 1 = 5")],
    ],
    "01b-cuts": [[], [("step", 9, "Nothing is left")], [("step", 4, "a→b, c→b, d→t")]],
    "01c-room-and-prices": [
        [("price", -2, "r(x) ≤ 19"), ("gap", "the gap", "The duality gap is 3")],
        [("step", 5, "= 20")],
    ],
    "01d-best-prices": [
        [("price", -2, "gap is 1. The reduced cost is positive on s→b,")],
        [("step", 4, "are integers")],
    ],
    "01e-rerouting": [
        [("net", "Example 4.2", "Start at s")],
        [],
        [("step", 7, "the flow is maximum and the cut is minimum")],
        [("step", 7, "It takes flow back from a→d")],
    ],
    "01f-duality-in-general": [
        [],
        [("labour", -4, "fail the test"), ("wood", 2, "no plan earns more than 22")],
        [("step", 5, "the plan is optimal")],
        [("extra", 3, "the slope changes from 2 to 0"), ("place", "wood", "of wood is 1")],
        [("step", 5, "2 + 1 + 1 = 4")],
    ],
    "01g-modelling-with-flows": [
        [("Next", 1, "8 of the 9")],
        [("Next", 1, "would be 8")],
        [("Next", 1, "the problem is solved")],
        [("step", 3, "leaves no path")],
        [("step", 2, "Every link touches")],
        [("step", 2, "14 − 12 = 2")],
    ],
    "01h-review-of-part-1": [],
    "02-theorems-1-and-2": [
        [("Next", 1, "r(x) = 15")],
        [("share", 10, "r(x) = 0. Maximal")],
        [("Next", 1, "touches r from λ = 0")],
    ],
    "02b-the-shape-of-x": [[], [("step", 4, "lowest in all of X")], [("step", 5, "Push 0.5")]],
    "03-theorem-3": [
        [("t", -5, "P(0.3) = 5.6"), ("net", "Example 4.2", "P(0.3) = 8.9")],
        [("step", 5, "δ = 9")],
        [("t", -20, "P(0.1) = 0.5")],
    ],
    "03b-a-model-for-p": [],
    "03c-review-of-part-2": [],
    "04-theorem-4-and-the-algorithm": [
        [("alpha", 6, "Q(9) = 9. Not maximal"), ("tie", 4, "Q(9) = 9. Maximal"),
         ("alpha", 3, "X(α) is empty")],
        [("Next", 1, "With α = 8")],
        [("net", "Example 4.1", "value 10"), ("Next", 1, "Aim at α = 9"),
         ("Back", 1, "maximal flow y of value 10"), ("Play", 1, "r(q) = 2")],
        [],
        [("Next", 1, "Aim at α = 9")],
    ],
    "05-figure-1": [
        [("net", "Box", "x = (3.5, 3) has r(x) = 6.5")],
        [],
        [("d", -3, "the optimum is 9")],
        [("Next", 1, "is inside X")],
        [("level", -3, "value 7.5 misses")],
        [("epsilon", 4, "The run ends at (1, 7)")],
    ],
    "06-theorem-5": [
        [("level", -8, "No jam has the value 9.8")],
        [("step", 3, "we are back at the value α")],
        [("epsilon", 5, "ε = 2 gives 8 ")],
        [("step", 3, "The run stops")],
    ],
    "06b-the-fine-print": [[]],
    "07-worked-examples": [
        [("net", "Example 4.2", "Minimum maximal flow 9")],
        [],
        [("epsilon", -2, "The answer is y, of value 9.6")],
        [("epsilon", 10, "ε = 3 gives 9"), ("t", 5, "P(0.45) = 9")],
        [("Next", 1, "= 5.6")],
        [],
    ],
    "07b-review-of-part-3": [],
    "08-why-it-is-hard": [
        [("size", 2, "in 60 places"), ("Most and fewest", 1, "Minimum maximal flow 12")],
        [("Next", 1, "is a domino")],
        [],
    ],
    "08b-other-roads": [
        [("Back", 1, "is 0 + 2 × 63"), ("net", "Example 4.1", "0 + 2 × 20")],
        [("net", "Example 4.1", "The lowest open bound is 5.")],
    ],
    "08c-the-race": [
        [("moment", 4, "Of 6 extreme points, the cheapest is in X, so 14 is optimal")],
        [("net", "Example 4.1", "Of 4 extreme points"), ("moment", 9, "so 8 is optimal")],
        [("Next", 1, "Board 3 × 3"), ("family", "Zigzags", "Zigzag 3")],
    ],
    "09-your-own-network": [[("Next", 1, "Aim at")], []],
    "09b-review-of-part-4": [],
}  # fmt: skip


@pytest.mark.parametrize("lesson", LESSONS)
@pytest.mark.sample("00-", "01d")
def test_it_opens_on_a_picture_and_each_explorer_shows_the_right_value(lab, page, lesson):
    lab.open(page, f"{lesson}.ipynb")
    if not lesson.startswith("00"):
        expect(page.locator(".jp-Notebook h2").first).not_to_be_in_viewport()
    lab.command(page, "notebook:run-all-cells")
    expect(page.locator("[data-drawn] .mmf-row").first).to_be_in_viewport(ratio=1)
    expect(page.locator(".jp-Notebook h1")).to_be_in_viewport()
    expect(page.get_by_role("heading", name="Exercises")).to_be_hidden()
    for explorer, moves in zip(explorers(page), LESSONS[lesson], strict=True):
        expect(explorer.locator(".js-plotly-plot").first).to_be_visible()
        first = explorer.evaluate(DRAWN)
        for control, how, says in moves:
            move(explorer, control, how)
            expect(explorer.locator(".mmf-caption")).to_contain_text(says)
        if moves:  # the picture follows its caption by a frame
            changed = f"([box, first]) => ({DRAWN})(box) !== first"
            page.wait_for_function(changed, arg=[explorer.element_handle(), first])
        assert explorer.bounding_box()["height"] < 580  # what JupyterLab leaves of 720 pixels
        expect(explorer.locator(".mmf-error")).to_have_count(0)
    lab.close(page)
