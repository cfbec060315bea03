"""A matrix once it is found, and what its entries mean."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from ....progress_line import tick
from ....text import listing
from ...draft import Draft
from ...numerals import capacities, is_number, readings
from ...options import ReadOptions, check_size
from ...remarks import is_total
from ..counts import Counts
from ..footers import is_statement
from ..names import unguarded
from ..rows import Row, Table

NO_ARC = re.compile(r"(?i)[-–—−ー.·/x×]{0,3}|n/?a|nan|none|null")
INFINITE = re.compile(r"(?i)inf(inity)?|∞")
MOST_ROWS_ABOVE = 30


@dataclass
class Matrix:
    heads: dict[int, str]  # by column
    body: dict[str, Row]  # by tail
    others: list[Row] = field(default_factory=list)  # titles, totals and footnotes
    counts: Counts | None = None
    is_numbered: bool = False  # by us, for want of labels
    is_transposed: bool = False
    has_sums: bool = False  # in a column after `heads`

    def diagonal(self) -> list[str]:
        rows = self.body
        return [rows[name].text(column) for column, name in self.heads.items() if name in rows]

    def has_empty_diagonal(self) -> bool:
        return all(is_empty(text) or INFINITE.fullmatch(text) for text in self.diagonal())

    def read(self, table: Table, options: ReadOptions) -> Draft:
        entries = list(self._entries())
        check_size(len(entries), "arcs")
        cells = ((row.place(column), row.cells[column]) for _, row, column in entries)
        amounts = capacities(cells, options.decimal, table.usual_decimal)
        draft = Draft()
        for (tail, _, column), amount in zip(entries, amounts, strict=True):
            ends = unguarded(tail), unguarded(self.heads[column])
            draft.arcs.append((ends[1], ends[0], amount) if self.is_transposed else (*ends, amount))
        draft.nodes = list(dict.fromkeys(map(unguarded, [*self.body, *self.heads.values()])))
        draft.is_symmetric = set(draft.arcs) == {(v, u, amount) for u, v, amount in draft.arcs}
        draft.skipped = [row.remark for row in self.others]
        if self.counts:
            self.counts.apply(draft)
        if self.is_numbered:
            draft.nodes = [*self.heads.values()]
            draft.ends.numbered = {"source": draft.nodes[0], "sink": draft.nodes[-1]}
        direction = "from column to row" if self.is_transposed else "from row to column"
        numbering = f", with nodes numbered from {draft.nodes[0]}" if self.is_numbered else ""
        draft.assumed.insert(0, f"read it as a matrix of arcs {direction}{numbering}")
        if self.has_sums:
            draft.assumed.append("took its last column as sums")
        if rowless := [name for name in list(self.heads.values())[:-1] if name not in self.body]:
            draft.assumed.append(f"found no row for {listing(rowless, 3)}")
        return draft

    def _entries(self) -> Iterator[tuple[str, Row, int]]:
        for tail, row in tick(self.body.items(), 10):
            for column, cell in row.cells.items():
                if cell == "0" or column not in self.heads or is_empty(row.text(column)):
                    continue
                if tail != self.heads[column] or not INFINITE.fullmatch(row.text(column)):
                    yield tail, row, column


def is_empty(text: str) -> bool:
    return bool(NO_ARC.fullmatch(text)) or 0 in readings(text).values()


def is_entry(text: str) -> bool:
    return is_number(text) or is_empty(text) or bool(INFINITE.fullmatch(text))


def mostly_entries(texts: Sequence[str]) -> bool:
    """Whether most are entries. A matrix with one bad entry is still found, and reported."""
    return 2 * sum(map(is_entry, texts)) > len(texts)


def holds_data(row: Row) -> bool:
    """Whether the row is more than a title, a total or a footnote."""
    if is_total(row.raw) or is_statement(row):
        return False
    numbers = sum(map(is_number, row.cells.values()))
    is_phrase = len(row.cells) > numbers + 2
    return numbers > 0 and len(row.cells) + numbers > 3 and not is_phrase
