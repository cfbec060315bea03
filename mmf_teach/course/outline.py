"""The parts of the course, and the lessons of a folder with what each of them asks."""

import re
from collections.abc import Sequence
from html.entities import html5
from pathlib import Path
from typing import Any

from ..progress import lesson_name

# Each part has the lessons whose numbers begin with these digits: "1" takes 1, 1b, 1c and so on.
PARTS = {
    "Part I. Flows, cuts and duality": "01",
    "Part II. Maximality as a penalty": "23",
    "Part III. The descent": "4567",
    "Part IV. Hardness and other methods": "89",
}
REFERENCE = "Reference"
OTHERS = "More lessons"  # such as a lecturer's own


def part_of(stem: str) -> str:
    """The heading under which one of the course's own notebooks is listed."""
    number = re.match(r"0(\d)", stem)
    if number is None:
        return REFERENCE
    return next(title for title, digits in PARTS.items() if number[1] in digits)


def lesson_paths(folder: Path) -> list[Path]:
    """In the order of their names, without the new versions that stand beside edited ones."""
    paths = [path for path in folder.glob("*.ipynb") if not path.name.startswith(".")]
    paths.sort(key=_week_2_before_week_10)
    stems = {path.stem for path in paths}
    return [p for p in paths if lesson_name(p) == p.stem or lesson_name(p) not in stems]


def title_in(texts: Sequence[str], otherwise: str) -> str:
    """The first heading of these Markdown texts, as plain text."""
    for text in texts:
        if heading := re.search(r"(?m)^#+ +(.+)", text):
            return re.sub(r"(?<!\^)\*|[`$\\]|\^(?=\*)", "", heading[1]).strip()
    return otherwise


def sources_of(notebook: dict[str, Any], cell_type: str) -> list[str]:
    cells = notebook["cells"]
    return ["".join(cell["source"]) for cell in cells if cell["cell_type"] == cell_type]


def outline_of(path: Path, notebook: dict[str, Any]) -> dict[str, Any]:
    """A lesson and the ids of what it asks, as progress/js/types.d.ts describes it."""
    code = "\n".join(sources_of(notebook, "code"))

    def ids_given_to(functions: str) -> list[str]:
        found = re.findall(rf"""\b(?:{functions})\(\s*["'](.+?)["']""", code)
        return list(dict.fromkeys(found))

    return {
        "name": lesson_name(path),
        "address": path.name,
        "title": title_in(sources_of(notebook, "markdown"), path.stem),
        "predictions": ids_given_to("predict"),
        "exercises": ids_given_to("exercise|check"),
        "tasks": _tasks_in(notebook),
    }


def _tasks_in(notebook: dict[str, Any]) -> dict[str, str]:
    """The text above each exercise's cell, by the exercise's id."""
    tasks: dict[str, str] = {}
    above = ""
    for cell in notebook["cells"]:
        source = "".join(cell["source"])
        asked = re.search(r"""\b(?:exercise|check)\(\s*["'](.+?)["']""", source)
        if cell["cell_type"] == "markdown":
            above = source
        elif asked:
            tasks.setdefault(asked[1], _as_plain_text(above))
    return tasks


def _as_plain_text(markdown: str) -> str:
    """Without its headings and its advice on the notebook. A rare formula stays in LaTeX."""
    text = re.split(r"(?m)^#+ .*$", markdown)[-1]
    text = re.sub(r'<span class="in-notebook">.*?</span>', "", text, flags=re.DOTALL)
    text = re.sub(r"\[(.*?)\]\([^ )]*\)", r"\1", text)
    text = re.sub(r"\\(?:var)?([a-z]+)", lambda name: html5.get(f"{name[1]};", name[0]), text)
    text = re.sub(r"(?<![\w^])\*+(\w[^*]*)\*+", r"\1", text)
    return re.sub(r"[$`]", "", text.replace(r"\quad", " ")).strip()


def _week_2_before_week_10(path: Path) -> str:
    return re.sub(r"\d+", lambda number: number[0].zfill(9), path.stem.casefold())
