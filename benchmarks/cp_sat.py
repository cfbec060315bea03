"""OR-Tools CP-SAT on the cut model. It clashes with highspy, so it has a process of its own.

Reads {"arcs", "size", "limit", "workers"} as JSON, with source 0, sink 1 and whole capacities.
"""

import json
import sys
import time

from ortools.sat.python import cp_model


def main() -> None:
    task = json.load(sys.stdin)
    started = time.perf_counter()
    model, size = cp_model.CpModel(), task["size"]
    side = [model.new_bool_var("") for _ in range(size)]
    model.add(side[0] == 1)
    model.add(side[1] == 0)
    outflow: list[list[cp_model.LinearExpr]] = [[] for _ in range(size)]
    for tail, head, capacity in task["arcs"]:
        x = model.new_int_var(0, capacity, "")
        outflow[tail].append(x)
        outflow[head].append(-x)
        model.add(x >= capacity * (side[tail] - side[head]))
    for terms in outflow[2:]:
        model.add(sum(terms) == 0)
    model.minimize(sum(outflow[0]))
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = task["limit"]
    solver.parameters.num_workers = task["workers"]
    found = solver.solve(model) in (cp_model.OPTIMAL, cp_model.FEASIBLE)
    value = solver.objective_value if found else float("inf")
    json.dump([solver.best_objective_bound, value, time.perf_counter() - started], sys.stdout)


if __name__ == "__main__":
    main()
