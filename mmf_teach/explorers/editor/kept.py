"""A sketch as it is kept in a student's progress. Its nodes are named by their places."""

from typing import Any

from ...errors import finite_number
from ...figures.network.layout import LARGEST
from .sketch import IDS, Sketch, SketchArc, SketchNode

MOST_KEPT = 2000  # nodes and arcs together
TOO_LARGE_TO_KEEP = "This network is too large to be kept with your progress, so keep its file."


def to_keep(sketch: Sketch) -> dict[str, Any] | None:
    if len(sketch.nodes) + len(sketch.arcs) > MOST_KEPT:
        return None
    place: dict[int | None, int] = {node: i for i, node in enumerate(sketch.nodes)}
    nodes = [
        [name if isinstance(name, int) else str(name), *at] for name, at in sketch.nodes.values()
    ]
    return {
        "nodes": nodes,
        "arcs": [[place[tail], place[head], c] for tail, head, c in sketch.arcs.values()],
        "ends": [place.get(sketch.source), place.get(sketch.sink)],
        "name": sketch.name,
        "size": sketch.size,
        "font": sketch.font,
    }


def sketch_from(kept: dict[str, Any]) -> Sketch | None:
    """None if nothing was kept, or it is no sketch."""
    try:
        ids = {place: next(IDS) for place in range(len(kept["nodes"]))}
        nodes = {
            ids[place]: SketchNode(name if isinstance(name, int) else str(name), _point(at))
            for place, (name, *at) in enumerate(kept["nodes"])
        }
        arcs = {
            next(IDS): SketchArc(ids[tail], ids[head], abs(finite_number(c, "A capacity")))
            for tail, head, c in kept["arcs"]
        }
        source, sink = map(ids.get, kept["ends"])
        width, height = (max(1, int(length)) for length in _point(kept["size"]))
        font = min(max(int(kept["font"]), 1), Sketch.font)
        return Sketch(nodes, arcs, source, sink, str(kept["name"]), (width, height), font)
    except (KeyError, TypeError, ValueError):
        return None


def _point(pair: list[Any]) -> tuple[float, float]:
    x, y = (max(finite_number(each, "A position"), 0) for each in pair)
    return min(x, LARGEST[0]), min(y, LARGEST[1])
