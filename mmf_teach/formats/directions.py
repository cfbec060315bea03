"""What an edge's other columns or attributes say about which way it runs."""

from collections.abc import Iterable
from functools import lru_cache

from ..errors import InputError
from .words import folded, quoted, tidy, vocabulary

FORWARDS = ("-->", "->", "=>", "→", "⟶", "⇒", "➔", "➝")
BACKWARDS = ("<--", "<-", "←", "⟵")
BOTH_WAYS = ("<-->", "<->", "<=>", "↔", "⇄", "⇔", "⟷")

_YES = vocabulary("true t yes y ja oui si 1 1.0 x full")
_NO = vocabulary("false f no n nein non 0 0.0")
_TWO_WAY = vocabulary(
    "undirected bidirectional twoway bothways bothdirections eitherdirection eitherway mutual "
    "双方向 無向"
)
# Headings, by what "yes" means under them.
_IS_ONE_WAY = vocabulary("directed oneway einbahn einbahnstraße 一方通行")
_IS_TWO_WAY = _TWO_WAY | vocabulary("reversible symmetric duplex")
_DIRECTION = vocabulary("direction directions way ways dir dirflag richtung sens arrows 方向")
# Values under any of them.
_BOTH = vocabulary("both b two 2 2way beide tofrom fromto")
_ONWARD = vocabulary(
    "directed oneway one 1way forward forwards fwd ft ab to north south east west n s e w ne nw se "
    "sw nb sb eb wb northbound southbound eastbound westbound inbound outbound in out"
)


def two_way_mark(record: Iterable[tuple[str, object]], place: str) -> str:
    """What marks this edge as undirected, or nothing. A mark that is not understood is refused."""
    for heading, value in record:
        is_two_way = _is_two_way(heading, str(value))
        if is_two_way is None:
            raise InputError(
                f"{place}: cannot tell which way {quoted(value)} under {quoted(heading)} runs. "
                f"Write each arc from its tail to its head, and delete {quoted(heading)}."
            )
        if is_two_way:
            return f"{place} ({f'{heading}: {value}'.strip(': ')})"
    return ""


def says_one_way(heading: str) -> bool:
    """Whether the heading asks "is it one-way?", so that a blank under it means two-way."""
    return folded(heading).removeprefix("is") in _IS_ONE_WAY


@lru_cache(maxsize=4096)
def _is_two_way(heading: str, value: str) -> bool | None:
    name = folded(heading).removeprefix("is")
    text = tidy(value).casefold()
    if text in BOTH_WAYS or folded(text) in _TWO_WAY:
        return True
    if text in BACKWARDS:
        return None
    if name in _IS_TWO_WAY:
        return text in _YES
    if name not in _IS_ONE_WAY | _DIRECTION:
        return name == "type" and text == "both"
    if name in _IS_ONE_WAY and (text in _NO or not text):
        return True
    if text in _YES or text in FORWARDS or folded(text) in _ONWARD or not text:
        return False
    return True if folded(text) in _BOTH else None
