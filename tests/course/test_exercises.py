"""Wrong answers, and right ones in other spellings. test_notebooks.py runs the solutions."""

from fractions import Fraction

import cvxpy as cp
import numpy as np
import pytest

from mmf_teach import (
    InputError,
    Network,
    check,
    descend,
    examples,
    explore,
    flow_along,
    penalty_curve,
    r,
    solve,
)
from tests.support.declared import EXERCISES

NET = examples.example_4_1()
BEST = examples.PUBLISHED["Example 4.3"][0]


def unbalanced(net, *_):
    x = cp.Variable(len(net.arcs))
    return cp.Problem(cp.Maximize(net.d @ x), [x >= 0, x <= net.c])


def with_borrowed_constraints(net):
    x = cp.Variable(len(net.arcs))
    return cp.Problem(cp.Maximize(net.d @ x), unbalanced(net).constraints)


def with_a_stray_variable(net, level):
    stray, w = unbalanced(net).constraints, cp.Variable(len(net.arcs))
    return cp.Problem(cp.Maximize(cp.sum(w)), [*stray, net.d @ w == level])


WRONG = {
    "0.1": (8, "sent already"),
    "0.2": ([4, 5, 0, 4, 5], "this is a flow, but s→b→t is still unsaturated"),
    "0.3": ([4, 3, 4, 1, 2, 3, 10, 4, 2, 8], "a smaller one exists"),
    "1.1": (1, "node a receives 3 but sends 2"),
    "1.2": ([9, 4, 1, 5, 2, 9, 7, 6, 2, 0, 2, 3, 9, 4], "a maximum flow too"),
    "1.3": (NET, "maximum flow is 10 and its worst jam 8"),
    "1.4": (unbalanced, "but node a receives"),
    "1b.1": (23, "you added an arc that enters"),
    "1b.2": ("s, a, d", "{s, a, d} can be saturated"),
    "1b.3": ("sabcd", "it takes the value 13"),
    "1c.1": (18, "you counted the negative reduced costs"),
    "1c.2": ([0, 0], "r(x) ≤ 18, but r(x) is 14"),
    "1c.3": ([-1, 1, 1, -2], "is 2, for c→b is unsaturated and has the reduced cost 1"),
    "1c.4": ("head", "+1 at its tail"),
    "1c.5": ("dual", "need not be optimal"),
    "1d.1": (6, "the part of s→a alone"),
    "1d.2": ([0] * 4, "r(x) ≤ 38, but r(x) is 31"),
    "1d.3": ([0, 0], "comes from s→b, a→b, a→t"),
    "1d.4": ("positive", "the converse"),
    "1e.1": (1, "how much more a→d can take"),
    "1e.2": ({"sacdt": 3, "sadt": 2, "sabt": 2, "scdt": 2, "scdbt": 1}, "a jam of value 10"),
    "1e.3": ("s, a", "with capacity 11"),
    "1e.4": ("add", "would become 6, and the least is 5"),
    "1e.5": (7, "the maximum flow of the level graph"),
    "1f.1": ((4, 0, 0), "prove the bound 40"),
    "1f.2": ("C", "μ₂ multiplies x₁ − x₂ ≥ 1"),
    "1f.3": ("infeasible", "is feasible in the dual"),
    "1f.4": ((2, 1, 0), "leaves 3 of flour unused"),
    "1f.5": (16, "only while flour is tight"),
    "1f.6": (7.75, "falls along a→b"),
    "1f.7": ((1, 0, 2), "a large x₂ obeys it"),
    "1g.1": (11, "the entire supply"),
    "1g.2": (10, "without the limit"),
    "1g.3": ("s", "with capacity 3"),
    "1g.4": ("B", "Cy–sew touches none"),
    "1g.5": (19, "the capacity of a minimum cut"),
    "1h.1": ("s, c", "with capacity 10"),
    "1h.2": ((2, 1, 5), "node d receives 6 but sends 5"),
    "1h.3": ("b→t", "the cut s→a, s→b avoids b→t"),
    "1h.4": ({"sat": 3, "sact": 2, "sacbt": 1, "sbt": 4}, "a jam of value 10"),
    "1h.5": (3, "is it a largest matching?"),
    "1h.6": ((0, 0), "but r(x) is 11"),
    "6b.1": (8, "pass over it"),
    "6b.2": (0.25, "too low"),
    "6b.3": ([4, 6, 0, 4, 6], "ends at 8.5"),
    "2b.1": (5, "with the capacity 5"),
    "2b.2": ((3, 2), "it is a jam"),
    "2b.3": ([3, 2, 2, 1, 4], "opposite change, (3, 2, -1, 4, 1)"),
    "2b.4": ("second", "determinant 0 or ±1"),
    "3c.1": (1, "on every arc"),
    "3c.2": ((4, 1), "it is an extreme point"),
    "3c.3": (13, "r at the empty flow"),
    "3c.4": ({"s a b t": 2, "s c d t": 3}, "Another jam costs less"),
    "3c.5": (6, "a smaller one will do"),
    "3c.6": ("upper", "smaller integer capacity"),
    "3b.1": (4, "too high"),
    "3b.2": ([4, 6, 0, 4, 6], "total flow 20"),
    "3b.3": (3, "needs saturated = 1"),
    "5.4": ((4, 4), "inside Figure 1"),
    "2.1": (6, "every arc"),
    "2.2": ((BEST, BEST), "so is their midpoint"),
    "2.3": (unbalanced, "adds up to 0 along s→a→t"),
    "3.1": (6, "the line 20t"),
    "3.2": (0.9, "has value 10"),
    "3.3": (NET, "t* = 1/2"),
    "3.4": (lambda optimum, room: 0, "proves more"),
    "4.1": (8, "maximal or not"),
    "4.2": (([3, 3, 4, 2, 2, 3, 10, 3, 1, 8],) * 2, "maximal too"),
    "4.3": (lambda net, level: None, "must return a cp.Problem"),
    "4.4": (lambda net, epsilon: descend(net, epsilon), "calls descend"),
    "5.1": ((8, 3), "not the least"),
    "5.2": ((1, 2), "14 and 15"),
    "5.3": (examples.figure_1(), "reaches the optimum"),
    "6.1": (8, "no hop of 0.8 lands on it"),
    "6.2": ((1.5, 3), "has the error 0, and the larger has 0"),
    "6.3": (lambda gap, epsilon: gap // epsilon, "5 rounds, not 4"),
    "7.1": (20, "the round that fails"),
    "7.2": (BEST, "a multiple of 0.5"),
    "7.3": (NET, "raise exactly one"),
    "7b.1": (6, "no jam has that value"),
    "7b.2": ({"s a b t": 2, "s a t": 2, "s b t": 1, "s c t": 5}, "step 2 would accept it"),
    "7b.3": (10, "no hop lands on it"),
    "7b.4": ("range", "you can say more"),
    "7b.5": (7, "that is the maximum flow"),
    "7b.6": ({"s a t": 4, "s b t": 3, "s c t": 5}, "its value is 12"),
    "8.1": (3, "too high"),
    "8.2": ([((0, 0), (0, 1)), ((0, 1), (0, 2))], "two dominoes cover"),
    "8.3": ((NET, [4, 4, 2, 2, 6]), "it is maximal"),
    "8.4": ("to worst jam", "no harder than"),
    "8b.1": (4, "too high"),
    "8b.2": ("a", "can be saturated"),
    "8b.3": (9, "too high"),
    "8b.4": ([0] * 10, "not at 9"),
    "8c.1": (2, "too low"),
    "8c.2": (NET, "needs only"),
    "8c.3": (lambda k, j: j * (k - j), "there are 4 extreme points, not 2"),
    "9.1": (8, "too low"),
    "9.2": (examples.zigzag(2), "maximum flow is 2"),
    "9.3": (Network.from_arcs([("s", "t", 1)]), "worst jam 1"),
    "9b.1": (3, "that is the worst jam"),
    "9b.2": ({"saet": 1, "sbft": 1, "scgt": 1, "sdht": 1}, "value 4 is maximal, but a smaller"),
    "9b.3": (-26, "the least cost in X"),
    "9b.4": ("equal", "on every network"),
    "9b.5": (["a"], "no flow saturates the cut out of {s, a}"),
    "9b.6": ((3, 2), "an integer value below 10"),
}


@pytest.mark.parametrize("name", EXERCISES)
def test_a_wrong_answer_is_told_why(name):
    answer, why = WRONG[name]
    feedback = check(name, answer)
    assert feedback.correct is False and why in feedback.message
    assert check(name, "nonsense").correct is False
    assert check(name, ...).correct is None


NINE = [4, 5, 1, 3, 6]
PINWHEEL = [((0, 1), (0, 2)), ((3, 1), (3, 2)), ((1, 0), (2, 0)), ((1, 3), (2, 3))]
PINWHEEL += [((1, 1), (1, 2)), ((2, 1), (2, 2))]


def with_capacities(*capacities):
    return [(*arc[:2], c) for arc, c in zip(NET.arcs, capacities, strict=True)]


@pytest.mark.parametrize(
    ("name", "answer"),
    [
        ("0.1", "6"),
        ("0.2", {"s a b t": 1, "sat": 3, "s->b->t": 5}),
        ("0.2", [(("s", "a", "b", "t"), 1), ("s-a-t", "3/2"), ("s,a,t", 1.5), ("s→b→t", 5)]),
        ("0.2", dict(zip(NET.arcs, NINE, strict=True))),
        ("0.2", {arc[:2]: flow for arc, flow in zip(NET.arcs, NINE, strict=True)}),
        ("0.2", {"s": {"a": 4, "b": 5}, "a": {"b": 1, "t": 3}, "b": {"t": 6}, "t": {}}),
        ("0.2", "(4, 5, 1, 3, 6)"),
        ("0.3", solve(examples.example_4_2())),
        ("1.1", (3, 2, 2, 1, 4)),
        ("1.1", Fraction(2)),
        ("1.3", with_capacities(*[0.5] * 5)),
        ("1.3", Network.from_arcs(with_capacities(*[1] * 5)).to_networkx()),
        ("1b.2", {"a"}),
        ("1b.3", explore.cut(net="Example 4.3", side=list("abcdf"))),
        ("1b.3", "{s, b, c, d, f}"),
        ("1c.2", {"a": 1, "b": 1, "s": 0}),
        ("1c.3", "-1, 1, 5/2, -2"),
        ("1d.3", explore.prices(pi=[2, -1])),
        ("6b.3", explore.edit_flow(NET, [4, 5.5, 0.5, 3.5, 6])),
        ("2b.2", explore.faces(point=(0, 4))),
        ("2b.3", explore.edit_flow(NET, [4, 2, 0.5, 3.5, 2.5])),
        ("5.4", explore.above(point=(8, 1))),
        ("2b.2", explore.faces(point=(3, 0)).x),
        ("2.1", r(NET, [4, 0, 0, 4, 0])),
        ("3.1", "28/5"),
        ("1b.2", (["s", "a", "c"], ["b", "d", "t"])),
        ("1c.1", "r(x) ≤ 24"),
        ("1c.2", "π_a = 1, pi(b) = 1"),
        ("1c.4", "mu + pi_a - pi_b >= 1"),
        ("1f.1", "μ2 = 1, μ1 = 2, μ3 = 0"),
        ("1f.1", {"sugar": 0, "flour": 2, "oven": 1}),
        ("1f.7", "μ₁ = 0,4; μ₂ = 0,2; μ₃ = 1"),
        ("1h.2", {"a→c": 2, ("b", "d"): 1, "d->t": 6}),
        ("1h.3", ("s", "a")),
        ("1h.6", {"a": 1, "b": 1}),
        ("2b.2", {"s a t": 3}),
        ("2b.2", "s→a→b→t: 4"),
        ("2b.2", [("s a t", 3)]),
        ("2b.2", flow_along(examples.two_paths(), {"s a b t": 4})),
        ("3c.2", {"s b t": 3, "s a b t": 2}),
        ("6.3", "g // epsilon + 1"),
        ("6.3", "⌊g/ε⌋ + 1"),
        ("6.3", "rounds = 1 + math.floor(g / eps)"),
        ("6.3", "lambda a, b: a // b + 1"),
        ("3.4", "t* ≥ MMF/r(0)"),
        ("8c.3", "(k − j)(j + 1)"),
        ("8c.3", "k - j + jk - j²"),
        ("3.4", lambda optimum, room: optimum / (2 * room)),
        ("5.1", "(1, 7)"),
        ("5.2", (0.5714, 1)),
        ("5.2", (0.496, 0.868)),
        ("5.2", ("4/7", 1)),
        ("7.3", with_capacities(4, 6, 2.5, 4, 6)[::-1]),
        ("8.2", {frozenset(domino) for domino in PINWHEEL}),
        ("8.2", np.array(PINWHEEL)),
        ("8b.2", "e"),
        ("8b.2", ["e"]),
        ("8c.2", with_capacities(*(10**8 * NET.c))),
        ("8c.2", with_capacities(*(13 * NET.c))),
        ("8.2", solve(examples.dominoes(4)).x),
        ("8.3", ([("s", "a", 1), ("a", "t", 1), ("a", "b", 1), ("b", "a", 1)], {"s a t": 1})),
    ],
)
def test_any_spelling_of_a_right_answer_passes(name, answer):
    feedback = check(name, answer)
    assert feedback.correct, feedback


@pytest.mark.parametrize(
    ("name", "answer", "why"),
    [
        ("0.2", {"s t": 9}, "there is no arc s→t"),
        ("0.2", [4, 5, 1.01, 2.99, 6], "node b receives"),
        ("5.4", explore.above(net="Box", point=(7, 4)), "shows Box"),
        ("8.2", [], "size back to 4"),
        ("8b.2", ["e", "f"], "exactly one"),
        ("8b.2", "g", "name exactly one of a, b, c, d, e, f."),
        ("8b.2", ["x"], "name exactly one of a, b, c, d, e, f."),
        ("8b.2", 5, "name exactly one of a, b, c, d, e, f."),
        ("8b.3", explore.tree(), "choose Example 4.2"),
        ("8b.3", explore.tree(net="Example 4.2"), "until nothing is open"),
        ("8b.3", explore.downhill(), "in place of this explorer, give a number."),
        ("8b.4", explore.downhill(), "in place of this explorer, give the amount along"),
        ("8c.2", with_capacities(0.5, 6, 2, 4, 6), "use integer capacities"),
        ("8c.2", with_capacities(*(10**12 * NET.c)), "use capacities of at most 1,000,000,000."),
        ("8c.3", "k - j", "there are 4 extreme points, not 2"),
        ("8c.3", 12, "lambda k, j: k + j"),
        ("8c.3", "k / (j - 1)", "with k = 3 and j = 1, your formula divides by 0"),
        ("6.3", "g / d + 1", "cannot be read as a formula. Use numbers, g, epsilon"),
        ("6.3", "print(g)", "cannot be read as a formula"),
        ("6.3", "g.real", "cannot be read as a formula"),
        ("6.3", "⌈g/ε⌉", "5 rounds, not 4"),
        ("6.3", lambda g: g, "must take 2 arguments"),
        ("1h.6", 11, "give 2 numbers: π(a), π(b)."),
        ("1h.6", {"a": 1, "c": 1}, "one number for each of these: π(a), π(b)."),
        ("1h.3", ("a", "s"), "name exactly one"),
        ("3.1", (5, 6), "write it with a point: 5.6"),
        ("2b.2", (2, 5, 0), "write it with a point"),
        ("2b.3", [3, 2, 0, 5, 2, 5, 2, 5], "write it with a point"),
        ("2b.2", {"s a t": 3, "s a b t": 2}, "it is a jam"),
        ("2b.2", {"s a t": 4}, "above its capacity"),
        ("8b.4", solve(examples.example_4_2()), "a jam already"),
        ("8c.2", with_capacities(400.5, 600, 200, 400, 600), "not a positive integer"),
        ("8c.2", [("s", "t", 10**6)], "needs only"),
        ("4.3", with_a_stray_variable, "about another variable"),
        ("1.4", lambda net: [0 <= cp.Variable(5) <= net.c], "as two constraints"),
        ("0.2", 9, "not its value"),
        ("3.3", [("s", "a", 1), ("b", "t", 1)], "no path"),
        ("6.2", (0.001, 2), "always less than ε"),
        ("8.2", [((4, 4), (4, 5))], "off the 4 × 4 board"),
        ("1.4", with_borrowed_constraints, "inside the function"),
        ("1.1", NINE, "keep the four entries"),
        ("1b.3", explore.cut(), "the cuts of Example 4.3"),
        ("1b.3", ["s", "t"], "cannot be on the source's side"),
        ("1c.2", {"a": 1}, "a potential for each of a, b"),
        ("2b.2", (2, 3), "is not an extreme point"),
        ("2b.3", [3, 2, 0.5, 2.5, 2.5], "x itself"),
        ("5.4", explore.above(), "drag x"),
        ("8.2", flow_along(examples.dominoes(4), {("s", (0, 0), (0, 1), "t"): 0.6}), "fractional"),
        ("2.2", (BEST, [0] * 14), "look at the second flow"),
        ("3.1", 5.61, "too high"),
        ("3.4", lambda optimum, room: 0.01, "above t* = 1/1000000"),
        ("4.2", ([0] * 10, [0] * 10), "look at the first flow"),
        ("5.2", (0.56, 1), "the two ends"),
        ("5.2", (57, 100), "the two ends"),
        ("8.2", PINWHEEL[:5], "a domino still fits on (2, 2), (2, 1)"),
        ("8.2", [((i, j), (i, j + 1)) for i in range(4) for j in (0, 2)], "these 8 dominoes jam"),
    ],
)
def test_a_near_miss_is_refused_in_the_terms_of_its_exercise(name, answer, why):
    feedback = check(name, answer)
    assert feedback.correct is False and why in feedback.message


@pytest.mark.parametrize("places", [2, 3, 4, 8])
def test_rounded_flows_and_breakpoints_pass(places):
    second = examples.example_4_2()
    steps = descend(second).steps
    jam, loose = steps[3].x, steps[1].x
    for share in np.random.default_rng(places).uniform(0.1, 0.9, 10):
        mix = share * jam + (1 - share) * loose
        assert check("4.2", (jam, mix.round(places))).correct
        off = mix.round(places) + 0.1 * (np.arange(10) == np.argmax(mix % 1))
        assert "not a flow" in check("4.2", (jam, off)).message
    for t in penalty_curve(examples.example_4_3()).breakpoints[1:3]:
        assert check("3.2", round(float(t), places + 1)).correct


@pytest.mark.parametrize(
    "path", ["s a t", "s→a→t", "s -> a -> t", "s-a-t", "s, a, t", "sat", " s>a>t ", ("s", "a", "t")]
)
def test_the_usual_spellings_of_a_path(path):
    assert flow_along(NET, {path: 2}).tolist() == [2, 0, 0, 2, 0]


@pytest.mark.parametrize("path", ["hello", "s", "", "s x t", "sta", "S A T", 5, ("s",), "s a t!"])
def test_what_is_no_path_is_refused(path):
    with pytest.raises(InputError, match=r"not a path|no arc"):
        flow_along(NET, {path: 1})


def test_paths_through_names_with_spaces_hyphens_and_digits():
    towns = Network.from_arcs(
        [("New York", "Winston-Salem", 1), ("Winston-Salem", "LA", 1)], "New York", "LA"
    )
    assert flow_along(towns, {"New York - Winston-Salem - LA": 1}).tolist() == [1, 1]
    arcs = [(0, 1, 1), (1, 2, 1), (2, 3, 1), (0, 12, 1), (12, 3, 1)]
    numbered = Network.from_arcs(arcs, 0, 3)
    assert flow_along(numbered, {"0-12-3": 1, (0, 1): 2}).tolist() == [2, 0, 0, 1, 1]
    with pytest.raises(InputError, match="could be 0→1→2→3 or 0→12→3"):
        flow_along(numbered, {"0123": 1})
