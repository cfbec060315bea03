"""A lecturer's declarations, and the mistakes that one makes in them."""

import ast
from pathlib import Path

import plotly.graph_objects as go
import pytest

import mmf_teach as mmf
from mmf_teach import InputError, authoring, explore
from mmf_teach.authoring import (
    ChoiceAnswer,
    CutAnswer,
    Explorer,
    FlowAnswer,
    Frame,
    NumberAnswer,
    NumbersAnswer,
    Scene,
    View,
    ask_arc,
    ask_choice,
    ask_number,
    ask_yes_or_no,
    declare_exercise,
    declare_prediction,
    declare_proof,
    demand,
    menu,
    network_picture,
    slider,
)

NET = mmf.examples.example_4_1()
OPTIONS = {"up": ("It rises", ""), "down": ("It falls", "No.")}


def accept(answer):
    return f"Got {answer!r}."


def plane():
    return authoring.chart((300, 200), "", "", ("x", (0, 5)), ("y", (0, 5)))


def press_check(form, numbers):
    form.boxes.attempt = {"numbers": numbers, "count": form.boxes.attempt.get("count", 0) + 1}
    return form.boxes.verdict["reply"]


@pytest.mark.parametrize(
    ("kind", "typed", "in_code", "given"),
    [
        (NumberAnswer(), [2.0], "4/2", "2"),
        (NumbersAnswer(["x", "y"]), [1, 0.5], "(1, 1/2)", "(1, 0.5)"),
        (ChoiceAnswer({"it rises": "Up", "no": "Down"}), [1, 0], "it rises", "'it rises'"),
        (ChoiceAnswer([1, 2, 3]), [0, 0, 1], 3, "3"),
        (CutAnswer(NET), [0, 1], "{b, s}", "['s', 'b']"),
        (FlowAnswer(NET), [1, 0, 0, 1, 0], {"s a t": 1}, "array([1., 0., 0., 1., 0.])"),
    ],
)
def test_the_form_and_code_give_a_check_the_same_answer(kind, typed, in_code, given):
    declare_exercise("test/kinds", kind)(accept)
    assert press_check(mmf.exercise("test/kinds"), typed) == [True, f"Got {given}."]
    assert mmf.check("test/kinds", in_code).message == f"Got {given}."


def test_a_flow_is_demanded_even_if_the_check_forgets():
    declare_exercise("test/flow", FlowAnswer(NET))(accept)
    assert "node a receives 1" in mmf.check("test/flow", [1, 0, 0, 0, 0]).message


def test_a_cut_among_named_nodes():
    towns = mmf.Network.from_arcs([("s", "Ely", 1), ("Ely", 7, 1), (7, "t", 1)])
    declare_exercise("test/towns", CutAnswer(towns))(accept)
    assert mmf.check("test/towns", "s, Ely, 7").message == "Got ['s', 'Ely', 7]."


def test_what_is_built_in_an_explorer_is_the_answer():
    view = View(lambda k: Scene([network_picture(NET)]), [slider("k", "k", range(4))])

    @declare_exercise("test/built", explorer=lambda: Explorer(view))
    def _(explorer):
        demand(explorer.state["k"] == 2, "move it to 2.")
        return "There."

    form = mmf.exercise("test/built")
    assert press_check(form, []) == [False, "move it to 2."]
    form.explorer.inputs["k"].index = 2
    assert press_check(form, []) == [True, "There."] and form.feedback


def test_a_network_that_is_drawn_is_the_answer():
    form = mmf.exercise("9.3")
    assert press_check(form, []) == [
        False,
        "This is not a network yet. Click on the canvas to add nodes.",
    ]
    rows = b"s,t,1\nt,s,3"
    form.explorer.act({"action": "piece", "start": 0}, [rows])
    form.explorer.act({"action": "read", "size": len(rows), "name": "a.csv", "options": {}})
    assert press_check(form, [])[0] is True


def test_a_later_cell_that_reuses_a_variable_changes_no_verdict_and_no_scene():
    notebook = {"__name__": "__main__"}
    cells = """
from mmf_teach.authoring import *
best = 7
def twice(): return [2 * best for _ in "x"][0]
@declare_exercise("test/reused", NumberAnswer())
def check(answer):
    demand_number(answer, twice())
    return defined_later
view = View(lambda: Scene([], [str(best)]))
best, defined_later = 9, "Yes."
"""
    exec(cells, notebook)
    assert mmf.check("test/reused", 14).message == "Yes." and not mmf.check("test/reused", 18)
    assert Explorer(notebook["view"]).scene.caption == ["7"]


@pytest.mark.parametrize(
    ("typed", "right", "passes"),
    [("2.50", 2.499, True), ("0.70", 0.6993, True), ("2.5", 2.49, False), ("0", 0.001, False)],
)
def test_a_rounding_that_ends_in_zero_passes(typed, right, passes):
    @declare_exercise("test/rounded", NumberAnswer())
    def _(answer):
        authoring.demand_number(answer, right)
        return "Yes."

    assert mmf.check("test/rounded", typed).correct is passes


def test_feedback_is_true_only_for_a_right_answer():
    assert [bool(mmf.check("0.1", answer)) for answer in (6, 5, ..., "six")] == [1, 0, 0, 0]


@pytest.mark.parametrize("id", ["0.1", "short paths", "path lemma", "new", "/a", "a/", "a/b/c"])
def test_a_lecturer_cannot_take_an_id_of_the_course(id):
    for declare in (declare_exercise(id), declare_proof(id, ["A."], net=NET)):
        with pytest.raises(InputError, match=rf"{id!r}: An id is your lesson's name, a slash"):
            declare(accept)
    with pytest.raises(InputError, match="a slash"):
        declare_prediction(id)(lambda: None)
    assert mmf.check("0.1", 6)


@pytest.mark.parametrize(
    ("mistake", "said"),
    [
        (lambda: declare_exercise(accept), "Give the exercise an id first"),
        (lambda: declare_prediction(accept), "Give the prediction an id first"),
        (lambda: declare_exercise("t/x", NumberAnswer), "'t/x': Give a kind of answer"),
        (lambda: declare_exercise("t/x", 7), "'t/x': Give a kind of answer"),
        (lambda: declare_exercise("t/x", picture=go.Figure()), "'t/x': A picture is .* plotly"),
        (lambda: declare_exercise("t/x", explorer=explore.cut()), "'t/x': explorer and read are"),
        (lambda: declare_exercise("t/x", follows=["k"]), "'t/x': follows is a list"),
        (lambda: declare_exercise("t/x")(lambda: ""), "'t/x': .* function of one argument"),
        (lambda: declare_prediction("t/x")(accept), "'t/x': .* function of no argument"),
        (lambda: declare_proof("t/x", "One line."), "'t/x': Its outline must be a list"),
        (lambda: declare_proof("t/x", ["A."])(accept), "'t/x': .* function of no argument"),
        (lambda: NumbersAnswer("xy"), "a list of labels"),
        (lambda: NumberAnswer(7), "A grid is a list"),
        (lambda: ChoiceAnswer(["only"]), "two or more"),
        (lambda: FlowAnswer([("s", "t", 1)]), "Expected a Network"),
        (lambda: network_picture(NET, nodes=["z"]), "no node 'z'"),
        (lambda: network_picture(NET, path="ts"), r"no arc \('t', 's'\)"),
        (lambda: mmf.exercise("t/never"), "no exercise 't/never'. Run the cell that declares it"),
        (lambda: Scene([NET]), "network_picture"),
        (lambda: Scene([network_picture(NET)], "One text."), "a list of sentences"),
        (lambda: View(accept, [slider("k", "k", range(3))]), r"its controls by name \(k\)"),
        (lambda: slider("a", "a", 0, 5), "'a' a list of its stops"),
        (lambda: authoring.chart((9, 9), "", "", (0, 5), (0, 5)), "its title and its range"),
        (lambda: plane().lines([(0, 0), (1, 1)], "red"), "a list of such lists"),
        (lambda: menu("m", "Menu", []), "'m' has no options"),
    ],
)
def test_a_mistake_in_a_declaration_is_named(mistake, said):
    with pytest.raises(InputError, match=said):
        mistake()


@pytest.mark.parametrize(
    ("question", "said"),
    [
        (lambda: None, "must return ask_choice"),
        (lambda: ask_choice("?", OPTIONS, "It rises", "."), "'It rises', is none of 'up', 'down'"),
        (lambda: ask_choice("?", {"a": "A", "b": "B"}, "a", "."), "'a' a label and a reply"),
        (lambda: ask_choice("?", ["A", "B"], "A", "."), "two or more options"),
        (lambda: ask_yes_or_no("?", "No", ".", "."), "True or False"),
        (lambda: ask_yes_or_no("?", None, ".", "."), "True or False"),
        (lambda: authoring.ask_point("?", plane(), {(9, 1): (True, "")}, "."), "outside"),
        (lambda: ask_number("?", "seven", {}, "."), "right answer must be a number"),
        (lambda: ask_number("?", 7, "Why.", NET), "give a dict"),
        (lambda: ask_number("?", 7, {}, NET), "are text"),
        (lambda: ask_arc("?", NET, {("s", "a"): (False, "No.")}, "."), "None of its answers"),
        (lambda: ask_arc("?", NET, {("s", "a"): True}, "."), "s→a a verdict and a reply"),
    ],
)
def test_a_mistake_in_a_question_is_named(question, said):
    declare_prediction("test/question")(question)
    with pytest.raises(InputError, match=f"In the prediction 'test/question': .*{said}"):
        mmf.predict("test/question")


@pytest.mark.parametrize(
    ("frames", "said"),
    [
        (None, "at least one Frame"),
        ([Frame(0, [], "")], "line 0. Give one from 1 to 2"),
        ([Frame(1, network_picture(NET), "")], r"Frame\(line, \[picture\], caption\)"),
        ([(1, [], "")], r"Frame\(line"),
        ([Frame(1, [go.Figure()], "")], "network_picture"),
    ],
)
def test_a_mistake_in_a_proof_is_named(frames, said):
    declare_proof("test/Proof", ["One.", "Two."])(lambda: frames)
    with pytest.raises(InputError, match=f"In the proof 'test/Proof': .*{said}"):
        explore.proof("test/Proof")


@pytest.mark.parametrize(
    ("broken", "said"),
    [
        (lambda answer: answer == 7, "returned False"),
        (lambda answer: None, "returned None"),
        (lambda answer: answer.size, "raised AttributeError"),
        (lambda answer: demand("not 7.", answer == 7), "raised TypeError"),
    ],
)
def test_a_broken_check_marks_nothing_right_or_wrong(broken, said):
    declare_exercise("test/broken", NumberAnswer())(broken)
    feedback = mmf.check("test/broken", 6)
    assert feedback.correct is None and f"check of 'test/broken' {said}" in feedback.message


def test_the_course_has_no_second_way_in():
    course = Path(mmf.__file__).parent / "course"
    for path in (*course.glob("lessons/*.py"), *course.glob("common/*.py")):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Attribute) and ast.unparse(node.value) == "authoring":
                assert node.attr in authoring.__all__, path.name
            if isinstance(node, ast.ImportFrom) and node.level == 3 and node.module is None:
                assert {name.name for name in node.names} <= {*mmf.__all__}, path.name
            elif isinstance(node, ast.ImportFrom) and node.level == 3:
                assert not node.module.startswith(("authoring.", "stage")), path.name
                if node.module == "authoring":
                    assert {name.name for name in node.names} <= {*authoring.__all__}, path.name
