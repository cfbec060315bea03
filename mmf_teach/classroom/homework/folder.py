"""The folder that `homework` writes, and that `mark` reads."""

import json
import re
import shutil
from collections import Counter
from collections.abc import Iterator, Mapping
from html import escape
from pathlib import Path
from typing import Any

from ...analysis.tasks import Task, tasks_for
from ...atomic import write_atomically
from ...errors import InputError
from ...formats.saved_csv import csv_text, for_excel
from ...model import Network, Vector
from ...progress_line import ProgressLine
from ..report import page
from . import sheets
from .questions import PARTS
from .spreadsheet import as_text

SHEETS, KEY, RECORD = "worksheets", "answer-key.html", "homework.json"
VERSION = 1
MOST_STUDENTS = 1000
TITLE = "Minimum maximal flow"


def write_homework(out: Path, students: list[str], seed: int) -> Path:
    """Write the sheets, the keys and the table for answers, and return the printable key."""
    if not 1 <= len(students) <= MOST_STUDENTS:
        raise InputError(f"Give from 1 to {MOST_STUDENTS} students, not {len(students)}.")
    if twice := [name for name, times in Counter(students).items() if times > 1]:
        raise InputError(f"The name {twice[0]!r} appears twice. Make the two differ.")
    refuse_used(out)
    with ProgressLine() as line:
        files = dict(_files(students, seed, line))
    write_all(out, files)
    return out / KEY


def read_tasks(folder: Path) -> list[Task]:
    try:
        record = json.loads((folder / RECORD).read_text("utf-8"))
        if record["version"] != VERSION:
            raise InputError(f"{folder} was written by a later mmf-teach. Upgrade to mark it.")
        return [_task(**entry) for entry in record["tasks"]]
    except OSError as error:
        raise InputError(
            f"Cannot read {folder / RECORD}: {error.strerror}. Give the folder that "
            "`mmf-teach homework` wrote. Sheets without that file must be marked by hand."
        ) from None
    except InputError:
        raise
    except (ValueError, KeyError, TypeError):
        raise InputError(
            f"{folder / RECORD} is damaged. The same names and seed will write it again."
        ) from None


def refuse_used(out: Path) -> None:
    if out.exists() and (not out.is_dir() or any(out.iterdir())):
        raise InputError(f"{out} already holds something. Choose a new or empty folder.")


def file_name(place: int, student: str) -> str:
    stem = re.sub(r"\W+", "-", student).strip("-")[:40]
    return f"{place:03}-{stem}.html"


def write_all(out: Path, files: Mapping[str, str]) -> None:
    """Write all the files into an empty folder, or none, so that no sheet lacks its key."""
    try:
        for name, content in files.items():
            (out / name).parent.mkdir(parents=True, exist_ok=True)
            write_atomically(out / name, content)
    except BaseException as problem:
        if out.is_dir():
            shutil.rmtree(out / SHEETS, ignore_errors=True)
            for name in files:
                (out / name).unlink(missing_ok=True)
        if isinstance(problem, OSError):
            raise InputError(f"Cannot make {out}: {problem.strerror}.") from None
        raise


def _files(students: list[str], seed: int, line: ProgressLine) -> Iterator[tuple[str, str]]:
    """Each file's name and content."""
    tasks, printed, keys = [], [], []
    for place, task in enumerate(tasks_for(students, seed), 1):
        line.update(f"sheet {place} of {len(students)}")
        title, sheet = f"{TITLE}: {task.student}", sheets.worksheet(task)
        yield f"{SHEETS}/{file_name(place, task.student)}", page(title, sheet)
        printed.append(f'<section class="sheet"><h1>{escape(title)}</h1>{sheet}</section>\n')
        keys.append(f"<section><h2>{escape(task.student)}</h2>{sheets.key(task)}</section>\n")
        tasks.append(task)
    yield "all-worksheets.html", page(TITLE, "".join(printed), headed=False)
    header = ["name", *(part.column for part in PARTS)]
    blank = [[as_text(task.student), *[""] * len(PARTS)] for task in tasks]
    filled = [[as_text(task.student), *(part.key(task) for part in PARTS)] for task in tasks]
    yield "answers.csv", for_excel(csv_text([header, *blank]))
    yield "answer-key.csv", for_excel(csv_text([header, *filled]))
    yield RECORD, json.dumps({"version": VERSION, "tasks": list(map(_entry, tasks))})
    yield KEY, page(f"Answer key, seed {seed}", "".join(keys))


def _entry(task: Task) -> dict[str, object]:
    return {
        "student": task.student,
        "arcs": task.net.arcs,
        "positions": task.net.positions,
        "x": task.x.tolist(),
        "z": task.z.tolist(),
        "epsilon": task.epsilon,
        "t": task.t,
    }


def _task(arcs: list[Any], positions: dict[str, Any], x: Vector, z: Vector, **rest: Any) -> Task:
    """The task that `_entry` recorded."""
    nodes = ["s", *sorted(positions.keys() - {"s", "t"}), "t"]
    net = Network.from_arcs(arcs, nodes=nodes, positions=positions)
    return Task(net=net, x=net.check(x), z=net.check(z), **rest)
