"""`mmf-teach solve`. The descent and the drawing are slow to import, so they wait until needed."""

import argparse
import json
import sys
import time
from dataclasses import fields
from typing import Any

from ..atomic import write_atomically
from ..errors import InputError, seconds_allowed
from ..formats import ReadOptions, parse_network
from ..formats.reading import content_of
from ..methods.trace import COLUMNS, Trace
from ..model import Network
from ..progress_line import ProgressLine
from ..solver import FLOW_COLUMNS, Solution, circling_in, max_flow, solve
from ..text import number, printable, text_table, warn

LEAST_SECONDS = 0.3  # that the search gets of a time limit, however slow the start was


def solve_file(args: argparse.Namespace, started: float) -> None:
    """All that can be done before the search is, so that the time limit covers it."""
    seconds = seconds_allowed(args.time_limit)
    given = {field.name: getattr(args, field.name) for field in fields(ReadOptions)}
    options = ReadOptions(**given)
    before_reading = time.monotonic()
    with ProgressLine(f"reading {printable(args.file.name)}"):
        net, note = parse_network(*content_of(args.file), options)
    reserve = time.monotonic() - before_reading  # checking and printing take about as long
    if args.html and args.html.exists() and args.html.samefile(args.file):
        raise InputError("--html names the network's own file. Choose another name.")
    warn(note)
    warn(net.unreachable_note())
    most = max_flow(net).value
    if args.html:
        from ..classroom.report import SIZE, report_html
        from ..figures.network import network_figure

        network_figure(net, size=SIZE)  # its layout is slow, and is remembered

    result: Solution | Trace
    if args.epsilon is None:
        left = seconds - reserve - (time.monotonic() - started)
        result = solve(net, max(left, min(seconds, LEAST_SECONDS)))
    else:
        from ..methods.descent import descend

        result = descend(net, args.epsilon)
    warn(net.assumptions_note(result.value))
    circling = result.circling if isinstance(result, Solution) else circling_in(net, result.x)
    if args.json:
        walk = circling and {"arcs": circling.walk, "reason": circling.reason}
        print(json.dumps(_data(net, result, most) | {"assumed": note, "circling": walk}))
    else:
        print(_text(net, result, most, str(circling or "")))
    sys.stdout.flush()
    if args.html:  # after printing, so that a bad path does not cost the answer
        write_atomically(args.html, report_html(net, result, most, note))


def _text(net: Network, result: Solution | Trace, most: float, explanation: str) -> str:
    if isinstance(result, Trace):
        header, verdict = list(COLUMNS), repr(result)
    else:
        header, verdict = list(FLOW_COLUMNS), result.verdict
    table = text_table(header, ([printable(cell) for cell in row] for row in result.rows()))
    lines = [repr(net), f"Maximum flow {number(most)}.", verdict, explanation]
    return "\n".join([*map(printable, filter(None, lines)), "", table])


def _data(net: Network, result: Solution | Trace, most: float) -> dict[str, Any]:
    data = {
        "value": result.value,
        "max_flow": most,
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
