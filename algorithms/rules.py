"""The parameters of the model and of the solver, declared once for every tool."""

from __future__ import annotations

from ..core.analyses.planning import AimChoice, Aiming
from ..core.constraints import catalogue
from ..core.constraints.declaration import Kind, Setting, SiteField, Unit
from ..core.constraints.min_workload import MIN_WORKLOAD
from ..core.constraints.terms import Terms
from ..core.plans.problem import Counting, Parameters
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


def model_definitions(*, alpha: bool = True, workload: bool = True) -> list[Definition]:
    usual = Parameters()
    definitions = [
        define.number(
            "CATCHMENT",
            tr("Catchment: the farthest clients travel"),
            tr("A site is in reach up to and including this trip."),
            usual.catchment,
            unit=Unit.TRAVEL,
        ),
        define.number(
            MIN_WORKLOAD.name,
            str(MIN_WORKLOAD.label),
            str(MIN_WORKLOAD.help),
            usual.min_workload,
            unit=MIN_WORKLOAD.unit,
        ),
    ]
    if workload:
        ways = [
            tr("Only clients in reach, shared among the sites in reach (the paper's rule)"),
            tr("Everybody, at the nearest site"),
            tr("Everybody, shared among all sites by size and travel"),
        ]
        tip = tr(
            "Whose clients make up a site's workload. The first way leaves out everyone beyond the "
            "catchment. The last needs the travel from every area to every site, which can be slow."
        )
        definitions.append(define.choice("WORKLOAD", tr("Workloads count"), tip, ways, optional=True))
    if alpha:
        tip = tr(
            "The plan maximises mean accessibility plus this weight times the share of clients in "
            "reach. 30 puts coverage first, and 0 ignores it."
        )
        definitions.append(
            define.number("ALPHA", tr("Weight of coverage (α)"), tip, usual.alpha, unit=Unit.NONE)
        )
    return definitions + define.advanced(
        define.number(
            "REMOTE",
            tr("A site is remote beyond"),
            tr(
                "A site farther than this from every other open site is exempt from the "
                "minimum workload. Empty is twice the catchment."
            ),
            None,
            optional=True,
            unit=Unit.TRAVEL,
        ),
        define.number(
            "DECAY",
            tr("Distance decay (λ)"),
            tr("At 1, a site twice as far away attracts half as much; at 2, a quarter."),
            usual.decay,
            unit=Unit.NONE,
        ),
        define.number(
            "MIN_COST",
            tr("Shortest trip counted"),
            tr("Shorter trips count as this, so an area on top of a site has finite accessibility."),
            usual.min_cost,
            unit=Unit.TRAVEL,
        ),
        define.number(
            "PER_PEOPLE",
            tr("Express supply per"),
            tr("Accessibility is in sites for this many clients, discounted by travel."),
            usual.per_people,
            unit=Unit.CLIENTS,
        ),
    )


def priority_definitions() -> list[Definition]:
    tip = tr(
        "A field of weights, such as 2 for a deprived area. Empty is 1. An area of priority 0 is a "
        "neighbour: its clients use the sites, but count in neither the aim nor the figures."
    )
    scales = [
        tr("Weights, as they are"),
        tr("An index: the lowest need most"),
        tr("An index: the highest need most"),
    ]
    of_scale = tr("A decile, a rank or a score becomes weights from 1, for the least need, to 10.")
    return [
        define.field("PRIORITY", tr("Priority of each area"), tip, "DEMAND"),
        define.choice("PRIORITY_SCALE", tr("The priorities are"), of_scale, scales, optional=True),
    ]


def aim_definitions() -> list[Definition]:
    aims = [tr("Accessibility and coverage (Gu, Wang and McGregor)"), tr("Short trips"), tr("Fair trips")]
    tip = tr(
        "What the sites are chosen for. Short trips gives the least mean travel to the nearest site. Fair "
        "trips counts long trips for more. The first aim tends to put sites close together in a city."
    )
    return [
        define.choice("AIM", tr("Aim"), tip, aims, optional=True),
        *define.advanced(
            *priority_definitions(),
            define.number(
                "TRIP_CAP",
                tr("Longest trip that counts in full"),
                tr("Short and fair trips count any longer trip as this. Empty is three catchments."),
                None,
                optional=True,
                unit=Unit.TRAVEL,
            ),
            define.number(
                "AVERSION",
                tr("Aversion to long trips"),
                tr("For fair trips: near 0 every minute counts alike, and at 2 the longest trips lead."),
                Aiming().aversion,
                optional=True,
                unit=Unit.NONE,
            ),
        ),
    ]


def term_definitions(*, workloads: bool = False) -> list[Definition]:
    """The rules that every model takes, and with `workloads` those on Huff workloads too."""
    return [definition_of(each) for each in catalogue.declared(workloads=workloads)]


def definition_of(setting: Setting | SiteField) -> Definition:
    named = setting.name, str(setting.label), str(setting.help)
    if isinstance(setting, SiteField):
        return define.advanced(define.field(*named, "SITES"))[0]
    if setting.kind is Kind.SWITCH:
        definition = define.switch(*named, optional=True)
    elif setting.kind is Kind.CHOICE:
        definition = define.choice(*named, list(map(str, setting.options)), optional=True)
    elif setting.kind is Kind.WHOLE:
        definition = define.integer(*named, None, optional=True)
    else:
        definition = define.number(*named, None, optional=True, unit=setting.unit)
    return define.advanced(definition)[0] if setting.is_advanced else definition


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
        workload=Counting(
            values.choice("WORKLOAD") if values.has("WORKLOAD") and values.given("WORKLOAD") else 0
        ),
    )


def read_aiming(values: Values) -> Aiming:
    choice = AimChoice(values.choice("AIM")) if values.given("AIM") else AimChoice.ACCESS
    aversion = values.optional_number("AVERSION")
    return Aiming(
        choice, values.optional_number("TRIP_CAP"), Aiming().aversion if aversion is None else aversion
    )


def read_terms(values: Values) -> Terms:
    readers = {Kind.SWITCH: values.switch, Kind.CHOICE: values.choice, Kind.WHOLE: values.integer}
    given = {each.name() for each in values.tool.parameterDefinitions() if values.given(each.name())}
    settings = [each for each in catalogue.settings() if each.name in given]
    terms = Terms(
        **{each.name.lower(): readers.get(each.kind, values.number)(each.name) for each in settings}
    )
    terms.require(given)
    return terms


def read_solver_settings(values: Values) -> SolverSettings:
    return SolverSettings(
        Solver(values.choice("SOLVER")), values.number("TIME_LIMIT"), values.integer("SEED")
    )
