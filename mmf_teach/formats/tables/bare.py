"""A list of arcs with no header, perhaps under a count line."""

from collections import Counter
from collections.abc import Sequence

from ...errors import InputError
from ..draft import Draft
from ..numerals import is_number
from ..options import ReadOptions, option
from ..words import quoted
from .columns import Columns, bare_columns, headed_columns
from .counts import checked, first_row_counts, split_counts, texts_in
from .footers import is_statement
from .listed import arcs_in
from .rows import SPACE, Row, Table, counts_rows


def read(table: Table, titles: list[Row], header: Row | None, options: ReadOptions) -> Draft:
    """Read the rows below the titles. `header` is a comment that names the columns."""
    rows = table.rows[len(titles) :]
    if not any(map(Row.looks_like_arc, rows)):
        raise InputError(
            f"Line {table.rows[0].line}: no row holds an arc. Each needs a tail, a head "
            "and a capacity."
        )
    if _numbers_the_columns(rows, options):
        titles, rows = [*titles, rows[0]], _without_index(rows[0], rows[1:])
    widths = Counter(len(row.cells) for row in reversed(rows) if row.looks_like_arc())
    counts, rows = split_counts(rows, max(widths, key=widths.__getitem__, default=0))
    columns = headed_columns(header, rows, options) if header else bare_columns(rows, options)
    if first_row_counts(counts, rows[0], _pairs(rows[1:], columns), options):
        counts, rows = [*counts, rows[0]], rows[1:]
    draft = arcs_in(table, rows, columns, options, header)
    if table.separator == SPACE:
        _refuse_phrases(draft, options)
    if header or None in (options.tail, options.head, options.capacity):
        tail, head, capacity = (column + 1 for column in columns)
        choice = f"took columns {tail}, {head} and {capacity} as tail, head and capacity"
        draft.assumed.insert(0, choice)
    if counts:
        checked(counts, draft).apply(draft)
    draft.skipped += [row.remark for row in titles]
    return draft


def _pairs(rows: Sequence[Row], columns: Columns) -> list[tuple[str, str]]:
    arcs = (row for row in rows if is_number(row.text(columns.capacity)))
    return [
        (row.text(columns.tail), row.text(columns.head))
        for row in arcs
        if is_number(row.text(columns.tail)) or not is_statement(row)
    ]


def _numbers_the_columns(rows: Sequence[Row], options: ReadOptions) -> bool:
    """Whether the first row is the header 0,1,2 that pandas gives to columns without names."""
    first, *others = rows
    if options.layout == "headed":
        return bool(others)
    if (
        options.layout
        or not others
        or len(first.cells) < 3
        or texts_in([first]) != list(map(str, range(len(first.cells))))
    ):
        return False
    is_square = len(others) == len(first.cells)  # then it may head a matrix
    if first.first > others[0].first and not (is_square and all(map(is_number, texts_in(others)))):
        return True
    pairs = {tuple(texts_in([row])[:2]) for row in others}
    names = {name for pair in pairs for name in pair}
    if names.isdisjoint(("0", "1")) and not any(map(is_number, names)):
        return True
    if ("0", "1") not in pairs and ("0" in names or str(options.source) == "0"):
        return False
    raise InputError(
        f"Line {first.line} could be an arc, or a header that numbers the columns. Say what line "
        f"{first.line} is with {option('layout', 'arcs')} or {option('layout', 'headed')}."
    )


def _without_index(header: Row, rows: list[Row]) -> list[Row]:
    if header.first != 1 or len(header.cells) < 3 or not counts_rows(rows, 0):
        return rows
    return [row.without([row.first]) for row in rows]


def _refuse_phrases(draft: Draft, options: ReadOptions) -> None:
    """Where spaces separate cells, refuse a title or an adjacency list that passed for arcs."""
    if all(str(tail).endswith(":") for tail, _, _ in draft.arcs):
        raise InputError("It is an adjacency list. Give each arc a row: tail, head and capacity.")
    first, *others = ({*arc[:2]} for arc in draft.arcs)
    is_alone = len(others) > 1 and first.isdisjoint(set().union(*others))
    has_words = not all(is_number(str(name)) or len(str(name)) == 1 for name in first)
    if is_alone and has_words and options.layout is None:
        raise InputError(
            f"The row that begins {quoted(draft.arcs[0][0])} could be a title or an arc. Put # "
            f"before a title, or use {option('layout', 'arcs')}."
        )
