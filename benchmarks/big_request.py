"""Every one of Ottawa's 8,559 blocks as a candidate: 15 sites, 30 minutes by road, from layers to layers.

scripts/python -m caresites.benchmarks.big_request [NAME=NUMBER ...]

The targets are for the defaults. Further parameters, such as AIM=1 or MIN_WORKLOAD=40000, are only reported.
"""

from __future__ import annotations

import json
import sys

from .harness import Targets
from .release import ROOT, ottawa_plan, run_tool


def main() -> int:
    further = {name: json.loads(value) for name, value in (each.split("=") for each in sys.argv[1:])}
    parameters = ottawa_plan(**further)
    run = run_tool(ROOT, "locate", {**parameters, "SITES": parameters["DEMAND"]})
    times = f"{run.seconds:.0f} s, {run.cpu_seconds:.0f} CPU seconds"
    print(f"{run.results['STATUS']}, gap {run.results['GAP']}: {times}, {run.peak_gb:.2f} GB")
    forecasts = [warning for warning in run.warnings if warning.startswith("This is a big request")]
    targets = Targets()
    targets.check("The size is said beforehand", len(forecasts) == 1, " ".join(forecasts))
    if not further:
        targets.check("A plan within 2 minutes", run.seconds <= 120, times)
        targets.check("Within 4 GB", run.peak_gb <= 4, f"{run.peak_gb:.2f} GB")
    return targets.exit_code


if __name__ == "__main__":
    sys.exit(main())
