"""Numbers, vectors and tables as people read them."""

import sys
from collections.abc import Iterable, Sequence
from html import escape
from itertools import islice

MOST_ROWS = 60


def number(value: float, digits: int = 12) -> str:
    """Whole numbers in full, others to `digits` significant digits: 8, 8.2, 4e-09."""
    value = float(value) + 0.0  # turns -0.0 into 0.0
    if abs(value) < 1e15 and (value.is_integer() or abs(value) >= 10**digits):
        return f"{value:.0f}"
    return f"{value:.{digits}g}"


def short(value: float) -> str:
    """A number to six significant digits, as in a caption."""
    return number(value, 6)


def signed(value: float) -> str:
    """As `short`, with a true minus sign."""
    return short(value).replace("-", "−")


def vector(values: Iterable[float], digits: int = 12) -> str:
    return "(" + listing((number(value, digits) for value in values), MOST_ROWS) + ")"


def listing(items: Iterable[object], most: int = 8) -> str:
    """The first few items with commas between, and how many were left out."""
    words = [str(item) for item in items]
    rest = f" and {len(words) - most} more" if len(words) > most else ""
    return ", ".join(words[:most]) + rest


def count(amount: int, noun: str, plural: str = "") -> str:
    return f"{amount:,} {noun if amount == 1 else plural or noun + 's'}"


def printable(text: str) -> str:
    """The text with control codes escaped, since a name from a file may reach a terminal."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def html_text(text: object) -> str:
    """Text that stays text in a notebook, where a pair of bare $ would start a formula."""
    return escape(str(text)).replace("$", "<span>$</span>")


def html_cells(tag: str, texts: Iterable[object]) -> str:
    """A table's cells, each escaped. `tag` is "th" or "td"."""
    return "".join(f"<{tag}>{html_text(text)}</{tag}>" for text in texts)


def html_table(
    caption: str, header: Sequence[str], rows: Iterable[Sequence[object]], most: int = MOST_ROWS
) -> str:
    """A table under a sentence, everything escaped, cut short when long."""
    remaining = iter(rows)
    body = "".join(f"<tr>{html_cells('td', row)}</tr>" for row in islice(remaining, most))
    left_out = sum(1 for _ in remaining)
    head = f"<thead><tr>{html_cells('th', header)}</tr></thead>"
    more = f"<p>… and {count(left_out, 'more row')}.</p>" if left_out else ""
    return f"<p>{html_text(caption)}</p><table>{head}<tbody>{body}</tbody></table>{more}"


def text_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """Columns aligned for a terminal."""
    lines = [[str(cell) for cell in row] for row in (header, *rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return "\n".join("  ".join(map(str.ljust, line, widths)).rstrip() for line in lines)


def warn(line: str) -> None:
    """Print a command's remark on standard error, unless it is empty."""
    if line:
        print(f"mmf-teach: {printable(line)}", file=sys.stderr)
