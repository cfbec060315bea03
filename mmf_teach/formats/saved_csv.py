"""Writing CSV that reads back the same."""

import csv
import io
from collections import Counter
from collections.abc import Iterable

from ..errors import InputError
from ..model import Network, Node
from .numerals import whole_value
from .tables.columns import END_HEADINGS, LONE_HEADING
from .tables.names import GUARD, needs_guard


def write(net: Network) -> str:
    """A row for each arc. Further columns name the ends (unless s and t) and isolated nodes."""
    name = _spellings(net)
    rows = [["from", "to", "capacity"]]
    rows += [[name[tail], name[head], repr(capacity)] for tail, head, capacity in net.arcs]
    touched = {end for arc in net.arcs for end in arc[:2]}
    if (net.source, net.sink) != ("s", "t") or not {"s", "t"} <= touched:
        rows[0] += END_HEADINGS.values()
        rows[1] += [name[net.source], name[net.sink]]
    if lone := [node for node in net.inner_nodes if node not in touched]:
        rows += [[] for _ in lone[len(net.arcs) :]]
        for row, node in zip(rows[1:], lone, strict=False):
            row += [""] * (len(rows[0]) - len(row))
            row.append(name[node])
        rows[0].append(LONE_HEADING)
    return for_excel(csv_text((row + [""] * (len(rows[0]) - len(row)) for row in rows), "\r\n"))


def csv_text(rows: Iterable[Iterable[object]], line_end: str = "\n") -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator=line_end).writerows(rows)
    return text.getvalue()


def for_excel(text: str) -> str:
    """The text with a byte-order mark, if Excel would otherwise read it in a local code page."""
    return text if text.isascii() else "\ufeff" + text


def _spellings(net: Network) -> dict[Node, str]:
    texts = {node: str(node) for node in net.nodes}
    if len(set(texts.values())) < len(texts):
        raise InputError("Two nodes would be spelled alike in a CSV file. Save as .json instead.")
    if any(c == "\0" or "\ud800" <= c <= "\udfff" for text in texts.values() for c in text):
        raise InputError("A name holds a character that CSV cannot. Save as .json instead.")
    times = Counter(map(whole_value, texts.values()))
    for node, text in texts.items():
        has_twin = whole_value(text) is not None and times[whole_value(text)] > 1
        if has_twin or needs_guard(text):
            texts[node] = GUARD + text
    return texts
