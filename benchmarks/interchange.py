"""The accelerated interchange beside one that recomputes the objective for each swap.

    scripts/python -m caresites.benchmarks.interchange [SEED ...]

Each seed is a generated region of the paper's size: 5,180 areas, 145 sites and 53 to open, with its
parameters. Both start from the same valid plan, give each closed site in turn its best valid swap, check
workloads only for swaps that improve, and end when none does. The plain one works on dense NumPy arrays
that are made before its clock starts. Ours is timed with the building of its groups and strings, as the
median of five runs. They meet the sites in different orders, so they may end at different local optima.
"""

from __future__ import annotations

import argparse
import statistics
import sys
from dataclasses import replace
from functools import partial

import numpy as np

from ..core.base.arrays import Ints, Mask
from ..core.base.monitor import Monitor
from ..core.constraints.workload.running_totals import WorkloadRule
from ..core.plans.assessment import assess
from ..core.plans.problem import Problem
from ..core.search.clock import Clock
from ..core.search.interchange import interchange
from ..core.search.model import Choices
from ..core.search.start import find_start
from ..core.search.state import Search
from ..tests.support.paper import planning_of
from .harness import Targets, timed
from .solver_cases import PAPER_SIZE, generated

RUNS = 5


class PlainInterchange:
    """Teitz and Bart's method, with a row of each array for each site. All sites have size 1."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.pull = problem.reach.csr(problem.pull_of(problem.reach)).T.toarray(order="C")
        self.reach = self.pull > 0
        self.access = self.pull * problem.ratio[:, None]
        self.near = problem.neighbours().toarray()
        self.shares = problem.clients / problem.total_clients

    def objective(self, sites: Ints) -> float:
        access, covered = self.access[sites].sum(axis=0), self.reach[sites].any(axis=0)
        return float(self.shares @ (access + self.problem.parameters.alpha * covered))

    def keeps_rule(self, sites: Ints) -> bool:
        pull = self.pull[sites]
        workloads = pull @ (self.problem.clients / np.maximum(pull.sum(axis=0), 1e-300))
        remote = ~self.near[np.ix_(sites, sites)].any(axis=1)
        return bool((remote | (workloads >= self.problem.floors[sites])).all())

    def run(self, sites: Ints) -> Ints:
        value, improved = self.objective(sites), True
        while improved:
            improved = False
            for entering in np.setdiff1d(np.arange(len(self.pull)), sites):
                plans = [np.where(sites == leaving, entering, sites) for leaving in sites]
                values = np.array([self.objective(plan) for plan in plans])
                better = (at for at in np.argsort(-values) if values[at] > value * (1 + 1e-11))
                best = next((at for at in better if self.keeps_rule(plans[at])), None)
                if best is not None:
                    sites, value, improved = plans[best], values[best], True
        return sites


def new_search(problem: Problem) -> Search:
    model = planning_of(problem)
    choices = Choices.of(problem.required, problem.excluded, PAPER_SIZE.existing)
    return Search(
        choices, model.aim().objective(), WorkloadRule(model.workloads.market), Clock(600, Monitor()), 0
    )


def accelerated(problem: Problem, start: Mask) -> Ints:
    """On a copy of the problem, which has none of its derived arrays yet."""
    return np.flatnonzero(interchange(new_search(replace(problem)), start))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("seeds", nargs="*", type=int, default=[0, 1, 2])
    targets = Targets()
    for seed in parser.parse_args().seeds:
        problem = generated(seed=seed)
        start = find_start(new_search(problem))
        assert start is not None
        plain, plain_s = timed(partial(PlainInterchange(problem).run, np.flatnonzero(start)))
        runs = [timed(partial(accelerated, problem, start)) for _ in range(RUNS)]
        ours_s = statistics.median(seconds for _, seconds in runs)
        before, theirs, ours = (
            assess(problem, plan).objective for plan in (np.flatnonzero(start), plain, runs[0][0])
        )
        targets.check(
            f"region {seed}, at least 50 times faster",
            plain_s >= 50 * ours_s,
            f"{plain_s / ours_s:.0f} times; from {before:.4f}, ours reached {ours:.4f} in {ours_s:.3f} s "
            f"and the plain one {theirs:.4f} in {plain_s:.2f} s",
        )
    return targets.exit_code


if __name__ == "__main__":
    sys.exit(main())
