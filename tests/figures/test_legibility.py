"""Drawings of networks, judged by plain geometry that shares nothing with the layout's costs."""

import json
import random
import tracemalloc
from itertools import combinations, pairwise, permutations
from xml.etree import ElementTree

import numpy as np
import pytest
from scipy.spatial import ConvexHull, KDTree

from mmf_teach import Network, examples
from mmf_teach.analysis.generator import random_network
from mmf_teach.explorers.editor.sketch import Sketch
from mmf_teach.figures import theme
from mmf_teach.figures.network import (
    Diagram,
    diagram_figure,
    layout_of,
    network_figure,
    pinned_layout,
)
from mmf_teach.figures.network.lettering import text_width
from mmf_teach.figures.svg import to_svg
from tests.support.cases import DATA

HALF = (420, 330)
TITLE_ROOM = 26
HEAD = 12  # the pixels at the end of an arc that hold its arrowhead
HEAD_CLEARANCE = 4
CLOSE = 5  # two lines nearer than this look like one,
LONGEST_CLOSE = 40  # and the eye loses them after this many pixels

DRAWINGS = {
    case["name"]: Network.from_arcs(case["arcs"], case["source"], case["sink"])
    for case in json.loads((DATA / "drawing.json").read_text("utf-8"))
}
NAMES = {
    "letters": list("abcdefghijklmn"),
    "long": [
        *("Vancouver", "Saskatoon", "Llanfairpwllgwyngyll Station", "Warehouse North"),
        *("Warehouse South", "WWW MMM", "Frankfurt am Main", "São Paulo", "Pumping station 12"),
        *("Winnipeg", "Düsseldorf", "Stratford-upon-Avon", "Rio", "Johannesburg"),
    ],
    "japanese": [
        *("東京国際空港", "新宿三丁目", "新大阪", "名古屋", "京都", "さいたま新都心", "横浜"),
        *("高輪ゲートウェイ", "博多", "札幌", "関西国際空港", "仙台", "つくば", "品川"),
    ],
}


def seeded(seed, arcs=None):
    """From 6 to 20 arcs. Seeds go through every mix of names, capacities and two-way arcs."""
    rng = random.Random(seed)
    arcs = arcs or rng.choice([6, 9, 12, 14, 16, 18, 20, 20])
    pool = list(NAMES.values())[seed % 3]
    capacities = (1000, 9999) if seed // 3 % 2 else (1, 20)
    two_way = seed // 6 % 2
    fewest = max(5, arcs // 3 + 2)  # enough nodes for so many distinct arcs
    count = rng.randint(fewest, min(max(fewest, 2 * arcs // 3), len(pool)))
    names = rng.sample(pool, count)
    pairs = [(rng.randrange(max(0, node - 3), node), node) for node in range(1, count)]
    while len(pairs) < arcs:
        if two_way and rng.random() < 0.5:
            pair = rng.choice(pairs)[::-1]
        else:
            pair = tuple(sorted(rng.sample(range(count), 2)))
        if pair not in pairs:
            pairs.append(pair)
    triples = [(names[tail], names[head], rng.randint(*capacities)) for tail, head in pairs]
    return Network.from_arcs(triples, names[0], names[-1])


def strokes(trace):
    runs = [[]]
    for x, y in zip(trace["x"], trace["y"], strict=True):
        if x is None:
            runs.append([])
        else:
            runs[-1].append(complex(x, y))
    return [np.array(run) for run in runs if run]


def texts(figure):
    return [text for trace in figure.data for text in trace.get("text", [])]


def xy(points):
    return np.c_[points.real, points.imag]


def pixel_by_pixel(line):
    travelled = np.r_[0, np.abs(np.diff(line)).cumsum()]
    return np.interp(np.linspace(0, travelled[-1], int(travelled[-1]) + 2), travelled, line)


def box(centre, half):
    return centre + np.array([half, -half.conjugate(), -half, half.conjugate(), half])


class Shape:
    """A convex outline."""

    def __init__(self, outline):
        self.edge = pixel_by_pixel(outline)
        self.sides = ConvexHull(xy(outline)).equations

    def distances(self, points):
        """Negative inside. Outside, never more than the true distance."""
        return (xy(points) @ self.sides[:, :2].T + self.sides[:, 2]).max(axis=1)

    def touches(self, points, margin=0):
        return self.distances(points).min() < margin

    def overlaps(self, other):
        return self.touches(other.edge) or other.touches(self.edge)


def node_shapes(diagram, layout):
    """As drawn, with the rings of the source and the sink."""
    inked = [t for t in diagram_figure(diagram, layout).data if "text" not in t]
    outlines = [run for t in inked if t["line"]["color"] == theme.INK for run in strokes(t)]
    shapes = outlines[: len(diagram.names)]
    for node, ring in zip(diagram.terminals, outlines[len(shapes) :], strict=True):
        shapes[node] = ring
    return [Shape(outline) for outline in shapes]


def problems(diagram, layout, top=TITLE_ROOM, nodes=None):
    """Everything that makes the drawing hard to read, with every label at its widest."""
    nodes = nodes or node_shapes(diagram, layout)
    labels = [Shape(box(*pair)) for pair in zip(layout.labels, layout.label_sizes, strict=True)]
    curves = [pixel_by_pixel(curve) for curve in layout.curves]
    assert len(labels) == len(curves) == len(diagram.arcs)
    found = []

    shapes = {f"node {i}": node for i, node in enumerate(nodes)}
    shapes |= {f"label {i}": label for i, label in enumerate(labels)}
    found += [
        f"{a} covers {b}" for a, b in combinations(shapes, 2) if shapes[a].overlaps(shapes[b])
    ]
    ink = xy(np.concatenate([*curves, *(shape.edge for shape in shapes.values())]))
    if (ink < 0).any() or (ink > (layout.width, layout.height - top)).any():
        found.append("something is outside the picture, or under the title")

    for arc, ((tail, head, _), curve) in enumerate(zip(diagram.arcs, curves, strict=True)):
        for node, end in ((tail, curve[:1]), (head, curve[-1:])):
            if not -1 < nodes[node].distances(end)[0] < 4:
                found.append(f"arc {arc} does not end at the edge of node {node}")
        for node, shape in enumerate(nodes):
            if shape.touches(curve, -1 if node in (tail, head) else 3):
                found.append(f"arc {arc} runs through node {node}")
        if np.abs(curve - layout.labels[arc]).min() > 2:
            found.append(f"label {arc} is off its arc")
        if labels[arc].touches(curve[-HEAD:]) or labels[arc].touches(curve[:2]):
            found.append(f"label {arc} hides an end of its arc")

    trees = [KDTree(xy(curve)) for curve in curves]
    for arc, other in permutations(range(len(curves)), 2):
        distances, _ = trees[other].query(xy(curves[arc]), distance_upper_bound=CLOSE)
        if (distances < CLOSE).sum() > LONGEST_CLOSE:
            found.append(f"arc {arc} runs along arc {other}")
        if distances[-HEAD : -HEAD // 2].min() < HEAD_CLEARANCE:
            found.append(f"arc {other} runs over the head of arc {arc}")
        if labels[other].touches(curves[arc]):
            found.append(f"arc {arc} runs under label {other}")
    return found


def assert_legible(net, size=HALF):
    layout = layout_of(net, size)
    assert problems(Diagram.of(net), layout) == []
    assert layout.width <= 820 and layout.height <= 640
    assert min(layout.font, layout.name_font) >= 13
    return layout


@pytest.mark.parametrize("size", [HALF, (620, 300), (820, 430)])
@pytest.mark.parametrize("name", DRAWINGS)
def test_the_listed_networks_are_legible(name, size):
    assert_legible(DRAWINGS[name], size)


@pytest.mark.parametrize("seed", range(36))
@pytest.mark.sample(6)
def test_seeded_networks_are_legible(seed):
    assert_legible(seeded(seed))


@pytest.mark.slow
def test_the_networks_of_the_course_need_no_more_room_and_keep_their_shape():
    zigzags = map(examples.zigzag, range(1, 6))
    for net in (*examples.worked_examples(), *zigzags, *map(random_network, range(6))):
        layout = assert_legible(net)
        assert (layout.width, layout.height) == HALF
        assert_shape_kept(net, layout)


def assert_shape_kept(net, layout):
    given = np.array([net.positions[node] for node in net.nodes])
    for wanted, drawn in zip(given.T, xy(layout.nodes).T, strict=True):
        assert np.polyval(np.polyfit(wanted + 1, drawn, np.sign(np.ptp(wanted))), wanted + 1) == (
            pytest.approx(drawn)
        )
        assert drawn[wanted.argmax()] >= drawn[wanted.argmin()]


def test_a_layout_does_not_move_with_the_flow():
    net = examples.example_4_3()
    empty, jammed = (network_figure(net, x) for x in (0 * net.c, examples.PUBLISHED[net.name][0]))
    assert empty.layout == jammed.layout
    for one, other in zip(empty.data, jammed.data, strict=True):
        assert {key for key in one if one[key] != other[key]} <= {"x", "y", "text"}


def test_labels_fit_their_room_and_room_never_reads_as_full():
    net = Network.from_arcs([("s", "t", c) for c in (4200, 7, 0.5, 1e-9)])
    layout = layout_of(net)
    for share in (0, 1 / 3, 0.9):
        labels = [text for text in texts(network_figure(net, share * net.c)) if "/" in text]
        for label, half in zip(labels, layout.label_sizes, strict=True):
            assert text_width(label) * layout.font <= 2 * half.real
    nearly = [text for text in texts(network_figure(net, 0.999999 * net.c)) if "/" in text]
    assert all(len(set(label.split("/"))) == 2 for label in nearly) and "/4200" in nearly[0]


def test_names_stay_text_and_stay_different():
    names = [
        "<b>$x$</b>",
        *(f"A very long name that goes on and on and on, number {i}" for i in "12"),
    ]
    net = Network.from_arcs([(*pair, 1) for pair in pairwise(names)], names[0], names[-1])
    assert len(set(layout_of(net).names)) == 3
    assert names[0] in "".join(ElementTree.fromstring(to_svg(network_figure(net))).itertext())


@pytest.mark.parametrize("name", DRAWINGS)
def test_the_editor_opens_them_legibly(name):
    sketch = Sketch.of(net := DRAWINGS[name])
    points = [complex(*node.at) for node in sketch.nodes.values()]
    layout = pinned_layout(Diagram.of(net), points, sketch.size, font=sketch.font)
    assert layout.nodes.tolist() == points
    assert problems(Diagram.of(net), layout, top=0) == []


def test_thousands_of_nodes_are_laid_out_in_little_memory():
    net = Network.from_arcs([arc for v in range(4000) for arc in (("s", v, 1), (v, "t", 1))])
    tracemalloc.start()
    layout = layout_of(net)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert len(layout.nodes) == 4002 and peak < 30e6  # one table of all pairs takes 128 MB


def test_a_japanese_name_is_wrapped_between_its_words():
    net = Network.from_arcs([("s", "さいたま新都心", 1), ("さいたま新都心", "t", 1)])
    assert ("さいたま", "新都心") in layout_of(net).names
