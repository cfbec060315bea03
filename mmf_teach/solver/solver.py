"""The exact solver as the caller sees it.

Only `solve` answers an interrupt with its best so far, and it is for people. Code in this
package calls `optimum`, or `best_within` if it then looks at `.optimal`.
"""

import sys
import time
from contextlib import closing, suppress

from ..errors import UnprovenError, seconds_allowed
from ..model import Network, Optimum, a_network, certify
from ..progress_line import ProgressLine
from ..text import number
from . import flows
from .graph import Graph, in_real_units
from .search import Search
from .solution import Solution, Status

SECONDS_BETWEEN_REPORTS = 0.25


def solve(net: Network, time_limit: float | None = None, *, progress: bool = True) -> Solution:
    """Find the minimum maximal flow, by an exact search over cuts.

    At the time limit or an interrupt, it returns the best maximal flow so far, with a valid lower
    bound. In a program, look at `.optimal`, or call `optimum` instead.

    Parameters
    ----------
    net : Network
        Any network.
    time_limit : float, optional
        In seconds. By default there is none.
    progress : bool, default True
        Whether a call of more than a second shows its best value and its bound so far.

    Returns
    -------
    Solution
        `.x` is a maximal flow, `.value` its value, and `.certificate` the reason that it is
        maximal. No maximal flow has a value below `.lower_bound`. `.optimal` says whether x is
        proven optimal, and `.status` is "proven", "time limit", "interrupted" or "precision".
        `.explanation` says why a value may surprise, and `.circling.walk` is the cycle that it
        names, if any.

    Raises
    ------
    InputError
        If `net` is not a Network, or `time_limit` is not a number of 0 or more.

    Examples
    --------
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
    """Find the minimum maximal flow and prove it optimal, or give no answer at all.

    Parameters
    ----------
    net : Network
        Any network.
    time_limit : float, optional
        In seconds. By default there is none.
    progress : bool, default True
        Whether a call of more than a second shows its best value and its bound so far.

    Returns
    -------
    Solution
        As from `solve`: the flow `.x`, its `.value` and its `.certificate`. `.optimal` is always
        True.

    Raises
    ------
    UnprovenError
        If time or precision runs out before the proof is complete.
    InputError
        If `net` is not a Network, or `time_limit` is not a number of 0 or more.
    KeyboardInterrupt
        At an interrupt, so that a loop of calls stops too.

    Examples
    --------
    >>> from mmf_teach.examples import example_4_3
    >>> optimum(example_4_3()).value
    10.0
    """
    solution = best_within(net, time_limit, progress=progress)
    if not solution.optimal:
        raise UnprovenError(f"The optimum is needed, and the search gave less. {solution.verdict}")
    return solution


def max_flow(net: Network) -> Optimum:
    """Find a maximum flow, in exact arithmetic.

    Parameters
    ----------
    net : Network
        Any network.

    Returns
    -------
    Optimum
        `.x` is a flow of the greatest value, and `.value` is that value.

    Raises
    ------
    InputError
        If `net` is not a Network.

    Examples
    --------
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
                best, bound = search.value() * net.unit, search.lower_bound() * net.unit
                line.update(f"best {number(float(best))}, bound {number(float(bound))}")
    return "precision"


def _solution(net: Network, search: Search, status: Status) -> Solution:
    value, bound = search.value(), search.lower_bound()
    x = in_real_units(net, search.flow())
    certificate = certify(net, x)
    if not certificate.maximal:
        raise RuntimeError(f"The solver's answer failed its check: {certificate.reason}.")
    status = "proven" if bound >= value else status
    return Solution(float(value * net.unit), x, float(bound * net.unit), status, certificate, net)
