"""Choose and score sites from a cost matrix, with NumPy and SciPy alone. See docs/reference/python.md."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .api_arguments import (
    AIMING,
    MACHINES,
    SECOND,
    by_mode,
    read_aiming,
    read_asked,
    read_column,
    read_future,
    read_planning,
    read_problem,
    read_second,
    read_site_fields,
    read_site_mask,
    read_terms,
    read_whole,
    warn,
)
from .core.analyses.options.appraisal import TIME_LIMIT_S, Brief, appraise
from .core.analyses.options.rows import OptionRow, rows_of, shortcomings
from .core.analyses.planning import Planning
from .core.base import nouns
from .core.base.arrays import Floats, Ints, Mask
from .core.base.errors import InputError, NoPlanError
from .core.base.monitor import Monitor
from .core.base.notice import ENGLISH, Notice, speaking
from .core.constraints.terms import Ground, Terms
from .core.plans.assessment import assess
from .core.plans.machines import Machines
from .core.plans.modes import SecondMode
from .core.plans.observed import Observed, fit_counts
from .core.plans.solution import SolverSettings
from .core.plans.trips import Trips, trip_change, trips_to

__all__ = ["InputError", "NoPlanError", "Options", "Plan", "evaluate", "locate", "options"]


@dataclass(frozen=True, eq=False)
class Plan:
    """Open sites and what they achieve.

    `sites` holds their column numbers in rising order; `workload`, `meets_min` and `remote` follow
    it. `access` has a value for each area. `status` is "optimal" only when proven, "feasible" for
    any other chosen plan and "given" from `evaluate`. `bound` and `gap` are None without a bound.
    `trip` is each area's cost to its nearest open site, and infinite without a route. The mean, 90th
    percentile and longest leave out their clients, who are `no_trip`. With `existing`, `today` is how those
    sites score, and `shorter_trip` and `longer_trip` are the clients whose trip changes by more than 1%.
    `uncounted` are the clients in no workload. With `unit_capacity`, `units`, `units_new` and `use` follow
    `sites`. `spent` is on new sites and machines. `observed` is the fit to the counts of that name.
    The names that end in _2 are for the second way of travelling, as if everybody used it. `trip` is then
    by the first way.
    """

    sites: Ints
    objective: float
    mean_access: float
    coverage: float
    status: str
    bound: float | None
    gap: float | None
    access: Floats = field(repr=False)
    workload: Floats = field(repr=False)
    meets_min: Mask = field(repr=False)
    remote: Mask = field(repr=False)
    mean_cost: float = field(default=math.nan, repr=False)
    p90_cost: float = field(default=math.nan, repr=False)
    max_cost: float = field(default=math.nan, repr=False)
    trip: Floats = field(default_factory=lambda: np.zeros(0), repr=False)
    no_trip: float = field(default=0.0, repr=False)
    today: Plan | None = field(default=None, repr=False)
    shorter_trip: float | None = field(default=None, repr=False)
    longer_trip: float | None = field(default=None, repr=False)
    uncounted: float = field(default=0.0, repr=False)
    units: Ints | None = field(default=None, repr=False)
    units_new: Ints | None = field(default=None, repr=False)
    use: Floats | None = field(default=None, repr=False)
    spent: float | None = field(default=None, repr=False)
    observed: Observed | None = field(default=None, repr=False)
    mean_cost_2: float | None = field(default=None, repr=False)
    p90_cost_2: float | None = field(default=None, repr=False)
    coverage_2: float | None = field(default=None, repr=False)
    no_trip_2: float | None = field(default=None, repr=False)
    trip_2: Floats | None = field(default=None, repr=False)


@dataclass(frozen=True, eq=False)
class Options:
    """`plans` are options 1, 2 and so on, as expected. `rows` score today and each option in each future.

    `safest` is the number of the safest option. If it is None, no plan was found that keeps the rules in all
    the futures named in `conflict`. `safest_proven` says whether either finding is proven.
    """

    plans: tuple[Plan, ...]
    rows: tuple[OptionRow, ...] = field(repr=False)
    safest: int | None
    safest_proven: bool
    conflict: tuple[str, ...]


@speaking(ENGLISH)
def locate(
    costs: Any,
    clients: ArrayLike,
    facilities: int | None = None,
    *,
    site_costs: Any = None,
    sizes: ArrayLike | None = None,
    required: ArrayLike = (),
    excluded: ArrayLike = (),
    existing: ArrayLike | None = None,
    priority: ArrayLike | None = None,
    site_cost: ArrayLike | None = None,
    zone: ArrayLike | None = None,
    time_limit: float = SolverSettings.time_limit_s,
    seed: int = 0,
    **rules: Any,
) -> Plan:
    """Open `facilities` sites for the best mean accessibility + alpha × coverage, or for another `aim`.

    `costs` has a row for each area and a column for each site. In an array, infinity and NaN mean
    no route; in a SciPy sparse matrix, an absent entry does. `required`, `excluded` and `existing` hold
    column numbers, or one boolean for each site. `priority` has a weight for each area, `zone` a name for
    each area, and `site_cost` a cost for each site. `time_limit` is in seconds.

    The `rules`, with their defaults, are catchment=30, min_workload=0, remote=2 × catchment, alpha=30,
    decay=1, min_cost=1, per_people=10000 and workload=0; aim=0 (1 is short trips and 2 fair trips),
    trip_cap=3 × catchment and aversion=1; and, all unset, the other rules of docs/reference/aims-and-rules.md
    in lower case, with an array in place of a field of the sites. `second_matrix`, like `costs`, is a second
    way of travelling, with second_share=0 (one for all areas, or for each) and second_catchment=2 ×
    catchment.

    Raises `InputError` for unusable input, and `NoPlanError` if no plan is found that keeps the rules.
    """
    planning, second = read_planning(
        costs,
        clients,
        site_costs=site_costs,
        sizes=sizes,
        required=required,
        excluded=excluded,
        existing=existing,
        priority=priority,
        site_cost=site_cost,
        zone=zone,
        **rules,
    )
    solution = planning.solve(*read_asked(facilities, time_limit, seed))
    _pass_on(planning.monitor.notices)
    plan = _plan(
        planning, planning.mask(solution.open_sites), second, planning.ground.machines(planning.terms)
    )
    return replace(
        plan, objective=solution.objective, status=solution.status, bound=solution.bound, gap=solution.gap
    )


@speaking(ENGLISH)
def options(
    costs: Any,
    clients: ArrayLike,
    facilities: int | None = None,
    *,
    options: int = Brief.count,
    difference: int = Brief.difference,
    futures: Sequence[tuple[str, ArrayLike | None, float | None]] = (),
    own_options: Mapping[str, ArrayLike] | None = None,
    time_limit: float = TIME_LIMIT_S,
    seed: int = 0,
    **arguments: Any,
) -> Options:
    """The best few plans that differ, each scored in every future, and the plan of least greatest regret.

    A future is its name, the clients of each area and a factor on travel, where None is as given.
    `own_options` are further plans by name, each given like `existing`. `time_limit` is for all the solves
    together. The other `arguments` and the errors are those of `locate`.
    """
    planning, second = read_planning(costs, clients, **arguments)
    own = {
        str(name): read_site_mask("own_options", sites, planning.problem.site_count)
        for name, sites in (own_options or {}).items()
    }
    ahead = [read_future(each, np.size(clients)).in_rows(planning, second) for each in futures]
    brief = Brief(read_whole("options", options), read_whole("difference", difference), ahead, own)
    found = appraise(planning, *read_asked(facilities, time_limit, seed), brief)
    _pass_on([*planning.monitor.notices, *shortcomings(found)])
    plans, machines = [], planning.ground.machines(planning.terms)
    for each in found.options:
        solution = each.solution
        plan = _plan(planning, planning.mask(solution.open_sites), second, machines)
        plans.append(replace(plan, status=found.status(each, 0), bound=solution.bound, gap=solution.gap))
    safest = found.safest_option
    conflict = (
        () if found.safest is None else tuple(str(found.futures[at].name) for at in found.safest.conflict)
    )
    is_proven = found.safest is not None and found.safest.proven
    return Options(
        tuple(plans), rows_of(found), None if safest is None else safest.number, is_proven, conflict
    )


@speaking(ENGLISH)
def evaluate(
    costs: Any,
    clients: ArrayLike,
    sites: ArrayLike,
    *,
    site_costs: Any = None,
    sizes: ArrayLike | None = None,
    existing: ArrayLike | None = None,
    priority: ArrayLike | None = None,
    observed: ArrayLike | None = None,
    **rules: Any,
) -> Plan:
    """Score the given open `sites`, whether or not they keep the rules. The rest is as in `locate`.

    Without `existing`, fair trips take their κ from these sites, and machines are counted against them.
    `observed` has a real count for each column, or NaN.
    """
    problem = read_problem(costs, clients, site_costs, sizes, priority, rules, (*AIMING, *SECOND, *MACHINES))
    today = None if existing is None else read_site_mask("existing", existing, problem.site_count)
    second = read_second(rules, problem)
    ground = replace(
        Ground.of_problem(problem, today), site_fields=read_site_fields(rules, problem.site_count)
    )
    ground, is_open, terms = (
        by_mode(ground, second),
        read_site_mask("sites", sites, problem.site_count),
        read_terms(rules),
    )
    terms.require(ground.site_fields)
    machines = replace(ground, today=is_open if today is None else today).machines(terms)
    plan = _plan(Planning(ground, Terms(), read_aiming(rules), Monitor()), is_open, second, machines)
    if observed is None:
        return plan
    counts = read_column("observed", observed, problem.site_count, "column")
    if (counts < 0).any() or np.isinf(counts).any():
        raise InputError("Every observed count must be finite and zero or more, or NaN if it is not known.")
    return replace(plan, observed=fit_counts(ground.problem, is_open, counts))


def _pass_on(notices: Sequence[Notice]) -> None:
    for notice in notices:
        warn(notice.message)


def _plan(planning: Planning, is_open: Mask, second: SecondMode | None, machines: Machines | None) -> Plan:
    problem, today = planning.problem, planning.ground.today
    if beyond := problem.counted[planning.beyond_cap(is_open)].sum():
        warn(
            f"Beyond the trip_cap of {planning.cap_in_words}, or without a route: {nouns.clients(beyond)}. "
            "The objective counts each of their trips as the cap."
        )
    plan, trips = _scored(planning, is_open, second, machines)
    if today is None:
        return plan
    now, trips_now = _scored(planning, today, second, machines)
    change = trip_change(trips_now, trips, problem.counted)
    return replace(plan, today=now, shorter_trip=change.shorter.people, longer_trip=change.longer.people)


def _scored(
    planning: Planning, is_open: Mask, second: SecondMode | None, machines: Machines | None
) -> tuple[Plan, Trips]:
    problem, sites = planning.problem, np.flatnonzero(is_open)
    scored, trips = assess(problem, sites), trips_to(planning.ground.costs, is_open, Monitor())
    figures, is_trips = trips.figures(problem.counted), planning.aiming.is_trips
    plan = Plan(
        sites=sites,
        objective=planning.trips_aim(is_open).score(is_open) if is_trips else scored.objective,
        mean_access=scored.mean_access,
        coverage=scored.coverage,
        status="given",
        bound=None,
        gap=None,
        access=scored.access,
        workload=scored.workload[sites],
        meets_min=scored.meets_min[sites],
        remote=scored.remote[sites],
        mean_cost=figures.mean,
        p90_cost=figures.p90,
        max_cost=figures.longest,
        trip=trips.cost,
        no_trip=figures.without,
        uncounted=scored.uncounted,
        spent=planning.ground.spent_on(is_open, machines),
    )
    if machines is not None:
        units, new, use = (
            of(scored.workload, is_open)[sites] for of in (machines.units, machines.to_buy, machines.use)
        )
        plan = replace(plan, units=units.astype(np.int64), units_new=new.astype(np.int64), use=use)
    if second is None:
        return plan, trips
    areas = len(second.shares)
    people, own = problem.counted.reshape(-1, areas).sum(axis=0), trips_to(second.costs, is_open, Monitor())
    figures = own.figures(people)
    return replace(
        plan,
        access=plan.access if problem.row_catchments is None else second.mean(plan.access),
        trip=trips.cost[:areas],
        mean_cost_2=figures.mean,
        p90_cost_2=figures.p90,
        coverage_2=float(people[own.cost <= second.catchment].sum() / people.sum()),
        no_trip_2=figures.without,
        trip_2=own.cost,
    ), trips
