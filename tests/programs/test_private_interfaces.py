"""What the programs use of highspy and cvxpy that those libraries do not promise."""

import threading

import cvxpy as cp
import highspy
import numpy as np
import pytest
from pytest import approx

from mmf_teach import P, background, examples
from mmf_teach.programs import blackboard
from mmf_teach.programs.highs import OPTIONS
from mmf_teach.programs.watched import solve_watched

NET = examples.example_4_2()


def test_highspy_still_has_resetThreadScheduler():
    """If it is gone, see whether HiGHS now does this itself, and remove `release_workers`."""
    assert callable(highspy.Highs.resetThreadScheduler)
    background.release_workers()


def test_a_solve_ends_without_resetThreadScheduler(monkeypatch):
    monkeypatch.setattr(highspy.Highs, "resetThreadScheduler", None)
    assert P(examples.example_4_1(), 0.4).value == approx(6.8)


def test_a_solve_ends_if_resetThreadScheduler_fails(monkeypatch):
    reported = threading.Event()
    monkeypatch.setattr(threading, "excepthook", lambda _: reported.set())
    monkeypatch.setattr(highspy.Highs, "resetThreadScheduler", lambda: None)  # a new signature
    with background.BackgroundSolve(highspy.Highs()) as solving:
        assert solving.is_done(600)
    assert reported.wait(600)


def linear_program():
    x = cp.Parameter(len(NET.arcs), value=np.zeros(len(NET.arcs)))
    return blackboard.r(blackboard.flows(NET.A, NET.c), x, cp.Variable(len(NET.arcs)))


def mixed_integer_program():
    t = cp.Parameter(nonneg=True, value=0.3)
    return blackboard.P(NET.A, NET.c, NET.d, t, cp.Variable(len(NET.arcs)))


@pytest.mark.parametrize("build", [linear_program, mixed_integer_program])
def test_cvxpy_unpack_results_takes_our_result_as_it_takes_its_own(build):
    ours, theirs = build(), build()
    assert solve_watched(ours, OPTIONS).has_point
    theirs.solve(cp.HIGHS, **OPTIONS)
    assert (ours.status, ours.value) == (theirs.status, approx(theirs.value))
    for mine, other in zip(ours.constraints, theirs.constraints, strict=True):
        assert mine.violation().max() < 1e-6
        assert ours.is_mixed_integer() or mine.dual_value == approx(other.dual_value)


@pytest.mark.parametrize("option", [{"no_such_option": 1}, {"mip_rel_gap": -1.0}])
def test_an_option_that_highs_rejects_is_an_error(option):
    with pytest.raises(RuntimeError, match=f"rejects the option {next(iter(option))}"):
        solve_watched(linear_program(), option)
