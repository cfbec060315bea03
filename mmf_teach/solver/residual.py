"""The residual graph of a flow that is rerouted as arcs are required to be full, or released."""

from collections import defaultdict

from .graph import SINK, SOURCE, Graph, members


class Residual:
    """`room[v][w]` more can pass from v to w. A negative room is a deficit of flow from w to v.

    An extra arc from the sink to the source carries the value back, up to `goal`.
    Sets of nodes are the bits of an integer, which makes a search several times faster.
    """

    def __init__(self, graph: Graph, goal: int) -> None:
        self.room: list[dict[int, int]] = [defaultdict(int) for _ in range(graph.size)]
        self.onward = [0] * graph.size  # the nodes to which each has room
        self.backward = [0] * graph.size  # the nodes that have room to each
        self.deficits: list[tuple[int, int]] = []
        self.nodes_searched = 0
        for tail, head, capacity in graph.arcs:
            self.widen(tail, head, capacity)
        self.widen(SOURCE, SINK, int(graph.c.sum()))
        self.widen(SINK, SOURCE, goal)

    def widen(self, start: int, end: int, amount: int) -> None:
        """Change the room from `start` to `end`. To require an arc is to narrow its reverse."""
        before = self.room[start][end]
        after = self.room[start][end] = before + amount
        if (before > 0) != (after > 0):
            self.onward[start] ^= 1 << end
            self.backward[end] ^= 1 << start
        if after < 0 <= before:
            self.deficits.append((start, end))

    def make_feasible(self) -> list[int]:
        """Remove every deficit, or else return sets of nodes that receive more than can leave."""
        while self.deficits:
            start, end = self.deficits[-1]
            if self.room[start][end] >= 0:
                self.deficits.pop()
                continue
            layers = self._layers(start, self.onward, targets=self.backward[end])
            if not layers[-1]:
                everything = (1 << len(self.room)) - 1
                beyond = sum(self._layers(end, self.backward, targets=0))
                return sorted({sum(layers), everything - beyond})
            self._augment(start, end, layers)
        return []

    def _layers(self, start: int, neighbours: list[int], targets: int) -> list[int]:
        """The nodes at each distance from `start`, until one of `targets` or nothing new."""
        seen = 1 << start
        layers = [seen]
        while layers[-1] and not layers[-1] & targets:
            reached = 0
            for node in members(layers[-1]):
                reached |= neighbours[node]
            layers.append(reached & ~seen)
            seen |= reached
        self.nodes_searched += (seen - layers[-1]).bit_count()
        return layers

    def _augment(self, start: int, end: int, layers: list[int]) -> None:
        """Send flow along a shortest path from `start` to `end`, and back along the deficit."""
        steps, node = [], end
        for layer in reversed(layers):
            previous = (layer & self.backward[node]).bit_length() - 1
            steps.append((previous, node))
            node = previous
        amount = min(-self.room[start][end], *(self.room[v][w] for v, w in steps))
        for v, w in (*steps, (end, start)):
            self.widen(v, w, -amount)
            self.widen(w, v, amount)
