"""The one unit in which all the methods are measured: linear programs solved."""

import cvxpy as cp
import numpy as np

from ...errors import InputError, PrecisionError, count_allowed
from ...model import Vector
from ...programs.highs import run
from ...progress_line import ProgressLine
from ...text import count

MAX_PROGRAMS = 5000
SPOILED = "Rounding spoiled a linear program: use smaller capacities, or solve()."


def value_of(variable: cp.Variable) -> Vector:
    """The variable's value after the last solve."""
    return np.asarray(variable.value)


class WorkLimitError(InputError):
    """A method gives up, because the network needs more work than it is allowed."""


class Work(ProgressLine):
    """Solves a method's programs, counts them, shows the count, and keeps it within a limit."""

    def __init__(self, method: str, max_programs: float = MAX_PROGRAMS) -> None:
        super().__init__(method)
        self.method = method
        self.programs = 0
        self.limit = count_allowed(max_programs, "max_programs")

    def check_budget(self, programs: int, reason: str) -> None:
        """Refuse now, if so many more programs would pass the limit."""
        if self.programs + programs > self.limit:
            raise WorkLimitError(
                f"{self.method} would need more than {count(int(self.limit), 'linear program')}: "
                f"{reason}. Raise max_programs if you can wait, or use solve()."
            )

    def is_feasible(self, problem: cp.Problem, programs: int = 1) -> bool:
        """Solve a problem, which may hold several programs side by side."""
        self.check_budget(programs, "it has not finished yet")
        self.programs += programs
        self.update(f"{self.method}: {count(self.programs, 'linear program')}")
        try:
            return run(problem)
        except ValueError as error:  # cvxpy's, when HiGHS reaches no verdict
            raise PrecisionError(SPOILED) from error

    def solve(self, problem: cp.Problem, programs: int = 1) -> None:
        """Solve a problem that has an optimum in exact arithmetic."""
        if not self.is_feasible(problem, programs):
            raise PrecisionError(SPOILED)
