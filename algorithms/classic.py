"""caresites:classic"""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ..core.constraints.declaration import Unit
from ..core.tools.classic.model import TITLES, ClassicModel
from ..core.tools.classic.question import Goal
from ..gis.base.assets import tr
from . import define, rules
from .define import Definition
from .plan_tool import PlanTool
from .tool import Group
from .values import Values


class Classic(PlanTool):
    tool_id = "classic"
    tool_group = Group.MODELS

    def displayName(self) -> str:
        return tr("Classic models: least travel or most coverage")

    def shortHelpString(self) -> str:
        return tr(
            "Each plan is also scored on accessibility, coverage and workload, so it compares directly with "
            "one from Choose clinic sites. The minimum workload is reported, not enforced.\n<b>p-median:</b> "
            "the least total travel to the nearest open site. <b>Maximal covering:</b> the most clients "
            "within the catchment. <b>p-center:</b> the shortest trip for whoever travels farthest. <b>Set "
            "covering:</b> the fewest sites that put everyone within the catchment.\nAreas without clients "
            "have no say. Areas that no site can reach are named and left out. With a capacity, an area's "
            "clients may be split among sites.\n<b>Example:</b> choose p-median and open 53 sites, with the "
            "layers, catchment and minimum workload of your own plan. The log gives the mean trip, and how "
            "many sites would fall below the minimum."
        )

    def model_definitions(self) -> list[Definition]:
        scoring = rules.model_definitions(alpha=False)
        for definition in scoring:
            if definition.name() == "MIN_WORKLOAD":
                define.described(
                    definition, tr("Sites below it are flagged, but these models may choose them.")
                )
        return [
            define.choice(
                "MODEL",
                tr("Model"),
                tr("What the plan is best at. Set covering needs no number of sites; the others do."),
                [str(TITLES[goal]) for goal in Goal],
            ),
            rules.facilities_definition(optional=True),
            define.number(
                "CAPACITY",
                tr("Capacity of a site"),
                tr(
                    "The most that a site can take. It is multiplied by the site's size (SIZE), "
                    "so enter 1 if the size field holds each site's own capacity. Empty is no limit."
                ),
                None,
                optional=True,
                unit=Unit.CLIENTS,
            ),
            *scoring,
            *rules.term_definitions(),
            *define.advanced(
                define.number(
                    "CUTOFF",
                    tr("Longest trip allowed"),
                    tr(
                        "For p-median and p-center. Empty allows any trip. A limit saves "
                        "time and memory in a large region."
                    ),
                    None,
                    optional=True,
                    unit=Unit.TRAVEL,
                )
            ),
            *rules.solver_definitions(),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            *super().value_outputs(),
            QgsProcessingOutputNumber("SERVED", tr("Clients served")),
            QgsProcessingOutputNumber("MEAN_COST", tr("Mean trip of those served")),
            QgsProcessingOutputNumber("MAX_COST", tr("Longest trip of those served")),
            QgsProcessingOutputNumber("SERVED_NOW", tr("Clients served today")),
            QgsProcessingOutputNumber("MEAN_COST_NOW", tr("Mean trip of those served today")),
            QgsProcessingOutputNumber("MAX_COST_NOW", tr("Longest trip of those served today")),
        ]

    def read_model(self, values: Values) -> ClassicModel:
        return ClassicModel(
            Goal(values.choice("MODEL")),
            rules.read_parameters(values),
            values.optional_integer("FACILITIES"),
            rules.read_solver_settings(values),
            values.optional_number("CAPACITY"),
            values.optional_number("CUTOFF"),
            terms=rules.read_terms(values),
        )
