"""The names in a class list. Whatever else it holds, such as addresses and grades, stays out."""

import re
from collections.abc import Sequence
from os import PathLike
from typing import NamedTuple

from ...errors import InputError
from .. import foreign
from ..decoding import decode
from ..draft import lines_skipped
from ..numerals import spreadsheet_error
from ..options import check_length
from ..reading import content_of
from ..tables.delimited import ALIGNED, MARKS, rows_of, rows_until_error, sample_of
from ..tables.rows import Row, within_limit
from ..tables.workbook import is_workbook, sheets_of, the_sheet
from ..words import quoted
from .columns import ADDRESS, GRADE, LIST_TITLE, header_place, is_name, name_columns, unclear

WHOLE_LINE = "line"  # as the column, when a line is one name whatever it holds
ONE_COLUMN = "\0"  # a separator that no text holds
NO_STUDENT = re.compile(
    r"(?i)((overall|class|group) )?(total|average|mean)s?:?|points possible|student, test"
    r"|test student|\d+ students|合計|平均"
)
MAIL_SUFFIX = re.compile(r"\s*[<(]\S+@\S+[>)]$")  # as a mail program copies a name
LONGEST_NAME = 1000


class ClassList(NamedTuple):
    names: list[str]
    note: str  # one line on what was assumed


def read_class_list(
    path: str | PathLike[str],
    column: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
) -> ClassList:
    """Read names, one on each line or in a table. `column` is a heading or a number, or "1,2"."""
    content, file_name = content_of(path)
    assert isinstance(content, bytes)
    try:
        rows, assumed = rows_in(content, encoding, sheet)
        names, choices = _names(rows, column)
    except InputError as error:
        raise InputError(f"{file_name}: {error}") from None
    note = "; ".join([*assumed, *choices])
    return ClassList(names, note and f"{file_name}: {note}.")


def rows_in(
    content: bytes, encoding: str | None, sheet: str | None, is_free_text: bool = False
) -> tuple[list[Row], list[str]]:
    """A table with a row for each student, and what was assumed of it."""
    check_length(content)
    foreign.refuse_bytes(content)
    if is_workbook(content):
        sheets = sheets_of(content, sheet)
        likely = [name for name, table in sheets.items() if header_place(table.rows) is not None]
        table, assumed = the_sheet(sheets, likely)
        return table.rows, assumed
    text, assumed = decode(content, encoding)
    return within_limit(rows_of(text, _separator(sample_of(text)), is_free_text)), assumed


def _separator(sample: str) -> str:
    tried = {mark: rows_until_error(sample, mark) for mark in MARKS if mark in sample}
    aligned = rows_until_error(sample, ALIGNED)
    if not tried and any(len(row.cells) > 1 and not is_name(row.text(row.last)) for row in aligned):
        return ALIGNED

    def evidence(mark: str) -> tuple[bool, bool]:
        rows = tried[mark]
        place = header_place(rows)
        parts_header = place is not None and mark in rows[place].raw
        return parts_header, 2 * sum(mark in row.raw for row in rows) >= len(rows)

    return max(tried, key=evidence, default=ONE_COLUMN)


def _names(rows: list[Row], column: str | None) -> tuple[list[str], list[str]]:
    place = header_place(rows, None if column == WHOLE_LINE else column)
    header = None if place is None else rows[place]
    body = [row for row in rows[0 if place is None else place + 1 :] if _is_student(row, header)]
    if body and LIST_TITLE.search(body[0].raw) and len(body[0].cells) == 1:
        body.pop(0)
    if not body:
        raise InputError("It holds no names.")
    is_list = (header is None or len(header.cells) == 1) and _are_whole_lines(body)
    choice = []
    if column == WHOLE_LINE or (column is None and is_list):
        names = [_checked(_whole_line(row), row) for row in body]
        if column is None:
            _refuse_grades(names)
    else:
        columns = name_columns(header, body, column)
        while len(body) > 1 and _is_subheading(body[0], columns):
            body.pop(0)
        names = [_checked(_joined(row, columns, header), row) for row in body]
        called = (quoted(header.text(i)) if header else f"column {i + 1}" for i in columns)
        choice = [f"took the names from {' and '.join(called)}"] if column is None else []
    kept = {row.line for row in body}
    skipped = [row.remark for row in rows if row.line not in kept and row is not header]
    return names, [*choice, *lines_skipped(skipped)]


def _is_student(row: Row, header: Row | None) -> bool:
    first = row.text(row.first)
    is_comment = first.startswith("# ") or (first.startswith("#") and len(row.cells) == 1)
    if is_comment and not spreadsheet_error(first):
        return False
    return not NO_STUDENT.fullmatch(first) and (header is None or row.cells != header.cells)


def _is_subheading(row: Row, columns: Sequence[int]) -> bool:
    """Whether a row has no name, and no number or address that could be a student's."""
    return row.cells.keys().isdisjoint(columns) and all(map(is_name, row.texts().values()))


def _are_whole_lines(body: Sequence[Row]) -> bool:
    """Whether each line is one name, though it may hold a comma, as "Family, Given" does."""
    divided = [row for row in body if len(row.cells) > 1]
    for row in divided:
        family, given, *rest = row.texts().values()
        if "\t" in row.raw or "," not in row.raw or not (is_name(family) or len(family) == 1):
            return False
        if not all(re.fullmatch(r"(?i)[js]r\.?|[iv]+", part) for part in rest):
            return False
        is_initial = len(given) == 1 and given.isalpha() and " " not in family
        is_spaced = ", " in row.raw
        if not (is_name(given) or (is_initial and is_spaced)):
            return False
        if not is_spaced and " " in family + given:
            return False
    if divided and not any(is_name(row.text(row.last)) for row in divided):
        return False
    # "Given Family, Tuesday" is a name and a group, if the same words keep coming second.
    seconds = {row.text(row.last) for row in divided if " " in row.text(row.first)}
    return 2 * len(seconds) >= len(body) or 2 * len(divided) < len(body) or not seconds


def _refuse_grades(lines: Sequence[str]) -> None:
    """Refuse lines that seem to end in a grade after a whole name. "Student 7" is a name."""
    parted = [line.split() for line in lines]
    graded = [words for words in parted if len(words) > 2 or words[0].endswith(":")]
    graded = [words for words in graded if GRADE.fullmatch(words[-1])]
    if 2 * len(graded) > len(lines):
        raise unclear("Its lines end in what may be grades: put a comma before each.")


def _whole_line(row: Row) -> str:
    line = row.raw.strip(",;| \t")
    is_quoted = len(row.cells) == 1 and line[0] == line[-1] == '"'
    return str(row.cells[row.first]).strip() if is_quoted else line


def _joined(row: Row, columns: Sequence[int], header: Row | None) -> str:
    if header and header.last + 1 in row.cells and len(header.cells) > 1 and "\t" not in row.raw:
        raise InputError(
            f"Line {row.line} has more cells than the header. Put quotation marks round a name "
            "that holds the separator."
        )
    return row.joined(columns)


def _checked(name: str, row: Row) -> str:
    name = MAIL_SUFFIX.sub("", name[:LONGEST_NAME])
    if not name or spreadsheet_error(name):
        raise InputError(f"Line {row.line}: the name is missing.")
    if ADDRESS.search(name):
        raise InputError(
            f"Line {row.line} has an e-mail address where a name should be, and it would be "
            "printed on the sheet. Give the names a column of their own."
        )
    return name
