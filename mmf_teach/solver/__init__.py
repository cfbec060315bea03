"""The exact solver. docs/solver.md explains it; `programs.blackboard` has the readable model."""

from .level import maximal_flow_at
from .solver import Solution, max_flow, solve

__all__ = ["Solution", "max_flow", "maximal_flow_at", "solve"]
