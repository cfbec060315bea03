"""The exact solver as the caller sees it.

Only `solve` answers an interrupt with its best so far, and it is for people. Code in this
package calls `optimum`, or `best_within` if it then looks at `.optimal`.
"""

import sys
import time
from contextlib import closing, suppress

from ..errors import UnprovenError, seconds_allowed
from ..model.certificate import certify
from ..model.network import Network, a_network
from ..model.region import Optimum
from ..progress import ProgressLine
from ..text import number
from . import flows
from .graph import Graph, in_real_units
from .search import Search
from .solution import Solution, Status

SECONDS_BETWEEN_REPORTS = 0.25


def solve(net: Network, time_limit: float | None = None, *, progress: bool = True) -> Solution:
    """The minimum maximal flow, by an exact search over cuts.

    At the time limit (in seconds) or an interrupt, it returns the best maximal flow so far, with
    a valid lower bound. In a program, look at `.optimal`, or call `optimum` instead. A solve of
    more than a second shows the value and the bound as they move.

    >>> from mmf_teach.examples import example_4_3
    >>> solve(example_4_3())
    Minimum maximal flow 10, proven optimal.
    """
    deadline = time.monotonic() + seconds_allowed(time_limit)
    search = Search(Graph.of(a_network(net)))
    status: Status = "interrupted"
    with suppress(KeyboardInterrupt):
        status = _run(net, search, deadline, progress)
    solution = _solution(net, search, status)
    if solution.status == "interrupted":
        print(f"Interrupted: {number(solution.value)} is only the best so far.", file=sys.stderr)
    return solution


def best_within(net: Network, time_limit: float | None, *, progress: bool = True) -> Solution:
    """As `solve`, but an interrupt stops the caller too."""
    deadline = time.monotonic() + seconds_allowed(time_limit)
    search = Search(Graph.of(a_network(net)))
    return _solution(net, search, _run(net, search, deadline, progress))


def optimum(net: Network, time_limit: float | None = None, *, progress: bool = True) -> Solution:
    """The minimum maximal flow with its proof, or no answer at all.

    An interrupt raises KeyboardInterrupt. If time or precision runs out, it raises UnprovenError.

    >>> from mmf_teach.examples import example_4_3
    >>> optimum(example_4_3()).value
    10.0
    """
    solution = best_within(net, time_limit, progress=progress)
    if not solution.optimal:
        raise UnprovenError(f"The optimum is needed, and the search gave less. {solution.verdict}")
    return solution


def max_flow(net: Network) -> Optimum:
    """A flow of the greatest value.

    >>> from mmf_teach.examples import example_4_1
    >>> max_flow(example_4_1())
    value 10 at (4, 6, 0, 4, 6)
    """
    graph = Graph.of(a_network(net))
    x = flows.greatest(graph)
    return Optimum(float(graph.value(x) * net.unit), in_real_units(net, x))


def _run(net: Network, search: Search, deadline: float, progress: bool) -> Status:
    """Search, and give the reason to report if no proof came of it."""
    next_report = time.monotonic()
    with ProgressLine(enabled=progress) as line, closing(search.run()) as steps:
        for _ in steps:
            if (now := time.monotonic()) >= deadline:
                return "time limit"
            if now >= next_report:
                next_report = now + SECONDS_BETWEEN_REPORTS
                best, floor = (float(v * net.unit) for v in (search.value(), search.floor()))
                line.update(f"best {number(best)}, bound {number(floor)}")
    return "precision"


def _solution(net: Network, search: Search, status: Status) -> Solution:
    value, floor = search.value(), search.floor()
    x = in_real_units(net, search.flow())
    certificate = certify(net, x)
    if not certificate.maximal:
        raise RuntimeError(f"The solver's answer failed its check: {certificate.reason}.")
    status = "proven" if floor >= value else status
    return Solution(float(value * net.unit), x, float(floor * net.unit), status, certificate, net)
