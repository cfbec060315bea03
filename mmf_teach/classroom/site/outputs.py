"""A notebook that has run, as HTML: explorers as precomputed states, and exercises as forms."""

import json
import re
from html import escape
from pathlib import PurePosixPath
from typing import Any
from urllib.parse import quote

from nbformat import NotebookNode

from ...authoring.exercises import Exercise
from ...authoring.form import ExerciseForm
from ...stage.site import QUESTION_TYPE, SITE_TYPE
from ..cells import (
    Lesson,
    Typesetter,
    code_html,
    exercise_in,
    is_answer,
    is_hidden,
    scrollable,
    slide_type,
    tags,
)
from ..cells.glossary import glossary_html, shows_glossary
from ..cells.markdown import data_address

DECLARES = re.compile(r"@(\w+\.)?declare_")  # such a cell holds the answers
LIVE = (
    'To get it live, run <code translate="no">python3 run.py</code> '
    "in the course's folder, and open this lesson."
)
CHECKED_LIVE = "The live notebook checks your answer."
STILL = f'<p class="note">This is a picture of an explorer that needs Python. {LIVE}</p>'


def lesson_html(lesson: Lesson, pages: dict[str, str]) -> tuple[str, list[str]]:
    """Its HTML, and its faults. `pages` has the page of each notebook, by its file's name."""

    def address_of(link: str) -> str:
        return quote(pages.get(PurePosixPath(link).name, link))

    typesetter = Typesetter(lesson.path, address_of)
    parts, problems = [], typesetter.problems
    for place, cell in enumerate(lesson.notebook.cells, 1):
        shown = [output.get("data", {}).get(SITE_TYPE, {}) for output in cell.get("outputs", [])]
        forms = [data["exercise"] for data in shown if "exercise" in data]
        for limit in filter(None, map(_limit_of, forms)):
            problems.append(f"{lesson.path.name}, cell {place}: {limit}")
        # A lecture skips an exercise's game, but a reader can play it.
        is_game = slide_type(cell) == "skip" and any("toy" in data for data in shown)
        if cell.cell_type == "markdown":  # a hidden one may define macros
            html = typesetter.cell_html(cell, place)
            parts.append("" if is_hidden(cell) else html)
        elif shows_glossary(cell):
            parts.append(glossary_html(pages))
        elif is_answer(cell):
            parts.append(_answer_cell(cell, exercise_in(cell)))
        elif not is_hidden(cell) or is_game:
            parts.append(_code(cell))
    return "\n".join(parts), problems


def judged_in(html: str) -> set[str]:
    """The ids of the exercises that a lesson's page can judge."""
    scripts = re.findall(r'data-toy="exercise"><script[^>]*>(.*?)</script>', html)
    return {form["id"] for form in map(json.loads, scripts) if form["checks"]}


def _limit_of(form: dict[str, Any]) -> str:
    """What a lecturer should know, if the page cannot judge every answer to their exercise."""
    judge = form["judge"] or {}
    for right, message in judge.get("table", {}).values():
        if right is None:
            return str(message)
    is_whole = "tree" in judge or (judge and form["input"] != "text")
    if "/" not in form["id"] or is_whole or not form["checks"]:
        return ""
    judged = f"only {judge['grid']}" if judge else "no answer"
    remedy = "Use only arithmetic and comparisons on the answer, or give its kind a grid."
    return f"the check of {form['id']!r} needs Python, so the site judges {judged}. {remedy}"


def _answer_cell(cell: NotebookNode, exercise: Exercise | None) -> str:
    """A cell with `answer = ...`. Older copies of the lessons have one for every exercise."""
    if exercise is None or exercise.needs_code:
        return f'{code_html(cell.source)}<p class="note">This one needs code. {CHECKED_LIVE}</p>'
    form = ExerciseForm(exercise, with_explorer=exercise.answer is None)
    return _exercise(**form.site_data())


def _exercise(exercise: dict[str, Any], pictures: list[dict[str, Any]]) -> str:
    is_unjudged = exercise["checks"] and not exercise["judge"]
    is_game = any("toy" in picture for picture in pictures)  # which gives its own verdict
    note = f'<p class="note">{CHECKED_LIVE}</p>' if is_unjudged and not is_game else ""
    form = _json_script(exercise | {"checks": bool(exercise["judge"])})
    boxes = (
        f'<div data-toy="exercise">{form}</div>' if exercise["judge"] or exercise["plan"] else ""
    )
    return f'<div class="mmf-exercise">{"".join(map(_explorer, pictures))}{boxes}</div>{note}'


def _code(cell: NotebookNode) -> str:
    folded = cell.metadata.get("jupyter", {}).get("source_hidden") or DECLARES.search(cell.source)
    shown = "show-code" in tags(cell) or not (cell.outputs or folded or not cell.source.strip())
    code = code_html(cell.source) if shown else ""
    return code + "".join(map(_output, cell.outputs))


def _output(output: NotebookNode) -> str:
    data = output.get("data", {"text/plain": output.get("text", "")})
    if SITE_TYPE in data:
        shown = data[SITE_TYPE]
        return _exercise(**shown) if "exercise" in shown else _explorer(shown)
    if QUESTION_TYPE in data:
        return _prediction(**data[QUESTION_TYPE])
    if "text/latex" in data and "text/html" in data:  # IPython's Code, with colours of its own
        return code_html(data["text/plain"])
    if "text/html" in data:
        return scrollable(data["text/html"])
    described = escape(data.get("text/plain", ""))
    if "image/svg+xml" in data:
        address = data_address("image/svg+xml", data["image/svg+xml"].encode())
        return f'<img src="{address}" alt="{described}">'
    for kind in data.keys() & {"image/png", "image/jpeg"}:
        return f'<img src="data:{kind};base64,{escape(data[kind])}" alt="{described}">'
    return f'<pre class="output">{described.rstrip()}</pre>' if described.strip() else ""


def _json_script(data: dict[str, Any]) -> str:
    text = json.dumps(data).replace("<", "\\u003c")
    return f'<script type="application/json">{text}</script>'


def _prediction(question: dict[str, Any], pictures: list[dict[str, Any]]) -> str:
    """It waits from the start, or the answer would show while the scripts load."""
    return (
        f'<div class="mmf-prediction mmf-unanswered">{"".join(map(_explorer, pictures))}'
        f'<div class="mmf-question mmf-waiting">{_json_script(question)}'
        f"<noscript><b>Predict:</b> {escape(question['text'])}</noscript></div></div>"
    )


def _toy(toy: dict[str, Any]) -> str:
    """A game whose states are too many to precompute, so that js/ has its rules."""
    hint = f'<p class="mmf-hint">{toy["hint"]}</p>' if "hint" in toy else ""
    return (
        f'<div class="mmf-toy" data-toy="{toy["toy"]}">{hint}{_json_script(toy["data"])}'
        "<noscript>This game needs JavaScript.</noscript></div>"
    )


def _explorer(view: dict[str, Any]) -> str:
    if "toy" in view:
        return _toy(view)
    if view.get("needs_kernel"):
        above = STILL
    else:
        above = f'<p class="mmf-hint">{view["hint"]}</p>' if view["hint"] else ""
    if view["lacks"]:
        above += f'<p class="note">{view["lacks"]} needs Python. {LIVE}</p>'
    return (
        f'<div class="mmf-explorer">{above}{_json_script(view)}'
        "<noscript>This figure needs JavaScript.</noscript></div>"
    )
