"""Good jams without proof: simulated annealing over cuts and orders, on a warm simplex.

An arrangement of the nodes names the arcs Z that must be full. Its energy is the least
⟨d, x⟩ + Σ over Z of (c − x). Filling that x gives a maximal flow whose value is no greater.
"""

import math
import random
from collections.abc import Callable, Generator, Iterator
from itertools import count

import numpy as np

from ..model.region import Vector
from . import flows
from .graph import SINK, Indices, Mask
from .incumbent import Incumbent
from .simplex import Simplex, Status, Work

HOT, COLD = 0.15, 0.05  # temperatures, as shares of the median capacity
FIRST_MOVES, GROWTH, MOST_MOVES = 200, 1.25, 20_000
THRESHOLDS, REPAIR_MOVES = 8, 50
NOISE = 1e-9
MOVE_WORK = 15


def anneal(best: Incumbent, relaxed_sides: Callable[[], Vector | None]) -> Iterator[Work]:
    """Cool again and again, from the best flow and from the relaxation's latest sides by turns."""
    state, rng = _State(best), random.Random(0)
    typical = float(np.median(best.graph.real_c))
    moves = FIRST_MOVES
    for attempt in count():
        side, rank = flows.arrangement(best.graph, best.x)
        if attempt % 2 == 0 and (relaxed := relaxed_sides()) is not None:
            outcomes = []
            for threshold in (np.arange(THRESHOLDS) + rng.random()) / THRESHOLDS:
                yield from state.restart(relaxed > threshold, rank)
                yield from state.repair(rng)
                outcomes.append((state.energy, state.side))
            side = np.array(min(outcomes)[1])
        yield from state.restart(side, rank)
        for move in range(moves):
            temperature = typical * HOT * (COLD / HOT) ** (move / moves)
            yield from state.try_move(state.cluster(rng), temperature * rng.expovariate(1), rng)
        moves = min(int(moves * GROWTH), MOST_MOVES)


class _State:
    def __init__(self, best: Incumbent) -> None:
        self.best, self.graph = best, (graph := best.graph)
        A = (graph.incidence(graph.tails) - graph.incidence(graph.heads))[SINK + 1 :]
        zeros, bounds = np.zeros(A.shape[0]), (0 * graph.real_c, graph.real_c)
        # Only costs change, so the old basis stays feasible: the primal simplex is 3 times faster.
        self.lp = Simplex(
            graph.d.astype(float), bounds, A, (zeros, zeros), 0.02, simplex_strategy=4
        )
        self.c, self.d = graph.real_c.tolist(), graph.d.tolist()
        self.x, self.pi = [0.0] * len(self.c), [0.0] * graph.size
        columns = graph.tails.tolist(), graph.heads.tolist(), graph.cyclic.tolist()
        self.arcs_at: list[list[tuple[int, int, int, bool]]] = [[] for _ in range(graph.size)]
        for arc, (tail, head, cyclic) in enumerate(zip(*columns, strict=True)):
            self.arcs_at[tail].append((arc, tail, head, cyclic))
            self.arcs_at[head].append((arc, tail, head, cyclic))
        self.on_cycle = set(graph.tails[graph.cyclic].tolist())

    def restart(self, side: Mask, rank: Indices) -> Iterator[Work]:
        self.side, self.rank = side.tolist(), (rank / len(rank)).tolist()
        self.blocks = flows.blockers(self.graph, side, rank).tolist()
        self.blocked_capacity = float(self.graph.real_c @ self.blocks)
        self.stale = set(range(len(self.c)))
        yield from self._accept((yield from self._solve()))

    def repair(self, rng: random.Random) -> Iterator[Work]:
        """A rounded cut has arcs that no flow fills. Try moving their ends across it."""
        for _ in range(REPAIR_MOVES):
            unused = np.cumsum((self.graph.real_c - self.x) * self.blocks)
            if unused[-1] < NOISE:
                return
            arc = np.searchsorted(unused, rng.random() * unused[-1])
            if (node := int(rng.choice((self.graph.tails, self.graph.heads))[arc])) > SINK:
                yield from self.try_move([node], NOISE, rng)

    def try_move(self, nodes: list[int], allowance: float, rng: random.Random) -> Iterator[Work]:
        """Move a few nodes, and keep the move if the energy rises by less than the allowance."""
        side, rank = self.side, self.rank
        before = {node: (side[node], rank[node]) for node in nodes}
        flip = rng.random() < 0.5 or not self.on_cycle.issuperset(before)
        for node in before:
            side[node], rank[node] = side[node] ^ flip, rng.random()
        changed = self._changed_arcs(list(before))
        yield MOVE_WORK

        # The old flow bounds the change from above and the old duals from below, which settles
        # some moves without the simplex.
        at_least = at_most = 0.0
        for arc, (tail, head) in changed.items():
            sign, price = -1 if self.blocks[arc] else 1, self.d[arc] - self.pi[tail] + self.pi[head]
            at_least += sign * self.c[arc] * min(1, max(0, price))
            at_most += sign * (self.c[arc] - self.x[arc])
        if at_least <= allowance:
            self._toggle(list(changed))
            if at_most - at_least < NOISE:
                self.energy += at_most
                yield from self._offer()
                return
            if (energy := (yield from self._solve())) - self.energy <= allowance:
                yield from self._accept(energy)
                return
            self._toggle(list(changed))
        for node, old in before.items():
            side[node], rank[node] = old

    def cluster(self, rng: random.Random) -> list[int]:
        """A node, and often some neighbours on its side: a cut may only improve in one stride."""
        nodes = [rng.randrange(SINK + 1, self.graph.size)]
        while rng.random() < 0.5:
            ends = rng.choice(self.arcs_at[rng.choice(nodes)])[1:3]
            nodes += [end for end in ends if end > SINK and self.side[end] == self.side[nodes[0]]]
        return nodes

    def _changed_arcs(self, nodes: list[int]) -> dict[int, tuple[int, int]]:
        """`flows.blockers` for the arcs at a few nodes; arrays would cost more than the simplex."""
        side, changed = self.side, {}
        for node in nodes:
            for arc, tail, head, cyclic in self.arcs_at[node]:
                if cyclic and side[tail] == side[head]:
                    blocks = self.rank[tail] >= self.rank[head]
                else:
                    blocks = (tail <= SINK or side[tail]) and (head <= SINK or not side[head])
                if blocks != self.blocks[arc]:
                    changed[arc] = tail, head
        return changed

    def _toggle(self, arcs: list[int]) -> None:
        for arc in arcs:
            self.blocks[arc] = not self.blocks[arc]
            self.blocked_capacity += self.c[arc] if self.blocks[arc] else -self.c[arc]
        self.stale.update(arcs)

    def _solve(self) -> Generator[Work, None, float]:
        arcs = sorted(self.stale)
        self.stale.clear()
        costs = np.array([self.d[arc] - self.blocks[arc] for arc in arcs], float)
        self.lp.set_costs(arcs, costs)
        status = Status.kIterationLimit
        while status == Status.kIterationLimit:
            status, work = self.lp.advance()
            yield work
        if status != Status.kOptimal:
            return math.inf
        return self.lp.objective() + self.blocked_capacity

    def _accept(self, energy: float) -> Iterator[Work]:
        self.energy = energy
        if math.isfinite(energy):
            solution = self.lp.solution()
            self.x, self.pi = solution.col_value, [0.0, 0.0, *solution.row_dual]
            yield from self._offer()

    def _offer(self) -> Iterator[Work]:
        if self.energy < self.best.value / self.graph.scale - NOISE * (1 + abs(self.energy)):
            yield self.best.offer_real(np.array(self.x))
