"""Every explorer, driven by keyboard in JupyterLab. Expected values come from the theory."""

import pytest
from playwright.sync_api import expect

from .harness import explorers, move

# For each lesson, for each of its explorers in order: moves, and what the caption then says.
LESSONS = {
    "00-start-here": [
        [],
        [("path", "s→a→b→t", "room for 2"), ("Send", 1, "s→a→t has room for 2"),
         ("Undo", 1, "s→a→t has room for 4"), ("Send", 1, "room for 6"),
         ("Send", 1, "A smaller jam exists")],
        [("net", -2, "Minimum maximal flow 10")],
    ],
    "01-flows": [
        [("flow", 1, "node a receives 4 but sends 3")],
        [("arc", 2, "out of a, into b, with capacity 2")],
        [],
        [],
        [("net", "Example 4.2", "capacity 12")],
        [("lanes", 2, "5 ÷ 1 = 5")],
    ],
    "02-theorems-1-and-2": [[("share", 16, "r(x) = 0. Maximal")]],
    "03-theorem-3": [[("t", 20, "P(0.3) = 5.6"), ("net", "Example 4.2", "P(0.3) = 8.9")]],
    "04-theorem-4-and-the-algorithm": [
        [("tie", 4, "Q(9) = 9. Maximal"), ("alpha", 3, "X(α) is empty")],
        [("Next", 1, "Aim at α = 9"), ("Back", 1, "maximal flow y of value 10"),
         ("Play", 1, "r(q) = 2")],
        [],
    ],
    "05-figure-1": [
        [("net", "Box", "x = (3.5, 3) has r(x) = 6.5")],
        [],
        [("d", -2, "the optimum is 9")],
        [("level", -3, "value 7.5 misses")],
    ],
    "06-theorem-5": [[("epsilon", 5, "ε = 1.5 gives 8.5")], [("level", -9, "No maximal flow")]],
    "07-worked-examples": [
        [("net", "Example 4.2", "Minimum maximal flow 9")],
        [],
        [("epsilon", -7, "The answer is y, of value 8.2")],
        [("epsilon", 20, "ε = 3 gives 10"), ("t", 5, "P(0.55) = 8")],
    ],
    "08-why-it-is-hard": [
        [("size", 2, "in 60 places"), ("Most and fewest", 1, "Minimum maximal flow 12")],
        [],
    ],
    "09-your-own-network": [[("Next", 1, "Aim at")], []],
}  # fmt: skip


@pytest.mark.parametrize("lesson", LESSONS)
def test_each_explorer_shows_the_right_value(lab, page, lesson):
    lab.run(page, f"{lesson}.ipynb")
    for explorer, moves in zip(explorers(page), LESSONS[lesson], strict=True):
        expect(explorer.locator(".js-plotly-plot").first).to_be_visible()
        first = drawn(explorer)
        for control, how, says in moves:
            move(explorer, control, how)
            expect(explorer.locator(".mmf-caption")).to_contain_text(says)
        assert not moves or drawn(explorer) != first
        assert explorer.bounding_box()["height"] < 580  # what JupyterLab leaves of 720 pixels
        expect(explorer.locator(".mmf-error")).to_have_count(0)
    lab.close(page)


def drawn(explorer):
    return explorer.locator(".js-plotly-plot").evaluate_all(
        "all => JSON.stringify(all.map(p => p.data))"
    )
