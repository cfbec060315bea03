"""What a teaching method found, and how, as text and as a table."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, Protocol, TypeVar

from ...errors import PrecisionError
from ...model import Region, Vector
from ...text import MOST_ROWS, count, html_table, number, text_table
from .work import SPOILED


class Tabulated(Protocol):
    def cells(self) -> dict[str, str]:
        """The step as a line of a table, by heading."""


AnyStep = TypeVar("AnyStep", bound=Tabulated)


@dataclass(frozen=True, eq=False, repr=False)
class Result(Generic[AnyStep]):
    """`x` is maximal, `work` counts linear programs, and `optimal` says whether x is proven so."""

    method: str
    region: Region
    x: Vector
    steps: Sequence[AnyStep]
    work: int
    optimal: bool

    def __post_init__(self) -> None:
        if not self.region.is_maximal(self.x):
            raise PrecisionError(SPOILED)

    @property
    def value(self) -> float:
        return self.region.value(self.x)

    def _table(self) -> tuple[list[str], list[list[str]]]:
        rows = [step.cells() for step in self.steps]
        return list(rows[0]), [list(row.values()) for row in rows]

    def __repr__(self) -> str:
        claim = "proven optimal" if self.optimal else "not proven optimal"
        work = count(self.work, "linear program")
        return f"{self.method}: value {number(self.value)}, {claim}, after {work}."

    def __str__(self) -> str:
        header, rows = self._table()
        left_out = len(rows) - MOST_ROWS
        rest = f"… and {count(left_out, 'more row')}.\n" if left_out > 0 else ""
        return f"{text_table(header, rows[:MOST_ROWS])}\n{rest}{self!r}"

    def _repr_html_(self) -> str:
        return html_table(repr(self), *self._table())
