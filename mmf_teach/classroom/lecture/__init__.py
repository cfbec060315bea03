"""The course as slides with live explorers. Our page turns them, and Voilà draws the widgets."""

import os
import sys
from pathlib import Path

from ...course.copies import RECORD, notebooks_folder
from ...errors import InputError
from ...text import warn
from ..cells import Lesson, lessons_in
from .server import LectureServer
from .slides import as_slides


def present(wanted: str | None, for_voila: list[str]) -> int:
    """`wanted` is a lesson's number, a notebook or a folder. With none, the whole course.

    In a copy of the course, that copy is presented.
    """
    lessons, first = _find(wanted)
    for lesson in lessons:
        for problem in as_slides(lesson)[1]:
            warn(problem)
    print(f"Presenting {first.path if first else lessons[0].path.parent.resolve()}")
    print("Page with PageDown and PageUp, the arrows or space. Ctrl-C ends.", flush=True)
    # As in JupyterLab, "python3" must find this environment's interpreter.
    os.environ["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    LectureServer(lessons, first).serve(for_voila)
    return 0


def _find(wanted: str | None) -> tuple[list[Lesson], Lesson | None]:
    """The lessons on offer, and the one to open on in place of the contents."""
    if wanted and Path(wanted).is_file():
        lesson = Lesson.read(Path(wanted))
        return [lesson], lesson
    if wanted and Path(wanted).is_dir():
        return lessons_in(Path(wanted)), None
    course = lessons_in(Path() if Path(RECORD).is_file() else notebooks_folder())
    if not wanted:
        return course, None
    for lesson in course:
        number, _, title = lesson.path.stem.partition("-")
        if lesson.path.name.startswith(wanted.zfill(2)) or wanted in (number[1:], title):
            return course, lesson
    names = ", ".join(lesson.path.stem for lesson in course)
    raise InputError(
        f"There is no lesson {wanted!r}. Give a notebook's or a folder's path, or one of: {names}."
    )
