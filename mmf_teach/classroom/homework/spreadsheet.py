"""CSV in which names and notes stay text."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

GUARD = "'"
# A spreadsheet would run these, or turn them into numbers and dates.
NOT_KEPT = re.compile(
    r"\s*[-=+@'＝＋－＠].*|[\d\s.,:/%eE+-]*\d[\d\s.,:/%eE+-]*|(?i:true|false)", re.DOTALL
)


def as_text(text: str) -> str:
    return GUARD + text if NOT_KEPT.fullmatch(text) else text


def csv_text(rows: Iterable[Sequence[object]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(rows)
    return text.getvalue()


def for_excel(text: str) -> str:
    """Without a byte-order mark, it reads the file in the local code page."""
    return text if text.isascii() else "\ufeff" + text
