import dataclasses
import math
import subprocess
import sys
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

import mmf_teach as mmf
from mmf_teach import InputError, Network, Polygon, certify, examples
from tests.support import brute
from tests.support.cases import EXAMPLES, SMALL, each


def test_matrices_follow_the_paper():
    net = examples.example_4_1()
    assert net.A.tolist() == [[-1, 0, 1, 1, 0], [0, -1, -1, 0, 1]]
    assert net.c.tolist() == [4, 6, 2, 4, 6]
    assert net.d.tolist() == [1, 1, 0, 0, 0]


def test_loops_and_arcs_into_the_source():
    net = Network.from_arcs([("s", "a", 1), ("a", "a", 1), ("a", "s", 1), ("s", "s", 1)], "s", "a")
    assert net.d.tolist() == [1, 0, -1, 0]
    assert net.A.shape == (0, 4)


def test_a_network_cannot_be_changed():
    net = examples.example_4_1()
    with pytest.raises(dataclasses.FrozenInstanceError):
        net.source = "a"
    with pytest.raises(ValueError, match="read-only"):
        net.c[0] = 9
    net.positions.clear()
    assert net.positions


@each(EXAMPLES)
def test_examples_are_the_reconstructions(case):
    net = getattr(examples, "example_" + case["name"].replace(".", "_"))()
    assert [list(arc) for arc in net.arcs] == case["arcs"]
    assert examples.PUBLISHED[net.name] == (tuple(case["published_x"]), case["mmf"])
    assert net.broken_assumptions() == []


@each(SMALL[:48:3])
def test_networkx_round_trip_keeps_the_order_of_arcs(case):
    net = Network.from_arcs(case["arcs"][::-1], positions={"s": (1, 2)}, name="mine")
    back = Network.from_networkx(net.to_networkx(), "s", "t")
    assert (back, back.positions, back.name) == (net, {"s": (1, 2)}, "mine")


def test_networkx_can_compute_on_the_graph():
    assert nx.maximum_flow_value(examples.example_4_3().to_networkx(), "s", "t") == 13


@pytest.mark.parametrize(
    ("arcs", "ends", "message"),
    [
        ([("s", "t", -1)], "st", r"arc 1 \(s→t\) is negative"),
        ([("s", "t", None)], "st", "missing"),
        ([("s", "t")], "st", "missing"),
        ([("s", "t", math.nan)], "st", "NaN"),
        ([("s", "t", math.inf)], "st", "infinite"),
        ([("s", "t", "4")], "st", "must be a number"),
        ([("s", "t", 1)], "xt", "source 'x' is not a node"),
        ([("s", "t", 1)], "sx", "sink 'x' is not a node"),
        ([("s", "t", 1)], "ss", "must differ"),
        ([(["s"], "t", 1)], "st", "cannot name a node"),
        ([], "st", "at least one arc"),
    ],
)
def test_bad_networks_are_named(arcs, ends, message):
    with pytest.raises(InputError, match=message):
        Network.from_arcs(arcs, *ends)


def test_bad_graphs_are_named():
    with pytest.raises(InputError, match="undirected"):
        Network.from_networkx(nx.path_graph(2), 0, 1)
    with pytest.raises(InputError, match=r"0→1 is missing.*weight"):
        Network.from_networkx(nx.DiGraph([(0, 1, {"weight": 2})]), 0, 1)


@pytest.mark.parametrize(
    ("x", "message"),
    [
        ([5, 0, 1, 4, 1], "arc s→a carries 5, above its capacity 4"),
        ([0, 0, -1, 1, -1], "arc a→b carries -1, below 0"),
        ([1, 0, 0, 0, 0], "node a receives 1 but sends 0"),
        ([1, 2], "must have 5 numbers"),
        ([math.nan] * 5, "Entry 1"),
        ("hello", "list of 5 numbers"),
    ],
)
def test_what_is_no_flow_is_named(x, message):
    with pytest.raises(InputError, match=message):
        certify(examples.example_4_1(), x)


def test_broken_assumptions():
    net = Network.from_arcs([("s", "a", 0.5), ("a", "s", 1), ("t", "a", 1)])
    assert net.broken_assumptions() == [
        "a capacity is not a positive integer (s→a)",
        "an arc enters the source (a→s)",
        "an arc leaves the sink (t→a)",
        "there is a cycle (s→a→s)",
    ]
    assert net.unit == Fraction(1, 2)


@pytest.mark.parametrize("seed", range(40))
def test_certificates_against_brute_force(seed):
    net = brute.random_network(seed)
    flows, _, rooms = brute.table(net)
    for x, room in zip(flows, rooms, strict=True):
        certificate = certify(net, x)
        assert certificate.maximal == (room == 0)
        if certificate.maximal:
            place = {node: i for i, node in enumerate(certificate.order)}
            place["t"] = place["s"]
            for i, (tail, head, capacity) in enumerate(net.arcs):
                assert x[i] == capacity or (place[tail] < place[head] and i not in certificate.cut)
        else:
            assert certificate.room > 0
            net.check(x + certificate.room * np.isin(range(len(x)), certificate.walk))


def test_a_gap_of_one_in_a_billion_is_room():
    assert certify(Network.from_arcs([("s", "t", 10**9)]), [10**9 - 1]).room == 1
    assert not certify(Network.from_arcs([("s", "t", 1e-9), ("s", "t", 1e9)]), [0, 1e9])


def test_names_stay_text_in_a_notebook():
    net = Network.from_arcs([("s", "<b>x</b>", 1), ("<b>x</b>", "t", 1)])
    for thing in (net, certify(net, [0, 0]), mmf.solve(net)):
        assert "<b>" not in thing._repr_html_()
        assert "&lt;b&gt;x" in thing._repr_html_()


@pytest.mark.parametrize("polygon", examples.polygons(), ids=lambda polygon: polygon.name)
def test_maximal_points_of_a_polygon_are_those_with_no_room(polygon):
    for start, end in polygon.sides:
        for point in (start, (start + end) / 2, (start + np.mean(polygon.corners, axis=0)) / 2):
            above = [point + step for step in 1e-4 * np.array([(1, 0), (0, 1), (1, 1), (1, 2)])]
            assert polygon.is_maximal(point) == (not any(map(polygon.contains, above)))


@pytest.mark.parametrize(
    ("corners", "message"),
    [
        ([(0, 0), (1, 1)], "three corners"),
        ([(0, 0), (4, 0), (1, 1), (0, 4)], "convex"),
        ([(0, 0), (1, 1), (2, 2)], "convex"),
        ([(-1, 0), (4, 0), (0, 4)], "negative"),
    ],
)
def test_bad_polygons_are_named(corners, message):
    with pytest.raises(InputError, match=message):
        Polygon(corners)


@pytest.mark.slow
def test_the_package_loads_no_plots_or_widgets():
    code = (
        "import sys, mmf_teach as m; m.descend(m.examples.example_4_1());"
        "print({'plotly', 'ipywidgets'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


@pytest.mark.parametrize("ends", [("in", "out"), ("t", "s"), (0, (1, 2)), ("s", "out")])
def test_networkx_keeps_everything(ends):
    source, sink = ends
    arcs = [("m", sink, 2), (source, "m", 1.5), (source, "m", 3), ("s", "t", 1), ("m", "t", 0)]
    looks = {"nodes": ["alone", sink], "positions": {"m": (1, 2)}, "name": "Mine"}
    net = Network.from_arcs(arcs, source, sink, **looks)
    back = Network.from_networkx(net.to_networkx())
    assert (back.source, back.sink, back.arcs, back.nodes) == (source, sink, net.arcs, net.nodes)
    assert (back.name, back.positions) == ("Mine", {"m": (1, 2)})
    assert Network.from_networkx(net.to_networkx(), sink="m").sink == "m"


@pytest.mark.parametrize("attributes", [{}, {"source": "a survey"}, {"source": ["a", "b"]}])
def test_a_graph_that_records_no_ends_goes_from_s_to_t(attributes):
    graph = nx.DiGraph([("s", "t", {"capacity": 1})], **attributes)
    assert Network.from_networkx(graph) == Network.from_arcs([("s", "t", 1)])
