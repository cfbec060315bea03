"""The exercises that ask for a cvxpy model, each with the right model as a list of rules."""

from collections.abc import Iterator
from typing import Any

import cvxpy as cp
import numpy as np

from ...analysis.routes import open_routes
from ...examples import example_4_1, example_4_2
from ...model.certificate import route
from ...model.network import Network
from ...model.region import Vector
from ...programs.linear import Q, r
from ...text import short, vector
from .judging import demand, exercise, same
from .models import Model, Rule, a_model, a_problem

HIGHEST_PRICE = 5


@exercise("1.4")
def _maximum_flow(answer: Any) -> str:
    for net in _networks():
        right = Model("x", len(net.c), _flow_rules(net), net.value, True, 2 * net.c.max())
        a_model(a_problem(answer, net), net, f"on {net.name}", right)
    return "On every network tried it allows the flows and nothing else, and seeks the most."


@exercise("2.3")
def _dual(answer: Any) -> str:
    for net, value in zip(_networks(), (3, 7.5), strict=True):
        for x in (0 * net.c, Q(net, value).x):
            problem = a_problem(answer, net, x)
            if isinstance(problem.objective, cp.Maximize):
                demand(
                    not same(problem.solve(solver=cp.HIGHS), r(net, x).value),
                    "this maximum is r(x) itself. Its dual is a minimum, over prices.",
                )
            a_model(problem, net, f"on {net.name} with x = {vector(x, 4)}", *_dual_forms(net, x))
    return "Each μ that it allows gives a bound on r(x), and it seeks the lowest."


@exercise("4.3")
def _step_3(answer: Any) -> str:
    for net in _networks():
        for level in (3, 7.5):
            rules = [*_flow_rules(net), *_level_rules(net, level)]
            right = Model("w", len(net.c), rules, np.sum, True, 2 * net.c.max())
            a_model(a_problem(answer, net, level), net, f"on {net.name} at level {level}", right)
    return "It allows the flows of that value and nothing else, and seeks the heaviest."


def _networks() -> list[Network]:
    """The smaller first, so that a fault is shown on few arcs."""
    return [example_4_1(), example_4_2()]


def _flow_rules(net: Network) -> list[Rule]:
    def balance(node: object, row: Vector) -> Iterator[Rule]:
        def broken(z: Vector) -> str:
            received = short(z[row < 0].sum())
            return f"node {node} receives {received} and sends {short(z[row > 0].sum())}"

        yield Rule(row, 0, broken)
        yield Rule(-row, 0, broken)

    def bounds(i: int, axis: Vector) -> Iterator[Rule]:
        arc = net.arcs[i]
        yield Rule(-axis, 0, lambda z: f"{arc} carries {short(z[i])}, which is negative")
        yield Rule(axis, arc.capacity, lambda z: f"{arc} has a capacity of only {arc.capacity}")

    rules: list[Rule] = []
    for i, axis in enumerate(np.eye(len(net.arcs))):
        rules += bounds(i, axis)
    for node, row in zip(net.inner_nodes, net.A, strict=True):
        rules += balance(node, row)
    return rules


def _level_rules(net: Network, level: float) -> list[Rule]:
    def broken(z: Vector) -> str:
        return f"its value is {short(net.value(z))}"

    return [Rule(net.d, level, broken), Rule(-net.d, -level, broken)]


def _dual_forms(net: Network, x: Vector) -> list[Model]:
    """In μ, or with μ worked out from prices π, which may have either sign."""

    def bound(mu: Vector) -> float:
        return float((net.c - x) @ mu)

    def in_prices(sign: int) -> Model:
        def objective(pi: Vector) -> float:
            return bound(np.maximum(0, 1 - sign * net.A.T @ pi))

        return Model("π", len(net.A), [], objective, False, HIGHEST_PRICE)

    in_mu = Model("μ", len(net.c), _price_rules(net), bound, False, HIGHEST_PRICE)
    return [in_mu, in_prices(1), in_prices(-1)]


def _price_rules(net: Network) -> list[Rule]:
    """Prices cancel along a path. So some π suits μ ≥ 0 exactly if μ pays for every path."""

    def sign(i: int, axis: Vector) -> Rule:
        return Rule(-axis, 0, lambda _: f"it is negative on {net.arcs[i]}")

    def pays_for(walk: tuple[int, ...]) -> Rule:
        on_path = np.isin(range(len(net.arcs)), walk).astype(float)

        def broken(mu: Vector) -> str:
            total = f"it adds up to {short(mu[list(walk)].sum())} along {route(net, walk)}"
            return f"{total}, where one more unit of flow gains {len(walk)}"

        return Rule(-on_path, -len(walk), broken)

    signs = [sign(i, axis) for i, axis in enumerate(np.eye(len(net.arcs)))]
    return [*signs, *map(pays_for, open_routes(net, 0 * net.c))]
