"""caresites:costmatrix"""

from __future__ import annotations

import math
from functools import partial

from ..core.base.errors import InputError
from ..core.base.monitor import Monitor
from ..core.base.notice import say
from ..core.constraints.declaration import Unit
from ..core.travel.costs import CostRequest, CostSource
from ..gis.base import compat
from ..gis.base.assets import tr
from ..gis.outputs.results import problems_table
from ..gis.outputs.tool_results import Products
from ..gis.pipeline import StudyInput, load_study
from ..gis.travel.cost_table import cost_table
from . import define
from .define import Definition
from .inputs import area_definitions, read_area_input, read_site_input, site_definitions
from .plan_tool import problems_output
from .sources import choice, timetable
from .sources.travel import is_fastest
from .tool import Group, Tool, Work
from .values import Values


class CostMatrixTool(Tool):
    tool_id = "costmatrix"
    tool_group = Group.DATA

    def displayName(self) -> str:
        return tr("Travel tables")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the trip from every area to every site, and between sites, and writes both as tables that "
            "the other tools read. A pair with no route, or beyond the cut-off, has no row.\n<b>Example:</b> "
            "for plans with a catchment of 30 minutes, set the cut-off to 60, because a site is remote "
            "beyond twice the catchment. Then give the other tools both tables, with the same id fields, and "
            "set their trips to come from a travel table.\nWith GTFS timetables, the trips are door-to-door "
            "minutes by public transport and on foot.\nA routing service receives the positions of your "
            "areas and sites, and may charge for each pair. Google's terms restrict storing its results and "
            "showing them on other maps: check that your agreement allows this use."
        )

    def definitions(self) -> list[Definition]:
        return [
            *area_definitions(zone=False),
            *site_definitions(size=False, existing=False, choosing=False),
            *choice.definitions(with_service=True),
            *timetable.definitions(),
            define.number(
                "CUTOFF",
                tr("Leave out trips above"),
                tr("Use at least twice the catchment that you will plan with. Empty keeps every pair."),
                None,
                optional=True,
                unit=Unit.TRAVEL,
            ),
            define.sink(
                "OUTPUT", tr("Area-to-site trips"), tr("A row for each area and site."), compat.ANY_TABLE
            ),
            define.sink(
                "OUTPUT_SITE_MATRIX",
                tr("Site-to-site trips"),
                tr("A row for each pair of sites. It tells which sites are remote."),
                compat.ANY_TABLE,
            ),
            problems_output(),
        ]

    def plan_work(self, values: Values) -> Work:
        areas = read_area_input(values, need_clients=False)
        inputs = StudyInput(areas, read_site_input(values), _source(values))
        given = values.optional_number("CUTOFF")
        cutoff = math.inf if given is None else given
        request = CostRequest(cutoff, cutoff if values.given("OUTPUT_SITE_MATRIX") else None)

        def work(monitor: Monitor) -> Products:
            loaded = load_study(inputs, request, monitor)
            study, costs = loaded.study, loaded.study.costs
            products = Products({"OUTPUT_PROBLEMS": partial(problems_table, loaded.notices)})
            for output, title, matrix, origins in (
                ("OUTPUT", tr("Area-to-site trips"), costs.area_site, study.areas),
                ("OUTPUT_SITE_MATRIX", tr("Site-to-site trips"), costs.site_site, study.sites),
            ):
                if matrix is not None:
                    products.tables[output] = partial(
                        cost_table,
                        title,
                        matrix.within(cutoff),
                        origins,
                        study.sites,
                        costs.unit,
                        cutoff,
                    )
            return products

        return work


def _source(values: Values) -> CostSource:
    """Timetables take the place of the chosen source."""
    by_timetable = timetable.read(values)
    if by_timetable and not is_fastest(values):
        raise InputError(
            say("A timetable gives minutes. Measure travel as time (STRATEGY), or clear it (TIMETABLE).")
        )
    return by_timetable or choice.read(values)
