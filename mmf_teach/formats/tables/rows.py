"""A table as rows of cells, whether it came from text or from a workbook."""

from collections.abc import Container, Iterable, Sequence
from itertools import islice
from typing import NamedTuple, Self

from ...errors import InputError
from ...progress_line import tick
from .. import options
from ..numerals import Cell, is_number
from ..remarks import Remark
from ..words import tidy

SPACE = " "
MOST_TITLE_ROWS = 100
MOST_OTHER_ROWS = 2000  # titles, comments and totals, beyond the limit on arcs


class Row(NamedTuple):
    line: int
    cells: dict[int, Cell]  # by column, from 0. Blank ones are left out.
    raw: str

    @classmethod
    def of(cls, line: int, cells: Sequence[Cell], raw: str | None = None) -> Self:
        filled = {column: cell for column, cell in enumerate(cells) if cell != "" and tidy(cell)}
        return cls(line, filled, "\t".join(map(str, cells)) if raw is None else raw)

    @property
    def first(self) -> int:
        return next(iter(self.cells))

    @property
    def last(self) -> int:
        return next(reversed(self.cells))

    @property
    def remark(self) -> Remark:
        return Remark(self.line, self.raw)

    def text(self, column: int) -> str:
        return tidy(self.cells.get(column, ""))

    def texts(self) -> dict[int, str]:
        return {column: tidy(cell) for column, cell in self.cells.items()}

    def joined(self, columns: Iterable[int]) -> str:
        """These cells as they were written, with a space between."""
        return " ".join(str(self.cells[i]).strip() for i in columns if i in self.cells)

    def without(self, columns: Container[int]) -> Self:
        return self._replace(cells={i: cell for i, cell in self.cells.items() if i not in columns})

    def place(self, column: int) -> str:
        return f"Line {self.line}, column {column + 1}"

    def has_number(self) -> bool:
        return any(map(is_number, self.cells.values()))

    def looks_like_arc(self) -> bool:
        return len(self.cells) >= 3 and self.has_number()


class Table(NamedTuple):
    rows: list[Row]  # none of them blank
    separator: str  # empty for a workbook
    is_as_saved: bool = False  # by `write_network`

    @property
    def usual_decimal(self) -> str:
        return "," if self.separator == ";" else "."


def counts_rows(rows: Sequence[Row], column: int) -> bool:
    """Whether this is the first column, and runs 0, 1, 2, … or 1, 2, 3, …"""
    texts = [row.text(column) for row in rows]
    counts = ([str(i + start) for i in range(len(rows))] for start in (0, 1))
    return len(rows) >= 2 and column == rows[0].first and texts in counts


def as_cell(value: object) -> Cell:
    """A workbook's value as text. A non-integer stays a number, so no decimal mark is in doubt."""
    if isinstance(value, float):
        return str(int(value)) if value.is_integer() else value
    return "" if value is None else str(value)


def within_limit(rows: Iterable[Row]) -> list[Row]:
    """The rows as a list. It stops at the limit, so that a huge file is refused quickly."""
    most = options.MAX_ARCS + MOST_OTHER_ROWS
    kept = list(tick(islice(rows, most + 1)))
    if len(kept) > most:
        raise InputError(f"It has over {most:,} rows, and the limit is {options.MAX_ARCS:,} arcs.")
    return kept
