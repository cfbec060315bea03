"""The exact solver. docs/solver.md explains it; `programs.blackboard` has the readable model."""

from .circling import circling_in
from .level import maximal_flow_at
from .repair import exact_range, least_blocked_like, repaired_above, repaired_at
from .solution import FLOW_COLUMNS, Solution
from .solver import best_within, max_flow, optimum, solve

__all__ = [
    "FLOW_COLUMNS",
    "Solution",
    "best_within",
    "circling_in",
    "exact_range",
    "least_blocked_like",
    "max_flow",
    "maximal_flow_at",
    "optimum",
    "repaired_above",
    "repaired_at",
    "solve",
]
