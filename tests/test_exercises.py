"""Typical wrong answers. test_notebooks.py runs the right ones."""

import cvxpy as cp
import pytest

from mmf_teach import Network, check, examples
from mmf_teach.course.exercises.judging import CHECKS

NET = examples.example_4_1()
BEST = examples.PUBLISHED["Example 4.3"][0]


def unbalanced(net, *_):
    x = cp.Variable(len(net.arcs))
    return cp.Problem(cp.Maximize(net.d @ x), [x >= 0, x <= net.c])


WRONG = {
    "0.1": (8, "too high"),
    "0.2": ([4, 5, 0, 4, 5], "this is a flow, but s→b→t still has room"),
    "0.3": ([4, 3, 4, 1, 2, 3, 10, 4, 2, 8], "a smaller one exists"),
    "1.1": (1, "node a receives 3 but sends 2"),
    "1.2": ([9, 4, 1, 5, 2, 9, 7, 6, 2, 0, 2, 3, 9, 4], "a maximum flow too"),
    "1.3": (NET, "maximum flow is 10 and its worst jam 8"),
    "1.4": (unbalanced, "Example 4.3 your problem gives 15"),
    "2.1": (6, "every arc"),
    "2.2": ((BEST, BEST), "so is their midpoint"),
    "2.3": (unbalanced, "gives 10, not 20"),
    "3.1": (6, "too high"),
    "3.2": (0.9, "has value 10"),
    "3.3": (NET, "t* = 1/2"),
    "3.4": (lambda optimum, room: 0, "proves more"),
    "4.1": (8, "maximal or not"),
    "4.2": (([3, 3, 4, 2, 2, 3, 10, 3, 1, 8],) * 2, "maximal too"),
    "4.3": (lambda net, level: None, "must return a cp.Problem"),
    "5.1": ((8, 3), "not the least"),
    "5.2": ((1, 2), "14 and 15"),
    "5.3": (examples.figure_1(), "reaches the optimum"),
    "6.1": (8, "too low"),
    "6.2": ((0.5, 1), "errors are (0, 0)"),
    "6.3": (lambda gap, epsilon: gap // epsilon, "5 rounds, not 4"),
    "7.1": (20, "the last try"),
    "7.2": (BEST, "whole or halves"),
    "7.3": (NET, "raise exactly one"),
    "8.1": (3, "too high"),
    "8.2": ([((0, 0), (0, 1)), ((0, 1), (0, 2))], "two dominoes cover"),
    "8.3": ((NET, [4, 4, 2, 2, 6]), "it is maximal"),
    "9.1": (8, "too low"),
    "9.2": (examples.zigzag(2), "maximum flow is 2"),
    "9.3": (Network.from_arcs([("s", "t", 1)]), "worst jam 1"),
}


@pytest.mark.parametrize("name", CHECKS)
def test_a_wrong_answer_is_told_why(name):
    answer, why = WRONG[name]
    feedback = check(name, answer)
    assert feedback.correct is False and why in feedback.message
    assert check(name, "nonsense").correct is False
    assert check(name, ...).correct is None
