"""The arguments of the NumPy API, checked and turned into the values of the model."""

from __future__ import annotations

import inspect
import warnings
from collections.abc import Sequence
from dataclasses import fields, replace
from numbers import Real
from typing import Any

import numpy as np
from scipy import sparse

from .core.analyses.options.futures import Future
from .core.analyses.planning import AimChoice, Aiming, Planning
from .core.base.arrays import Array, Floats, Mask
from .core.base.errors import InputError
from .core.base.monitor import Monitor
from .core.base.notice import say
from .core.constraints import catalogue
from .core.constraints.declaration import Kind
from .core.constraints.terms import Ground, Terms
from .core.inputs.tables.ids import id_text
from .core.plans.modes import SecondMode, second_catchment
from .core.plans.problem import Counting, Parameters, Problem
from .core.plans.solution import SolverSettings
from .core.travel.costs import CostMatrix, TravelCosts, site_costs_by_proxy

AIMING = ("aim", "trip_cap", "aversion")
SECOND = ("second_matrix", "second_share", "second_catchment", "second_name")
MACHINES = ("unit_capacity", "units_now", "unit_cost")


def warn(message: str) -> None:
    """At the caller's own line, however deep in the API this is."""
    own = ("contextlib", __name__, __name__.removesuffix("_arguments"))
    frames = (each.frame.f_globals.get("__name__") for each in inspect.stack(0))
    warnings.warn(message, stacklevel=next((at for at, name in enumerate(frames, 1) if name not in own), 1))


def read_planning(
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
    terms, aiming = read_terms(rules), read_aiming(rules)
    further = (*AIMING, *SECOND, *(each.name.lower() for each in catalogue.declared()))
    problem = read_problem(costs, clients, site_costs, sizes, priority, rules, further)
    site_count = problem.site_count
    problem = replace(
        problem,
        required=read_site_mask("required", required, site_count),
        excluded=read_site_mask("excluded", excluded, site_count),
    )
    ground = Ground(
        problem,
        TravelCosts(problem.costs, problem.site_costs, "cost units", "", site_costs is None),
        None if existing is None else read_site_mask("existing", existing, site_count),
        read_site_fields({**rules, "site_cost": site_cost}, site_count),
        None if zone is None else _texts("zone", zone, len(problem.clients), "row").tolist(),
    )
    second = read_second(rules, problem)
    return Planning(by_mode(ground, second), terms, aiming, Monitor()), second


def read_asked(facilities: Any, time_limit: Any, seed: Any) -> tuple[int | None, SolverSettings]:
    settings = SolverSettings(time_limit_s=_number("time_limit", time_limit), seed=read_whole("seed", seed))
    return None if facilities is None else read_whole("facilities", facilities), settings


def read_future(given: Any, area_count: int) -> Future:
    if not isinstance(given, (tuple, list)) or len(given) != 3:
        raise InputError(say("Give each of the futures as its name, its clients and its factor on travel."))
    name, clients, factor = given
    return Future(
        str(name),
        None if clients is None else read_column(f'The future "{name}"', clients, area_count, "row"),
        1.0 if factor is None else _number(f'The factor of the future "{name}"', factor),
    )


def read_second(rules: dict[str, Any], problem: Problem) -> SecondMode | None:
    matrix, share, catchment, _ = map(rules.get, SECOND)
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
    shares = read_column("second_share", shares if shares.ndim else np.full(areas, shares), areas, "row")
    if not ((shares >= 0) & (shares <= 1)).all():
        raise InputError("Every second_share must lie from 0 to 1, such as 0.2 for 20%.")
    given = None if catchment is None else _number("second_catchment", catchment)
    travel = TravelCosts(costs, None, "cost units", "")
    return SecondMode(travel, second_catchment(given, problem.parameters.catchment), shares)


def by_mode(ground: Ground, second: SecondMode | None) -> Ground:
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


def read_problem(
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
        read_column("clients", clients, area_count, "row"),
        np.ones(site_count) if sizes is None else read_column("sizes", sizes, site_count, "column"),
        area_site,
        site_costs_by_proxy(area_site) if site_costs is None else _cost_matrix("site_costs", site_costs),
        np.zeros(site_count, dtype=bool),
        np.zeros(site_count, dtype=bool),
        _parameters(rules, further),
        priority=None if priority is None else read_column("priority", priority, area_count, "row"),
    )
    if site_costs is None and problem.parameters.min_workload > 0:
        warn(
            "Without site_costs, the area nearest to each site stands in for it in judging which sites are "
            "remote, and so exempt from min_workload. Missing pairs make sites look remote, so costs must "
            f"reach to {problem.parameters.remote_cost:g}. Give site_costs to be exact."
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


def read_terms(rules: dict[str, float | None]) -> Terms:
    readers: dict[Kind, Any] = {Kind.WHOLE: read_whole, Kind.CHOICE: read_whole, Kind.SWITCH: _switch}
    read = {each.name.lower(): readers.get(each.kind, _number) for each in catalogue.settings()}
    return Terms(**{name: read[name](name, value) for name, value in _given(rules, list(read))})


def read_site_fields(rules: dict[str, Any], site_count: int) -> dict[str, Array]:
    found = {}
    for each in catalogue.site_fields():
        name = each.name.lower()
        if rules.get(name) is None:
            continue
        read = _texts if each.is_text else read_column
        values = found[each.name] = read(name, rules[name], site_count, "column")
        if not each.is_text:
            # NaN is a blank only where the rule has a meaning for one.
            known = values[~np.isnan(values)] if np.isnan(each.blank) else values
            if not (np.isfinite(known) & (known >= 0)).all():
                raise InputError(say("Every {name} must be finite and zero or more.", name=name))
    return found


def read_aiming(rules: dict[str, float | None]) -> Aiming:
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


def read_column(name: str, values: Any, length: int, each: str) -> Floats:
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


def read_site_mask(name: str, sites: Any, site_count: int) -> Mask:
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


def read_whole(name: str, value: Any) -> int:
    if not _number(name, value).is_integer():
        raise InputError(f"{name} is {value!r}. Give a whole number.")
    return int(value)
