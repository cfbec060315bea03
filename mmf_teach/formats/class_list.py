"""The names in a class list. Whatever else it holds, such as addresses and grades, stays out."""

import re
from collections.abc import Sequence
from os import PathLike
from typing import NamedTuple

from ..errors import InputError
from ..text import listing
from . import foreign
from .decoding import decode
from .draft import lines_skipped
from .headings import named
from .numerals import is_number, spreadsheet_error
from .options import MAX_BYTES
from .reading import content_of
from .tables.delimited import MARKS, rows_of, rows_until_error, sample_of
from .tables.rows import MOST_TITLE_ROWS, Row, within_limit
from .tables.workbook import is_workbook, sheets_of, the_sheet
from .words import plain, quoted, vocabulary, words

# Headings, the surest first.
FULL_NAME = (
    vocabulary("fullname studentname studentsname nameofstudent displayname 氏名 学生氏名 姓名"),
    vocabulary("name names nombre nome naam nom 名前"),
    vocabulary("student students pupil pupils participant participants learner 学生 生徒 受講者"),
)
GIVEN_NAME = vocabulary("firstname first givenname givennames forename vorname prénom voornaam 名")
FAMILY_NAME = vocabulary(
    "lastname last surname familyname nachname familienname apellido apellidos cognome "
    "achternaam 姓"
)
OTHER_HEADING = vocabulary(
    "id email mail address grade grades score marks points number group section login username "
    "学籍番号 成績 メール"
)
NO_STUDENT = vocabulary("total average mean pointspossible studenttest teststudent 合計 平均")
ADDRESS = re.compile(r"\S@\S")
GRADE = re.compile(
    r"(?i)[a-f][-+−*]{0,2}|[\d.,/ ]+%?|pass(ed)?|fail(ed)?|merit|distinction|absent|n/a|[秀優良可]"
)
ONE_COLUMN = "\0"  # a separator that no text holds


class ClassList(NamedTuple):
    names: list[str]
    note: str  # one line on what was assumed


def read_class_list(
    path: str | PathLike[str],
    column: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
) -> ClassList:
    """Read names, one on each line or in a table's `column`, given by its heading or number."""
    content, file_name = content_of(path)
    assert isinstance(content, bytes)
    try:
        rows, assumed = _rows(content, encoding, sheet)
        names, choices = _names(rows, column)
    except InputError as error:
        raise InputError(f"{file_name}: {error}") from None
    note = "; ".join([*assumed, *choices])
    return ClassList(names, note and f"{file_name}: {note}.")


def _rows(content: bytes, encoding: str | None, sheet: str | None) -> tuple[list[Row], list[str]]:
    if len(content) > MAX_BYTES:
        raise InputError(f"It is larger than the limit of {MAX_BYTES / 1e6:g} MB.")
    foreign.refuse_bytes(content)
    if is_workbook(content):
        sheets = sheets_of(content, sheet)
        likely = [name for name, table in sheets.items() if _header_place(table.rows) is not None]
        table, assumed = the_sheet(sheets, likely)
        return table.rows, assumed
    text, assumed = decode(content, encoding)
    sample = sample_of(text)
    tried = {mark: rows_until_error(sample, mark) for mark in MARKS if mark in sample}

    def merits(mark: str) -> tuple[bool, bool]:
        rows = tried[mark]
        place = _header_place(rows)
        is_header = place is not None and mark in rows[place].raw
        return is_header, 2 * sum(mark in row.raw for row in rows) >= len(rows)

    separator = max(tried, key=merits, default=ONE_COLUMN)
    return within_limit(rows_of(text, separator)), assumed


def _names(rows: list[Row], column: str | None) -> tuple[list[str], list[str]]:
    place = _header_place(rows, column)
    header = None if place is None else rows[place]
    body = [row for row in rows[0 if place is None else place + 1 :] if _is_student(row)]
    kept = {row.line for row in body}
    skipped = [row.remark for row in rows if row.line not in kept and row is not header]
    if not body:
        raise InputError("It holds no names.")
    if column is not None:
        columns = [_asked_column(header, column)]
    elif (header is None or len(header.cells) == 1) and _are_whole_lines(body):
        return [_checked(_whole_line(row), row) for row in body], lines_skipped(skipped)
    else:
        columns = _headed_columns(header, body) if header else _bare_column(body)
    names = [_checked(_joined(row, columns), row) for row in body]
    called = (quoted(header.text(i)) if header else f"column {i + 1}" for i in columns)
    choice = [f"took the names from {' and '.join(called)}"] if column is None else []
    return names, [*choice, *lines_skipped(skipped)]


def _header_place(rows: Sequence[Row], column: str | None = None) -> int | None:
    """A title may be one of the words too, so the widest such row is the header."""
    known = GIVEN_NAME.union(FAMILY_NAME, *FULL_NAME)

    def is_header(row: Row) -> bool:
        texts = row.texts().values()
        if any(map(ADDRESS.search, texts)):
            return False
        if column is not None and not column.isdecimal():
            return bool(named(column, texts))
        if ", " in row.raw and plain(row.text(row.first)) not in known | OTHER_HEADING:
            return False  # a family name, and then a given name such as Pupil
        is_other = any(OTHER_HEADING.issuperset(words(text) or [""]) for text in texts)
        is_other |= any(plain(text) in ("email", "emailaddress", "studentid") for text in texts)
        return not known.isdisjoint(map(plain, texts)) or (is_other and not row.has_number())

    places = [i for i, row in enumerate(rows[:MOST_TITLE_ROWS]) if is_header(row)]
    # Further down, "Mean" and "Last" are more likely to be people.
    places = [
        i for i in places if all(len(row.cells) < max(2, len(rows[i].cells)) for row in rows[:i])
    ]
    places = [i for i in places if len(rows[i].cells) > 1 or i < 3]
    return max(places, key=lambda i: len(rows[i].cells), default=None)


def _is_student(row: Row) -> bool:
    first = row.text(row.first)
    is_comment = first.startswith("#") and not spreadsheet_error(first)
    return not is_comment and plain(first) not in NO_STUDENT


def _asked_column(header: Row | None, column: str) -> int:
    headings = header.texts() if header else {}
    matches = named(column, headings.values())
    if len(matches) == 1:
        return next(i for i, text in headings.items() if text == matches[0])
    if column.isdecimal() and float(column) >= 1:
        return int(column) - 1
    raise InputError(f"There is no column {column!r}. Give its heading, or its number from 1.")


def _headed_columns(header: Row, body: Sequence[Row]) -> list[int]:
    column_of = {plain(text): i for i, text in reversed(header.texts().items())}

    def under(headings: frozenset[str]) -> list[int]:
        return [column_of[word] for word in sorted(headings & column_of.keys())][:1]

    given, family = under(GIVEN_NAME), under(FAMILY_NAME)
    surest, name, student = map(under, FULL_NAME)
    if surest:
        return surest
    if given and family:
        return [*family, *given] if "姓" in column_of else [*given, *family]
    if name and (given or family):  # then "Name" may be only the other half
        halves = [*given, *name, *family]
        is_whole = all(row.text(halves[halves[0] == name[0]]) in row.text(name[0]) for row in body)
        return name if is_whole else halves
    for columns in (name, student, family, given):
        if columns and (len(header.cells) == 1 or _holds_names(body, columns[0])):
            return columns
    raise _unclear(f"It has {listing(map(quoted, header.texts().values()), 12)}.")


def _bare_column(body: Sequence[Row]) -> list[int]:
    used = sorted({column for row in body for column in row.cells})
    likely = [column for column in used if _holds_names(body, column)]
    if len(likely) != 1:
        raise _unclear(f"There is no header, and {len(used)} columns.")
    return likely


def _holds_names(body: Sequence[Row], column: int) -> bool:
    texts = [row.text(column) for row in body if column in row.cells]
    others = [text for text in texts if not _is_name(text)]
    return 2 * len(others) < len(texts)


def _is_name(text: str) -> bool:
    return not (ADDRESS.search(text) or GRADE.fullmatch(text) or is_number(text))


def _are_whole_lines(body: Sequence[Row]) -> bool:
    """Whether each line is one name, though it may hold a comma, as "Lovelace, Ada" does."""
    divided = [row for row in body if len(row.cells) > 1]
    for row in divided:
        parts = list(row.texts().values())
        if "\t" in row.raw or "," not in row.raw or not all(map(_is_name, parts)):
            return False
        if len(parts) > 2 and not re.fullmatch(r"(?i)[js]r\.?|[iv]+", parts[2]):
            return False
        is_spaced = ", " in row.raw and not re.search(r"\d", parts[1])
        if not is_spaced and any(" " in part for part in parts):
            return False
    # "Ada Lovelace, Tuesday" is a name and a group, if the same words keep coming second.
    seconds = {row.text(row.last) for row in divided if " " in row.text(row.first)}
    return 2 * len(seconds) >= len(body) or 2 * len(divided) < len(body) or not seconds


def _whole_line(row: Row) -> str:
    line = row.raw.strip(",;| \t")
    is_quoted = len(row.cells) == 1 and line[0] == line[-1] == '"'
    return str(row.cells[row.first]).strip() if is_quoted else line


def _joined(row: Row, columns: Sequence[int]) -> str:
    return " ".join(str(row.cells[column]).strip() for column in columns if column in row.cells)


def _checked(name: str, row: Row) -> str:
    name = re.sub(r"\s*[<(]\S+@\S+[>)]$", "", name[:1000])  # as a mail program copies it
    if not name or spreadsheet_error(name):
        raise InputError(f"Line {row.line}: the name is missing.")
    if ADDRESS.search(name):
        raise InputError(
            f"Line {row.line} has an e-mail address where a name should be, and it would be "
            "printed on the sheet. Give the names a column of their own."
        )
    return name


def _unclear(detail: str) -> InputError:
    return InputError(f"Cannot tell which column holds the names. {detail} Use --name-column.")
