"""caresites:evaluate"""

from __future__ import annotations

from ..core.evaluate import EvaluateModel
from ..gis.assets import tr
from . import rules
from .define import Definition
from .plan_tool import PlanTool
from .tool import Group
from .values import Values


class Evaluate(PlanTool):
    tool_id = "evaluate"
    tool_group = Group.PLAN
    chooses_sites = False

    def displayName(self) -> str:
        return tr("Score given sites")

    def shortHelpString(self) -> str:
        return tr(
            "Maps the accessibility that a set of sites gives, and estimates the workload of each. It scores "
            "the sites open today if you say which they are, and otherwise every site in the layer.\n"
            "<b>Example:</b> to find today's gaps, set the sites open today to \"status\" = 'existing', the "
            "catchment to 30 minutes and the minimum workload to 4000. Areas out of reach are grey, and "
            "sites below the minimum have a red ring."
        )

    def model_definitions(self) -> list[Definition]:
        return rules.model_definitions()

    def read_model(self, values: Values) -> EvaluateModel:
        return EvaluateModel(rules.read_parameters(values))
