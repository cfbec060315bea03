"""Round numbers for sliders and handles to stop at."""

import math


def grid(low: float, high: float, step: float) -> list[float]:
    """Multiples of `step` that cover the range, as the decimals they are meant to be."""
    first = math.floor(low / step + 1e-9)
    last = math.ceil(high / step - 1e-9)
    return [float(f"{k * step:.14g}") for k in range(first, last + 1)]


def round_step(span: float, most: int) -> float:
    """The smallest of …, 0.1, 0.2, 0.5, 1, 2, … that covers `span` in at most `most` steps."""
    span = span or 1
    power = 10.0 ** math.floor(math.log10(span / most))
    return next(n * power for n in (1, 2, 5, 10) if span / (n * power) <= most * (1 + 1e-9))
