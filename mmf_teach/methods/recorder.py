"""Writes down each step of the descent as it happens, and shows the progress of a long run."""

from fractions import Fraction

from ..model import Region
from ..model.tolerances import rounded
from ..programs.linear import value_range
from ..progress_line import ProgressLine
from ..text import number
from .steps import Candidate
from .trace import Step, Trace, Verdict


class Recorder(ProgressLine):
    def __init__(self, region: Region, epsilon: Fraction, progress: bool) -> None:
        super().__init__("step 0", progress)
        self._region, self._epsilon = region, epsilon
        self._steps: list[Step] = []
        self._round = 0
        self._alpha: float | None = None

    def start(self, y: Candidate) -> None:
        self._add(0, y, Verdict.START)

    def aim(self, alpha: Fraction) -> None:
        """Begin the next round."""
        self._round += 1
        self._alpha = rounded(alpha)
        value = self._steps[-1].value or 0
        self.update(f"round {self._round}: value {number(value)}, trying α = {number(self._alpha)}")

    def solved(self, step: int, point: Candidate) -> None:
        self._add(step, point, Verdict.SOLVED)

    def tested(self, step: int, point: Candidate) -> None:
        self._add(step, point, Verdict.NOT_MAXIMAL if point.r else Verdict.ACCEPTED)

    def searched(self, step: int, point: Candidate | None) -> None:
        self._add(step, point, Verdict.NONE if point is None else Verdict.FOUND)

    def stall(self, y: Candidate) -> Trace:
        return self.stop(y, Verdict.STALLED)

    def stop(self, y: Candidate, verdict: Verdict = Verdict.STOP) -> Trace:
        self._add(6, y, verdict)
        region, steps = self._region, tuple(self._steps)
        least, _ = value_range(region)
        return Trace(region, float(self._epsilon), steps, y.x, rounded(y.value), least)

    def _add(self, step: int, point: Candidate | None, verdict: Verdict) -> None:
        x, value, r = (point.x, rounded(point.value), point.r) if point else (None, None, None)
        k = max(self._round, 1)  # the paper counts step 0 in round 1
        self._steps.append(Step(k, step, self._alpha, x, value, r, verdict))
