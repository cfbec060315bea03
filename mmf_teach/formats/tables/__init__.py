"""Networks in tables. Each layout is recognised by evidence of its own, and none is a fallback.

| Layout | Evidence |
|---|---|
| `dictionaries` | Lines end in a Python dictionary |
| `arrows` | Lines hold an arrow |
| `matrix` | Rows and columns have the same labels, or it is square with an empty diagonal |
| `headed` | A row has headings for the tail and the head |
| `bare` | Rows have two names and a number, and any counts above them are true |
"""

from collections.abc import Iterable

from ...errors import InputError
from ..draft import Draft
from ..headings import is_node, mentions_capacity
from ..options import ReadOptions
from ..remarks import Remark
from . import arrows, bare, dictionaries, headed
from .comments import without_comments
from .delimited import SAVED_HEADER, table_of
from .header import commented_header, find_header
from .matrix.grid import Matrix
from .matrix.labelled import labelled
from .matrix.square import square
from .rows import SPACE, Row, Table, as_cell, within_limit
from .titles import find_titles
from .workbook import is_workbook, sheets_of, the_sheet

__all__ = ["SAVED_HEADER", "is_workbook", "read_rows", "read_text", "read_workbook"]


def read_text(text: str, options: ReadOptions) -> Draft:
    return read(table_of(text, options), options)


def read_rows(rows: Iterable[Iterable[object]], options: ReadOptions) -> Draft:
    cells = ([as_cell(value) for value in row] for row in rows)
    numbered = (Row.of(line, row) for line, row in enumerate(cells, 1))
    return read(Table(within_limit(row for row in numbered if row.cells), ""), options)


def read_workbook(data: bytes, options: ReadOptions) -> Draft:
    sheets = sheets_of(data, options.sheet)
    likely = [name for name, table in sheets.items() if _may_hold_arcs(table, options)]
    table, assumed = the_sheet(sheets, likely)
    draft = read(table, options)
    draft.assumed[:0] = assumed
    draft.aside += [Remark(0, name) for name, sheet in sheets.items() if sheet is table]
    return draft


def read(table: Table, options: ReadOptions) -> Draft:
    rows, comments = without_comments(table)
    if not rows:
        return Draft()
    draft = _in_its_layout(table._replace(rows=rows), comments, options)
    draft.skipped += [row.remark for row in comments]
    return draft


def _in_its_layout(table: Table, comments: list[Row], options: ReadOptions) -> Draft:
    """Read the table in the layout that fits. A comment that is the header leaves `comments`."""
    header = find_header(table, options)
    heads_capacity = header is not None and any(map(mentions_capacity, header.cells.values()))
    if not heads_capacity and dictionaries.recognises(table):
        return dictionaries.read(table, options)
    if (header is None or table.separator == SPACE) and arrows.recognises(table):
        return arrows.read(table, options)
    # Nodes too may be called u and v, so only a capacity's heading rules a matrix out.
    if grid := _matrix(table, heads_capacity, options):
        remarks = (row.remark for row in (*grid.others, *comments))
        grid.is_transposed |= any(map(Remark.says_columns_are_tails, remarks))
        return grid.read(table, options)
    if table.separator == "\t":
        table = _without_padding(table)
        header = find_header(table, options)
    if header:
        return headed.read(table, header, options)
    titles, header = find_titles(table, options)
    if header:
        return headed.read(table, header, options)
    if header := commented_header(comments, table, options):
        comments[:] = [row for row in comments if row.line != header.line]
    return bare.read(table, titles, header, options)


def _matrix(table: Table, heads_capacity: bool, options: ReadOptions) -> Matrix | None:
    is_asked = options.layout == "matrix"
    if not is_asked and (options.layout or options.names_columns or heads_capacity):
        return None
    found = labelled(table, options) or square(table, options)
    if is_asked and not found:
        raise InputError(
            "It is no matrix: that needs a row for each column, or labels along the top and down "
            "the side, with the corner left blank."
        )
    return found


def _without_padding(table: Table) -> Table:
    """Close the gaps in three columns that were aligned by pressing Tab several times."""
    shapes = {tuple(row.cells) for row in table.rows if len(row.cells) > 1}
    if len(shapes) == 1 or {len(shape) for shape in shapes} != {3}:
        return table
    rows = [row._replace(cells=dict(enumerate(row.cells.values()))) for row in table.rows]
    return table._replace(rows=rows)


def _may_hold_arcs(table: Table, options: ReadOptions) -> bool:
    if find_header(table, options) or labelled(table, ReadOptions()):
        return True
    is_of_nodes = is_node(table.rows[0].text(table.rows[0].first))
    return not is_of_nodes and any(map(Row.looks_like_arc, table.rows))
