"""Which rows of a list are no arcs: totals, footnotes, and what belongs to another table."""

import math
import re
from collections.abc import Collection, Sequence

from ...progress_line import tick
from ..headings import is_node
from ..numerals import Cell, is_number, readings
from ..options import ReadOptions
from ..remarks import is_total
from .columns import Columns
from .header import is_header
from .rows import SPACE, Row, Table

LEAST_WORDS_OF_PROSE = 5
MOST_WORDS_OF_AN_ARC = 5
MOST_ARC_SHAPED_FOOTERS = 4


def split_off_footers(
    table: Table, rows: Sequence[Row], columns: Columns, ends: Collection[str]
) -> tuple[list[Row], list[Row]]:
    """The rows that must be arcs, and those that can be shown to be something else."""
    rows, node_table = _before_node_table(rows, columns)
    whole = [row for row in tick(rows) if _is_whole(row, columns)]
    footers = []
    for _ in range(0 if table.is_as_saved else MOST_ARC_SHAPED_FOOTERS):
        if len(whole) > 1 and _ends_in_a_remark(whole, columns):
            footers.append(whole.pop())
    if len(whole) + len(footers) == len(rows):
        return whole, [*footers, *node_table]

    lines = {row.line for row in whole}
    names = {row.text(column) for row in whole for column in columns[:2]}.union(ends)
    last = whole[-1].line if whole else math.inf
    amounts = [readings(row.cells[columns.capacity]) for row in whole]
    totals = {mark: sum(ways.get(mark, math.nan) for ways in amounts) for mark in ".,"}

    def is_other(row: Row, above: Row) -> bool:
        if row.line in lines:
            return False
        if row in footers or row.cells.keys().isdisjoint(columns):
            return True
        if is_total(row.raw) and row.text(row.first) not in names:
            return row.line > last or columns.head not in row.cells
        if row.line < last:
            return False
        if row.cells.keys().isdisjoint(columns[:2]):
            return _is_sum(row.cells[columns.capacity], totals)
        is_apart = row.line > above.line + 1 or table.separator == SPACE
        return _is_footnote(row, columns, names, is_apart)

    arcs: list[Row] = []
    others: list[Row] = []
    for above, row in zip([rows[0], *rows], rows, strict=False):
        (others if is_other(row, above) else arcs).append(row)
    return arcs, [*others, *node_table]


def is_statement(row: Row) -> bool:
    """Whether the row names the source or the sink, and cannot be an arc that leaves one."""
    names = [name for _, name in row.remark.stated_ends()]
    if not names:
        return False
    if len(row.cells) <= 2 or (":" in row.raw and not row.has_number()):
        return True
    return not any(re.search(r"[\s,;|]", name) for name in names)


def is_equation(row: Row) -> bool:
    """Whether it is like "n = 4", which spaces divide into three cells as they do an arc."""
    return len(row.cells) == 3 and row.text(row.first + 1) in ("=", ":")


def resembles_arc(row: Row, names: Collection[str]) -> bool:
    """Whether it is a few words, one of them a node, and then a number: a mistyped arc."""
    *others, last = re.findall(r"[^\W_]+", row.remark.phrase) or [""]
    is_short = 2 <= len(others) < MOST_WORDS_OF_AN_ARC
    return (
        is_short
        and "=" not in row.raw
        and is_number(last)
        and any(word in names for word in others)
    )


def _is_whole(row: Row, columns: Columns) -> bool:
    has_ends = columns.tail in row.cells and columns.head in row.cells
    return has_ends and is_number(row.cells.get(columns.capacity, ""))


def _before_node_table(rows: Sequence[Row], columns: Columns) -> tuple[list[Row], list[Row]]:
    """Split the rows where a table of nodes begins, after a gap and under its own header."""
    for i in range(1, len(rows)):
        is_apart = rows[i].line > rows[i - 1].line + 1
        if is_apart and not rows[i].has_number() and is_node(rows[i].text(min(columns))):
            if any(is_header(row, ReadOptions()) for row in rows[i:] if not row.has_number()):
                break
            return list(rows[:i]), list(rows[i:])
    return list(rows), []


def _ends_in_a_remark(rows: Sequence[Row], columns: Columns) -> bool:
    """Whether the last row only has the shape of an arc, as "Total capacity 12" does."""
    *above, row = rows
    if is_equation(row):
        return True
    if not (is_total(row.raw) or row.remark.stated_ends() or ":" in row.raw):
        return False
    own = {row.text(column) for column in columns[:2]}
    return own.isdisjoint(other.text(column) for other in above for column in columns[:2])


def _is_sum(cell: Cell, totals: dict[str, float]) -> bool:
    """Whether the cell is the capacities' sum, which `totals` gives for each decimal mark."""
    return any(math.isclose(totals[mark], amount) for mark, amount in readings(cell).items())


def _is_footnote(row: Row, columns: Columns, names: set[str], is_apart: bool) -> bool:
    """Whether a row is a footnote, and not a mistyped arc, which names a node near its start."""
    words = re.split(r"[\s,;|]+|->|→", row.remark.phrase.strip(" ,;|"))
    if is_statement(row) and (words[0] not in names or "(" in row.raw):
        return True
    if resembles_arc(row, names) or (len(words) > 1 and all(map(is_number, words))):
        return False
    if len(words) >= LEAST_WORDS_OF_PROSE and len(row.cells) == 1 and not is_number(words[-1]):
        return True
    if not names.isdisjoint([*words[:2], row.text(columns.tail), row.text(columns.head)]):
        return False
    return is_apart or len(row.cells) == 1
