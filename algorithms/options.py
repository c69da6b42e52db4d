"""caresites:options"""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterMatrix,
)

from ..core.analyses.options.appraisal import TIME_LIMIT_S, Brief
from ..core.analyses.options.futures import Future, check_names, widened
from ..core.base.errors import InputError
from ..core.base.monitor import Monitor
from ..core.base.notice import say, tr
from ..gis import pipeline
from ..gis.appraisal import BriefInput, run_options
from ..gis.base import compat
from ..gis.outputs import options as outputs
from ..gis.outputs.results import problems_table
from ..gis.outputs.tool_results import Products
from . import define
from .define import Definition
from .inputs import read_area_input, read_study_input
from .locate import Locate
from .paper import read_paper
from .plan_tool import problems_output, report_outputs, tool_settings
from .recipe import record
from .tool import Tool, Work
from .values import Values


class OptionsTool(Locate):
    tool_id = "options"

    def displayName(self) -> str:
        return tr("Appraise a few options")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the best few plans that differ from each other, and sets them beside today. Each is "
            "tested in futures that you name, with other numbers of clients or slower travel. The tool also "
            "finds the safest plan, which keeps the rules in every future and falls least behind the best "
            "plan for any of them.\n"
            "It takes the same aims and rules as choosing sites, and writes an options paper for a board.\n"
            "<b>Example:</b> to add three sites to today's four, open 7 and let none close. Under futures, "
            'enter "Higher uptake" with the clients "women" * 1.2, and "Slower travel" with the factor 1.2.'
        )

    def model_definitions(self) -> list[Definition]:
        definitions = super().model_definitions()
        (limit,) = (each for each in definitions if each.name() == "TIME_LIMIT")
        limit.setDefaultValue(TIME_LIMIT_S)
        define.described(
            limit, tr("In seconds, for all the plans together. What is not proven by then is named.")
        )
        futures = _matrix(
            "FUTURES",
            tr("Futures"),
            tr(
                "A row for each: its name, an expression on the areas for its clients, and a factor on all "
                "travel times. An empty expression or factor leaves that as given."
            ),
            [tr("Name"), tr("Clients"), tr("Factor on travel")],
        )
        own = _matrix(
            "OWN_OPTIONS",
            tr("Your own options"),
            tr(
                "A row for each: its name, and an expression that is true for all the sites that it has open."
            ),
            [tr("Name"), tr("Open sites")],
        )
        tip = tr("The best plan, and then each time the best that differs enough. 0 scores only your own.")
        count = define.integer("OPTIONS", tr("Options to find"), tip, Brief.count, optional=True)
        tip = tr(
            "In sites. An option opens at least this many that each earlier one does not. If the number of "
            "sites is empty, those that it closes count too."
        )
        difference = define.integer(
            "DIFFERENCE",
            tr("Least difference between options"),
            tip,
            Brief.difference,
            minimum=1,
            optional=True,
        )
        return [definitions[0], count, difference, futures, *define.advanced(own), *definitions[1:]]

    def definitions(self) -> list[Definition]:
        return [
            *(each for each in super().definitions() if not each.isDestination()),
            define.sink(
                "OUTPUT_OPTIONS",
                tr("Options in each future"),
                tr("A row for today and each option in each future, with the rules that it breaks there."),
                compat.ANY_TABLE,
            ),
            define.sink(
                "OUTPUT_SITES",
                tr("Sites of each option"),
                tr("A row for each option and open site, as expected."),
            ),
            problems_output(),
            *report_outputs(
                tr("Options paper"),
                tr("For decision makers: the options beside today, each with its map, and the futures."),
            ),
        ]

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        Tool.initAlgorithm(self, config)  # without the figures of a single plan

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("SAFEST", tr("Number of the safest option")),
            QgsProcessingOutputString("STATUS", tr("Status: optimal if everything is proven, or feasible")),
        ]

    def plan_work(self, values: Values) -> Work:
        model, asked, inputs = self.read_model(values), read_brief(values), read_study_input(values)
        recipe, paper, places = record(values), read_paper(values), values.optional_layer("PLACES")
        settings = tool_settings(self, recipe)

        def work(monitor: Monitor) -> Products:
            with monitor.stage(0.0, 0.3):
                loaded = pipeline.load_study(
                    inputs, widened(model.cost_request, asked.brief.futures), monitor
                )
            with monitor.stage(0.3, 1.0):
                found = run_options(loaded, model, asked, monitor, settings)
            report = outputs.OptionsReport(
                found, recipe, monitor, paper=paper, source=inputs.source, places=places
            )
            safest = found.appraisal.safest_option
            return Products(
                {
                    "OUTPUT_SITES": partial(outputs.sites_table, found),
                    "OUTPUT_PROBLEMS": partial(problems_table, found.notices),
                    "OUTPUT_OPTIONS": partial(outputs.options_table, found),
                },
                {"OUTPUT_REPORT": report.html, "OUTPUT_PDF": report.pdf, "OUTPUT_WORKBOOK": report.workbook},
                {
                    "SAFEST": safest and safest.number,
                    "STATUS": "optimal" if found.appraisal.is_proven else "feasible",
                },
            )

        return work


def read_brief(values: Values) -> BriefInput:
    futures, own = _rows(values, "FUTURES", 3), _rows(values, "OWN_OPTIONS", 2)
    check_names([tr("Today"), *(name for name, _ in own)], "OWN_OPTIONS")
    count, difference = map(values.optional_integer, ("OPTIONS", "DIFFERENCE"))
    brief = Brief(
        Brief.count if count is None else count,
        Brief.difference if difference is None else difference,
        [Future(name, None, _factor(name, factor)) for name, _, factor in futures],
    )
    formulas = {name: formula for name, formula, _ in futures if formula}
    return BriefInput(brief, formulas, read_area_input(values), dict(own), values.layer("SITES"))


def _matrix(name: str, label: str, tip: str, headings: list[str]) -> Definition:
    return define.described(QgsProcessingParameterMatrix(name, label, 1, False, headings, optional=True), tip)


def _rows(values: Values, name: str, width: int) -> list[Any]:
    """Without the blank rows that the toolbox's table leaves."""
    cells = ["" if cell is None else str(cell).strip() for cell in values.cells(name)]
    if any(cells) and len(cells) % width:
        raise InputError(
            say(
                "{parameter} has {cells:count} cells, which do not fill rows of {width:count}. Give every "
                "cell of each row, even an empty one. An expression with a comma needs a list, not one text.",
                parameter=name,
                cells=len(cells),
                width=width,
            )
        )
    return [row for at in range(0, len(cells), width) if any(row := cells[at : at + width])]


def _factor(name: str, text: str) -> float:
    try:
        return float(text or 1)
    except ValueError:
        raise InputError(
            say(
                'The factor on travel in the future "{name}" (FUTURES) is "{text}". Enter a number such as '
                "1.2, with a point, for trips that are a fifth longer.",
                name=name,
                text=text,
            )
        ) from None
