"""What we write reads back the same, and so does what the first release wrote."""

import io
import json
import os
import random

import networkx as nx
import pytest

from mmf_teach import InputError, Network, examples, read_network, write_network
from tests.support.files import DATA

TEXTS = [
    *("s", "t", "S", "a", "A", "u", "v", "x", "0", "1", "1.0", "01", "2.50", "1e3", "-1", "4 5"),
    *("from", "to", "capacity", "source", "sink", "Total", "Source: a", "nan", "NA", "-", "?", ":"),
    *("#N/A", "#", "# a", "%a", "//a", "=1+1", "'", "''a", "'1", "", " ", " a", "a ", "a,b", "a;b"),
    *(
        '"',
        'a"b',
        "a\nb,1",
        "a\r\n\nb",
        "\t",
        "a->b",
        "---",
        "{'c': 1}",
        "<graphml>",
        "&amp;",
        "１",
    ),
    *(
        "\ngraph [",
        "\np max 1 2",
        "undirected",
        "室蘭",
        "e\u0301",
        "\ufeffa",
        "\u2028",
        "😀",
        "key",
    ),
]
OTHERS = [0, 1, 2, 7, -3, 2.5, 3.0, 1e-9, (0, 1), (1, 0)]


def any_network(seed, names):
    rng = random.Random(seed)
    nodes = list({str(name): name for name in rng.sample(names, rng.randint(2, 7))}.values())
    capacities = [0, 1, 4, 1.234, 1200, 1e6, 1e22, 1e-9]

    def spelled():
        node = rng.choice(nodes)
        return float(node) if type(node) is int and rng.random() < 0.3 else node

    arcs = [(spelled(), spelled(), rng.choice(capacities)) for _ in range(rng.randint(1, 8))]
    if len(nodes) < 2:
        return any_network(seed + 10**6, names)
    return Network.from_arcs(arcs, nodes[0], nodes[-1], nodes=nodes)


def as_text(net):
    arcs = [(str(tail), str(head), capacity) for tail, head, capacity in net.arcs]
    return arcs, str(net.source), str(net.sink), set(map(str, net.nodes))


@pytest.mark.parametrize("suffix", [".csv", ".max", ".json"])
def test_any_names_come_back_the_same(tmp_path, suffix):
    for seed in range(500):
        net = any_network(seed, TEXTS + OTHERS)
        write_network(net, path := tmp_path / f"saved{suffix}")
        back = read_network(path, quiet=True)
        assert as_text(back) == as_text(net), seed
        assert suffix == ".csv" or back == net, seed


@pytest.mark.parametrize("write", [nx.write_gml, nx.write_graphml])
def test_a_trip_through_networkx(write):
    # networkx spells 1e-9 and tuples in its own way, and XML parsers change line ends.
    plain_numbers = OTHERS[:7]
    names = [name for name in TEXTS if write is nx.write_gml or (name and "\r" not in name)]
    for seed in range(300):
        net = any_network(seed, names + plain_numbers)
        write(net.to_networkx(), file := io.BytesIO())
        back = read_network(io.BytesIO(file.getvalue()), quiet=True)
        assert as_text(back) == as_text(net), seed


def test_gml_keeps_tuples_as_labels_and_positions():
    net = Network.from_arcs([((0, 0), (0, 1), 2)], (0, 0), (0, 1), positions={(0, 0): (1, 2)})
    back = read_network(io.StringIO("\n".join(nx.generate_gml(net.to_networkx()))))
    assert (back.source, back.sink, back.positions) == ("(0,0)", "(0,1)", {"(0,0)": (1, 2)})


@pytest.mark.parametrize("file", ["names.csv", "names.max"])
def test_what_the_first_release_saved_opens_whole(file):
    names = ["%a", "1", "1.0", "nan", "=1+1", "#b", " pad ", "Total", "室蘭", "a\nb"]
    names += ["undirected", "//c"]
    arcs = [(names[i], names[i + 1], i + 0.5) for i in range(len(names) - 1)]
    net = read_network(DATA / "first_release" / file)
    assert list(net.arcs) == [*arcs, ("1", "nan", 2), ("1.0", "1", 3)]
    assert (net.source, net.sink) == ("%a", "//c")


@pytest.mark.parametrize("suffix", [".csv", ".max", ".json"])
def test_awkward_names_come_back_the_same(tmp_path, suffix):
    names = [
        "<b>x</b>",
        "=1+1",
        "'=2",
        "-3",
        "@a",
        "#b",
        " pad ",
        "１",
        'a,"b"',
        "室蘭",
        "a\nb",
        "t",
    ]
    arcs = [(u, v, 1.234) for u, v in zip(names, names[1:] + names[:1], strict=True)]
    net = Network.from_arcs([*arcs, ("=1+1", "t", 1e-9)], "=1+1", "<b>x</b>")
    write_network(net, path := tmp_path / f"saved{suffix}")
    back = read_network(path)
    assert (back.arcs, back.source, back.sink) == (net.arcs, net.source, net.sink)
    if suffix == ".csv":
        assert ",=" not in path.read_text("utf-8") and "\n=" not in path.read_text("utf-8")


@pytest.mark.parametrize("net", [examples.example_4_2(), examples.dominoes(3)], ids=repr)
def test_json_comes_back_whole_and_networkx_reads_it(tmp_path, net):
    write_network(net, path := tmp_path / "saved.json")
    back = read_network(path)
    assert (back, back.positions, back.name) == (net, net.positions, net.name)
    assert nx.node_link_graph(json.loads(path.read_text("utf-8"))).size() == len(net.arcs)


def test_format_version_1_still_opens():
    net, example = (
        read_network(DATA / "first_release/example_4_1.json"),
        examples.example_4_1(),
    )
    assert (net, net.positions, net.name) == (example, example.positions, example.name)


def test_a_failed_write_leaves_the_old_file(tmp_path, monkeypatch):
    (path := tmp_path / "saved.csv").write_text("precious")

    def disk_full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", disk_full)
    with pytest.raises(InputError, match="No space"):
        write_network(examples.example_4_1(), path)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["precious"]
    with pytest.raises(InputError, match=r"\.json"):
        write_network(examples.example_4_1(), tmp_path / "saved.xlsx")
