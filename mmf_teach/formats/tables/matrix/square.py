"""A matrix known by its shape: as many rows as columns, and an empty diagonal."""

from itertools import takewhile

from ....errors import InputError
from ...numerals import is_number, readings
from ...options import ReadOptions, option
from ..counts import Counts, is_count, texts_in
from ..footers import is_statement
from ..rows import SPACE, Row, Table
from ..titles import reads_as_title
from .grid import MOST_ROWS_ABOVE, Matrix, holds_data, is_empty, is_entry, mostly_entries


def square(table: Table, options: ReadOptions) -> Matrix | None:
    """The table's square matrix, if any. It may have labels on one side, and counts above."""
    rows_of_numbers = 0
    for start, row in enumerate(table.rows[:MOST_ROWS_ABOVE]):
        if matrix := _starting_at(table, start, options):
            return matrix
        rows_of_numbers += holds_data(row)
        if rows_of_numbers > 1:
            break
    return None


def _starting_at(table: Table, start: int, options: ReadOptions) -> Matrix | None:
    above, rest = table.rows[:start], table.rows[start:]
    if len(rest) > 2 * rest[0].last + MOST_ROWS_ABOVE + sum(row.last for row in rest[1:3]):
        return None
    side = None if is_entry(rest[0].text(rest[0].first)) else rest[0].first
    rows = _rows_of_entries(rest, side)
    shape = _shape(rows, side, table.separator) if rows else None
    if shape is None:
        return None
    columns, places = shape
    labels = [row.text(side) for row in rows] if side is not None else []
    if not labels and above and _labels_columns(above[-1], columns, table.separator):
        labels = texts_in([above.pop()])
    others = [*above, *rest[len(rows) :]]
    count_rows = [row for row in others if all(map(is_count, texts_in([row])))]
    counts = _counts(count_rows, len(columns))
    if count_rows and counts is None:
        return None
    stated = counts.values.values() if counts else ()
    first = 0 if "0" in (str(options.source), str(options.sink), *stated) else 1
    names = labels or [str(first + i) for i in range(len(columns))]
    if len(set(names)) != len(columns) or (len(labels) == 2 and is_number(labels[1])):
        return None
    matrix = Matrix(
        heads=dict(zip(columns, names, strict=True)),
        body={names[place]: row for place, row in zip(places, rows, strict=True)},
        others=[row for row in others if row not in count_rows],
        counts=counts,
        is_numbered=not labels,
    )
    if any(map(holds_data, matrix.others)):
        return None
    return matrix if options.layout == "matrix" or _is_convincing(matrix) else None


def _rows_of_entries(rest: list[Row], side: int | None) -> list[Row]:
    def belongs(row: Row) -> bool:
        entries = [text for column, text in row.texts().items() if column != side]
        if side is not None and side not in row.cells:
            return False
        if not entries:  # a label alone, if the matrix has a column left for it
            return 0 < rest.index(row) < max(each.last for each in rest[:3]) - row.first
        return mostly_entries(entries) and not (is_statement(row) and row is not rest[0])

    rows = list(takewhile(belongs, rest))
    if len(rows) > 3 and len(rows[-1].cells) == 2 and len(rows[-2].cells) == len(rows) - 1:
        rows.pop()  # the source and the sink
    return rows


def _shape(rows: list[Row], side: int | None, separator: str) -> tuple[range, list[int]] | None:
    """The matrix's columns, and which of its rows these are. None if it cannot be square."""
    left = min(row.first for row in rows) if side is None else side + 1
    right = max(row.last for row in rows) + 1
    is_full = all(column in row.cells for row in rows for column in range(left, right))
    if is_full and len(rows) == right - left >= 2:
        return range(left, right), list(range(len(rows)))
    # Blanks hide where a matrix begins, so it must begin at the edge. Only the source's column
    # and the sink's row may be wholly blank.
    if separator == SPACE or is_full or (side is None and left > 1):
        return None
    left = 0 if side is None else left
    size = max(len(rows), right - left)
    places = [row.line - rows[0].line for row in rows]
    if places[-1] >= size and len(rows) >= size - 1:  # the lines are spaced out
        places = list(range(len(rows)))
    return (range(left, left + size), places) if size - 2 <= places[-1] < size else None


def _labels_columns(row: Row, columns: range, separator: str) -> bool:
    texts = texts_in([row])
    if list(row.cells) != list(columns):
        return False
    if is_number(texts[-1]):
        return texts in ([str(first + i) for i in range(len(texts))] for first in (0, 1))
    return separator != SPACE or not reads_as_title(row)


def _counts(rows: list[Row], size: int) -> Counts | None:
    """What the rows say, if they are "n", "n m", "n s t" or "n m s t"."""
    numbers = texts_in(rows)
    if not 1 <= len(numbers) <= 4 or numbers[0] != str(size):
        return None
    values = {"n": numbers[0]}
    if len(numbers) >= 3:
        values |= {"s": numbers[-2], "t": numbers[-1]}
    return Counts(rows[0].line, values)


def _is_convincing(matrix: Matrix) -> bool:
    # A diagonal of zeros with one blank is more likely a list of arcs with a cell missing.
    is_uniform = len(set(map(bool, matrix.diagonal()))) == 1
    fits = matrix.has_empty_diagonal() and is_uniform
    rows = [texts_in([row]) for row in matrix.body.values()]
    if len(matrix.heads) != 3:
        return fits
    could_be_arcs = all(len(row) == 3 == sum(map(is_number, row)) for row in rows)
    if fits and (not could_be_arcs or any(readings(u) == readings(v) for u, v, _ in rows)):
        return True
    if fits or any(len(row) == 3 and all(map(is_empty, row)) for row in rows):
        raise InputError(
            "It could be three arcs, or a 3 × 3 matrix. Say which with "
            f"{option('layout', 'arcs')} or {option('layout', 'matrix')}."
        )
    return False
