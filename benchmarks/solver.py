"""Race `solve` against its peers, and time `descend` on the examples."""

import argparse
import json
import os
import signal
import threading
import time
from pathlib import Path
from statistics import geometric_mean

from mmf_teach import Network, descend, examples, read_network, solve

from . import families
from .contestants import Run, cp_sat, cut_model, ours, ours_apart, textbook
from .machine import describe, header, row

HERE = Path(__file__).parent
KNOWN = {case["name"]: case for case in json.loads((HERE / "networks/values.json").read_text())}
MEDIUM_SECONDS, LARGE_SECONDS = 10, 20
# Tune on other seeds, or these stop being a fair test.
MEDIUM_SEEDS, LARGE_SEEDS = range(21, 31), (21, 22)


def tier(name: str) -> dict[str, Network]:
    names = [case["name"] for case in KNOWN.values() if case["tier"] == name]
    return {name: read_network(HERE / f"networks/{name}.max") for name in names}


def check_agreement(name: str, runs: list[Run]) -> None:
    """No bound may pass a value, or the best that is known."""
    values = [run.value for run in runs]
    if name in KNOWN:
        values.append(KNOWN[name]["best_known"])
    if max(run.bound for run in runs) > min(values):
        raise SystemExit(f"The methods disagree on {name}: {runs}")


def times_to_prove(name: str, net: Network, with_textbook: bool) -> list[float]:
    runs = [ours(net, MEDIUM_SECONDS), cp_sat(net, MEDIUM_SECONDS, workers=2)]
    if with_textbook:
        runs.append(textbook(net, MEDIUM_SECONDS))
    check_agreement(name, runs)
    return [run.seconds if run.proven else MEDIUM_SECONDS for run in runs]


def means(times: list[list[float]]) -> list[float]:
    return [geometric_mean(column) for column in zip(*times, strict=True)]


def shown(times: list[float]) -> list[str]:
    return ["capped" if seconds == MEDIUM_SECONDS else f"{seconds:.3f}" for seconds in times]


def medium() -> None:
    header("network", "arcs", "solve (s)", "CP-SAT (s)", "textbook (s)")
    times = []
    for name, net in tier("medium").items():
        times.append(times_to_prove(name, net, with_textbook=True))
        row([name, len(net.arcs), *shown(times[-1])])
    row(["geometric mean", "", *shown(overall := means(times))])
    row(["÷ solve", "", *(f"{mean / overall[0]:.1f}" for mean in overall)])


def medium_seeds() -> None:
    header("family", "solve (s)", "CP-SAT (s)", "CP-SAT ÷ solve", "solve was faster")

    def summary(name: str, times: list[list[float]]) -> None:
        mine, theirs = means(times)
        wins = sum(pair[0] < pair[1] for pair in times)
        row([name, *shown([mine, theirs]), f"{theirs / mine:.1f}", f"{wins} of {len(times)}"])

    everything = []
    for name, family in families.MEDIUM.items():
        nets = {f"{name}#{seed}": family(seed) for seed in MEDIUM_SEEDS}
        times = [times_to_prove(*case, with_textbook=False) for case in nets.items()]
        summary(name, times)
        everything += times
    summary("all", everything)


def large(networks: dict[str, Network]) -> None:
    header("network", "arcs", "solve", "CP-SAT", "HiGHS", "a peer has a better", "MB")
    for name, net in networks.items():
        mine, megabytes = ours_apart(net, LARGE_SECONDS)
        peers = [cp_sat(net, LARGE_SECONDS, workers=8), cut_model(net, LARGE_SECONDS)]
        check_agreement(name, [mine, *peers])
        lost = {
            "bound": any(peer.bound > mine.bound for peer in peers),
            "jam": any(peer.value < mine.value for peer in peers),
        }
        losses = " and ".join(what for what in lost if lost[what])
        row([name, len(net.arcs), mine, *peers, losses, f"{megabytes:.0f}"])


def large_seeds() -> None:
    cases = families.LARGE.items()
    large({f"{name}#{seed}": family(seed) for name, family in cases for seed in LARGE_SEEDS})


def scale() -> None:
    header("network", "arcs", "time limit", "solve", "seconds", "MB")
    for name, pair in {
        "dag": [families.dag(n // 10, n, 1) for n in (5000, 50_000)],
        "cyclic": [families.dag(n // 10, n, 1, back_arcs=n // 5) for n in (5000, 50_000)],
        "grid": [families.grid(size, 1) for size in (50, 158)],
    }.items():
        for limit in (0, 5):
            for net in pair:
                run, megabytes = ours_apart(net, limit)
                row([name, len(net.arcs), limit, run, f"{run.seconds:.2f}", f"{megabytes:.0f}"])


def interrupts() -> None:
    header("network", "interrupted at (s)", "slowest return (s)")
    moments = (1, 3, 5, 8)
    signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job ignores it
    slow = {name: tier("large")[name] for name in ("dag_500", "layered_10x20", "dominoes_19")}
    for name, net in (slow | {"50,000 arcs": families.dag(5000, 50_000, 1)}).items():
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
    "medium": medium,
    "seeds": medium_seeds,
    "large": lambda: large(tier("large")),
    "large-seeds": large_seeds,
    "scale": scale,
    "interrupt": interrupts,
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=list(PARTS), default=list(PARTS))
    chosen = parser.parse_args().only
    describe("highspy", "cvxpy")
    solve(examples.dominoes(5))  # so that no network pays for loading libraries
    for part in chosen:
        PARTS[part]()
