"""Judging a cvxpy model by its feasible set and its objective, and not by its optimum alone."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import cvxpy as cp
import numpy as np
from scipy.optimize import linprog

from ... import InputError, Network
from ...authoring import demand, same
from ...examples import example_4_1, example_4_2
from ...model import Vector
from ...text import short, vector

MODEL_NETWORKS = (example_4_1(), example_4_2())  # smaller first, to show a fault on few arcs
RANDOM_CORNERS = 6
SLACK = 1e-6


class Rule(NamedTuple):
    """⟨normal, z⟩ ≤ limit. `broken` says what is wrong with a point beyond it."""

    normal: Vector
    limit: float
    broken: Callable[[Vector], str]


@dataclass(frozen=True)
class RightModel:
    """A right model, in the variable `symbol`. Points are probed up to ±`reach` in each entry.

    A student's model may have more variables. They are then left free to do their best.
    """

    symbol: str
    size: int
    rules: Sequence[Rule]
    objective: Callable[[Vector], float]
    maximises: bool
    reach: float


def flow_rules(net: Network) -> list[Rule]:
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


def demand_problem(answer: Any, *arguments: Any) -> cp.Problem:
    demand(callable(answer), "give the function itself, without calling it.")
    try:
        problem = answer(*arguments)
    except Exception as error:  # cvxpy has no class for this one
        demand("chain constraints" not in str(error), "write 0 <= x <= c as two constraints.")
        raise
    demand(isinstance(problem, cp.Problem), "the function must return a cp.Problem.")
    return problem


def demand_model(problem: cp.Problem, net: Network, where: str, *forms: RightModel) -> None:
    """Demand that the problem be one of the forms. A fault is told in terms of the first."""
    constrained = {each.id for rule in problem.constraints for each in rule.variables()}
    demand(
        not constrained or any(each.id in constrained for each in problem.objective.variables()),
        "your constraints hold no variable of your objective. Write them all inside the function.",
    )
    faults = []
    for form in forms:
        for z in _candidates(problem, net, form.size):
            with np.errstate(invalid="ignore"):  # cvxpy multiplies 0 by ∞ when it bounds cp.pos
                fault = next(_faults(problem, z, form), None)
            if fault is None:
                return
            faults.append(fault)
    wanted = f"{forms[0].symbol} with an entry for each of its {len(net.arcs)} arcs"
    demand(faults, f"on {net.name}, your problem has no variable {wanted}.")
    order = ", ".join(map(str, net.arcs))
    message = f"{where}, {faults[0]} (The arcs are {order}.)"
    if sum(variable.size == len(net.arcs) for variable in problem.variables()) > 1:
        message += " Are some of your constraints about another variable?"
    raise InputError(message)


def _candidates(problem: cp.Problem, net: Network, size: int) -> Iterator[cp.Expression]:
    """What may stand for the variable: a vector, a table by tail and head, or a run of scalars."""
    variables = sorted(problem.variables(), key=lambda variable: variable.id)
    optimised = {variable.id for variable in problem.objective.variables()}
    for variable in sorted(variables, key=lambda variable: variable.id not in optimised):
        if variable.size == size:
            yield cp.vec(variable, order="C")
        elif variable.shape == (len(net.nodes),) * 2 and size == len(net.arcs):
            yield variable[net.ends[0], net.ends[1]]
    scalars = [cp.vec(variable, order="C") for variable in variables if variable.size == 1]
    for first in range(len(scalars) - size + 1):
        yield cp.hstack(scalars[first : first + size])


def _faults(problem: cp.Problem, z: cp.Expression, model: RightModel) -> Iterator[str]:
    yield from _allowed_wrongly(problem, z, model)
    pin = cp.Parameter(model.size)
    pinned = cp.Problem(problem.objective, [*problem.constraints, z == pin])
    maximises = isinstance(problem.objective, cp.Maximize)
    sign = 1 if maximises == model.maximises else -1
    wrong = []
    for point in _points_of(model):
        shown = f"{model.symbol} = {vector(point.round(6), 4)}"
        pin.value = point
        pinned.solve(solver=cp.HIGHS)
        if pinned.status not in (cp.OPTIMAL, cp.UNBOUNDED):
            yield f"your constraints rule out {shown}, which they should allow."
            return
        right = model.objective(point)
        if not same(sign * pinned.value, right):
            wrong.append((shown, pinned.value, right))
    if wrong and all(same(-sign * found, right) for _, found, right in wrong):
        yield f"your problem {'maximises' if maximises else 'minimises'} when it should not."
    for shown, found, right in wrong:
        yield f"at {shown} your objective is {short(found)}, and should be {short(sign * right)}."


def _allowed_wrongly(problem: cp.Problem, z: cp.Expression, model: RightModel) -> Iterator[str]:
    """Push against each rule in turn, as far as the student's constraints let a point go."""
    normal = cp.Parameter(model.size)
    within_reach = [z <= model.reach, z >= -model.reach]
    push = cp.Problem(cp.Maximize(normal @ z), [*problem.constraints, *within_reach])
    for rule in model.rules:
        normal.value = rule.normal
        push.solve(solver=cp.HIGHS)
        if push.status == cp.OPTIMAL and push.value > rule.limit + SLACK:
            point = np.asarray(z.value, float).round(6)
            shown = f"{model.symbol} = {vector(point, 4)}"
            yield f"your constraints allow {shown}, but {rule.broken(point)}."


def _points_of(model: RightModel) -> list[Vector]:
    """Corners of the right set, among them the farthest along each axis, and a point between."""
    axes = np.eye(model.size)
    slanted = np.random.default_rng(0).normal(size=(RANDOM_CORNERS, model.size))
    normals = [rule.normal for rule in model.rules] or None
    limits = [rule.limit for rule in model.rules] or None
    box = -model.reach, model.reach
    directions = np.ones(model.size), *axes, *-axes, *slanted
    corners = [linprog(way, normals, limits, bounds=box).x for way in directions]
    distinct = list({tuple(corner.round(9)): corner for corner in corners}.values())
    return [*distinct, 0.75 * distinct[0] + 0.25 * distinct[-1], np.mean(distinct, axis=0)]
