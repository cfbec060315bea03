"""Networks that are equal may look different, and no cache gives one's result for the other."""

from dataclasses import replace

import pytest

from mmf_teach import InputError, Network, descend, examples
from mmf_teach.analysis import results, sections, starts, tree
from mmf_teach.figures.flow import flow_figure


def diamond(a=1, **looks):
    arcs = [("s", a, 4), ("s", "b", 6), (a, "b", 2), (a, "t", 4), ("b", "t", 6)]
    return Network.from_arcs(arcs, **looks)


TWINS = {
    "moved": diamond(positions={"s": (0, 0), 1: (1, -1), "b": (2, 1), "t": (3, 0)}),
    "named": diamond(name="Diamond"),
    "1.0": diamond(1.0),
    "True": diamond(True),
}
NETWORK_IN_RESULT = {
    "worst_jam": lambda net: results.worst_jam(net).network,
    "best_jam": lambda net: results.best_jam(net).network,
    "descent": lambda net: results.descent(net, 1).region,
    "descend": lambda net: descend(net).region,
    "ties": lambda net: sections.ties(net, 5).net,
    "runs_by_start": lambda net: starts.runs_by_start(net)[starts.EMPTY].region,
    "smallest_closed_tree": lambda net: tree.smallest_closed_tree(net).net,
    "branch": lambda net: tree.Tree.grown(net).branches[0].net,
}


def looks(net):
    return net.name, net.positions, [repr(node) for node in net.nodes]


@pytest.mark.parametrize("twin", TWINS.values(), ids=TWINS)
@pytest.mark.parametrize("network_in", NETWORK_IN_RESULT.values(), ids=NETWORK_IN_RESULT)
def test_a_result_holds_the_network_as_it_was_given(network_in, twin):
    assert twin == diamond()
    assert looks(network_in(diamond())) == looks(diamond())
    assert looks(network_in(twin)) == looks(twin)


@pytest.mark.parametrize("name", ["moved", "1.0", "True"])
def test_a_twin_is_drawn_as_itself(name):
    first, second = (flow_figure(net, [0] * 5, "") for net in (diamond(), TWINS[name]))
    assert first.to_plotly() != second.to_plotly()


def test_a_polygon_keeps_its_name():
    results.descent(examples.figure_1(), 1)
    assert results.descent(replace(examples.figure_1(), name="Mine"), 1).region.name == "Mine"


def test_true_is_not_taken_for_1():
    results.descent(diamond(), 1)
    with pytest.raises(InputError, match="must be a number"):
        results.descent(diamond(), True)


def test_a_network_built_again_is_not_solved_again():
    assert results.best_jam(diamond()) is results.best_jam(diamond())
