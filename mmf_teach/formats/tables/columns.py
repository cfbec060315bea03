"""Which columns hold the tails, the heads and the capacities."""

from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

from ...errors import InputError
from ...text import listing
from ..headings import capacity_name, is_node, is_other, mentions_capacity
from ..numerals import is_number
from ..options import ReadOptions, option
from ..words import quoted
from .header import end_columns
from .rows import MOST_TITLE_ROWS, Row, counts_rows

END_HEADINGS = {"source": "flow source", "sink": "flow sink"}
LONE_HEADING = "lone node"
MOST_COLUMNS_GUESSED = 12


class Columns(NamedTuple):
    tail: int
    head: int
    capacity: int


def headed_columns(header: Row, rows: Sequence[Row], options: ReadOptions) -> Columns:
    headings = header.texts()
    candidates = end_columns(header, options)
    tail = _end(header, rows, "tail", options.tail, candidates["tail"])
    head = _end(header, rows, "head", options.head, candidates["head"])
    if _is_position(options.capacity, header):
        return _distinct(Columns(tail, head, _numbered("capacity", options.capacity, header.last)))
    own = {*END_HEADINGS.values(), LONE_HEADING}
    others = {i: name for i, name in headings.items() if i not in (tail, head) and name not in own}
    # A table of nodes that stands beside this one may have capacities of its own.
    block = block_of(header, tail)
    near = {i: name for i, name in others.items() if i in block}
    of_nodes = [i for i, name in others.items() if i not in block and is_node(name)]
    if options.capacity is None and any(map(mentions_capacity, near.values())):
        others = near
    elif options.capacity is None and of_nodes:
        others = {i: name for i, name in others.items() if i < of_nodes[0] or i in block}
    wanted = options.capacity
    if wanted is None and options.tail is not None and len(others) == 1:  # all else was named
        wanted = next((name for name in others.values() if not is_other(name)), None)
    name = capacity_name(others.values(), wanted, "column")
    first, *again = (column for column in others if others[column] == name)
    if again:
        raise InputError(
            f"Line {header.line}: two columns are called {name!r}. Give the number of the right "
            f"one with {option('capacity')}."
        )
    return _distinct(Columns(tail, head, first))


def block_of(header: Row, column: int) -> range:
    """The headed columns that reach this one without a gap."""
    left = right = column
    while left - 1 in header.cells:
        left -= 1
    while right + 1 in header.cells:
        right += 1
    return range(left, right + 1)


def bare_columns(rows: Sequence[Row], options: ReadOptions) -> Columns:
    """Find the columns without a header, by where the numbers are and which share names."""
    rows = list(filter(Row.looks_like_arc, rows[: 10 * MOST_TITLE_ROWS]))
    used = _usual_columns(rows)
    asked = {
        role: _numbered(role, wanted, used[-1])
        for role in Columns._fields
        if (wanted := getattr(options, role)) is not None
    }
    free = [column for column in used if column not in asked.values()]
    if "capacity" not in asked:
        asked["capacity"] = _bare_capacity(rows, free, ends_are_known=len(asked) > 0)
    free = [column for column in free if column != asked["capacity"]]
    if "tail" not in asked and "head" not in asked:
        asked["tail"], asked["head"] = _bare_ends(rows, free)
    for role in ("tail", "head"):
        if role not in asked and len(free) != 1:
            raise InputError(f"Give the number of the {role}'s column too, with {option(role)}.")
        asked.setdefault(role, free[0] if free else 0)
    return _distinct(Columns(**asked))


def _end(header: Row, rows: Sequence[Row], role: str, wanted: object, found: list[int]) -> int:
    if _is_position(wanted, header):
        return _numbered(role, wanted, header.last)
    if str(wanted).isdecimal():
        found = [column for column, name in header.texts().items() if name == str(wanted)]
    if len(found) > 1:  # a column called "source" may hold just the network's source
        fullest = max(sum(column in row.cells for row in rows) for column in found)
        found = [i for i in found if sum(i in row.cells for row in rows) > min(1, fullest - 1)]
    if len(found) == 1:
        return found[0]
    if found and header.text(found[0]) == header.text(found[1]):
        raise InputError(
            f"Line {header.line} heads two lists of arcs, side by side. Put one under the other, "
            "or keep only one."
        )
    if found:
        first, second = (quoted(header.text(column)) for column in found[:2])
        raise InputError(
            f"{header.place(found[1])}: both {first} and {second} could be an arc's {role}. "
            f"Choose one, by name or number, with {option(role)}."
        )
    names = listing(map(quoted, header.texts().values()), MOST_COLUMNS_GUESSED)
    if wanted is not None:
        raise InputError(f"Line {header.line} has no column {wanted!r}. It has {names}.")
    raise InputError(
        f"Line {header.line} is a header that is not understood: {names}. Say which column an arc "
        f"leaves with {option('tail')}, and which it enters with {option('head')}. If the line is "
        f"a title, put # before it. If it heads a matrix, use {option('layout', 'matrix')}."
    )


def _is_position(wanted: object, header: Row) -> bool:
    return str(wanted).isdecimal() and str(wanted) not in header.texts().values()


def _numbered(role: str, wanted: object, last: int) -> int:
    if not str(wanted).isdecimal() or not 1 <= float(str(wanted)) <= last + 1:
        raise InputError(
            f"There is no column {wanted!r}. Give {option(role)} as a number from 1 to {last + 1}."
        )
    return int(str(wanted)) - 1


def _distinct(columns: Columns) -> Columns:
    if len(set(columns)) < len(columns):
        raise InputError("The tail, the head and the capacity need a column each.")
    return columns


def _usual_columns(rows: Sequence[Row]) -> list[int]:
    used = sorted({column for row in rows for column in row.cells})[:MOST_COLUMNS_GUESSED]
    usual = [column for column in used if 2 * sum(column in row.cells for row in rows) > len(rows)]
    return usual if len(usual) >= 3 else used


def _bare_capacity(rows: Sequence[Row], free: list[int], ends_are_known: bool) -> int:
    numbers = {column: sum(is_number(row.text(column)) for row in rows) for column in free}
    numeric = [column for column in free if 2 * numbers[column] > len(rows)]
    if not ends_are_known and len(free) == 3 and numbers[free[2]]:
        return free[2]
    if len(numeric) == 1 and not counts_rows(rows, numeric[0]):
        return numeric[0]
    if len(numeric) == 1:
        raise InputError(
            f"Column {numeric[0] + 1} only numbers the rows, so no column holds capacities. If "
            f"those are the capacities, give the column's number with {option('capacity')}."
        )
    if not ends_are_known and [column for column in numeric if column > free[1]] == [free[2]]:
        return free[2]
    raise InputError(
        f"There is no header, and {len(rows[0].cells)} columns. Add the header from,to,capacity, "
        f"or give the number of the capacity's column with {option('capacity')}. If it is a "
        f"matrix, use {option('layout', 'matrix')}."
    )


def _bare_ends(rows: Sequence[Row], free: list[int]) -> tuple[int, int]:
    if len(free) == 2:
        return free[0], free[1]
    names = {column: {row.text(column) for row in rows} - {""} for column in free}
    linked = [pair for pair in combinations(free, 2) if names[pair[0]] & names[pair[1]]]
    if len(linked) == 1:
        return linked[0]
    first_two = free[0], free[1]
    if len(rows) == 1 or (first_two in linked and not counts_rows(rows, free[0])):
        return first_two
    raise InputError(
        "There is no header, and it is unclear which columns hold the nodes. Add the header "
        f"from,to,capacity, or give their numbers with {option('tail')} and {option('head')}. "
        "A name that holds the separator needs quotation marks."
    )
