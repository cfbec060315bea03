"""The notebooks of a course, as shipped or as a lecturer has edited them."""

import re
from pathlib import Path
from typing import NamedTuple

import nbformat
from nbformat import NotebookNode

from ...authoring.exercises import Exercise
from ...course.asking import EXERCISES
from ...errors import InputError

OFFERED = re.compile(r"-new(-\d+)?$")  # an upgrade puts such a file beside an edited lesson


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
        for cell in self.notebook.cells:
            is_text = cell.cell_type == "markdown" and not is_hidden(cell)
            if is_text and (heading := re.search(r"(?m)^#+ +(.+)", cell.source)):
                return re.sub(r"(?<!\^)\*|[`$\\]|\^(?=\*)", "", heading[1]).strip()
        return self.path.stem


def lessons_in(folder: Path) -> list[Lesson]:
    """In the order of their names, without the new versions that stand beside edited ones."""
    paths = [path for path in folder.glob("*.ipynb") if not path.name.startswith(".")]
    paths.sort(key=_week_2_before_week_10)
    stems = {path.stem for path in paths}
    own = [p for p in paths if not OFFERED.search(p.stem) or OFFERED.sub("", p.stem) not in stems]
    if not own:
        raise InputError(f"{folder} is not a folder with notebooks in it.")
    return [Lesson.read(path) for path in own]


def _week_2_before_week_10(path: Path) -> str:
    return re.sub(r"\d+", lambda number: number[0].zfill(9), path.stem.casefold())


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
