"""The errors a caller can cause, and the check that every numeric argument passes."""

import math
import traceback
from decimal import Decimal
from numbers import Real
from pathlib import Path

_PACKAGE = str(Path(__file__).parent)


class InputError(ValueError):
    """A mistake of the caller, and a kind of ValueError. The message says what to change.

    Examples
    --------
    >>> import mmf_teach as mmf
    >>> try:
    ...     mmf.descend(mmf.examples.example_4_1(), epsilon=0)
    ... except mmf.InputError as error:
    ...     print(error)
    ε must be greater than 0; got 0.
    """

    def _render_traceback_(self) -> list[str]:
        """IPython shows this: the caller's own lines, and none of ours."""
        frames = traceback.extract_tb(self.__traceback__)[1:]  # the first is IPython's
        theirs = [frame for frame in frames if not frame.filename.startswith(_PACKAGE)]
        lines = [f"line {frame.lineno}: {frame.line}" for frame in theirs]
        return [*lines, f"{type(self).__name__}: {self}"]


class PrecisionError(InputError):
    """An InputError: the numbers are too far apart for floating point to support the answer.

    Examples
    --------
    >>> import mmf_teach as mmf
    >>> net = mmf.Network.from_arcs([("s", "a", 1e-9), ("a", "t", 1e9)])
    >>> try:
    ...     mmf.descend(net)
    ... except mmf.PrecisionError as error:
    ...     print(mmf.solve(net))
    Minimum maximal flow 1e-09, proven optimal.
    """


class UnprovenError(InputError):
    """An InputError: an optimum was needed, and the search gave only its best so far.

    Examples
    --------
    >>> import mmf_teach as mmf
    >>> try:
    ...     mmf.optimum(mmf.examples.dominoes(20), time_limit=0)
    ... except mmf.UnprovenError as error:
    ...     print("No proof in time.")
    No proof in time.
    """


def seconds_allowed(time_limit: float | None) -> float:
    if time_limit is None or _is_unlimited(time_limit):
        return math.inf
    if (seconds := finite_number(time_limit, "time_limit")) < 0:
        raise InputError(f"time_limit must be 0 or more seconds, or None; got {seconds:g}.")
    return seconds


def count_allowed(limit: object, what: str) -> float:
    """A limit on rounds or programs, which may be infinite."""
    if _is_unlimited(limit):
        return math.inf
    if (most := finite_number(limit, what)) < 1:
        raise InputError(f"{what} must be 1 or more; got {most:g}.")
    return most


def _is_unlimited(limit: object) -> bool:
    return isinstance(limit, Real | Decimal) and limit == math.inf


def finite_number(value: object, what: str) -> float:
    """`value` as a float, or an InputError that calls it `what`."""
    if value is None:
        raise InputError(f"{what} is missing: give a number.")
    if isinstance(value, bool) or not isinstance(value, Real | Decimal):
        raise InputError(f"{what} must be a number, not {value!r}.")
    try:
        number = float(value)
    except OverflowError:
        raise InputError(f"{what} is too large for floating point.") from None
    if math.isnan(number):
        raise InputError(f"{what} is NaN: give a number.")
    if math.isinf(number):
        raise InputError(f"{what} is infinite: give a finite number.")
    return number
