"""caresites:participation"""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ..core.base.errors import InputError
from ..core.base.notice import say
from ..core.tools.participation.demand import Queue
from ..core.tools.participation.model import ParticipationModel
from ..gis.base.assets import tr
from . import define, rules
from .define import Definition
from .plan_tool import PlanTool
from .tool import Group
from .values import Values

CONGESTION = 1


class Participation(PlanTool):
    tool_id = "participation"
    tool_group = Group.MODELS

    def displayName(self) -> str:
        return tr("Choose sites for the most participants")

    def shortHelpString(self) -> str:
        return tr(
            "Chooses the sites where the most people will take part in a preventive programme, while each "
            "site draws the minimum workload. No site is exempt as remote. Leave the number of sites empty "
            "to have the best number chosen.\n"
            "<b>Nearest site</b> (Verter and Lapierre, 2002): clients use the nearest open site, and the "
            "share who take part falls in a straight line to zero at the edge of the catchment.\n"
            "<b>With waits</b> (Zhang, Berman and Verter, 2009): each site is a queue. Clients go where "
            "travel, waiting and service take least time, and the share who take part falls with that "
            "total. Travel must be in minutes.\n"
            "Workloads count participants. The plan is also scored on accessibility and coverage, so it "
            "compares directly with those of the other tools.\n"
            "<b>Example:</b> a unit screens 4 women an hour and is open 4000 hours in a two-year round. "
            "Choose the model with waits, and enter 4, 4000, a longest total time of 90 minutes and a "
            "minimum workload of 4000."
        )

    def model_definitions(self) -> list[Definition]:
        models = [tr("Nearest site (Verter and Lapierre)"), tr("With waits (Zhang, Berman and Verter)")]
        tips = {
            "FACILITIES": tr(
                "How many sites are open, required ones included. Empty chooses the best number."
            ),
            "CATCHMENT": tr(
                "Nobody travels farther. Without waits, the share who take part falls to zero here."
            ),
            "MIN_WORKLOAD": tr("In participants. Every open site must draw this many. 0 sets no minimum."),
        }
        shared = [
            rules.facilities_definition(optional=True),
            *rules.model_definitions(alpha=False, workload=False),
        ]
        shared = [define.described(each, tips.get(each.name(), define.tip_of(each))) for each in shared]
        return [
            define.choice("MODEL", tr("Model"), tr("Whether waiting at the site puts people off."), models),
            *(each for each in shared if each.name() != "REMOTE"),
            define.number(
                "MAX_SHARE",
                tr("Share who would take part next door"),
                tr("From 0 to 1: the share of clients who would take part if it took no travel or time."),
                1.0,
            ),
            *_queue_definitions(),
            *rules.term_definitions(),
            *rules.solver_definitions(),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        labels = {
            "PARTICIPANTS": tr("Expected participants"),
            "PARTICIPATION": tr("Share of clients who take part (0 to 1)"),
            "MEAN_WAIT": tr("Mean wait of a participant (minutes)"),
        }
        labels.update({f"{name}_NOW": tr("{label}, today", label=label) for name, label in labels.items()})
        return [*super().value_outputs(), *(QgsProcessingOutputNumber(*each) for each in labels.items())]

    def read_model(self, values: Values) -> ParticipationModel:
        with_waits = values.choice("MODEL") == CONGESTION
        return ParticipationModel(
            rules.read_parameters(values),
            values.optional_integer("FACILITIES"),
            rules.read_solver_settings(values),
            values.number("MAX_SHARE"),
            _read_queue(values) if with_waits else None,
            queue_ignored=not with_waits and any(map(values.given, ("CLIENTS_AN_HOUR", "TOTAL_TIME"))),
            terms=rules.read_terms(values),
        )


def _queue_definitions() -> list[Definition]:
    return [
        define.number(
            "CLIENTS_AN_HOUR",
            tr("With waits: clients served an hour"),
            tr("In clients an hour, at a site of size 1. 4 means 15 minutes each. Size 2 is twice as quick."),
            None,
            optional=True,
        ),
        define.number(
            "OPEN_HOURS",
            tr("With waits: opening hours in one round"),
            tr(
                "In hours: how long a site is open in the period in which each client is due one visit. "
                "2000 is a yearly visit at 40 hours a week, and 4000 a visit every two years."
            ),
            2000,
        ),
        define.number(
            "TOTAL_TIME",
            tr("With waits: longest total time (minutes)"),
            tr(
                "In minutes of one-way travel, waiting and service. The share who take part falls to zero "
                "here. Empty is the catchment."
            ),
            None,
            optional=True,
        ),
    ]


def _read_queue(values: Values) -> Queue:
    if not values.given("CLIENTS_AN_HOUR"):
        raise InputError(
            say(
                "The model with waits needs {parameter}. Enter it, such as 4.",
                parameter=values.label("CLIENTS_AN_HOUR"),
            )
        )
    return Queue(
        values.number("CLIENTS_AN_HOUR"), values.number("OPEN_HOURS"), values.optional_number("TOTAL_TIME")
    )
