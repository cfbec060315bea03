"""Every layout of a table gives the network that was meant, or says why it cannot."""

import random
from itertools import product

import pytest

from mmf_teach import InputError
from tests.support.files import delimited, reading, workbook

ARCS = [("s", "a", 7), ("s", "b", 4), ("a", "b", 2), ("a", "t", 3), ("b", "t", 8)]
BODY = delimited(ARCS)
HEADER = "from,to,capacity\n"
NUMBERED = "1 2 7\n1 3 4\n2 3 2\n2 4 3\n3 4 8\n"


def layouts(names, arcs):
    """The rows of each layout."""
    size, source, sink = len(names), names[0], names[-1]
    total = ["Total", "", sum(arc[2] for arc in arcs)]
    yield "bare", arcs
    for header in ("from to capacity", "u v c", "i j cap", "from_node_id to_node_id max_capacity"):
        yield header, [header.split(), *arcs]
    costs = [(i, head, 9, capacity, tail) for i, (tail, head, capacity) in enumerate(arcs, 1)]
    yield "among other columns", [["#", "v", "cost", "capacity", "u"], *costs]
    yield "total", [["From", "To", "Capacity"], *arcs, total]
    yield "ends above", [["Source:", source], ["Sink:", sink], *arcs]
    yield "arrows", [(f"{tail} -> {head}", capacity) for tail, head, capacity in arcs]
    yield "networkx", [(tail, head, {"cost": 1, "capacity": c}) for tail, head, c in arcs]
    yield "n", [[size], *arcs]
    yield "n m", [[size, len(arcs)], *arcs]
    yield "n m s t", [[size, len(arcs), source, sink], *arcs]
    yield "n m, s t", [[size, len(arcs)], [source, sink], *arcs]
    yield "n m, arcs, s t", [[size, len(arcs)], *arcs, [source, sink]]
    capacity = {arc[:2]: arc[2] for arc in arcs}
    for none in (0, "-", ""):
        grid = [[capacity.get((tail, head), none) for head in names] for tail in names]
        labelled = [[name, *row] for name, row in zip(names, grid, strict=True)]
        yield f"labelled matrix {none!r}", [["", *names], *labelled]
        yield f"matrix with a corner {none!r}", [["From/To", *names], *labelled]
        trimmed = [[row[0], *row[2:]] for row in labelled[:-1]]
        yield f"matrix less its empty lines {none!r}", [["", *names[1:]], *trimmed]
        yield f"matrix under labels {none!r}", [names, *grid]
        if source == "1":
            yield f"matrix {none!r}", grid
            yield f"counted matrix {none!r}", [[size, source, sink], *grid]


def files_of(name, rows):
    yield workbook(sheet=[[str(c) if isinstance(c, dict) else c for c in row] for row in rows])
    separators = ",;\t|" if name.endswith("''") else ",;\t| "  # spaces cannot show a blank
    saved = [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1252", "\r")]
    for separator, (encoding, line_end) in product(separators, saved):
        yield delimited(rows, separator, line_end).encode(encoding)


@pytest.mark.parametrize(
    ("seed", "names", "title"),
    [
        (0, "1 2 3 4 5", []),
        (1, "1 2 3 4 5 6", [["Exercise 3"], []]),
        (2, "s u v w t", [["Flow from s to t"]]),
        (3, "Zürich Basel Bern Genève", [["# roads, as of today"]]),
        (4, "source v1 v2 v3 sink", [["Maximum flow problem"]]),
    ],
)
@pytest.mark.sample(2)
@pytest.mark.slow
def test_every_layout_however_it_is_saved(seed, names, title):
    rng, names = random.Random(seed), names.split()
    places = range(len(names))
    pairs = {(rng.randrange(i), i) for i in places[1:]}
    pairs |= {(i, rng.randrange(i + 1, len(names))) for i in places[:-1]}
    arcs = [(names[i], names[j], rng.randint(10, 30)) for i, j in sorted(pairs)]
    for name, rows in layouts(names, arcs):
        for content in files_of(name, [*title, *rows]):
            net, _ = reading(content)
            assert (list(net.arcs), net.source, net.sink) == (arcs, names[0], names[-1]), content


@pytest.mark.parametrize(
    "content",
    [
        "# Format: capacity to from\n" + delimited([arc[::-1] for arc in ARCS], " "),
        "# u v c\n4 5\n" + delimited(ARCS, " "),
        "4 5\nfrom to capacity\n" + delimited(ARCS, " "),
        "From node To node Capacity (cars per hour)\n" + delimited(ARCS, " "),
        "From,To,Cars per hour\n" + BODY,
        "| u | v | capacity |\n|---|---|--:|\n"
        + "".join(f"| {u} | {v} | {c} |\n" for u, v, c in ARCS),
        "s\t\ta\t7\ns\tb\t4\na\tb\t\t2\na\tt\t3\nb\tt\t8\n",
        "s a 7 # the main road\ns b 4\na b 2\n#s t 9\na t 3\nb t 8\nTotal capacity 24\n",
        "s → a: 7\nb <- s (4)\na->b, 2\na => t capacity=3;\nb --> t 8\n",
        HEADER + BODY + ",,24\n\nSource: the town's survey\n",
        HEADER + BODY + "\nNode,x,y\ns,0,0\nt,1,2\n",
        "from,to,capacity,,node,capacity\n" + BODY.replace("\n", ",,a,1\n") + ",,,,b,2\n",
        "".join(f"{arc},\n" for arc in ARCS),
        "".join(f"{i}. {u} -> {v}: {c}\n" for i, (u, v, c) in enumerate(ARCS, 1)),
        "Max flow  From node  To node\n" + delimited([(c, u, v) for u, v, c in ARCS], " "),
        ",0,1,2\n" + delimited([(i, *arc) for i, arc in enumerate(ARCS)]),
        "   u  v  capacity\n" + delimited([(i, *arc) for i, arc in enumerate(ARCS)], " "),
        "From,To,Weight,,Capacity\n" + delimited([(u, v, 9, "", c) for u, v, c in ARCS]),
        "Arc,,Capacity\nFrom,To,\n" + BODY,
        "node,x,y\ns,0,0\n\n" + HEADER + BODY,
        "# Each row gives the maximum flow from a to b\n# taken at t = a\n" + BODY,
        "n = 4\n" + delimited(ARCS, " ") + "Expected output: 9\n",
        HEADER + BODY + "Note: the flow from a to b is limited by roadworks\n",
        ",s,a,b,t,All\ns,0,7,4,0,11\na,0,0,2,3,5\nb,0,0,0,8,8\nt,0,0,0,0,0\nAll,0,7,6,11,24\n",
        "Columns are origins\n,s,a,b\na,7,0,0\nb,4,2,0\nt,0,3,8\n",
        "to\\from,s,a,b\na,7,,\nb,4,2,\nt,,3,8\n",
        ",,To\n,,s,a,b,t,Total\nFrom,s,,7,4,,11\n,a,,,2,3,5\n,b,,,,8,8\n,Total,,7,6,11,24\n",
        "[" + ",".join(f'["{u}","{v}",{c}]' for u, v, c in ARCS) + "]",
        "[" + ",".join(f'{{"from":"{u}","to":"{v}","cap":{c}}}' for u, v, c in ARCS) + "]",
    ],
)
def test_other_ways_to_write_it(content):
    net, note = reading(content)
    assert (sorted(net.arcs), net.source, net.sink) == (sorted(ARCS), "s", "t")
    assert note and "\n" not in note


def test_names_with_spaces_in_aligned_columns():
    net, _ = reading(
        "From       To         Capacity\nNew York   Reno       4\nReno       El Paso    3"
    )
    assert net.arcs == (("New York", "Reno", 4), ("Reno", "El Paso", 3))


@pytest.mark.parametrize(
    ("content", "message", "options", "first"),
    [
        ("5 1 4\n" + NUMBERED, "--layout counted", {"layout": "counted"}, ("1", "2", 7)),
        (
            "4 1 4\n" + NUMBERED,
            "--layout arcs",
            {"layout": "arcs", "source": 1, "sink": 4},
            ("4", "1", 4),
        ),
        ("0,1,2\n1,2,5\n", "--layout arcs", {"layout": "arcs"}, ("0", "1", 2)),
        ("0,5,2\n1,0,4\n3,2,0\n", "3 × 3", {"layout": "matrix"}, ("1", "2", 5)),
        ("1,5,0,0\n0,1,2,0\n0,0,1,3\n0,0,0,1\n", "matrix", {"layout": "matrix"}, ("1", "1", 1)),
        (
            "kam,odkud,capacity\nt,s,4\n",
            "--tail.*--head",
            {"tail": "odkud", "head": "KAM"},
            ("s", "t", 4),
        ),
        ("p,q,r\n7,1,2\n", "not understood", {"tail": 2, "head": 3, "capacity": 1}, ("1", "2", 7)),
        (
            "from,to,start,end,cap\ns,t,8,9,4\n",
            "--tail",
            {"tail": "from", "head": "to"},
            ("s", "t", 4),
        ),
        ("i,j,c,u\ns,t,8,4\n", "--capacity", {"capacity": "u"}, ("s", "t", 4)),
        ("from,to,2026\ns,t,8\n", "--capacity", {"capacity": "2026"}, ("s", "t", 8)),
        ("from,to,cost\ns,t,8\n", "--capacity", {"capacity": "cost"}, ("s", "t", 8)),
        (
            "from,to,cap,reverse cap\ns,t,4,2\n",
            "other direction",
            {"capacity": "cap"},
            ("s", "t", 4),
        ),
        ("0,s,a\n1,a,t\n", "numbers the rows", {"capacity": 1}, ("s", "a", 0)),
        ("from,to,capacity each way\ns,t,4\n", "--both-ways", {"both_ways": True}, ("s", "t", 4)),
        ("Cost,s,t\ns,0,4\nt,0,0\n", "no capacity", {"layout": "matrix"}, ("s", "t", 4)),
        ("s -- t 4\n", "--both-ways", {"both_ways": True}, ("s", "t", 4)),
        ("# Undirected graph\ns t 4\n", "Line 1.*--both-ways", {"both_ways": True}, ("s", "t", 4)),
        ("Sink: 9\n" + NUMBERED, "no such node.*--sink", {"sink": 4}, ("1", "2", 7)),
    ],
)
def test_a_doubt_names_the_option_that_settles_it(content, message, options, first):
    with pytest.raises(InputError, match=message):
        reading(content)
    assert reading(content, **options).network.arcs[0] == first


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("4 6\n" + NUMBERED, "Line 1.*5 arcs among 4 nodes"),
        ("3 5 1 3\n" + NUMBERED, "Line 1.*5 arcs among 4 nodes"),
        (HEADER + BODY + "b t 3\n", "Line 7"),
        (HEADER + BODY + ",,5\n", "Line 7"),
        (HEADER + BODY + HEADER + BODY, "Line 2 .* above the header|Line 7"),
        ("b t 3\n" + BODY, "Line 1"),
        (HEADER + "#REF!,a,1\n" + BODY, "#REF!"),
        (HEADER + "#x,a,1\n" + BODY, "comment, or an arc"),
        ("1,2,4\n2,nan,3\n", "Line 2.*missing"),
        ("1,2,4\n2.0,3,3\n2,3,1\n", "2 and 2.0"),
        ("s -> a 4\na -> t\n", "Line 2"),
        ("s -> a 4 7\na -> t 3 1\n", "Line 1"),
        ("s a {'capacity': 4}\na t {}\n", "Line 2.*missing"),
        ("from,to,capacity,direction\ns,a,4,->\nt,a,1,<-\n", "Line 3.*which way"),
        ("u,v,capacity,oneway\ns,t,4,-1\n", "Line 2.*which way"),
        ("Receiving node Sending node Capacity\na s 4\nt a 3\n", "not understood"),
        ("s;a;4\ns b 2\na b 1\nb t 3\n", "Line 1"),
        ("s a 1 200\na t 900\n", "Line 1.*beyond"),
        ("4 5\n" + NUMBERED.removesuffix(" 8\n"), "Line 6"),
        (HEADER + "s,a,4\n〃,t,3\n", "Line 3.*missing"),
        ("from,to,cap,,from,to,cap\ns,a,4,,a,t,3\n", "side by side"),
        ("Flow,s,t,,Capacity,s,t\ns,0,1,,s,0,4\nt,0,0,,t,0,0\n", "two matrices"),
        (",s,a,t\ns,0,4,2\na,0,3\nt,0,0,0\n", "Line 3 of the matrix is short"),
        (",s,a,t,Supply\ns,0,4,2,6\na,0,0,3,0\nt,0,0,0,0\nDemand,0,0,6,\n", "'Supply' has no row"),
        (",5,2\n0,0,4\n0,0,0\n", "3 × 3"),
        (",s,a,t\ns,#DIV/0!,4,1\na,0,0,3\nt,0,0,0\n", "Line 2, column 2.*#DIV/0!"),
        ("s: a 4\na: t 3\n", "adjacency list"),
        (",s,a,t\ns,0,4,inf\na,0,0,3\nt,0,0,0\n", "Line 2, column 4"),
        ("s a t\ns 0 4 1\na 0 3\nt 0 0 0\n", "Line 3 of the matrix is short"),
        (",s,t\ns,0,4\nt,0,0\n\n,s,t\ns,0,1\nt,0,0\n", "under the matrix"),
    ],
)
def test_no_line_is_lost_or_misread(content, message):
    with pytest.raises(InputError, match=message):
        reading(content)


def test_only_the_edges_marked_so_go_both_ways():
    table = "from,to,capacity,oneway\ns,a,4,yes\na,t,3,no\n"
    with pytest.raises(InputError, match=r"Line 3.*--both-ways"):
        reading(table)
    both = (("s", "a", 4), ("a", "t", 3), ("t", "a", 3))
    assert reading(table, both_ways=True).network.arcs == both
    assert reading(table + "t,a,3,no\n").network.arcs == both
    assert len(reading(",s,t\ns,0,4\nt,4,0\n", both_ways=True).network.arcs) == 2


@pytest.mark.parametrize(
    "content",
    [
        "# source = b, sink = c\na b 1\nb c 1\nc d 1\n",
        "From: b\nTo: c\na,b,1\nb,c,1\nc,d,1\n",
        "From,To,Capacity,,Node,Role\na,b,1,,b,source\nb,c,1,,c,sink\nc,d,1\n",
        "Maximum flow from b to c\na b 1\nb c 1\nc d 1\n",
        "a b 1\nb c 1\nc d 1\nsource b\nsink c\n",
        "From,To,Capacity,,Source,b\na,b,1,,Sink,c\nb,c,1\nc,d,1\n",
        "from,to,capacity,source,sink\na,b,1,b,c\nb,c,1\nc,d,1\n",
        "Source,Sink\nb,c\n\nfrom,to,capacity\na,b,1\nb,c,1\nc,d,1\n",
    ],
)
def test_ends_named_around_the_table(content):
    net, note = reading(content)
    assert (net.source, net.sink, len(net.arcs)) == ("b", "c", 3)
    assert "took b as the source, as line" in note


def test_the_note_says_what_was_assumed_and_no_more():
    assert reading(HEADER + BODY).note == ""
    assert reading("Roads\n" + NUMBERED).note == (
        "file: took columns 1, 2 and 3 as tail, head and capacity; took 1 as the source, since no "
        "arc enters it; took 4 as the sink, since no arc leaves it; skipped line 1 ('Roads')."
    )
    assert "'a' and 'A' as different" in reading(HEADER + "s,a,1\nA,t,1\n").note
    assert "cp1252" in reading((HEADER + "s,Zürich,1\nZürich,t,1").encode("cp1252")).note


def test_a_sheet_of_nodes_is_not_a_second_network():
    book = workbook(nodes=[["Node", "x", "y"], ["s", 0, 0]], roads=[["u", "v", "cap"], *ARCS])
    net, note = reading(book)
    assert list(net.arcs) == ARCS and "sheet 'roads'" in note


def test_empty_rows_are_free_and_indented_ones_are_not(monkeypatch):
    monkeypatch.setattr("mmf_teach.formats.options.MAX_ARCS", 10)
    assert len(reading("\n" * 40_000 + ",,\n" * 40_000 + BODY).network.arcs) == 5
    with pytest.raises(InputError, match="It has over 2,010 rows"):
        reading("  s t 1\n" * 5000)
