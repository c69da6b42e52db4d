"""Every one of Ottawa's 8,559 blocks as a candidate: 15 sites, 30 minutes by road, from layers to layers.

scripts/python -m caresites.benchmarks.big_request [NAME=NUMBER ...]

The targets are for the defaults and for AIM=1, which is also run in the last release. Other parameters, such
as MIN_WORKLOAD=40000, are only reported.
"""

from __future__ import annotations

import json
import sys

from .harness import Targets
from .release import LAST_RELEASE, ROOT, ottawa_plan, release, run_tool


def main() -> int:
    further = {name: json.loads(value) for name, value in (each.split("=") for each in sys.argv[1:])}
    parameters = ottawa_plan(**further)
    parameters["SITES"] = parameters["DEMAND"]
    run = run_tool(ROOT, "locate", parameters)
    times = f"{run.seconds:.0f} s, {run.cpu_seconds:.0f} CPU seconds"
    print(f"{run.results['STATUS']}, gap {run.results['GAP']}: {times}, {run.peak_gb:.2f} GB")
    forecasts = [warning for warning in run.warnings if warning.startswith("This is a big request")]
    targets = Targets()
    targets.check("The size is said beforehand", len(forecasts) == 1, " ".join(forecasts))
    if not further:
        targets.check("A plan within 2 minutes", run.seconds <= 120, times)
        targets.check("Within 4 GB", run.peak_gb <= 4, f"{run.peak_gb:.2f} GB")
    if further == {"AIM": 1}:
        with release(LAST_RELEASE) as old:
            before = run_tool(old, "locate", parameters)
        targets.check("Proven", run.results["STATUS"] == "optimal", run.results["STATUS"])
        targets.check("Within 3 GB", run.peak_gb <= 3, f"{run.peak_gb:.2f} against {before.peak_gb:.2f} GB")
        met = run.seconds <= before.seconds / 2
        targets.check("In half the time of the last release", met, f"{times}, against {before.seconds:.0f} s")
    return targets.exit_code


if __name__ == "__main__":
    sys.exit(main())
