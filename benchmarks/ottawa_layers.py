"""Two plans of 15 sites for Ottawa, by road and from layers to layers, beside the first release.

scripts/python -m caresites.benchmarks.ottawa_layers

Times are by the wall clock, because a proof runs in a process of its own. Every run has an empty cache.
"""

from __future__ import annotations

import math
import sys

from .harness import Targets
from .release import FIRST_RELEASE, ROOT, ottawa_plan, release, run_tool

CASES = (
    ("Maximal covering within 5 km", "classic", {"MODEL": 1, "STRATEGY": 0, "CATCHMENT": 5}, 2),
    ("The default plan", "locate", {}, 1),
)


def main() -> int:
    targets = Targets()
    with release(FIRST_RELEASE) as old:
        for title, tool, further, wanted in CASES:
            # In turns, so that a busy spell does not fall on one of them alone.
            runs = [run_tool(root, tool, ottawa_plan(**further)) for root in (old, ROOT) * 5]
            before, now = (min(runs[first::2], key=lambda run: run.seconds) for first in (0, 1))
            was, value = before.results["OBJECTIVE"], now.results["OBJECTIVE"]
            same = math.isclose(was, value, rel_tol=1e-6) and now.results["STATUS"] == "optimal"
            targets.check(f"{title}, the same proven optimum", same, f"{value:.8g} against {was:.8g}")
            targets.check(
                f"{title}, {wanted} times the speed of the first release",
                before.seconds >= wanted * now.seconds,
                f"{before.seconds / now.seconds:.2f} times: {now.seconds:.2f} against {before.seconds:.2f} s",
            )
    return targets.exit_code


if __name__ == "__main__":
    sys.exit(main())
