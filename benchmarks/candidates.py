"""How good a plan 500 suggested sites allow in Ottawa, beside every fourth census block as a candidate.

Method: the p-median with 15 sites, along the roads at 50 km/h. The blocks allow a mean trip of 4.32 minutes;
`--baseline` solves that case again, which takes minutes, and otherwise the figure is taken as given.
"""

from __future__ import annotations

import sys
from typing import Any

from qgis.core import QgsFeatureRequest, QgsVectorLayer

from .. import classFactory
from ..gis.base.headless import start_qgis
from ..tests.support.data import real_layer
from ..tests.support.layers import run
from .harness import Targets, timed

EVERY_FOURTH_BLOCK_MINUTES = 4.32


def main() -> int:
    start_qgis()
    plugin = classFactory(None)
    plugin.initProcessing()
    blocks = real_layer("ottawa", "population")
    inputs = {"DEMAND": blocks, "POPULATION": "dbpop2021", "NETWORK": real_layer("ottawa", "roads")}

    def mean_trip(sites: Any) -> float:
        return float(
            run("classic", **inputs, SITES=sites, MODEL=0, FACILITIES=15, TIME_LIMIT=40)["MEAN_COST"]
        )

    baseline = EVERY_FOURTH_BLOCK_MINUTES
    if "--baseline" in sys.argv:
        baseline = mean_trip(
            QgsVectorLayer(blocks).materialize(QgsFeatureRequest().setFilterExpression("$id % 4 = 1"))
        )
    suggested, seconds = timed(lambda: run("candidates", **inputs, COUNT=500, OUTPUT="memory:")["OUTPUT"])
    minutes, targets = mean_trip(suggested), Targets()
    targets.check(
        "500 suggested sites allow a mean trip within 2.5% of every fourth block's",
        minutes <= 1.025 * baseline,
        f"{minutes:.3f} minutes against {baseline:.3f}, {minutes / baseline - 1:+.1%}; {seconds:.1f} s",
    )
    return targets.exit_code


if __name__ == "__main__":
    sys.exit(main())
