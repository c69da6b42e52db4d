"""The 40 OR-Library instances as p-median and p-center problems, beside their published optima.

    scripts/python -m caresites.benchmarks.orlib [--model median|center] [INSTANCE ...]

Each run has the default solver and seed. Its time is the solver's alone, from the table of shortest
paths to the checked plan. The published optimum is never given to the solver, so a run goes on until it
has its own proof or its time is up.
"""

from __future__ import annotations

import argparse
import sys
from functools import partial
from statistics import median

from ..core.base.monitor import Monitor
from ..core.plans.solution import SolverSettings
from ..core.tools.classic.question import Goal
from ..core.tools.classic.solve import solve_classic
from .harness import Targets, timed
from .orlib_data import Instance
from .solver_cases import DATA

MODELS = {"median": Goal.MEDIAN, "center": Goal.CENTER}
ALLOWED_S = 30.0
# A run that its limit cuts short needs a moment to hand over and check its plan.
SETTINGS = SolverSettings(time_limit_s=ALLOWED_S - 1)


def measure(model: str, numbers: list[int], targets: Targets) -> None:
    goal, excesses, times, proofs = MODELS[model], [], [], 0
    for number in numbers:
        instance = Instance.read(DATA / "orlib_pmed", number)
        answer, seconds = timed(partial(solve_classic, instance.question(goal), SETTINGS, Monitor()))
        solution, optimum = answer.solution, instance.optima[goal]
        print(
            f"p-{model} pmed{number}: {solution.objective:g} against {optimum}, bound {solution.bound:g}, "
            f"{solution.status}, {seconds:.2f} s",
            flush=True,
        )
        excesses.append(solution.objective / optimum - 1)
        times.append(seconds)
        proofs += solution.proven
    reached, allowed_misses = excesses.count(0), len(numbers) // 20
    targets.check(
        f"p-{model}, at least {len(numbers) - allowed_misses} of {len(numbers)} published optima",
        len(numbers) - reached <= allowed_misses,
        f"{reached} reached, {proofs} proven",
    )
    if goal is Goal.MEDIAN:
        worst = max(map(abs, excesses))
        targets.check("p-median, the rest within 0.1%", worst <= 0.001, f"at most {worst:.3%} away")
    targets.check(
        f"p-{model}, at most {ALLOWED_S:g} s each",
        max(times) <= ALLOWED_S,
        f"median {median(times):.2f} s, longest {max(times):.1f} s, {sum(times):.0f} s in all",
    )


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("instances", nargs="*", type=int, default=range(1, 41), help="1 to 40; default all")
    parser.add_argument("--model", choices=MODELS, help="default both")
    arguments, targets = parser.parse_args(), Targets()
    for model in [arguments.model] if arguments.model else MODELS:
        measure(model, list(arguments.instances), targets)
    return targets.exit_code


if __name__ == "__main__":
    sys.exit(main())
