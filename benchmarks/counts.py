"""How often the fit to real counts finds the way of counting, the uptake and the decay behind generated ones.

Method: 100 generated regions for each way and number of sites, with 10% of noise on each site's count.
"""

from __future__ import annotations

import sys
from itertools import product

import numpy as np

from ..core.plans.problem import Counting
from ..tests.support.counts import recovery
from .harness import Targets


def main() -> int:
    targets = Targets()
    for sites, way in product((6, 12, 25), Counting):
        rng = np.random.default_rng([sites, way])
        runs = [recovery(rng, sites, way) for _ in range(100)]
        rates = {name: float(np.mean([run[name] for run in runs])) for name in runs[0]}
        targets.check(
            f"{sites} sites, {way.name}: the true way is ruled out in at most 5% of the regions",
            rates["ruled out"] <= 0.05,
            ", ".join(f"{name} {rate:.0%}" for name, rate in rates.items()),
        )
    return targets.exit_code


if __name__ == "__main__":
    sys.exit(main())
