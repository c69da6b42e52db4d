"""The parameters of the model and of the solver, declared once for every tool."""

from __future__ import annotations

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
            tr("Only the first proves how near its plan is to the best possible."),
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


def read_solver_settings(values: Values) -> SolverSettings:
    return SolverSettings(
        Solver(values.choice("SOLVER")), values.number("TIME_LIMIT"), values.integer("SEED")
    )
