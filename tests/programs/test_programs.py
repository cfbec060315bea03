from fractions import Fraction

import cvxpy as cp
import numpy as np
import pytest
from pytest import approx

from mmf_teach import InputError, Network, P, PrecisionError, Q, examples, penalty_curve, r
from mmf_teach.programs import blackboard
from tests.support import brute
from tests.support.cases import EXAMPLES, SMALL, each

SEEDS = pytest.mark.parametrize("seed", range(30))


@SEEDS
def test_r_and_its_dual_against_brute_force(seed):
    net = brute.random_network(seed)
    flows, _, rooms = brute.table(net)
    for i in np.random.default_rng(seed).integers(len(flows), size=4):
        room = r(net, flows[i])
        assert room.value == rooms[i] == (net.check(room.x) - flows[i]).sum()
        assert (room.x >= flows[i]).all()
        assert (net.A.T @ room.pi + room.mu >= 1).all()
        plane = (net.c - flows) @ room.mu
        assert plane[i] == rooms[i]
        assert (plane >= rooms).all()


@SEEDS
def test_Q_against_brute_force(seed):
    net = brute.random_network(seed)
    flows, values, _ = brute.table(net)
    level, X = cp.Parameter(), blackboard.flows(net.A, net.c)
    as_written = blackboard.Q(X, net.d, level, cp.Variable(len(net.arcs)))
    for alpha in range(values.min() - 1, values.max() + 1):
        q, level.value = Q(net, alpha), alpha
        assert as_written.solve(cp.HIGHS) == approx(q.value)
        assert q.value == net.value(net.check(q.x)) == max(alpha, values.min())
        assert q.x.sum() == flows[values == q.value].sum(axis=1).min()
    with pytest.raises(InputError, match=f"above the maximum flow, {values.max()}"):
        Q(net, values.max() + 0.01)


@SEEDS
@pytest.mark.sample(12)
def test_P_and_its_curve_against_brute_force(seed):
    net = brute.random_network(seed, acyclic=seed % 2)
    _, values, rooms = brute.table(net)
    curve = penalty_curve(net)
    for t in (0, 0.13, 0.4, 1e6):
        best = P(net, t)
        assert best.value == approx((values + t * rooms).min())
        assert best.value == approx(net.value(best.x) + t * r(net, best.x).value)
    for t in np.linspace(0, 1.2, 61):
        assert curve(t) == approx((values + t * rooms).min())
    assert curve.threshold <= curve.bound
    assert curve.lines[-1].r == 0


@SEEDS
def test_the_textbook_model_against_brute_force(seed):
    net = brute.random_network(seed)
    x = cp.Variable(len(net.arcs))
    problem = cp.Problem(cp.Minimize(net.d @ x), blackboard.maximal_flows(net.A, net.c)(x))
    assert problem.solve(solver=cp.HIGHS) == approx(brute.minimum_maximal(net), abs=1e-4)


@each(EXAMPLES)
def test_the_examples_curves(case):
    net = Network.from_arcs(case["arcs"])
    curve = penalty_curve(net)
    assert r(net, np.zeros(len(net.arcs))).value == case["r_of_zero"]
    assert [[line.value, line.r] for line in curve.lines] == case["penalty_pieces"]
    assert curve.breakpoints == tuple(map(Fraction, case["penalty_breakpoints"]))


@each(SMALL[:16] + SMALL[48::2])
def test_a_large_penalty_gives_the_optimum_at_any_scale(case):
    assert P(Network.from_arcs(case["arcs"]), 5).value == approx(case["mmf"], rel=1e-12, abs=0)


def test_P_on_a_polygon():
    assert P(examples.figure_1(), 0).value == 0
    assert P(examples.figure_1(), 100).x.tolist() == [8, 3]


def test_bad_arguments_are_named():
    net = examples.example_4_1()
    with pytest.raises(InputError, match="t must be 0 or more"):
        P(net, -1)
    with pytest.raises(InputError, match="α is NaN"):
        Q(net, float("nan"))
    with pytest.raises(InputError, match="node a"):
        r(net, [1, 0, 0, 0, 0])
    with pytest.raises(PrecisionError, match=r"solve\(\) takes any"):
        Q(Network.from_arcs([("s", "t", 1e-9), ("s", "t", 1e9)]), 1)
