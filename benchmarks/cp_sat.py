"""OR-Tools CP-SAT on the cut model. It clashes with highspy, so it has a process of its own.

Reads {"arcs", "cyclic", "size", "limit"} as JSON, with source 0, sink 1 and whole capacities.
"""

import json
import os
import sys
import time

from ortools.sat.python import cp_model


def main() -> None:
    task = json.load(sys.stdin)
    started = time.perf_counter()
    model, size = cp_model.CpModel(), task["size"]
    side = [model.new_bool_var("") for _ in range(size)]
    rank = [model.new_int_var(0, size, "") for _ in range(size)]
    model.add(side[0] == 1)
    model.add(side[1] == 0)
    outflow: list[list[cp_model.LinearExpr]] = [[] for _ in range(size)]
    for (tail, head, capacity), cyclic in zip(task["arcs"], task["cyclic"], strict=True):
        x = model.new_int_var(0, capacity, "")
        outflow[tail].append(x)
        outflow[head].append(-x)
        model.add(x >= capacity * (side[tail] - side[head]))
        if cyclic:
            full = model.new_bool_var("")
            model.add(x >= capacity * full)
            model.add(rank[tail] < rank[head]).only_enforce_if(~full)
    for terms in outflow[2:]:
        model.add(sum(terms) == 0)
    model.minimize(sum(outflow[0]))
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = task["limit"]
    solver.parameters.num_workers = os.cpu_count() or 1
    proven = solver.solve(model) == cp_model.OPTIMAL
    json.dump([solver.objective_value, proven, time.perf_counter() - started], sys.stdout)


if __name__ == "__main__":
    main()
