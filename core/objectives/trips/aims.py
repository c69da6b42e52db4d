"""The aims in trips: short ones, and fair ones."""

from __future__ import annotations

import math
from abc import abstractmethod
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.special import logsumexp

from ...base.arrays import Floats, Ints, Mask
from ...base.errors import InputError
from ...base.monitor import Monitor
from ...model.site_count import SiteCount
from ...plans.solution import Solver
from ...search.model import Choices, Objective
from ...solve.aim import Failure, RelaxedAim, Run, Verdict
from ...solve.highs import Highs
from ...travel.costs import CostMatrix
from .allocation_table import MedianObjective
from .cuts import TripCuts
from .incumbent import Effort, Record
from .least_cost import LeastCost
from .strings import DemandStrings
from .travel import TravelProblem

# An area's cost is cut down to this many times the whole cost of a valid plan, which no better plan pays.
DEAREST = 4.0
# A plan that costs less than this share of the one that set the scale is worth a scale of its own.
RESCALE = 0.05
# Its exponential still fits in a float.
LARGEST_LOG = 700.0


@dataclass(frozen=True, eq=False)
class Trips:
    """z_i = min(the cost to the nearest open site, `cap`), for areas that weigh q_i."""

    costs: CostMatrix
    weights: Floats
    excluded: Mask
    cap: float
    monitor: Monitor

    def of(self, plan: Mask) -> Floats:
        return np.minimum(self.costs.select(plan[self.costs.destinations]).cheapest()[1], self.cap)

    def aversion(self, plan: Mask, strength: float) -> float:
        """κ, from the trips under a plan."""
        trips = self.of(plan)
        squares = float(self.weights @ trips**2)
        return strength * (float(self.weights @ trips) / squares if squares else 1 / self.cap)

    @cached_property
    def usable(self) -> CostMatrix:
        costs = self.costs
        kept = costs.select(
            (costs.values < self.cap) & ~self.excluded[costs.destinations] & (self.weights > 0)[costs.origins]
        )
        if not len(kept):
            raise InputError(
                f"No client has a trip below {self.cap:g} (TRIP_CAP) to a site that may open, so every plan "
                "would score the same. Raise it."
            )
        return kept

    @cached_property
    def strings(self) -> DemandStrings:
        return DemandStrings.build(self.usable, self.monitor)

    @cached_property
    def choosing(self) -> Mask:
        """The areas that have a string."""
        return np.diff(self.usable.row_starts) > 0

    @cached_property
    def shortest(self) -> Floats:
        """Each area's trip with every site open."""
        return np.minimum(self.usable.cheapest()[1], self.cap)


class LeastTravel(RelaxedAim):
    """A p-median on what each trip costs above the area's shortest. Constants would only hide the choice."""

    maximise = False

    def __init__(self, trips: Trips) -> None:
        self._trips, self._clients = trips, trips.weights[trips.choosing]
        self._shortest = trips.shortest[trips.choosing]

    @abstractmethod
    def _costs(self, trips: Floats, areas: Ints) -> Floats:
        """What these trips of these areas cost, never less for a longer one."""

    @abstractmethod
    def value_of(self, plan: Mask) -> float:
        """On the objective's scale, but with any ruled-out sites, which the objective knows nothing of."""

    @cached_property
    def _strings(self) -> DemandStrings:
        strings = self._trips.strings
        areas = np.repeat(np.arange(len(strings)), np.diff(strings.starts))
        return strings.with_costs(self._costs(strings.costs, areas))

    @cached_property
    def _fallback(self) -> Floats:
        return self._costs(np.full(len(self._clients), self._trips.cap), np.arange(len(self._clients)))

    @cached_property
    def _objective(self) -> Objective:
        return MedianObjective(self._clients, self._strings, self._fallback, self._trips.monitor)

    def objective(self) -> Objective:
        return self._objective

    def relaxation(self, choices: Choices, impossible: Mask) -> TripCuts:
        return TripCuts(self._clients, self._strings, self._fallback, choices, impossible)

    def pursue(self, run: Run) -> Verdict | Failure:
        """With no rule but the number of sites, the Lagrangian proof of the classic p-median is quicker."""
        if run.rules or run.choices.counts is None or run.settings.solver is not Solver.BEST:
            return super().pursue(run)
        own, monitor = self.in_own_terms, run.clock.monitor
        record = Record(
            lambda now: monitor.improved(np.flatnonzero(now.plan), own(-now.cost), own(-now.bound))
        )
        problem = TravelProblem(
            self._clients, self._strings, self._fallback, None, run.choices, serve_all=False
        )
        with Highs(run.clock) as highs:
            solver = LeastCost(problem, Effort(run.settings, run.clock, highs, highs), record)
            solver.start(run.start)
            solver.finish()
        return Verdict(record.plan, own(-record.cost), own(-record.bound), record.is_settled)


class ShortTrips(LeastTravel):
    """Minimise Σ q_i z_i / Σ q_i, or with `total` just Σ q_i z_i: the p-median of Hakimi (1964)."""

    def __init__(self, trips: Trips, *, total: bool = False) -> None:
        super().__init__(trips)
        self._least = float(trips.weights @ trips.shortest)
        self._divisor = 1.0 if total else float(trips.weights.sum())

    def score(self, plan: Mask) -> float:
        return float(self._trips.weights @ self._trips.of(plan)) / self._divisor

    def in_own_terms(self, value: float) -> float:
        return (self._least - value) / self._divisor

    def value_of(self, plan: Mask) -> float:
        trips = self._trips
        return float(trips.weights @ (trips.shortest - trips.of(plan)))

    def _costs(self, trips: Floats, areas: Ints) -> Floats:
        return trips - self._shortest[areas]


class FairTrips(LeastTravel):
    """Minimise ln(Σ q_i exp(κ z_i) / Σ q_i) / κ, the Kolm–Pollak equally distributed equivalent.

    It is the p-median on the costs exp(κ z) (Horton, Logan, Murrell, Skipper and Speakman, arXiv:2401.15452).
    Their range can pass that of a float, so they are taken as shares of what the valid plan `known` costs.
    """

    def __init__(self, trips: Trips, kappa: float, known: Mask | None = None) -> None:
        super().__init__(trips)
        self._kappa, self._known = kappa, known
        reference = (
            np.full(len(self._shortest), trips.cap) if known is None else trips.of(known)[trips.choosing]
        )
        rises = self._log_rise(self._shortest, np.maximum(reference, self._shortest))
        log_cost = _log_sum(rises, self._clients)
        self._log_unit = log_cost if math.isfinite(log_cost) else kappa * float(self._shortest.min())
        self._log_least = _log_sum(kappa * trips.shortest, trips.weights)

    def score(self, plan: Mask) -> float:
        return self._equivalent(_log_sum(self._kappa * self._trips.of(plan), self._trips.weights))

    def in_own_terms(self, value: float) -> float:
        rise = self._log_unit + math.log(-value) if value < 0 else -math.inf
        return self._equivalent(float(np.logaddexp(self._log_least, rise)))

    def value_of(self, plan: Mask) -> float:
        shortest, own = self._trips.shortest, self._trips.of(plan)
        saved, spent = (
            math.exp(min(_log_sum(self._log_rise(*ends), self._trips.weights) - self._log_unit, LARGEST_LOG))
            for ends in ((np.minimum(own, shortest), shortest), (shortest, np.maximum(own, shortest)))
        )
        return saved - spent

    def pursue(self, run: Run) -> Verdict | Failure:
        """Quick searches set the scale, each from the last plan, before the solver that was asked for."""
        start = np.isin(np.arange(len(run.choices.required)), [] if run.start is None else run.start)
        is_valid = all(rule.holds(start) for rule in (SiteCount(run.choices), *run.rules))
        aim = FairTrips(self._trips, self._kappa, start if is_valid else None)
        settings = replace(run.settings, solver=Solver.INTERCHANGE)
        while True:
            verdict = LeastTravel.pursue(aim, replace(run, settings=settings))
            if isinstance(verdict, Failure):
                return verdict
            cost = float(aim._clients @ aim._strings.nearest_costs(verdict.plan, aim._fallback))
            is_scaled = cost > RESCALE or run.clock.is_over() or (verdict.plan == aim._known).all()
            if aim._known is None or not is_scaled:
                aim = FairTrips(self._trips, self._kappa, verdict.plan)
            elif settings == run.settings:
                return verdict
            else:
                settings = run.settings
            run = replace(run, start=np.flatnonzero(verdict.plan))

    def _costs(self, trips: Floats, areas: Ints) -> Floats:
        dearest = np.log(DEAREST / self._clients)[areas]
        return np.exp(np.minimum(self._log_rise(self._shortest[areas], trips) - self._log_unit, dearest))

    def _log_rise(self, shortest: Floats, trips: Floats) -> Floats:
        """ln(exp(κ × trip) − exp(κ × shortest))."""
        with np.errstate(divide="ignore"):
            return self._kappa * trips + np.log(-np.expm1(self._kappa * (shortest - trips)))

    def _equivalent(self, log_total: float) -> float:
        return (log_total - math.log(self._trips.weights.sum())) / self._kappa


def _log_sum(logs: Floats, weights: Floats) -> float:
    kept = (weights > 0) & np.isfinite(logs)
    return float(logsumexp(logs[kept] + np.log(weights[kept]))) if kept.any() else -math.inf
