"""A what-if in the dialog, from the click to the layers in the project, at the paper's size.

The region is generated: 5,180 polygon areas and 145 sites, with 53 to open, a catchment of 30 minutes
and a minimum workload of 4,000. Travel is in straight lines at 60 km/h, or on the region's roads, where
catchments overlap more and proofs are slow. Each what-if rules out one site of the plan. The baseline
is the first run, with layers to read and no cached travel costs. Drawing the map is not included.
A what-if stops its search after 0.6 s, so the line also says how many were proven by then.

    scripts/python -m caresites.benchmarks.what_if [straight] [roads] [--sites 7]
"""

from __future__ import annotations

import argparse
import math
import os
import statistics
import sys
from collections.abc import Callable
from functools import partial

from qgis.core import QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QEventLoop

from ..core.sample.region import Size
from ..gis.base.headless import start_qgis
from ..gis.outputs import sample
from ..plugin import CareSitesPlugin
from ..ui.dialog import PlannerDialog
from ..ui.settings import Settings
from .harness import Targets, timed

ABOUT_A_SECOND = 1.5
CASES = {"straight": {"COST_SOURCE": 2, "DEFAULT_SPEED": 60}, "roads": {"COST_SOURCE": 0}}


def seconds(dialog: PlannerDialog, start: Callable[[], None]) -> float:
    def until_done() -> None:
        loop = QEventLoop()
        dialog.planner.runner.ended.connect(loop.quit)
        start()
        loop.exec()

    before = dialog.library.current
    elapsed = timed(until_done)[1]
    if dialog.library.current is before:
        sys.exit(dialog.status.message.text())
    return elapsed


def measure(dialog: PlannerDialog, case: str, settings: Settings, sites: int, targets: Targets) -> None:
    dialog.planner.first_plan_s = math.inf
    first_s = seconds(dialog, partial(dialog.planner.find, settings))
    plan = list(dialog.library.scenarios.values())[-1]
    dialog.tabs.setCurrentWidget(dialog.what_if)
    times, proven = [], 0
    for site in [each for each in plan.summary.sites if each.loss and each.loss.replacement][:sites]:
        times.append(
            seconds(dialog, partial(dialog.planner.what_if, plan, settings.with_pin(site.id, False)))
        )
        proven += list(dialog.library.scenarios.values())[-1].plan.proven
    median = statistics.median(times)
    targets.check(
        f"{case}: a what-if takes about a second",
        median <= ABOUT_A_SECOND,
        f"median {median:.2f} s, slowest {max(times):.2f} s, {proven} of {len(times)} proven; "
        f"the first run took {first_s:.2f} s, {first_s / median:.1f} times as long",
    )


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", default=list(CASES))
    parser.add_argument("--sites", type=int, default=7, help="how many sites to rule out, one at a time")
    arguments = parser.parse_args()
    os.environ["CARESITES_CACHE_MB"] = "0"
    start_qgis(gui=True)
    plugin = CareSitesPlugin(None)
    plugin.initProcessing()
    sample.SIZE = Size()
    made = sample.Sample().layers()
    layers = {"DEMAND": made.demand, "SITES": made.sites, "NETWORK": made.network}
    QgsProject.instance().addMapLayers(list(layers.values()))
    given = {**sample.SETTINGS, "FACILITIES": 53, **{name: layer.id() for name, layer in layers.items()}}
    canvas, targets = QgsMapCanvas(), Targets()
    dialog = PlannerDialog(canvas)
    dialog.show()
    for case in arguments.cases:
        measure(dialog, case, Settings("locate", {**given, **CASES[case]}), arguments.sites, targets)
    dialog.shut_down()
    QgsProject.instance().clear()
    plugin.unload()
    return targets.exit_code


if __name__ == "__main__":
    sys.exit(main())
