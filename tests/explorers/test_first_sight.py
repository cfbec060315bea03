"""A picture shows what to touch, and no part of it hides another."""

import pytest

from mmf_teach import Network, examples, explore
from mmf_teach.explorers.common.controls import slider
from mmf_teach.figures.figure import canvas
from mmf_teach.figures.network import layout_of
from mmf_teach.figures.notes import Note, Notes
from mmf_teach.figures.touch import Handle, Spot
from tests.support.hands import spot


def test_each_multiplier_has_a_ring_that_stands_at_its_stop():
    explorer = explore.multipliers()
    explorer.make({"wood": "1", "labour": "2.5"})
    rings = [each for each in explorer.scene.figures[1].touch if isinstance(each, Handle)]
    stops = {ring.sets: (ring.at[0] - ring.along[0][0]) / ring.along[1][0] for ring in rings}
    assert stops == {"wood": 1, "labour": 2.5, "metal": 0}


def test_a_stop_is_labelled_as_in_a_caption_and_keeps_its_exact_value():
    levels = explore.levels(Network.from_arcs([("s", "t", 43 / 60)]))
    levels.make({"level": "0.716667"})
    assert levels.state["level"] == pytest.approx(43 / 60, abs=1e-12)
    assert levels.scene.caption[0] == "<b>A jam has the value 0.716667.</b>"


def test_stops_that_would_look_the_same_keep_their_digits():
    assert list(slider("k", "k", [1, 1.0000001]).options({})) == ["1", "1.0000001"]
    assert slider("k", "k", [0, 1], 2 / 3).opening({}) == 2 / 3


@pytest.mark.parametrize("size", [(400, 240), (400, 250), (420, 330)])
@pytest.mark.parametrize(
    "example", [examples.no_way_through, examples.long_detour, examples.tie_in_step_0]
)
def test_the_arcs_of_lesson_6b_are_straight(example, size):
    assert {len(curve) for curve in layout_of(example(), size).curves} == {2}


def test_an_upright_line_is_broken_only_where_a_note_stands():
    notes = Notes(canvas(200, 200, ""))
    notes.write([Note((100, 100), "a note")])
    (start, below), (above, end) = notes.upright(100, 0, 200)
    assert (start, end) == ((100, 0), (100, 200)) and below[1] < 93 and above[1] > 107
    assert notes.upright(10, 0, 200) == [[(10, 0), (10, 200)]]


def test_the_line_of_the_threshold_passes_clear_of_the_cost():
    traces = explore.penalty(t=0.35).scene.figures[0].data
    (dotted,) = (trace for trace in traces if trace.get("line", {}).get("dash") == "dot")
    bottom, below, gap, above, top = dotted["y"]
    assert (bottom, gap, top) == (0, None, 8) and below < 5 < above


def test_the_hop_that_fails_says_why():
    bounds = explore.both(net="Example 4.2", epsilon=2).scene.figures[-1]
    tips = [each.tip for each in bounds.touch if isinstance(each, Spot)]
    assert tips == ["Round 2: no jam has the value 8"]


def test_the_tip_of_a_box_hides_no_box_of_the_tree(desk):
    tree = desk.show("tree(net='Example 4.2')")
    tree.get_by_role("button", name="next to be split").click()
    spot(tree, "branch 2").hover()
    tip = tree.locator(".mmf-tip").bounding_box()
    tops = [spot(tree, f"branch {i}").bounding_box()["y"] for i in range(3)]
    assert tip["y"] + tip["height"] <= min(tops)
