"""From an xlsx workbook to rows of cells."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from ...errors import InputError
from ...text import listing
from ..numerals import UNCOMPUTED
from ..options import MAX_BYTES, option
from ..words import tidy
from .rows import Row, Table, as_cell, within_limit

MOST_UNPACKED_BYTES = 3 * MAX_BYTES


def is_workbook(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def sheets_of(data: bytes, wanted: str | None) -> dict[str, Table]:
    """The wanted sheet, or else all that hold anything."""
    import openpyxl  # slow to import, and seldom needed

    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(part.file_size for part in archive.infolist()) > MOST_UNPACKED_BYTES:
            raise InputError(f"It unpacks to over the limit of {MOST_UNPACKED_BYTES / 1e6:g} MB.")
        stale = bool(re.search(rb'fullCalcOnLoad="(1|true)"', archive.read("xl/workbook.xml")))
        with warnings.catch_warnings(action="ignore"):  # about styles, which do not matter here
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True)
            sheets = {sheet.title: sheet for sheet in book.worksheets}
            if wanted is not None and wanted not in sheets:
                names = listing(map(repr, sheets))
                raise InputError(f"There is no sheet {wanted!r}. The sheets are {names}.")
            tables = {
                name: Table(within_limit(_rows(sheets[name], stale)), "")
                for name in (sheets if wanted is None else [wanted])
            }
    except InputError:
        raise
    except Exception as error:  # openpyxl raises whatever the damaged part raised
        raise InputError(f"It cannot be read as an xlsx workbook: {error}.") from None
    return {name: table for name, table in tables.items() if table.rows}


def the_sheet(sheets: dict[str, Table], likely: list[str]) -> tuple[Table, list[str]]:
    """The only likely sheet, and what to say about the choice."""
    if len(sheets) <= 1:
        return next(iter(sheets.values()), Table([], "")), []
    if len(likely) != 1:
        names = listing(map(repr, likely or sheets))
        raise InputError(f"Choose one of the sheets {names} with {option('sheet')}.")
    return sheets[likely[0]], [f"read the sheet {likely[0]!r}"]


def _rows(sheet: Any, stale: bool) -> Iterator[Row]:
    """The filled rows, from openpyxl's private parser: `iter_rows` makes every empty cell too."""
    from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

    class Parser(WorkSheetParser):
        def parse_cell(self, element: Any) -> Any:
            cell = super().parse_cell(element)
            # A program that cannot calculate saves no value, or 0 and a request to calculate.
            is_unsaved = cell["value"] is None or (stale and cell["value"] == 0)
            if is_unsaved and element.find(FORMULA_TAG) is not None and element.get("t") != "str":
                cell["value"] = UNCOMPUTED
            return cell

    book = sheet.parent
    with sheet._get_source() as source:
        parser = Parser(source, sheet._shared_strings, True, book.epoch, book._date_formats)
        for line, found in parser.parse():
            values = ((cell["column"] - 1, as_cell(cell["value"])) for cell in found)
            if cells := {column: value for column, value in values if tidy(value)}:
                yield Row(line, cells, "\t".join(map(str, cells.values())))
