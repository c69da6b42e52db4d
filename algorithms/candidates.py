"""caresites:candidates"""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ..core.base.errors import InputError
from ..core.base.monitor import Monitor
from ..core.base.notice import say
from ..gis.base import compat
from ..gis.base.assets import tr
from ..gis.outputs.candidates import CandidateInput, candidates_table
from ..gis.outputs.results import problems_table
from ..gis.outputs.tool_results import Products
from ..gis.reading.place_names import places_beside
from . import define
from .define import Definition
from .inputs import area_definitions, read_area_input
from .plan_tool import problems_output
from .tool import Group, Tool, Work
from .values import Values


class Candidates(Tool):
    tool_id = "candidates"
    tool_group = Group.DATA

    def displayName(self) -> str:
        return tr("Suggest candidate sites")

    def shortHelpString(self) -> str:
        return tr(
            "Suggests places for new sites when you have no list of them. They lie where clients live and a "
            "road passes: close together in towns, and farther apart in the countryside, so that good plans "
            "are among them. Each is named after the nearest place.\n<b>Example:</b> give your areas, an "
            "OpenStreetMap file's lines as the roads, and today's sites, and ask for 300 sites. In \"Choose "
            "clinic sites\", use the result as the sites, and today's sites as the sites in a layer of their "
            "own."
        )

    def definitions(self) -> list[Definition]:
        return [
            *area_definitions(zone=False),
            define.integer(
                "COUNT",
                tr("Number of sites to suggest"),
                tr("Twenty or thirty for each site that you will open leave the plan a good choice."),
                300,
                minimum=1,
            ),
            define.layer(
                "NETWORK",
                tr("Roads"),
                tr("Sites stand on these roads, by preference at junctions. Empty puts them at the areas."),
                [compat.LINE_LAYER],
                optional=True,
            ),
            define.layer(
                "EXISTING_SITES",
                tr("Sites open today"),
                tr("The suggestions fill the gaps between these, and do not repeat them."),
                [compat.ANY_TABLE],
                optional=True,
            ),
            define.layer(
                "AVOID",
                tr("Places to avoid"),
                tr("Polygons in which no site may stand, such as flood plains and parks."),
                [compat.POLYGON_LAYER],
                optional=True,
            ),
            define.layer(
                "PLACES",
                tr("Named places"),
                tr("Towns and villages to name the sites after. Empty takes those of the roads' .pbf file."),
                [compat.POINT_LAYER, compat.POLYGON_LAYER],
                optional=True,
            ),
            *define.advanced(
                define.expression(
                    "SITES_FILTER",
                    tr("Filter of the sites open today"),
                    tr("Only the rows for which it is true count, such as those that are not closed."),
                    "EXISTING_SITES",
                ),
                define.field("PLACE_NAME", tr("Place name"), tr("Empty looks for a usual name."), "PLACES"),
            ),
            define.sink(
                "OUTPUT", tr("Suggested sites"), tr("Points with an id and a name."), compat.POINT_LAYER
            ),
            problems_output(),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [QgsProcessingOutputNumber("SUGGESTED", tr("Number of sites suggested"))]

    def plan_work(self, values: Values) -> Work:
        spec = read_candidate_input(values)

        def work(monitor: Monitor) -> Products:
            table = candidates_table(spec, monitor)
            tables = {"OUTPUT_PROBLEMS": lambda: problems_table(monitor.notices), "OUTPUT": lambda: table}
            return Products(dict(tables), values={"SUGGESTED": len(table)})

        return work


def read_candidate_input(values: Values) -> CandidateInput:
    if values.integer("COUNT") < 1:
        raise InputError(
            say(
                "{parameter} is {value}. Enter 1 or more.",
                parameter=values.label("COUNT"),
                value=values.integer("COUNT"),
            )
        )
    roads, places = values.optional_layer("NETWORK"), values.optional_layer("PLACES")
    return CandidateInput(
        areas=read_area_input(values),
        count=values.integer("COUNT"),
        roads=roads,
        existing=values.optional_layer("EXISTING_SITES"),
        avoid=values.optional_layer("AVOID"),
        places=places or (places_beside(roads) if roads else None),
        place_name=values.text("PLACE_NAME") if places else "",
        existing_filter=values.text("SITES_FILTER"),
    )
