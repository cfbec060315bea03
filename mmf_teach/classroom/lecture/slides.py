"""A lesson's cells as the template shows them: what is on the wall, and where slides begin."""

import math
import re
from copy import deepcopy
from pathlib import PurePosixPath
from urllib.parse import quote

import nbformat
from nbformat import NotebookNode

from ...figures.figure import Figure
from ...figures.network import network_figure
from ...figures.svg import to_svg
from ...model.network import Network
from ..cells import Lesson, Typesetter, code_html, exercise_in, is_hidden, slide_type, tags
from ..cells.glossary import with_glossary_slides

ASKS = re.compile(r"(?m)^(mmf\.)?predict\(")
ENDS_IN_AN_IMPORT = re.compile(r"(?m)^(from \S+ )?import .*\s*\Z")
PROOF = re.compile(r"(?ms)\A(?P<claim>.*)^\*\*[^*\n]+[.:]\*\*(?P<proof>.*∎.*)")
PICTURE_SIZE = (400, 280)
TABLE = re.compile(r"(?m)^(?P<header>\|.*\n\|[-:| ]+\n)(?P<rows>(?:\|.*\n?)+)")
LINK_TARGET = re.compile(r"\]\(.*?\)")
MOST_TABLE_LINES = 11
CHARACTERS_IN_A_LINE = 100
LONGEST_CLAIM_OVER_ITS_PROOF = 200  # characters
BEGINNINGS = ("slide", "subslide")


def as_slides(lesson: Lesson) -> tuple[NotebookNode, list[str]]:
    """A copy in which each cell carries what the template needs, and any faults in its text."""
    notebook = deepcopy(lesson.notebook)
    typesetter = Typesetter(lesson.path, lambda link: quote(PurePosixPath(link).name))
    is_planned = any(slide_type(cell) in BEGINNINGS for cell in notebook.cells)
    for place, cell in enumerate(notebook.cells, 1):
        cell.metadata["lecture"] = {"place": place}
    cells = _pictures_before_proofs([cell for cell in notebook.cells if cell.source.strip()])
    cells = [part for cell in cells for part in with_glossary_slides(cell)]
    notebook.cells = [part for cell in cells for part in _with_short_tables(cell)]
    for cell in notebook.cells:
        shown = cell.metadata["lecture"]
        shown["kind"] = "skip" if is_hidden(cell) else slide_type(cell)
        shown["asks"] = cell.cell_type == "code" and bool(ASKS.search(cell.source))
        shown["is_silent"] = bool(ENDS_IN_AN_IMPORT.search(cell.source))  # nothing to wait for
        shown["html"] = ""
        if cell.cell_type == "markdown":  # a hidden one may define macros
            html = typesetter.cell_html(cell, shown["place"])
            shown["html"] = "" if is_hidden(cell) else html
            if not is_planned and not is_hidden(cell):
                shown["kind"] = "slide"
        elif "show-code" in tags(cell):
            shown["html"] = code_html(cell.source)
    _add_pictures(notebook.cells)
    return notebook, typesetter.problems


def _pictures_before_proofs(cells: list[NotebookNode]) -> list[NotebookNode]:
    """A claim, then its proof step by step, and only then that proof in writing.

    A written proof is known by its form: it opens with words in bold, and ends with ∎.
    """
    arranged: list[NotebookNode] = []
    for cell in cells:
        above = arranged[-1] if arranged else cell
        is_proof = cell.source.startswith("explore.proof(") and not is_hidden(cell)
        parts = PROOF.match(above.source) if is_proof and above.cell_type == "markdown" else None
        if parts is None:
            arranged.append(cell)
            continue
        claim = parts["claim"]
        written = _new_slide(f"**The proof in writing.**{parts['proof']}", above)
        above.source = claim
        if not claim.strip():
            arranged.pop()
        stays = 0 < len(claim.strip()) <= LONGEST_CLAIM_OVER_ITS_PROOF
        stays = stays and slide_type(above) in BEGINNINGS
        cell.metadata["slideshow"] = {"slide_type": "-" if stays else "slide"}
        arranged += [cell, written]
    return arranged


def _with_short_tables(cell: NotebookNode) -> list[NotebookNode]:
    """A long table goes on over further slides, under its header again."""
    is_text = cell.cell_type == "markdown" and not is_hidden(cell)
    table = TABLE.search(cell.source) if is_text else None
    if table is None:
        return [cell]
    rows = table["rows"].splitlines(keepends=True)
    lines = sum(math.ceil(len(LINK_TARGET.sub("", row)) / CHARACTERS_IN_A_LINE) for row in rows)
    lines += math.ceil(table.start() / CHARACTERS_IN_A_LINE * 1.5)  # of larger type
    slides = math.ceil(lines / MOST_TABLE_LINES)
    if slides == 1 or len(rows) == 1:
        return [cell]
    cut = table.start("rows") + sum(map(len, rows[: max(1, len(rows) // slides)]))
    rest = _new_slide(table["header"] + cell.source[cut:], cell)
    cell.source = cell.source[:cut]
    return [cell, *_with_short_tables(rest)]


def _new_slide(source: str, origin: NotebookNode) -> NotebookNode:
    cell = nbformat.v4.new_markdown_cell(source)
    cell.metadata = deepcopy(origin.metadata) | {"slideshow": {"slide_type": "slide"}}
    cell["attachments"] = origin.get("attachments", {})
    return cell


def _add_pictures(cells: list[NotebookNode]) -> None:
    """An exercise without a form gets its picture. After an explorer, its solution gets a slide."""
    shown = [cell for cell in cells if not is_hidden(cell) or exercise_in(cell)]
    statement = ""
    for above, cell, below in zip(shown, shown[1:], [*shown[2:], None], strict=False):
        if above.cell_type == "markdown":
            statement = above.metadata.lecture["html"]
        if (exercise := exercise_in(cell)) is None:
            continue
        picture = _beside(exercise.picture)
        has_explorer = above.cell_type == "code" if is_hidden(cell) else exercise.explorer
        if not has_explorer and is_hidden(cell):
            above.metadata.lecture["html"] = picture + statement
        elif has_explorer and below and below.source.startswith("<details"):
            below.metadata.lecture["html"] = picture + statement + below.metadata.lecture["html"]
            below.metadata.lecture["kind"] = "slide"


def _beside(picture: Network | Figure | None) -> str:
    if isinstance(picture, Network):
        picture = network_figure(picture, title=picture.name, size=PICTURE_SIZE)
    if picture is None:
        return ""
    return f'<div class="beside">{to_svg(picture)}</div>'
