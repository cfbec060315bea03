import json

import pytest

from mmf_teach import InputError, Network, read_network
from mmf_teach.formats import options
from tests.support.files import workbook

ARCS = [("s", "a", 4), ("a", "t", 2.5), ("s", "t", 12), ("s", "a", 4)]
CLEAN = "from,to,capacity\ns,a,4\na,t,2.5\ns,t,12\ns,a,4\n"
BODY = CLEAN.split("\n", 1)[1]
GRAPHML = """<?xml version="1.0"?><graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="c" for="edge" attr.name="Capacity" attr.type="double"><default>4</default></key>
<graph edgedefault="directed"><node id="s"/><node id="a"/><node id="t"/>
<edge id="e" source="s" target="a"/><edge source="a" target="t"><data key="c">2.5</data></edge>
<edge source="s" target="t"><data key="c">12</data></edge><edge id="e" source="s" target="a"/>
</graph></graphml>"""
GML = """graph [ directed 1 comment "an edge [ in a string"
node [ id 0 label "s" ] node [ id 1 label "a" ] node [ id 2 label "t" ]
edge [ source 0 target 1 weight 4 ] edge [ source 1 target 2 weight 2.5 ]
edge [ source 0 target 2 weight 12 ] edge [ source 0 target 1 weight 4 ] ]"""
LINKS = [{"source": u, "target": v, "cap": c} for u, v, c in ARCS]


@pytest.fixture
def read(tmp_path):
    def read(content, name="network.dat", **options):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return read_network(tmp_path / name, **options)

    return read


FORMS = {
    "clean": CLEAN,
    "tabs": CLEAN.replace(",", "\t"),
    "whitespace": CLEAN.replace(",", "   "),
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 without a mark": CLEAN.encode("utf-16-le"),
    "shift-jis": ("道路網\n始点,終点,容量\n" + BODY).encode("cp932"),
    "windows-1252": ("Réseau de Zürich\n" + CLEAN).encode("cp1252"),
    "windows lines": CLEAN.replace("\n", "\r\n"),
    "old mac lines": CLEAN.replace("\n", "\r"),
    "full-width": CLEAN.replace("12", "１２").replace("2.5", "２．５").replace("s,", "ｓ,"),
    "decimal commas": CLEAN.replace(",", ";").replace("2.5", "2,5"),
    "separator hint": "sep=;\n" + CLEAN.replace(",", ";"),
    "title": "My roads, as of today\n\n" + CLEAN,
    "title and no header": "My roads\n" + BODY,
    "blank rows": CLEAN.replace("\n", "\n\n,,\n"),
    "stray spaces": CLEAN.replace(",", " ,  "),
    "letter case": "FROM,To,Capacity (cars/h)\n" + BODY,
    "source/target": "source,target,weight\n" + BODY,
    "tail/head": "tail,head,cap\n" + BODY,
    "unknown header": "von,nach,Kapazität\n" + BODY,
    "no header": BODY,
    "comments": "# from to capacity\n" + BODY.replace(",", " ") + "# the end, 1 2 3\n",
    "reordered": "cost,cap,to,from\n" + "".join(f"9,{c},{v},{u}\n" for u, v, c in ARCS),
    "reordered, no header": "".join(f"{c},{u},{v}\n" for u, v, c in ARCS),
    "xlsx": workbook(
        notes=[["hello"]],
        arcs=[["Roads"], [], [None, "from", "to", "cap"]] + [[None, *arc] for arc in ARCS],
    ),
    "graphml": GRAPHML,
    "gml": GML,
    "json": json.dumps({"nodes": [{"id": node} for node in "sat"], "links": LINKS}),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_network(read, form):
    assert read(FORMS[form]) == Network.from_arcs(ARCS)


def test_dimacs_keeps_its_ends_and_isolated_nodes(read):
    net = read("c hello\np max  4 2\nn 3 s\nn 1 t\n\na 3 2 5\na 2 1 1.5\n")
    assert net == Network.from_arcs([(3, 2, 5), (2, 1, 1.5)], 3, 1, nodes=[1, 2, 3, 4])


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Zürich", "cp1252"), ("O’Hare", "cp1252"), ("Évry", "cp1252"), ("室蘭", "cp932")],
)
def test_names_in_code_pages(read, name, encoding):
    assert read(f"s,{name},1\n{name},t,1\n".encode(encoding)).nodes[1] == name


def test_source_and_sink(read):
    def ends(text, **options):
        net = read(text, **options)
        return net.source, net.sink

    assert ends("0,1,5\n1,2,5\n") == ("0", "2")
    assert ends("0,1,5\n1,2,5\n", source=1) == ("1", "2")
    assert ends("x,S,5\nS,T,5\nT,y,1\n") == ("S", "T")
    assert ends("source,a,5\nsource,sink,1\na,sink,5\n") == ("source", "sink")
    assert ends("p max 3 1\nn 1 s\nn 2 t\na 1 2 1\n", sink="3") == (1, 3)


@pytest.mark.parametrize(
    ("content", "message", "options", "arc"),
    [
        ("a,c,1\nb,c,1\n", r"--source.*Candidates: a, b", {"source": "b"}, ("a", "c", 1)),
        ("from,to,km,lanes\ns,t,1,2\n", r"--capacity.*'km'", {"capacity": "LANES"}, ("s", "t", 2)),
        ("1,2,3,4\n", "no header.*--capacity", {"capacity": 4}, ("1", "2", 4)),
        ("s\tt\t1,200\n", "1.2 or 1200.*--decimal", {"decimal": "."}, ("s", "t", 1200)),
        ("s;t;1.200\n", "1.2 or 1200.*--decimal", {"decimal": ","}, ("s", "t", 1200)),
        ("s,Тверь,1\n".encode("cp1251"), "--encoding", {"encoding": "cp1251"}, ("s", "Тверь", 1)),
        (
            GML.replace("directed 1", ""),
            "undirected.*--both-ways",
            {"both_ways": True},
            ("a", "s", 4),
        ),
        (workbook(a=ARCS, b=[("s", "t", 7)]), "'a', 'b'.*--sheet", {"sheet": "b"}, ("s", "t", 7)),
    ],
    ids=["source", "column", "number", "comma", "point", "encoding", "undirected", "sheet"],
)
def test_ambiguity_names_the_option_that_settles_it(read, content, message, options, arc):
    with pytest.raises(InputError, match=message):
        read(content)
    assert arc in read(content, **options).arcs


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN + "\ns,t,lots\n", "Line 7, column 3.*'lots' is not a number"),
        (CLEAN + "s,t\n", "Line 6, column 3.*missing"),
        (CLEAN + "s,,1\n", "Line 6, column 2.*missing"),
        (CLEAN + "s,t,-1\n", "Line 6, column 3.*negative"),
        (CLEAN + "s,t,nan\n", "Line 6, column 3"),
        (CLEAN + "s,t,1e999\n", "not finite"),
        (CLEAN + "s,t,1,5\n", "Line 6, column 4.*beyond"),
        (CLEAN + 's,"t,1\na,t,2\n', "Line 6.*quotation"),
        ("s,a,four\n" + BODY, "Line 1, column 3"),
        ("s,b,1\n" + CLEAN, "Line 1 looks like an arc"),
        ("Road map 2026\n" + BODY.replace(",", " "), "title or an arc"),
        ("p max 2 2\nn 1 s\nn 2 t\na 1 2 1\n", "promises 2 arcs"),
        ("p max 2 1\na 1 3 1\n", "Line 2, column 3"),
        ("p max 999999999 1\na 1 3 1\n", "limit is 200,000"),
        ('{"edges": [', "Line 1, column 12"),
        ('{"edges": [], "graph": {"format": "mmf-teach", "version": 2}}', "Upgrade"),
        (GRAPHML[:-9], "not valid GraphML"),
        (GRAPHML.replace("2.5", "x"), r"Edge 2 \(a→t\)"),
        (GML[:-3], "not valid GML"),
        (b"PK\x03\x04 broken", "xlsx"),
        (bytes(range(256)), "not a text file"),
        ("", "no arcs"),
        ("hello\n", "no row holds an arc"),
    ],
    ids=lambda value: ascii(value)[-24:],
)
def test_bad_files_are_explained(read, content, message):
    with pytest.raises(InputError, match=f"network.dat: .*{message}"):
        read(content)


def test_limits(read, monkeypatch, tmp_path):
    with pytest.raises(InputError, match="Cannot read"):
        read_network(tmp_path / "absent.csv")
    monkeypatch.setattr(options, "MAX_ARCS", 3)
    with pytest.raises(InputError, match="4 arcs"):
        read(CLEAN)
    monkeypatch.setattr(options, "MAX_BYTES", 10)
    with pytest.raises(InputError, match="larger than the limit"):
        read(CLEAN)
