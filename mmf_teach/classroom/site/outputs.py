"""A notebook that has run, as HTML: explorers as precomputed states, and exercises as forms."""

import json
from html import escape
from pathlib import PurePosixPath
from typing import Any
from urllib.parse import quote

from nbformat import NotebookNode

from ...explorers.dominoes import boards_data
from ...stage.site import QUESTION_TYPE, SITE_TYPE
from ..cells import (
    Lesson,
    Typesetter,
    code_html,
    exercise_number,
    exercise_picture,
    is_hidden,
    scrollable,
    slide_type,
    tags,
)
from ..cells.markdown import data_address
from ..cells.pictures import ON_THE_BOARD
from .forms import form_of

LIVE = (
    "To get it live, run <code>python3 run.py</code> in the course's folder, and open this lesson."
)
STILL = f'<p class="note">This is a picture of an explorer that needs Python. {LIVE}</p>'


def lesson_html(lesson: Lesson, pages: dict[str, str]) -> tuple[str, list[str]]:
    """And any faults in its text. `pages` has the page of each notebook, by its file's name."""

    def address_of(link: str) -> str:
        return quote(pages.get(PurePosixPath(link).name, link))

    typesetter = Typesetter(lesson.path, address_of)
    cells = lesson.notebook.cells
    parts: list[str] = []
    for place, cell in enumerate(cells, 1):
        if name := exercise_number(cell):
            has_explorer = 'class="mmf-explorer"' in "".join(parts[-1:])
            if has_explorer and form_of(name):  # which takes the answer in its place
                parts[-1] = parts[-1].replace(STILL, "")
            parts.append(_exercise(name, cell, has_explorer))
        elif cell.cell_type == "markdown":  # a hidden one may define macros
            html = typesetter.cell_html(cell, place)
            parts.append("" if is_hidden(cell) else html)
        elif not is_hidden(cell) or _is_game(cell):
            parts.append(_code(cell))
    return "\n".join(parts), typesetter.problems


def _is_game(cell: NotebookNode) -> bool:
    """A lecture skips an exercise's game, but a reader can play it."""
    shown = (output.get("data", {}).get(SITE_TYPE, {}) for output in cell.get("outputs", []))
    return slide_type(cell) == "skip" and any("toy" in data for data in shown)


def _exercise(name: str, cell: NotebookNode, has_explorer: bool) -> str:
    if name == ON_THE_BOARD:
        return _toy({"toy": "dominoes", "data": boards_data([4], 4)})
    form = form_of(name)
    if form is None:
        note = "This one needs code. The live notebook checks your answer."
        return f'{code_html(cell.source)}<p class="note">{note}</p>'
    picture = "" if has_explorer or form["kind"] == "flows" else exercise_picture(name)
    return (
        f'<div class="mmf-toy exercise" data-toy="exercise" data-number="{escape(name)}">'
        f'{_json_script(form)}<div class="still">{picture}</div></div>'
    )


def _code(cell: NotebookNode) -> str:
    folded = cell.metadata.get("jupyter", {}).get("source_hidden")
    shown = "show-code" in tags(cell) or not (cell.outputs or folded or not cell.source.strip())
    code = code_html(cell.source) if shown else ""
    return code + "".join(map(_output, cell.outputs))


def _output(output: NotebookNode) -> str:
    data = output.get("data", {"text/plain": output.get("text", "")})
    if SITE_TYPE in data:
        return _toy(data[SITE_TYPE]) if "toy" in data[SITE_TYPE] else _explorer(data[SITE_TYPE])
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
        f'<div class="mmf-prediction">{"".join(map(_explorer, pictures))}'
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
