"""caresites:mobile"""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ..core.constraints.declaration import Unit
from ..core.tools.mobile.model import MobileModel
from ..core.tools.mobile.roles import StopRules
from ..gis.base.assets import tr
from . import define, rules
from .define import Definition
from .plan_tool import PlanTool
from .tool import Group
from .values import Values


class Mobile(PlanTool):
    tool_id = "mobile"
    tool_group = Group.MODELS
    site_marks = ("FIXED_SITES", "STOP_SITES")

    def displayName(self) -> str:
        return tr("Choose fixed sites and mobile stops")

    def shortHelpString(self) -> str:
        return tr(
            "Chooses fixed sites and the stops of mobile units together, for the best accessibility and "
            "coverage. A stop has its own size, catchment and minimum workload, and must lie within range "
            "of an open fixed site, its base. The outputs show each stop's base, and the clients whom only "
            "stops reach.\n"
            "A stop is never exempt from its minimum as remote, and never ends a fixed site's remoteness. "
            "A required site opens as a fixed site if it can be one, and otherwise as a stop. With no stops "
            "this is the same as choosing clinic sites.\n"
            "<b>Example:</b> open 40 fixed sites with a catchment of 30 minutes and a minimum workload of "
            "4000, and 15 stops with a catchment of 20 minutes and a minimum of 200, each within 120 "
            "minutes of its base."
        )

    def model_definitions(self) -> list[Definition]:
        fixed = rules.facilities_definition()
        fixed.setDescription(tr("Number of fixed sites"))
        fixed.setHelp(
            tr("How many fixed sites are open in the plan, required ones included, besides the stops.")
        )
        return [
            fixed,
            *rules.model_definitions(),
            *_stop_definitions(),
            *rules.term_definitions(),
            *rules.solver_definitions(),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        reached = QgsProcessingOutputNumber("STOP_ONLY_CLIENTS", tr("Clients whom only stops reach"))
        return [*super().value_outputs(), reached]

    def read_model(self, values: Values) -> MobileModel:
        parameters = rules.read_parameters(values)
        catchment, base_range = (values.optional_number(name) for name in ("STOP_CATCHMENT", "BASE_RANGE"))
        stops = StopRules(
            count=values.integer("STOPS"),
            size=values.number("STOP_SIZE"),
            catchment=parameters.catchment / 2 if catchment is None else catchment,
            min_workload=values.number("STOP_MIN_WORKLOAD"),
            base_range=2 * parameters.catchment if base_range is None else base_range,
        )
        return MobileModel(
            parameters,
            values.integer("FACILITIES"),
            stops,
            rules.read_solver_settings(values),
            terms=rules.read_terms(values),
        )


def _stop_definitions() -> list[Definition]:
    return [
        define.integer(
            "STOPS",
            tr("Number of mobile stops"),
            tr("How many places a mobile unit visits, not how many units."),
            None,
        ),
        define.number(
            "STOP_CATCHMENT",
            tr("Catchment of a stop"),
            tr("Empty is half the catchment of a fixed site."),
            None,
            optional=True,
            unit=Unit.TRAVEL,
        ),
        define.number(
            "STOP_MIN_WORKLOAD",
            tr("Minimum workload of a stop"),
            tr("Every stop must expect at least this many, however remote. 0 sets no minimum."),
            0,
            unit=Unit.CLIENTS,
        ),
        define.number(
            "STOP_SIZE",
            tr("Size of a stop"),
            tr("In the unit of the site sizes (1 by default). 0.25 is a unit for three months a year."),
            0.25,
        ),
        define.number(
            "BASE_RANGE",
            tr("Farthest a stop may be from its base"),
            tr("From an open fixed site to the stop. Empty is twice the catchment."),
            None,
            optional=True,
            unit=Unit.TRAVEL,
        ),
        define.expression(
            "FIXED_SITES",
            tr("Sites that can be fixed"),
            tr("An expression that is true where a fixed site could be. Empty is every site."),
            "SITES",
        ),
        define.expression(
            "STOP_SITES",
            tr("Sites that can be stops"),
            tr("An expression that is true where a mobile unit could stop. Empty is every site."),
            "SITES",
        ),
    ]
