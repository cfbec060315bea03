"""From text to rows of cells: finding the separator."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from ...errors import InputError
from ..options import ReadOptions
from .header import find_header, is_header
from .names import GUARD
from .rows import MOST_TITLE_ROWS, SPACE, Row, Table, within_limit

ALIGNED = "  "  # columns two or more spaces apart, whose names may hold single ones
MARKS = ("\t", ";", "|", ",", "，", "、")  # first those that a cell is unlikely to hold
FILLED_LINE = re.compile(r"(?:\A|(?<=[\r\n]))[ \t,;]*+[^\s,;][^\r\n]*")
RULE = re.compile(r"[\s|:+]*[-=]{3}[-=\s|:+]*")  # under a header, as in Markdown
SAVED_HEADER = re.compile(r"from,to,capacity(,flow source,flow sink)?(,lone node)?\r\n")
COMMENT = re.compile(r'\s*"?(#|%|//)')


def table_of(text: str, options: ReadOptions) -> Table:
    separator = _separator(text, options)
    rows = within_limit(rows_of(text, separator))
    return Table(rows, separator, is_as_saved=bool(SAVED_HEADER.match(text)))


def sample_of(text: str) -> str:
    """The first lines that hold anything."""
    return "\n".join(line[0] for line in islice(FILLED_LINE.finditer(text), MOST_TITLE_ROWS))


def rows_of(text: str, separator: str, is_free_text: bool = False) -> Iterator[Row]:
    """The rows that hold anything. Only in free text may a cell run over rows of data."""
    raw = ""

    def lines() -> Iterator[str]:
        nonlocal raw
        for raw in io.StringIO(text, newline=""):
            yield _spaced(raw, separator) if separator in (SPACE, ALIGNED) else raw

    delimiter = "\t" if separator == ALIGNED else separator
    reader = csv.reader(lines(), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            is_suspect = reader.line_num > line and not is_free_text
            if is_suspect and any(_swallows_rows(cell, delimiter) for cell in cells):
                raise InputError(f"Line {line}: a quotation mark is opened and not closed.")
            if any(cells) and not RULE.fullmatch(raw):
                row = Row.of(line, cells, raw.strip())
                if row.cells:
                    yield row
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"Line {line}: {error}.") from None


def _separator(text: str, options: ReadOptions) -> str:
    """The first separator that gives a header, else arcs, else at least columns."""
    if SAVED_HEADER.match(text):
        return ","
    sample = sample_of(text)
    tried = {mark: rows_until_error(sample, mark) for mark in (*MARKS, ALIGNED, SPACE)}
    if not _needs_alignment(tried[ALIGNED], options):
        del tried[ALIGNED]

    def evidence(mark: str) -> tuple[bool, bool, bool, bool]:
        rows = [row for row in tried[mark] if not COMMENT.match(row.raw)]
        numbered = [row for row in rows if re.search(r"\d", row.raw)]
        has_arcs = 2 * sum(row.looks_like_arc() for row in numbered) >= max(1, len(numbered))
        has_columns = 3 * sum(row.last >= 1 for row in rows) > len(rows)
        has_header = find_header(Table(rows, mark), options) is not None
        # Words are spaced in every title and every name, so a mark that makes columns comes first.
        is_matrix = mark in MARKS and has_columns and any(row.last >= 2 for row in rows)
        return has_header and has_arcs, has_arcs or is_matrix, has_header, has_arcs or has_columns

    return max(tried, key=evidence)


def rows_until_error(text: str, separator: str) -> list[Row]:
    rows: list[Row] = []
    with suppress(InputError):  # reported later, if this is the separator
        rows.extend(rows_of(text, separator))
    return rows


def _needs_alignment(rows: list[Row], options: ReadOptions) -> bool:
    """Whether wide gaps give every row the same columns, and some name holds a space."""
    table = [row for row in rows if row.last > 0 and not COMMENT.match(row.raw)]
    table = [row for row in table if row.has_number() or is_header(row, options)]
    spaced = [text for row in table for text in row.texts().values() if SPACE in text]
    widths = {len(row.cells) for row in table}
    are_words = all(re.search(r"[^\W\d]", text) and "NaN" not in text for text in spaced)
    return bool(spaced) and are_words and len(widths) == 1 and min(widths) >= 3


def _spaced(line: str, separator: str) -> str:
    if not line.isascii() or "\t" in line:
        line = re.sub(r"[\u3000\xa0]", SPACE, line).replace("\t", separator)
    if " # " in line and not COMMENT.match(line):
        line = line.partition(" # ")[0]
    return re.sub(" {2,}", "\t", line.strip()) if separator == ALIGNED else line.strip().rstrip(";")


def _swallows_rows(cell: str, delimiter: str) -> bool:
    """Whether a quote was left open, so that the rows after it ended up in this cell."""
    later = cell.strip().splitlines()[1:]
    is_row = bool(later) and delimiter in later[-1] and later[-1][-1].isdigit()
    return is_row and not cell.startswith(GUARD)
