"""Lines that hold no arc: titles, comments and totals. Some say something that matters."""

import re
from typing import NamedTuple

from .words import LONGEST_PHRASE, tidy

_ROLES = {
    "source": "source|start|origin|src|quelle|始点|ソース",
    "sink": "sink|target|destination|dest|end|senke|終点|シンク",
}
_GAP = r"[\s,;|]"
_WORD = rf"(?:(?:the|flow) )?(?P<role>{'|'.join(_ROLES.values())})(?: (?:node|vertex))?"
_LABEL = re.compile(
    rf"(?i)(?<!\w)(?:{_WORD}(?:{_GAP}*(?::|=(?!>))| is\b|(?P<bare>{_GAP}))"
    r"|(?P<letter>[st]) ?=(?!>))"
)
_JOURNEY = re.compile(r"(?i)\bflow from (?:node |vertex )?(.+?) to (?:node |vertex )?(.+?)[.:?]?$")
_UNDIRECTED = re.compile(
    r"(?i)(?<!not )(?<!no )\b(undirected|bidirectional|two.way|both (ways|directions))\b"
    r"|^% *sym\b|無向"
)
_TOTAL = re.compile(
    r"(?i)\W*((grand |sub.?)?totals?|sum|summe|gesamt|totale|max(imum|\.)?.?flow"
    r"|合計|計|総計)(?!\w)"
)
_AROUND_A_NAME = " ,;|\"'"


class Remark(NamedTuple):
    line: int
    text: str

    @property
    def phrase(self) -> str:
        return " ".join(tidy(self.text[:LONGEST_PHRASE]).replace('"', "").split())

    def stated_ends(self) -> list[tuple[str, str]]:
        """Each role with its node, from "Source: A", "s = 1, t = 4" or "flow from A to B"."""
        phrase = self.phrase.lstrip("#%/ ,;|").rstrip(_AROUND_A_NAME)
        if journey := _JOURNEY.search(phrase):
            return list(zip(_ROLES, journey.groups(), strict=True))
        labels = list(_LABEL.finditer(phrase))
        if not labels or (labels[0].start() > 0 and labels[0]["bare"]):
            return []
        stops = [*(label.start() for label in labels[1:]), len(phrase)]
        spans = (phrase[label.end() : stop] for label, stop in zip(labels, stops, strict=True))
        names = [span.strip(_AROUND_A_NAME).removesuffix(" and") for span in spans]
        return list(zip(map(_role, labels), names, strict=True)) if all(names) else []

    def says_undirected(self) -> bool:
        return bool(_UNDIRECTED.search(self.phrase))


def is_total(text: str) -> bool:
    return bool(_TOTAL.match(tidy(text)[:LONGEST_PHRASE]))


def _role(label: re.Match[str]) -> str:
    word = (label["role"] or label["letter"]).lower()
    return "source" if word in ("s", *_ROLES["source"].split("|")) else "sink"
