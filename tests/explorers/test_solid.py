"""The solid of `polytope` and `level`, and the ladder that stands in for it."""

import numpy as np
import pytest
from pytest import approx
from scipy.spatial import ConvexHull

from mmf_teach import Network, examples, explore
from mmf_teach.analysis.polytope import polytope_of
from mmf_teach.explorers.polytope import TURNS
from mmf_teach.figures import theme
from mmf_teach.figures.polytope import SIZE, polytope_figure
from mmf_teach.figures.projection import projection_of
from mmf_teach.figures.touch import Handle
from tests.course.example_facts import Example
from tests.support.hands import chart_point, drag, handle, reads, says

PHONE = 347  # the pixels that the site leaves for a picture, on a screen of 375
NET = examples.example_4_1()
# The arcs of three networks that have three paths each.
SKELETONS = ["sa sb ab at bt", "sa at sb bt st", "sa ab ac at bt ct"]


def three_paths(seed):
    rng = np.random.default_rng(seed)
    words = SKELETONS[seed % len(SKELETONS)].split()
    return Network.from_arcs([(*word, int(rng.integers(1, 5))) for word in words])


def texts(figure):
    return [text for trace in figure.data for text in trace.get("text", [])]


def jam_markers(figure):
    return [trace for trace in figure.data if trace.get("marker", {}).get("color") == theme.FULL]


@pytest.mark.parametrize("seed", range(12))
def test_the_solid_agrees_with_the_list_of_all_integer_flows(seed):
    ex = Example(three_paths(seed))
    shape = polytope_of(ex.net)
    flows = shape.corners @ shape.to_flow.T
    assert sorted(flows.tolist()) == sorted(ex.corners.tolist())
    assert shape.values[list(shape.ends_of_the_jams)].tolist() == [ex.least, ex.most]
    for face, name in zip(shape.faces, shape.face_names, strict=True):
        arc, state = name.split()
        amount = ex.capacity(arc) if state == "saturated" else 0
        assert sorted(face) == np.flatnonzero(ex.on(flows, arc) == amount).tolist()
        assert all(sorted([face[i - 1], face[i]]) in shape.edges for i in range(len(face)))


@pytest.mark.parametrize("seed", range(6))
def test_from_every_side_the_front_facets_tile_the_solid_and_it_fits(seed):
    shape = polytope_of(three_paths(seed))
    for turn in TURNS[::3]:
        project = projection_of(shape, turn, (0, 0), 100, 30)
        flat = project.in_space(shape.corners)[:, :2]
        front = [flat[face] for face in shape.faces if project.is_in_front(face)]
        covered = sum(ConvexHull(face, qhull_options="QJ").volume for face in front)
        assert covered == approx(ConvexHull(flat).volume, 1e-4)
        for trace in polytope_figure(shape, 1, turn, shape.corners[:0]).data:
            for axis, size in zip("xy", SIZE, strict=True):
                assert all(0 <= at <= size for at in trace[axis] if at is not None)


def test_the_ends_of_the_jams_and_the_facets_round_them_are_named():
    figure = explore.polytope().scene.figures[0]
    assert {"maximum<br>flow: <b>10</b>", "worst<br>jam: <b>8</b>"} <= {*texts(figure)}
    assert {f"{arc}<br>saturated" for arc in ("s→a", "a→b", "b→t")} <= {*texts(figure)}


def test_a_name_too_long_for_its_facet_is_left_to_the_tip():
    names = {"s": "Reservoir", "a": "The pumping station <b>", "b": "Works", "t": "City"}
    arcs = [(names[tail], names[head], c) for tail, head, c in NET.arcs]
    figure = explore.polytope(Network.from_arcs(arcs, "Reservoir", "City")).scene.figures[0]
    assert "pumping" not in "".join(texts(figure))
    assert any("pumping station <b> saturated" in getattr(t, "tip", "") for t in figure.touch)


def test_the_ladder_marks_just_the_jams():
    ex = Example(examples.example_4_2())
    figure = explore.level(ex.net).scene.figures[0]
    dots = jam_markers(figure)[:1]  # those at the ends of the rungs
    marked = {(x, y) for trace in dots for x, y in zip(trace["x"], trace["y"], strict=True)}
    for value in range(int(ex.most) + 1):
        for end, flows in enumerate((ex.lightest(value), ex.heaviest(value))):
            assert ((end, value) in marked) in ex.are_jams(flows)


@pytest.mark.parametrize("net", examples.worked_examples()[1:], ids=repr)
def test_the_ladder_marks_and_names_the_worst_jam(net):
    least = Example(net).least
    figure = explore.level(net).scene.figures[0]
    assert jam_markers(figure)[1]["y"] == [least]
    assert f"worst<br>jam: <b>{least:g}</b>" in texts(figure)


def test_moving_the_level_solves_nothing_and_reuses_the_frame_of_the_solid(monkeypatch):
    level = explore.level(three_paths(3))
    top = polytope_of(level.state["net"]).values.max()
    first = level.scene.figures[0]
    monkeypatch.delattr("mmf_teach.analysis.sections.Q")
    for alpha in level.inputs["alpha"].options:
        level.make({"alpha": alpha})
        assert not level.scene.failure
    assert float(alpha) > top
    shared = [a is b for a, b in zip(first.data, level.scene.figures[0].data, strict=True)]
    assert sum(shared) >= 7


@pytest.mark.parametrize("name", ["polytope", "level"])
def test_the_labels_of_the_solid_are_legible_on_a_phone(name):
    figure = getattr(explore, name)().scene.figures[0]
    smallest = min(trace["textfont"]["size"] for trace in figure.data if "textfont" in trace)
    assert smallest * PHONE / figure.layout["width"] >= 12


def drag_to(shown, explorer, control, stop):
    """Drag a handle in the page to where the same explorer, in Python, has this stop."""
    touch = explorer.scene.figures[0].touch
    (along,) = (each.along for each in touch if isinstance(each, Handle) and each.sets == control)
    place = np.add(along[0], np.multiply(stop, along[1]))
    drag(handle(shown, control), chart_point(shown, *place.tolist()))
    reads(shown, control, f"{stop:g}")


def test_dragging_the_plane_and_turning_the_solid(desk):
    solid = desk.show("polytope()")
    drag_to(solid, explore.polytope(), "level", 7.5)
    says(solid, "value 7.5 misses the jams")
    drag_to(solid, explore.polytope(), "turn", -90)


@pytest.mark.parametrize(("name", "alpha"), [("Example 4.1", 9), ("Example 4.2", 11)])
def test_dragging_the_level_and_then_across_its_slice(desk, name, alpha):
    level, twin = desk.show(f"level(net={name!r})"), explore.level(net=name, alpha=alpha)
    drag_to(level, twin, "alpha", alpha)
    says(level, f"Q({alpha}) = {alpha}. Not maximal")
    drag_to(level, twin, "tie", 1)
    says(level, f"Q({alpha}) = {alpha}. Maximal")
