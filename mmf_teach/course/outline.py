"""The parts of the course, and the lessons of a folder with what each of them asks."""

import re
from collections.abc import Sequence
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
    }


def _week_2_before_week_10(path: Path) -> str:
    return re.sub(r"\d+", lambda number: number[0].zfill(9), path.stem.casefold())
