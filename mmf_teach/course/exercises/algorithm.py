"""Exercises on Q and the descent: lessons 4 to 6b."""

from typing import Any

from ...analysis.results import jam_at
from ...examples import example_4_1, example_4_2, figure_1, tie_in_step_0, worked_examples
from ...methods.descent import descend
from ...model.polygon import Polygon
from ...programs.linear import Q, r
from ...solver import optimum
from ...text import number, vector
from ...typed_numbers import leeway
from .answers import number_in, numbers_in, point_in
from .judging import a_flow, a_jam, a_number, a_pair, about, demand, exercise, same


@exercise("4.1")
def _Q_by_hand(answer: Any) -> str:
    a_number(answer, Q(example_4_1(), 7.5).value, "Q ranges over all flows, maximal or not.")
    return "Q knows nothing of maximality."


@exercise("4.2")
def _ties_differ(answer: Any) -> str:
    net = example_4_2()
    first, second = a_pair(answer, "two flows, the maximal one first")
    with about("the first flow"):
        a_jam(net, first, 11)
    with about("the second flow"):
        second = a_flow(net, second, 11)
    demand(not net.is_maximal(second), "the second flow is maximal too.")
    return "Both solve Q(11), so the rule for ties decides whether step 2 succeeds."


@exercise("5.1")
def _other_direction(answer: Any) -> str:
    polygon = Polygon(figure_1().corners, (2, 1))
    point = point_in(answer)
    demand(polygon.is_maximal(point), f"{vector(point)} is not on the bold edge.")
    value = polygon.value(point)
    demand(
        same(value, polygon.optimum),
        f"it is maximal with value {number(value)}, but not the least.",
    )
    return "Turning d moved the optimum to the other end of X_E."


@exercise("5.2")
def _two_optima(answer: Any) -> str:
    polygon = Polygon(figure_1().corners, a_pair(numbers_in(answer), "d as two numbers"))
    demand((polygon.d > 0).all(), "both parts of d must be positive.")
    ends = polygon.frontier[[0, -1]]
    right, top = map(polygon.value, ends)
    rounding = abs(ends[0] - ends[1]) @ [leeway(part) for part in polygon.d]
    demand(
        same(right / top, 1) or abs(right - top) <= rounding,
        f"the two ends have the values {number(right)} and {number(top)}.",
    )
    return "Two optima, and every maximal point between them is worse."


@exercise("5.3")
def _unit_steps_miss(answer: Any) -> str:
    demand(isinstance(answer, Polygon), "give a polygon, as from mmf.Polygon([...], (1, 2)).")
    found, optimum = descend(answer).value, answer.optimum
    demand(not same(found, optimum), f"the descent reaches the optimum, {number(optimum)}.")
    return f"It stops at {number(found, 6)}, and the optimum is {number(optimum, 6)}."


@exercise("5.4")
def _on_the_boundary(answer: Any) -> str:
    polygon = figure_1()
    shown = getattr(answer, "state", {}).get("net", polygon)
    demand(shown == polygon, f"your explorer shows {shown.name}. Choose Figure 1 in its menu.")
    point = polygon.check(point_in(answer))
    on_a_side = (polygon.G @ point >= polygon.h - 1e-6).any()
    demand(on_a_side, f"{vector(point, 4)} is inside Figure 1, not on its boundary.")
    room = r(polygon, point).value
    demand(same(room, 2), f"at {vector(point, 4)}, r is {number(room, 4)}.")
    return "It is on the boundary, and yet there is room above it."


@exercise("6.1")
def _answer_by_hand(answer: Any) -> str:
    right = descend(example_4_1(), 0.8).value
    a_number(answer, right, "Go down from y¹ in steps of ε, but never below the optimum.")
    return "One more step would pass the optimum."


@exercise("6.2")
def _smaller_is_worse(answer: Any) -> str:
    net = example_4_2()
    small, large = a_pair(numbers_in(answer), "two values of ε")
    demand(small < large, "give the smaller ε first.")
    demand(small > 0, "ε must be greater than 0.")
    demand(small > 1, f"the error is always less than ε, so ε = {number(small)} cannot miss by 1.")
    errors = [descend(net, e).value - optimum(net).value for e in (small, large)]
    fault = f"the errors are {vector(errors, 4)}, and the first must be larger by 1 or more."
    demand(errors[0] >= errors[1] + 1 - 1e-9, fault)
    return f"The errors are {vector(errors, 4)}."


@exercise("6.3")
def _count_rounds(answer: Any) -> str:
    demand(callable(answer), "give a function of the gap and ε.")
    for net in worked_examples():
        for epsilon in (0.5, 0.7, 1, 2.5):
            trace = descend(net, epsilon)
            gap = (trace.steps[0].value or 0) - optimum(net).value
            case = f"with gap {number(gap)} and ε = {epsilon} there are {trace.rounds} rounds"
            given = number_in(answer(gap, epsilon), "What your formula gives")
            demand(same(given, trace.rounds), f"{case}, not {number(given, 4)}.")
    return "Now compare your proof with the solution."


@exercise("6b.1")
def _from_a_fractional_start(answer: Any) -> str:
    net = example_4_1()
    right = descend(net, 1, start=jam_at(net, 9.25)).value
    a_number(answer, right, "The run visits only levels a whole number below its start.")
    return "The fraction in the start stays to the end."


@exercise("6b.2")
def _a_step_that_mends_it(answer: Any) -> str:
    gap = 1.5 - optimum(tie_in_step_0()).value
    a_number(answer, gap, "Of the steps that divide the gap, which is the largest?")
    return "One step then covers the gap. Any ε that divides it would reach the optimum too."


@exercise("6b.3")
def _a_start_that_mends_it(answer: Any) -> str:
    net = example_4_1()
    start = a_jam(net, answer)
    least = optimum(net).value
    value, end = net.value(start), descend(net, 1.5, start=start).value
    demand(not same(value, least), "that is the worst jam itself. Start higher.")
    demand(same(end, least), f"from the value {number(value)}, the run ends at {number(end)}.")
    return "One step of 1.5 lands on the optimum."
