"""A matrix of capacities: the entry in row i and column j is the arc from i to j."""

from .grid import Matrix
from .labelled import labelled
from .square import square

__all__ = ["Matrix", "labelled", "square"]
