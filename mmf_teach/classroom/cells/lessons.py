"""The notebooks of a course, as shipped or as a lecturer has edited them."""

import re
from pathlib import Path
from typing import NamedTuple

import nbformat
from nbformat import NotebookNode

from ...authoring.exercises import Exercise
from ...course.asking import EXERCISES
from ...course.outline import lesson_paths, title_in
from ...errors import InputError


class Lesson(NamedTuple):
    path: Path
    notebook: NotebookNode

    @classmethod
    def read(cls, path: Path) -> "Lesson":
        try:
            return cls(path, nbformat.read(path, 4))
        except Exception:  # nbformat raises many kinds
            raise InputError(f"{path} is not a notebook.") from None

    @property
    def title(self) -> str:
        """Its first heading, as plain text."""
        texts = [cell for cell in self.notebook.cells if cell.cell_type == "markdown"]
        return title_in([cell.source for cell in texts if not is_hidden(cell)], self.path.stem)


def lessons_in(folder: Path) -> list[Lesson]:
    if not (paths := lesson_paths(folder)):
        raise InputError(f"{folder} is not a folder with notebooks in it.")
    return [Lesson.read(path) for path in paths]


def slide_type(cell: NotebookNode) -> str:
    return str(cell.metadata.get("slideshow", {}).get("slide_type") or "")


def tags(cell: NotebookNode) -> list[str]:
    return list(cell.metadata.get("tags", []))


def is_hidden(cell: NotebookNode) -> bool:
    """It still runs, but speaker's notes and advice on JupyterLab are not for an audience."""
    return slide_type(cell) in ("skip", "notes") or cell.cell_type == "raw" or is_answer(cell)


def is_answer(cell: NotebookNode) -> bool:
    """Whether the student answers an exercise in this cell's code."""
    return "exercise" in tags(cell) and "check(" in cell.source


def exercise_in(cell: NotebookNode) -> Exercise | None:
    """The course's own exercise that a cell checks or shows. A lecturer's is only in the kernel."""
    found = re.search(r"""(?:check|exercise)\(\s*["'](.+?)["']""", cell.source)
    return EXERCISES.entries.get(found[1]) if found and "exercise" in tags(cell) else None
