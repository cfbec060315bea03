"""A network's layout as plain data, for a page that must draw it without Python."""

from typing import Any

from ...model import Network
from .diagram import Layout
from .layout import layout_of

SIZE = (400, 280)  # so that its text stays legible on a phone


def plan_of(net: Network) -> dict[str, Any]:
    """The plan that authoring/js/types.d.ts describes. Its y runs downwards."""
    layout = layout_of(net, SIZE)
    nodes, arcs = page_geometry(layout)
    for node, name in zip(nodes, net.nodes, strict=True):
        node.update(name=str(name))
    for arc, (tail, head), given in zip(arcs, net.ends.T.tolist(), net.arcs, strict=True):
        arc.update(tail=tail, head=head, capacity=given.capacity)
    return {
        "name": net.name,
        "size": [layout.width, layout.height],
        "font": layout.font,
        "source": net.nodes.index(net.source),
        "sink": net.nodes.index(net.sink),
        "nodes": nodes,
        "arcs": arcs,
    }


def page_geometry(layout: Layout) -> tuple[list[dict[str, Any]], list[dict[str, Any]]]:
    """Where each node and each arc is, in a page's pixels."""

    def pair(point: complex) -> list[float]:
        return [round(float(point.real), 1), round(float(point.imag), 1)]

    def on_page(point: complex) -> list[float]:
        return pair(complex(point.real, layout.height - point.imag))

    nodes = zip(layout.nodes, layout.radii, strict=True)
    arcs = []
    for i, curve in enumerate(layout.curves):
        label = [on_page(layout.labels[i]), pair(layout.label_sizes[i])] if layout.font else None
        arcs.append({"curve": list(map(on_page, curve)), "label": label})
    return [{"at": on_page(at), "radii": pair(radii)} for at, radii in nodes], arcs
