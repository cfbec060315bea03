"""A list of arcs under a header, perhaps with other columns and other tables beside it."""

from collections.abc import Iterator, Sequence
from itertools import pairwise, takewhile

from ...errors import InputError
from ..draft import Draft
from ..headings import end_role, is_capacity, is_node
from ..numerals import is_number, whole_value
from ..options import ReadOptions
from ..remarks import Remark
from ..words import folded, quoted
from .columns import END_HEADINGS, LONE_HEADING, Columns, block_of, headed_columns
from .counts import checked, is_count, texts_in
from .footers import is_statement
from .listed import arcs_in
from .names import name_in, unguarded
from .rows import Row, Table

PLAIN_ENDS = (("from", "to"), ("source", "target"), ("tail", "head"))


def read(table: Table, header: Row, options: ReadOptions) -> Draft:
    above = [row for row in table.rows if row.line < header.line]
    rows = table.rows[len(above) + 1 :]
    counts = [row for row in above if len(row.cells) > 1 and all(map(is_count, texts_in([row])))]
    if above and above[-1].line + 1 == header.line:  # a heading may span two rows
        spanning = {i: cell for i, cell in above[-1].cells.items() if is_capacity(cell)}
        header = header._replace(cells=dict(sorted((spanning | header.cells).items())))
    columns = headed_columns(header, rows, options)
    _refuse_arcs_above(above, header, columns)
    if any(_small_table_of_ends(above[-2:])):
        counts = []
    stated = {
        role: names[0]
        for role, heading in END_HEADINGS.items()
        if (names := _names_under(heading, header, rows))
    }
    draft = arcs_in(table, rows, columns, options, header, frozenset(stated.values()))
    draft.ends.stated = {role: _as_in_arcs(name, draft) for role, name in stated.items()}
    draft.nodes = list(draft.ends.stated.values())
    draft.lone = [unguarded(name) for name in _names_under(LONE_HEADING, header, rows)]
    if table.is_as_saved and LONE_HEADING in header.cells.values():
        lone_lines = {row.line for row in rows if row.cells.keys().isdisjoint(columns)}
        draft.skipped = [remark for remark in draft.skipped if remark.line not in lone_lines]
    draft.skipped += [row.remark for row in above if row not in counts]
    if beside := list(_beside(header, rows, columns)):
        draft.assumed.append("took no arcs from what stands beside the table")
    draft.aside = [*beside, *_small_table_of_ends(above)]
    draft.aside.append(Remark(header.line, header.text(columns.capacity)))
    draft.assumed[:0] = _choice(header, columns, options)
    if counts:
        checked(counts, draft).apply(draft)
    return draft


def _as_in_arcs(name: str, draft: Draft) -> str:
    """An end's name as the arcs spell it: the source 1 may be 1.0 there."""
    names = {str(end) for arc in draft.arcs for end in arc[:2]}
    if name in names or whole_value(name) is None:
        return unguarded(name)
    return next((other for other in names if whole_value(other) == whole_value(name)), name)


def _refuse_arcs_above(rows: Sequence[Row], header: Row, columns: Columns) -> None:
    for row in takewhile(lambda row: not is_node(row.text(row.first)), rows):
        fits = row.cells.keys() == header.cells.keys() and is_number(row.text(columns.capacity))
        if fits and not is_statement(row):
            raise InputError(
                f"Line {row.line} looks like an arc, but stands above the header on line "
                f"{header.line}. Move it below, or put # before it if it is a title."
            )


def _names_under(heading: str, header: Row, rows: Sequence[Row]) -> list[str]:
    """The names under a heading, in any row, since a spreadsheet may have sorted them."""
    columns = [column for column, text in header.texts().items() if folded(text) == folded(heading)]
    return [name_in(row, column) for column in columns for row in rows if column in row.cells]


def _beside(header: Row, rows: Sequence[Row], columns: Columns) -> Iterator[Remark]:
    """The text beside the table, which may name the ends next to a label or under one."""
    left = block_of(header, min(columns)).start
    right = block_of(header, max(columns)).stop
    for row in (header, *rows):
        if row.first < left or row.last >= right:
            outside = [text for i, text in row.texts().items() if not left <= i < right]
            yield Remark(row.line, "\t".join(outside))
    for column, heading in header.texts().items():
        if column not in columns and folded(heading) in ("source", "sink"):
            filled = [row for row in rows if column in row.cells]
            if len(filled) == 1:
                yield Remark(filled[0].line, f"{heading}: {filled[0].text(column)}")


def _small_table_of_ends(rows: Sequence[Row]) -> Iterator[Remark]:
    for labels, names in pairwise(rows):
        roles = [end_role(label) for label in labels.cells.values()]
        if roles == ["tail", "head"] and labels.cells.keys() == names.cells.keys():
            for column, label in labels.texts().items():
                yield Remark(names.line, f"{label}: {names.text(column)}")


def _choice(header: Row, columns: Columns, options: ReadOptions) -> list[str]:
    """A note on the columns taken, unless they are the usual ones or the caller's choice."""
    tail, head, capacity = (header.text(column) for column in columns)
    asked = options.tail is not None and options.head is not None
    ends_are_plain = asked or (folded(tail), folded(head)) in PLAIN_ENDS
    own = {tail, head, capacity, LONE_HEADING, *END_HEADINGS.values()}
    is_alone = own.issuperset(header.texts().values())
    if ends_are_plain and (options.capacity is not None or (is_capacity(capacity) and is_alone)):
        return []
    return [f"took arcs from {quoted(tail)} to {quoted(head)}, with capacity {quoted(capacity)}"]
