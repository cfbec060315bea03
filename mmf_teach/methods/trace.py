"""What the descent did, as plain data that every view draws from."""

import math
from dataclasses import dataclass
from enum import StrEnum
from fractions import Fraction
from functools import cached_property

from ..model.network import Network
from ..model.region import Region, Vector
from ..text import count, html_table, number, text_table, vector

COLUMNS = ("k", "step", "α", "point", "value", "r", "verdict")
LETTERS = {0: "y", 1: "q", 2: "q", 3: "w", 4: "w", 5: "v", 6: "y", 7: "v"}


class Verdict(StrEnum):
    START = "start"
    SOLVED = "solved"
    ACCEPTED = "accepted"
    NOT_MAXIMAL = "not maximal"
    FOUND = "found"
    NONE = "none exists"
    STOP = "stop"
    STALLED = "stop: no lower value"


@dataclass(frozen=True, eq=False)
class Step:
    """One line of the algorithm, run in round k. `x` is the point that the line looked at."""

    k: int
    step: int
    alpha: float | None
    x: Vector | None
    value: float | None
    r: float | None
    verdict: Verdict

    @property
    def letter(self) -> str:
        """The paper's name for this step's point."""
        return LETTERS[self.step]

    @property
    def accepts(self) -> bool:
        return self.verdict in (Verdict.START, Verdict.ACCEPTED)


@dataclass(frozen=True, eq=False, repr=False)
class Trace:
    """A whole run. `x` is the last accepted point and `value` is ⟨d, x⟩."""

    region: Region
    epsilon: float
    steps: tuple[Step, ...]
    x: Vector
    value: float

    @cached_property
    def accepted(self) -> tuple[Step, ...]:
        """The steps that gave y¹, y², …"""
        return tuple(step for step in self.steps if step.accepts)

    @property
    def rounds(self) -> int:
        return self.steps[-1].k

    @cached_property
    def lower_bound(self) -> float:
        """No maximal point has a smaller value, as far as this run proves."""
        last = self.steps[-1]
        if last.verdict is Verdict.STALLED or last.alpha is None:
            return self.value
        if not isinstance(self.region, Network):
            return last.alpha
        # The optimum is at a vertex, so it is a multiple of the unit, and it is above α.
        unit = self.region.unit
        units = math.floor(Fraction(last.alpha) / unit + Fraction(1, 10**9)) + 1
        return min(self.value, float(units * unit))

    @property
    def optimal(self) -> bool:
        """Whether the run itself proves that its answer is the optimum."""
        return math.isclose(self.lower_bound, self.value, rel_tol=1e-14)

    @property
    def guarantee(self) -> str:
        run = f"With ε = {number(self.epsilon)} the run proves"
        unit = float(self.region.unit) if isinstance(self.region, Network) else 0
        kind = "whole" if unit == 1 else f"a multiple of {number(unit)}"
        multiple = f"Like every capacity, the optimum is {kind}"
        if self.optimal:
            proven = f"{run} {number(self.value)} optimal."
            return f"{proven} {multiple}." if min(unit, self.epsilon) > 1 else proven
        low, high = number(self.value - self.epsilon), number(self.value)
        between = f"{run} only that the optimum is above {low} and at most {high}."
        if self.value < self.lower_bound + unit * (1 - 1e-9):
            return f"{between} {multiple}, so it is {number(self.lower_bound)}."
        return between

    def rows(self) -> list[tuple[str, ...]]:
        """The steps as text, under the headings COLUMNS."""

        def cell(amount: float | None) -> str:
            return "" if amount is None else number(amount, 10)

        return [
            (
                str(step.k),
                str(step.step),
                cell(step.alpha),
                "" if step.x is None else f"{step.letter} = {vector(step.x, 4)}",
                cell(step.value),
                "" if step.r is None else number(step.r, 6),
                step.verdict,
            )
            for step in self.steps
        ]

    def __repr__(self) -> str:
        return f"Value {number(self.value)} after {count(self.rounds, 'round')}. {self.guarantee}"

    def __str__(self) -> str:
        return f"{text_table(COLUMNS, self.rows())}\n{self!r}"

    def _repr_html_(self) -> str:
        return html_table(repr(self), COLUMNS, self.rows())
