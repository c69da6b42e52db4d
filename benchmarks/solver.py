"""The default solver beside interchange alone (SOLVER 1), for quality and time.

    scripts/python -m caresites.benchmarks.solver [paper] [further] [ottawa] [tenfold] [nation] [cancel]

Only the solver is timed, from costs to a checked plan. HiGHS runs in an interpreter of its own, as it does
in QGIS, and starting that is counted. Apart from Ottawa, costs are straight lines at 60 km/h and the
parameters are the paper's: 30 minutes and a minimum of 4,000.

paper    Alberta and ten generated regions, each with α of 0, 1 and 30, and 53 sites to open.
further  Twenty more generated regions at α = 30, the hardest of the three. They have no target.
ottawa   Two requests on the roads at 50 km/h, with a limit of 30 s. One that is not proven by then is
         run again with five minutes.
tenfold  50,000 generated areas, 1,500 sites and 500 to open, within a minute.
nation   200,000 generated areas, 5,000 sites and 1,000 to open, within five minutes.
cancel   Ottawa's harder request and the nation in a worker thread, cancelled after a few seconds. The main
         thread wakes every 5 ms, and its longest wait is the stall.

Memory is the peak of this process, QGIS and the generating included, plus that of the largest interpreter.
Peaks never fall, so the cases run from small to large.
"""

from __future__ import annotations

import argparse
import resource
import statistics
import sys
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

from ..core.base.errors import Cancelled
from ..core.base.monitor import Monitor
from ..core.plans.problem import Parameters, Problem
from ..core.plans.solution import Solution, Solver, SolverSettings
from ..gis.base.solver_process import use_solver_process
from ..tests.support.paper import solve
from . import solver_cases
from .harness import Targets, peak_memory_gb, timed
from .solver_cases import PAPER, PAPER_SIZE, alberta, generated

OTTAWA = (
    (15, Parameters(catchment=15, min_workload=30_000, alpha=30)),
    (20, Parameters(catchment=10, min_workload=35_000, alpha=0.1)),
)
# The solver may overrun its limit by the wait for HiGHS's last answer, so it gets this much less.
MARGIN_S = 2.0
CANCEL_AFTER_S = (1.0, 4.0, 9.0)


def compare(label: str, problem: Problem, facilities: int, limit_s: float) -> tuple[Solution, float]:
    """Each solver gets a copy of the problem, which has none of its derived arrays yet."""

    def run(solver: Solver) -> tuple[Solution, float]:
        return timed(lambda: solve(replace(problem), facilities, SolverSettings(solver, limit_s), Monitor()))

    (plain, plain_s), (best, best_s) = run(Solver.INTERCHANGE), run(Solver.BEST)
    print(
        f"        {label}: {best.objective:.6f}, {best.status}, gap {best.gap:.3%}, {best_s:.2f} s; "
        f"interchange {1 - plain.objective / best.objective:.2%} lower, {plain_s:.2f} s",
        flush=True,
    )
    return best, best_s


def paper(targets: Targets) -> None:
    regions = {"Alberta": alberta(), **{f"region {seed}": generated(seed=seed) for seed in range(10)}}
    runs = [
        compare(
            f"{name}, α = {alpha}",
            replace(problem, parameters=replace(PAPER, alpha=alpha)),
            PAPER_SIZE.existing,
            30,
        )
        for name, problem in regions.items()
        for alpha in (0, 1, 30)
    ]
    proven, seconds = sum(solution.proven for solution, _ in runs), [seconds for _, seconds in runs]
    median_s = statistics.median(seconds)
    targets.check("the paper's size, all proven optimal", proven == len(runs), f"{proven} of {len(runs)}")
    targets.check("median under 1 s", median_s < 1, f"{median_s:.2f} s, and {max(seconds):.2f} s at most")


def further(targets: Targets) -> None:
    runs = [
        compare(f"region {seed}", generated(seed=seed), PAPER_SIZE.existing, 30) for seed in range(10, 30)
    ]
    print(
        f"        {sum(solution.proven for solution, _ in runs)} of {len(runs)} proven, median "
        f"{statistics.median(seconds for _, seconds in runs):.1f} s, "
        f"widest gap {max(solution.gap or 0.0 for solution, _ in runs):.3%}"
    )


def ottawa(targets: Targets) -> None:
    for facilities, parameters in OTTAWA:
        label, problem = f"Ottawa, {facilities} sites", solver_cases.ottawa(parameters)
        solution, seconds = compare(label, problem, facilities, 30 - MARGIN_S)
        check_gap(targets, label, solution, seconds, 0.005, 30)
        if not solution.proven:
            solution, seconds = compare(label, problem, facilities, 300)
        targets.check(f"{label}, proven optimal", solution.proven, f"{solution.status} after {seconds:.1f} s")


def tenfold(targets: Targets) -> None:
    label = "ten times the paper"
    solution, seconds = compare(label, generated(50_000, 1_500), 500, 60 - MARGIN_S)
    check_gap(targets, label, solution, seconds, 0.02, 60)
    check_memory(targets, 2)


def nation(targets: Targets) -> None:
    solution, seconds = compare("a nation", generated(200_000, 5_000), 1_000, 300 - MARGIN_S)
    met = solution.bound is not None and seconds <= 300
    targets.check(
        "a nation, a plan with a bound in 5 minutes", met, f"gap {solution.gap:.3%} in {seconds:.0f} s"
    )
    check_memory(targets, 4)


class CancelButton(Monitor):
    pressed = False

    def cancelled(self) -> bool:
        return self.pressed


def cancel(targets: Targets) -> None:
    facilities, parameters = OTTAWA[1]
    cases = {
        "Ottawa": (solver_cases.ottawa(parameters), facilities),
        "a nation": (generated(200_000, 5_000), 1_000),
    }
    for label, (problem, facilities) in cases.items():
        stalls, answers = zip(
            *(_cancelled_run(replace(problem), facilities, after) for after in CANCEL_AFTER_S)
        )
        targets.check(f"{label}, no stall above 0.2 s", max(stalls) <= 0.2, f"{max(stalls):.3f} s")
        targets.check(f"{label}, Cancel answers within 1 s", max(answers) <= 1, f"{max(answers):.3f} s")


def _cancelled_run(problem: Problem, facilities: int, after_s: float) -> tuple[float, float]:
    """The longest stall, and the time from Cancel to the end of the worker."""
    button, stall_s = CancelButton(), 0.0
    with ThreadPoolExecutor(1) as pool:
        awake = pressed = started = time.perf_counter()
        run = pool.submit(solve, problem, facilities, SolverSettings(time_limit_s=600), button)
        while not run.done():
            time.sleep(0.005)
            before, awake = awake, time.perf_counter()
            stall_s = max(stall_s, awake - before)
            if not button.pressed:
                button.pressed, pressed = awake - started >= after_s, awake
    if not isinstance(run.exception(), Cancelled):
        run.result()
    return stall_s, awake - pressed


def check_gap(
    targets: Targets, label: str, solution: Solution, seconds: float, gap: float, limit_s: float
) -> None:
    met = solution.gap is not None and solution.gap <= gap and seconds <= limit_s
    targets.check(
        f"{label}, gap at most {gap:.1%} in {limit_s} s", met, f"{solution.gap:.3%} in {seconds:.1f} s"
    )


def check_memory(targets: Targets, limit_gb: float) -> None:
    used_gb = peak_memory_gb() + resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * 1024 / 1e9
    targets.check(f"under {limit_gb} GB", used_gb < limit_gb, f"{used_gb:.2f} GB")


def run_cases(description: str | None, *known: Callable[[Targets], None]) -> int:
    """Those named on the command line, or all of them."""
    cases = {case.__name__: case for case in known}
    parser = argparse.ArgumentParser(description=description, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("cases", nargs="*", metavar="CASE")
    chosen = parser.parse_args().cases or list(cases)
    if not set(chosen) <= set(cases):
        parser.error(f"choose from {', '.join(cases)}")
    use_solver_process()
    targets = Targets()
    for name, case in cases.items():
        if name in chosen:
            case(targets)
    return targets.exit_code


def main() -> int:
    return run_cases(__doc__, paper, further, ottawa, tenfold, nation, cancel)


if __name__ == "__main__":
    sys.exit(main())
