"""The DIMACS maximum-flow format. Names travel in comments, which other programs skip."""

import json
import re
from contextlib import suppress

from ..errors import InputError
from ..model import Network, Node
from ..progress_line import tick
from .draft import Draft
from .ends import Ends
from .node_link import from_id, to_id
from .numerals import capacities
from .options import ReadOptions, check_size
from .remarks import Remark
from .words import tidy

ROLES = {"s": "source", "t": "sink"}
FORMS = {"p": "p max NODES ARCS", "n": "n NODE s|t", "a": "a TAIL HEAD CAPACITY"}
PROBLEM_LINE = re.compile(r"(?im)^p\s+max\s+\d+\s+\d+")
NAME_COMMENT = re.compile(r'c name (\d{1,9}) (".*")|c json (\d{1,9}) (.+)')


def recognises(opening: str) -> bool:
    """Whether it has a problem line, or opens with the name comments that `write` puts first."""
    return bool(PROBLEM_LINE.search(tidy(opening)) or NAME_COMMENT.match(opening))


def read(text: str, options: ReadOptions) -> Draft:
    sizes: list[int] = []
    ends: dict[str, int] = {}
    names: dict[int, Node] = {}
    pairs, cells, claims = [], [], []

    def whole(column: int, most: float) -> int:
        word = words[column]
        if not (word.isdecimal() and len(word) < 16 and (kind == "p" or 1 <= int(word) <= most)):
            wanted = "a whole number" if kind == "p" else f"a node from 1 to {most}"
            raise InputError(f"Line {line}, column {column + 1}: {word!r} is not {wanted}.")
        return int(word)

    for line, content in enumerate(tick(text.splitlines()), 1):
        words = tidy(content).lower().split()
        if not words or (kind := words[0])[0] in "c#":
            if named := NAME_COMMENT.fullmatch(content.strip()):
                with suppress(ValueError, RecursionError):  # then it is just a comment
                    names[int(named[1] or named[3])] = from_id(json.loads(named[2] or named[4]))
            elif "undirected" in words:
                claims.append(Remark(line, content))
        elif kind not in FORMS or len(words) != len(FORMS[kind].split()):
            wanted = repr(FORMS[kind]) if kind in FORMS else "a line that begins with c, p, n or a"
            raise InputError(f"Line {line}: expected {wanted}, not {content.strip()[:60]!r}.")
        elif (kind == "p") == bool(sizes) or (kind == "p" and words[1] != "max"):
            raise InputError(f"Line {line}: one line {FORMS['p']!r} must come first.")
        elif kind == "p":
            sizes = [whole(2, 0), whole(3, 0)]
            check_size(max(sizes), "nodes or arcs")
        elif kind == "a":
            pairs.append((whole(1, sizes[0]), whole(2, sizes[0])))
            cells.append((f"Line {line}, column 4", words[3]))
        elif words[2] in {"s", "t"} - ends.keys():
            ends[words[2]] = whole(1, sizes[0])
        else:
            raise InputError(f"Line {line}, column 3: expected s or t, each once.")
    if not sizes:
        raise InputError(f"The line {FORMS['p']!r} is missing.")
    if len(pairs) != sizes[1]:
        raise InputError(f"Its line 'p max' promises {sizes[1]} arcs, but it holds {len(pairs)}.")
    node = {i: names.get(i, i) for i in range(1, sizes[0] + 1)}
    if len(set(node.values())) < len(node):
        raise InputError("Two of its lines 'c name' give the same name.")
    amounts = capacities(cells, options.decimal)
    arcs = [(node[u], node[v], c) for (u, v), c in zip(pairs, amounts, strict=True)]
    stated = {ROLES[letter]: node[number] for letter, number in ends.items()}
    return Draft(arcs, list(node.values()), ends=Ends(stated), aside=claims)


def write(net: Network) -> str:
    number = {node: i for i, node in enumerate(net.nodes, 1)}
    lines = [_naming(node, i) for node, i in number.items() if repr(node) != str(i)]
    lines += [f"p max {len(net.nodes)} {len(net.arcs)}"]
    lines += [f"n {number[net.source]} s", f"n {number[net.sink]} t"]
    lines += [f"a {number[tail]} {number[head]} {c!r}" for tail, head, c in net.arcs]
    return "\n".join(lines) + "\n"


def _naming(node: Node, number: int) -> str:
    if not isinstance(node, str):
        with suppress(InputError):  # then it travels as text
            return f"c json {number} {json.dumps(to_id(node))}"
    return f"c name {number} {json.dumps(str(node))}"
