"""networkx's edge lists, in which each line ends in a dictionary: a b {'capacity': 4}."""

import ast
import re
from collections.abc import Iterator
from itertools import takewhile

from ...errors import InputError
from ...progress_line import tick
from ..attributes import Edge, draft_of
from ..draft import Draft
from ..numerals import is_number
from ..options import ReadOptions
from ..words import quoted, tidy
from .rows import MOST_TITLE_ROWS, Row, Table

DICTIONARY = re.compile(r"""\{\s*(['"]|\})""")
WRAPPED = re.compile(r"\b(?:np|numpy)\.\w+\(([^()]*)\)")  # np.int64(4)
NOT_FINITE = re.compile(r"(?<=: )(-?inf|nan)(?=[,}])")
TUPLE_OR_WORD = re.compile(r"\([^()]*\)|[^\s,;|]+")


def recognises(table: Table) -> bool:
    rows = table.rows[:MOST_TITLE_ROWS]
    ending = [row for row in rows if _line(row).endswith("}") and DICTIONARY.search(row.raw)]
    return bool(ending) and 2 * len(ending) >= len(rows)


def read(table: Table, options: ReadOptions) -> Draft:
    first = next(i for i, row in enumerate(table.rows) if DICTIONARY.search(row.raw))
    titles = list(takewhile(lambda row: not _ends_in_third_number(row), table.rows[:first]))
    draft = draft_of(_edges(table.rows[len(titles) :]), True, options)
    draft.assumed.insert(0, "read it as a networkx edge list, each edge from its first node")
    draft.skipped = [row.remark for row in titles]
    return draft


def _ends_in_third_number(row: Row) -> bool:
    return len(row.cells) == 3 and is_number(row.cells[row.last])


def _line(row: Row) -> str:
    line = tidy(row.raw).rstrip(",;| \t")
    return line.removesuffix('"')  # a spreadsheet quotes a cell that holds commas


def _edges(rows: list[Row]) -> Iterator[Edge]:
    for row in tick(rows, 1000):
        ends, brace, rest = _line(row).partition("{")
        ends = ends.rstrip('",;| \t')
        names = TUPLE_OR_WORD.findall(ends)
        if len(names) != 2:  # names with spaces, separated by something else
            names = re.split(r"[\t,;|]", ends)
        try:
            literal = NOT_FINITE.sub(r"'\1'", WRAPPED.sub(r"\1", brace + rest))
            attributes = ast.literal_eval(literal)
        except (ValueError, TypeError, SyntaxError, MemoryError, RecursionError):
            attributes = None
        if len(names) != 2 or not isinstance(attributes, dict):
            raise InputError(
                f"Line {row.line}: expected two nodes and a dictionary, as in "
                f"“a b {{'capacity': 4}}”, not {quoted(row.raw)}."
            )
        tail, head = (name.strip('" ') for name in names)
        yield Edge(tail, head, {str(k): v for k, v in attributes.items()}, f"Line {row.line}")
