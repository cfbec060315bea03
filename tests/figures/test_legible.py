"""Networks that are hard to draw, in every explorer, as Chromium measures them at 1280 × 720."""

import json
from itertools import combinations

import pytest
from playwright.sync_api import expect

from tests.support.cases import DATA

DRAWINGS = json.loads((DATA / "drawing.json").read_text("utf-8"))
EXPLORERS = {
    **dict.fromkeys(["draw", "compare", "jam_game", "cut", "edit_flow", "room", "level"], 60),
    **dict.fromkeys(["stepper", "convergence", "levels"], 60),
    **{"penalty": 30, "both": 30, "matrices": 24, "reroute": 30},
}
# Each piece of text with its size on the screen, and its box if it is part of a drawing.
TEXTS = """(root) => [...root.querySelectorAll("*")].flatMap((element) => {
  const own = [...element.childNodes].some((n) => n.nodeType === 3 && n.data.trim());
  const box = element.getBoundingClientRect();
  if (!own || !box.width) return [];
  const scaled = element.closest(".mmf-sheet, svg");
  const scale = element.closest("text")?.getScreenCTM()
    ?? (scaled ? new DOMMatrix(getComputedStyle(scaled).transform) : new DOMMatrix());
  const size = parseFloat(getComputedStyle(element).fontSize) * Math.hypot(scale.a, scale.b);
  const drawn = element.matches(".textpoint text, .drawing text, .textpoint .line");
  const clipped = element.matches(".mmf-title") && element.scrollWidth > element.clientWidth;
  return [{ text: element.textContent, size, clipped, box: drawn ? box.toJSON() : null }];
})"""


def assert_legible(shown):
    texts = shown.evaluate(TEXTS)
    assert [each["text"] for each in texts if each["size"] < 11.95 or each["clipped"]] == []
    drawn = [each for each in texts if each["box"]]
    assert drawn
    for one, other in combinations(drawn, 2):
        a, b = one["box"], other["box"]
        across = min(a["right"], b["right"]) - max(a["left"], b["left"])
        down = min(a["bottom"], b["bottom"]) - max(a["top"], b["top"])
        assert min(across, down) <= 0.5, (one["text"], other["text"])
    assert shown.evaluate("root => root.scrollWidth <= root.clientWidth + 8")


@pytest.mark.parametrize("case", DRAWINGS, ids=lambda case: case["name"])
@pytest.mark.sample(DRAWINGS[0]["name"])
def test_in_every_explorer(desk, case):
    desk.run(f"net = mmf.Network.from_arcs({case['arcs']}, {case['source']!r}, {case['sink']!r})")
    for name, most_arcs in EXPLORERS.items():
        if len(case["arcs"]) <= most_arcs:
            assert_legible(desk.show(f"{name}(net)"))
    desk.run("explore.editor(net)")
    editor = desk.page.locator(".mmf-editor")
    expect(editor.locator("[data-arc]")).to_have_count(len(case["arcs"]))
    assert_legible(editor)


@pytest.mark.parametrize(
    "call",
    [
        *(
            "figure_1()",
            "polygon()",
            "above()",
            "dominoes(size=8)",
            "zigzag(lanes=5)",
            "polytope()",
        ),
        *("plan()", "multipliers()", "shadow_prices()"),
        *("downhill(net='Example 4.3')", "outer(examples.figure_1())", "outer()", "race()"),
    ],
)
@pytest.mark.sample("figure_1", "downhill")
def test_the_other_explorers(desk, call):
    assert_legible(desk.show(call))


@pytest.mark.exhaustive
def test_the_tree_as_it_grows(desk):
    tree = desk.show("tree(net='Example 4.3')")
    for programs in range(3, 23, 2):
        tree.get_by_role("button", name="next to be split").click()
        expect(tree.locator(".mmf-row .mmf-title").last).to_contain_text(f"{programs} programs")
    assert_legible(tree)
    expect(tree.locator(".mmf-tall")).to_have_count(0)


def test_the_slider_and_the_caption_stay_in_view_of_stacked_panels(desk):
    case = DRAWINGS[3]
    net = f"mmf.Network.from_arcs({case['arcs']}, {case['source']!r}, {case['sink']!r})"
    level = desk.show(f"level({net})")
    expect(level.locator(".mmf-tall")).to_have_count(1)
    for panel, edge in ((0, "end"), (1, "start")):
        scroll = f"panel => panel.scrollIntoView({{ block: '{edge}' }})"
        level.locator(".mmf-panel").nth(panel).evaluate(scroll)
        expect(level.locator(".mmf-control-alpha")).to_be_in_viewport()
        expect(level.locator(".mmf-caption")).to_be_in_viewport()
