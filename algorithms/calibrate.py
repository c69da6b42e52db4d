"""caresites:calibrate"""

from __future__ import annotations

import math
from functools import partial

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ..core.analyses.calibration.calibrate import Calibration, CalibrationSettings, calibrate
from ..core.analyses.calibration.records import RecordFields, read_attendance
from ..core.base.monitor import Monitor
from ..core.constraints.declaration import Unit
from ..core.plans.study import Column, Study
from ..core.presenting.charts.calibration import calibration_chart
from ..core.travel.costs import CostRequest
from ..gis.base import compat
from ..gis.base.assets import tr
from ..gis.base.table import Table
from ..gis.outputs.results import problems_table
from ..gis.outputs.tool_results import Products
from ..gis.pipeline import load_study
from ..gis.reading.sheets import read_sheet
from . import define, rules
from .define import Definition
from .inputs import area_definitions, read_study_input, site_definitions
from .paper import language_definition
from .plan_tool import problems_output
from .sources import choice
from .tool import Group, Tool, Work
from .values import Values


class Calibrate(Tool):
    tool_id = "calibrate"
    tool_group = Group.DATA

    def displayName(self) -> str:
        return tr("Decay and catchment from attendance")

    def shortHelpString(self) -> str:
        return tr(
            "Learns from attendance records how far clients travel, and how strongly they prefer nearer "
            "sites. It suggests the catchment that holds most visits, fits the distance decay within it, "
            "with a 95% confidence interval, and charts observed against predicted visits.\n<b>Example:</b> "
            "give last year's screening visits by census area and site, with the areas, sites and roads that "
            'you plan with. Enter the decay and catchment from the log in "Choose clinic sites", or connect '
            "the two tools in a model. Keep the trips, site sizes and shortest trip counted the same in both."
        )

    def definitions(self) -> list[Definition]:
        return [
            *_record_definitions(),
            *area_definitions(zone=False),
            *site_definitions(choosing=False),
            *choice.definitions(),
            *_setting_definitions(),
            *define.advanced(language_definition()),
            define.chart(
                tr("Chart of observed and predicted visits"),
                tr("By length of trip and by site."),
            ),
            define.sink(
                "OUTPUT",
                tr("Observed and predicted visits"),
                tr("A row for each area with visits and each open site within the catchment."),
                compat.ANY_TABLE,
            ),
            problems_output(),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("DECAY", tr("Distance decay (λ)")),
            QgsProcessingOutputNumber("DECAY_LOW", tr("Lower end of the decay's 95% interval")),
            QgsProcessingOutputNumber("DECAY_HIGH", tr("Upper end of the decay's 95% interval")),
            QgsProcessingOutputNumber("CATCHMENT", tr("Catchment")),
        ]

    def plan_work(self, values: Values) -> Work:
        cutoff = values.optional_number("CUTOFF")
        settings = CalibrationSettings(
            trip_percent=values.number("TRIP_SHARE"),
            catchment=values.optional_number("CATCHMENT"),
            min_cost=values.number("MIN_COST"),
            cutoff=math.inf if cutoff is None else cutoff,
        )
        fields = RecordFields(*map(values.text, ("ATTENDANCE_AREA", "ATTENDANCE_SITE", "VISITS")))
        records, inputs = values.table("ATTENDANCE"), read_study_input(values, need_clients=False)

        def work(monitor: Monitor) -> Products:
            with monitor.stage(0.0, 0.1, tr("Reading the attendance records")):
                sheet = read_sheet(records, fields.wanted, monitor)
            with monitor.stage(0.1, 0.8):
                study = load_study(inputs, CostRequest(settings.cutoff), monitor).study
            with monitor.stage(0.8, 1.0, tr("Fitting the decay")):
                attendance = read_attendance(sheet, fields, study.areas, study.sites, monitor)
                found = calibrate(study, attendance, settings, monitor)
            return Products(
                tables={
                    "OUTPUT": partial(_visits_table, found, study),
                    "OUTPUT_PROBLEMS": partial(problems_table, monitor.notices),
                },
                files={"OUTPUT_CHART": partial(calibration_chart, found, study)},
                values={
                    "DECAY": found.decay,
                    "DECAY_LOW": found.low,
                    "DECAY_HIGH": found.high,
                    "CATCHMENT": found.catchment,
                },
            )

        return work


def _record_definitions() -> list[Definition]:
    return [
        define.layer(
            "ATTENDANCE",
            tr("Attendance records"),
            tr("A table of who went where: a row for each visit, or for each area and site with a count."),
            [compat.ANY_TABLE],
        ),
        define.field(
            "ATTENDANCE_AREA", tr("Area id in the records"), tr('Empty looks for "area_id".'), "ATTENDANCE"
        ),
        define.field(
            "ATTENDANCE_SITE", tr("Site id in the records"), tr('Empty looks for "site_id".'), "ATTENDANCE"
        ),
        define.field(
            "VISITS",
            tr("Number of visits"),
            tr('Empty looks for "visits", and failing that counts each row as one visit.'),
            "ATTENDANCE",
        ),
    ]


def _setting_definitions() -> list[Definition]:
    return [
        define.number(
            "TRIP_SHARE",
            tr("Share of visits within the catchment (%)"),
            tr("In percent. The suggested catchment is the shortest trip that holds this share."),
            CalibrationSettings().trip_percent,
        ),
        *define.advanced(
            define.number(
                "CATCHMENT",
                tr("Use this catchment instead"),
                tr("For a catchment that policy fixes. The decay is fitted within it."),
                None,
                optional=True,
                unit=Unit.TRAVEL,
            ),
            define.number(
                "CUTOFF",
                tr("Leave out trips above"),
                tr("It saves time and memory in a large region. Empty keeps every pair."),
                None,
                optional=True,
                unit=Unit.TRAVEL,
            ),
        ),
        *(definition for definition in rules.model_definitions() if definition.name() == "MIN_COST"),
    ]


def _visits_table(found: Calibration, study: Study) -> Table:
    choices = found.choices
    columns = [
        Column("area_id", tr("Area id"), [study.areas.ids[row] for row in choices.areas.tolist()]),
        Column("site_id", tr("Site id"), [study.sites.ids[row] for row in choices.sites.tolist()]),
        Column("cost", tr("Trip ({unit})", unit=study.costs.unit), found.costs),
        Column("observed", tr("Observed visits"), choices.visits),
        Column("predicted", tr("Predicted visits"), found.predicted),
    ]
    return Table(tr("Observed and predicted visits"), columns)
