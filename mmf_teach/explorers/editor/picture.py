"""A sketch as the page shows it: its drawing, where its parts are, and its two values."""

from functools import lru_cache
from typing import Any

from ...clock import patience
from ...errors import InputError
from ...figures.figure import Figure, canvas
from ...figures.network import Diagram, diagram_figure, pinned_layout
from ...figures.network.plan import page_geometry
from ...figures.svg import to_svg
from ...model import Network
from ...solver import Solution, best_within, max_flow
from ...text import number
from .kept import TOO_LARGE_TO_KEEP, to_keep
from .sketch import Sketch

MOST_DRAWN = 150  # nodes, or arcs
SECONDS_TO_SOLVE = patience(2)
FigureAndData = tuple[Figure, dict[str, Any]]  # types.d.ts describes the data


def picture_of(sketch: Sketch) -> FigureAndData:
    try:
        net = sketch.network()
    except InputError as lack:
        jam = None
        words = {"headline": str(lack), "details": []}
    else:
        most, jam = _answers(net, repr(net.nodes))
        details = [jam.explanation or repr(jam.certificate), net.assumptions_note(jam.value)]
        words = {"headline": f"Maximum flow {number(most)}. {jam.verdict}", "details": details}
    draw = _summary if max(len(sketch.nodes), len(sketch.arcs)) > MOST_DRAWN else _drawing
    figure, parts = draw(sketch, jam)
    facts: dict[str, Any] = {"note": sketch.note, "size": sketch.size, "svg": to_svg(figure)}
    facts["kept"] = to_keep(sketch)
    if facts["kept"] is None:
        facts["note"] = f"{sketch.note} {TOO_LARGE_TO_KEEP}".strip()
    return figure, words | parts | facts


@lru_cache(maxsize=32)  # positions take no part in equality, so dragging solves nothing
def _answers(net: Network, _spelling: str) -> tuple[float, Solution]:
    return max_flow(net).value, best_within(net, SECONDS_TO_SOLVE, progress=False)


def _summary(sketch: Sketch, _: Solution | None) -> FigureAndData:
    summary = f"{len(sketch.nodes):,} nodes and {len(sketch.arcs):,} arcs"
    summary += ": too many to draw or edit here."
    width, height = sketch.size
    figure = canvas(width, height, summary)
    figure.labels([(width / 2, height / 2)], [summary])
    return figure, {"summary": summary, "nodes": [], "arcs": []}


def _drawing(sketch: Sketch, jam: Solution | None) -> FigureAndData:
    place: dict[int | None, int] = {node: i for i, node in enumerate(sketch.nodes)}
    names = [node.name for node in sketch.nodes.values()]
    diagram = Diagram(
        tuple(map(str, names)),
        tuple((place[tail], place[head], c) for tail, head, c in sketch.arcs.values()),
        place.get(sketch.source),
        place.get(sketch.sink),
    )
    points = [complex(*node.at) for node in sketch.nodes.values()]
    layout = pinned_layout(diagram, points, sketch.size, font=sketch.font)
    side = list(map(names.index, jam.certificate.source_side)) if jam else []
    circling = jam.circling.walk if jam and jam.circling else ()
    figure = diagram_figure(diagram, layout, jam.x if jam else None, side=side, marked=circling)

    roles = {sketch.source: "source", sketch.sink: "sink"}
    nodes, arcs = page_geometry(layout)
    for node, i, name in zip(nodes, sketch.nodes, diagram.names, strict=True):
        node.update(id=i, name=name, role=roles.get(i))
    for arc, (i, (tail, head, c)) in zip(arcs, sketch.arcs.items(), strict=True):
        arc.update(id=i, tail=tail, head=head, capacity=number(c))
    return figure, {"nodes": nodes, "arcs": arcs}
