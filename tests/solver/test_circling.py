"""Circling flow is blamed exactly when drivers alone could not jam the network so badly."""

import random
from itertools import combinations, pairwise

import networkx as nx
import numpy as np
import pytest
from scipy.optimize import linprog

from mmf_teach import Network, examples, explore, solve, write_network
from mmf_teach.cli import main

FOURTEEN = Network.from_arcs([("s", "t", 14), ("a", "b", 1), ("b", "a", 1)])


def worst_jam_of_drivers(net):
    """Over every cut: the least flow, on paths that visit no node twice, that fills it."""
    graph = nx.DiGraph([(*arc[:2], {"arc": i}) for i, arc in enumerate(net.arcs)])
    paths = list(nx.all_simple_paths(graph, "s", "t"))
    uses = np.zeros((len(net.arcs), len(paths)))
    for column, path in enumerate(paths):
        uses[[graph.edges[step]["arc"] for step in pairwise(path)], column] = 1
    values = []
    for size in range(len(net.inner_nodes) + 1):
        for inner in combinations(net.inner_nodes, size):
            side = {"s", *inner}
            cut = np.array([tail in side and head not in side for tail, head, _ in net.arcs])
            values.append(linprog(np.ones(len(paths)), uses, net.c, uses[cut], net.c[cut]).fun)
    return min(value for value in values if value is not None)


def town(seed):
    rng = random.Random(seed)
    pairs = {*pairwise("sabcdt"), *rng.sample(list(combinations("sabcdt", 2)), 5)}
    pairs |= {(v, u) for u, v in sorted(pairs) if u != "s" and v != "t" and rng.random() < 0.4}
    return Network.from_arcs([(*pair, rng.randint(1, 6)) for pair in sorted(pairs)])


@pytest.mark.slow
def test_against_every_jam_of_drivers():
    blamed = 0
    for seed in range(80):
        jam = solve(net := town(seed))
        assert bool(jam.circling) == (jam.value < worst_jam_of_drivers(net) - 1e-6), seed
        if jam.circling:
            cycle = [net.arcs[arc] for arc in jam.circling.walk]
            assert all(a.head == b.tail for a, b in pairwise([*cycle, cycle[0]]))
            assert (jam.x[list(jam.circling.walk)] > 0).all()
            blamed += 1
    assert 10 < blamed < 70


def test_the_cycle_is_named_and_drawn():
    jam = solve(net := examples.two_way_street())
    assert "circles without arriving" in repr(jam) and "a→b→a" in jam._repr_html_()
    assert "a→b→a" in explore.compare(net).scene.caption[1]
    assert "a→b→a" in explore.editor(net).picture["details"][0]


def test_flow_that_comes_back_is_named():
    jam = solve(Network.from_arcs([("s", "t", 1), ("t", "a", 3), ("a", "s", 3)]))
    assert jam.value == -2 and "t→a→s" in jam.explanation


@pytest.mark.parametrize("more", [[], ["--epsilon", "1"]])
def test_the_command_explains_0_and_not_14(tmp_path, capsys, more):
    def printed(net):
        write_network(net, path := tmp_path / "net.json")
        assert main(["solve", str(path), *more]) == 0
        return "".join(capsys.readouterr())

    assert "round the cycle a→b→a" in printed(examples.two_way_street())
    assert "circles" not in (text := printed(FOURTEEN)) and "negative" not in text
