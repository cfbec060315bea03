"""Exercise 4.4, on descents that students would write."""

import linecache
import re
import signal
import sys

import cvxpy as cp
import numpy as np
import pytest

import mmf_teach as mmf
from mmf_teach.course import supervision
from mmf_teach.course.own_descent import CASES, RightRun

from .example_facts import Example

USUAL = """
def descent(net, epsilon):
    y = step_0(net)
    accepted = [y.x]
    while True:
        found = mmf.Q(net, y.value - epsilon)
        if mmf.r(net, found.x).value > 0:
            found = step_3(net, found.value)
            if mmf.r(net, found.x).value > 0:
                found = step_5(net, found.value)
        if found is None:
            return accepted
        y = found
        accepted.append(y.x)
"""
GENERATOR = """
def descent(net, eps):
    y = mmf.r(net, np.zeros(len(net.arcs))).x
    while y is not None:
        yield y
        alpha = net.d @ y - eps
        tries = [mmf.Q(net, alpha), step_3(net, alpha), step_5(net, alpha)]
        y = next((each.x for each in tries if each and net.is_maximal(each.x)), None)
"""
RECURSIVE = """
def descent(net, epsilon, y=None):
    y = y or step_0(net)
    for step in (mmf.Q, step_3, step_5):
        v = step(net, y.value - epsilon)
        if v and net.is_maximal(v.x):
            return (y, *descent(net, epsilon, v))
    return (y,)
"""
# Its step 1 is its own model, which breaks ties in another way than mmf.Q.
OWN_MODEL = """
def descent(net, epsilon):
    ys = [list(step_0(net).x)]
    for k in range(1, 1000):
        alpha = net.value(ys[0]) - k * epsilon
        q = cp.Variable(len(net.arcs))
        in_X = [net.A @ q == 0, q >= 0, q <= net.c]
        for objective in (cp.Maximize(q[0]), cp.Maximize(cp.sum(q))):
            cp.Problem(objective, [*in_X, net.d @ q == alpha]).solve(solver=cp.HIGHS)
            if mmf.r(net, q.value).value < 1e-9:
                ys.append(q.value)
                break
        else:
            if not (v := step_5(net, alpha)):
                return np.array(ys)
            ys.append(v.x)
"""
HEAD = "def descent(net, epsilon):\n"


def changed(old, new):
    assert old in USUAL
    return USUAL.replace(old, new)


def function_of(source):
    """As a notebook's cell defines it."""
    linecache.cache["<cell>"] = len(source), None, source.splitlines(True), "<cell>"
    steps = {name: getattr(mmf.methods, name) for name in ("step_0", "step_3", "step_5")}
    names = {"mmf": mmf, "np": np, "cp": cp, "sys": sys, **steps}
    exec(compile(source, "<cell>", "exec"), names)
    return names["descent"]


def feedback_on(source):
    return mmf.check("4.4", function_of(source))


RIGHT = {
    "usual": USUAL,
    "results in place of flows": changed("y.x", "y"),
    "printing": changed("y = found", "y = found; print(y)"),
    "generator": GENERATOR,
    "recursive": RECURSIVE,
    "own model": OWN_MODEL,
}


@pytest.mark.parametrize("source", RIGHT.values(), ids=RIGHT)
@pytest.mark.slow
def test_a_right_descent_passes_in_silence(source, capsys):
    feedback = feedback_on(source)
    assert feedback.correct, feedback
    assert capsys.readouterr().out == ""


STEP_5 = "found = step_5(net, found.value)"
WRONG = {
    "step 5 alone": (
        RECURSIVE.replace("mmf.Q, step_3, step_5", "step_5,"),
        "never calls mmf.Q or step_3.*leaves out steps 1 to 4",
    ),
    "no step 1": (RECURSIVE.replace("mmf.Q, ", ""), "never calls mmf.Q.*steps 1 to 2"),
    "no step 3": (RECURSIVE.replace("step_3, ", ""), "never calls step_3.*steps 3 to 4"),
    "no step 5": (changed(STEP_5, "found = None"), "before round 3 has.*step 5 must search"),
    "no steps 3 to 5": (
        changed("found = step_3(net, found.value)", "return accepted"),
        "before round 1 has.*step 4 should accept w",
    ),
    "accepts w untested": (
        changed(STEP_5, "if found.value < 3: found = None"),
        "round 3 accepted a flow of value 4 that is not a jam",
    ),
    "test the wrong way round": (
        changed("value > 0", "value == 0").replace("while True", "for _ in range(3)")
        + "    return accepted",
        "round 1 accepted a flow of value 6 that is not a jam",
    ),
    "drops an accepted q": (
        changed(
            "        if found is None",
            "        else:\n            y = found\n            continue\n        if found is None",
        ),
        r"\(144, 6\).*before round 3 has.*step 2 should accept",
    ),
    "ignores ε": (changed("- epsilon", "- 1"), "ε = 2, round 1 accepted.* 9. .*10 − 2 = 8"),
    "rounds ε": (changed("y.value - epsilon", "int(y.value - epsilon)"), "ε = 0.5, round 1"),
    "goes up": (changed("- epsilon", "+ epsilon"), "round 1 it tried the level 8.*7 − 1 = 6"),
    "takes r(0) for the value": (
        changed("step_0(net)", "mmf.r(net, 0 * net.c)"),
        "In round 1 it tried the level.*7 − 1 = 6",
    ),
    "leaves out step 0": (changed("[y.x]", "[]"), "must begin with the flow of step 0"),
    "adds the None": (changed("return accepted", "return accepted + [None]"), "round 4 should add"),
    "adds the last q": (
        changed("return accepted", "return accepted + [mmf.Q(net, y.value - epsilon)]"),
        "round 4 should add nothing.*No jam has the value 3",
    ),
    "no step 6": (
        changed("found is None", "False"),
        r"AttributeError in round 4 at line 14 \(accepted.append\(y.x\)\).*step 6 should stop",
    ),
    "r of a result": (changed("found.x", "found"), "in round 1 at line 7.*its .x is a flow"),
    "r without .value": (changed(").value > 0", ") > 0"), "TypeError.*.value a number"),
    "r without .value, and no error": (
        changed(").value > 0", ") != 0"),
        "round 1 took its jam from step 5.*step 4 should accept w.*value == 0",
    ),
    "adds a jam twice": (
        changed("accepted.append(y.x)", "accepted += [y.x, y.x]"),
        "round 2 accepted a flow of value 6. Your list already has that value",
    ),
    "the lesson's network": (
        changed("    y = step_0", "    net = mmf.examples.example_4_1()\n    y = step_0"),
        "has 5 entries, but this network has 11 arcs. Use your function's first argument",
    ),
    "a misspelt name": (changed("step_3", "step3"), "NameError in round 1 at line 8"),
    "returns the last flow": (changed("return accepted", "return y.x"), "numbers in it"),
    "returns the value": (changed("return accepted", "return y.value"), "not only the final"),
    "returns the values": (changed("y.x", "y.value"), "numbers in it"),
    "prints in place of returning": (
        changed("return accepted", "print('the answer is', y.value); break"),
        "returned nothing.*printed was: the answer is 4",
    ),
    "exits": (changed("return accepted", "sys.exit()"), "use return"),
    "one argument": ("def descent(net): pass", "two arguments"),
    "descend": (
        HEAD + "    return [step.x for step in mmf.descend(net, epsilon).accepted]",
        "calls descend",
    ),
    "descend itself": ("descent = mmf.descend", "Write the loop yourself"),
    "solve": (HEAD + "    return [step_0(net).x, mmf.solve(net).x]", "calls solve"),
    "called already": (
        USUAL + "descent = descent(mmf.examples.example_4_1(), 1)",
        "function itself",
    ),
    "recursion without end": (HEAD + "    return descent(net, epsilon)", "RecursionError"),
}


@pytest.mark.parametrize(("source", "reply"), WRONG.values(), ids=WRONG)
def test_a_wrong_descent_is_shown_where_it_goes_astray(source, reply):
    feedback = feedback_on(source)
    assert feedback.correct is False
    assert re.search(reply, feedback.message), feedback


SWALLOWING = "    while True:\n        try:\n            while True: pass\n        except{}: pass"
ENDLESS = {
    "pass": (HEAD + "    while True: pass", r"line 2 \(while True: pass\).*never asked"),
    "printing": (HEAD + "    while True: print('again')", "printed was: again . again"),
    "except Exception": (HEAD + SWALLOWING.format(" Exception"), "never asked"),
    "bare except": (HEAD + SWALLOWING.format(""), "never asked"),
    "in a helper": (f"def wait():\n    while 1: pass\n{HEAD}    wait()", "line 2"),
    "y stays": (changed("y = found", "pass"), "never got beyond round 1.*computed again"),
    "goes on past step 6": (
        changed("return accepted", "continue"),
        "never got beyond round 4.*step 6 should stop",
    ),
    "aims lower and lower": (
        changed("return accepted", "epsilon += 1; continue"),
        "went on after round 4.*step 6 should stop",
    ),
}


@pytest.mark.parametrize(("source", "reply"), ENDLESS.values(), ids=ENDLESS)
@pytest.mark.slow
def test_an_endless_loop_is_stopped(source, reply, monkeypatch, capsys):
    monkeypatch.setattr(supervision, "MOST_WORK", supervision.MOST_WORK // 4)  # to be quick
    tracing = sys.gettrace()
    feedback = feedback_on(source)
    assert feedback.correct is False and "we stopped it" in feedback.message
    assert re.search(reply, feedback.message), feedback
    assert sys.gettrace() is tracing and capsys.readouterr().out == ""


def test_an_endless_generator_is_judged_by_its_first_flows():
    feedback = feedback_on(HEAD + "    while True: yield step_0(net)")
    assert "round 1 accepted a flow of value 7." in feedback.message


def test_ctrl_c_ends_the_check():
    tracing, output = sys.gettrace(), sys.stdout
    interrupt = "    import _thread\n    _thread.interrupt_main()\n    while True: pass"
    # A shell starts a background job with Ctrl-C ignored.
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        feedback_on(HEAD + interrupt)
    signal.signal(signal.SIGINT, handler)
    assert sys.gettrace() is tracing and sys.stdout is output


@pytest.mark.parametrize(("seed", "inner_nodes", "epsilon"), CASES)
def test_the_levels_of_a_case_do_not_depend_on_ties(seed, inner_nodes, epsilon):
    ex = Example(mmf.random_network(seed, inner_nodes))
    run, totals = RightRun(ex.net, epsilon), ex.flows.sum(axis=1)
    assert set(ex.flows[totals == totals.max()] @ ex.net.d) == {run.level(0)}
    assert 0 <= run.level(run.last_round) < ex.least <= run.level(run.last_round - 1)


def test_no_tie_can_spare_the_first_case_its_step_5():
    ex = Example(mmf.random_network(*CASES[0][:2]))
    shortcuts = np.r_[ex.lightest(ex.least), ex.heaviest(ex.least)]
    assert not ex.are_jams(shortcuts).any()
