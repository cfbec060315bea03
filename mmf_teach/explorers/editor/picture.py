"""A sketch as the page shows it: its drawing, where its parts are, and its two values."""

from functools import lru_cache
from typing import Any, NamedTuple

from ...clock import patience
from ...errors import InputError
from ...figures.figure import Figure, canvas
from ...figures.network import Diagram, Layout, diagram_figure, pinned_layout
from ...figures.svg import to_svg
from ...model.network import Network
from ...solver import Solution, best_within, max_flow
from ...text import number
from .sketch import Sketch

MOST_DRAWN = 150  # nodes, or arcs
SECONDS_TO_SOLVE = patience(2)


class Picture(NamedTuple):
    figure: Figure
    data: dict[str, Any]  # as types.d.ts describes it


def picture_of(sketch: Sketch) -> Picture:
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
    return Picture(
        figure, words | parts | {"note": sketch.note, "size": sketch.size, "svg": to_svg(figure)}
    )


@lru_cache(maxsize=32)  # positions take no part in equality, so dragging solves nothing
def _answers(net: Network, _spelling: str) -> tuple[float, Solution]:
    return max_flow(net).value, best_within(net, SECONDS_TO_SOLVE, progress=False)


def _summary(sketch: Sketch, _: Solution | None) -> Picture:
    summary = f"{len(sketch.nodes):,} nodes and {len(sketch.arcs):,} arcs"
    summary += ": too many to draw or edit here."
    width, height = sketch.size
    figure = canvas(width, height, summary)
    figure.labels([(width / 2, height / 2)], [summary])
    return Picture(figure, {"summary": summary, "nodes": [], "arcs": []})


def _drawing(sketch: Sketch, jam: Solution | None) -> Picture:
    place = {node: i for i, node in enumerate(sketch.nodes)}
    diagram = Diagram(
        tuple(map(str, sketch.nodes)),
        tuple((place[tail], place[head], capacity) for tail, head, capacity in sketch.arcs),
        place.get(sketch.source),
        place.get(sketch.sink),
    )
    points = [complex(*at) for at in sketch.nodes.values()]
    layout = pinned_layout(diagram, points, sketch.size, font=sketch.font)
    side = [place[node] for node in jam.certificate.source_side] if jam else []
    circling = jam.circling.walk if jam and jam.circling else ()
    figure = diagram_figure(diagram, layout, jam.x if jam else None, side=side, marked=circling)
    return Picture(figure, _parts(sketch, diagram, layout))


def _parts(sketch: Sketch, diagram: Diagram, layout: Layout) -> dict[str, Any]:
    def half(size: complex) -> list[float]:
        return [round(float(size.real), 1), round(float(size.imag), 1)]

    def on_page(point: complex) -> list[float]:
        return half(complex(point.real, layout.height - point.imag))

    roles = {diagram.source: "source", diagram.sink: "sink"}
    nodes = [
        {
            "id": sketch.node_ids[i],
            "name": name,
            "at": on_page(layout.nodes[i]),
            "radii": half(layout.radii[i]),
            "role": roles.get(i),
        }
        for i, name in enumerate(diagram.names)
    ]
    arcs = [
        {
            "id": sketch.arc_ids[i],
            "tail": tail,
            "head": head,
            "capacity": number(capacity),
            "curve": list(map(on_page, layout.curves[i])),
            "label": [on_page(layout.labels[i]), half(layout.label_sizes[i])]
            if layout.font
            else None,
        }
        for i, (tail, head, capacity) in enumerate(diagram.arcs)
    ]
    return {"nodes": nodes, "arcs": arcs}
