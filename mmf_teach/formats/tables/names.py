"""Cells as the names of nodes."""

from collections import defaultdict
from collections.abc import Sequence

from ...errors import InputError
from ..numerals import spreadsheet_error, whole_value
from ..words import tidy, vocabulary
from .rows import Row

GUARD = "'"  # before a name that must be taken exactly as it stands
MISSING = vocabulary("nan na n/a null none <na> ? -")
NO_NAMES = vocabulary('〃 " ” ditto 同上 -> →')
NamePair = tuple[str, str]


def needs_guard(name: str) -> bool:
    """Whether a spreadsheet would run this name, or reading would change or doubt it."""
    if not name or name[0] in "=+-@#%/'" or tidy(name) != name:
        return True
    return len(name.splitlines()) > 1 or name.casefold() in MISSING


def name_in(row: Row, column: int) -> str:
    """The node's name in a cell, still with its leading apostrophe if it has one."""
    cell = str(row.cells.get(column, ""))
    if _is_guarded(cell):
        return cell
    if not (name := tidy(cell)):
        raise InputError(f"{row.place(column)}: the name of a node is missing.")
    if problem := spreadsheet_error(name):
        raise InputError(f"{row.place(column)}: the name of a node is needed, but {problem}.")
    return name


def unguarded(name: str) -> str:
    return name[1:] if _is_guarded(name) else name


def refuse_gaps(pairs: Sequence[NamePair], rows: Sequence[Row]) -> None:
    """Refuse a name that stands for an empty cell, such as "nan" among numbered nodes."""
    words = {name for name in set().union(*pairs) if whole_value(name) is None}
    gaps = words if all(word.casefold() in MISSING for word in words) else words & NO_NAMES
    for pair, row in zip(pairs, rows, strict=True):
        for name in gaps.intersection(pair):
            raise InputError(f"Line {row.line}: the name of a node is missing ({name!r}).")


def one_spelling(
    pairs: list[NamePair], ends: set[str], saved: bool
) -> tuple[list[NamePair], list[str]]:
    """Settle whether 2 and 2.0 are one node. Also gives what to say about it.

    They are if one column writes whole numbers and the other decimals, as a data frame may.
    In a file that we `saved`, they are otherwise what they were: two nodes.
    """
    tails, heads = ({pair[i] for pair in pairs} for i in (0, 1))
    spellings = defaultdict(list)
    for name in sorted(tails | heads):
        if (value := whole_value(name)) is not None:
            spellings[value].append(name)
    twins = [names for names in spellings.values() if len(names) > 1]
    short = {name: str(value) for value, names in spellings.items() for name in names}
    merged = [(short.get(tail, tail), short.get(head, head)) for tail, head in pairs]
    if not twins:
        is_numpys = not saved and all("e+" in name for name in short)
        return merged if is_numpys else pairs, []
    both = " and ".join(twins[0][:2])
    sides = (tails, heads, ends)
    are_apart = all(len(side.intersection(names)) <= 1 for names in twins for side in sides)
    makes_a_loop = sum(u == v for u, v in merged) > sum(u == v for u, v in pairs)
    if are_apart and not makes_a_loop:
        return merged, [f"took {both} as one node"]
    if saved:
        return pairs, [f"took {both} as different nodes"]
    raise InputError(
        f"{both} could be one node or two. Spell one node one way, or put an apostrophe before "
        "a name that must stand apart."
    )


def _is_guarded(cell: str) -> bool:
    return cell.startswith(GUARD) and (needs_guard(cell[1:]) or whole_value(cell[1:]) is not None)
