"""An arc in each row, once the columns are known."""

from collections.abc import Sequence

from ...errors import InputError
from ...progress_line import tick
from ..directions import says_one_way, two_way_mark
from ..draft import Draft
from ..numerals import capacities, is_number, spreadsheet_error
from ..options import ReadOptions
from ..remarks import is_total
from ..words import quoted
from .columns import Columns
from .footers import split_off_footers
from .names import name_in, one_spelling, refuse_gaps, unguarded
from .rows import Row, Table


def arcs_in(
    table: Table,
    rows: Sequence[Row],
    columns: Columns,
    options: ReadOptions,
    header: Row | None = None,
    ends: frozenset[str] = frozenset(),
) -> Draft:
    """Read an arc from each row. `ends` are the file's names for its source and sink."""
    rows, others = split_off_footers(table, rows, columns, ends)
    if header is None:  # then nothing shows that a row in other columns is another table's
        _refuse_strays(others, columns)
    _refuse_overflow(rows, columns, header)
    pairs = [_ends_in(row, columns) for row in tick(rows)]
    if not table.is_as_saved:
        refuse_gaps(pairs, rows)
    pairs, assumed = one_spelling(pairs, set(ends), table.is_as_saved)
    cells = ((row.place(columns.capacity), row.cells.get(columns.capacity, "")) for row in rows)
    amounts = capacities(cells, options.decimal, table.usual_decimal)
    arcs = zip(pairs, amounts, strict=True)
    return Draft(
        [(unguarded(tail), unguarded(head), amount) for (tail, head), amount in arcs],
        two_way={} if table.is_as_saved else _two_way_marks(rows, columns, header),
        assumed=assumed,
        skipped=[row.remark for row in others],
    )


def _ends_in(row: Row, columns: Columns) -> tuple[str, str]:
    if len(row.cells) == 1 and not spreadsheet_error(row.text(row.first)):
        raise InputError(
            f"Line {row.line}: {quoted(row.raw)} is no arc, as it fills only one column. Mend "
            "it, or put # before it if it is a comment."
        )
    return name_in(row, columns.tail), name_in(row, columns.head)


def _two_way_marks(rows: Sequence[Row], columns: Columns, header: Row | None) -> dict[int, str]:
    headings = header.texts() if header else {}
    flags = [column for column, heading in headings.items() if says_one_way(heading)]
    blanks = {column: "" for column in flags if any(column in row.cells for row in rows)}
    marks = {}
    for i, row in enumerate(tick(rows)):
        if blanks or len(row.cells) > len(columns):
            cells = (blanks | row.cells).items()
            record = ((headings.get(k, ""), cell) for k, cell in cells if k not in columns)
            if mark := two_way_mark(record, f"Line {row.line}"):
                marks[i] = mark
    return marks


def _refuse_strays(rows: Sequence[Row], columns: Columns) -> None:
    for row in rows:
        if row.cells.keys().isdisjoint(columns) and row.has_number() and not is_total(row.raw):
            raise InputError(
                f"Line {row.line} has nothing in the columns of the arcs. If there is a second "
                "table, put the header from,to,capacity over the arcs."
            )


def _refuse_overflow(rows: Sequence[Row], columns: Columns, header: Row | None) -> None:
    """Refuse a cell just past the last column: it may be the rest of a name, or of 1,5."""
    if not rows:
        return
    model = header or rows[0]
    edge = max(columns) + 1
    while edge in model.cells:
        # Without a header, a further column of numbers must be in every row.
        if not header and is_number(model.cells[edge]) and any(edge not in r.cells for r in rows):
            break
        edge += 1
    for row in rows:
        is_between_tables = edge + 1 in model.cells and not is_number(row.text(edge))
        if edge in row.cells and not is_between_tables:
            raise InputError(
                f"{row.place(edge)}: {row.cells[edge]!r} lies beyond the {edge} columns of the "
                "table. Head its column, or quote a name or number that holds the separator."
            )
