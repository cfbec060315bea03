"""Views of X with few enough dimensions to draw: r along a line, and X's projection on a plane."""

import random
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from ..model import Network, Pair, Vector, cache_by_appearance, frozen
from ..programs.linear import Q, Room, heaviest_at, r, value_range
from .routes import filling

SAMPLE_RUNS = 10


@dataclass(frozen=True, eq=False)
class Segment:
    """The flows (1 − λ)·start + λ·end."""

    net: Network
    start: Vector
    end: Vector

    def at(self, share: float) -> Vector:
        return self.end if share == 1 else frozen(self.start + share * (self.end - self.start))

    def share_with_total(self, total: float) -> float:
        """The λ at which the total flow is this much. The start must have the smaller total."""
        return float(np.interp(total, (self.start.sum(), self.end.sum()), (0, 1)))

    @cached_property
    def is_jam_at(self) -> dict[float, bool]:
        """At its ends and its middle. Every scene of a picture asks again."""
        return {share: self.net.is_maximal(self.at(share)) for share in (0, 0.5, 1)}

    def touching_line(self, room: Room) -> Pair:
        """The dual's plane ⟨c − x, μ⟩, by its heights at the two ends."""
        assert room.mu is not None
        return float((self.net.c - self.start) @ room.mu), float((self.net.c - self.end) @ room.mu)

    def corners(self) -> list[Pair]:
        """The graph of r, exactly: its two ends and every kink, as (λ, r)."""

        def probe(share: float) -> tuple[float, Pair]:
            room = r(self.net, self.at(share))
            return room.value, self.touching_line(room)

        def kinks(left: Pair, right: Pair) -> list[Pair]:
            before, after = right[0] - left[0], left[1] - right[1]
            if min(before, after) <= 1e-9 * max(*left, *right):
                return []
            share = before / (before + after)
            height, line = probe(share)
            if height >= left[0] + share * (left[1] - left[0]) - 1e-9 * max(*left, *right):
                return [(share, height)]
            return [*kinks(left, line), *kinks(line, right)]

        (first, left), (last, right) = probe(0), probe(1)
        return [(0, first), *kinks(left, right), (1, last)]


@lru_cache(maxsize=16)
def sample(net: Network) -> tuple[tuple[Vector, float, float], ...]:
    """Some flows, the same every time, each with its value and its r."""
    rng = random.Random(0)
    flows = {x.tobytes(): x for _ in range(SAMPLE_RUNS) for x in filling(net, rng)}
    return tuple((x, net.value(x), r(net, x).value) for x in list(flows.values())[:60])


def most_bent(net: Network, end: Vector, maximal: bool) -> Segment:
    """Of the sample's flows, maximal or not, the start from which r is furthest from linear.

    The lightest maximum flow competes too, since random filling seldom finds its cut.
    """

    def arch(entry: tuple[Vector, float, float]) -> tuple[bool, float, float]:
        x, _, room = entry
        bend = r(net, (x + end) / 2).value - room / 2
        return (
            (room == 0) == maximal,
            round(bend / (room + bend or 1), 9),
            float(np.abs(x - end).sum()),
        )

    most = Q(net, value_range(net)[1])
    starts = *sample(net), (most.x, most.value, r(net, most.x).value)
    return Segment(net, max(starts, key=arch)[0], end)


@cache_by_appearance(maxsize=1024)
def ties(net: Network, alpha: float) -> Segment:
    """Minimisers of Q(α), from the least total flow (step 1's) to the greatest (step 3's)."""
    q = Q(net, alpha)
    return Segment(net, q.x, heaviest_at(net, q.value))
