"""Road networks in the TNTP format of transport research: metadata, then a link on each line."""

import io
import re

from ..errors import InputError
from .draft import Draft
from .options import ReadOptions, check_size
from .tables import listed
from .tables.columns import headed_columns
from .tables.header import end_columns, merged_words
from .tables.rows import SPACE, Row, Table
from .words import tidy

OPENING = re.compile(r"(?im)^\W?<(NUMBER OF (NODES|LINKS|ZONES)|END OF METADATA)>")
METADATA = re.compile(r'"?<([^>]*)>\W*(\d*)')
USUAL_HEADINGS = "init_node term_node capacity length free_flow_time b power speed toll link_type"


def read(text: str, options: ReadOptions) -> Draft:
    facts: dict[str, int] = {}
    header = Row.of(0, USUAL_HEADINGS.split())
    rows: list[Row] = []
    for line, content in enumerate(io.StringIO(text, newline=None), 1):
        if not (content := tidy(content).strip(",; \t")):
            continue
        if fact := METADATA.match(content):
            facts[fact[1].upper()] = int(fact[2][:18] or 0)
        elif not content.startswith("~"):
            rows.append(Row.of(line, _cells(content)))
            check_size(len(rows), "arcs or more")
        elif not rows:
            comment = _headings(line, content)
            if end_columns(comment, ReadOptions()) == {"tail": [0], "head": [1]}:
                header = comment
    promised = facts.get("NUMBER OF LINKS", len(rows))
    if promised != len(rows):
        raise InputError(f"Its metadata promise {promised} links, but it holds {len(rows)}.")
    columns = headed_columns(header, rows, options)
    draft = listed.arcs_in(Table(rows, SPACE), rows, columns, options)
    draft.assumed.insert(0, "read it as a TNTP road network")
    if (zones := facts.get("FIRST THRU NODE", 1) - 1) > 0:
        draft.assumed.append(f"let flow pass through zones 1 to {zones}, which TNTP does not")
    return draft


def _cells(content: str) -> list[str]:
    spaced = content.replace(";", " ").split()
    return spaced if len(spaced) >= 3 else re.split(r"\s*[,;]\s*", content)


def _headings(line: int, content: str) -> Row:
    names = content.lstrip("~,; \t")
    cells = re.split(r"\s*[\t,;]\s*", names)
    return Row.of(line, cells if len(cells) >= 3 else merged_words(names.split()))
