"""`solve` and its peers behind one signature, for networks with whole capacities.

The cut model gives the right value on any network with no arc into the source or out of the sink.
"""

import json
import math
import subprocess
import sys
import threading
import time
import warnings
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from typing import NamedTuple

import cvxpy as cp
import numpy as np
import psutil

from mmf_teach import Network, solve
from mmf_teach.programs import blackboard
from mmf_teach.solver.graph import Graph


class Run(NamedTuple):
    bound: float
    value: float
    seconds: float

    @property
    def proven(self) -> bool:
        return self.bound >= self.value

    def __str__(self) -> str:
        if self.proven:
            return f"{self.value:g} in {self.seconds:.1f} s"
        return f"{self.bound:g}–{self.value:g}"


def ours(net: Network, limit: float) -> Run:
    started = time.perf_counter()
    answer = solve(net, limit, progress=False)
    return Run(answer.lower_bound, answer.value, time.perf_counter() - started)


def ours_apart(net: Network, limit: float) -> tuple[Run, float]:
    """In a fresh process, with its peak memory in MB."""
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(_watched, net, limit).result()


def textbook(net: Network, limit: float) -> Run:
    return _highs(net, blackboard.maximal_flows(net.sparse_A, net.c), limit)


def cut_model(net: Network, limit: float) -> Run:
    """As lesson 8 states it."""
    u = cp.Variable(len(net.nodes), boolean=True)
    tails, heads = net.ends
    sides = [u[net.nodes.index(net.source)] == 1, u[net.nodes.index(net.sink)] == 0]

    def fills_a_cut(x: cp.Expression) -> list[cp.Constraint]:
        in_X = blackboard.flows(net.sparse_A, net.c)(x)
        return [*in_X, *sides, x >= cp.multiply(net.c, u[tails] - u[heads])]

    return _highs(net, fills_a_cut, limit)


def cp_sat(net: Network, limit: float, workers: int) -> Run:
    graph = Graph.of(net)
    task = {"arcs": graph.arcs, "size": graph.size, "limit": limit, "workers": workers}
    command = [sys.executable, str(Path(__file__).with_name("cp_sat.py"))]
    bound, value, seconds = json.loads(
        subprocess.check_output(command, input=json.dumps(task), text=True)
    )
    return Run(bound * float(net.unit), value * float(net.unit), seconds)


def _highs(net: Network, constraints: Callable, limit: float) -> Run:
    """The optimum is whole, so HiGHS's bound is rounded up."""
    started, x = time.perf_counter(), cp.Variable(len(net.arcs))
    problem = cp.Problem(cp.Minimize(net.d @ x), constraints(x))
    with warnings.catch_warnings(action="ignore"):  # cvxpy warns at the time limit
        problem.solve(solver=cp.HIGHS, time_limit=limit)
    info = problem.solver_stats.extra_stats
    value = round(problem.value) if info.primal_solution_status else math.inf
    return Run(float(np.ceil(info.mip_dual_bound - 1e-6)) + 0, value, time.perf_counter() - started)


def _watched(net: Network, limit: float) -> tuple[Run, float]:
    process, done = psutil.Process(), threading.Event()
    memory = [process.memory_info().rss]

    def watch() -> None:
        while not done.wait(0.05):
            memory.append(process.memory_info().rss)

    threading.Thread(target=watch, daemon=True).start()
    run = ours(net, limit)
    done.set()
    return run, max(memory) / 1e6
