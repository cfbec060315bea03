"""Capacities as people write them: 1.5, 1,5, 1 200, １２."""

import math
import re
from collections.abc import Iterable

from ..errors import InputError
from .draft import tidy

Cell = str | float
_GROUPS = r"[1-9]\d{0,2}(?:[%s \xa0\u202f'’]\d{3})+"
_PATTERNS = {
    mark: re.compile(rf"[+-]?(?:(?:{_GROUPS % other}|\d+)(?:[{mark}]\d*)?|[{mark}]\d+)(e[+-]?\d+)?")
    for mark, other in (".,", ",.")
}


def readings(cell: Cell) -> dict[str, float]:
    """The cell's value under each decimal mark that makes it a number."""
    if not isinstance(cell, str):
        return dict.fromkeys(_PATTERNS, cell)
    text = tidy(cell).lower().replace("−", "-")
    return {
        mark: float(re.sub(rf"[^\de+{mark}-]", "", text).replace(",", "."))
        for mark, pattern in _PATTERNS.items()
        if pattern.fullmatch(text)
    }


def capacities(
    cells: Iterable[tuple[str, Cell]], decimal: str | None, usual: str = "."
) -> list[float]:
    """Cells, each with its place, as capacities. One decimal mark must serve them all.

    1,234 and 1.234 could each be either, so the other cells decide. Failing that, the mark that
    is `usual` for this kind of file is read as the decimal mark, and the other one is queried.
    """
    if decimal not in (None, ".", ","):
        raise InputError(f"The option decimal must be '.' or ',', not {decimal!r}.")
    read = [(place, cell, readings(cell)) for place, cell in cells]
    decimal = decimal or next((next(iter(ways)) for *_, ways in read if len(ways) == 1), None)
    amounts = []
    for place, cell, ways in read:
        if not ways:
            problem = f"{cell!r} is not a number" if str(cell).strip() else "it is missing"
            raise InputError(f"{place}: a capacity is needed, but {problem}.")
        if decimal is None and ways["."] != ways[","] and usual not in str(cell):
            raise InputError(
                f"{place}: {cell!r} could be {min(ways.values()):g} or {max(ways.values()):g}. "
                "Give the decimal mark with the option decimal (--decimal)."
            )
        if (amount := ways.get(decimal or usual)) is None:
            raise InputError(f"{place}: {cell!r} does not use the decimal mark {decimal!r}.")
        if not 0 <= amount < math.inf:
            problem = "negative" if amount < 0 else "not finite"
            raise InputError(f"{place}: the capacity {cell!r} is {problem}.")
        amounts.append(amount)
    return amounts
