"""Comoros, from its downloads to a plan, and the cost of ten times the cells.

Method: the WorldPop raster becomes areas of 200 m, 300 sites are suggested along the roads of the raw
OpenStreetMap file, and 10 clinics are added to today's 39, for 60 minutes on foot over the hills.
`--friction` walks over the friction raster instead of open land. `--scaling` times the travel alone, on
cells of 100 m and of 31.6 m, in CPU seconds; "about ten times" allows 15. The cost cache is off.
"""

from __future__ import annotations

import os
import sys
import time
from typing import Any

from .. import classFactory
from ..gis.base.headless import start_qgis
from ..tests.support.data import real_data, real_layer
from ..tests.support.layers import run
from .harness import Targets, peak_memory_gb, timed


def prepared() -> dict[str, Any]:
    """The areas, the sites and the travel, as parameters."""
    raster = str(real_data("comoros/com_ppp_2020_UNadj.tif"))
    areas = run("population", INPUT=raster, CELL_SIZE=200, OUTPUT="memory:")["OUTPUT"]
    shared = {
        "DEMAND": areas,
        "POPULATION": "clients",
        "NETWORK": f"{real_data('comoros/comores.osm.pbf')}|layername=lines",
        "EXISTING_SITES": real_layer("comoros", "facilities"),
    }
    sites = run("candidates", **shared, COUNT=300, OUTPUT="memory:")["OUTPUT"]
    ground = {"OFF_ROAD_SPEED": 3}
    if "--friction" in sys.argv:
        ground = {"FRICTION": str(real_data("comoros/friction_walk.tif"))}
    heights = str(real_data("comoros/dem_100m.tif"))
    return {**shared, "SITES": sites, "ROAD_PRESET": 1, "TRAVEL_MODE": 1, "ELEVATION": heights, **ground}


def plan() -> dict[str, Any]:
    outputs = dict.fromkeys(("OUTPUT_SITES", "OUTPUT_AREAS"), "memory:")
    rules = {"FACILITIES": 49, "REQUIRED": '"amenity" IS NOT NULL', "CATCHMENT": 60, "TIME_LIMIT": 25}
    return run("locate", **prepared(), **rules, **outputs)


def travel_seconds(inputs: dict[str, Any], cell_m: float) -> float:
    start = time.process_time()
    run("costmatrix", **inputs, GRID_SIZE=cell_m, CUTOFF=60, OUTPUT=None, OUTPUT_PROBLEMS="memory:")
    return time.process_time() - start


def main() -> int:
    os.environ["CARESITES_CACHE_MB"] = "0"
    start_qgis()
    plugin = classFactory(None)
    plugin.initProcessing()
    targets = Targets()
    if "--scaling" in sys.argv:
        inputs = prepared()
        coarse, fine = (travel_seconds(inputs, cell_m) for cell_m in (100, 100 / 10**0.5))
        measured = (
            f"{fine:.1f} s against {coarse:.1f} s, {fine / coarse:.1f} times; {peak_memory_gb():.2f} GB"
        )
        targets.check("ten times the cells cost about ten times as much", fine <= 15 * coarse, measured)
        return targets.exit_code
    result, seconds = timed(plan)
    measured = (
        f"{seconds:.1f} s ({time.process_time():.1f} s of CPU), coverage {result['COVERAGE']:.1%}, "
        f"gap {result['GAP']:.2%}"
    )
    targets.check("from files to a plan with a bound in 60 s", seconds <= 60 and result["GAP"] < 1, measured)
    targets.check("within 2 GB", peak_memory_gb() <= 2, f"{peak_memory_gb():.2f} GB")
    return targets.exit_code


if __name__ == "__main__":
    sys.exit(main())
