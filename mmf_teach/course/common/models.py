"""Judging a cvxpy model by its feasible set and its objective, and not by its optimum alone."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

import cvxpy as cp
import numpy as np
from scipy.optimize import linprog

from ... import InputError, Network, max_flow
from ...authoring import demand
from ...examples import example_4_1, example_4_2
from ...model import Vector
from ...text import number, short, vector
from . import far_points

# A path of seven arcs and one of a single arc, capacities far apart, and arcs in no useful order.
LOPSIDED = Network.from_arcs(
    [
        *[("c", "d", 2600), ("s", "t", 0.25), ("f", "t", 2500), ("a", "b", 2800), ("s", "e", 1.5)],
        *[("d", "e", 3000), ("s", "a", 2400), ("b", "c", 2700), ("e", "f", 2900), ("b", "t", 40)],
    ],
    nodes=["t", *"fbdace", "s"],
    name="a long network",
)
HUGE = Network.from_arcs(
    [(tail, head, capacity * 10**9) for tail, head, capacity in example_4_1().arcs],
    name="a network with huge capacities",
)
# The familiar and small come first, since the first fault is the one that is shown.
MODEL_NETWORKS = (example_4_1(), example_4_2(), LOPSIDED, HUGE)
FAR = (1e4, 1e10)  # where a feasible set has no end, it is probed at these distances too
FARTHEST = 1e301  # and at this one, which is close to the largest float
ENLARGEMENTS = (1e15, 1e100, 1e300)  # of all the capacities, to outgrow any fixed bound
SOLVERS_REACH = 1e11
RANDOM_DIRECTIONS = 6
MOST_CONSTRAINTS_TO_TRY = 30
DISCRETE = ("integer", "boolean")
SLACK = 1e-6
RELATIVE_SLACK = 1e-12

Row = tuple[float, ...]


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


def levels_of(net: Network) -> tuple[float, float]:
    """A low and a high value of a flow, for a model that takes one."""
    # The low one is on the scale of the narrowest arc, so that every path can matter at that level.
    return 1.5 * float(net.c.min()), 0.75 * max_flow(net).value


def flow_rules(net: Network) -> list[Rule]:
    def conservation(node: object, row: Vector) -> Iterator[Rule]:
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
        rules += conservation(node, row)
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


def demand_model(problem: cp.Problem, net: Network, where: str, *forms: RightModel) -> int:
    """Demand that the problem be one of the forms. A fault is told in terms of the first.

    Returns the place, among `_candidates`, of what stands for the form's variable.
    """
    constrained = {each.id for rule in problem.constraints for each in rule.variables()}
    demand(
        not constrained or any(each.id in constrained for each in problem.objective.variables()),
        "your constraints hold no variable of your objective. Write them all inside the function.",
    )
    with np.errstate(invalid="ignore"):  # cvxpy multiplies 0 by ∞ when it bounds cp.pos
        for fault in _bounds_on_free_variables(problem, net, forms):
            raise InputError(f"{where}, {fault}")
        faults = []
        for form in forms:
            for place, z in enumerate(_candidates(problem, net, form.size)):
                if (first := next(_faults(problem, z, form), None)) is None:
                    return place
                faults.append(first)
    wanted = f"{forms[0].symbol} with an entry for each of its {len(net.arcs)} arcs"
    demand(faults, f"on {net.name}, your problem has no variable {wanted}.")
    order = ", ".join(map(str, net.arcs))
    capacities = ", ".join(map(number, net.c))
    message = f"{where}, {faults[0]} (The arcs are {order}, with the capacities {capacities}.)"
    if sum(variable.size == len(net.arcs) for variable in problem.variables()) > 1:
        message += " Are some of your constraints about another variable?"
    raise InputError(message)


def demand_no_fixed_bound(
    answer: Any, model: RightModel, place: int, net: Network, *levels: float
) -> None:
    """Multiply the capacities and the level by a factor, and every point must grow with them.

    `place` is what `demand_model` returned for this answer on this network.
    """
    points = [p for p in _extreme_points(model, [model.reach], with_axes=True) if p.any()]
    for factor in ENLARGEMENTS:
        arcs = [(tail, head, capacity * factor) for tail, head, capacity in net.arcs]
        larger = Network.from_arcs(arcs, nodes=net.nodes)
        try:
            with np.errstate(all="ignore"):
                problem = answer(larger, *(level * factor for level in levels))
                z = list(_candidates(problem, larger, model.size))[place]
                point = next(_ruled_out(problem.constraints, z, [p * factor for p in points]), None)
        except Exception:  # a right model's own arithmetic may overflow here, which is no mistake
            return
        if point is not None:
            raise InputError(
                f"on {net.name} with every capacity multiplied by {factor:g}, "
                f"{_exclusion(problem, z, model, point)} "
                "No fixed bound is large enough for every network."
            )


def _bounds_on_free_variables(
    problem: cp.Problem, net: Network, forms: Sequence[RightModel]
) -> Iterator[str]:
    """A form with no rules is in a free variable, such as π. No constraint may be about it alone.

    Such a constraint may rule out some μ too, but a reply about μ would miss the mistake.
    """
    inner = [net.nodes.index(node) for node in net.inner_nodes]
    for form in {form.symbol: form for form in forms if not form.rules}.values():
        for variable in problem.variables():
            z = cp.vec(variable, order="C")
            if variable.size == len(net.nodes) and form.size == len(inner):
                z = z[inner]
            if z.size != form.size:
                continue
            own = [rule for rule in problem.constraints if _ids(rule) == {variable.id}]
            points = [*_extreme_points(form, [1, form.reach], with_axes=False), *_far_points(form)]
            for point in _ruled_out(own, z, points):
                yield (
                    f"your model rules out {_shown(form, point)}. But {form.symbol} is free: each "
                    f"entry may be any number, of either sign. Remove the bound on {form.symbol}."
                )


def _ids(rule: cp.Constraint) -> set[int]:
    return {variable.id for variable in rule.variables()}


def _shown(model: RightModel, point: Vector) -> str:
    return f"{model.symbol} = {vector(point.round(6), 6)}"


def _ruled_out(
    constraints: Sequence[cp.Constraint], z: cp.Expression, points: Sequence[Vector]
) -> Iterator[Vector]:
    pin = cp.Parameter(z.size)
    pinned = cp.Problem(cp.Minimize(0), [*constraints, z == pin])
    for point in points:
        if abs(point).max() > SOLVERS_REACH:
            is_ruled_out = far_points.rules_out(constraints, z, point)
        else:
            pin.value = point
            pinned.solve(solver=cp.HIGHS, warm_start=False)
            is_ruled_out = pinned.status != cp.OPTIMAL
        if is_ruled_out:
            yield point


def _exclusion(problem: cp.Problem, z: cp.Expression, model: RightModel, point: Vector) -> str:
    """Names the constraint at fault, if leaving out just that one would allow the point."""
    rules = problem.constraints
    guilty = [
        place + 1
        for place in range(len(rules) if len(rules) <= MOST_CONSTRAINTS_TO_TRY else 0)
        if not list(_ruled_out([*rules[:place], *rules[place + 1 :]], z, [point]))
    ]
    said = f"your constraints rule out {_shown(model, point)}, which they should allow."
    if len(guilty) == 1:
        return f"{said} Look at constraint number {guilty[0]} in your list."
    if any(variable.attributes[kind] for variable in z.variables() for kind in DISCRETE):
        return f"{said} The entries of {model.symbol} need not be integers."
    return said


def _is_near(found: float, right: float) -> bool:
    return bool(np.isclose(found, right, rtol=1e-9, atol=1e-5))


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
        pin.value = point
        pinned.solve(solver=cp.HIGHS, warm_start=False)
        if pinned.status not in (cp.OPTIMAL, cp.UNBOUNDED):
            yield _exclusion(problem, z, model, point)
            return
        right = model.objective(point)
        if not _is_near(sign * pinned.value, right):
            wrong.append((_shown(model, point), pinned.value, right))
    if wrong and all(_is_near(-sign * found, right) for _, found, right in wrong):
        yield f"your problem {'maximises' if maximises else 'minimises'} when it should not."
    for shown, found, right in wrong:
        yield f"at {shown} your objective is {short(found)}, and should be {short(sign * right)}."
    for point in _ruled_out(problem.constraints, z, _far_points(model)):
        yield _exclusion(problem, z, model, point)


def _allowed_wrongly(problem: cp.Problem, z: cp.Expression, model: RightModel) -> Iterator[str]:
    """Push against each rule in turn, as far as the student's constraints let a point go."""
    normal = cp.Parameter(model.size)
    within_reach = [z <= model.reach, z >= -model.reach]
    push = cp.Problem(cp.Maximize(normal @ z), [*problem.constraints, *within_reach])
    for rule in model.rules:
        normal.value = rule.normal
        push.solve(solver=cp.HIGHS, warm_start=False)
        slack = SLACK + RELATIVE_SLACK * model.reach
        if push.status == cp.OPTIMAL and push.value > rule.limit + slack:
            point = np.asarray(z.value, float).round(6)
            yield f"your constraints allow {_shown(model, point)}, but {rule.broken(point)}."


def _points_of(model: RightModel) -> list[Vector]:
    """Extreme points of the right set, and two points between them."""
    points = _extreme_points(model, [model.reach], with_axes=True)
    # To divide by a power of two rounds nothing, which matters when the capacities are huge.
    middle = np.mean([points[i % len(points)] for i in range(32)], axis=0)
    return [*points, 0.75 * points[0] + 0.25 * points[-1], middle]


def _far_points(model: RightModel) -> list[Vector]:
    """Points of the right set beyond its reach. Our endless sets hold all larger multiples too."""
    far = [reach for reach in FAR if reach > model.reach]
    beyond = [p for p in _extreme_points(model, far, with_axes=False) if abs(p).max() > model.reach]
    return [*beyond, *(p * (FARTHEST / FAR[-1]) for p in beyond if abs(p).max() > FAR[-1] / 2)]


def _extreme_points(model: RightModel, reaches: Sequence[float], with_axes: bool) -> list[Vector]:
    """Some extreme points of the part of the right set that is within each reach."""
    normals = tuple(tuple(rule.normal) for rule in model.rules)
    limits = tuple(rule.limit for rule in model.rules)
    return list(_found_points(model.size, normals, limits, tuple(reaches), with_axes))


@lru_cache(maxsize=64)  # a student tries many answers against the same sets
def _found_points(
    size: int, normals: tuple[Row, ...], limits: Row, reaches: Row, with_axes: bool
) -> list[Vector]:
    ones = np.ones(size)
    axes = np.eye(size) if with_axes else np.empty((0, size))
    slanted = np.random.default_rng(0).normal(size=(RANDOM_DIRECTIONS if with_axes else 2, size))
    points = [
        linprog(way, normals or None, limits or None, bounds=(-reach, reach)).x
        for reach in reaches
        for way in (ones, -ones, *axes, *-axes, *slanted)
    ]
    return list({tuple(point.round(9)): point for point in points}.values())
