"""Every allowance for floating point in the model, the programs and the methods.

From the finest to the coarsest, relative to the size of the numbers:

    last of DIGITS ≤ ROUNDING < SATURATION < FINEST_STEP, FEASIBILITY ≤ ON_A_SIDE

HiGHS is less accurate (FEASIBILITY) than the test of a flow (SATURATION). So `programs.linear`
tests each answer of HiGHS, and has it repaired in exact arithmetic if it fails.

No allowance is small enough to decide whether a level holds a maximal flow, since ε can put a
level as near to the optimum as it likes. So the descent confirms each flow that it accepts, and
each level that it finds empty, in exact arithmetic. Its bounds depend on no tolerance.
"""

from decimal import Decimal
from fractions import Fraction

# A float keeps any decimal of this many digits. Values and levels are rounded to it.
DIGITS = 15
# What a sum of floats can be wrong by, relative to its largest term.
ROUNDING = 1e-14
# An arc this near to its capacity is full, and a node this near to balance conserves flow. It is
# relative to each arc's own capacity, so that 1e-9 and 1e9 can share a network.
SATURATION = 1e-12
# The least ε, relative to the first value: one step must show in an arc that was full.
FINEST_STEP = 10 * SATURATION
# How far HiGHS may break a constraint. It is absolute, so `Scaled` centres the capacities on 1.
FEASIBILITY = 1e-9
# The least ε in that unit: HiGHS must tell one level from the next.
FINEST_SCALED_STEP = 100 * FEASIBILITY
# Of the largest capacity to the smallest. Scaled, the smallest is still 1000 times FEASIBILITY,
# and rounding in the largest is still below it.
WIDEST_RATIO = 1e12
# A point this near to a polygon's side is on it. That admits the points that HiGHS returns.
ON_A_SIDE = FEASIBILITY
# Binaries are whole only to FEASIBILITY, which a large capacity multiplies. The model of P(t) is
# trusted if its value agrees with its flow's to this share of the smallest capacity.
PENALTY_AGREEMENT = 1e-5

# The cited methods take whole capacities, and a difference of 1 must stay visible. That is easy
# while every number in a solve is whole. Otherwise it must be more than FEASIBILITY hides.
LARGEST_IF_WHOLE = 1 / SATURATION
LARGEST_IF_FRACTIONAL = 1e9
# They compare costs and bounds to this many decimals, so that noise breaks no tie.
DECIMALS = 6

EXACT_INTEGERS = 2**53  # floats hold every whole number below this


def decimal(value: float) -> Fraction:
    """The number as it was typed: 0.1 is one tenth, not the float nearest to it."""
    return Fraction(repr(float(value)))


def rounded(value: float | Fraction) -> float:
    """Without the noise in the last digits that makes 0.4 + 0.2 miss 0.6."""
    value = float(value)
    is_exact = value.is_integer() and abs(value) < EXACT_INTEGERS
    return value if is_exact else float(f"{value:.{DIGITS}g}")


def rounding_radius(value: float) -> Fraction:
    """How far a number can be from `value`, and still be rounded to it."""
    last_digit = Fraction(10) ** (Decimal(value).adjusted() + 1 - DIGITS) if value else Fraction(0)
    return (min(last_digit, Fraction(1)) if abs(value) < EXACT_INTEGERS else last_digit) / 2


def intended(value: float) -> Fraction:
    """As `decimal`, but 1/3 is one third: a simple fraction that agrees in all DIGITS."""
    simple = decimal(value).limit_denominator(10_000)
    return simple if rounded(simple) == rounded(value) else decimal(value)
