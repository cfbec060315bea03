"""Exercises on cuts: lesson 1b."""

from typing import Any

from ...analysis.cuts import cut_around
from ...examples import example_4_2, example_4_3
from ...solver import optimum
from ...text import listing, number
from .answers import side_in
from .judging import a_number, demand, exercise, same


@exercise("1b.1")
def _capacity_by_hand(answer: Any) -> str:
    cut = cut_around(example_4_2(), ["s", "c"])
    a_number(answer, cut.capacity, "Count each arc that leaves {s, c}, and none that enters it.")
    return "The arc a→c enters the set, so it does not count."


@exercise("1b.2")
def _cannot_be_filled(answer: Any) -> str:
    net = example_4_2()
    cut = cut_around(net, side_in(net, answer))
    demand(cut.x is None, f"the cut out of {{{listing(cut.side)}}} can be filled.")
    return f"Its capacity is {number(cut.capacity)}, and the other arcs are too narrow to fill it."


@exercise("1b.3")
def _cut_of_the_worst_jam(answer: Any) -> str:
    net = example_4_3()
    cut = cut_around(net, side_in(net, answer))
    name = f"the cut out of {{{listing(cut.side)}}}"
    demand(cut.x is not None, f"no flow fills {name}.")
    assert cut.x is not None
    value = net.value(cut.x)
    demand(
        same(value, optimum(net).value),
        f"it takes the value {number(value)} to fill {name}. Another cut takes less.",
    )
    return f"Of its capacity {number(cut.capacity)}, {number(cut.capacity - value)} comes back."
