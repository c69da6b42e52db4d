"""The parameters of the model and of the solver, declared once for every tool."""

from __future__ import annotations

from ..core.analyses.planning import AimChoice, Aiming
from ..core.constraints.terms import Terms
from ..core.plans.problem import Parameters
from ..core.plans.solution import Solver, SolverSettings
from ..gis.base.assets import tr
from . import define
from .define import Definition
from .values import Values


def facilities_definition(*, optional: bool = False) -> Definition:
    tip = tr(
        "How many sites are open in the plan, counting those that stay open and those that are required."
    )
    return define.integer(
        "FACILITIES", tr("Number of sites to open"), tip, None, minimum=1, optional=optional
    )


def model_definitions(*, alpha: bool = True) -> list[Definition]:
    usual = Parameters()
    definitions = [
        define.number(
            "CATCHMENT",
            tr("Catchment: the farthest clients travel"),
            tr("In minutes or km, like the travel costs. A site is in reach up to and including this cost."),
            usual.catchment,
        ),
        define.number(
            "MIN_WORKLOAD",
            tr("Minimum workload of a site"),
            tr(
                "In clients. Every open site must expect at least this many, unless it is remote. 0 sets "
                "no minimum."
            ),
            usual.min_workload,
        ),
    ]
    if alpha:
        tip = tr(
            "No unit. The plan maximises mean accessibility plus this weight times the share of clients in "
            "reach. 30 puts coverage first, and 0 ignores it."
        )
        definitions.append(define.number("ALPHA", tr("Weight of coverage (α)"), tip, usual.alpha))
    return definitions + define.advanced(
        define.number(
            "REMOTE",
            tr("A site is remote beyond"),
            tr(
                "In minutes or km. A site farther than this from every other open site is exempt from the "
                "minimum workload. Empty is twice the catchment."
            ),
            None,
            optional=True,
        ),
        define.number(
            "DECAY",
            tr("Distance decay (λ)"),
            tr("No unit. At 1, a site twice as far away attracts half as much; at 2, a quarter."),
            usual.decay,
        ),
        define.number(
            "MIN_COST",
            tr("Smallest travel cost"),
            tr(
                "In minutes or km. Shorter trips count as this, so an area on top of a site has finite "
                "accessibility."
            ),
            usual.min_cost,
        ),
        define.number(
            "PER_PEOPLE",
            tr("Express supply per"),
            tr("In clients. Accessibility is in sites for this many clients, discounted by travel."),
            usual.per_people,
        ),
    )


def priority_definition() -> Definition:
    tip = tr(
        "A field of weights, such as 2 for a deprived area. Empty is 1. An area of priority 0 is a "
        "neighbour: its clients use the sites, but count in neither the aim nor the figures."
    )
    return define.field("PRIORITY", tr("Priority of each area"), tip, "DEMAND")


def aim_definitions() -> list[Definition]:
    aims = [tr("Accessibility and coverage (Gu, Wang and McGregor)"), tr("Short trips"), tr("Fair trips")]
    tip = tr(
        "What the sites are chosen for. Short trips gives the least mean travel to the nearest site. Fair "
        "trips counts long trips for more. The first aim tends to put sites close together in a city."
    )
    return [
        define.choice("AIM", tr("Aim"), tip, aims, optional=True),
        *define.advanced(
            priority_definition(),
            _limit(
                "TRIP_CAP",
                tr("Longest trip that counts in full"),
                tr(
                    "In minutes or km. Short and fair trips count any longer trip as this. Empty is three "
                    "catchments."
                ),
            ),
            define.number(
                "AVERSION",
                tr("Aversion to long trips"),
                tr(
                    "No unit. For fair trips: near 0 every minute counts alike, and at 2 the longest "
                    "trips lead."
                ),
                Aiming().aversion,
                optional=True,
            ),
        ),
    ]


def term_definitions(*, workloads: bool = False) -> list[Definition]:
    """The rules that are plain rows, and with `workloads` those on Huff workloads too."""
    closures = define.integer(
        "MAX_CLOSURES",
        tr("Most of today's sites that may close"),
        tr("In sites. 0 keeps them all. Empty lets any close. It needs the sites open today (EXISTING)."),
        None,
        optional=True,
    )
    others = [
        _limit(
            "MIN_SPACING",
            tr("Least travel between sites"),
            tr(
                "In minutes or km. No two sites are nearer than this, unless both are open today or required."
            ),
        ),
        define.switch(
            "KEEP_IN_REACH",
            tr("Keep everyone in reach who is today"),
            tr("No area that has a site within the catchment today is left without one."),
            optional=True,
        ),
        _limit(
            "MAX_EXTRA_TRIP",
            tr("Most that a trip may lengthen"),
            tr("In minutes or km. Nobody's trip to the nearest site grows by more than this from today's."),
        ),
        define.field(
            "SITE_COST",
            tr("Cost of opening each site"),
            tr("A field of costs, in any currency. Sites that are open today cost nothing."),
            "SITES",
        ),
        _limit(
            "BUDGET",
            tr("Budget for new sites"),
            tr("The most to spend on sites that are not open today, in the unit of their costs (SITE_COST)."),
        ),
        _limit(
            "TARGET_COVERAGE",
            tr("Coverage to reach (0 to 1)"),
            tr("The least share of clients with a site within the catchment, such as 0.9 for 90%."),
        ),
    ]
    if workloads:
        others += [
            _limit(
                "MAX_WORKLOAD",
                tr("Maximum workload of a site"),
                tr("In clients. No open site expects more than this times its size. Empty sets no maximum."),
            ),
            define.switch(
                "EXEMPT_TODAY",
                tr("Let today's small sites stay"),
                tr("A site that misses the minimum workload today may stay open, and is flagged."),
                optional=True,
            ),
        ]
    return [closures, *define.advanced(*others)]


def _limit(name: str, label: str, tip: str) -> Definition:
    return define.number(name, label, tip, None, optional=True)


def solver_definitions() -> list[Definition]:
    usual = SolverSettings()
    solvers = [
        tr("Best available, with proof"),
        tr("Interchange"),
        tr("Variable neighbourhood search"),
        tr("Tabu search"),
    ]
    return define.advanced(
        define.choice(
            "SOLVER",
            tr("Solver"),
            tr("Only the first proves how near its plan is to the highest score on the aim."),
            solvers,
        ),
        define.number(
            "TIME_LIMIT",
            tr("Time limit (seconds)"),
            tr("In seconds, for the solver alone. When it runs out, the best plan so far is returned."),
            usual.time_limit_s,
        ),
        define.integer(
            "SEED", tr("Random seed"), tr("A whole number. The same seed gives the same plan."), usual.seed
        ),
    )


def read_parameters(values: Values) -> Parameters:
    return Parameters(
        catchment=values.number("CATCHMENT"),
        min_workload=values.number("MIN_WORKLOAD"),
        remote=values.optional_number("REMOTE"),
        alpha=values.number("ALPHA") if values.tool.parameterDefinition("ALPHA") else Parameters().alpha,
        decay=values.number("DECAY"),
        min_cost=values.number("MIN_COST"),
        per_people=values.number("PER_PEOPLE"),
    )


def read_aiming(values: Values) -> Aiming:
    choice = AimChoice(values.choice("AIM")) if values.given("AIM") else AimChoice.ACCESS
    aversion = values.optional_number("AVERSION")
    return Aiming(
        choice, values.optional_number("TRIP_CAP"), Aiming().aversion if aversion is None else aversion
    )


def read_terms(values: Values) -> Terms:
    has_workloads = values.has("MAX_WORKLOAD")
    return Terms(
        exempt_today=has_workloads and values.switch("EXEMPT_TODAY"),
        max_workload=values.optional_number("MAX_WORKLOAD") if has_workloads else None,
        max_closures=values.optional_integer("MAX_CLOSURES"),
        min_spacing=values.optional_number("MIN_SPACING"),
        keep_in_reach=values.switch("KEEP_IN_REACH"),
        max_extra_trip=values.optional_number("MAX_EXTRA_TRIP"),
        budget=values.optional_number("BUDGET"),
        target_coverage=values.optional_number("TARGET_COVERAGE"),
    )


def read_solver_settings(values: Values) -> SolverSettings:
    return SolverSettings(
        Solver(values.choice("SOLVER")), values.number("TIME_LIMIT"), values.integer("SEED")
    )
