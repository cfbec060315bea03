"""Count lines, as in programming contests: "n m" or "n m s t" above the arcs."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...errors import InputError
from ...text import count
from ..draft import Draft
from ..options import ReadOptions, check_size, option
from ..words import quoted
from .rows import Row

# n nodes, m arcs, the source s, the sink t, and ? for a number that means nothing here.
COUNT_FORMS = ("m", "n", "nm", "mn", "nm?", "nst", "mst", "nmst", "mnst", "nstm")
MEANINGS = {"n": "nodes", "m": "arcs", "s": "source", "t": "sink", "?": "unused"}
MOST_DIGITS = 9


class Counts(NamedTuple):
    """What a count line says. The keys of `values` are the letters of one of the COUNT_FORMS."""

    line: int
    values: dict[str, str]

    def apply(self, draft: Draft) -> None:
        roles = {"source": "s", "sink": "t"}
        stated = {role: self.values[key] for role, key in roles.items() if key in self.values}
        draft.ends.stated.update(stated)
        named = {str(end) for arc in draft.arcs for end in arc[:2]} | set(stated.values())
        if "n" in self.values and all(map(is_count, named)):
            size = int(self.values["n"])
            check_size(size, "nodes")
            first = 0 if "0" in named else 1
            draft.nodes = [str(first + i) for i in range(size)]
            if "0" in named or str(size) in named:  # else they may be counted from either
                draft.ends.numbered = {"source": draft.nodes[0], "sink": draft.nodes[-1]}
        meanings = ", ".join(f"{MEANINGS[key]} {value}" for key, value in self.values.items())
        draft.assumed.insert(0, f"took line {self.line} as counts ({meanings})")


def is_count(text: str) -> bool:
    return text.isascii() and text.isdecimal() and len(text) <= MOST_DIGITS


def texts_in(rows: Sequence[Row]) -> list[str]:
    return [text for row in rows for text in row.texts().values()]


def split_counts(rows: list[Row], width: int) -> tuple[list[Row], list[Row]]:
    """The rows of counts, which are not as wide as an arc, and the rest.

    The source and the sink may have a line of their own, after the counts or after the arcs.
    """
    start = 0
    while start < min(4, len(rows) - 1) and _is_count_row(rows[start], width, start):
        start += 1
    counts, rest = rows[:start], rows[start:]
    numbers = texts_in(counts)
    if counts and len(rest) > 1 and set(texts_in(rest[-1:])) == {"0"}:
        is_needed = len(rest[-1].cells) == width and str(len(rest)) in numbers
        rest = rest if is_needed else rest[:-1]  # the mark that no further case follows
    if len(numbers) <= 2 and numbers[-1:] == [str(len(rest) - 1)] and len(rest[-1].cells) == 2:
        return [*counts, rest[-1]], rest[:-1]
    return counts, rest


def checked(rows: Sequence[Row], draft: Draft) -> Counts:
    """What the rows of counts say. They must agree with the arcs."""
    numbers = texts_in(rows)
    pairs = [(str(tail), str(head)) for tail, head, _ in draft.arcs]
    if len(rows) > 1 and texts_in(rows[:1]) == ["1"]:  # the number of test cases
        numbers = numbers[1:]
    forms = list(fitting(numbers, pairs))
    if not forms:
        nodes = len({name for pair in pairs for name in pair})
        said = quoted(" / ".join(row.raw for row in rows))
        raise InputError(
            f"Line {rows[0].line}: {said} is no arc, nor does it count what "
            f"follows: {count(len(pairs), 'arc')} among {count(nodes, 'node')}, numbered from 0 "
            "or from 1. A count line is “nodes arcs”, or “nodes arcs source sink”."
        )
    return Counts(rows[0].line, forms[0])


def first_row_counts(
    above: Sequence[Row], row: Row, pairs: Sequence[tuple[str, str]], options: ReadOptions
) -> bool:
    """Whether a row as wide as an arc is a count line. Only the caller can settle that."""
    if options.layout == "counted":
        return not above or any(fitting(texts_in([*above, row]), pairs))
    if options.layout is not None or str(options.source) == row.text(row.first) or len(pairs) < 2:
        return False
    tails, heads = ({pair[i] for pair in pairs} for i in (0, 1))
    forms = fitting(texts_in([*above, row]), pairs)
    for values in sorted(forms, key=lambda values: "m" not in values):
        has_true_ends = "s" not in values or (values["s"] in tails and values["t"] in heads)
        if has_true_ends and is_count(row.text(row.first)):
            meanings = ", ".join(MEANINGS[key] for key in list(values)[-len(row.cells) :])
            raise InputError(
                f"Line {row.line} could be an arc, or counts ({meanings}). Say what line "
                f"{row.line} is with {option('layout', 'arcs')} or {option('layout', 'counted')}."
            )
    return False


def fitting(numbers: list[str], pairs: Sequence[tuple[str, str]]) -> Iterator[dict[str, str]]:
    """Each way in which these numbers are true of the arcs."""
    names = {name for pair in pairs for name in pair}
    for form in COUNT_FORMS:
        if len(form) == len(numbers):
            values = dict(zip(form, numbers, strict=True))
            if _are_true(values, names, len(pairs)):
                yield values


def _are_true(values: dict[str, str], names: set[str], arcs: int) -> bool:
    ends = [values[key] for key in "st" if key in values]
    if values.get("m", str(arcs)) != str(arcs) or len(set(ends)) < len(ends):
        return False
    if "n" not in values:
        return names.issuperset(ends)
    if not is_count(values["n"]):
        return False
    size, everyone = int(values["n"]), names.union(ends)
    if not all(map(is_count, names)):
        return names.issuperset(ends) and (
            size == len(names) or ("m" in values and size > len(names))
        )
    if not all(map(is_count, ends)):
        return False
    needed = max(map(int, everyone), default=0) + ("0" in everyone)
    return size >= needed if len(values) > 1 else size in (needed, len(names))


def _is_count_row(row: Row, width: int, place: int) -> bool:
    texts = list(row.texts().values())
    if len(texts) == width or len(texts) > 4:
        return False
    return all(map(is_count, texts[:2])) or (place == 1 and len(texts) == 2)
