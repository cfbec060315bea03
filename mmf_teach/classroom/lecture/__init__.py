"""A lesson as slides with live explorers: Voilà runs the notebook, and our template pages it."""

import os
import re
import shutil
import sys
import tempfile
from pathlib import Path

import nbformat

from ...course.copies import notebooks_folder
from ...course.launcher import serve
from ...errors import InputError
from ..site.cells import code_html, markdown_html

TEMPLATE = Path(__file__).parent / "template"
ASKS = re.compile(r"(mmf\.)?predict\(")


def present(lesson: str, for_voila: list[str]) -> int:
    original = find_lesson(lesson)
    with tempfile.TemporaryDirectory() as folder:
        nbformat.write(slides(original), copy := Path(folder) / original.name)
        print(f"Presenting {original}")
        print("Page with PageDown and PageUp, the arrows or space. Ctrl-C ends.", flush=True)
        voila = [
            str(copy),
            "--template=lecture",
            "--token",
            "--show_tracebacks=True",
            # If Notebook 7 is installed, Voilà would load its extension, which fails there.
            "--VoilaConfiguration.extension_denylist=@jupyter-notebook/lab-extension",
        ]
        shutil.copytree(TEMPLATE, Path(folder) / "voila/templates/lecture")
        searched = filter(None, [folder, os.environ.get("JUPYTER_PATH")])
        os.environ["JUPYTER_PATH"] = os.pathsep.join(searched)  # where Voilà looks for templates
        # As in JupyterLab, "python3" must find this environment's interpreter.
        os.environ["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
        return serve("voila", [*voila, *for_voila], Path(folder))


def find_lesson(lesson: str) -> Path:
    if Path(lesson).is_file():
        return Path(lesson)
    course = sorted(notebooks_folder().glob("*.ipynb"))
    for path in course:
        number, _, title = path.stem.partition("-")
        if path.name.startswith(lesson.zfill(2)) or lesson in (number[1:], title):
            return path
    names = ", ".join(path.stem for path in course)
    raise InputError(f"There is no lesson {lesson!r}. Give a notebook's path, or one of: {names}.")


def slides(path: Path) -> nbformat.NotebookNode:
    """A copy in which each cell carries what the template shows of it."""
    try:
        notebook = nbformat.read(path, 4)
    except Exception:  # nbformat raises many kinds
        raise InputError(f"{path} is not a notebook.") from None
    for cell in notebook.cells:
        html = markdown_html(cell.source) if cell.cell_type == "markdown" else ""
        if "show-code" in cell.metadata.get("tags", []) and cell.cell_type == "code":
            html = code_html(cell.source)
        kind = cell.metadata.get("slideshow", {}).get("slide_type", "")
        cell.metadata["lecture"] = {
            "html": html,
            "kind": kind,
            "asks": bool(ASKS.match(cell.source)),
        }
    # The copy is elsewhere, and a lecturer's cells may read files that lie beside the original.
    move = nbformat.v4.new_code_cell(f"__import__('os').chdir({str(path.resolve().parent)!r})")
    move.metadata["lecture"] = {"html": "", "kind": "skip"}
    notebook.cells.insert(0, move)
    return notebook
