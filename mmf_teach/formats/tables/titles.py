"""What stands above the arcs when no header was recognised: titles, or a header in other words."""

from collections.abc import Sequence

from ..headings import end_role, is_capacity, is_like_capacity, mentions_capacity
from ..numerals import is_number
from ..options import ReadOptions
from ..words import vocabulary, words
from .footers import is_equation, is_statement, resembles_arc
from .rows import MOST_TITLE_ROWS, SPACE, Row, Table

TITLE_WORDS = vocabulary(
    "network networks graph problem example exercise question homework assignment instance test "
    "data dataset matrix table figure list the of my our for and in is are"
)


def find_titles(table: Table, options: ReadOptions) -> tuple[list[Row], Row | None]:
    """The rows above the arcs, and the one among them that heads the columns, if any does."""
    rows = table.rows
    arcs = [row for row in rows[: 10 * MOST_TITLE_ROWS] if _is_arc(row, table.separator)]
    width = len(arcs[len(arcs) // 2].cells) if arcs else 0
    start = 0
    while start < min(len(rows), MOST_TITLE_ROWS):
        row = rows[start]
        names = {text for arc in arcs if arc is not row for text in _end_names(arc)}
        if not _is_above_arcs(row, names, width, table.separator):
            break
        start += 1
    titles = rows[:start]
    if options.layout in ("arcs", "counted") or not arcs:
        return titles, None
    headers = (row for row in reversed(titles) if _heads_columns(row, width, table.separator))
    return titles, next(headers, None)


def reads_as_title(row: Row) -> bool:
    """Whether spaced words are a phrase, rather than a heading for each column."""
    phrase = row.remark.phrase
    if not TITLE_WORDS.isdisjoint(phrase.casefold().split()) or phrase.endswith((".", ":")):
        return True
    first, *others = phrase.split()
    is_sentence = first.istitle() and all(word.islower() and len(word) > 1 for word in others)
    return is_sentence and not any(map(_is_heading, [first, *others]))


def _is_arc(row: Row, separator: str) -> bool:
    return row.looks_like_arc() and not (
        separator == SPACE and (is_statement(row) or is_equation(row))
    )


def _end_names(arc: Row) -> Sequence[str]:
    texts = list(arc.texts().values())
    return texts[:-1] if is_number(texts[-1]) else texts


def _is_above_arcs(row: Row, names: set[str], width: int, separator: str) -> bool:
    texts = list(row.texts().values())
    if is_equation(row) or (is_statement(row) and (texts[0] not in names or "(" in row.raw)):
        return True
    if is_number(texts[0]) and (len(texts) == 1 or is_number(texts[1])):
        return False  # a count, or an arc
    begins_as_title = row.remark.phrase.split()[0].casefold() in TITLE_WORDS
    if resembles_arc(row, names) and not begins_as_title:
        return False
    if separator != SPACE:
        is_data = row.looks_like_arc() or is_number(texts[0]) or (row.last > 1 and row.has_number())
        return not is_data and names.isdisjoint(texts)
    if not row.has_number() and len(texts) != 2 and reads_as_title(row):
        return len(texts) != width or not names.issuperset(texts[:2])
    if texts[0] in names:
        return False
    if len(texts) == width and row.has_number():
        return begins_as_title and texts[1] not in names
    is_word = len(texts[0]) > 2 and texts[0].isalpha()
    return names.isdisjoint(texts) or (is_word and len(texts) != width)


def _heads_columns(row: Row, width: int, separator: str) -> bool:
    if row.has_number() or is_statement(row) or len(row.cells) < 2:
        return False
    texts = list(row.texts().values())
    if separator != SPACE:
        return len(texts) >= 3 or any(map(_is_heading, texts))
    # Headings of two words make a header wider than its columns.
    is_wide = len(texts) > width and any(map(is_capacity, (texts[0], texts[-1])))
    return (len(texts) == width or is_wide) and not reads_as_title(row)


def _is_heading(text: str) -> bool:
    is_short = len(words(text)) <= 2
    return is_short and bool(end_role(text) or mentions_capacity(text) or is_like_capacity(text))
