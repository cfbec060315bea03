"""Judge a descent that a student has written, round by round (Exercise 4.4).

Ties may give other flows than ours, but never other values. So the student's flows are held to the
mathematics: each is a jam, each is ε below the last, and the run ends at the first level with none.
"""

import inspect
import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from numbers import Real
from types import CodeType, FrameType
from typing import Any

import numpy as np

from .. import InputError, Network, Q, certify, descend, methods, optimum, r, random_network, solve
from ..analysis.results import descent
from ..authoring import demand, demand_flow, same
from ..model import Vector
from ..text import count, listing, short
from .supervision import Outcome, supervised

# The seed and the inner nodes of a random network, and ε. All maximisers in r(0) have one value on
# each. Steps 2, 4 and 7 all get to accept, and the first network needs step 5 whatever the ties.
CASES = ((163, 5, 1), (144, 6, 1), (153, 6, 2), (156, 5, 0.5), (144, 6, 0.7), (156, 5, 3))
MOST_FLOWS = 20
WORK_OF_A_SOLVE = 15_000  # so a loop round our solvers is stopped after some 150 calls
LINES_QUOTED = 3
WANTED = "a list of the flows that it accepted, from the flow of step 0 to the last"

# The functions that are asked about a level, and the name of that argument.
LEVEL_ARGUMENTS = {
    Q.__code__: "alpha",
    methods.step_3.__code__: "level",
    methods.step_5.__code__: "level",
}
SOLVER_PACKAGES = {"cvxpy", "highspy", "networkx", "scipy"}
RIVALS = methods.branch_and_bound, methods.every_cut, methods.outer_approximation
ENTIRE_METHODS = {method.__code__ for method in (descend, solve, optimum, *RIVALS)}


@dataclass
class Calls:
    """What the student's code has asked of the package. A repeated level is noted once."""

    levels: list[float] = field(default_factory=list)
    entire_method: str = ""
    used: set[CodeType] = field(default_factory=set)
    has_own_solver: bool = False  # with which a student may have written step 1 or 3

    def note(self, frame: FrameType) -> int:
        if frame.f_globals.get("__name__", "").partition(".")[0] in SOLVER_PACKAGES:
            self.has_own_solver = True
        if frame.f_code in ENTIRE_METHODS:
            self.entire_method = frame.f_code.co_name
        if frame.f_code in LEVEL_ARGUMENTS:
            self.used.add(frame.f_code)
            level = frame.f_locals[LEVEL_ARGUMENTS[frame.f_code]]
            if isinstance(level, Real) and not (self.levels and same(level, self.levels[-1])):
                self.levels.append(float(level))
        return WORK_OF_A_SOLVE if frame.f_code in (r.__code__, *LEVEL_ARGUMENTS) else 0


@dataclass(frozen=True)
class RightRun:
    """What every right descent does on this network with this ε."""

    net: Network
    epsilon: float

    @property
    def last_round(self) -> int:
        """The round whose level holds no jam."""
        return descent(self.net, self.epsilon).rounds

    def level(self, k: int) -> float:
        """The level of round k. For k = 0, it is the value that step 0 gives."""
        return methods.step_0(self.net).value - k * self.epsilon

    def aim(self, k: int) -> str:
        lowered = f"{short(self.level(k - 1))} − {short(self.epsilon)} = {short(self.level(k))}"
        return f"Step 1 should aim at α = ⟨d, y⟩ − ε = {lowered}."

    def duty(self, k: int) -> str:
        """What round k should do."""
        level = short(self.level(k))
        if k == self.last_round:
            return (
                f"No jam has the value {level}, so step 5 finds nothing, and step 6 should stop "
                f"with the jam of value {short(self.level(k - 1))} as the last flow of the list."
            )
        how = {
            2: "The flow q from Q(α) has r(q) = 0, so step 2 should accept it.",
            4: "The flow q is not a jam, but w from step 3 is, so step 4 should accept w.",
            7: "Neither q nor w is a jam, so step 5 must search for one, and step 7 accept it.",
        }
        accepting_step = descent(self.net, self.epsilon).accepted[k].step
        return f"A jam of value {level} exists. {how[accepting_step]}"


def judge_descent(function: Any) -> str:
    """The remark on a right descent. A wrong one raises InputError, which holds the reply."""
    _demand_signature(function)
    for seed, inner_nodes, epsilon in CASES:
        _judge_case(function, seed, inner_nodes, epsilon)
    epsilons = listing(map(short, sorted({epsilon for _, _, epsilon in CASES})))
    networks = count(len({case[:2] for case in CASES}), "new network")
    return (
        f"On {networks}, with ε = {epsilons}, every round accepted a jam of the right value, "
        "and every run stopped at the first level that holds no jam."
    )


def _demand_signature(function: Any) -> None:
    demand(callable(function), "give the function itself, without calling it: answer = descent.")
    demand(
        getattr(function, "__code__", None) not in ENTIRE_METHODS,
        "that function is ours. Write the loop yourself, from mmf.Q, mmf.r and the steps.",
    )
    try:
        inspect.signature(function).bind("net", "epsilon")
    except (TypeError, ValueError):
        raise InputError("your function must take two arguments: descent(net, epsilon).") from None


def _judge_case(function: Any, seed: int, inner_nodes: int, epsilon: float) -> None:
    run, calls = RightRun(random_network(seed, inner_nodes), epsilon), Calls()

    def task() -> Any:
        result = function(run.net, epsilon)
        return list(islice(result, MOST_FLOWS)) if isinstance(result, Iterator) else result

    outcome = supervised(task, function, calls.note)
    demand(
        not calls.entire_method,
        f"your function calls {calls.entire_method}, which does all the work for it. "
        "Write the loop yourself, from mmf.Q, mmf.r and the steps.",
    )
    try:
        _demand_an_end(run, outcome, calls.levels)
        entries = _flows_in(outcome.result)
        _demand_right_rounds(run, entries, calls.levels)
        _demand_quick_steps(calls)
        _demand_shortcuts(run, entries, calls)
    except InputError as fault:
        case = f"on mmf.random_network({seed}, {inner_nodes}) with ε = {short(epsilon)}"
        raise InputError(f"{case}, {fault}{_last_printed(outcome)}") from None


def _demand_an_end(run: RightRun, outcome: Outcome, levels: list[float]) -> None:
    at = f" at {outcome.place}" if outcome.place else ""
    if outcome.was_stopped:
        stopped = (
            f"your function was still running long after a descent would end, so we stopped it{at}."
        )
        raise InputError(f"{stopped} {_wrong_level(run, levels) or _stuck(run, levels)}")
    if isinstance(outcome.error, SystemExit):
        raise InputError(f"your function tried to end Python{at}. To stop at step 6, use return.")
    if error := outcome.error:
        during = f" in round {len(levels)}" if 0 < len(levels) <= run.last_round else ""
        said = f"your function raised {type(error).__name__}{during}{at}: {str(error).rstrip('.')}."
        raise InputError(
            f"{said} {_wrong_level(run, levels) or _advice(run, error, levels)}".strip()
        )


def _wrong_level(run: RightRun, levels: list[float]) -> str:
    """The first round that aimed at the wrong level, if the levels that were tried show one."""
    for k, level in enumerate(levels, 1):
        if k > run.last_round:
            return f"It went on after round {k - 1}. {run.duty(k - 1)}"
        if not same(level, run.level(k)):
            return f"In round {k} it tried the level {short(level)}. {run.aim(k)}"
    return ""


def _stuck(run: RightRun, levels: list[float]) -> str:
    if not (k := len(levels)):
        return f"It never asked mmf.Q for a level, as round 1 should. {run.aim(1)}"
    onwards = "" if k == run.last_round else " That jam becomes y, and α is computed again from it."
    return f"It never got beyond round {k}. {run.duty(k)}{onwards}"


def _advice(run: RightRun, error: BaseException, levels: list[float]) -> str:
    """For the two errors that the package's results invite."""
    if "NoneType" in str(error) and len(levels) == run.last_round:
        return f"step_5 returns None if it finds nothing. {run.duty(run.last_round)}"
    if any(words in str(error) for words in ("Optimum", "Room", "must be a list", "not value ")):
        return "mmf.Q, mmf.r and the steps return a result: its .x is a flow, and .value a number."
    return ""


def _flows_in(result: Any) -> list[Any]:
    demand(result is not None, f"your function returned nothing. It must return {WANTED}.")
    is_list = isinstance(result, list | tuple) or (isinstance(result, np.ndarray) and result.ndim)
    demand(is_list, f"your function must return {WANTED}, and not only the final answer.")
    demand(len(result), f"your function returned an empty list. It must return {WANTED}.")
    demand(
        not any(isinstance(entry, Real) for entry in result),
        f"your function returned a list with numbers in it. It must return {WANTED}.",
    )
    return list(result)


def _demand_right_rounds(run: RightRun, entries: list[Any], levels: list[float]) -> None:
    _demand_step_0(run, entries[0])
    for k in range(1, run.last_round):
        demand(
            k < len(entries),
            f"your list ends before round {k} has accepted a flow. " + _why_short(run, k, levels),
        )
        _demand_round(run, k, entries[k])
    k = run.last_round
    demand(
        len(entries) == k, f"round {k} should add nothing to your list, but it does. {run.duty(k)}"
    )


def _demand_quick_steps(calls: Calls) -> None:
    """The last round finds no jam, so every right run goes through all the steps."""
    quick = {Q.__code__: ("mmf.Q", 1), methods.step_3.__code__: ("step_3", 3)}
    missing = [step for code, step in quick.items() if code not in calls.used]
    if missing and not calls.has_own_solver:
        names = " or ".join(name for name, _ in missing)
        raise InputError(
            f"your values are right, but your function never calls {names}. So it leaves out steps "
            f"{missing[0][1]} to {missing[-1][1] + 1}, which can make the slow step 5 needless. "
            "Each round must try q, then w, and use step 5 only if neither is a jam."
        )


def _demand_shortcuts(run: RightRun, entries: list[Any], calls: Calls) -> None:
    """Step 5 alone finds the right values, so it would hide a test of q or w that never passes.

    A student's own step 1 or 3 may break ties in another way, so only ours are held to this.
    """
    if not calls.used >= LEVEL_ARGUMENTS.keys():
        return
    net = run.net
    for k, entry in enumerate(entries[1:], 1):
        x, level = demand_flow(net, entry), run.level(k)
        tried = Q(net, level), methods.step_3(net, level)
        jams = [each.x for each in tried if net.is_maximal(each.x)]
        if jams and not any(np.allclose(x, jam) for jam in jams):
            searched = methods.step_5(net, level)
            demand(
                searched is None or not np.allclose(x, searched.x),
                f"round {k} took its jam from step 5, the slow step, without need. {run.duty(k)} "
                "A flow x is a jam if mmf.r(net, x).value == 0.",
            )


def _why_short(run: RightRun, k: int, levels: list[float]) -> str:
    return _wrong_level(run, levels[:k]) or run.duty(k)


def _demand_step_0(run: RightRun, entry: Any) -> None:
    net = run.net
    x = _flow_in(net, entry, "the first entry of your list")
    greatest = r(net, np.zeros(len(net.arcs))).value
    demand(
        same(math.fsum(x), greatest),
        f"your list must begin with the flow of step 0, a maximiser in r(0). That flow has the "
        f"value {short(run.level(0))} and the total flow {short(greatest)}. Your first flow has "
        f"the value {short(net.value(x))} and the total flow {short(math.fsum(x))}.",
    )


def _demand_round(run: RightRun, k: int, entry: Any) -> None:
    x = _flow_in(run.net, entry, f"what round {k} accepted")
    value = run.net.value(x)
    accepted = f"round {k} accepted a flow of value {short(value)}"
    is_repeat = same(value, run.level(k - 1))
    repeat = " Your list already has that value, and a round adds only one flow." * is_repeat
    demand(same(value, run.level(k)), f"{accepted}.{repeat} {run.aim(k)} {run.duty(k)}")
    certificate = certify(run.net, x)
    demand(certificate, f"{accepted} that is not a jam: {certificate.reason}. {run.duty(k)}")


def _flow_in(net: Network, entry: Any, name: str) -> Vector:
    """A result of Q or of a step stands for its flow."""
    flow = getattr(entry, "x", entry)
    if isinstance(flow, np.ndarray) and flow.ndim == 1:
        demand(
            flow.size == len(net.arcs),
            f"{name} has {flow.size} entries, but this network has {len(net.arcs)} arcs. "
            "Use your function's first argument as the network, and no variable from outside it.",
        )
    try:
        return demand_flow(net, entry)
    except InputError as fault:
        raise InputError(f"look at {name}: {fault}") from None


def _last_printed(outcome: Outcome) -> str:
    lines = [line[:100] for line in outcome.printed.splitlines() if line.strip()]
    return f" The last that it printed was: {' | '.join(lines[-LINES_QUOTED:])}" if lines else ""
