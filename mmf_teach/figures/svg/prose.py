"""The HTML of captions, lists and tables, set as SVG."""

from dataclasses import dataclass, field
from html import escape
from html.parser import HTMLParser
from itertools import zip_longest

from .. import theme
from ..network.lettering import LINE_HEIGHT, text_width
from .blocks import Block, stacked
from .markup import SPANS, px, text_lines, without_tags

SIZE = 15
LINE = SIZE * LINE_HEIGHT
PADDING = 3
BOLD_WIDTH = 1.08  # against plain letters
ROW_TAGS = {"tr", "li", "p", "div", "br"}


@dataclass
class Cell:
    markup: str = ""
    is_lit: bool = False


@dataclass
class Row:
    """A row of a table or, with one cell, a paragraph."""

    cells: list[Cell] = field(default_factory=list)
    is_lit: bool = False

    @property
    def text(self) -> str:
        return "  ".join(without_tags(cell.markup) for cell in self.cells).strip()


class _Reader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.rows = [Row()]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        is_lit = "mmf-lit" in (dict(attrs).get("class") or "")
        if tag in ROW_TAGS:
            self.rows.append(Row(is_lit=is_lit))
        elif tag in ("td", "th"):
            self.rows[-1].cells.append(Cell("<b>" if tag == "th" else "", is_lit))
        elif tag in SPANS:
            self._write(f"<{tag}>")

    def handle_endtag(self, tag: str) -> None:
        if tag in ROW_TAGS:
            self.rows.append(Row())
        elif tag in SPANS:
            self._write(f"</{tag}>")

    def handle_data(self, data: str) -> None:
        self._write(escape(data, quote=False))

    def _write(self, markup: str) -> None:
        row = self.rows[-1]
        row.cells = row.cells or [Cell()]
        row.cells[-1].markup += markup


def rows_of(html: str) -> list[Row]:
    reader = _Reader()
    reader.feed(html)
    reader.close()
    return [row for row in reader.rows if row.text]


def prose_block(html: str, width: float) -> Block:
    """Paragraphs are wrapped to the width. A table takes the width that it needs."""
    rows = rows_of(html)
    columns = zip_longest(*(row.cells for row in rows if len(row.cells) > 1), fillvalue=Cell())
    widths = [max(_width(cell.markup) for cell in column) + 4 * PADDING for column in columns]
    blocks = (_table_row(row, widths) if row.cells[1:] else _paragraph(row, width) for row in rows)
    whole = stacked(blocks, centred=False)
    return whole._replace(svg=f'<g fill="{theme.INK}" font-size="{SIZE}">{whole.svg}</g>')


def _paragraph(row: Row, width: float) -> Block:
    lines = _wrapped(row.cells[0].markup, width - 2 * PADDING)
    height = len(lines) * LINE + 2 * PADDING
    light = _light(0, width, height) if row.is_lit else ""
    text = text_lines(PADDING, PADDING + SIZE, "<br>".join(lines), SIZE, ' text-anchor="start"')
    return Block(width, height, light + text)


def _table_row(row: Row, widths: list[float]) -> Block:
    height = LINE + 2 * PADDING
    x, svg = 0.0, ""
    for cell, width in zip(row.cells, widths, strict=False):
        svg += _light(x, width, height) if row.is_lit or cell.is_lit else ""
        x += width
        svg += text_lines(x - 2 * PADDING, PADDING + SIZE, cell.markup, SIZE, ' text-anchor="end"')
    return Block(x, height, svg)


def _light(x: float, width: float, height: float) -> str:
    """With a rule under it, for those who cannot make out its colour."""
    box = f'd="M{px(x)} {px(height)}h{px(width)}'
    return f'<path {box}V0H{px(x)}" fill="{theme.WASH}"/><path {box}" stroke="{theme.INK}"/>'


def _wrapped(markup: str, width: float) -> list[str]:
    lines: list[list[str]] = [[]]
    used, is_bold = 0.0, False
    for word in markup.replace("\n", " ").split(" "):
        length = _width(f"<b>{word} " if is_bold else f"{word} ")
        if used and used + length > width:
            lines.append([])
            used = 0
        lines[-1].append(word)
        used += length
        is_bold = (is_bold or "<b>" in word) and "</b>" not in word
    return [" ".join(words) for words in lines]


def _width(markup: str) -> float:
    return SIZE * text_width(without_tags(markup)) * (BOLD_WIDTH if "<b>" in markup else 1)
