"""What the teaching methods take: networks as the paper assumes them, of a modest size."""

from scipy import sparse

from ...errors import InputError, PrecisionError
from ...model import Network, a_network
from ...model.tolerances import LARGEST_IF_FRACTIONAL
from ...programs import blackboard
from ...programs.highs import scaled
from ...text import number

MOST_ARCS = 200


def check_scope(
    net: Network, method: str, largest: float = LARGEST_IF_FRACTIONAL, most_arcs: int = MOST_ARCS
) -> None:
    """Raise an InputError that says why `method` does not take this network, if it does not."""
    if len(a_network(net).arcs) > most_arcs:
        raise InputError(
            f"{method} takes up to {most_arcs:,} arcs, since more could run for minutes. "
            f"This network has {len(net.arcs):,}. solve() takes any size."
        )
    if broken := net.broken_assumptions():
        raise InputError(
            f"{method} needs the paper's assumptions, but {'; '.join(broken)}. "
            "solve() takes any network."
        )
    if net.c.max() > largest:
        raise PrecisionError(
            f"{method} takes capacities up to {largest:,.0f}, and one here is "
            f"{number(net.c.max())}, so rounding could hide a unit of flow. "
            "Divide them by a common factor, or use solve()."
        )


def twice_the_bound(net: Network) -> float:
    """The weight t = 2/L. Theorem 3 asks for more than 1/L."""
    return 2 / max(net.L, 1)


def incidence(net: Network) -> sparse.csr_array:
    """A, with a row of zeros if there is no inner node: cvxpy has no empty variables."""
    return scaled(net).A


def flows_of(net: Network) -> blackboard.Set:
    """X"""
    return blackboard.flows(incidence(net), net.c)
