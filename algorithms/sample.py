"""caresites:sample"""

from __future__ import annotations

from ..core.base.monitor import Monitor
from ..gis.base import compat
from ..gis.base.assets import tr
from ..gis.outputs.sample import SETTINGS, SIZE, Sample
from ..gis.outputs.tool_results import Products
from . import define
from .define import Definition
from .tool import Group, Tool, Work
from .values import Values


class SampleTool(Tool):
    tool_id = "sample"
    tool_group = Group.DATA

    def displayName(self) -> str:
        return tr("Generate a sample region")

    def shortHelpString(self) -> str:
        return tr(
            "Makes an invented island to try the other tools on: {areas} areas with {clients} clients, "
            "{sites} sites of which {existing} are open today, and roads with speeds and one-way streets. "
            "All of it is generated, and it lies in the open Pacific so that nobody takes it for "
            "real.\n<b>Example:</b> run this tool, then choose {FACILITIES} sites on its three layers. The "
            'clients are in the field "{POPULATION}", speeds in "{SPEED_FIELD}", and "{DIRECTION_FIELD}" is '
            '"{VALUE_FORWARD}" for the forward direction and "{VALUE_BOTH}" for both. Today\'s sites are '
            "{EXISTING}. Use a catchment of {CATCHMENT} minutes and a minimum workload of {MIN_WORKLOAD}.",
            **vars(SIZE),
            **SETTINGS,
        )

    def definitions(self) -> list[Definition]:
        return [
            define.integer("SEED", tr("Random seed"), tr("The same number gives the same region."), 0),
            define.sink(
                "OUTPUT_DEMAND",
                tr("Generated areas"),
                tr("Polygons with their number of clients, town and district."),
                compat.POLYGON_LAYER,
            ),
            define.sink(
                "OUTPUT_NETWORK",
                tr("Generated roads"),
                tr("Lines with their class, speed in km/h and direction."),
                compat.LINE_LAYER,
            ),
            define.sink(
                "OUTPUT_SITES",
                tr("Generated sites"),
                tr("Today's sites and candidates, with names."),
                compat.POINT_LAYER,
            ),
        ]

    def plan_work(self, values: Values) -> Work:
        seed = values.integer("SEED")

        def work(monitor: Monitor) -> Products:
            sample = Sample(seed)
            monitor.info(tr("This region is generated from seed {seed}. None of it is real.", seed=seed))
            return Products(
                {
                    "OUTPUT_SITES": sample.sites,
                    "OUTPUT_NETWORK": sample.network,
                    "OUTPUT_DEMAND": sample.demand,
                }
            )

        return work
