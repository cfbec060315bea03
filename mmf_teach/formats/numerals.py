"""Capacities as people write them: 1.5, 1,5, 1 200, １２."""

import math
import re
from collections.abc import Iterable
from functools import lru_cache

from ..errors import InputError
from ..progress_line import tick
from .options import option
from .words import tidy

Cell = str | float
_GROUPS = r"[1-9]\d{0,2}(?:[%s \xa0\u202f'’]\d{3})+"
_PATTERNS = {
    mark: re.compile(rf"[+-]?(?:(?:{_GROUPS % other}|\d+)(?:[{mark}]\d*)?|[{mark}]\d+)(e[+-]?\d+)?")
    for mark, other in (".,", ",.")
}
UNCOMPUTED = "#FORMULA!"  # stands for a formula that was saved without its value
_ERROR = re.compile(r"#(N/[AD]|NV|[¡¿]?[A-ZÄÖÜ_]{3,}(/0)?[!?]|#{3,})|Err:5\d\d")
_WHOLE = re.compile(r"(0|[1-9][0-9]{0,17})(\.0+)?|([0-9]\.[0-9]+e\+(0[0-9]|1[0-4]))")


@lru_cache(maxsize=4096, typed=True)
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


def is_number(cell: Cell) -> bool:
    return bool(readings(cell))


def whole_value(name: str) -> int | None:
    """The 2 that "2", "2.0" and NumPy's "2.000e+00" all stand for."""
    if not (found := _WHOLE.fullmatch(name)):
        return None
    if found[1]:
        return int(found[1])
    return int(float(name)) if float(name).is_integer() else None


def spreadsheet_error(text: str) -> str:
    """What went wrong in the cell, or nothing."""
    if text == UNCOMPUTED:
        return "its formula has no saved value. Open the workbook in a spreadsheet, and save it"
    return f"it holds the spreadsheet error {text}" if _ERROR.fullmatch(text) else ""


def capacities(
    cells: Iterable[tuple[str, Cell]], decimal: str | None, usual: str = "."
) -> list[float]:
    """Cells, each with its place, as capacities. One decimal mark must serve them all.

    1,234 and 1.234 could each be either, so the other cells decide. Failing that, the mark that
    is `usual` for this kind of file is read as the decimal mark, and the other one is queried.
    """
    read = [(place, cell, readings(cell)) for place, cell in tick(cells)]
    decimal = decimal or next((next(iter(ways)) for *_, ways in read if len(ways) == 1), None)
    amounts = []
    for place, cell, ways in read:
        if not ways:
            problem = f"{cell!r} is not a number" if str(cell).strip() else "it is missing"
            problem = spreadsheet_error(tidy(cell)) or problem
            raise InputError(f"{place}: a capacity is needed, but {problem}.")
        if (
            isinstance(cell, str)
            and decimal is None
            and ways["."] != ways[","]
            and usual not in str(cell)
        ):
            raise InputError(
                f"{place}: {cell!r} could be {min(ways.values()):g} or {max(ways.values()):g}. "
                f"Give the decimal mark with {option('decimal')}."
            )
        if (amount := ways.get(decimal or usual)) is None:
            raise InputError(f"{place}: {cell!r} does not use the decimal mark {decimal!r}.")
        if not 0 <= amount < math.inf:
            problem = "negative" if amount < 0 else "not finite"
            raise InputError(f"{place}: the capacity {cell!r} is {problem}.")
        amounts.append(amount)
    return amounts
