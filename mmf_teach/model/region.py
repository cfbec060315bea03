"""What a network and a polygon have in common: points as vectors, and the optimum of a program."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..errors import InputError
from ..text import html_table, number, vector

Vector = NDArray[np.float64]


@dataclass(frozen=True, eq=False, repr=False)
class Optimum:
    """The optimal value of a program, and a point that attains it."""

    value: float
    x: Vector

    def __repr__(self) -> str:
        return f"value {number(self.value)} at {vector(self.x)}"

    def _repr_html_(self) -> str:
        return html_table("", ["value", "attained at"], [[number(self.value), vector(self.x)]])


def frozen(values: ArrayLike) -> Vector:
    """A read-only copy, safe to cache and to share."""
    array = np.array(values, dtype=float) + 0.0  # turns -0.0 into 0.0
    array.flags.writeable = False
    return array


def as_vector(x: ArrayLike, size: int, entries: str) -> Vector:
    """x as `size` finite numbers; `entries` tells the caller what they stand for."""
    try:
        array = frozen(x)
    except (TypeError, ValueError):
        raise InputError(f"x must be a list of {size} numbers, {entries}.") from None
    if array.shape != (size,):
        given = array.size if array.ndim == 1 else f"shape {array.shape}"
        raise InputError(f"x must have {size} numbers, {entries}; this one has {given}.")
    if not np.isfinite(array).all():
        place = np.flatnonzero(~np.isfinite(array))[0]
        raise InputError(f"Entry {place + 1} of x is {array[place]}: give a finite number.")
    return array
