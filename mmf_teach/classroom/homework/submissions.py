"""A table of answers, as a spreadsheet or an online form saves it, matched to the class."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from ...errors import InputError
from ...formats.class_lists import MAIL_SUFFIX, rows_in
from ...formats.class_lists.columns import name_columns
from ...formats.tables.names import GUARD
from ...formats.tables.rows import MOST_TITLE_ROWS, Row
from ...formats.words import folded, quoted, tidy, words
from ...text import listing
from .questions import PARTS

QUIZ_EXTRA = re.compile(r"(?i)^(points|feedback) - |\[(score|feedback)\]$")  # beside each answer


class Submission(NamedTuple):
    line: int
    name: str  # as typed
    answers: dict[str, str]  # by column, without the blank ones
    is_shifted: bool  # it has more cells than the header


def read_submissions(
    path: Path, name_column: str | None, encoding: str | None, sheet: str | None
) -> tuple[list[Submission], list[str]]:
    """The rows, and the columns that the table lacks."""
    try:
        rows, _ = rows_in(path.read_bytes(), encoding, sheet, is_free_text=True)
        place = max(
            range(min(len(rows), MOST_TITLE_ROWS)), key=lambda i: len(_found(rows[i])), default=0
        )
        if not rows or not (columns := _found(rows[place])):
            raise InputError(f"No row has the headings of answers.csv, such as {PARTS[0].column}.")
        header, body = rows[place], rows[place + 1 :]
        taken = {i for found in columns.values() for i in found}
        for column, found in columns.items():
            if len(found) > 1:
                rivals = listing(quoted(header.text(i)) for i in found)
                raise InputError(f"Each of {rivals} could be {column}. Rename all but one.")
        names = _name_columns([row.without(taken) for row in rows[place:]], name_column)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    except InputError as error:
        raise InputError(f"{path.name}: {error}") from None
    submissions = [
        Submission(
            row.line,
            row.joined(names),
            {column: row.text(i) for column, (i,) in columns.items() if i in row.cells},
            is_shifted=header.last + 1 in row.cells,
        )
        for row in body
    ]
    return submissions, [part.column for part in PARTS if part.column not in columns]


class Roster:
    """Finds a student by a name as it was typed, if only one could be meant."""

    def __init__(self, students: Iterable[str]) -> None:
        self._by_spelling: dict[tuple[int, str], list[str]] = defaultdict(list)
        for student in students:
            for spelling in enumerate(_spellings(student)):
                self._by_spelling[spelling].append(student)

    def find(self, typed: str) -> str | None:
        for name in (typed.removeprefix(GUARD), typed, MAIL_SUFFIX.sub("", typed)):
            for spelling in enumerate(_spellings(name)):
                if len(students := self._by_spelling.get(spelling, [])) == 1:
                    return students[0]
        return None


def _spellings(name: str) -> list[str]:
    """A name's spellings, from exact to loose: "One, Student" is also "student one"."""
    unaccented = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", name))
    in_any_order = [" ".join(sorted(words(each))) or name for each in (name, unaccented)]
    return [name, "".join(tidy(name).casefold().split()), *in_any_order]


def _found(row: Row) -> dict[str, list[int]]:
    """Where each answer's heading is. A form's may be the whole question, if it holds the name."""
    found = {}
    for part in PARTS:
        wanted = " " + part.column.replace("_", " ") + " "
        columns = [
            i
            for i, text in row.texts().items()
            if folded(text) == folded(part.column) or wanted in f" {' '.join(words(text))} "
            if not QUIZ_EXTRA.search(text)
        ]
        if columns:
            found[part.column] = columns
    return found


def _name_columns(rows: Sequence[Row], asked: str | None) -> list[int]:
    """The columns that hold the names, given the header and the rows without their answers."""
    header, *body = rows
    if not header.cells or not body:
        return [0]
    if asked is None and len(header.cells) == 1:
        return [header.first]
    return name_columns(header, body, asked)
