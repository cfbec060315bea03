"""An arc in each row, once the columns are known. Any other row must be a total or a footnote."""

import math
import re
from collections.abc import Sequence

from ...errors import InputError
from ...progress import tick
from ..draft import Draft
from ..headings import is_node, says_two_way
from ..numerals import capacities, is_number, readings
from ..options import Options
from ..remarks import is_total
from .columns import Columns
from .header import is_header
from .names import name_in, one_spelling, refuse_gaps, unguarded
from .rows import SPACE, Row, Table

LEAST_WORDS_OF_PROSE = 5


def arcs_in(
    table: Table,
    rows: Sequence[Row],
    columns: Columns,
    options: Options,
    header: Row | None = None,
    ends: frozenset[str] = frozenset(),
) -> Draft:
    """`ends` are the names that the file gives as its source and sink."""
    rows, others = _sorted_out(rows, columns, table.separator, ends)
    if header is None:  # then nothing shows that a row in other columns is another table's
        _refuse_strays(others, columns)
    _refuse_overflow(rows, columns, header)
    pairs = [(name_in(row, columns.tail), name_in(row, columns.head)) for row in tick(rows)]
    saved = table.is_as_saved
    if not saved:
        refuse_gaps(pairs, rows)
    pairs, assumed = one_spelling(pairs, set(ends), saved)
    cells = ((row.place(columns.capacity), row.cells.get(columns.capacity, "")) for row in rows)
    amounts = capacities(cells, options.decimal, table.usual_decimal)
    arcs = zip(pairs, amounts, strict=True)
    draft = Draft([(unguarded(tail), unguarded(head), amount) for (tail, head), amount in arcs])
    draft.assumed = assumed
    draft.skipped = [row.remark for row in others]
    headings = header.texts() if header else {}
    for i, row in enumerate(tick(rows)):
        rest = ((headings.get(k, ""), cell) for k, cell in row.cells.items() if k not in columns)
        if len(row.cells) > len(columns) and not saved and says_two_way(rest):
            draft.two_way[i] = f"Line {row.line}"
    return draft


def is_statement(row: Row) -> bool:
    """Whether the row names the source or the sink, and cannot be an arc that leaves one."""
    names = [name for _, name in row.remark.stated_ends()]
    if not names:
        return False
    if len(row.cells) <= 2 or (":" in row.raw and not row.has_number()):
        return True
    return not any(re.search(r"[\s,;|]", name) for name in names)


def _sorted_out(
    rows: Sequence[Row], columns: Columns, separator: str, ends: frozenset[str]
) -> tuple[list[Row], list[Row]]:
    """The rows that must be arcs, and those that can be shown to be something else."""
    rows, node_table = _before_node_table(rows, columns)
    whole = [row for row in tick(rows) if _is_whole(row, columns)]
    while len(whole) > 1 and _is_spaced_remark(whole[-1], whole[:-1], columns, separator):
        whole.pop()
    lines = {row.line for row in whole}
    if len(lines) == len(rows):
        return whole, node_table
    names = {row.text(column) for row in whole for column in columns[:2]} | ends
    last = whole[-1].line if whole else math.inf
    total = sum(max(readings(row.cells[columns.capacity]).values()) for row in whole)
    arcs: list[Row] = []
    others: list[Row] = []
    for above, row in zip([rows[0], *rows], rows, strict=False):
        if row.line in lines:
            is_other = False
        elif row.cells.keys().isdisjoint(columns):
            is_other = True
        elif is_total(row.raw) and row.text(row.first) not in names:
            is_other = row.line > last or columns.head not in row.cells
        elif row.cells.keys().isdisjoint(columns[:2]):
            is_other = row.line > last and _is_sum(row, columns, whole, total)
        else:
            is_apart = row.line > above.line + 1 or separator == SPACE
            is_other = row.line > last and _is_footnote(row, columns, names, is_apart)
        (others if is_other else arcs).append(row)
    return arcs, [*others, *node_table]


def _is_whole(row: Row, columns: Columns) -> bool:
    has_ends = columns.tail in row.cells and columns.head in row.cells
    return has_ends and is_number(row.cells.get(columns.capacity, ""))


def _before_node_table(rows: Sequence[Row], columns: Columns) -> tuple[list[Row], list[Row]]:
    """A table of nodes may follow the arcs, after a gap and under a header of its own."""
    for i in range(1, len(rows)):
        row = rows[i]
        is_apart = row.line > rows[i - 1].line + 1
        if is_apart and not row.has_number() and is_node(row.text(min(columns))):
            if not any(is_header(below, Options()) for below in rows[i:] if not below.has_number()):
                return list(rows[:i]), list(rows[i:])
            break
    return list(rows), []


def _is_spaced_remark(row: Row, above: Sequence[Row], columns: Columns, separator: str) -> bool:
    """ "Total capacity 12" and "sink = 4" have the shape of an arc."""
    if separator != SPACE or not (is_total(row.raw) or is_statement(row)):
        return False
    own = {row.text(column) for column in columns[:2]}
    is_new = own.isdisjoint(other.text(column) for other in above for column in columns[:2])
    return is_new or not own.isdisjoint(("=", ":"))


def _is_sum(row: Row, columns: Columns, arcs: Sequence[Row], most: float) -> bool:
    ways = readings(row.cells[columns.capacity])
    sums = [
        sum(readings(arc.cells[columns.capacity]).get(mark, most) for arc in arcs) for mark in ways
    ]
    return not ways or any(map(math.isclose, sums, ways.values()))


def _is_footnote(row: Row, columns: Columns, names: set[str], is_apart: bool) -> bool:
    """A mistyped arc names a node near its start, even with the wrong separator."""
    if is_statement(row) and row.text(row.first) not in names:
        return True
    words = re.split(r"[\s,;|]+|->|→", row.remark.phrase.strip(" ,;|"))
    if len(words) >= LEAST_WORDS_OF_PROSE and len(row.cells) == 1 and not is_number(words[-1]):
        return True
    if not names.isdisjoint([*words[:2], row.text(columns.tail), row.text(columns.head)]):
        return False
    return is_apart or len(row.cells) == 1


def _refuse_strays(rows: Sequence[Row], columns: Columns) -> None:
    for row in rows:
        if row.cells.keys().isdisjoint(columns) and row.has_number() and not is_total(row.raw):
            raise InputError(
                f"Line {row.line} has nothing in the columns of the arcs. If there is a second "
                "table, put the header from,to,capacity over the arcs."
            )


def _refuse_overflow(rows: Sequence[Row], columns: Columns, header: Row | None) -> None:
    """A cell just past the last column may be the rest of a name, or of a number such as 1,5."""
    if not rows:
        return
    model = header or rows[0]
    edge = max(columns) + 1
    while edge in model.cells:
        edge += 1
    for row in rows:
        if edge in row.cells and not (edge + 1 in model.cells and not is_number(row.text(edge))):
            raise InputError(
                f"{row.place(edge)}: {row.cells[edge]!r} lies beyond the {edge} columns of the "
                "first row. Head its column, or quote a name or number that holds the separator."
            )
