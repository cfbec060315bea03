from itertools import combinations

import numpy as np
import pytest
from pytest import approx

from mmf_teach import InputError, Network, examples, explore, r, random_network, solve
from mmf_teach.analysis.polytope import polytope
from mmf_teach.analysis.sections import most_bent
from mmf_teach.explorers.scene import Control, Scene, View
from mmf_teach.explorers.widget import Explorer
from mmf_teach.figures.figure import Figure
from mmf_teach.figures.network import network_figure
from mmf_teach.figures.routing import LETTER, plan

from . import brute

X = "<b>x</b>"
ODD = [
    Network.from_arcs([("s", X, 3), (X, "s", 2), (X, X, 1), (X, "t", 0.5), (X, "t", 2)]),
    Network.from_arcs([("s", "t", 4e-9)]),
    Network.from_arcs([("s", "t", 1), ("t", "s", 3)]),
    examples.no_way_through(),
]
ANY_NETWORK = [
    "both",
    "compare",
    "convergence",
    "level",
    "levels",
    "matrices",
    "penalty",
    "room",
    "stepper",
]


@pytest.mark.parametrize("net", ODD, ids=["cycles", "tiny", "negative", "no path"])
@pytest.mark.parametrize("name", ANY_NETWORK)
def test_any_small_network_at_both_ends_of_every_control(name, net):
    explorer = getattr(explore, name)(net)
    for box in explorer.inputs.values():
        for index in (0, len(box.options) - 1):
            box.index = index
            assert explorer.message.value == ""
            scene = explorer.stage.scene
            for panel in (panel for column in scene["columns"] for panel in column):
                if "data" in panel:
                    assert X not in str(panel["data"])
                else:
                    assert X not in panel["html"]
            assert X not in "".join(scene["caption"])


@pytest.mark.parametrize("name", [*ANY_NETWORK, "figure_1", "polygon", "polytope", "dominoes"])
def test_figures_are_valid_plotly_and_described(name):
    arguments = [examples.example_4_1()] * (name in ANY_NETWORK)
    for column in getattr(explore, name)(*arguments).stage.scene["columns"]:
        for panel in (panel for panel in column if "data" in panel):
            assert Figure(**panel).to_plotly().data and panel["description"]


@pytest.mark.parametrize("net", [*ODD, examples.example_4_3()], ids=repr)
def test_the_game_always_ends_in_a_jam(net):
    game = explore.jam_game(net)
    for _ in net.arcs:
        game.send_button.click()
    assert net.is_maximal(game.x) and game.message.value == ""


def test_a_failure_in_a_callback_is_shown():
    view = View(
        lambda n: Scene([], [str(1 / n)]), [Control("n", "n", "slider", lambda _: {"1": 1, "0": 0})]
    )
    explorer = Explorer(view)
    explorer.inputs["n"].index = 1
    assert "ZeroDivisionError" in explorer.message.value
    explorer.inputs["n"].index = 0
    assert explorer.message.value == ""


def test_large_networks_are_refused_or_summarised():
    large = Network.from_arcs([("s", "t", 1)] * 2000)
    with pytest.raises(InputError, match="up to 60 arcs"):
        explore.stepper(large)
    assert "Too large to draw" in str(network_figure(large).data)
    assert "too many to draw" in explore.editor(large).picture["summary"]


@pytest.mark.parametrize(
    "net", [*examples.worked_examples(), *map(random_network, range(5))], ids=repr
)
def test_labels_do_not_overlap(net):
    drawing = plan(net, 440, 330, 26, (5,) * len(net.arcs))
    for a, b in combinations(drawing.labels, 2):
        assert abs((a - b).real) > 5 * LETTER * drawing.font or abs((a - b).imag) > drawing.font + 4


@pytest.mark.parametrize("net", examples.worked_examples(), ids=repr)
def test_the_graph_of_r_is_exact(net):
    segment = most_bent(net, solve(net).x, maximal=False)
    shares, heights = zip(*segment.corners(), strict=True)
    for share in np.linspace(0, 1, 23):
        assert np.interp(share, shares, heights) == approx(
            r(net, segment.at(share)).value, abs=1e-9
        )


def test_the_polytope_of_example_4_1():
    shape = polytope(examples.example_4_1())
    (edge,) = (part for part in shape.maximal if len(part) > 1)
    assert sorted(shape.corners[edge].tolist()) == [[2, 4, 2], [4, 6, 0]]
    assert len(shape.corners) - len(shape.edges) + len(shape.faces) == 2  # Euler


@pytest.mark.parametrize("seed", range(8))
def test_generated_networks_can_jam(seed):
    net = random_network(seed, inner_nodes=2)
    assert net == random_network(seed, inner_nodes=2) and not net.broken_assumptions()
    assert brute.minimum_maximal(net) < brute.table(net)[1].max()


def test_edits_can_be_undone_and_mistakes_lose_nothing():
    pad = explore.editor(net := examples.example_4_1())
    pad.act({"action": "rename_node", "node": 1, "name": "b"})
    assert "Another node" in pad.picture["error"] and pad.network == net
    pad.act({"action": "delete_arc", "arc": 2})
    assert "Minimum maximal flow 10" in pad.picture["headline"]
    pad.act({"action": "move_node", "node": 1, "at": [100, 9999]})
    assert pad.network.positions["a"] == (100, 312)
    pad.act({"action": "set_source", "node": 3})
    assert "Choose a sink" in pad.picture["headline"]
    for _ in range(5):
        pad.act({"action": "undo"})
    assert pad.network == net
