"""Finding the row that names the columns. A title or a comment that mentions ends is none."""

import re
from collections.abc import Sequence

from ..headings import end_candidates, is_capacity, is_like_capacity, mentions_capacity, named
from ..numerals import is_number
from ..options import ReadOptions
from ..words import folded
from .rows import MOST_TITLE_ROWS, SPACE, Row, Table, counts_rows

# Where spaces separate the columns, these words continue the heading before them.
SUFFIX = re.compile(r"(?i)node|vertex|[(\[].*|[^(\[]*[)\]]")
COMMENT_LABEL = re.compile(r"^[#%/\s]+([^:]*:)?")


def is_header(row: Row, options: ReadOptions) -> bool:
    """Whether it has a heading for the tails and one for the heads."""
    return len(row.cells) >= 2 and all(end_columns(row, options).values())


def end_columns(row: Row, options: ReadOptions) -> dict[str, list[int]]:
    """The columns whose headings are words for each end, or are what the caller named."""
    headings = row.texts()
    columns = end_candidates(headings)
    for role, wanted in (("tail", options.tail), ("head", options.head)):
        if wanted is not None and not str(wanted).isdecimal():
            names = named(wanted, headings.values())
            columns[role] = [column for column in headings if headings[column] in names]
    return columns


def find_header(table: Table, options: ReadOptions) -> Row | None:
    """The row that names the columns. If several do above the first arc, the last of them."""
    found = None
    for i, row in enumerate(table.rows[:MOST_TITLE_ROWS]):
        below = table.rows[i + 1 : i + MOST_TITLE_ROWS]
        header = _fitted(row, below, options) if table.separator == SPACE else row
        is_likely = header is not None and len(header.cells) >= 3 and is_header(header, options)
        if header and is_likely and not _is_arc_or_statement(header, table):
            found = header
        elif found and row.looks_like_arc():
            break
    return found


def commented_header(comments: Sequence[Row], table: Table, options: ReadOptions) -> Row | None:
    """A comment above the arcs that has one heading for each column, and nothing else."""
    arcs = list(filter(Row.looks_like_arc, table.rows[:MOST_TITLE_ROWS]))
    if not arcs:
        return None
    arc = arcs[len(arcs) // 2]  # the first may be a count line
    for comment in reversed([row for row in comments if row.line < arc.line][-MOST_TITLE_ROWS:]):
        listed = COMMENT_LABEL.sub("", comment.raw)
        names = re.split(r"\s*[,;\t|]\s*", listed.strip(",; \t"))
        spaced = merged_words(listed.split())
        for header in (Row.of(comment.line, names), Row.of(comment.line, spaced), comment):
            fits = len(header.cells) == len(arc.cells) and not header.has_number()
            if fits and (_names_ends(header, options) or _moves_the_capacity(header)):
                headings = dict(zip(arc.cells, header.cells.values(), strict=True))
                return header._replace(cells=headings)
    return None


def merged_words(words: Sequence[str]) -> list[str]:
    """Join words into headings: "from node to node capacity (cars per hour)" is three."""
    headings: list[str] = []
    for word in words:
        is_open = bool(headings) and headings[-1].count("(") > headings[-1].count(")")
        is_begun = bool(headings) and folded(headings[-1]) in ("max", "maximum")
        if is_open or is_begun or (headings and SUFFIX.fullmatch(word)):
            headings[-1] += SPACE + word
        else:
            headings.append(word)
    return headings


def _fitted(row: Row, below: Sequence[Row], options: ReadOptions) -> Row | None:
    """Spaced words as the headings of the columns below, if they can be that."""
    width = max((len(each.cells) for each in below), default=len(row.cells))
    header = row
    if len(row.cells) > width:
        header = Row.of(row.line, merged_words(list(row.texts().values())), row.raw)
    if not _names_ends(header, options):
        return None
    if len(header.cells) + 1 == width and counts_rows(below, 0):  # as a data frame prints
        return Row.of(row.line, ["", *header.cells.values()], row.raw)
    first_ends = [columns[0] for columns in end_columns(header, options).values()]
    return header if max(first_ends) < width else None


def _moves_the_capacity(row: Row) -> bool:
    """Whether it is a list of headings, not understood, that puts the capacity first."""
    first, *others = row.texts().values()
    return is_capacity(first) and not {"of", "in", "per", "is"} & set(others)


def _names_ends(row: Row, options: ReadOptions) -> bool:
    """Whether it heads both ends, side by side or with a capacity. "From A to B" does not."""
    if not is_header(row, options):
        return False
    tails, heads = end_columns(row, options).values()
    texts = row.texts().values()
    has_capacity = any(mentions_capacity(text) or is_like_capacity(text) for text in texts)
    return (
        abs(tails[0] - heads[0]) == 1
        or options.tail is not None
        or (has_capacity and folded(row.text(tails[0] + 2)) != "to")
    )


def _is_arc_or_statement(row: Row, table: Table) -> bool:
    """Whether it only looks like a header, as "source,sink,4" and "source,A,sink,B" do."""
    if len(row.cells) == 4 and len(row.remark.stated_ends()) == 2:
        return not any(map(mentions_capacity, row.texts().values()))
    if not row.looks_like_arc():
        return "{" in row.raw  # an edge with its attributes
    names = {text for text in row.texts().values() if not is_number(text)}
    others = (other for other in table.rows if other is not row)
    if any(text in names for other in others for text in other.texts().values()):
        return True
    return not any(map(mentions_capacity, names)) and not {"from", "to"} <= set(map(folded, names))
