"""`mmf-teach solve`."""

import argparse
import json
import sys
from typing import Any

from ..classroom.report import report_html
from ..errors import InputError
from ..formats import read_network, write_atomically
from ..methods.descent import descend
from ..methods.trace import COLUMNS, Trace
from ..model.network import Network
from ..solver import Solution, max_flow, solve
from ..text import number, printable, text_table


def run(args: argparse.Namespace) -> None:
    names = ("capacity", "both_ways", "encoding", "decimal", "sheet")
    net = read_network(args.file, args.source, args.sink, **{n: getattr(args, n) for n in names})
    if args.html and args.html.exists() and args.html.samefile(args.file):
        raise InputError("--html names the network's own file. Choose another name.")
    if note := net.assumptions_note():
        print(f"mmf-teach: {printable(note)}", file=sys.stderr)
    result = solve(net, args.time_limit) if args.epsilon is None else descend(net, args.epsilon)
    print(json.dumps(_data(net, result)) if args.json else _text(net, result), flush=True)
    if args.html:  # after printing, so that a bad path does not cost the answer
        write_atomically(args.html, report_html(net, result))


def _text(net: Network, result: Solution | Trace) -> str:
    header = COLUMNS if isinstance(result, Trace) else ("arc", "flow", "capacity", "")
    table = text_table(header, ([printable(cell) for cell in row] for row in result.rows()))
    most = f"Maximum flow {number(max_flow(net).value)}."
    return "\n".join([printable(repr(net)), most, repr(result), "", table])


def _data(net: Network, result: Solution | Trace) -> dict[str, Any]:
    data = {
        "value": result.value,
        "max_flow": max_flow(net).value,
        "lower_bound": result.lower_bound,
        "optimal": result.optimal,
        "x": result.x.tolist(),
        "source": net.source,
        "sink": net.sink,
        "arcs": net.arcs,
    }
    if isinstance(result, Solution):
        return data | {"status": result.status}
    steps = [vars(s) | {"x": None if s.x is None else s.x.tolist()} for s in result.steps]
    return data | {"epsilon": result.epsilon, "steps": steps}
