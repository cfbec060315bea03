"""A path that the reader traces from the source, click by click."""

from ..model import Network, Node, Vector, saturated
from .routes import Walk


def nodes_on(net: Network, trail: Walk) -> list[Node]:
    return [net.source, *(net.arcs[arc].head for arc in trail)]


def is_complete(net: Network, trail: Walk) -> bool:
    """Whether flow can be sent along it: it has reached a terminal, or is back where it began."""
    if not trail:
        return False
    return net.arcs[trail[-1]].head in (net.source, net.sink, net.arcs[trail[0]].tail)


def with_arc(net: Network, x: Vector, trail: Walk, arc: int) -> Walk | None:
    """The trail as far as the arc's tail, and then the arc. None if that is no path with room."""
    tail, head, _ = net.arcs[arc]
    nodes = nodes_on(net, trail)
    if tail not in nodes or saturated(net, x)[arc]:
        return None
    kept = nodes.index(tail)
    return None if head in nodes[1 : kept + 1] else (*trail[:kept], arc)


def with_node(net: Network, x: Vector, trail: Walk, node: Node) -> Walk | None:
    """Back to the node if it is on the trail, or else on to it, turning off as late as possible."""
    nodes = nodes_on(net, trail)
    if node in nodes:
        return trail[: nodes.index(node)]
    ways = [with_arc(net, x, trail, i) for i, arc in enumerate(net.arcs) if arc.head == node]
    return max(filter(None, ways), key=len, default=None)
