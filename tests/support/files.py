"""Files as people save them, made in memory."""

import csv
import io
from pathlib import Path

import openpyxl

from mmf_teach.formats import ReadOptions, parse_network

DATA = Path(__file__).parents[1] / "data"


def workbook(**sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(data := io.BytesIO())
    return data.getvalue()


def delimited(rows, separator=",", line_end="\n"):
    if separator == " ":
        return "".join(" ".join(map(str, row)) + line_end for row in rows)
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator=line_end).writerows(rows)
    return text.getvalue()


def reading(content, **options):
    """The network and the note."""
    content = content.encode() if isinstance(content, str) else content
    return parse_network(content, "file", ReadOptions(**options))
