"""Lines that hold no arc: titles, comments and totals. Some say something that matters."""

import re
from typing import NamedTuple

from .words import LONGEST_PHRASE, tidy

_ROLES = {
    "source": "source|start|origin|src|quelle|始点|ソース",
    "sink": "sink|target|destination|dest|end|senke|終点|シンク",
}
_WORD = rf"(?:(?:the|flow) )?(?P<word>{'|'.join(_ROLES.values())})(?: (?:node|vertex))?"
_SIGN = r"[ ,;|]*(?::|=(?!>))"
# "Source: A", "the sink is B", "source,A", "s = 1" and "From: A".
_LABEL = re.compile(
    rf"(?i)(?<!\w)(?:{_WORD}(?:{_SIGN}| is\b|[ ,;|])|(?P<short>s|t|from|to){_SIGN})"
)
# "A (source)", and "A,source" in a table of roles.
_LABEL_AFTER = re.compile(r"(?i)([^,;|()]+?)[ ,;|]+\(?(source|sink)\)?(?:[ ,;|]+|$)")
# A task, such as "Exercise 2: find the maximum flow from A to B", and no other sentence.
_TASK = re.compile(
    r"(?i)(?:[^:]*(?:\d|problem|task|exercise): )?(?:(?:find|compute|what is) )?(?:the )?"
    r"(?:(?:min|max)[a-z]*+[ .-]*+)*+flow,? "
    r"(?:problem,? )?(?:from |between )?(.+?) (?:to|and|->|→) (.+?)[.:?]?"
)
_UNDIRECTED = re.compile(
    r"(?i)(?<!not )(?<!no )\b(undirected|not directed|directed\W+(false|no)|bi-?directional"
    r"|two.way|both (ways|directions)|(either|each) (way|direction)|symmetric|duplex"
    r"|ungerichtet\w*|no dirigido|non orientée?)\b|^% *sym\b|無向|双方向"
)
_TAILS_ON_TOP = re.compile(r"(?i)\bcolumns?\W+(are |is )?(the )?(from|origin|source|tail)")
_TOTAL = re.compile(
    r"(?i)\W*((grand.|sub.?)?totals?|sum|summe|gesamt|totale|max(imum|\.)?.?flow"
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
        """The source and sink that it names, by role. In mid-sentence it must name both."""
        phrase = self.phrase.lstrip("#%/ ,;|").rstrip(_AROUND_A_NAME)
        if task := _TASK.fullmatch(phrase):
            return list(zip(_ROLES, task.groups(), strict=True))
        labels = list(_LABEL.finditer(phrase))
        if not labels or (labels[0].start() > 0 and len(labels) == 1):
            pairs = [] if _LABEL_AFTER.sub("", phrase) else _LABEL_AFTER.findall(phrase)
            return [(role.lower(), name.strip()) for name, role in pairs]
        stops = [*(label.start() for label in labels[1:]), len(phrase)]
        spans = (phrase[label.end() : stop] for label, stop in zip(labels, stops, strict=True))
        names = [span.strip(_AROUND_A_NAME).removesuffix(" and") for span in spans]
        return list(zip(map(_role, labels), names, strict=True)) if all(names) else []

    def says_undirected(self) -> str:
        """The words that call the network undirected, if there are any."""
        found = _UNDIRECTED.search(self.phrase)
        return found[0] if found else ""

    def says_columns_are_tails(self) -> bool:
        return bool(_TAILS_ON_TOP.search(self.phrase))


def is_total(text: str) -> bool:
    return bool(_TOTAL.match(tidy(text)[:LONGEST_PHRASE]))


def _role(label: re.Match[str]) -> str:
    word = (label["word"] or label["short"]).lower()
    return "source" if word in ("s", "from", *_ROLES["source"].split("|")) else "sink"
