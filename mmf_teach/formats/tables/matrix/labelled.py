"""A matrix whose rows bear the same labels as its columns."""

import math
import re
from itertools import count, takewhile

from ....errors import InputError
from ...headings import end_role, is_other
from ...numerals import is_number, readings
from ...options import ReadOptions, option
from ...remarks import is_total
from ...words import folded, quoted
from ..footers import is_statement
from ..names import name_in
from ..rows import SPACE, Row, Table
from .grid import MOST_ROWS_ABOVE, Matrix, holds_data, is_entry, mostly_entries

R_LABEL = re.compile(r"[VX]\d+")  # R numbers the rows, and calls the columns V1, V2, …


def labelled(table: Table, options: ReadOptions) -> Matrix | None:
    for start, top in enumerate(table.rows[:MOST_ROWS_ABOVE]):
        below = table.rows[start + 1 :]
        matrix = _under(top, below) if len(below) >= 2 else None
        if matrix and _is_convincing(matrix, top, options):
            rest = below[len(matrix.body) + len(matrix.others) :]
            _refuse_further_rows(rest)
            _refuse_other_quantities(matrix, top, options)
            _refuse_ragged(matrix, top, table.separator)
            matrix.others += [*table.rows[:start], *rest]
            matrix.is_transposed = _has_tails_on_top(table.rows[: start + 1])
            return matrix
        if holds_data(top):
            break
    return None


def _under(top: Row, below: list[Row]) -> Matrix | None:
    """The matrix that this row would head."""
    side = _label_column(below[0])
    labels = top.texts()
    if side in labels and max(row.last for row in below[:3]) == top.last + 1:
        labels = {column + 1: text for column, text in labels.items()}  # it has no corner
    corner = labels.pop(side, "")
    if is_number(corner) or (end_role(corner) and end_role(labels.get(side + 1))):
        return None  # an arc, or the header of a list of arcs
    if all(R_LABEL.fullmatch(text) for text in labels.values()) and below[0].text(side) == "1":
        labels = {column: text[1:] for column, text in labels.items()}
    columns = takewhile(labels.__contains__, count(side + 1))
    heads = {column: labels[column] for column in columns if not is_total(labels[column])}
    names = set(heads.values())
    if len(heads) < 2 or len(names) < len(heads):
        return None
    body: dict[str, Row] = {}
    for row in below:
        tail = row.text(side)
        is_remark = row.last <= side or is_total(tail) or is_statement(row)
        if not tail or tail in body or (is_remark and body and tail not in names):
            break
        body[tail] = row
    return _without_sums(Matrix(heads, body))


def _without_sums(matrix: Matrix) -> Matrix:
    """The matrix without a last column or row of sums, whatever that is called."""
    rows = list(matrix.body.values())
    if _end_in_sums([[row.text(column) for column in matrix.heads] for row in rows]):
        matrix.heads.popitem()
        matrix.has_sums = True
    if _end_in_sums([[row.text(column) for row in rows] for column in matrix.heads]):
        matrix.others.append(matrix.body.popitem()[1])
    return matrix


def _end_in_sums(lines: list[list[str]]) -> bool:
    """Whether each line ends in the sum of its other numbers, and several of those are not 0."""
    sums = 0
    if lines and lines[-1][-1:] == [""]:  # the corner where two margins meet
        lines = lines[:-1]
    for line in lines:
        *others, last = [min(readings(text).values(), default=0) for text in line] or [0]
        if not math.isclose(sum(others), last):
            return False
        sums += last > 0
    return sums >= 2


def _label_column(row: Row) -> int:
    """The column of the rows' labels. The word "From" may stand to its left."""
    is_caption = folded(row.text(row.first)) in ("from", "to")
    return row.first + 1 if is_caption and row.first + 1 in row.cells else row.first


def _is_convincing(matrix: Matrix, top: Row, options: ReadOptions) -> bool:
    tails, heads = set(matrix.body), set(matrix.heads.values())
    if len(tails) < 2:
        return False
    # The source may lack its column, and nodes that no arc leaves their rows.
    agree = len(tails - heads) <= 1 and 2 * len(tails) > len(heads)
    if top.first < min(matrix.heads):  # then it could be a title or an arc
        agree = agree and 2 * len(tails & heads) > len(heads)
    if options.layout != "matrix" and not agree:
        return False
    entries = [row.text(column) for row in matrix.body.values() for column in matrix.heads]
    if not mostly_entries(entries):
        return False
    if options.layout == "matrix" or matrix.has_empty_diagonal():
        return True
    has_corner = min(matrix.heads) - 1 in top.cells
    return not any(map(is_number, heads)) and (not has_corner or all(map(is_entry, entries)))


def _has_tails_on_top(rows: list[Row]) -> bool:
    """Whether the corner says "to/from", or the word "From" stands alone over the labels."""
    *above, top = rows
    corner = [end_role(word) for word in re.split(r"[\\/]", top.text(top.first))]
    return corner == ["head", "tail"] or [folded(row.raw) for row in above[-1:]] == ["from"]


def _refuse_further_rows(rows: list[Row]) -> None:
    for row in filter(holds_data, rows):
        raise InputError(
            f"Line {row.line} stands under the matrix, but is no row of it. Keep one matrix in "
            "the file, with a column for each row."
        )


def _refuse_ragged(matrix: Matrix, top: Row, separator: str) -> None:
    side, last = min(matrix.heads) - 1, max(matrix.heads)
    for column in top.cells:
        name_in(top, column)
    full = [row for row in matrix.body.values() if row.cells.keys() >= matrix.heads.keys()]
    has_no_blanks = separator == SPACE or 2 * len(full) > len(matrix.body)
    for row in matrix.body.values():
        name_in(row, side)
        if last + 1 in row.cells and not (
            matrix.has_sums or is_total(top.text(last + 1) or top.text(top.last))
        ):
            raise InputError(f"{row.place(last + 1)} lies beyond the columns of the matrix.")
        if has_no_blanks and side < row.last < last and matrix.heads[last] != row.text(side):
            raise InputError(
                f"Line {row.line} of the matrix is short, and nothing shows which entry is "
                "missing. Write 0 where there is no arc."
            )


def _refuse_other_quantities(matrix: Matrix, top: Row, options: ReadOptions) -> None:
    """Refuse a matrix that may hold flows, costs or supplies, or that has a second beside it."""
    labels = list(matrix.heads.values())
    beside = {text for column, text in top.texts().items() if column > max(matrix.heads)}
    if len(beside.intersection(labels)) > 1:
        raise InputError(
            f"Line {top.line} heads two matrices, side by side. Keep only that of the capacities."
        )
    if options.layout == "matrix":
        return
    _, *tails = matrix.body
    strangers = [tail for tail in tails if tail not in labels]
    rowless = [head for head in labels if head not in matrix.body]
    corner = top.text(min(matrix.heads) - 1)
    if strangers and rowless and rowless != labels[:1]:
        doubt = f"{quoted(rowless[0])} has no row, and {quoted(strangers[0])} no column"
    elif is_other(corner) and folded(corner) not in ("id", "name", "index"):
        doubt = f"its corner says {quoted(corner)}, which is no capacity"
    else:
        return
    raise InputError(
        f"Line {top.line} heads a matrix, but {doubt}. To read it as it stands, use "
        f"{option('layout', 'matrix')}."
    )
