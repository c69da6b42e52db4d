"""caresites:locate"""

from __future__ import annotations

from ..core.tools.locate import LocateModel
from ..gis.base.assets import tr
from . import rules
from .define import Definition
from .plan_tool import PlanTool
from .tool import Group
from .values import Values


class Locate(PlanTool):
    tool_id = "locate"
    tool_group = Group.PLAN
    mixes_modes = True

    def displayName(self) -> str:
        return tr("Choose clinic sites")

    def shortHelpString(self) -> str:
        return tr(
            "Chooses the sites that give clients the best accessibility and coverage, while each site "
            "keeps the minimum workload that accreditation needs. Remote sites are exempt from that "
            "minimum.\n"
            "Accessibility is high where sites are near and few clients share them. Coverage is the share "
            "of clients with an open site within the catchment. The aim can also be short trips or "
            "fair trips. Rules can limit closures, spacing, cost, workloads and longer trips. The log says "
            "what the plan does to people's trips, and whether it is proven that no plan scores better.\n"
            "<b>Example:</b> for breast screening, give census areas with the number of women aged 50 to "
            "69, a layer of hospitals and clinics, and a road layer. Open 53 sites, with a catchment of 30 "
            "minutes and a minimum workload of 4000.\n"
            "The model is that of Gu, Wang and McGregor (2010), doi 10.1186/1476-072X-9-17."
        )

    def model_definitions(self) -> list[Definition]:
        facilities = rules.facilities_definition(optional=True)
        facilities.setHelp(
            facilities.help() + " " + tr("It may be empty with a budget or a coverage to reach.")
        )
        return [
            facilities,
            *rules.aim_definitions(),
            *rules.model_definitions(),
            *rules.term_definitions(workloads=True),
            *rules.solver_definitions(),
        ]

    def read_model(self, values: Values) -> LocateModel:
        return LocateModel(
            rules.read_parameters(values),
            values.optional_integer("FACILITIES"),
            rules.read_solver_settings(values),
            terms=rules.read_terms(values),
            aiming=rules.read_aiming(values),
        )
