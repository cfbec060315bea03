"""GraphML, GML, JSON and TNTP as other programs write them, and the formats that we only name."""

import gzip
import io
import json
import pickle
import zipfile

import networkx as nx
import pytest

from mmf_teach import InputError, examples
from tests.support.files import reading

NET = examples.example_4_1()
TNTP = """<NUMBER OF ZONES> 1
<NUMBER OF LINKS> 2
<FIRST THRU NODE> 2
<END OF METADATA>

~ \tInit node \tTerm node \tCapacity \tLength \t;
\t1\t2\t40.5\t6\t;
\t2\t3\t30\t4\t;
"""


def yed(*edges):
    nodes = "".join(
        f'<node id="n{i}"><data key="d"><y:NodeLabel>{name}</y:NodeLabel></data></node>'
        for i, name in enumerate("sat")
    )
    drawn = "".join(
        f'<edge source="n{u}" target="n{v}"><data key="e"><y:EdgeLabel>4</y:EdgeLabel>'
        f'<y:Arrows source="{back}" target="{forth}"/></data></edge>'
        for u, v, back, forth in edges
    )
    return f'<graphml xmlns:y="y"><graph edgedefault="directed">{nodes}{drawn}</graph></graphml>'


def archive(member):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as packed:
        packed.writestr(member, "")
    return file.getvalue()


def test_yed_arrowheads_give_the_direction():
    net, _ = reading(yed((0, 1, "none", "standard"), (2, 1, "standard", "none")))
    assert net.arcs == (("s", "a", 4), ("a", "t", 4))
    with pytest.raises(InputError, match=r"Edge 2.*undirected"):
        reading(yed((0, 1, "none", "standard"), (1, 2, "none", "none")))


def test_yed_arrowheads_in_gml():
    def gml(graphics):
        edge = f"edge [ source 1 target 0 capacity 3 graphics [ {graphics} ] ]"
        return f'graph [ directed 1 node [ id 0 label "s" ] node [ id 1 label "t" ] {edge} ]'

    assert reading(gml('sourceArrow "standard"')).network.arcs == (("s", "t", 3),)
    with pytest.raises(InputError, match=r"two arrowheads.*--both-ways"):
        reading(gml('arrow "both"'))


def test_two_numberings_are_never_mixed():
    graph = nx.path_graph(4, nx.DiGraph)
    nx.set_edge_attributes(graph, 1, "capacity")
    nx.set_node_attributes(graph, {i: str(i + 1) for i in graph}, "label")
    for lines in (nx.generate_graphml(graph), nx.generate_gml(graph)):
        text = "\n".join(lines)
        with pytest.raises(InputError, match="is not a node"):
            reading(text, source="0", sink="4")


def test_an_id_still_finds_a_labelled_node():
    assert reading(yed((0, 1, "none", "delta")), sink="n1").network.sink == "a"


@pytest.mark.parametrize(("written", "value"), [("1e+06", 1e6), ("25E-1", 2.5), ("1.5e3", 1500)])
def test_gml_exponents(written, value):
    nodes = 'node [ id 1 label "1e5" ] node [ id 2 label "t" ]'
    edge = f"edge [ source 1 target 2 capacity {written} ]"
    net, _ = reading(f'Creator "x" graph [ directed 1 {nodes} {edge} ]')
    assert net.arcs == (("1e5", "t", value),)


@pytest.mark.parametrize("delimiter", [" ", ",", "\t"])
def test_what_networkx_writes(delimiter):
    graph = NET.to_networkx()
    for data in (True, ["capacity"]):
        lines = nx.generate_edgelist(graph, delimiter, data)
        assert sorted(reading("\n".join(lines)).network.arcs) == sorted(NET.arcs)
    for key in ("edges", "links"):
        assert reading(json.dumps(nx.node_link_data(graph, edges=key))).network == NET


def test_json_that_names_nodes_by_their_places():
    links = [{"source": 0, "target": 1, "value": 4}]
    for nodes in ([{"id": 1}, {"id": 2}], [{"name": 1}, {"name": 2}]):
        net, note = reading(
            json.dumps({"graph": [["name", "old"]], "nodes": nodes, "links": links})
        )
        assert (str(net.arcs[0]), net.name) == ("1→2", "old") and "places" in note
    with pytest.raises(InputError, match="undirected"):
        reading(json.dumps({"directed": "false", "links": links}))


def test_tntp():
    net, note = reading(TNTP)
    assert net.arcs == (("1", "2", 40.5), ("2", "3", 30)) and "zones 1 to 1" in note
    assert reading(TNTP, capacity="length").network.c.tolist() == [6, 4]
    assert reading(TNTP.replace("\t", " ").replace("\n", "\r").encode("utf-16")).network == net
    with pytest.raises(InputError, match="--capacity"):
        reading(TNTP.replace("Capacity", "Volume"))
    with pytest.raises(InputError, match="promise 3 links"):
        reading(TNTP.replace("LINKS> 2", "LINKS> 3"))


@pytest.mark.parametrize(
    ("content", "name"),
    [
        ("// roads\nstrict graph roads\n{\n graph [rankdir=LR]\n a -- b }", "Graphviz"),
        ("flowchart LR\n s --> a", "Mermaid"),
        ("c roads\np sp 2 1\na 1 2 4", "DIMACS problem other"),
        ("\n".join(nx.generate_pajek(nx.path_graph("ab"))), "Pajek"),
        ("\n".join(nx.generate_gexf(nx.path_graph("ab"))), "GEXF"),
        (json.dumps(nx.adjacency_data(nx.path_graph(2))), "adjacency"),
        ("1 s\n2 t\n#\n1 2 4", "TGF"),
        ('<?xml version="1.0"?><roads/>', "XML with the root <roads>"),
        ("<!DOCTYPE html>\n<html><table>", "web page"),
        (gzip.compress(b"s t 1", mtime=0), "gzip"),
        (pickle.dumps([("s", "t", 1)]), "pickle"),
        (archive("content.xml"), "OpenDocument"),
    ],
    ids=lambda value: value if isinstance(value, str) and value.isalpha() else "",
)
def test_a_format_that_we_do_not_read_is_named(content, name):
    with pytest.raises(InputError, match=f"{name}.*does not read"):
        reading(content)
