"""Arcs written as on a blackboard: a -> b 4, or (a, b) 4."""

import re

from ...errors import InputError
from ..directions import BACKWARDS, BOTH_WAYS, FORWARDS
from ..draft import Draft
from ..headings import is_other
from ..numerals import is_number
from ..options import ReadOptions
from ..remarks import is_total
from ..words import quoted, tidy
from .columns import Columns
from .footers import is_statement
from .listed import arcs_in
from .rows import MOST_TITLE_ROWS, Row, Table

TWO_WAY_ARROWS = (*BOTH_WAYS, "--", "—")
ARROW = re.compile(
    "({})".format("|".join(sorted((*FORWARDS, *BACKWARDS, *TWO_WAY_ARROWS), key=len, reverse=True)))
)
# What follows the arrow: a head, and then one number, perhaps in brackets or after its name.
REST = re.compile(
    r"(?i)(?P<head>[^,;:=|\t(\[]+?)[\s,;:=|(\[]+"
    r"(?:(?:capacity|cap|weight|c)\b[\s:=]*)?(?P<capacity>[-+]?\d[\d.,]*?(?:e[-+]?\d+)?|\.\d+)[)\]]?"
)
PAIR = re.compile(r"\[?\(\s*'?([^,()']+)'?,\s*'?([^,()']+)'?\s*[,)]")
BULLET = re.compile(r"^([-*•·]|\d+[.)])\s+(?=\w)")
AROUND = " \t,;|"
LONGEST_LINE = 300


def recognises(table: Table) -> bool:
    rows = [row for row in table.rows[:MOST_TITLE_ROWS] if re.search(r"\d", row.raw)]
    with_arrows = [row for row in rows if _has_arrow(row)]
    return bool(with_arrows) and 2 * len(with_arrows) >= len(rows)


def read(table: Table, options: ReadOptions) -> Draft:
    # A comma is a decimal mark, unless every line has one.
    is_separator = all("," in row.raw for row in table.rows if _has_arrow(row))
    parsed = [(row, _parts(row, is_separator)) for row in table.rows]
    arcs = [(row, parts) for row, parts in parsed if parts]
    names = {name for _, parts in arcs for name in parts[::2]}
    others = [row for row, parts in parsed if not parts]
    for row in others:
        if not arcs or not _is_remark(row, names, arcs[0][0].line, arcs[-1][0].line):
            raise _not_an_arc(row)
    tails = {parts[0] for _, parts in arcs}
    rows = []
    for row, (tail, arrow, head, capacity) in arcs:
        if f"{head} {capacity}" in tails or _has_second_number(head, names, tails):
            raise _not_an_arc(row)
        ends = [head, tail] if arrow in BACKWARDS else [tail, head]
        rows.append(Row.of(row.line, [*ends, capacity], row.raw))
    draft = arcs_in(Table(rows, ""), rows, Columns(0, 1, 2), options)
    for i, (row, parts) in enumerate(arcs):
        if parts[1] in TWO_WAY_ARROWS:
            draft.two_way[i] = f"Line {row.line} ({parts[1]})"
    draft.assumed.insert(0, "read each line as “tail → head capacity”")
    draft.skipped += [row.remark for row in others]
    return draft


def _has_arrow(row: Row) -> bool:
    """Whether the row has an arrow. Dashes alone may be an empty entry, or part of a name."""
    if PAIR.match(row.remark.phrase):
        return _parts(row) is not None
    pieces = ARROW.split(row.remark.phrase)
    if len(pieces) < 3 or not pieces[0].strip(AROUND):
        return False
    return pieces[1] not in ("--", "—") or _parts(row) is not None


def _parts(row: Row, comma_separates: bool = False) -> tuple[str, str, str, str] | None:
    """The tail, the arrow, the head and the capacity."""
    line = tidy(row.raw).partition(" # ")[0].replace('"', "")
    line = BULLET.sub("", line)
    if pair := PAIR.match(line):
        line = f"{pair[1]} -> {pair[2]}; {line[pair.end() :].rstrip(',]')}"
    pieces = [piece.strip(AROUND) for piece in ARROW.split(line)]
    if len(pieces) != 3 or len(line) > LONGEST_LINE or not re.fullmatch(r"[^,;:|\t]+", pieces[0]):
        return None
    if comma_separates and not re.search(r"[;:|\t]", pieces[2]):
        pieces[2] = pieces[2].replace(",", ";")
    if (rest := REST.fullmatch(pieces[2])) is None:
        return None
    return pieces[0], pieces[1], rest["head"].strip(), rest["capacity"]


def _has_second_number(head: str, names: set[str], tails: set[str]) -> bool:
    """Whether the head has swallowed a number, as "b 4" would in "a -> b 4 7"."""
    name, _, last = head.rpartition(" ")
    if not name or not is_number(last) or head in tails:
        return False
    return name in names or is_number(name) or len(name) <= 2


def _is_remark(row: Row, names: set[str], first: int, last: int) -> bool:
    if first < row.line < last:
        return False
    words = re.split(r"[\s,;|]+", ARROW.sub(" ", row.remark.phrase).strip(AROUND))
    if (is_statement(row) and words[0] not in names) or is_total(row.raw):
        return True
    if len(words) == 2 and row.line < first and is_other(words[1]):
        return False  # a header such as "arc cost"
    return words[0] not in names and not (ARROW.search(row.raw) and names.intersection(words))


def _not_an_arc(row: Row) -> InputError:
    return InputError(
        f"Line {row.line}: expected a tail, an arrow, a head and one capacity, as in "
        f"“a -> b 4”, not {quoted(row.raw)}. Put # before a comment."
    )
