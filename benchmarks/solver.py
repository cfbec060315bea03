"""Time `solve` against the textbook model and CP-SAT, and `descend` on the examples."""

import argparse
import json
import os
import signal
import subprocess
import sys
import threading
import time
import warnings
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from statistics import geometric_mean

import cvxpy as cp
import numpy as np
import psutil

from mmf_teach import Network, descend, examples, read_network, solve
from mmf_teach.programs import blackboard
from mmf_teach.solver.graph import Graph

from . import families
from .machine import describe, header, row

HERE = Path(__file__).parent
KNOWN = json.loads((HERE / "networks/values.json").read_text())
CAP, LARGE_SECONDS = 60, 30
Run = tuple[float, bool, float]  # value, proven, seconds


def tier(name: str) -> dict[str, Network]:
    names = [case["name"] for case in KNOWN if case["tier"] == name]
    return {name: read_network(HERE / f"networks/{name}.max") for name in names}


def ours(net: Network) -> Run:
    started = time.perf_counter()
    answer = solve(net, CAP, progress=False)
    return answer.value, answer.optimal, time.perf_counter() - started


def textbook(net: Network) -> Run:
    started, x = time.perf_counter(), cp.Variable(len(net.arcs))
    problem = cp.Problem(cp.Minimize(net.d @ x), blackboard.maximal_flows(net.sparse_A, net.c)(x))
    with warnings.catch_warnings(action="ignore"):  # cvxpy warns at the time limit
        problem.solve(solver=cp.HIGHS, time_limit=CAP)
    return problem.value, problem.status == cp.OPTIMAL, time.perf_counter() - started


def cp_sat(net: Network) -> Run:
    graph = Graph.of(net)
    arcs = np.c_[graph.tails, graph.heads, graph.c].tolist()
    task = {"arcs": arcs, "cyclic": graph.cyclic.tolist(), "size": graph.size, "limit": CAP}
    command = [sys.executable, str(HERE / "cp_sat.py")]
    value, proven, seconds = json.loads(
        subprocess.check_output(command, input=json.dumps(task), text=True)
    )
    return value * float(net.unit), proven, seconds


def compare(networks: dict[str, Network]) -> None:
    header("network", "arcs", "value", "solve (s)", "textbook (s)", "CP-SAT (s)")
    times = []
    for name, net in networks.items():
        runs = [method(net) for method in (ours, textbook, cp_sat)]
        if len({round(value) for value, proven, _ in runs if proven}) > 1:
            raise SystemExit(f"The methods disagree on {name}: {runs}")
        times.append([seconds if proven else CAP for _, proven, seconds in runs])
        cells = [f"{seconds:.2f}" if proven else f"{CAP}, capped" for _, proven, seconds in runs]
        row([name, len(net.arcs), f"{runs[0][0]:g}", *cells])
    means = [geometric_mean(column) for column in zip(*times, strict=True)]
    row(["geometric mean", "", "", *(f"{mean:.2f}" for mean in means)])
    row(["times slower than solve", "", "", *(f"{mean / means[0]:.1f}" for mean in means)])


def measured(net: Network, limit: float) -> list[str]:
    """In a fresh process: value, bound, seconds, and peak memory before and during the solve."""
    process, done = psutil.Process(), threading.Event()
    memory = [process.memory_info().rss]

    def watch() -> None:
        while not done.wait(0.02):
            memory.append(process.memory_info().rss)

    threading.Thread(target=watch, daemon=True).start()
    started = time.perf_counter()
    answer = solve(net, limit, progress=False)
    seconds = time.perf_counter() - started
    done.set()
    megabytes = f"{max(memory) / 1e6:.0f} (+{(max(memory) - memory[0]) / 1e6:.0f})"
    return [f"{answer.value:g}", f"{answer.lower_bound:g}", f"{seconds:.2f}", megabytes]


def apart(net: Network, limit: float) -> list[str]:
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(measured, net, limit).result()


def large() -> None:
    header("network", "arcs", "best known", "value", "bound", "seconds", "MB (added)")
    best = {case["name"]: case["best_known"] for case in KNOWN}
    for name, net in tier("large").items():
        row([name, len(net.arcs), best[name], *apart(net, LARGE_SECONDS)])


def scale() -> None:
    header("network", "arcs", "time limit", "value", "bound", "seconds", "MB (added)")
    for name, pair in {
        "dag": [families.dag(n // 10, n, 1) for n in (5000, 50_000)],
        "cyclic": [families.dag(n // 10, n, 1, back_arcs=n // 5) for n in (5000, 50_000)],
        "grid": [families.grid(size, 1) for size in (50, 158)],
    }.items():
        for limit in (0, 2):
            for net in pair:
                row([name, len(net.arcs), limit, *apart(net, limit)])


def interrupts() -> None:
    header("network", "interrupted at (s)", "slowest return (s)")
    moments = (1, 3, 5, 8)
    signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job ignores it
    for name, net in (tier("large") | {"50,000 arcs": families.dag(5000, 50_000, 1)}).items():
        delays = []
        for moment in moments:
            (alarm := threading.Timer(moment, os.kill, (os.getpid(), signal.SIGINT))).start()
            started = time.perf_counter()
            solve(net, progress=False)
            alarm.cancel()
            delays.append(time.perf_counter() - started - moment)
        row([name, ", ".join(map(str, moments)), f"{max(delays):.2f}"])


def descents() -> None:
    header("network", "descend, first run (s)")
    for net in examples.worked_examples():
        started = time.perf_counter()
        descend(net)
        row([net.name, f"{time.perf_counter() - started:.2f}"])


PARTS = {
    "descend": descents,
    "medium": lambda: compare(tier("medium")),
    "seeds": lambda: compare(families.medium(11) | families.medium(12)),
    "large": large,
    "scale": scale,
    "interrupt": interrupts,
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=list(PARTS), default=list(PARTS))
    chosen = parser.parse_args().only
    describe("highspy", "cvxpy")
    for part in chosen:
        PARTS[part]()
