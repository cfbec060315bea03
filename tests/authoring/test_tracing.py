"""The site judges without Python. Its verdicts must be those of the check itself."""

import json
import math
import random
import re
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest

import mmf_teach
from mmf_teach import check, examples, flow_along
from mmf_teach.analysis.routes import filling
from mmf_teach.authoring import (
    FlowAnswer,
    NumberAnswer,
    NumbersAnswer,
    declare_exercise,
    demand,
    demand_flow,
)
from mmf_teach.authoring.exercises import EXERCISES as DECLARED
from mmf_teach.classroom.cells import lessons_in
from mmf_teach.course.copies import notebooks_folder
from tests.support.declared import EXERCISES

needs_node = pytest.mark.skipif(not shutil.which("node"), reason="needs Node.js")
MODULES = ("stage/js/numbers.js", "authoring/js/judge.js")
SCRIPT = "".join((Path(mmf_teach.__file__).parent / name).read_text("utf-8") for name in MODULES)
NEED_A_SOLVER = ["8b.4"]
WITH_BOXES = [id for id, each in EXERCISES.items() if each.answer and id not in NEED_A_SOLVER]
KNOWN = [[-1, 1, 2, -2], [-1, 1, -1, -2], [4, 7], [0.5714, 1], [0.56, 1], [2, 3], [1.6, 3], [8, 1]]
KNOWN += [
    [1, 7],
    [4, 5, 1, 3, 6],
    [1, 1],
    [0, -1],
    [3, 0],
    [3, 2, 1, 2, 3],
    [3, 2, 0.67, 2.33, 2.67],
]
KNOWN += [[3, 3, 4, 2, 2, 3, 10, 3, 1, 8, 4, 3, 2, 0, 0, 4, 9, 3, 2, 8], [4, 5.5, 0.5, 3.5, 6]]
COURSE_TEXT = "\n".join(
    cell.source for lesson in lessons_in(notebooks_folder()) for cell in lesson.notebook.cells
)


def on_the_page(id, answers):
    judge = json.dumps(DECLARED[id].for_the_site())
    program = re.sub(r"(?m)^import .*", "", SCRIPT)
    program += f"const judge = {judge}, answers = {json.dumps(answers)};"
    program += "console.log(JSON.stringify(answers.map((each) => verdictOf(judge, each))));"
    printed = subprocess.check_output(["node", "--input-type=module"], input=program.encode())
    return json.loads(printed)


def in_python(id, answers):
    feedback = (check(id, DECLARED[id].answer.from_form(numbers)) for numbers in answers)
    return [[each.correct, each.message] for each in feedback]


def some_flows(net, rng):
    games = [list(filling(net, rng)) for _ in range(25)]
    flows = [x for game in games for x in game[-2:]]
    flows += [x / 4 + 3 * y / 4 for x in flows[1:16:2] for y in flows[1:16:2]]
    flows += [x + sign * np.eye(len(x))[0] for x in flows[:3] for sign in (-9, 1)]
    published = examples.PUBLISHED.get(net.name)
    best = np.array(published[0]) if published else mmf_teach.solve(net).x
    if net.name == "Example 4.3":
        halves = [6, 4, 4, 1.5, 3.5, 4, 2, 6, 2, 0.5, 2, 0, 6, 4]
        other = flow_along(net, {"s a c e t": 6, "s b e t": 2, "s b c d e t": 2, "sabcdft": 3})
        flows += [(best + halves) / 2, np.array(halves), other]
    return [x.tolist() for x in (*flows, best)]


def solution_of(id):
    """The numbers of the worked solution, if it needs nothing from the cells above it."""
    kind, variables = EXERCISES[id].answer, {"mmf": mmf_teach, "np": np}
    text = COURSE_TEXT.partition(f"### Exercise {id} ")[2].partition("<summary>Solution")[2]
    try:
        exec(re.search(r"(?s)```python\n(.*?)```", text)[1], variables)
    except NameError:
        return []
    answer = variables["answer"]
    if kind.input != "text" or (isinstance(kind, FlowAnswer) and kind.pair):
        return []
    if isinstance(kind, FlowAnswer) and isinstance(answer, dict):
        answer = flow_along(kind.net, answer)
    return [] if isinstance(answer, dict) else [np.ravel(answer).astype(float).tolist()]


def some_answers(kind, rng):
    size = len(kind.labels)
    if kind.input != "text":
        return [list(numbers) for numbers in kind.candidates()]
    if isinstance(kind, NumberAnswer):
        usual = [*range(-1, 26), 0.5, 5.6, 5.61, 7.5, 8.25, 8.4, 8.43, *np.arange(0, 50, 2) / 100]

        return [[float(number)] for number in usual]
    if isinstance(kind, NumbersAnswer):
        span = (-2, 2) if "π" in kind.labels[0] else (0, 6)
        tried = [[rng.randint(*span) for _ in range(size)] for _ in range(100)]
    elif kind.pair:
        flows = some_flows(kind.net, rng)
        tried = [rng.choice(flows) + rng.choice(flows) for _ in range(60)]
        tried += [flows[-1] + x for x in flows[-4:]]
    else:
        tried = some_flows(kind.net, rng)
    known = [numbers for numbers in KNOWN if len(numbers) == size]
    return tried + [each for each in known if not kind.grid or {*each} <= {*kind.grid}]


@needs_node
@pytest.mark.parametrize("id", WITH_BOXES)
@pytest.mark.sample(20)
def test_the_page_agrees_with_the_check(id):
    kind = EXERCISES[id].answer
    answers = some_answers(kind, random.Random(0)) + solution_of(id)
    page, python = on_the_page(id, answers), in_python(id, answers)
    if isinstance(kind, FlowAnswer) or id in ("1.1", "1h.2"):  # each may name another path or node
        page, python = ([right for right, _ in replies] for replies in (page, python))
        assert set(python) == {True, False}
    else:
        assert {right for right, _ in python} == {True, False}
    assert [n for n, one, other in zip(answers, page, python, strict=True) if one != other] == []


def test_only_an_exercise_that_solves_for_the_answer_is_left_to_the_notebook():
    assert [id for id in NEED_A_SOLVER if EXERCISES[id].for_the_site() is None] == NEED_A_SOLVER


@needs_node
def test_ordinary_python_in_a_check_is_followed_for_every_number():
    @declare_exercise("tracing/branches", NumbersAnswer(["a", "b"]))
    def _(answer):
        a, b = answer
        if a in (3, -2.5) or not -20 < b <= 2**a:
            demand(False, f"{a:g} and {b:.2f} are ruled out.")
        try:
            demand(max(a, b) % -3 != -1 and a // 0.7 >= -abs(b), f"{a // 0.7:g} is too low.")
        except KeyError:
            return "never"
        return f"{min(a, b) / 4 - sum(answer) * 2:g}"

    rng = random.Random(1)
    answers = [[rng.randint(-12, 12) / 2, rng.randint(-30, 30)] for _ in range(300)]
    expected = in_python("tracing/branches", answers)
    assert on_the_page("tracing/branches", answers) == expected
    assert 20 < sum(right for right, _ in expected) < 280


@needs_node
@pytest.mark.parametrize(
    "is_seven",
    [
        lambda answer: math.isclose(answer, 7),
        lambda answer: answer in {7},
        lambda answer: str(answer) == "7",
        lambda answer: isinstance(answer, int) and answer == 7,
        lambda answer: round(answer) == 7,
        lambda answer: not isinstance(answer, float) and 6 < answer < 8,
        lambda answer: len(range(answer)) == 7,
        lambda answer: (
            mmf_teach.Q(examples.example_4_1(), min(abs(answer), 9)).value == 7 == answer
        ),
    ],
)
def test_a_check_that_needs_python_is_tabulated_and_never_guessed(is_seven):
    @declare_exercise("tracing/table", NumberAnswer(range(5, 12)))
    def _(answer):
        demand(is_seven(answer), "no.")
        return "Yes."

    wrong, right, unknown = on_the_page("tracing/table", [[6], [7], [7.5]])
    assert [wrong, right] == [[False, "no."], [True, "Yes."]]
    assert unknown[0] is None and "5, 6, 7, …, 11" in unknown[1]


@needs_node
def test_a_division_by_zero_is_never_right():
    @declare_exercise("tracing/zero", NumbersAnswer(["a", "b"]))
    def _(answer):
        demand(12 / answer[0] >= 3 and answer[1] ** 0.5 != 2, f"{answer} is off.")
        return "Yes."

    page = on_the_page("tracing/zero", [[0, 1], [1, -1], [5, 1.5], [4, 1]])
    assert [right for right, _ in page] == [None, None, False, True]
    assert page[2] == in_python("tracing/zero", [[5, 1.5]])[0] == [False, "(5, 1.5) is off."]
    assert check("tracing/zero", (0, 1)).correct is False


def test_a_check_that_asks_for_a_type_or_passes_none_of_its_grid_is_not_trusted():
    @declare_exercise("tracing/type", NumberAnswer(range(3)))
    def _(answer):
        demand(type(answer) is not float and answer > 2, "no.")
        return "Yes."

    assert DECLARED["tracing/type"].for_the_site() is None


def test_a_loop_on_the_answer_ends():
    @declare_exercise("tracing/loop", NumbersAnswer(["n"]))
    def _(answer):
        (n,) = answer
        while n > 0:
            n -= 1
        return "Done."

    assert DECLARED["tracing/loop"].for_the_site() is None


@needs_node
def test_a_cycle_with_room_is_seen_on_the_page():
    net = examples.two_way_street()

    @declare_exercise("tracing/cycle", FlowAnswer(net))
    def _(x):
        demand_flow(net, x, maximal=True)
        return "Jammed."

    flows = [[0, 1, 1, 0], [1, 1, 0, 1], [0, 0.5, 0.5, 0], [0, 1, 0, 0]]
    assert [right for right, _ in on_the_page("tracing/cycle", flows)] == [True, True, False, False]
