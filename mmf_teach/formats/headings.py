"""What the name of a column or an attribute says about it."""

import re
from collections.abc import Iterable, Mapping, Sequence

from ..errors import InputError
from ..text import listing
from .options import option
from .words import folded, tidy, vocabulary, words

_FILLER = "node|vertex|id|name|label|number|index|city|town|station|junction|point|site|arc|edge"
_END_WORDS = {
    "tail": "from|source|tail|start|origin|orig|src|init|initial|upstream|sender|von|quelle"
    "|de|depuis|départ|origine|desde|origen|origem|da|van|始点|起点|出発|出発地|出发|출발|откуда",
    "head": "to|target|head|end|destination|dest|dst|sink|term|terminal|downstream|receiver"
    "|nach|ziel|vers|à|arrivée|hasta|hacia|destino|destinazione|para|naar"
    "|終点|终点|到着|到着地|目的地|도착|куда",
}
_ENDS = {
    role: re.compile(f"(?:{_FILLER})*(?:{spellings})(?:{_FILLER}|no)*")
    for role, spellings in _END_WORDS.items()
}
# These mean a tail and a head only together.
_PAIRS = vocabulary(
    "u/v i/j o/d v1/v2 n1/n2 node1/node2 vertex1/vertex2 nodeu/nodev nodei/nodej nodea/nodeb "
    "anode/bnode inode/jnode fnode/tnode fbus/tbus"
)
_CAPACITY = vocabulary(
    "capacity capacities 容量 kapazität kapazitaet capacité capacite capacidad capacidade "
    "capacità capaciteit 용량 пропускнаяспособность cap"
)
# These pass for a capacity when no other column could.
_LIKE_CAPACITY = vocabulary(
    "weight weights bandwidth bw limit max maximum maxflow maximumflow upper upperbound ub "
    "throughput value label w c u cij uij"
)
_RATE = re.compile(r"(\bper |/ ?)(h|hr|hour|min|minute|s|sec|second|day)\b")
# These make a capacity something else, as in "residual capacity".
_QUALIFIERS = vocabulary(
    "min minimum lower residual spare used left remaining cost unit id node of percent"
)
_REVERSE = vocabulary("reverse rev back backward backwards bkwd bwd return opposite ba ji vu")
_OTHER = vocabulary(
    "id key index no number name type kind cost price length distance km time delay flow lower lb "
    "note notes comment colour color direction directed oneway arc edge link road street"
)
_NODE = vocabulary("node nodes nodeid vertex vertices city cities junction junctions 頂点 ノード")


def end_role(heading: object) -> str | None:
    """The role, "tail" or "head", that the heading is a word for. Otherwise None."""
    return next((role for role, word in _ENDS.items() if word.fullmatch(folded(heading))), None)


def end_candidates(headings: Mapping[int, str]) -> dict[str, list[int]]:
    """The columns that could hold tails, and those that could hold heads."""
    roles = {column: end_role(heading) for column, heading in headings.items()}
    column_of = {folded(heading): column for column, heading in headings.items()}
    for tail, head in (pair.split("/") for pair in _PAIRS):
        if tail in column_of and head in column_of:
            roles |= {column_of[tail]: "tail", column_of[head]: "head"}
    return {end: [column for column in roles if roles[column] == end] for end in _ENDS}


def is_capacity(heading: object) -> bool:
    return folded(heading) in _CAPACITY


def mentions_capacity(heading: object) -> bool:
    return is_capacity(heading) or not _CAPACITY.isdisjoint(words(heading))


def is_like_capacity(heading: object) -> bool:
    return folded(heading) in _LIKE_CAPACITY or bool(_RATE.search(tidy(heading).casefold()))


def is_other(heading: object) -> bool:
    """Whether it names something that is known to be no capacity."""
    known = not _OTHER.isdisjoint(words(heading)) or "speed" in words(heading)
    return known and folded(heading) not in _LIKE_CAPACITY and not mentions_capacity(heading)


def is_node(heading: object) -> bool:
    return folded(heading) in _NODE


def named(wanted: object, names: Iterable[str]) -> list[str]:
    """The names that the caller could mean, exactly or else loosely."""
    names = list(dict.fromkeys(names))
    if str(wanted) in names:
        return [str(wanted)]
    return [name for name in names if folded(name) == folded(wanted) != ""]


def capacity_name(names: Iterable[str], wanted: str | int | None, kind: str) -> str:
    """Which column or attribute holds the capacities."""
    names = list(dict.fromkeys(names))
    matches = _capacity_candidates(names) if wanted is None else named(wanted, names)
    if len(matches) == 1:
        return matches[0]
    if not names:
        raise InputError(f"No {kind} holds the capacities. Each arc needs one.")
    problem = f"Cannot tell which {kind} holds the capacity"
    if wanted is not None:
        problem = f"There is no {kind} {wanted!r}"
    advice = f"{problem}. Name it with {option('capacity')}."
    if any(map(_is_reverse, matches)):
        advice += " The other direction is then left out: give it arcs of its own."
    raise InputError(f"{advice} There are: {listing(map(repr, names), 20)}.")


def _capacity_candidates(names: Sequence[str]) -> list[str]:
    if sure := list(filter(is_capacity, names)):
        return [*sure, *filter(_is_reverse, names)]
    if likely := list(filter(mentions_capacity, names)):
        plainly = [name for name in likely if _QUALIFIERS.isdisjoint(words(name))]
        return [] if all(map(_is_reverse, plainly)) else plainly
    open_names = [name for name in names if not is_other(name)]
    possible = list(filter(is_like_capacity, open_names))
    if any(folded(name) == "weight" for name in possible):
        return [name for name in possible if folded(name) not in ("label", "value")]
    return possible if len(open_names) == 1 else []


def _is_reverse(heading: str) -> bool:
    could_be_capacity = mentions_capacity(heading) or len(words(heading)) == 1
    return could_be_capacity and not _REVERSE.isdisjoint(words(heading))
