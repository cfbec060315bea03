import math
from fractions import Fraction

import pytest
from pytest import approx

from mmf_teach import InputError, Network, Polygon, certify, descend, examples, progress_line, r
from mmf_teach.methods import steps
from mmf_teach.methods.trace import Verdict
from tests.support import brute
from tests.support.cases import EXAMPLES, SMALL, each


def formula(start, optimum, epsilon):
    start, optimum, epsilon = (Fraction(str(number)) for number in (start, optimum, epsilon))
    return float(start - epsilon * math.floor((start - optimum) / epsilon))


@each(EXAMPLES)
def test_the_published_answers(case):
    trace = descend(Network.from_arcs(case["arcs"]))
    assert (trace.value, trace.optimal) == (case["mmf"], True)
    assert case["name"] == "4.3" or trace.x.tolist() == case["published_x"]


@each(EXAMPLES)
@pytest.mark.parametrize("epsilon", [0.1, 0.3, 0.5, 0.7, 1.5, 2, 3, 50])
def test_other_epsilons_follow_the_formula(case, epsilon):
    trace = descend(Network.from_arcs(case["arcs"]), epsilon)
    assert trace.value == approx(formula(case["max_flow"], case["mmf"], epsilon), abs=1e-12)
    assert trace.lower_bound <= case["mmf"]
    assert not trace.optimal or trace.value == case["mmf"]


@each([c for c in SMALL if all(arc[2] in range(11) for arc in c["arcs"])])
@pytest.mark.sample(12)
def test_exact_on_small_integer_networks(case):
    trace = descend(Network.from_arcs(case["arcs"]))
    assert (trace.value, trace.optimal) == (case["mmf"], True)


@each([c for c in SMALL if not all(arc[2] in range(11) for arc in c["arcs"])])
def test_within_epsilon_at_any_scale(case):
    epsilon = float(f"{(case['max_flow'] - case['mmf'] or 1) / 3.3:.2g}")
    trace = descend(Network.from_arcs(case["arcs"]), epsilon)
    assert trace.value == approx(formula(trace.steps[0].value, case["mmf"], epsilon), rel=1e-12)


@pytest.mark.parametrize("seed", range(60))
@pytest.mark.sample(20)
def test_against_brute_force(seed):
    net = brute.random_network(seed, acyclic=seed % 3 == 0, capacities=(1, 2, 3), arcs=9)
    optimum = brute.minimum_maximal(net)
    assert descend(net).value == optimum
    trace = descend(net, 0.7)
    assert trace.lower_bound <= optimum <= trace.value < optimum + 0.7
    for step in trace.steps:
        if step.x is not None:
            assert net.value(step.x) == approx(step.value)
            assert certify(net, step.x).maximal == (step.r == 0)


def test_figure_1():
    trace = descend(examples.figure_1())
    tested = [(s.step, s.value, *s.x, s.r) for s in trace.steps if s.step in (0, 2, 4)]
    assert tested == [
        approx(row)
        for row in [
            (0, 18, 6, 6, 0),
            (2, 17, 13 / 3, 19 / 3, 0),
            (2, 16, 8 / 3, 20 / 3, 0),
            (2, 15, 1, 7, 0),
            (2, 14, 0, 7, 1),
            (4, 14, 8, 3, 0),
            (2, 13, 0, 6.5, 3.5),
            (4, 13, 8, 2.5, 0.5),
        ]
    ]
    assert [step.verdict for step in trace.steps[-2:]] == [Verdict.NONE, Verdict.STOP]
    assert trace.x.tolist() == [8, 3]


@pytest.mark.parametrize("direction", [(1, 0), (0, 1), (1, 1), (3, 1), (-1, 2), (-1, -1)])
@pytest.mark.parametrize("shape", examples.polygons(), ids=lambda shape: shape.name)
def test_any_polygon_and_direction(shape, direction):
    polygon = Polygon(shape.corners, direction)
    optimum = min(polygon.value(x) for x in polygon.corners if r(polygon, x).value == 0)
    assert optimum - 1e-9 <= descend(polygon, 0.7).value < optimum + 0.7


def test_it_ends_where_the_paper_would_loop():
    trace = descend(examples.no_way_through())
    assert (trace.value, trace.rounds, trace.steps[-1].verdict) == (0, 1, Verdict.STALLED)


def test_the_trace_does_not_depend_on_earlier_runs():
    net = examples.example_4_3()
    first = descend(net).rows()
    for step in (steps.solve_Q, steps.greatest_total_point, steps.maximal_point):
        step.cache_clear()
    descend(net, 0.3)
    assert descend(net).rows() == first


def test_a_start_of_fractional_value_ends_above_the_optimum():
    net = examples.tie_in_step_0()
    assert descend(net, start=[1, 0.5, 0.5, 0.5, 0.5, 1]).value == 1.5
    assert descend(net).value == 1
    with pytest.raises(InputError, match="must be maximal"):
        descend(net, start=[0] * 6)


def test_each_round_aims_one_step_below_the_value_held():
    fan = Polygon(examples.polygons()[1].corners, (0, 1))
    assert descend(fan, 5).steps[-1].alpha == -5


def test_it_says_what_it_guarantees():
    assert "above 7.9 and at most 8.2" in descend(examples.example_4_1(), 0.3).guarantee
    assert descend(examples.example_4_1(), 0.3).guarantee.endswith("of 2, so it is 8.")
    assert descend(examples.example_4_1(), 2).guarantee.endswith("is a multiple of 2.")
    assert descend(examples.example_4_2(), 3).guarantee.endswith("above 6 and at most 9.")


@pytest.mark.parametrize(
    ("epsilon", "message"),
    [(0, "greater than 0"), (-1, "greater than 0"), (math.nan, "NaN"), (1e-9, "10,000 rounds")],
)
def test_bad_epsilons_are_named(epsilon, message):
    with pytest.raises(InputError, match=message):
        descend(examples.example_4_1(), epsilon)


def test_a_short_run_on_huge_capacities_is_not_refused():
    case = next(case for case in SMALL if case["name"] == "huge with a gap of one")
    assert descend(Network.from_arcs(case["arcs"])).value == case["mmf"]


def test_long_runs_show_progress(monkeypatch, capsys):
    monkeypatch.setattr(progress_line, "QUIET_SECONDS", 0)
    descend(examples.example_4_1(), progress=False)
    assert capsys.readouterr().err == ""
    descend(examples.example_4_1())
    assert "round 1: value 10" in capsys.readouterr().err
