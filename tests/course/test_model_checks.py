"""The checks of cvxpy models, by mutation: a changed model passes only if it is truly the same."""

import cvxpy as cp
import numpy as np
import pytest
from scipy.optimize import linprog

from mmf_teach import check, max_flow, r
from mmf_teach.course.common.models import HUGE, MODEL_NETWORKS, levels_of

NETS = [net for net in MODEL_NETWORKS if net is not HUGE]  # on which 0.01 is lost in rounding


# Each solution as max ⟨gain, z⟩ over G z ≤ h, with its rows in blocks as a student writes them.
def flow_blocks(net):
    n, m = len(net.c), len(net.A)
    return [
        (net.A, np.zeros(m)),
        (-net.A, np.zeros(m)),
        (-np.eye(n), 0 * net.c),
        (np.eye(n), net.c),
    ]


def maximum_flow(net):
    return net.d, flow_blocks(net)


def heaviest(net, level):
    on_level = [(sign * net.d[None], np.array([sign * level])) for sign in (1, -1)]
    return np.ones(len(net.c)), [*flow_blocks(net), *on_level]


def dual(net, x):
    n, m = len(net.c), len(net.A)
    pays = np.c_[-np.eye(n), -net.A.T], -np.ones(n)
    return np.r_[x - net.c, np.zeros(m)], [pays, (np.c_[-np.eye(n), np.zeros((n, m))], 0 * net.c)]


SOLUTIONS = {"1.4": maximum_flow, "2.3": dual, "4.3": heaviest}
ARGUMENTS = {
    "1.4": [(net,) for net in NETS],
    "2.3": [(net, 0 * net.c) for net in NETS],
    "4.3": [(net, level) for net in NETS for level in levels_of(net)],
}


def mutated(blocks, block, row, by):
    """One row, or the whole block if `row` is None, loosened by so much, or dropped."""
    limits = [h.astype(float) for _, h in blocks]
    limits[block][slice(None) if row is None else slice(row, row + 1)] += by
    G, h = np.vstack([G for G, _ in blocks]), np.concatenate(limits)
    return G[np.isfinite(h)], h[np.isfinite(h)]


def as_answer(solution, *mutation):
    def answer(net, *rest):
        gain, blocks = solution(net, *rest)
        G, h = mutated(blocks, *mutation)
        z = cp.Variable(len(net.c))
        if len(gain) > len(net.c):
            z = cp.hstack([z, cp.Variable(len(net.A))])
            return cp.Problem(cp.Minimize(-gain @ z), [G @ z <= h])
        return cp.Problem(cp.Maximize(gain @ z), [G @ z <= h])

    return answer


def is_the_same_set(name, *mutation):
    for arguments in ARGUMENTS[name]:
        _, blocks = SOLUTIONS[name](*arguments)
        G, h = mutated(blocks, *mutation)
        for normal, limit in zip(*mutated(blocks, 0, None, 0), strict=True):
            if -linprog(-normal, G, h, bounds=(-9999, 9999)).fun > limit + 1e-7:
                return False
    return True


MUTATIONS = [
    (name, block, row, by)
    for name, solution in SOLUTIONS.items()
    for block, (_, h) in enumerate(solution(*ARGUMENTS[name][0])[1])
    for row in (None, *range(len(h)))
    for by in (np.inf, 0.01)
]


@pytest.mark.parametrize(("name", "block", "row", "by"), MUTATIONS)
@pytest.mark.sample(25)
def test_a_dropped_or_loosened_constraint_is_refused_unless_idle(name, block, row, by):
    feedback = check(name, as_answer(SOLUTIONS[name], block, row, by))
    assert feedback.correct == is_the_same_set(name, block, row, by), feedback
    assert feedback.correct or feedback.message.startswith(tuple(f"on {n.name}" for n in NETS))


@pytest.mark.parametrize("name", SOLUTIONS)
def test_the_solution_passes_and_a_tightened_one_does_not(name):
    assert check(name, as_answer(SOLUTIONS[name], 0, None, 0)).correct
    block = 1 if name == "2.3" else 2
    assert "rule out" in check(name, as_answer(SOLUTIONS[name], block, 0, -0.01)).message


def in_X(net, x):
    return [net.A @ x == 0, x >= 0, x <= net.c]


def negated(net):
    x = cp.Variable(len(net.c))
    return cp.Problem(cp.Minimize(-net.d @ x), in_X(net, x))


def with_bounds_and_a_value(net):
    x = cp.Variable(len(net.c), bounds=[0, net.c])
    value = cp.Variable()
    return cp.Problem(cp.Maximize(value), [net.A @ x == 0, value <= net.d @ x])


def with_scalars_into_the_sink(net):
    value = cp.Variable()
    x = {arc: cp.Variable(nonneg=True) for arc in net.arcs}
    rules = [x[arc] <= arc.capacity for arc in x]
    for node in net.inner_nodes:
        received = sum(x[arc] for arc in x if arc.head == node)
        rules.append(received == sum(x[arc] for arc in x if arc.tail == node))
    rules.append(value == sum(x[arc] for arc in x if arc.head == net.sink))
    return cp.Problem(cp.Maximize(value), rules)


def with_a_table(net):
    capacity = np.zeros((len(net.nodes),) * 2)
    capacity[tuple(net.ends)] = net.c
    f = cp.Variable(capacity.shape, nonneg=True)
    surplus = cp.sum(f, axis=1) - cp.sum(f, axis=0)
    rules = [surplus[net.nodes.index(node)] == 0 for node in net.inner_nodes]
    return cp.Problem(cp.Maximize(surplus[net.nodes.index(net.source)]), [f <= capacity, *rules])


def dual_with_opposite_prices(net, x):
    pi, mu = cp.Variable(len(net.A)), cp.Variable(len(net.c), nonneg=True)
    return cp.Problem(cp.Maximize((x - net.c) @ mu), [mu >= 1 + net.A.T @ pi])


def dual_in_prices_alone(net, x):
    pi = cp.Variable(len(net.A))
    return cp.Problem(cp.Minimize((net.c - x) @ cp.pos(1 - net.A.T @ pi)))


def dual_with_a_multiplier_for_each_bound(net, x):
    nu, mu = (cp.Variable(len(net.c), nonneg=True) for _ in range(2))
    pi = cp.Variable(len(net.A))
    return cp.Problem(cp.Minimize(net.c @ mu - x @ nu - sum(x)), [net.A.T @ pi + mu - nu == 1])


def heaviest_negated(net, level):
    w = cp.Variable(len(net.c))
    return cp.Problem(cp.Minimize(-cp.sum(w)), [*in_X(net, w), net.d @ w == level])


@pytest.mark.parametrize(
    ("name", "answer"),
    [
        ("1.4", negated),
        ("1.4", with_bounds_and_a_value),
        ("1.4", with_scalars_into_the_sink),
        ("1.4", with_a_table),
        ("2.3", dual_with_opposite_prices),
        ("2.3", dual_in_prices_alone),
        ("2.3", dual_with_a_multiplier_for_each_bound),
        ("4.3", heaviest_negated),
    ],
)
@pytest.mark.sample(2)
def test_other_right_models_pass(name, answer):
    feedback = check(name, answer)
    assert feedback.correct, feedback


def flow_model(sense, objective, **kind):
    def answer(net):
        x = cp.Variable(len(net.c), **kind)
        return cp.Problem(sense(objective(net, x)), in_X(net, x))

    return answer


def only_the_optimum(net):
    value = cp.Variable()
    return cp.Problem(cp.Maximize(value), [value <= max_flow(net).value])


def only_the_room(net, x):
    mu = cp.Variable(len(net.c))
    return cp.Problem(cp.Minimize(cp.sum(mu)), [cp.sum(mu) >= r(net, x).value])


def the_primal(net, x):
    y = cp.Variable(len(net.c))
    return cp.Problem(cp.Maximize(cp.sum(y - x)), [*in_X(net, y), y >= x])


def dual_that_forgets_x(net, x):
    return dual_in_prices_alone(net, 0 * x)


@pytest.mark.parametrize(
    ("name", "answer", "why"),
    [
        ("1.4", only_the_optimum, "no variable x with an entry for each of its 5 arcs"),
        ("1.4", flow_model(cp.Minimize, lambda net, x: net.d @ x), "minimises when it should not"),
        ("1.4", flow_model(cp.Maximize, lambda net, x: cp.sum(x)), "your objective is"),
        ("1.4", flow_model(cp.Maximize, lambda net, x: net.d @ x, integer=True), "rule out"),
        ("2.3", the_primal, "r(x) itself"),
        ("2.3", only_the_room, "rule out μ"),
        ("2.3", dual_that_forgets_x, "your objective is"),
        ("4.3", lambda net, level: heaviest_negated(net, int(level)), "its value is 7"),
    ],
)
def test_other_wrong_models_are_told_why(name, answer, why):
    feedback = check(name, answer)
    assert feedback.correct is False and why in feedback.message


def with_a_rule(name, rule):
    """The solution, with one more constraint on its variables."""

    def flows(net, level=None):
        x = cp.Variable(len(net.c))
        on_level = [] if level is None else [net.d @ x == level]
        objective = net.d @ x if level is None else cp.sum(x)
        return cp.Problem(cp.Maximize(objective), [*in_X(net, x), *on_level, rule(net, x)])

    def bounds(net, x):
        pi, mu = cp.Variable(len(net.A)), cp.Variable(len(net.c))
        rules = [net.A.T @ pi + mu >= 1, mu >= 0, rule(pi, mu)]
        return cp.Problem(cp.Minimize((net.c - x) @ mu), rules)

    return bounds if name == "2.3" else flows


ADDED = {
    "x <= 10": lambda net, x: x <= 10,
    "x <= 1000": lambda net, x: x <= 1000,
    "x <= 1e9": lambda net, x: x <= 1e9,
    "sum(x) <= 100": lambda net, x: cp.sum(x) <= 100,
    "value <= 1e6": lambda net, x: net.d @ x <= 1e6,
    "short paths": lambda net, x: cp.sum(x) <= 6 * net.d @ x,
    "long paths": lambda net, x: cp.sum(x) >= 2 * net.d @ x,
    "like capacities": lambda net, x: x <= 100 * net.c.min(),
    "integer capacities": lambda net, x: x <= np.floor(net.c),
}


@pytest.mark.parametrize("rule", ADDED)
@pytest.mark.parametrize("name", ["1.4", "4.3"])
@pytest.mark.sample(6)
def test_no_added_constraint_passes(name, rule):
    feedback = check(name, with_a_rule(name, ADDED[rule]))
    assert feedback.correct is False
    assert f"Look at constraint number {4 if name == '1.4' else 5}" in feedback.message


@pytest.mark.parametrize(
    ("rule", "about"),
    [
        (lambda pi, mu: pi >= 0, "π"),
        (lambda pi, mu: pi <= 0, "π"),
        (lambda pi, mu: pi >= -1000, "π"),
        (lambda pi, mu: cp.abs(pi) <= 1e6, "π"),
        (lambda pi, mu: pi[0] == 0, "π"),
        (lambda pi, mu: cp.sum(pi) == 0, "π"),
        (lambda pi, mu: mu <= 1, "μ"),
        (lambda pi, mu: mu <= 10, "μ"),
        (lambda pi, mu: mu <= 1e9, "μ"),
        (lambda pi, mu: cp.sum(mu) <= 100, "μ"),
    ],
)
def test_a_bound_in_the_dual_is_answered_in_terms_of_its_own_variable(rule, about):
    feedback = check("2.3", with_a_rule("2.3", rule))
    assert feedback.correct is False
    assert {*feedback.message} & {"π", "μ"} == {about}


@pytest.mark.parametrize(("sign", "is_right"), [({}, True), ({"nonneg": True}, False)])
def test_the_dual_may_have_a_potential_for_every_node(sign, is_right):
    def answer(net, x):
        pi, mu = cp.Variable(len(net.nodes), **sign), cp.Variable(len(net.c), nonneg=True)
        tails, heads = net.ends
        ends = [pi[net.nodes.index(end)] == 0 for end in (net.source, net.sink)]
        return cp.Problem(cp.Minimize((net.c - x) @ mu), [mu >= 1 + pi[heads] - pi[tails], *ends])

    feedback = check("2.3", answer)
    assert feedback.correct is is_right
    assert is_right or "π is free" in feedback.message


@pytest.mark.parametrize("name", ["1.4", "4.3"])
def test_an_added_constraint_that_every_flow_meets_is_no_mistake(name):
    assert check(name, with_a_rule(name, lambda net, x: cp.sum(x) <= net.c.sum())).correct


def through_a_value(bound):
    def answer(net):
        x, value = cp.Variable(len(net.c)), cp.Variable()
        rules = [value == net.d @ x, value <= bound(net)]
        return cp.Problem(cp.Maximize(value), [*in_X(net, x), *rules])

    return answer


def with_a_switch(big_m):
    return lambda net, x: x <= big_m(net) * cp.Variable(len(net.c), boolean=True)


def in_shares(net):
    x, share = cp.Variable(len(net.c)), cp.Variable(len(net.c), bounds=[0, 1])
    return cp.Problem(cp.Maximize(net.d @ x), [net.A @ x == 0, x == cp.multiply(net.c, share)])


FIXED_BOUNDS = {
    "1e12": ("1.4", lambda net, x: x <= 1e12),
    "1e299": ("1.4", lambda net, x: x[2] <= 1e299),
    "in a coefficient": ("1.4", lambda net, x: x / 1e6 <= 1e6),
    "hidden on small networks": ("1.4", lambda net, x: x <= np.minimum(net.c, 1e18)),
    "a fixed big-M": ("1.4", with_a_switch(lambda net: 1e11)),
    "at a level": ("4.3", lambda net, x: cp.sum(x) <= 1e30),
    "on μ": ("2.3", lambda pi, mu: mu <= 1e12),
}


@pytest.mark.parametrize(("name", "rule"), FIXED_BOUNDS.values(), ids=FIXED_BOUNDS)
def test_no_fixed_bound_is_large_enough(name, rule):
    feedback = check(name, with_a_rule(name, rule))
    assert feedback.correct is False and "Look at constraint number" in feedback.message


def test_a_fixed_bound_on_another_variable_is_found():
    assert "No fixed bound" in check("1.4", through_a_value(lambda net: 1e15)).message
    assert "π is free" in check("2.3", with_a_rule("2.3", lambda pi, mu: pi >= -1e25)).message


IDLE_BOUNDS = {
    "the maximum flow": through_a_value(lambda net: max_flow(net).value),
    "a big-M from the network": with_a_rule("1.4", with_a_switch(lambda net: net.c.sum())),
    "far below 0": with_a_rule("1.4", lambda net, x: x >= -1e12),
    "far above the capacity": with_a_rule("1.4", lambda net, x: x - net.c <= 1e12),
    "one that overflows": with_a_rule("1.4", lambda net, x: x <= net.c**2 + 1),
    "shares of the capacities": in_shares,
}


@pytest.mark.parametrize("answer", IDLE_BOUNDS.values(), ids=IDLE_BOUNDS)
def test_a_bound_that_holds_on_every_network_is_no_mistake(answer):
    feedback = check("1.4", answer)
    assert feedback.correct, feedback
