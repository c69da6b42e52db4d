"""What a rule costs when the best plan keeps it anyway, on the 40 OR-Library p-median instances.

    scripts/python -m caresites.benchmarks.slack_rules [INSTANCE ...]

Each is solved through `caresites.locate(aim=1)` without a rule, and then under each of four. The first cannot
bind. The others are set so that the plan just found keeps them with nothing to spare. Prices and today's
sites are generated.
"""

from __future__ import annotations

import sys
import warnings
from functools import partial

import numpy as np

from ..api import locate
from .harness import Targets, timed
from .orlib_data import Instance
from .solver_cases import DATA


def main() -> int:
    warnings.simplefilter("ignore")
    found: dict[str, list[tuple[bool, float, float]]] = {}
    for number in map(int, sys.argv[1:] or range(1, 41)):
        instance, draw = Instance.read(DATA / "orlib_pmed", number), np.random.default_rng(number)
        costs, count = instance.costs.dense(), instance.facilities
        prices, today = draw.integers(1, 100, len(costs)), draw.choice(len(costs), count, replace=False)
        solve = partial(locate, costs, np.ones(len(costs)), count, aim=1, trip_cap=1000, site_costs=costs)
        plain, plain_s = timed(solve)
        rules = {
            "a budget of a million": {"site_cost": prices, "budget": 1e6},
            "the budget that it spends": {"site_cost": prices, "budget": float(prices[plain.sites].sum())},
            "its closures": {"existing": today, "max_closures": len(np.setdiff1d(today, plain.sites))},
            "its greatest workload": {"max_workload": float(plain.workload.max())},
        }
        for name, rule in rules.items():
            plan, seconds = timed(partial(solve, **rule))
            is_same = plan.status == "optimal" and np.isclose(plan.objective, plain.objective, rtol=1e-9)
            found.setdefault(name, []).append((bool(is_same), seconds, plain_s))
        times = ", ".join(f"{runs[-1][1]:.2f}{'' if runs[-1][0] else ' unproven'}" for runs in found.values())
        print(f"pmed{number}: {plain_s:.2f} s; under the rules {times}", flush=True)
    targets = Targets()
    for name, runs in found.items():
        proven, quick = sum(run[0] for run in runs), sum(run[1] <= 3 * run[2] + 1 for run in runs)
        ratio = sum(run[1] for run in runs) / sum(run[2] for run in runs)
        targets.check(f"{name}, all proven", proven == len(runs), f"{proven} of {len(runs)}")
        measured = f"{quick} of {len(runs)}, and {ratio:.2f} times in all"
        targets.check(f"{name}, within three times plus a second", quick == len(runs), measured)
    return targets.exit_code


if __name__ == "__main__":
    sys.exit(main())
