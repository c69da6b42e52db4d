"""Choose and score sites from a cost matrix, with NumPy and SciPy alone. See docs/reference/python.md."""

from __future__ import annotations

import math
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from .core.analyses.options.appraisal import TIME_LIMIT_S, Brief, appraise
from .core.analyses.options.futures import Future
from .core.analyses.options.rows import OptionRow, rows_of, shortcomings
from .core.analyses.planning import AimChoice, Aiming, Planning
from .core.base import nouns
from .core.base.arrays import Array, Floats, Ints, Mask
from .core.base.errors import InputError, NoPlanError
from .core.base.monitor import Monitor
from .core.base.notice import ENGLISH, Notice, say, speaking
from .core.constraints import catalogue
from .core.constraints.declaration import Kind
from .core.constraints.terms import Ground, Terms
from .core.inputs.tables.ids import id_text
from .core.plans.assessment import assess
from .core.plans.machines import Machines
from .core.plans.modes import SecondMode, second_catchment
from .core.plans.observed import Observed, fit_counts
from .core.plans.problem import Counting, Parameters, Problem
from .core.plans.solution import SolverSettings
from .core.plans.trips import Trips, trip_change, trips_to
from .core.travel.costs import CostMatrix, TravelCosts, site_costs_by_proxy

__all__ = ["InputError", "NoPlanError", "Options", "Plan", "evaluate", "locate", "options"]

_AIMING = ("aim", "trip_cap", "aversion")
_SECOND = ("second_matrix", "second_share", "second_catchment", "second_name")
_MACHINES = ("unit_capacity", "units_now", "unit_cost")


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
    planning, second = _planning(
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
    solution = planning.solve(*_asked(facilities, time_limit, seed))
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
    planning, second = _planning(costs, clients, **arguments)
    own = {
        str(name): _site_mask("own_options", sites, planning.problem.site_count)
        for name, sites in (own_options or {}).items()
    }
    ahead = [_future(each, np.size(clients)).in_rows(planning, second) for each in futures]
    brief = Brief(_whole("options", options), _whole("difference", difference), ahead, own)
    found = appraise(planning, *_asked(facilities, time_limit, seed), brief)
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
    problem = _problem(costs, clients, site_costs, sizes, priority, rules, (*_AIMING, *_SECOND, *_MACHINES))
    today = None if existing is None else _site_mask("existing", existing, problem.site_count)
    second = _second(rules, problem)
    ground = replace(Ground.of_problem(problem, today), site_fields=_site_fields(rules, problem.site_count))
    ground, is_open, terms = (
        _by_mode(ground, second),
        _site_mask("sites", sites, problem.site_count),
        _terms(rules),
    )
    terms.require(ground.site_fields)
    machines = replace(ground, today=is_open if today is None else today).machines(terms)
    plan = _plan(Planning(ground, Terms(), _aiming(rules), Monitor()), is_open, second, machines)
    if observed is None:
        return plan
    counts = _column("observed", observed, problem.site_count, "column")
    if (counts < 0).any() or np.isinf(counts).any():
        raise InputError("Every observed count must be finite and zero or more, or NaN if it is not known.")
    return replace(plan, observed=fit_counts(ground.problem, is_open, counts))


def _planning(
    costs: Any,
    clients: Any,
    *,
    site_costs: Any = None,
    sizes: Any = None,
    required: Any = (),
    excluded: Any = (),
    existing: Any = None,
    priority: Any = None,
    site_cost: Any = None,
    zone: Any = None,
    **rules: Any,
) -> tuple[Planning, SecondMode | None]:
    terms, aiming = _terms(rules), _aiming(rules)
    further = (*_AIMING, *_SECOND, *(each.name.lower() for each in catalogue.declared()))
    problem = _problem(costs, clients, site_costs, sizes, priority, rules, further)
    site_count = problem.site_count
    problem = replace(
        problem,
        required=_site_mask("required", required, site_count),
        excluded=_site_mask("excluded", excluded, site_count),
    )
    ground = Ground(
        problem,
        TravelCosts(problem.costs, problem.site_costs, "cost units", "", site_costs is None),
        None if existing is None else _site_mask("existing", existing, site_count),
        _site_fields({**rules, "site_cost": site_cost}, site_count),
        None if zone is None else _texts("zone", zone, len(problem.clients), "row").tolist(),
    )
    second = _second(rules, problem)
    return Planning(_by_mode(ground, second), terms, aiming, Monitor()), second


def _asked(facilities: Any, time_limit: Any, seed: Any) -> tuple[int | None, SolverSettings]:
    settings = SolverSettings(time_limit_s=_number("time_limit", time_limit), seed=_whole("seed", seed))
    return None if facilities is None else _whole("facilities", facilities), settings


def _pass_on(notices: Sequence[Notice]) -> None:
    for notice in notices:
        warnings.warn(notice.message, stacklevel=3)


def _future(given: Any, area_count: int) -> Future:
    if not isinstance(given, (tuple, list)) or len(given) != 3:
        raise InputError(say("Give each of the futures as its name, its clients and its factor on travel."))
    name, clients, factor = given
    return Future(
        str(name),
        None if clients is None else _column(f'The future "{name}"', clients, area_count, "row"),
        1.0 if factor is None else _number(f'The factor of the future "{name}"', factor),
    )


def _second(rules: dict[str, Any], problem: Problem) -> SecondMode | None:
    matrix, share, catchment, _ = map(rules.get, _SECOND)
    if matrix is None:
        if share is not None:
            raise InputError("second_share needs the costs of that way of travelling. Give second_matrix.")
        return None
    costs, shares = (
        _cost_matrix("second_matrix", matrix),
        _numbers("second_share", 0 if share is None else share),
    )
    if costs.shape != problem.costs.shape:
        raise InputError(
            f"second_matrix has the shape {costs.shape}. Give that of costs, {problem.costs.shape}."
        )
    areas = problem.area_count
    shares = _column("second_share", shares if shares.ndim else np.full(areas, shares), areas, "row")
    if not ((shares >= 0) & (shares <= 1)).all():
        raise InputError("Every second_share must lie from 0 to 1, such as 0.2 for 20%.")
    given = None if catchment is None else _number("second_catchment", catchment)
    travel = TravelCosts(costs, None, "cost units", "")
    return SecondMode(travel, second_catchment(given, problem.parameters.catchment), shares)


def _by_mode(ground: Ground, second: SecondMode | None) -> Ground:
    """As `Study.by_mode`, for plain arrays."""
    problem = ground.problem
    if second is None or not second.shares @ problem.clients:
        return ground
    costs = second.under(ground.costs)
    rows = replace(
        problem,
        clients=second.split(problem.clients),
        costs=costs.area_site,
        priority=None if problem.priority is None else np.tile(problem.priority, 2),
        row_catchments=second.catchments(problem.parameters.catchment),
    )
    return replace(ground, problem=rows, costs=costs, zones=ground.zones and [*ground.zones] * 2)


def _plan(planning: Planning, is_open: Mask, second: SecondMode | None, machines: Machines | None) -> Plan:
    problem, today = planning.problem, planning.ground.today
    if beyond := problem.counted[planning.beyond_cap(is_open)].sum():
        warnings.warn(
            f"Beyond the trip_cap of {planning.cap_in_words}, or without a route: {nouns.clients(beyond)}. "
            "The objective counts each of their trips as the cap.",
            stacklevel=3,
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


def _problem(
    costs: Any,
    clients: Any,
    site_costs: Any,
    sizes: Any,
    priority: Any,
    rules: dict[str, float | None],
    further: Sequence[str],
) -> Problem:
    area_site = _cost_matrix("costs", costs)
    area_count, site_count = area_site.shape
    problem = Problem(
        _column("clients", clients, area_count, "row"),
        np.ones(site_count) if sizes is None else _column("sizes", sizes, site_count, "column"),
        area_site,
        site_costs_by_proxy(area_site) if site_costs is None else _cost_matrix("site_costs", site_costs),
        np.zeros(site_count, dtype=bool),
        np.zeros(site_count, dtype=bool),
        _parameters(rules, further),
        priority=None if priority is None else _column("priority", priority, area_count, "row"),
    )
    if site_costs is None and problem.parameters.min_workload > 0:
        warnings.warn(
            "Without site_costs, the area nearest to each site stands in for it in judging which sites are "
            "remote, and so exempt from min_workload. Missing pairs make sites look remote, so costs must "
            f"reach to {problem.parameters.remote_cost:g}. Give site_costs to be exact.",
            stacklevel=3,
        )
    return problem


def _parameters(rules: dict[str, float | None], further: Sequence[str]) -> Parameters:
    known = [each.name for each in fields(Parameters)]
    for name in rules.keys() - {*known, *further}:
        raise InputError(f"There is no setting called {name}. The rules are {', '.join([*known, *further])}.")
    given: dict[str, Any] = {name: _number(name, value) for name, value in _given(rules, known)}
    if (workload := given.pop("workload", 0)) not in list(Counting):
        raise InputError(
            f"workload is {workload:g}. Give 0 for the clients in reach, 1 for everybody at the nearest site "
            "or 2 for everybody shared among all sites."
        )
    return Parameters(**given, workload=Counting(int(workload)))


def _terms(rules: dict[str, float | None]) -> Terms:
    readers: dict[Kind, Any] = {Kind.WHOLE: _whole, Kind.CHOICE: _whole, Kind.SWITCH: _switch}
    read = {each.name.lower(): readers.get(each.kind, _number) for each in catalogue.settings()}
    return Terms(**{name: read[name](name, value) for name, value in _given(rules, list(read))})


def _site_fields(rules: dict[str, Any], site_count: int) -> dict[str, Array]:
    found = {}
    for each in catalogue.site_fields():
        name = each.name.lower()
        if rules.get(name) is None:
            continue
        read = _texts if each.is_text else _column
        values = found[each.name] = read(name, rules[name], site_count, "column")
        if not each.is_text:
            # NaN is a blank only where the rule has a meaning for one.
            known = values[~np.isnan(values)] if np.isnan(each.blank) else values
            if not (np.isfinite(known) & (known >= 0)).all():
                raise InputError(say("Every {name} must be finite and zero or more.", name=name))
    return found


def _aiming(rules: dict[str, float | None]) -> Aiming:
    aim = rules.get("aim") or 0
    if aim not in list(AimChoice):
        raise InputError(
            f"aim is {aim!r}. Give 0 for accessibility and coverage, 1 for short trips or 2 for fair."
        )
    given = _given(rules, ["trip_cap", "aversion"])
    return Aiming(AimChoice(int(aim)), **{name: _number(name, value) for name, value in given})


def _given(rules: dict[str, float | None], names: Sequence[str]) -> list[tuple[str, Any]]:
    return [(name, rules[name]) for name in names if rules.get(name) is not None]


def _switch(name: str, value: Any) -> bool:
    if value not in (True, False):
        raise InputError(f"{name} is {value!r}. Give True or False.")
    return bool(value)


def _cost_matrix(name: str, costs: Any) -> CostMatrix:
    table = costs if sparse.issparse(costs) else _numbers(name, costs)
    if len(table.shape) != 2 or 0 in table.shape:
        raise InputError(f"{name} has the shape {table.shape}. Give a table with a column for each site.")
    if not sparse.issparse(table):
        return CostMatrix.from_dense(table)
    if costs.format not in ("csr", "csc", "coo"):
        raise InputError(
            f"{name} is a {costs.format} matrix, which cannot tell a cost of zero from no route. "
            "Build it in the csr, csc or coo format."
        )
    pairs = costs.tocoo()
    return CostMatrix.from_pairs(pairs.shape, pairs.row, pairs.col, pairs.data)


def _column(name: str, values: Any, length: int, each: str) -> Floats:
    column = _numbers(name, values)
    if column.shape != (length,):
        raise InputError(
            f"{name} has the shape {column.shape}. Give {length:,} numbers, one for each {each} of costs, "
            "whose rows are areas and whose columns are sites."
        )
    return column


def _texts(name: str, values: Any, length: int, each: str) -> Array:
    """Names or numbers as text, which is empty for None, NaN and a masked value."""
    given = np.ma.asarray(values, dtype=object)
    if given.shape != (length,):
        raise InputError(
            f"{name} has the shape {given.shape}. Give {length:,} names, one for each {each} of costs."
        )
    return np.array([id_text(value) for value in given.tolist()], dtype=object)


def _numbers(name: str, values: Any) -> Floats:
    """A masked value becomes NaN, not the number that lies under the mask."""
    try:
        return np.asarray(np.ma.asarray(values, dtype=np.float64).filled(np.nan))
    except (TypeError, ValueError) as error:
        raise InputError(f"{name} must hold numbers only, in rows of equal length ({error}).") from None


def _site_mask(name: str, sites: Any, site_count: int) -> Mask:
    chosen = np.asarray(sorted(sites) if isinstance(sites, (set, frozenset)) else sites)
    if chosen.dtype == bool and chosen.shape == (site_count,):
        return chosen
    mask = np.isin(np.arange(site_count), chosen if chosen.dtype.kind in "iuf" else [])
    # Counting also catches flags written as 0 and 1, which would read as the first two sites.
    if chosen.ndim != 1 or mask.sum() != len(chosen):
        raise InputError(
            f"{name} must list column numbers from 0 to {site_count - 1:,}, each at most once, "
            f"or hold True or False for each of the {site_count:,} sites."
        )
    return mask


def _number(name: str, value: Any) -> float:
    if not isinstance(value, Real):
        raise InputError(f"{name} is {value!r}. Give a number.")
    return float(value)


def _whole(name: str, value: Any) -> int:
    if not _number(name, value).is_integer():
        raise InputError(f"{name} is {value!r}. Give a whole number.")
    return int(value)
