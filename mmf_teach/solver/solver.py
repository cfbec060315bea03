"""`solve` and `max_flow`: the exact solver as the caller sees it."""

import math
import time
from contextlib import closing
from dataclasses import dataclass
from typing import Literal

from ..errors import InputError, finite_number
from ..model.certificate import Certificate, certify, saturated
from ..model.network import Network
from ..model.region import Optimum
from ..progress import ProgressLine
from ..text import html_table, number
from . import flows
from .graph import Graph, in_real_units
from .search import Search

Status = Literal["proven", "time limit", "interrupted", "precision"]
SECONDS_BETWEEN_REPORTS = 0.25
WHY_UNPROVEN = {
    "time limit": "the time limit was reached",
    "interrupted": "the search was interrupted",
    "precision": "floating point cannot separate it from flows that nearly tie",
}


@dataclass(frozen=True, eq=False, repr=False)
class Solution(Optimum):
    """A maximal flow `x` of `value`. No maximal flow has a value below `lower_bound`."""

    lower_bound: float
    status: Status
    certificate: Certificate
    network: Network

    @property
    def optimal(self) -> bool:
        """True only when proven."""
        return self.status == "proven"

    def rows(self) -> list[tuple[str, str, str, str]]:
        """For each arc: its name, flow and capacity, and whether it is full."""
        full = saturated(self.network, self.x)
        return [
            (str(arc), number(flow), number(arc.capacity), "full" if is_full else "")
            for arc, flow, is_full in zip(self.network.arcs, self.x, full, strict=True)
        ]

    def __repr__(self) -> str:
        if self.optimal:
            return f"Minimum maximal flow {number(self.value)}, proven optimal."
        return (
            f"A maximal flow of value {number(self.value)}, not proven optimal: "
            f"{WHY_UNPROVEN[self.status]}. The optimum is at least {number(self.lower_bound)}."
        )

    def _repr_html_(self) -> str:
        return html_table(repr(self), ["arc", "flow", "capacity", ""], self.rows())


def solve(net: Network, time_limit: float | None = None, *, progress: bool = True) -> Solution:
    """The minimum maximal flow, by branch and bound on a mixed-integer model.

    At the time limit (in seconds) or an interrupt, it returns the best maximal flow so far, with
    a valid lower bound. A solve of more than a second shows both as they move.

    >>> from mmf_teach.examples import example_4_3
    >>> solve(example_4_3())
    Minimum maximal flow 10, proven optimal.
    """
    started = next_report = time.monotonic()
    seconds = (
        math.inf if time_limit in (None, math.inf) else finite_number(time_limit, "time_limit")
    )
    if seconds < 0:
        raise InputError(f"time_limit must be 0 or more seconds, or None; got {number(seconds)}.")
    search = Search(_graph(net))
    status: Status = "precision"
    try:
        with ProgressLine(progress) as line, closing(search.run()) as steps:
            for _ in steps:
                if (now := time.monotonic()) - started >= seconds:
                    status = "time limit"
                    break
                if progress and now >= next_report:
                    next_report = now + SECONDS_BETWEEN_REPORTS
                    best, floor = (float(v * net.unit) for v in (search.value(), search.floor()))
                    line.update(
                        f"{now - started:.0f} s: best {number(best)}, bound {number(floor)}"
                    )
    except KeyboardInterrupt:
        status = "interrupted"

    value, floor, x = search.value(), search.floor(), in_real_units(net, search.flow())
    certificate = certify(net, x)
    if not certificate.maximal:
        raise RuntimeError(f"The solver's answer failed its check: {certificate.reason}.")
    status = "proven" if floor >= value else status
    return Solution(float(value * net.unit), x, float(floor * net.unit), status, certificate, net)


def max_flow(net: Network) -> Optimum:
    """A flow of the greatest value.

    >>> from mmf_teach.examples import example_4_1
    >>> max_flow(example_4_1())
    value 10 at (4, 6, 0, 4, 6)
    """
    graph = _graph(net)
    x = flows.greatest(graph)
    return Optimum(float(graph.value(x) * net.unit), in_real_units(net, x))


def _graph(net: Network) -> Graph:
    if not isinstance(net, Network):
        raise InputError(f"Expected a Network, not {type(net).__name__}.")
    return Graph.of(net)
