"""The student's copy of the course, kept up to date without losing any of their work."""

import hashlib
import json
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

from ..atomic import write_atomically
from ..errors import InputError

# For each file, a digest of the lesson that was last put there or offered beside it.
RECORD = ".mmf-teach.json"
SOLUTIONS = "solutions"  # in the record of a copy that must stay without them
# The first release recorded digests of whole files, which running a lesson changes. This has the
# digest of each such lesson's content.
FIRST_RELEASE = Path(__file__).with_name("first_release.json")


class Changes(NamedTuple):
    refreshed: list[str]
    kept: list[str]  # edited, and no newer version is due
    offered: dict[str, str]  # edited, with the name of the new version beside it

    def lines(self) -> list[str]:
        lines = [
            f"{name} was edited, so it is kept. Its new version is beside it: {beside}"
            for name, beside in self.offered.items()
        ]
        if self.refreshed:
            lines.insert(0, f"Brought up to date: {', '.join(self.refreshed)}")
        if self.kept:
            names = ", ".join(self.kept)
            lines.append(f"Kept as you left them (delete one to get it afresh): {names}")
        return lines


def notebooks_folder() -> Path:
    """Inside the package when installed from a wheel, and beside it in a checkout."""
    here = Path(__file__).parent
    return here / "notebooks" if (here / "notebooks").is_dir() else here.parents[1] / "notebooks"


def copy_course(folder: Path, no_solutions: bool = False) -> Changes:
    """Add what is missing, refresh what was not edited, and offer the rest their new versions."""
    record = _record_in(folder)
    if no_solutions:
        record[SOLUTIONS] = "left out"
    changes = Changes([], [], {})
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for original in sorted(notebooks_folder().glob("*.ipynb")):
            lesson = original.read_bytes()
            if SOLUTIONS in record:
                lesson = _without_solutions(lesson)
            _update(folder / original.name, lesson, record, changes)
    except OSError as error:
        raise InputError(f"Cannot copy the course to {folder}: {error.strerror}.") from None
    write_atomically(folder / RECORD, json.dumps(record, indent=1))
    return changes


def content_digest(notebook: bytes) -> str:
    """Of what a person can edit. Running a lesson and saving it does not change this."""
    try:
        cells = map(_edited_parts, json.loads(notebook)["cells"])
        content = json.dumps([cell for cell in cells if cell], sort_keys=True).encode()
    except (ValueError, TypeError, KeyError, AttributeError):  # damaged, and still theirs
        content = notebook
    return hashlib.sha256(content).hexdigest()


def _without_solutions(lesson: bytes) -> bytes:
    notebook = json.loads(lesson)
    cells = notebook["cells"]
    notebook["cells"] = [
        cell for cell in cells if "solution" not in cell["metadata"].get("tags", [])
    ]
    return (json.dumps(notebook, indent=1, ensure_ascii=False) + "\n").encode()


def _update(target: Path, lesson: bytes, record: dict[str, str], changes: Changes) -> None:
    new, given = content_digest(lesson), record.get(target.name)
    if not target.exists():
        write_atomically(target, lesson.decode())
    elif content_digest(target.read_bytes()) == new:
        pass
    elif _is_unedited(target, record):
        write_atomically(target, lesson.decode())
        changes.refreshed.append(target.name)
    elif given in (new, hashlib.sha256(lesson).hexdigest()):
        changes.kept.append(target.name)
    else:
        beside = _place_beside(target, new, record)
        if not beside.exists() or content_digest(beside.read_bytes()) != new:
            write_atomically(beside, lesson.decode())
        record[beside.name] = new
        changes.offered[target.name] = beside.name
    record[target.name] = new


def _is_unedited(path: Path, record: dict[str, str]) -> bool:
    data, given = path.read_bytes(), record.get(path.name)
    first_release = json.loads(FIRST_RELEASE.read_text("utf-8"))
    is_as_given = given == hashlib.sha256(data).hexdigest()
    return is_as_given or content_digest(data) in (given, first_release.get(path.name))


def _place_beside(target: Path, new: str, record: dict[str, str]) -> Path:
    """An earlier offer gives way, unless it too was edited."""

    def is_free(path: Path) -> bool:
        if not path.exists():
            return True
        return _is_unedited(path, record) or content_digest(path.read_bytes()) == new

    marks = ("new" if i == 1 else f"new-{i}" for i in count(1))
    return next(filter(is_free, (target.with_stem(f"{target.stem}-{mark}") for mark in marks)))


def _edited_parts(cell: dict[str, Any]) -> list[Any]:
    """Nothing, for the empty cell that Shift+Enter adds at the end."""
    source = "".join(cell["source"]).strip()
    metadata = cell.get("metadata", {})
    slide = metadata.get("slideshow", {}).get("slide_type") or ""
    tags = sorted(metadata.get("tags", []))
    return [cell["cell_type"], source, slide, tags, cell.get("attachments") or {}] if source else []


def _record_in(folder: Path) -> dict[str, str]:
    try:
        return dict(json.loads((folder / RECORD).read_text("utf-8")))
    except (OSError, ValueError, TypeError):
        return {}  # then every notebook that differs counts as edited
