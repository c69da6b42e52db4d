"""Choose and score sites from a cost matrix, with NumPy and SciPy alone. See docs/reference/python.md."""

from __future__ import annotations

import warnings
from dataclasses import dataclass, field, fields
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from .core.base.arrays import Floats, Ints, Mask
from .core.base.errors import InputError, NoPlanError
from .core.base.monitor import Monitor
from .core.models.access.locate import solve
from .core.plans.assessment import Assessment, assess
from .core.plans.problem import Parameters, Problem
from .core.plans.solution import Solution, SolverSettings
from .core.travel.costs import CostMatrix, site_costs_by_proxy

__all__ = ["InputError", "NoPlanError", "Plan", "evaluate", "locate"]


@dataclass(frozen=True, eq=False)
class Plan:
    """Open sites and what they achieve.

    `sites` holds their column numbers in rising order; `workload`, `meets_min` and `remote` follow
    it. `access` has a value for each area. `status` is "optimal" only when proven, "feasible" for
    any other chosen plan and "given" from `evaluate`. `bound` and `gap` are None without a bound.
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


def locate(
    costs: Any,
    clients: ArrayLike,
    facilities: int,
    *,
    site_costs: Any = None,
    sizes: ArrayLike | None = None,
    required: ArrayLike = (),
    time_limit: float = SolverSettings.time_limit_s,
    seed: int = 0,
    **rules: float | None,
) -> Plan:
    """Open `facilities` sites for the best mean accessibility + alpha × coverage.

    `costs` has a row for each area and a column for each site. In an array, infinity and NaN mean
    no route; in a SciPy sparse matrix, an absent entry does. `required` holds column numbers, or one
    boolean for each site. `time_limit` is in seconds. The `rules`, with their defaults, are
    catchment=30, min_workload=0, remote=2 × catchment, alpha=30, decay=1, min_cost=1 and
    per_people=10000.

    Raises `InputError` for unusable input, and `NoPlanError` if no plan is found that keeps the rules.
    """
    problem = _problem(costs, clients, site_costs, sizes, required, rules)
    settings = SolverSettings(time_limit_s=_number("time_limit", time_limit), seed=_whole("seed", seed))
    monitor = Monitor()
    solution = solve(problem, _whole("facilities", facilities), settings, monitor)
    for notice in monitor.notices:
        warnings.warn(notice.message, stacklevel=2)
    return _plan(assess(problem, solution.open_sites), solution)


def evaluate(
    costs: Any,
    clients: ArrayLike,
    sites: ArrayLike,
    *,
    site_costs: Any = None,
    sizes: ArrayLike | None = None,
    **rules: float | None,
) -> Plan:
    """Score the given open `sites`, whether or not they keep the rules. The rest is as in `locate`."""
    problem = _problem(costs, clients, site_costs, sizes, (), rules)
    return _plan(assess(problem, np.flatnonzero(_site_mask("sites", sites, problem.site_count))), None)


def _plan(scored: Assessment, solution: Solution | None) -> Plan:
    sites = scored.open_sites
    return Plan(
        sites=sites,
        objective=scored.objective,
        mean_access=scored.mean_access,
        coverage=scored.coverage,
        status="given" if solution is None else solution.status,
        bound=None if solution is None else solution.bound,
        gap=None if solution is None else solution.gap,
        access=scored.access,
        workload=scored.workload[sites],
        meets_min=scored.meets_min[sites],
        remote=scored.remote[sites],
    )


def _problem(
    costs: Any, clients: Any, site_costs: Any, sizes: Any, required: Any, rules: dict[str, float | None]
) -> Problem:
    area_site = _cost_matrix("costs", costs)
    area_count, site_count = area_site.shape
    problem = Problem(
        _column("clients", clients, area_count, "row"),
        np.ones(site_count) if sizes is None else _column("sizes", sizes, site_count, "column"),
        area_site,
        site_costs_by_proxy(area_site) if site_costs is None else _cost_matrix("site_costs", site_costs),
        _site_mask("required", required, site_count),
        np.zeros(site_count, dtype=bool),
        _parameters(rules),
    )
    if site_costs is None and problem.parameters.min_workload > 0:
        warnings.warn(
            "Without site_costs, the area nearest to each site stands in for it in judging which sites are "
            "remote, and so exempt from min_workload. Missing pairs make sites look remote, so costs must "
            f"reach to {problem.parameters.remote_cost:g}. Give site_costs to be exact.",
            stacklevel=3,
        )
    return problem


def _parameters(rules: dict[str, float | None]) -> Parameters:
    known = [each.name for each in fields(Parameters)]
    for name in rules.keys() - set(known):
        raise InputError(f"There is no setting called {name}. The rules are {', '.join(known)}.")
    return Parameters(**{name: _number(name, value) for name, value in rules.items() if value is not None})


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
