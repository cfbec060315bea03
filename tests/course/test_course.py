"""The lessons as text, in the order in which a student meets them."""

import inspect
import re
from collections import Counter
from itertools import groupby, pairwise

import nbformat
import pytest

from mmf_teach.course import lessons
from tests.support.declared import EXERCISES, PREDICTIONS, PROOFS

from .test_notebooks import LESSONS

CELLS = {path.stem.split("-")[0]: nbformat.read(path, 4).cells for path in LESSONS}
EVERY = pytest.mark.parametrize("lesson", CELLS)


def calls(function, cells):
    code = "\n".join(cell.source for cell in cells if cell.cell_type == "code")
    return re.findall(rf'(?:{function})\("(.*?)"', code)


def prose(cells):
    text = "\n".join(cell.source for cell in cells if cell.cell_type == "markdown")
    return re.sub(r"(?m)^(#|\|).*|\]\(.*?\)|^Next: .*", "", text)


@pytest.mark.parametrize(
    ("function", "declared"),
    [("predict", PREDICTIONS), ("check|exercise", EXERCISES), ("proof", PROOFS)],
)
def test_each_prediction_exercise_and_proof_is_used_once(function, declared):
    used = [name for cells in CELLS.values() for name in calls(function, cells)]
    assert sorted(used) == sorted(declared)


@pytest.mark.parametrize("path", LESSONS, ids=lambda path: path.stem)
def test_what_a_lesson_shows_is_declared_in_the_module_of_its_name(path):
    number, _, title = path.stem.partition("-")
    source = inspect.getsource(getattr(lessons, title.replace("-", "_")))
    declared = re.findall(r'@(?:authoring\.)?declare_\w+\(\s*"(.*?)"', source)
    assert declared == calls("predict|proof|check|exercise", CELLS[number])


@EVERY
def test_an_exercise_that_needs_no_code_is_answered_in_place(lesson):
    assert [id for id in calls("check", CELLS[lesson]) if not EXERCISES[id].needs_code] == []


@EVERY
def test_an_exercise_is_in_the_lesson_that_its_number_names(lesson):
    numbers = calls("check|exercise", CELLS[lesson])
    assert numbers == [f"{lesson[1:]}.{i}" for i in range(1, len(numbers) + 1)]


@EVERY
def test_it_opens_with_run_all_and_every_question_takes_an_answer(lesson):
    cells = CELLS[lesson]
    assert calls("predict", cells) and "Predict" not in prose(cells)
    assert cells[1].source == "**If no picture appears, choose Run ▸ Run All Cells.**"
    assert cells[-1].cell_type == "markdown"  # by which jupyterlab.js knows a Run All


@EVERY
def test_no_hint_holds_a_solution(lesson):
    for cell in CELLS[lesson]:
        assert not ("<summary>Hint" in cell.source and "<summary>Solution" in cell.source)


@EVERY
def test_it_opens_with_its_question_and_what_it_needs(lesson):
    title, *paragraphs = CELLS[lesson][0].source.split("\n\n")
    assert title.startswith(f"# {lesson[1:]}. ")  # by which the glossary knows the lesson
    assert re.search(r"\*\*[^*]+\?\*\*", "".join(paragraphs))
    [needs] = [each for each in paragraphs if each.startswith("**You need:**")]
    needed = re.findall(r"\]\((\w+)-", needs)
    assert all(each < lesson for each in needed) and (needed or lesson == "00")
    assert lesson <= "01h" or not {"01e", "01f", "01g"} & set(needed)


@pytest.mark.parametrize("path", LESSONS, ids=lambda path: path.stem)
def test_it_ends_with_a_recap_and_leads_to_the_next(path):
    cells = CELLS[path.stem.split("-")[0]]
    [place] = [i for i, cell in enumerate(cells) if cell.source.startswith("## Recap")]
    assert cells[place].metadata.slideshow.slide_type == "slide"
    assert cells[place].source.count(".") >= 3
    assert all(cell.cell_type == "markdown" for cell in cells[place:])
    following = [each.name for each in LESSONS[LESSONS.index(path) + 1 :][:1]]
    assert re.findall(r"(?m)^Next: \[.*?\]\((.*?)\)", cells[-1].source) == following


@EVERY
def test_the_picture_of_a_proof_comes_before_its_text(lesson):
    has_picture = False  # since the last written proof
    for above, cell in pairwise(CELLS[lesson]):
        has_picture = has_picture or (cell.cell_type == "code" and "explore." in cell.source)
        if "**Proof" in cell.source:
            assert has_picture, cell.source
            has_picture = False
        if cell.source.startswith("explore.proof("):
            assert not above.source.endswith("∎"), cell.source


@pytest.fixture(scope="module")
def choices():
    """The labels of each prediction that offers some, and the right one, in course order."""
    names = [name for cells in CELLS.values() for name in calls("predict", cells)]
    questions = [PREDICTIONS[name]() for name in names]
    return [
        ([guess.label for guess in each.guesses], next(g.label for g in each.guesses if g.right))
        for each in questions
        if each.kind == "choice"
    ]


def longest_run(answers):
    return max(len(list(run)) for _, run in groupby(answers))


def test_yes_is_right_about_as_often_as_no(choices):
    answers = [right for labels, right in choices if sorted(labels) == ["No", "Yes"]]
    assert 0.4 <= answers.count("Yes") / len(answers) <= 0.6, answers
    assert longest_run(answers) <= 3, answers


def test_the_right_choice_has_no_favourite_place(choices):
    def place(labels, right):
        return {labels[0]: "first", labels[-1]: "last"}.get(right, "between")

    places = [place(labels, right) for labels, right in choices if len(labels) > 2]
    counts = Counter(places)
    assert len(counts) == 3 and min(counts.values()) >= len(places) / 5, places
    assert max(counts.values()) <= len(places) / 2 and longest_run(places) <= 3, places


def test_a_model_is_shown_before_one_is_asked_for():
    sources = [cell.source for cell in CELLS["01"]]
    before = "".join(sources[: next(i for i, text in enumerate(sources) if "Exercise 1.4" in text)])
    for word in ("cp.Variable(", "cp.Maximize", "cp.Problem(", ".solve("):
        assert word in before
