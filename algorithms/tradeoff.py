"""caresites:tradeoff"""

from __future__ import annotations

import math
from functools import partial

import numpy as np
from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ..core.analyses.tradeoff.explore import (
    CURVE_PLANS,
    FRONTIER_PLANS,
    MOVES,
    SMALLEST_COVERAGE_STEP,
    Tradeoff,
    explore,
    spread_counts,
)
from ..core.analyses.tradeoff.numbered_plans import catalogue
from ..core.base import nouns
from ..core.base.errors import InputError
from ..core.base.monitor import Monitor
from ..core.base.notice import quoted, say
from ..core.plans.assessment import exempt_sites
from ..core.plans.concerns import with_advice
from ..core.plans.load_concerns import many_uncounted
from ..core.plans.problem import Problem
from ..core.plans.study import Study
from ..core.presenting.charts.figure import new_figure
from ..core.presenting.charts.tradeoff import tradeoff_chart
from ..core.tools.locate import LocateModel, warn_of_capped_trips
from ..gis.base import compat
from ..gis.base.assets import tr
from ..gis.outputs import tradeoff_tables
from ..gis.outputs.results import problems_table
from ..gis.outputs.tool_results import Products
from ..gis.pipeline import LoadedStudy, load_study
from . import define, rules
from .define import Definition
from .inputs import area_definitions, read_study_input, site_definitions, zone_definition
from .paper import language_definition
from .plan_tool import problems_output
from .sources import choice, second
from .tool import Group, Tool, Work
from .values import Values


class TradeoffTool(Tool):
    tool_id = "tradeoff"
    tool_group = Group.PLAN

    def displayName(self) -> str:
        return tr("Explore the trade-off")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the plans that trade accessibility against coverage, with no need to guess the weight α, "
            "and shows what fewer or more sites would achieve. Trips are found once, and the time limit is "
            "shared among the plans.\nSites that every plan opens are safe bets. If you say which sites are "
            "open today, the tool also finds what moving one, two or three of them brings, and the fewest "
            "sites that do as well as today. It takes the same aims and rules as choosing "
            "sites.\n<b>Example:</b> with 53 sites open today, set the number of sites to 53 and the range "
            'to 45 and 60. To map a plan in full, run "Choose clinic sites" with its number of sites and its '
            "α."
        )

    def definitions(self) -> list[Definition]:
        range_tip = tr(
            "In sites. With both ends empty, the range is from half the number to open to a quarter more."
        )
        return [
            *area_definitions(zone=False),
            *define.advanced(zone_definition()),
            *site_definitions(),
            *choice.definitions(),
            rules.facilities_definition(),
            define.integer(
                "MIN_FACILITIES", tr("Fewest sites to try"), range_tip, None, minimum=1, optional=True
            ),
            define.integer(
                "MAX_FACILITIES", tr("Most sites to try"), range_tip, None, minimum=1, optional=True
            ),
            *rules.aim_definitions(),
            *rules.model_definitions(),
            *rules.term_definitions(workloads=True),
            *rules.solver_definitions(),
            *second.definitions(share=True),
            *define.advanced(
                language_definition(),
                define.integer(
                    "CURVE_PLANS",
                    tr("Plans across the range of sites"),
                    tr("How many numbers of sites to try, evenly spread from the fewest to the most given."),
                    CURVE_PLANS,
                    minimum=2,
                ),
                define.integer(
                    "FRONTIER_PLANS",
                    tr("Plans across α"),
                    tr("The search for more plans on the frontier ends at this many."),
                    FRONTIER_PLANS,
                    minimum=2,
                ),
                define.integer(
                    "MOVES",
                    tr("Most moves to try"),
                    tr(
                        "In sites. Plans are found with one of today's sites moved, then two, up to this, "
                        "whatever the limit on closures (MAX_CLOSURES)."
                    ),
                    MOVES,
                    optional=True,
                ),
            ),
            define.sink(
                "OUTPUT_PLANS",
                tr("Plans"),
                tr("Each plan's scores, and the α for which it is best."),
                compat.ANY_TABLE,
            ),
            define.sink(
                "OUTPUT_SITES", tr("Sites of each plan"), tr("A row for each plan and site that it opens.")
            ),
            define.sink(
                "OUTPUT_FREQUENCY",
                tr("How often each site is chosen"),
                tr("Every site, with the share of plans that open it."),
            ),
            define.sink(
                "OUTPUT_MOVES",
                tr("What each move brings"),
                tr(
                    "Trips and coverage with one, two or more sites moved. It needs the sites open "
                    "today (EXISTING)."
                ),
                compat.ANY_TABLE,
                wanted=False,
            ),
            problems_output(),
            define.chart(
                tr("Chart"),
                tr("Accessibility against coverage, with today marked. It needs Matplotlib."),
            ),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [QgsProcessingOutputNumber("FEWEST_SITES", tr("Fewest sites found that match today"))]

    def plan_work(self, values: Values) -> Work:
        parameters, settings = rules.read_parameters(values), rules.read_solver_settings(values)
        facilities, counts = values.integer("FACILITIES"), _counts(values)
        frontier_plans, inputs = values.integer("FRONTIER_PLANS"), read_study_input(values)
        model = LocateModel(
            parameters, facilities, settings, None, rules.read_terms(values), rules.read_aiming(values)
        )
        moves = values.integer("MOVES") if values.given("MOVES") else MOVES
        if values.given("OUTPUT_CHART"):
            new_figure()  # without Matplotlib, fail before the work

        def work(monitor: Monitor) -> Products:
            with monitor.stage(0.0, 0.3):
                loaded = load_study(inputs, model.cost_request, monitor)
            planning = model.planning(loaded.study, monitor)
            problem = planning.problem
            _check_range(counts or (), problem)
            with monitor.stage(0.3, 1.0):
                found = explore(
                    planning, facilities, settings, counts=counts, frontier_plans=frontier_plans, moves=moves
                )
            warn_of_capped_trips(loaded.study, planning, planning.mask(found.asked.open_sites))
            _flag_exempt_sites(loaded.study, problem, monitor)
            if parameters.min_workload or model.terms.max_workload or model.terms.unit_capacity:
                for each in many_uncounted(found.asked.uncounted, problem.total_clients, parameters.workload):
                    monitor.warn(each.kind, with_advice(each))
            return _products(loaded, problem, found, monitor)

        return work


def _counts(values: Values) -> tuple[int, ...] | None:
    ends = [values.integer(name) for name in ("MIN_FACILITIES", "MAX_FACILITIES") if values.given(name)]
    if not ends:
        return None
    if len(ends) == 1:
        ends = sorted([*ends, values.integer("FACILITIES")])
    elif ends[0] > ends[1]:
        raise InputError(
            say(
                "{first} is above {second}. Swap them.",
                first=values.label("MIN_FACILITIES"),
                second=values.label("MAX_FACILITIES"),
            )
        )
    return spread_counts(ends[0], ends[1], values.integer("CURVE_PLANS"))


def _check_range(counts: tuple[int, ...], problem: Problem) -> None:
    fewest, most = int(problem.required.sum()), int((~problem.excluded).sum())
    if counts and not fewest <= counts[0] <= counts[-1] <= most:
        raise InputError(
            say(
                "The range of sites to try is {first:count} to {last:count}, but a plan can have "
                "{fewest:count} to {most:count}. Change MIN_FACILITIES or MAX_FACILITIES.",
                first=counts[0],
                last=counts[-1],
                fewest=max(fewest, 1),
                most=most,
            )
        )


def _flag_exempt_sites(study: Study, problem: Problem, monitor: Monitor) -> None:
    """Opening more sites only lowers their workloads, so they fail in every plan."""
    rows = np.flatnonzero(exempt_sites(problem))
    if len(rows):
        monitor.warn(
            "required_below_min",
            say(
                "Below the minimum workload of {minimum} and not remote in every plan: {sites}, {names}. "
                "Required sites stay open.",
                minimum=problem.parameters.min_workload,
                sites=say("{n} required site", "{n} required sites", n=len(rows)),
                names=quoted([study.site_names[row] for row in rows]),
            ),
            study.sites.culprits(rows, say("Required, and below the minimum workload in every plan")),
        )


def _products(loaded: LoadedStudy, problem: Problem, found: Tradeoff, monitor: Monitor) -> Products:
    entries = catalogue(found)
    scores = [(say("Plan {number}", number=entry.number), entry.score) for entry in entries]
    scores += [
        (say("With at most {moves}", moves=nouns.moves(each.moves)), each.plan) for each in found.moves
    ]
    for name, score in scores if found.today is None else [(say("Today"), found.today), *scores]:
        parts = [
            say(
                "{sites}, mean accessibility {access}, coverage {part:percent}",
                sites=nouns.sites(score.facilities),
                access=score.mean_access,
                part=score.coverage,
            )
        ]
        if not math.isnan(score.mean_trip):
            trip = say("mean trip {trip:amount} {unit}", trip=score.mean_trip, unit=found.unit)
            left = say(
                "{trip} (leaving out {clients} with no known trip)",
                trip=trip,
                clients=nouns.clients(score.without_trip),
            )
            parts.append(left if score.without_trip else trip)
        parts += [say("at a cost of {cost:digits9}", cost=score.spent)] if score.spent else []
        monitor.info(tr("{plan}: {figures}", plan=name, figures=parts))
    if not found.is_trips:
        monitor.info(
            tr(
                "For every α, this frontier has a plan that no other beats, or one whose coverage is at "
                "most {points:digits6} percentage points lower and whose accessibility is "
                "no worse.",
                points=100 * SMALLEST_COVERAGE_STEP,
            )
            if found.complete
            else tr("The frontier may have more plans than these.")
        )
    if found.coverage_falls:
        monitor.info(str(found.coverage_falls))
    match = None
    if found.match is not None:
        monitor.info(str(found.match.statement))
        match = found.match.plan
    return Products(
        tables={
            "OUTPUT_SITES": partial(tradeoff_tables.plan_sites_table, loaded, problem, entries),
            "OUTPUT_FREQUENCY": partial(tradeoff_tables.frequency_table, loaded, found, entries),
            "OUTPUT_PROBLEMS": partial(problems_table, tuple(monitor.notices)),
            "OUTPUT_MOVES": partial(tradeoff_tables.moves_table, loaded, found),
            "OUTPUT_PLANS": partial(tradeoff_tables.plans_table, found, entries),
        },
        files={"OUTPUT_CHART": partial(tradeoff_chart, found)},
        values={"FEWEST_SITES": None if match is None else match.facilities},
    )
