"""Runs in spopt's venv: solves one case from an .npz file, and prints the optimum and the time as JSON."""

from __future__ import annotations

import json
import resource
import sys
import time

import numpy as np


def cpu_seconds() -> float:
    """CBC runs as a child process."""
    usages = map(resource.getrusage, (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
    return sum(usage.ru_utime + usage.ru_stime for usage in usages)


def main(path: str, model: str, solver: str) -> None:
    import pulp  # type: ignore[import-not-found]
    from spopt import locate  # type: ignore[import-not-found]

    with np.load(path) as case:
        costs, clients = case["costs"], case["clients"]
        count, radius = int(case["facilities"]), float(case["catchment"])
    build = {
        "median": lambda: locate.PMedian.from_cost_matrix(costs, clients, p_facilities=count),
        "cover": lambda: locate.MCLP.from_cost_matrix(costs, clients, radius, p_facilities=count),
        "center": lambda: locate.PCenter.from_cost_matrix(costs, p_facilities=count),
        "fewest": lambda: locate.LSCP.from_cost_matrix(costs, radius),
    }[model]
    engine = {"cbc": pulp.PULP_CBC_CMD, "highs": pulp.HiGHS}[solver](msg=False, gapRel=0)
    start, cpu_start = time.perf_counter(), cpu_seconds()
    solved = build().solve(engine, results=False)
    seconds, cpu = time.perf_counter() - start, cpu_seconds() - cpu_start
    print(json.dumps({"objective": solved.problem.objective.value(), "seconds": seconds, "cpu": cpu}))


if __name__ == "__main__":
    main(*sys.argv[1:])
