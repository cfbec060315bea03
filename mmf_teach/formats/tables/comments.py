"""Telling comments from rows whose first name merely begins with the same mark."""

import re
from itertools import pairwise

from ...errors import InputError
from ..numerals import spreadsheet_error
from ..words import quoted
from .rows import MOST_TITLE_ROWS, SPACE, Row, Table

MARKED = re.compile(r"(#+|%+|//)(.*)", re.DOTALL)


def without_comments(table: Table) -> tuple[list[Row], list[Row]]:
    """The rows that hold data, and the comments."""
    rows = table.rows
    marked = {row.line for row in rows if MARKED.match(row.text(0))}
    for row, below in pairwise(rows[:MOST_TITLE_ROWS]):
        heads_numbers = row.text(0) == "#" and len(below.cells) > 3 and below.text(0) in ("0", "1")
        if heads_numbers and table.separator != SPACE:
            marked.remove(row.line)
    if not marked:
        return rows, []
    names = {
        text
        for row in rows
        for column, text in row.texts().items()
        if row.line not in marked or (column > 0 and row.text(0).strip("#%/"))
    }
    comments = [row for row in rows if row.line in marked and _is_comment(row, names)]
    lines = {row.line for row in comments}
    return [row for row in rows if row.line not in lines], comments


def _is_comment(row: Row, names: set[str]) -> bool:
    first = row.text(0)
    mark, rest = MARKED.findall(first)[0]
    if not rest or not row.looks_like_arc():
        return not spreadsheet_error(first) and (not rest or first not in names)
    if first in names or spreadsheet_error(first):
        return False
    if rest.strip() in names or (rest[0].isspace() and mark[0] == "#"):
        return True  # an arc that was put aside, or a sentence
    if mark[0] != "#" or rest[0].isdigit():
        return False
    if row.text(1) not in names:
        return True
    if re.fullmatch(r"[\d.]+", row.text(2)) and len(row.cells) == 3:
        raise InputError(
            f"Line {row.line} could be a comment, or an arc from {quoted(first)}. Put a space "
            "after the # of a comment, or an apostrophe before the # of a name."
        )
    return True
