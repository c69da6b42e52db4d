"""The shell of every tool that runs a model on a study and maps the outcome."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from typing import Any, ClassVar

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber, QgsProcessingOutputString

from ..core.base.monitor import Monitor
from ..core.plans.effects import Effects
from ..core.plans.study import Model
from ..core.presenting.recipe import Recipe
from ..gis import pipeline
from ..gis.base import compat
from ..gis.base.assets import tr
from ..gis.base.table import Table
from ..gis.outputs import results
from ..gis.outputs.report import Report
from ..gis.outputs.tool_results import Products
from . import define
from .define import Definition
from .inputs import read_study_input, study_definitions
from .paper import paper_definitions, read_paper
from .recipe import record
from .sources import second
from .tool import Tool, Work
from .values import Values


class PlanTool(Tool):
    """A subclass declares its model's parameters and builds the model from them."""

    chooses_sites: ClassVar[bool] = True
    mixes_modes: ClassVar[bool] = False

    def model_definitions(self) -> list[Definition]:
        raise NotImplementedError

    def read_model(self, values: Values) -> Model:
        raise NotImplementedError

    def definitions(self) -> list[Definition]:
        choosing = self.chooses_sites
        return [
            *study_definitions(choosing=choosing),
            *self.model_definitions(),
            *second.definitions(share=self.mixes_modes),
            *_outputs(choosing),
        ]

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        super().initAlgorithm(config)
        for name, label in _trip_outputs(self.chooses_sites).items():
            if self.outputDefinition(name) is None:  # a model's own number keeps its meaning
                self.addOutput(QgsProcessingOutputNumber(name, label))

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        outputs = [
            QgsProcessingOutputNumber("OBJECTIVE", tr("Objective")),
            QgsProcessingOutputNumber("MEAN_ACCESS", tr("Mean accessibility")),
            QgsProcessingOutputNumber("MAX_ACCESS", tr("Maximum accessibility")),
            QgsProcessingOutputNumber("COVERAGE", tr("Coverage (0 to 1)")),
            QgsProcessingOutputNumber("UNCOUNTED", tr("Clients in no site's workload")),
        ]
        if self.chooses_sites:
            outputs += [
                QgsProcessingOutputNumber("BOUND", tr("Proven bound on the objective")),
                QgsProcessingOutputNumber("GAP", tr("Relative gap to the bound")),
                QgsProcessingOutputString("STATUS", tr("Status: optimal or feasible")),
            ]
        outputs.append(QgsProcessingOutputNumber("SPENT", tr("Cost of the new sites and machines")))
        if self.parameterDefinition("UNIT_CAPACITY") is not None:
            outputs.append(QgsProcessingOutputNumber("UNITS", tr("Machines that the sites need")))
        return outputs

    def plan_work(self, values: Values) -> Work:
        model, inputs, recipe = self.read_model(values), read_study_input(values), record(values)
        settings, paper = tool_settings(self, recipe), read_paper(values)
        places = values.optional_layer("PLACES")

        def work(monitor: Monitor) -> Products:
            result = pipeline.run(inputs, model, monitor, settings)
            report = Report(result, recipe, monitor, paper=paper, source=inputs.source, places=places)
            return plan_products(result, report)

        return work


def tool_settings(tool: Tool, recipe: Recipe) -> dict[str, Any]:
    """Every parameter that the tool has, with None for those that the run does not set."""
    names = (each.name() for each in tool.parameterDefinitions())
    return {**dict.fromkeys(names), **{each.name: each.value for each in recipe.settings}}


def plan_products(result: pipeline.Result, report: Report) -> Products:
    outcome, solution = result.outcome, result.outcome.solution
    values: dict[str, object] = {
        "OBJECTIVE": float(outcome.objective),
        "MEAN_ACCESS": outcome.plan.mean_access,
        "MAX_ACCESS": outcome.plan.max_access,
        "COVERAGE": outcome.plan.coverage,
        "UNCOUNTED": outcome.plan.uncounted,
        **_trip_values(result.effects),
        **{each.name: float(each.value) for each in outcome.figures},
    }
    if solution is not None:
        values.update(BOUND=solution.bound, GAP=solution.gap, STATUS=solution.status)
    if outcome.spent is not None:
        values["SPENT"] = outcome.spent
    if outcome.machines is not None:
        values["UNITS"] = int(outcome.machines.units(outcome.plan.workload, outcome.plan.is_open).sum())
    for fit in () if outcome.observed is None else outcome.observed.likely[:1]:
        values.update(FIT_WORKLOAD=int(fit.counting), FIT_UPTAKE=fit.uptake, FIT_MISS=fit.miss)
        values["FIT_DECAY"] = fit.decay if fit.decays else None
    tables: dict[str, Callable[[], Table | None]] = {
        "OUTPUT_CLOSED": partial(results.closed_table, result),
        "OUTPUT_SITES": partial(results.sites_table, result),
        "OUTPUT_PROBLEMS": partial(results.problems_table, result.notices),
        "OUTPUT_FLOWS": partial(results.flows_table, result),
        "OUTPUT_CATCHMENTS": lambda: report.catchments,
        "OUTPUT_AREAS": partial(results.areas_table, result),
        "OUTPUT_ZONES": partial(results.zones_table, result),
        "OUTPUT_GROUPS": partial(results.groups_table, result),
    }
    files = {"OUTPUT_REPORT": report.html, "OUTPUT_PDF": report.pdf, "OUTPUT_WORKBOOK": report.workbook}
    return Products(tables, files, values)


def _trip_outputs(choosing: bool) -> dict[str, str]:
    outputs = {
        "MEAN_COST": tr("Mean trip"),
        "P90_COST": tr("Trip that nine in ten clients do not exceed"),
        "MAX_COST": tr("Longest trip"),
        "NO_TRIP": tr("Clients without a route, or whose trip is not known"),
    }
    of_second = {name: outputs[name] for name in ("MEAN_COST", "P90_COST", "NO_TRIP")}
    for name, label in {**of_second, "COVERAGE": tr("Coverage (0 to 1)")}.items():
        outputs[f"{name}_2"] = tr("{label}, by the second way", label=label)
    if not choosing:
        return outputs
    return {
        **outputs,
        **{f"{name}_NOW": tr("{label}, today", label=label) for name, label in outputs.items()},
        "SHORTER_TRIP": tr("Clients with a shorter trip than today"),
        "LONGER_TRIP": tr("Clients with a longer trip than today"),
    }


def _trip_values(effects: Effects) -> dict[str, float | None]:
    everyone, values = effects.everyone, {}
    for suffix, service in (("", everyone.plan), ("_NOW", everyone.today)):
        if service is not None:
            trips = service.trips
            named = {
                "MEAN_COST": trips.mean,
                "P90_COST": trips.p90,
                "MAX_COST": trips.longest,
                "NO_TRIP": trips.without,
            }
            values.update({name + suffix: value for name, value in named.items()})
    for other in (each.everyone for each in effects.modes[1:]):
        for suffix, service in (("_2", other.plan), ("_2_NOW", other.today)):
            if service is not None:
                trips = service.trips
                named = {"MEAN_COST": trips.mean, "P90_COST": trips.p90, "NO_TRIP": trips.without}
                values.update({n + suffix: v for n, v in {**named, "COVERAGE": service.coverage}.items()})
    if everyone.change is not None:
        values.update(SHORTER_TRIP=everyone.change.shorter.people, LONGER_TRIP=everyone.change.longer.people)
    own = {each.name for each in effects.outcome.figures}
    return {
        name: None if math.isnan(value) else value
        for name, value in values.items()
        if name.removesuffix("_NOW") not in own
    }


def problems_output() -> Definition:
    tip = tr("The areas, sites and roads behind each warning, with the reason.")
    return define.sink("OUTPUT_PROBLEMS", tr("Needs attention"), tip, compat.POINT_LAYER, wanted=False)


def _outputs(choosing: bool) -> list[Definition]:
    closed = define.sink(
        "OUTPUT_CLOSED",
        tr("Closed sites"),
        tr(
            "Sites open today that the plan closes, with today's workloads. It needs the sites open today "
            "(EXISTING)."
        ),
        wanted=False,
    )
    return [
        *paper_definitions(),
        define.sink(
            "OUTPUT_SITES",
            tr("Chosen sites") if choosing else tr("Sites"),
            tr("The open sites, with their workloads in clients."),
        ),
        define.sink(
            "OUTPUT_AREAS",
            tr("Accessibility"),
            tr("Every area, with its accessibility and its nearest open site."),
        ),
        *([closed] if choosing else []),
        define.sink(
            "OUTPUT_FLOWS",
            tr("Client flows"),
            tr("A line from each area to each site that its clients use, with the expected clients."),
            compat.LINE_LAYER,
            wanted=False,
        ),
        define.sink(
            "OUTPUT_CATCHMENTS",
            tr("Catchments"),
            tr("The places within the catchment of each open site. It needs areas with positions."),
            compat.POLYGON_LAYER,
            wanted=False,
        ),
        define.sink(
            "OUTPUT_ZONES",
            tr("Results by zone"),
            tr("Trips, coverage and accessibility in each zone. It needs a zone field (ZONE)."),
            compat.ANY_TABLE,
            wanted=False,
        ),
        define.sink(
            "OUTPUT_GROUPS",
            tr("Results by group"),
            tr("Trips, coverage and accessibility for each group of people. It needs their fields (GROUPS)."),
            compat.ANY_TABLE,
            wanted=False,
        ),
        problems_output(),
        *report_outputs(
            tr("Board paper"),
            tr("For decision makers: what opens and closes, a map, trips before and after, and who loses."),
        ),
    ]


def report_outputs(paper: str, tip: str) -> list[Definition]:
    return [
        define.output_file(
            "OUTPUT_REPORT",
            tr("Report"),
            tr("One HTML file with all that the paper says, and a technical appendix."),
            tr("HTML files (*.html)"),
        ),
        define.output_file("OUTPUT_PDF", paper, tip, tr("PDF files (*.pdf)")),
        define.output_file(
            "OUTPUT_WORKBOOK", tr("Workbook"), tr("The tables of the report."), tr("Excel workbooks (*.xlsx)")
        ),
    ]
