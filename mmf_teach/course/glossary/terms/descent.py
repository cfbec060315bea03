"""The paper's algorithm."""

from itertools import pairwise

from ....figures import theme
from .. import charts, toy
from ..charts import POLYGON, UPWARDS, NumberLine
from ..sketch import Picture, Sketch
from ..term import as_noun, term

ALPHA = 128  # a level of the polygon
VALUES = (9, 7, 5, 3)  # of a run with ε = 2


def at_level(is_banded: bool = False) -> Sketch:
    ends = charts.crossings(POLYGON, UPWARDS, ALPHA)
    sketch = charts.polygon(ends if is_banded else ())
    sketch.line(charts.extended(ends), width=1.5, dash=4)
    sketch.text(max(ends, key=lambda end: end.real) + 28 - 22j, "value α")
    return sketch


def run(names: list[str], banded: int | None = None) -> NumberLine:
    """A hop for each round, from one jam to the next."""
    line = NumberLine(VALUES[-1], VALUES[0], {each: str(each) for each in VALUES})
    for i, (name, ends) in enumerate(zip(names, pairwise(VALUES), strict=True)):
        line.hop(*ends, name, is_banded=i == banded)
    for each in VALUES:
        line.marker(line.at(each), is_jam=True)
    line.text(line.at(sum(VALUES) / len(VALUES)) - 40j, "value", theme.MUTED)
    return line


def jam_values() -> tuple[NumberLine, int, int]:
    """A number line, the value of a worst jam, and that of a maximum flow."""
    low, high = toy.value(toy.worst_jam()), toy.value(toy.maximum_flow())
    return NumberLine(low - 0.3, high + 0.3, {low: "MMF"}), low, high


@term("level", "4", sense=as_noun("level", "graph|arc"), symbol="α")
def level() -> Picture:
    """The value α at which the paper's algorithm looks for its next jam."""
    sketch = at_level()
    sketch.arrow([85 + 30j, 85 + 30j + 35 * UPWARDS], theme.MUTED, 1.5)
    sketch.text(135 + 35j, "value grows", theme.MUTED)
    return sketch.captioned("Every point of the dashed line has the value α.")


@term("X(α)", "4", symbol="X(α)")
def x_alpha() -> Picture:
    """The set of flows whose value is at least α. The paper's linear program Q(α) asks for the
    least value in this set."""
    sketch = at_level()
    sketch.area(charts.clipped(POLYGON, UPWARDS, ALPHA), theme.HALO, theme.INK)
    sketch.text(135 + 96j, "X(α)")
    return sketch.captioned("X(α) is the part of X on and above the dashed line.")


@term("slice", "4")
def level_slice() -> Picture:
    """All the flows whose value is exactly α, for one level α."""
    return at_level(is_banded=True).captioned("The slice is the banded segment.")


@term("decrement", "4", symbol="ε", paper="パラメーター")
def decrement() -> Picture:
    """The amount ε by which the paper's algorithm tries to lower the value in each round."""
    epsilon = VALUES[0] - VALUES[1]
    return run(["ε"] * 3).captioned(f"With ε = {epsilon}, each level is {epsilon} below the last.")


@term("descent", "4", sense="the (descent)", paper="提案するアルゴリズム")
def descent() -> Picture:
    """Our name for the paper's algorithm. It holds a jam, looks for another whose value is lower
    by the decrement ε, and stops when there is none."""
    return run([""] * 3).captioned("The descent moves from jam to jam, towards lower values.")


@term("step", "4", sense=r"(steps? [0-7])", paper="ステップ")
def step() -> Picture:
    """One of the numbered instructions of the paper's algorithm, from step 0 to step 7."""
    rows = [["step 0", "a first jam y"], ["steps 1, 2", "try q"], ["steps 3, 4", "try w"]]
    rows.append(["steps 5 to 7", "search the slice"])
    sketch = charts.table(rows, banded=[(row, 0) for row in range(len(rows))])
    return sketch.captioned("After step 0, there are three ways to find the next jam.")


@term("round", "4", sense="(?:an?|each|every|one|first|last|next|many|of) (rounds?)", symbol="k")
def descent_round() -> Picture:
    """One pass through the steps of the paper's algorithm, in which it tries one level."""
    names = [f"round {k}" for k in range(1, len(VALUES))]
    return run(names, banded=1).captioned(f"Round 2 tries the level {VALUES[2]}.")


@term("initial error", "6")
def initial_error() -> Picture:
    """The number g by which the value of the descent's first jam exceeds the value of a worst
    jam."""
    line, low, high = jam_values()
    line.span(low, high, "g")
    line.text(line.at(high) - 18j, "first value")
    for each in (low, high):
        line.marker(line.at(each), is_jam=True)
    return line.captioned("The initial error g is how far the descent has to go.")


@term("interval lemma", "6")
def interval_lemma() -> Picture:
    """Under the paper's assumptions, the values of the jams form an interval. Every number from
    MMF up to the maximum flow is the value of some jam."""
    line, low, high = jam_values()
    line.span(low, high, "values of jams", theme.FULL)
    line.text(line.at(high) - 18j, "maximum flow")
    return line.captioned("No value between the two ends is missing.")


@term("connected", "6", sense="is (connected)", paper="連結性")
def connected() -> Picture:
    """A set is connected if it is all in one piece."""
    sketch = charts.polygon()
    corners = charts.efficient_corners()
    sketch.line(corners, theme.FULL, 4)
    for end in (corners[0], corners[-1]):
        sketch.marker(end, is_jam=True)
    return sketch.captioned("We can walk from one marker to the other on the thick line.")


@term("error", "6", sense="the (error)(?! message)", japanese="誤差")
def error() -> Picture:
    """The amount by which the value of the descent's answer exceeds the value of a worst jam."""
    line, low, high = jam_values()
    answer = (low + high) / 2
    line.span(low, answer, "error")
    line.hop(high, answer, "")
    line.text(line.at(answer) - 18j, "answer")
    for each in (answer, high):
        line.marker(line.at(each), is_jam=True)
    return line.captioned("This run has stopped above MMF.")


@term("pseudo-polynomial", "1e", japanese="擬多項式時間")
def pseudo_polynomial() -> Picture:
    """Bounded by a polynomial in the numbers of the input, though not necessarily by a polynomial
    in how many digits they have."""
    rows = [
        ["Number", "Digits", "Rounds"],
        *([f"{n:,}", str(len(str(n))), f"{n:,}"] for n in (10, 100, 1000)),
    ]
    sketch = charts.table(rows, banded=[(row, 2) for row in range(len(rows))])
    return sketch.captioned("With a round for each unit, one more digit means ten times the work.")


@term("relaxation", "7", japanese="緩和問題")
def relaxation() -> Picture:
    """A problem that allows all the points of another problem, at the same cost, and more points
    too. In a minimisation, its optimum is a lower bound for the other problem."""
    sketch = charts.polygon(name="relaxation")
    sketch.line(charts.efficient_corners(), theme.FULL, 4)
    sketch.text(212 + 105j, "original", theme.FULL)
    return sketch.captioned(
        "The original allows the thick line, and the relaxation all of the polygon."
    )
