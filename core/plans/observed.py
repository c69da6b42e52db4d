"""Which way of counting, uptake and decay best give real counts. See docs/reference/workloads.md."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from ..base.arrays import Floats, Ints, Mask
from ..base.errors import InputError
from ..base.notice import say
from ..travel.costs import CostsUnknown
from .assessment import workloads
from .problem import Counting, Problem

# With fewer counts, two fitted numbers can match almost any of them.
FEWEST_SITES = 6
DECAYS = np.arange(41) / 10
# A wider interval holds every usual decay, and then the one that is set stays.
WIDEST_DECAYS = 2.0
# A way is ruled out when the best makes the counts this many times as likely.
ODDS = 20.0
# A workload of nothing counts as this share of the real count, so that it misses by much, but not infinitely.
_LEAST_SHARE = 0.01
# Counts that were copied from a result must not tell ways apart by their rounding.
_LEAST_SCATTER = 1e-3


@dataclass(frozen=True, eq=False)
class Fit:
    """`predicted` is by site, for `uptake` times the clients.

    `scatter` is the standard error of the counts' logarithms. `decays` are the ends of the decay's 95%
    interval, and None if it was not fitted.
    """

    counting: Counting
    uptake: float
    decay: float
    predicted: Floats
    scatter: float
    decays: tuple[float, float] | None = None

    @property
    def miss(self) -> float:
        """The share by which a site's count typically differs."""
        return math.expm1(self.scatter)


@dataclass(frozen=True, eq=False)
class Observed:
    """`counts` are by site, and only those of `sites` were used. `as_set` has nothing fitted."""

    counts: Floats
    sites: Ints
    as_set: Fit
    fits: tuple[Fit, ...]

    @property
    def likely(self) -> tuple[Fit, ...]:
        """The nearest fit, then those that the counts cannot tell from it. Empty with too few counts."""
        if len(self.sites) < FEWEST_SITES:
            return ()
        ranked = sorted(self.fits, key=lambda fit: fit.scatter)
        limit = ranked[0].scatter * ODDS ** (1 / (len(self.sites) - 2))
        return tuple(fit for fit in ranked if fit.scatter <= limit)


def fit_counts(problem: Problem, is_open: Mask, counts: Floats) -> Observed:
    """A count of NaN or 0 is not known. Shared workloads are left out if their costs cannot be had."""
    sites, parameters = np.flatnonzero(is_open & (counts > 0)), problem.parameters
    if not len(sites):
        raise InputError(
            say(
                "No open site has a real count (OBSERVED) above zero. Fill in the counts, or choose no field."
            )
        )
    problem = replace(problem, costs=problem.costs.to_destinations(is_open))
    has_enough = len(sites) >= FEWEST_SITES

    def fit_at(ground: Problem, counting: Counting, decay: float, fitted: int) -> Fit:
        ground.monitor.check()
        rules = replace(parameters, workload=counting, decay=decay)
        loads = workloads(replace(ground, parameters=rules), is_open)
        total = float(loads[sites].sum())
        uptake = float(counts[sites].sum()) / total if fitted and total else 1.0
        errors = np.log(np.maximum(uptake * loads[sites] / counts[sites], _LEAST_SHARE))
        scatter = math.sqrt(float(errors @ errors) / max(len(sites) - fitted, 1))
        return Fit(counting, uptake, decay, uptake * loads, max(scatter, _LEAST_SCATTER))

    def best(ground: Problem, counting: Counting) -> Fit:
        if has_enough and counting is not Counting.NEAREST:
            tried = [fit_at(ground, counting, decay, 2) for decay in DECAYS.tolist()]
            least, free = min(tried, key=lambda fit: fit.scatter), len(sites) - 2
            limit = least.scatter * math.sqrt(1 + special.stdtrit(free, 0.975) ** 2 / free)
            within = [fit.decay for fit in tried if fit.scatter <= limit]
            if within[-1] - within[0] <= WIDEST_DECAYS:
                return replace(least, decays=(within[0], within[-1]))
        return fit_at(ground, counting, parameters.decay, 1)

    fits = [best(problem, Counting.IN_REACH), best(problem, Counting.NEAREST)]
    if (whole := _with_every_cost(problem, is_open)) is not None:
        fits.append(best(whole, Counting.SHARED))
    return Observed(counts, sites, fit_at(problem, parameters.workload, parameters.decay, 0), tuple(fits))


def _with_every_cost(problem: Problem, is_open: Mask) -> Problem | None:
    if problem.further is None or problem.parameters.workload is Counting.SHARED:
        return problem
    areas = np.flatnonzero(problem.clients)
    try:
        costs = problem.further(areas, np.flatnonzero(is_open), np.full(len(areas), np.inf), problem.monitor)
    except (CostsUnknown, InputError):  # past a service's cap, or too many for the memory
        return None
    return replace(problem, costs=costs)
