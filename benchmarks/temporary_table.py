"""Ottawa's 1.5 million straight-line costs, from layers to a temporary layer, beside the first release.

scripts/python -m caresites.benchmarks.temporary_table
"""

from __future__ import annotations

import sys

from ..tests.support.data import data_folder
from .harness import Targets
from .release import FIRST_RELEASE, ROOT, release, run_tool


def main() -> int:
    ottawa = data_folder() / "ottawa" / "ottawa.gpkg"
    parameters = {
        "DEMAND": f"{ottawa}|layername=population",
        "DEMAND_ID": "DBUID",
        "SITES": f"{ottawa}|layername=facilities",
        "COST_SOURCE": 2,
        "OUTPUT": "TEMPORARY_OUTPUT",
    }
    with release(FIRST_RELEASE) as old:
        # In turns, so that a busy spell does not fall on one of them alone.
        runs = [run_tool(root, "costmatrix", parameters) for root in (old, ROOT) * 5]
    before, now = (min(runs[first::2], key=lambda run: run.cpu_seconds) for first in (0, 1))
    targets, ratio = Targets(), before.cpu_seconds / now.cpu_seconds
    rows = now.results["OUTPUT"]
    targets.check("As many rows as the first release", rows == before.results["OUTPUT"], f"{rows:,}")
    targets.check(
        "Three times as fast as the first release",
        ratio >= 3,
        f"{ratio:.1f} times: {now.cpu_seconds:.2f} against {before.cpu_seconds:.2f} CPU seconds, "
        f"{now.peak_gb:.2f} against {before.peak_gb:.2f} GB",
    )
    return targets.exit_code


if __name__ == "__main__":
    sys.exit(main())
