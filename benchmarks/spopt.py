"""The classic models beside spopt on Ottawa: the same optimum, at least 10 times faster.

    scripts/python -m caresites.benchmarks.spopt [--solver cbc|highs] [--budget S] [--every N ...] [MODEL ...]

Both get the same table of road minutes, and are timed from that table to a proven optimum. Blocks without
people are left out for both, and for set covering so are those beyond every site, where spopt would only
say "infeasible". spopt skips its optional result arrays. A part of Ottawa is every Nth block, with all 179
sites. The parts grow until spopt overruns its budget, and the largest that it finished is judged. The
first run installs spopt into a venv of its own.
"""

from __future__ import annotations

import argparse
import json
import math
import os
import signal
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np

from ..core.base.arrays import Floats
from ..core.base.monitor import Monitor
from ..core.plans.problem import Parameters
from ..core.plans.solution import Solution, SolverSettings
from ..core.tools.classic.question import ClassicQuestion, Goal
from ..core.tools.classic.solve import solve_classic
from ..core.travel.costs import CostMatrix
from .harness import Targets, timed
from .solver_cases import ottawa

HERE = Path(__file__).resolve().parent


@dataclass(frozen=True)
class Case:
    goal: Goal
    facilities: int | None
    catchment: float
    every: tuple[int, ...]


@dataclass(frozen=True)
class Run:
    objective: float
    seconds: float
    cpu: float


CASES = {
    "median": Case(Goal.MEDIAN, 15, math.inf, (16, 8, 4, 2, 1)),
    "cover": Case(Goal.MAXIMAL_COVER, 10, 10, (1,)),
    "center": Case(Goal.CENTER, 15, math.inf, (64, 16, 4, 1)),
    "fewest": Case(Goal.SET_COVER, None, 10, (1,)),
}


def by_spopt(model: str, costs: Floats, clients: Floats, options: argparse.Namespace) -> Run | None:
    """None if it overran the budget."""
    case = CASES[model]
    python = subprocess.check_output([HERE.parent / "scripts" / "setup-peer", "spopt"], text=True).strip()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "case.npz")
        np.savez(
            path, costs=costs, clients=clients, facilities=case.facilities or 0, catchment=case.catchment
        )
        command = [python, "-I", str(HERE / "spopt_peer.py"), str(path), model, options.solver]
        environment = {**os.environ, "TMPDIR": folder}
        with subprocess.Popen(
            command, stdout=subprocess.PIPE, env=environment, start_new_session=True
        ) as peer:
            try:
                printed, _ = peer.communicate(timeout=options.budget)
            except subprocess.TimeoutExpired:
                return None
            finally:
                if peer.poll() is None:
                    os.killpg(peer.pid, signal.SIGKILL)
    if peer.returncode:
        raise SystemExit(f"spopt failed on the {model} case.")
    return Run(**json.loads(printed.splitlines()[-1]))


def by_caresites(case: Case, costs: Floats, clients: Floats) -> Solution:
    no_sites, pairs = (
        np.zeros(costs.shape[1], dtype=bool),
        CostMatrix.from_dense(costs).within(case.catchment),
    )
    question = ClassicQuestion(case.goal, clients, pairs, no_sites, no_sites, case.facilities)
    return solve_classic(question, SolverSettings(time_limit_s=600), Monitor()).solution


def compare(
    model: str, costs: Floats, clients: Floats, options: argparse.Namespace, targets: Targets
) -> None:
    case, verdict = CASES[model], (False, "spopt finished no part")
    farthest = case.catchment if case.goal is Goal.SET_COVER else math.inf
    blocks = np.flatnonzero((clients > 0) & np.isfinite(costs).all(axis=1) & (costs.min(axis=1) <= farthest))
    for every in options.every or case.every:
        part = blocks[::every]
        theirs = by_spopt(model, costs[part], clients[part], options)
        if theirs is None:
            print(f"{model}, {len(part):,} blocks: spopt did not finish in {options.budget:g} s", flush=True)
            break
        cpu_start = time.process_time()
        ours, seconds = timed(partial(by_caresites, case, costs[part], clients[part]))
        cpu = time.process_time() - cpu_start
        same = ours.proven and math.isclose(ours.objective, theirs.objective, rel_tol=1e-7)
        verdict = (
            same and theirs.seconds >= 10 * seconds,
            f"{len(part):,} of {len(blocks):,} blocks, {ours.objective:,.9g} ({ours.status}) against "
            f"{theirs.objective:,.9g}; {seconds:.2f} s against {theirs.seconds:.1f} s, "
            f"{theirs.seconds / seconds:.0f} times ({theirs.cpu / cpu:.0f} times by CPU, {cpu:.2f} s)",
        )
        print(f"{model}, {verdict[1]}", flush=True)
    targets.check(f"{model}, the same optimum at least 10 times faster than spopt", *verdict)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("models", nargs="*", default=list(CASES), help=f"of {', '.join(CASES)}; default all")
    parser.add_argument("--solver", choices=("cbc", "highs"), default="cbc", help="the solver under spopt")
    parser.add_argument("--budget", type=float, default=120, help="seconds for each run of spopt")
    parser.add_argument(
        "--every", type=int, action="append", help="a part to run, in place of the usual ones"
    )
    options, targets = parser.parse_args(), Targets()
    # spopt runs in a process group of its own, which would otherwise outlive a terminated benchmark.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    # The catchment only sets how far costs are computed, and no trip in Ottawa takes a day.
    problem = ottawa(Parameters(catchment=24 * 60))
    for model in options.models:
        compare(model, problem.costs.dense(), problem.clients, options, targets)
    return targets.exit_code


if __name__ == "__main__":
    sys.exit(main())
