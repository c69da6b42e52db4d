"""The dialog on Ottawa: the first plan after the travel is known, and a clinic tried by a click.

The job adds 3 sites to the 10 hospitals, on the roads at a typical pace, with a catchment of 15 minutes.
Each time runs from the click to the layers in the project, without drawing the map. The first plan is timed
on travel that is already loaded. The baseline is the first run, which finds the travel to all 179 sites.
With a minimum workload, a trial also needs the travel from it to the other sites.

    scripts/python -m caresites.benchmarks.trial_site
"""

from __future__ import annotations

import os
import statistics
import sys
from functools import partial

from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsMapCanvas

from ..gis.base.headless import start_qgis
from ..plugin import CareSitesPlugin
from ..tests.support.data import real_layer
from ..ui.dialog import PlannerDialog
from ..ui.settings import Settings
from .harness import Targets
from .what_if import seconds

MOST_S = 2.0
# Barrhaven, Stittsville, Orléans, Manotick and Carp.
PLACES = ((-75.745, 45.273), (-75.92, 45.258), (-75.5, 45.465), (-75.684, 45.226), (-76.039, 45.348))
JOB = {
    "POPULATION": "dbpop2021",
    "SITE_NAME": "facility_name",
    "EXISTING": "odhf_facility_type = 'Hospitals'",
    "COST_SOURCE": 0,
    "PACE": 1,
    "CATCHMENT": 15,
    "FACILITIES": 13,
    "MAX_CLOSURES": 0,
}


def measure(dialog: PlannerDialog, case: str, settings: Settings, targets: Targets) -> None:
    planner = dialog.planner
    planner.forget(wait=True)
    first_s = seconds(dialog, partial(planner.find, settings))
    again_s = seconds(dialog, partial(planner.find, settings))
    targets.check(f"{case}: a plan within {MOST_S:g} s of the travel", again_s <= MOST_S, f"{again_s:.2f} s")
    planner.prover.runner.abandon(wait=True)
    plan = list(dialog.library.scenarios.values())[-1]
    dialog.tabs.setCurrentWidget(dialog.what_if)
    times = [seconds(dialog, partial(planner.try_site, plan, place)) for place in PLACES]
    median = statistics.median(times)
    targets.check(
        f"{case}: a clicked site answers within {MOST_S:g} s",
        median <= MOST_S,
        f"median {median:.2f} s, slowest {max(times):.2f} s; the first run took {first_s:.2f} s, "
        f"{first_s / median:.1f} times as long",
    )


def main() -> int:
    os.environ["CARESITES_CACHE_MB"] = "0"
    start_qgis(gui=True)
    plugin = CareSitesPlugin(None)
    plugin.initProcessing()
    names = {"DEMAND": "population", "SITES": "facilities", "NETWORK": "roads"}
    layers = {key: QgsVectorLayer(real_layer("ottawa", name), name) for key, name in names.items()}
    QgsProject.instance().addMapLayers(list(layers.values()))
    settings = Settings(
        "locate", {**JOB, **{key: layer.id() for key, layer in layers.items()}}, sites_today=10
    )
    canvas, targets = QgsMapCanvas(), Targets()
    dialog = PlannerDialog(canvas)
    dialog.show()
    measure(dialog, "no minimum", settings, targets)
    measure(
        dialog, "minimum 30,000", settings.with_parameters(MIN_WORKLOAD=30_000, EXEMPT_TODAY=True), targets
    )
    dialog.shut_down()
    QgsProject.instance().clear()
    plugin.unload()
    return targets.exit_code


if __name__ == "__main__":
    sys.exit(main())
