"""From delimited text or a workbook to rows of cells."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from ..errors import InputError
from ..text import listing
from . import edge_list
from .draft import MAX_ARCS, MAX_BYTES, Draft, Options, check_size, tidy
from .edge_list import Row, find_header
from .numerals import Cell

SPACE = " "
SEPARATORS = ("\t", ";", "|", ",", "，", "、", SPACE)  # first those that a cell is unlikely to hold
SAMPLE_ROWS = 60
MOST_COLUMNS = 200


def read_text(text: str, options: Options) -> Draft:
    check_size(len(re.findall(r"[\r\n]\S", text)) - edge_list.MOST_TITLE_ROWS, "rows or more")
    samples = {mark: _sample(text, mark) for mark in SEPARATORS}
    headed = [mark for mark, rows in samples.items() if find_header(rows) is not None]
    separator = max(headed or SEPARATORS, key=lambda mark: _regular(samples[mark]))
    rows = list(_rows(text, separator))
    draft = edge_list.read(rows, options, "," if separator == ";" else ".")
    if separator == SPACE and not headed and len(draft.arcs) > 2:
        first, *others = ({*arc[:2]} for arc in draft.arcs)
        if first.isdisjoint(set().union(*others)) and first != {"s", "t"}:
            raise InputError(
                f"The row that begins {draft.arcs[0][0]!r} could be a title or an arc. Put # "
                "before a title, or the header “from to capacity” above the arcs."
            )
    return draft


def read_workbook(data: bytes, options: Options) -> Draft:
    sheets = _sheets(data)
    names = listing(map(repr, sheets))
    if options.sheet is not None:
        if options.sheet not in sheets:
            raise InputError(f"There is no sheet {options.sheet!r}. The sheets are {names}.")
        return edge_list.read(sheets[options.sheet], options)
    used = [rows for rows in sheets.values() if any(row.looks_like_arc() for row in rows)]
    if len(used) > 1:
        raise InputError(f"Choose one of the sheets {names} with the option sheet (--sheet).")
    return edge_list.read(used[0] if used else max(sheets.values(), key=len, default=[]), options)


def _sample(text: str, separator: str) -> list[Row]:
    rows: list[Row] = []
    with suppress(InputError):  # reported later, if this is the separator
        rows.extend(islice(_rows(text, separator), SAMPLE_ROWS))
    return rows


def _regular(rows: list[Row]) -> bool:
    return 2 * sum(len(row.filled()) >= 3 for row in rows) >= max(1, len(rows))


def _rows(text: str, separator: str) -> Iterator[Row]:
    lines: Iterator[str] = io.StringIO(text, newline="")
    if separator == SPACE:
        lines = (re.sub(r"^#\s+(?=(?i:from|source|tail)\b)", "", line) for line in lines)
        lines = (re.sub(r"[\t\u3000\xa0]", SPACE, line).strip() for line in lines)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            # A quote left open would swallow the rows after it.
            if any(re.search(rf"[\r\n].*{re.escape(separator)}.*\d\s*$", cell) for cell in cells):
                raise InputError(f"Line {line}: a quotation mark is opened and not closed.")
            if any(map(tidy, cells)):
                yield Row(line, cells)
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"Line {line}: {error}.") from None


def _sheets(data: bytes) -> dict[str, list[Row]]:
    import openpyxl  # slow to import, and seldom needed

    try:
        unpacked = sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(data)).infolist())
        if unpacked > 3 * MAX_BYTES:
            raise InputError(f"It unpacks to more than the limit of {3 * MAX_BYTES / 1e6:g} MB.")
        sheets = {}
        with warnings.catch_warnings(action="ignore"):  # about styles, which do not matter here
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            for sheet in book.worksheets:
                sheet.reset_dimensions()  # some programs record them wrongly
                rows = (
                    Row(line, [_cell(value) for value in values[:MOST_COLUMNS]])
                    for line, values in enumerate(sheet.iter_rows(values_only=True), 1)
                )
                sheets[sheet.title] = list(islice(filter(Row.filled, rows), 2 * MAX_ARCS))
                check_size(len(sheets[sheet.title]) - edge_list.MOST_TITLE_ROWS, "rows or more")
    except InputError:
        raise
    except Exception as error:  # openpyxl raises whatever the damaged part raised
        raise InputError(f"It cannot be read as an xlsx workbook: {error}.") from None
    return sheets


def _cell(value: object) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return int(value) if float(value).is_integer() else value
    return "" if value is None else str(value)
