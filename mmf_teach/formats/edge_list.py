"""Rows of cells as arcs: finding the header, the columns and the first arc."""

import csv
import io
import re
from collections.abc import Sequence
from typing import NamedTuple

from ..errors import InputError
from ..model.network import Network
from .draft import Draft, Options, capacity_name, plain, tidy
from .numerals import Cell, capacities, readings

HEADING = r"(?:{})(?:node|vertex|id)?"
TAIL = re.compile(HEADING.format("from|source|tail|start|origin|src|始点"))
HEAD = re.compile(HEADING.format("to|target|head|end|destination|dest|dst|sink|終点"))
END_HEADINGS = ("flow source", "flow sink")
MOST_TITLE_ROWS = 30


class Row(NamedTuple):
    line: int
    cells: Sequence[Cell]

    def cell(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""

    def filled(self) -> list[int]:
        return [i for i, cell in enumerate(self.cells) if tidy(str(cell))]

    def place(self, column: int) -> str:
        return f"Line {self.line}, column {column + 1}"

    def node(self, column: int) -> str:
        text = str(self.cell(column))
        if text.startswith("'") and _needs_guard(text[1:]):
            return text[1:]
        if not tidy(text):
            raise InputError(f"{self.place(column)}: the name of a node is missing.")
        return tidy(text)

    def looks_like_arc(self) -> bool:
        return len(self.filled()) >= 3 and any(readings(cell) for cell in self.cells)


def find_header(rows: Sequence[Row]) -> int | None:
    for i, row in enumerate(rows[:MOST_TITLE_ROWS]):
        names = [plain(cell) for cell in row.cells]
        if any(map(TAIL.fullmatch, names)) and any(map(HEAD.fullmatch, names)):
            if row.looks_like_arc():  # from a node called "source" to one called "sink"
                return None
            return i
    return None


def read(rows: Sequence[Row], options: Options, usual_decimal: str = ".") -> Draft:
    rows = [row for row in rows if row.filled()]
    start = find_header(rows)
    header = None if start is None else rows[start]
    if start is not None:
        _refuse_arcs_above(rows[:start], rows[start])
        rows = rows[start + 1 :]
    rows = [row for row in rows if not re.match(r"#(?!\d)", str(row.cells[0]).lstrip())]
    if header is None:
        rows = _without_titles(rows)
    if not rows:
        return Draft([])
    tail, head, capacity = (
        _named_columns(header, options) if header else _unnamed_columns(rows, options)
    )
    width = max((header or rows[0]).filled()[-1], capacity) + 1
    for row in rows:
        if (last := row.filled()[-1]) >= width:
            raise InputError(
                f"{row.place(last)}: {row.cell(last)!r} lies beyond the {width} columns of the "
                "first row. Head its column, or quote a name or number that holds the separator."
            )
    ends = [(row.node(tail), row.node(head)) for row in rows]
    cells = ((row.place(capacity), row.cell(capacity)) for row in rows)
    amounts = capacities(cells, options.decimal, usual_decimal)
    draft = Draft([(*pair, amount) for pair, amount in zip(ends, amounts, strict=True)])
    if header:
        draft.source, draft.sink = (_stated_end(header, rows, name) for name in END_HEADINGS)
        draft.nodes = [end for end in (draft.source, draft.sink) if end is not None]
    return draft


def write(net: Network) -> str:
    """CSV. Source and sink get columns of their own unless they are called s and t."""
    if len({str(node) for node in net.nodes}) < len(net.nodes):
        raise InputError("Two nodes would be spelled alike in a CSV file. Save as .json instead.")
    rows = [["from", "to", "capacity"]]
    rows += [[_guarded(tail), _guarded(head), repr(c)] for tail, head, c in net.arcs]
    touched = {end for arc in net.arcs for end in arc[:2]}
    if (net.source, net.sink) != ("s", "t") or not {"s", "t"} <= touched:
        rows[0] += END_HEADINGS
        rows[1] += [_guarded(net.source), _guarded(net.sink)]
    text = io.StringIO()
    csv.writer(text).writerows(row + [""] * (len(rows[0]) - len(row)) for row in rows)
    # Without a byte-order mark, Excel reads the file in the local code page.
    return text.getvalue() if text.getvalue().isascii() else "\ufeff" + text.getvalue()


def _needs_guard(name: str) -> bool:
    """Whether a spreadsheet would run this name, or reading would tidy it."""
    return not name or name[0] in "=+-@#'" or tidy(name) != name


def _guarded(node: object) -> str:
    return f"'{node}" if _needs_guard(str(node)) else str(node)


def _refuse_arcs_above(rows: Sequence[Row], header: Row) -> None:
    for row in rows:
        if row.looks_like_arc() and row.filled() == header.filled():
            raise InputError(
                f"Line {row.line} looks like an arc, but stands above the header on line "
                f"{header.line}. Move it below, or delete it if it is a title."
            ) from None


def _without_titles(rows: list[Row]) -> list[Row]:
    """Leading rows that hold no arc and name no node: titles, or a header in unknown words."""
    names = {tidy(str(cell)) for row in rows if row.looks_like_arc() for cell in row.cells}
    for i, row in enumerate(rows):
        if row.looks_like_arc() or any(tidy(str(row.cells[k])) in names for k in row.filled()):
            return rows[i:]
    if rows:
        raise InputError(
            f"Line {rows[0].line}: no row holds an arc. Each needs a tail, a head and a capacity."
        )
    return rows


def _named_columns(header: Row, options: Options) -> tuple[int, int, int]:
    names = [tidy(str(cell)) for cell in header.cells]
    columns = []
    for pattern, role in ((TAIL, "tail"), (HEAD, "head")):
        first, *others = (i for i, name in enumerate(names) if pattern.fullmatch(plain(name)))
        if others:
            raise InputError(
                f"{header.place(others[0])}: both {names[first]!r} and {names[others[0]]!r} "
                f"could be an arc's {role}. Rename one."
            )
        columns.append(first)
    if str(options.capacity).isdecimal() and str(options.capacity) not in names:
        return columns[0], columns[1], _numbered(options, len(names))
    others = [i for i in header.filled() if i not in columns]
    name = capacity_name((names[i] for i in others), options.capacity, "column")
    if names.count(name) > 1:
        raise InputError(
            f"Line {header.line}: two columns are called {name!r}. Give the number of the right "
            "one with the option capacity (--capacity)."
        )
    return columns[0], columns[1], names.index(name)


def _unnamed_columns(rows: Sequence[Row], options: Options) -> tuple[int, int, int]:
    used = sorted({i for row in rows[:MOST_TITLE_ROWS] for i in row.filled()})
    numeric = [i for i in used if 2 * sum(bool(readings(r.cell(i))) for r in rows) > len(rows)]
    if options.capacity is not None:
        capacity = _numbered(options, used[-1] + 1)
    elif len(numeric) == 1:
        capacity = numeric[0]
    elif len(rows[0].filled()) <= 3 or [i for i in numeric if i > used[1]] == [used[2]]:
        capacity = used[2]
    else:
        raise InputError(
            f"There is no header, and {len(used)} columns. Add the header from,to,capacity, or "
            "give the number of the capacity's column with the option capacity (--capacity)."
        )
    tail, head, *_ = (i for i in used if i != capacity)
    return tail, head, capacity


def _numbered(options: Options, width: int) -> int:
    if not str(options.capacity).isdecimal() or not 1 <= int(str(options.capacity)) <= width:
        raise InputError(
            f"There is no column {options.capacity!r}. Give the option capacity (--capacity) as "
            f"a number from 1 to {width}."
        )
    return int(str(options.capacity)) - 1


def _stated_end(header: Row, rows: Sequence[Row], heading: str) -> str | None:
    """Sorting in a spreadsheet may have moved the cell to any row."""
    columns = [i for i, cell in enumerate(header.cells) if plain(cell) == plain(heading)]
    return next((row.node(i) for i in columns for row in rows if row.cell(i)), None)
