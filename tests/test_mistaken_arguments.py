"""A graph, a data frame, a matrix or a file in the wrong place works, or names the call to use."""

import io

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import sparse

import mmf_teach as mmf
from mmf_teach import InputError, Network, explore

NET = mmf.examples.example_4_1()
GRAPH = NET.to_networkx()
FRAME = pd.DataFrame(NET.arcs, columns=["src", "dst", "cap"])
MATRIX = [[0, 5, 2], [0, 0, 4], [0, 0, 0]]
THINGS = {
    "graph": (GRAPH, "from_networkx"),
    "edges": (GRAPH.edges, "from_networkx"),
    "edges with data": (GRAPH.edges(data=True), "from_networkx"),
    "edges with keys": (nx.MultiDiGraph(GRAPH).edges, "from_networkx"),
    "undirected edges": (GRAPH.to_undirected().edges(data="capacity"), "from_networkx"),
    "frame": (FRAME, "read_network"),
    "array": (np.array(MATRIX), "from_matrix"),
    "lists": (MATRIX, "from_matrix"),
    "sparse": (sparse.csr_array(MATRIX), "from_matrix"),
    "file": (io.StringIO("s,t,1"), "read_network"),
    "path": ("roads.csv", "read_network"),
    "dict": ({("s", "t"): 1}, "from_arcs"),
}
CALLS = [
    *(mmf.solve, mmf.optimum, mmf.max_flow, mmf.descend, mmf.penalty_curve, Network.from_arcs),
    *(explore.compare, explore.draw, explore.editor, explore.jam_game, explore.polytope),
    *(explore.faces, explore.prices, explore.edit_flow),
    *(explore.downhill, explore.tree, explore.outer, explore.race),
    *(getattr(mmf.methods, name) for name in dir(mmf.methods)),
    lambda thing: mmf.P(thing, 1),
    lambda thing: mmf.Q(thing, 1),
    lambda thing: mmf.r(thing, [0]),
    lambda thing: mmf.certify(thing, [0]),
    lambda thing: mmf.flow_along(thing, {}),
    lambda thing: mmf.write_network(thing, "never.json"),
    lambda thing: explore.proof("cut lemma", thing),
]


@pytest.mark.parametrize("name", THINGS)
def test_the_error_names_the_call(name):
    thing, call_to_use = THINGS[name]
    for call in CALLS:
        with pytest.raises(InputError, match=call_to_use):
            call(thing)
    if call_to_use != "read_network":
        with pytest.raises(InputError, match=call_to_use):
            mmf.read_network(thing)


def test_those_calls_work(tmp_path):
    mmf.write_network(NET, path := tmp_path / "net.csv")
    with path.open() as text, path.open("rb") as binary:
        given = [text, binary, FRAME, FRAME[::-1], nx.to_pandas_edgelist(GRAPH)]
        for thing in (*given, nx.to_pandas_adjacency(GRAPH, weight="capacity")):
            assert sorted(mmf.read_network(thing).arcs) == sorted(NET.arcs)
    assert sorted(Network.from_arcs(GRAPH.edges(data="capacity")).arcs) == sorted(NET.arcs)
    for matrix in (MATRIX, np.array(MATRIX), sparse.csr_array(MATRIX)):
        assert Network.from_matrix(matrix).arcs == ((0, 1, 5), (0, 2, 2), (1, 2, 4))
    assert mmf.read_network(pd.DataFrame(MATRIX)).c.tolist() == [5, 2, 4]


def test_reading_says_what_it_assumed_unless_quiet(capsys):
    mmf.read_network(io.StringIO("s,a,1\nt,a,1\n"))
    assumed, warning = capsys.readouterr().err.splitlines()
    assert "columns 1, 2 and 3" in assumed and "cannot be reached" in warning
    mmf.read_network(io.StringIO("s,a,1\nt,a,1\n"), quiet=True)
    assert capsys.readouterr().err == ""
