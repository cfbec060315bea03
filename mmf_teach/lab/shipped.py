"""The code cells of the course as it is installed. No other cell is ever run unasked."""

import ast
import json
from functools import cache
from pathlib import Path
from typing import Any

from ..course.copies import notebooks_folder
from ..course.outline import lesson_paths

Cells = dict[str, dict[str, Any]]  # by its source, as js/types.d.ts describes a cell


@cache
def shipped_cells() -> dict[str, Cells]:
    """By each lesson's name."""
    return {path.stem: _cells_of(path) for path in lesson_paths(notebooks_folder())}


def _cells_of(notebook: Path) -> Cells:
    cells: Cells = {}
    earlier: set[str] = set()
    for cell in json.loads(notebook.read_bytes())["cells"]:
        if cell["cell_type"] != "code":
            continue
        source = "".join(cell["source"]).strip()
        defined, used = _names_in(source)
        cells[source] = {
            "id": cell["id"],
            "defines": sorted(defined),
            "needs": sorted(used & earlier),
        }
        earlier |= defined
    return cells


def _names_in(source: str) -> tuple[set[str], set[str]]:
    """The variables that a cell sets, and those that it may read before it has set them."""
    defined: set[str] = set()
    used: set[str] = set()
    for statement in ast.parse(source).body:
        names = [part for part in ast.walk(statement) if isinstance(part, ast.Name)]
        used |= {name.id for name in names if isinstance(name.ctx, ast.Load)} - defined
        match statement:
            case ast.FunctionDef(name) | ast.ClassDef(name):
                defined.add(name)
            case ast.Import(aliases) | ast.ImportFrom(names=aliases):
                defined |= {alias.asname or alias.name for alias in aliases}
            case _:
                defined |= {name.id for name in names if isinstance(name.ctx, ast.Store)}
    return defined, used
