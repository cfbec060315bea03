"""Run the notebooks, and write a page for each."""

import json
import os
import subprocess
import tempfile
from pathlib import Path
from typing import Any
from urllib.parse import quote

from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient
from plotly.offline import get_plotlyjs

from ...atomic import write_atomically
from ...authoring.form import STYLE as FORM_STYLE
from ...course.copies import notebooks_folder
from ...course.glossary import in_place
from ...course.outline import outline_of
from ...errors import InputError
from ...progress_line import ProgressLine
from ...stage.scripts import FOLDER, page_script
from ...stage.site import SITE_VARIABLE
from ...text import printable, warn
from ..cells import Lesson, is_answer, lessons_in
from ..cells.glossary import shows_glossary
from .outputs import judged_in, lesson_html
from .page import page_html
from .search import glossary_entries, index_script, sections, with_anchors

HERE = Path(__file__).parent
IF_BLOCKED = (HERE / "js/blocked.js").read_text("utf-8")
STYLES = [FOLDER / "stage.css", FOLDER / "question.css", HERE.parent / "cells/cells.css"]
STYLES += [
    HERE / "site.css",
    FORM_STYLE,
    HERE / "toys.css",
    FOLDER.parent / "progress/progress.css",
]
MARKER = ".mmf-teach-site"


def build_site(out: Path, folder: Path | None = None) -> Path:
    """Build the course, or an edited copy in `folder`. Nothing is ever deleted.

    `out` is a new or empty folder, or an earlier build.
    """
    lessons = lessons_in(folder or notebooks_folder())
    if out.exists() and not (out / MARKER).exists() and (not out.is_dir() or any(out.iterdir())):
        raise InputError(f"{out} holds something that is not this site. Choose another folder.")
    try:
        out.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"Cannot make {out}: {error.strerror}.") from None
    write_atomically(out / MARKER, "mmf-teach site may write to this folder again.\n")

    names = ["index", *(lesson.path.stem for lesson in lessons[1:])]
    names[1:] = ["index-page" if name == "index" else name for name in names[1:]]
    pages = {each.path.name: f"{name}.html" for each, name in zip(lessons, names, strict=True)}
    searched = []
    outlines = []
    with ProgressLine() as line, tempfile.TemporaryDirectory() as scratch:
        for lesson in lessons:
            line.update(f"building {printable(lesson.title)}")
            _run(lesson, folder or Path(scratch))  # a lecturer's cells may read their own files
            body, problems = lesson_html(lesson, pages)
            for problem in problems:
                warn(problem)
            name = pages[lesson.path.name]
            outlines.append(_outline(lesson, name, body))
            body = with_anchors(body)
            if any(map(shows_glossary, lesson.notebook.cells)):
                searched += glossary_entries(quote(name))
            else:
                searched += sections(quote(name), lesson.title, body)
            write_atomically(out / name, page_html(lesson, body, lessons, pages))
    for name, text in {
        "plotly.min.js": get_plotlyjs(),
        "site.js": f"mmfLessons = {json.dumps(outlines)};" + page_script(HERE / "js/site.js"),
        "navigation.js": IF_BLOCKED + page_script(HERE / "js/navigation.js"),
        "glossary.js": in_place.script(pages),
        "search-index.js": index_script(searched),
        "site.css": "".join(path.read_text("utf-8") for path in STYLES),
    }.items():
        write_atomically(out / name, text)
    return out / "index.html"


def _outline(lesson: Lesson, page: str, body: str) -> dict[str, Any]:
    """With only the exercises that the page can judge, or the lesson could never be done."""
    outline = outline_of(lesson.path, lesson.notebook)
    judged = judged_in(body)
    exercises = [id for id in outline["exercises"] if id in judged]
    return outline | {"address": quote(page), "title": lesson.title, "exercises": exercises}


def _run(lesson: Lesson, folder: Path) -> None:
    cells = lesson.notebook.cells
    if not any(cell.cell_type == "code" for cell in cells):
        return
    # With no kernel folders, "python3" is this interpreter and not one the user registered.
    manager = AsyncKernelManager(kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))
    client = NotebookClient(
        lesson.notebook, manager, iopub_timeout=120, raise_on_iopub_timeout=True, allow_errors=True
    )
    env = os.environ | {SITE_VARIABLE: "1"}
    client.execute(cwd=str(folder), env=env, cleanup_kc=True, stderr=subprocess.DEVNULL)
    for place, cell in enumerate(cells, 1):
        for output in cell.get("outputs", []):
            if output.output_type == "error" and not is_answer(cell):  # which may be unfinished
                failure = f"{output.ename}: {output.evalue}"
                raise InputError(f"{lesson.path.name}, cell {place} failed. {failure}")
