"""Keeping a name or a note as text when a spreadsheet opens it."""

import re

from ...formats.tables.names import GUARD

# A spreadsheet would run these, or turn them into numbers and dates.
NOT_KEPT = re.compile(
    r"\s*[-=+@'＝＋－＠].*|[\d\s.,:/%eE+-]*\d[\d\s.,:/%eE+-]*|(?i:true|false)", re.DOTALL
)


def as_text(text: str) -> str:
    return GUARD + text if NOT_KEPT.fullmatch(text) else text
