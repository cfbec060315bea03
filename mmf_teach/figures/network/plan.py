"""A network's layout as plain data, for a page that must draw it without Python."""

from typing import Any

from ...model.network import Network
from .layout import layout_of

SIZE = (400, 280)  # so that its text stays legible on a phone


def plan_of(net: Network) -> dict[str, Any]:
    """The plan that classroom/site/js/types.d.ts describes. Its y runs downwards."""
    layout = layout_of(net, SIZE)

    def pair(point: complex) -> list[float]:
        return [round(float(point.real), 1), round(float(point.imag), 1)]

    def on_page(point: complex) -> list[float]:
        return pair(complex(point.real, layout.height - point.imag))

    nodes = [
        {"name": str(node), "at": on_page(at), "radii": pair(radii)}
        for node, at, radii in zip(net.nodes, layout.nodes, layout.radii, strict=True)
    ]
    arcs = [
        {
            "tail": tail,
            "head": head,
            "capacity": net.arcs[i].capacity,
            "curve": list(map(on_page, layout.curves[i])),
            "label": [on_page(layout.labels[i]), pair(layout.label_sizes[i])]
            if layout.font
            else None,
        }
        for i, (tail, head) in enumerate(net.ends.T.tolist())
    ]
    return {
        "name": net.name,
        "size": [layout.width, layout.height],
        "font": layout.font,
        "source": net.nodes.index(net.source),
        "sink": net.nodes.index(net.sink),
        "nodes": nodes,
        "arcs": arcs,
    }
