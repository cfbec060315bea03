"""An exercise's check as a decision tree, which a page can follow without Python.

The check is run on formulas in place of numbers (symbolic execution). Arithmetic on a formula gives
a longer formula. When the check asks whether a formula is true, it is run again for each reply.
js/judge.js then works out the formulas for a student's numbers, and follows the tree to a verdict.
"""

import math
from collections.abc import Callable
from numbers import Real
from typing import Any, NoReturn

from ..typed_numbers import leeway

MOST_DECISIONS = 400


# These two are no Exceptions, so that they pass through a check's own `except`.
class Untraceable(BaseException):
    """The check needs a real number: for example, it calls a solver on the answer."""


class _Undecided(BaseException):
    """The check asks about the formula whose index is `args[0]`, for the first time."""


class _Tape:
    """Each distinct formula once, and what is assumed of the conditions in the present run."""

    def __init__(self) -> None:
        self.steps: dict[tuple[Any, ...], int] = {}
        self.assumed: dict[int, bool] = {}

    def formula(self, *step: Any) -> "Formula":
        return Formula(self, self.steps.setdefault(step, len(self.steps)))

    def apply(self, operator: str, *operands: Any) -> Any:
        indices = []
        for operand in operands:
            if not isinstance(operand, Formula):
                if not isinstance(operand, Real) or not math.isfinite(operand):
                    return NotImplemented
                operand = self.formula("constant", float(operand))
            indices.append(operand.index)
        return self.formula(operator, *indices)


def _operator(name: str) -> Callable[..., Any]:
    return lambda self, *other: self.tape.apply(name, self, *other)


def _reflected(name: str) -> Callable[..., Any]:
    return lambda self, other: self.tape.apply(name, other, self)


class Formula:
    """A number that depends on the student's answer."""

    def __init__(self, tape: _Tape, index: int) -> None:
        self.tape = tape
        self.index = index

    __add__, __radd__ = _operator("+"), _reflected("+")
    __sub__, __rsub__ = _operator("-"), _reflected("-")
    __mul__, __rmul__ = _operator("*"), _reflected("*")
    __truediv__, __rtruediv__ = _operator("/"), _reflected("/")
    __floordiv__, __rfloordiv__ = _operator("//"), _reflected("//")
    __mod__, __rmod__ = _operator("%"), _reflected("%")
    __pow__, __rpow__ = _operator("**"), _reflected("**")
    __lt__, __gt__ = _operator("<"), _reflected("<")
    __le__, __ge__ = _operator("<="), _reflected("<=")
    __eq__, __ne__ = _operator("=="), _operator("!=")
    __abs__, __neg__ = _operator("abs"), _operator("negative")

    def __bool__(self) -> bool:
        if self.index not in self.tape.assumed:
            raise _Undecided(self.index)
        return self.tape.assumed[self.index]

    def __format__(self, specification: str) -> str:
        """In a reply, the page puts the number here."""
        return f"⟦{self.index}:{specification}⟧"

    def __repr__(self) -> str:
        return format(self)

    def _refuse(self) -> NoReturn:
        raise Untraceable

    __float__ = __int__ = __index__ = __hash__ = __str__ = _refuse
    __class__: Any = property(_refuse)  # which `isinstance` asks for


def asks_for_types(check: Callable[..., Any]) -> bool:
    """A formula can refuse `isinstance`, but it cannot notice `type`."""
    return "type" in getattr(getattr(check, "__code__", None), "co_names", ())


def rounding_of(amount: Any) -> Any:
    """In a check, how far rounding may have moved a number that the student typed.

    Parameters
    ----------
    amount : float
        The number. It counts as rounded if it has two or more decimals.

    Returns
    -------
    float
        Half a unit of its last decimal, or 0.

    Raises
    ------
    TypeError
        If it is no number.

    Examples
    --------
    >>> rounding_of(0.33), rounding_of(0.5)
    (0.005, 0)
    """
    return amount.tape.apply("leeway", amount) if isinstance(amount, Formula) else leeway(amount)


def decision_tree(verdict_on: Callable[[list[Any]], list[Any]], size: int) -> dict[str, Any]:
    """The tree of a function from `size` numbers to [right, reply]. May raise Untraceable."""
    tape = _Tape()
    numbers = [tape.formula("input", i) for i in range(size)]
    decisions = iter(range(MOST_DECISIONS))
    verdicts = []

    def tree(assumed: dict[int, bool]) -> Any:
        tape.assumed = assumed
        try:
            verdicts.append(verdict_on(numbers))
            return verdicts[-1]
        except _Undecided as undecided:
            (condition,) = undecided.args
        if next(decisions, None) is None:
            raise Untraceable
        yes, no = (tree(assumed | {condition: truth}) for truth in (True, False))
        return {"condition": condition, "yes": yes, "no": no}

    root = tree({})
    if not any(right for right, _ in verdicts):  # so a formula was taken for a wrong answer
        raise Untraceable
    return {"tree": root, "steps": list(tape.steps)}
