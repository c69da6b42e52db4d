"""caresites:evaluate"""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ..core.constraints.declaration import Setting, SiteField, Unit
from ..core.constraints.max_units import UNIT_CAPACITY, UNIT_COST, UNITS_NOW
from ..core.plans.two_step import Measure
from ..core.tools.evaluate import OBSERVED, EvaluateModel
from ..gis.base.assets import tr
from . import define, rules
from .define import Definition
from .plan_tool import PlanTool
from .tool import Group
from .values import Values


class Evaluate(PlanTool):
    tool_id = "evaluate"
    tool_group = Group.PLAN
    mixes_modes = True
    chooses_sites = False

    def displayName(self) -> str:
        return tr("Score given sites")

    def shortHelpString(self) -> str:
        return tr(
            "Maps the accessibility that a set of sites gives, and estimates the workload of each. It scores "
            "the sites open today if you say which they are, and otherwise every site in the layer.\n"
            "The measure is that of Choose clinic sites. To compare with published studies, choose the "
            "two-step floating catchment area (2SFCA), plain or with Gaussian decay.\n"
            "<b>Example:</b> to find today's gaps, set the sites open today to \"status\" = 'existing', the "
            "catchment to 30 minutes and the minimum workload to 4000. Areas out of reach are grey, and "
            "sites below the minimum have a red ring."
        )

    def model_definitions(self) -> list[Definition]:
        measure = define.choice(
            "MEASURE",
            tr("Measure of accessibility"),
            tr("In sites for a number of clients (PER_PEOPLE). It changes neither coverage nor workloads."),
            [tr("As in choosing sites (Gu, Wang and McGregor)"), tr("Plain 2SFCA"), tr("Gaussian 2SFCA")],
        )
        tip = tr(
            "For Gaussian 2SFCA. A trip this long has 61% of the full weight. Empty is a "
            "third of the catchment."
        )
        sigma = define.number(
            "SIGMA", tr("Width of the Gaussian (σ)"), tip, None, optional=True, unit=Unit.TRAVEL
        )
        machines: tuple[Setting | SiteField, ...] = (UNIT_CAPACITY, UNITS_NOW, UNIT_COST)
        return [
            measure,
            *rules.model_definitions(),
            define.field(OBSERVED.name, str(OBSERVED.label), str(OBSERVED.help), "SITES"),
            *(rules.definition_of(each) for each in machines),
            *define.advanced(sigma, *rules.priority_definitions()),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            *super().value_outputs(),
            QgsProcessingOutputNumber(
                "FIT_WORKLOAD", tr("Way of counting that is closest to the real counts")
            ),
            QgsProcessingOutputNumber("FIT_UPTAKE", tr("Its factor on the clients")),
            QgsProcessingOutputNumber("FIT_DECAY", tr("Its distance decay")),
            QgsProcessingOutputNumber("FIT_MISS", tr("Share by which it typically misses a count")),
        ]

    def read_model(self, values: Values) -> EvaluateModel:
        return EvaluateModel(
            rules.read_parameters(values),
            Measure(values.choice("MEASURE")),
            values.optional_number("SIGMA"),
            rules.read_terms(values),
        )
