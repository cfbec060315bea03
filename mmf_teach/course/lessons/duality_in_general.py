"""Lesson 1f. Duality in general."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ... import Network, authoring, max_flow
from ...analysis.modelling import renamed
from ...analysis.plane_programs import WORKSHOP, Constraint, PlaneProgram
from ...authoring import Frame, Question, demand, demand_number, same
from ...figures.cut import add_band
from ...figures.figure import Figure
from ...figures.network import Diagram, diagram_figure, layout_of
from ...figures.plane_programs import plan_figure, program_figure
from ...figures.residual import SIZE
from ...methods.augmenting import leaving
from ...methods.cited.every_cut import source_sides
from ...model import Node, Vector
from ...model.lettered import lettered
from ...text import listing, short, signed, vector
from ..common.maximum_flows import (
    DIAMOND,
    capacity_of,
    drawn_later,
)

BAKERY = PlaneProgram(
    "The bakery",
    (5, 4),
    (
        Constraint((2, 1), "≤", 10, "flour", near=(1.6, 6.8)),
        Constraint((1, 2), "≤", 8, "oven", near=(6, 1)),
        Constraint((0, 1), "≤", 3, "sugar", near=(7, 3)),
    ),
)
OPEN_ENDED = PlaneProgram(
    "No limit",
    (1, 1),
    (Constraint((1, -1), "≤", 4, near=(6, 2)), Constraint((-1, 1), "≤", 3, near=(2, 5))),
)
MIXED = PlaneProgram(
    "Mixed signs",
    (2, 3),
    (
        Constraint((1, 2), "≤", 8, near=(7.5, 0.25)),
        Constraint((1, -1), "≥", 1, near=(5.5, 4.5)),
        Constraint((1, 1), "=", 5, near=(0.2, 4.8)),
    ),
    low=(0, -2),
    high=(11, 6),
)
CONTRADICTORY = PlaneProgram(
    "Too many wishes",
    (1, 1),
    (Constraint((1, 1), "≤", 2, near=(1.4, 0.6)), Constraint((1, 2), "≥", 6, near=(1, 2.5))),
    high=(7, 5),
)
NO_SOLUTION = PlaneProgram(
    "No point obeys all three",
    (0, 0),
    (
        Constraint((2, 1), "≤", 4, near=(1.95, 0.1)),
        Constraint((1, 3), "≤", 6, near=(4.5, 0.5)),
        Constraint((-1, -1), "≤", -4, near=(1, 3)),
    ),
    high=(7, 5),
)

VILLAGE = lettered("Village", "sa3 sb2 ab1 at1 bt4", DIAMOND)
SLOPE = lettered("Slope", "sa4 sb2 ab1 at2 bt6", DIAMOND)


@authoring.declare_prediction("the best plan")
def _the_best_plan() -> Question:
    plans = [x for x in sorted(WORKSHOP.extreme_points) if any(x)]
    verdicts = {
        x: (x == WORKSHOP.best, f"The plan {vector(x)} earns {short(WORKSHOP.earns(x))}.")
        for x in plans
    }
    return authoring.ask_point(
        "A workshop earns 3 for each chair and 4 for each table. The blue region holds the plans "
        "that its wood, labour and metal allow. Click the plan that earns the most.",
        program_figure(WORKSHOP, size=(460, 270)),
        verdicts,
        f"The best plan is {vector(WORKSHOP.best)}. A table earns more than a chair, but it takes "
        "twice the wood.",
    )


@authoring.declare_prediction("no limit")
def _no_limit() -> Question:
    return authoring.ask_choice(
        "This feasible set goes on for ever, up and to the right, so the profit has no limit. "
        "What do you expect of the dual?",
        {
            "unbounded": (
                "It is unbounded too",
                "The dual minimises. If it were unbounded, it would prove that every profit is "
                "impossible.",
            ),
            "large": (
                "Its optimum is very large",
                "However large that bound, some plan would earn more.",
            ),
            "infeasible": ("It has no feasible point", ""),
        },
        "infeasible",
        "Every feasible point of the dual proves a limit on the profit. There is no limit, so "
        "there is no such point.",
        program_figure(OPEN_ENDED),
    )


@authoring.declare_proof(
    "testing a plan",
    [
        "A constraint with slack gets μ = 0.",
        "Each positive xⱼ gives an equation.",
        "Is μ feasible in the dual?",
    ],
)
def _test_two_plans() -> Iterator[Frame]:
    program = WORKSHOP
    for x in ((5, 1), program.best):
        picture = [plan_figure(program, x, f"Is the plan {vector(x)} optimal?")]
        tight = [i for i, each in enumerate(program.constraints) if each.slack(x) == 0]
        (loose,) = {0, 1, 2} - {*tight}
        unused = program.constraints[loose]
        left = f"This plan leaves {short(unused.slack(x))} of {unused.name} unused"
        yield Frame(1, picture, f"{left}, so {_mu(loose)} = 0. The two thick lines are tight.")

        equations = []
        for j, profit in enumerate(program.profit):
            factors = {i: program.constraints[i].row[j] for i in tight}
            terms = [f"{'' if a == 1 else short(a)}{_mu(i)}" for i, a in factors.items() if a]
            equations.append(f"{' + '.join(terms)} = {short(profit)}")
        both = "It makes chairs and tables, so both constraints of the dual are tight"
        yield Frame(2, picture, f"{both}: {' and '.join(equations)}.")

        mu = program.multipliers_at(x)
        verdict = "None is negative, so μ is feasible and the plan is optimal."
        if min(mu) < 0:
            verdict = "A multiplier must not be negative, so this plan is not optimal."
        yield Frame(3, picture, f"The only solution is μ = ({listing(map(signed, mu))}). {verdict}")


def _mu(place: int) -> str:
    return f"μ{'₁₂₃'[place]}"


@authoring.declare_prediction("one more hour")
def _one_more_hour() -> Question:
    after = WORKSHOP.with_more(1, 1)
    gain = after.optimum - WORKSHOP.optimum
    no_wood = "No wood is left over, so something else must be given up."
    return authoring.ask_number(
        "The workshop gets one more hour of labour: 7 in place of 6. By how much does its best "
        "profit rise?",
        gain,
        {
            0: "No wood is left over, but one table can give its wood to two chairs.",
            WORKSHOP.profit[0]: f"That is one more chair. {no_wood}",
            WORKSHOP.profit[1]: f"That is one more table. {no_wood}",
        },
        f"The best plan becomes {vector(after.best)}, which earns {short(after.optimum)}. The rise "
        f"of {short(gain)} is the optimal multiplier of labour.",
        plan_figure(WORKSHOP, WORKSHOP.best, "The best plan with 6 hours"),
    )


def _rises(net: Network, pi: Mapping[Node, float]) -> Vector:
    return np.array([pi[head] - pi[tail] for tail, head, _ in net.arcs])


def _potentials_figure(
    net: Network,
    pi: Mapping[Node, float],
    title: str,
    notes: Sequence[str] = (),
    cut: Sequence[int] = (),
) -> Figure:
    named = renamed(net, {node: f"{node}: {short(pi[node])}" for node in net.nodes})
    side = [i for i, node in enumerate(net.nodes) if pi[node] == 0]
    layout = layout_of(named, SIZE)
    figure = diagram_figure(Diagram.of(named), layout, title=title, side=side, notes=notes)
    add_band(figure, named, cut, SIZE)
    return figure


@authoring.declare_proof(
    "cuts in the dual",
    [
        "Give each node the potential 0 or 1.",
        "Take each μ as small as it may be.",
        "The objective is the cut's capacity.",
    ],
)
def _cuts_in_the_dual() -> Iterator[Frame]:
    net = VILLAGE
    sides = sorted(source_sides(net), key=lambda side: capacity_of(net, side))
    for side in (sides[-1], sides[0]):
        pi = {node: float(node not in side) for node in net.nodes}
        cut = leaving(net, side)
        plain = _potentials_figure(net, pi, "Potentials π, and capacities")
        unknown = _potentials_figure(net, pi, "Multipliers μ", ["μ=?"] * len(net.arcs))
        zero = f"The shaded nodes, {listing(side)}, have the potential 0. The others have 1."
        yield Frame(1, [plain, unknown], zero)

        notes = [f"μ={short(rise)}" for rise in _rises(net, pi).clip(0)]
        dual = _potentials_figure(net, pi, "Multipliers μ", notes, cut)
        names = listing(net.arcs[arc] for arc in cut)
        climbing = (
            f"The potential rises along {names}, so they need μ = 1. Elsewhere μ = 0 will do."
        )
        yield Frame(2, [plain, dual], climbing)

        terms = " + ".join(short(net.c[arc]) for arc in cut)
        verdict = "It is an upper bound on every flow, but another cut gives a better one."
        if capacity_of(net, side) == max_flow(net).value:
            verdict = "A flow has that value, so this solution of the dual is optimal."
        total = f"⟨c, μ⟩ = {terms} = {short(capacity_of(net, side))}, the capacity of the cut."
        yield Frame(3, [plain, dual], f"{total} {verdict}")


MULTIPLIERS = authoring.NumbersAnswer(["μ₁ flour", "μ₂ oven", "μ₃ sugar"])
THE_BAKERY = drawn_later(lambda: program_figure(BAKERY))


def _demand_no_negative(mu: Sequence[float]) -> None:
    for amount in mu:
        demand(amount >= 0, f"a multiplier of {amount:.6g} would turn its inequality round.")


@authoring.declare_exercise("1f.1", MULTIPLIERS, explorer=THE_BAKERY)
def _best_multipliers(mu: Sequence[float]) -> str:
    _demand_no_negative(mu)
    total = BAKERY.combined(mu)
    for name, counted, earned in zip(("x₁", "x₂"), total.row, BAKERY.profit, strict=True):
        demand(
            counted >= earned or same(counted, earned),
            f"your sum has {counted:.6g}{name}, which is less than the profit {earned}{name}.",
        )
    proven = f"these multipliers prove the bound {total.limit:.6g}. Others prove a smaller one."
    demand(same(total.limit, BAKERY.optimum), proven)
    return f"The plan {vector(BAKERY.best)} earns {short(BAKERY.optimum)}, so no bound is smaller."


DUALS = {
    "A": ("≥", "≥", "≥ 0", "≤ 0", "free"),
    "B": ("≥", "=", "≥ 0", "≤ 0", "free"),
    "C": ("≥", "=", "≥ 0", "≥ 0", "free"),
    "D": ("≥", "=", "≥ 0", "≤ 0", "≥ 0"),
}
SIGN_OF_MULTIPLIER = {"≤": "≥ 0", "≥": "≤ 0", "=": "free"}


@authoring.declare_exercise(
    "1f.2",
    authoring.ChoiceAnswer(
        {id: "{}: … {} 2, … {} 3, μ₁ {}, μ₂ {}, μ₃ {}".format(id, *DUALS[id]) for id in DUALS}
    ),
    explorer=drawn_later(lambda: program_figure(MIXED)),
)
def _write_the_dual(choice: str) -> str:
    senses, signs = DUALS[choice][:2], DUALS[choice][2:]
    for name, low, sense in zip(MIXED.axes, MIXED.low, senses, strict=True):
        kind, right = ("free", "=") if low < 0 else ("at least 0", "≥")
        demand(sense == right, f"{name} is {kind}, so its constraint in the dual has {right}.")
    for place, (constraint, sign) in enumerate(zip(MIXED.constraints, signs, strict=True)):
        right = SIGN_OF_MULTIPLIER[constraint.sense]
        demand(sign == right, f"{_mu(place)} multiplies {constraint}, so it must be {right}.")
    return f"Both programs have the optimum {short(MIXED.optimum)}."


FATES = {"optimum": "It has an optimum.", "infeasible": "It is infeasible."}
FATES["unbounded"] = "It is unbounded."


@authoring.declare_exercise(
    "1f.3",
    authoring.ChoiceAnswer(FATES),
    explorer=drawn_later(lambda: program_figure(CONTRADICTORY)),
)
def _dual_of_the_infeasible(fate: str) -> str:
    demand(fate != "optimum", "by strong duality, the primal would then have an optimum too.")
    demand(fate != "infeasible", "that can happen, but here μ = (1, 0) is feasible in the dual.")
    return "The dual is feasible and has no optimum, so it is unbounded."


TESTED = (2, 3)


@authoring.declare_exercise(
    "1f.4",
    MULTIPLIERS,
    explorer=drawn_later(lambda: plan_figure(BAKERY, TESTED, f"The plan {vector(TESTED)}")),
)
def _test_a_plan(mu: Sequence[float]) -> str:
    for place, (constraint, amount) in enumerate(zip(BAKERY.constraints, mu, strict=True)):
        if slack := constraint.slack(TESTED):
            left = f"the plan leaves {short(slack)} of {constraint.name} unused"
            demand(same(amount, 0), f"{left}, so {_mu(place)} must be 0.")
    for name, counted, earned in zip(
        BAKERY.axes, BAKERY.combined(mu).row, BAKERY.profit, strict=True
    ):
        demand(
            same(counted, earned),
            f"{name} is positive, so your sum must have exactly {earned}{name}, and it has "
            f"{counted:.6g}{name}. A multiplier may come out negative here.",
        )
    return "One of them is negative, so μ is not feasible in the dual, and the plan is not optimal."


@authoring.declare_exercise("1f.5", authoring.NumberAnswer(), explorer=THE_BAKERY)
def _more_flour(answer: float) -> str:
    extra = 8
    after = BAKERY.with_more(0, extra)
    price = BAKERY.multipliers_at(BAKERY.best)[0]
    typical = {
        extra * price: f"the shadow price {short(price)} holds only while flour is tight.",
        after.optimum: "that is the new profit. Give the rise.",
    }
    nudge = "Move the line of flour to the right, and find the new best plan."
    demand_number(answer, after.optimum - BAKERY.optimum, nudge, mistakes=typical)
    left = short(after.constraints[0].slack(after.best))
    return f"The best plan is now {vector(after.best)}, which leaves {left} of flour unused."


FRACTIONAL: dict[Node, float] = {"s": 0, "a": 0.5, "b": 0.25, "t": 1}


@authoring.declare_exercise(
    "1f.6",
    authoring.NumberAnswer(),
    explorer=drawn_later(
        lambda: _potentials_figure(SLOPE, FRACTIONAL, "Potentials and capacities")
    ),
)
def _fractional_potentials(answer: float) -> str:
    rises = _rises(SLOPE, FRACTIONAL)
    falling = listing(arc for arc, rise in zip(SLOPE.arcs, rises, strict=True) if rise < 0)
    rule = f"the potential falls along {falling}, so its multiplier is 0."
    typical = {float(SLOPE.c @ rises): rule, float(SLOPE.c @ abs(rises)): rule}
    nudge = "Multiply each arc's capacity by the rise of the potential along it, if it rises."
    demand_number(answer, SLOPE.c @ rises.clip(0), nudge, mistakes=typical)
    return f"A minimum cut gives a better bound: {short(max_flow(SLOPE).value)}."


@authoring.declare_exercise(
    "1f.7",
    authoring.NumbersAnswer(["μ₁", "μ₂", "μ₃"], grid=range(7)),
    explorer=drawn_later(lambda: program_figure(NO_SOLUTION, NO_SOLUTION.name)),
)
def _certificate_of_no_solution(mu: Sequence[float]) -> str:
    _demand_no_negative(mu)
    total = NO_SOLUTION.combined(mu)
    scale = max(mu) or 1  # a certificate stays one at any scale
    demand(
        total.limit < 0 and not same(total.limit / scale, 0),
        f"your sum is {total}, and the point (0, 0) obeys it. Its right side must be negative.",
    )
    for name, counted in zip(NO_SOLUTION.axes, total.row, strict=True):
        demand(
            counted >= 0 or same(counted / scale, 0),
            f"your sum is {total}, and a large {name} obeys it. No coefficient may be negative.",
        )
    return f"Your sum is {total}, which no x ≥ 0 obeys."
