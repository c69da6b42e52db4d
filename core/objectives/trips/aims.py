"""The aims in trips: short ones, and fair ones."""

from __future__ import annotations

import math
from abc import abstractmethod
from copy import copy
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.special import logsumexp

from ...base.arrays import Floats, Ints, Mask
from ...model.aim import Aim
from ...model.dual import still_wanted
from ...search.model import Choices, Objective
from ...search.state import Search
from .allocation_table import MedianObjective
from .capped import CappedTrips
from .cuts import TripCuts
from .lagrange import TripPrices
from .travel import TravelProblem

# Until several sites are open, each greedy step reads nearly every trip. With so many, it starts from seeds.
MANY_TRIPS, SEEDS = 1_000_000, 16
# An area's cost is cut down to this many times the whole cost of a valid plan, which no better plan pays.
DEAREST = 4.0
# A plan that costs less than this share of the one that set the scale is worth a scale of its own.
RESCALE = 0.05
# Its exponential still fits in a float.
LARGEST_LOG = 700.0


class LeastTravel(Aim):
    """A p-median on what each trip costs above the area's shortest. Constants would only hide the choice."""

    maximise = False

    def __init__(self, trips: CappedTrips) -> None:
        self._trips, self._clients = trips, trips.weights[trips.choosing]
        self._shortest = trips.shortest[trips.choosing]

    @abstractmethod
    def _costs(self, trips: Floats, areas: Ints) -> Floats:
        """What these trips of these areas cost, never less for a longer one."""

    @abstractmethod
    def value_of(self, plan: Mask) -> float:
        """On the objective's scale, but with any ruled-out sites, which the objective knows nothing of."""

    @cached_property
    def _problem(self) -> TravelProblem:
        strings, every = self._trips.strings, np.arange(len(self._clients))
        costs = self._costs(strings.costs, np.repeat(every, np.diff(strings.starts)))
        fallback = self._costs(self._trips.caps, every)
        return TravelProblem(self._clients, strings.with_costs(costs), fallback)

    @cached_property
    def _objective(self) -> Objective:
        return MedianObjective(
            self._clients, self._problem.strings, self._problem.fallback, self._trips.monitor
        )

    def objective(self) -> Objective:
        return self._objective

    def is_fit(self, plan: Mask) -> bool:
        return self._trips.is_exact(plan)

    def fitted(self, plan: Mask, *, is_start: bool = False) -> LeastTravel:
        if (trips := self._trips.near(plan, is_start=is_start)) is self._trips:
            return self
        other = copy(self)
        other._trips = trips
        for derived in ("_problem", "_objective"):
            vars(other).pop(derived, None)
        return other

    def relaxation(self, choices: Choices) -> TripCuts:
        return TripCuts(self._problem.within(choices))

    def dual(self, choices: Choices) -> TripPrices | None:
        return None if still_wanted(choices) is None else TripPrices(self._problem, choices)

    def worths(self) -> tuple[Floats, sparse.spmatrix]:
        problem, strings = self._problem, self._problem.strings
        areas = strings.heads(strings.ends)[0]
        saved = problem.clients[areas] * (problem.fallback[areas] - strings.costs)
        table = sparse.csc_matrix(
            (saved, strings.sites.copy(), strings.starts), (strings.site_count, len(strings))
        )
        return np.zeros(strings.site_count), table

    def first_guess(self, search: Search) -> Ints | None:
        """The nearest sites of a few areas, spread by clients."""
        strings, running = self._problem.strings, np.cumsum(self._clients)
        count = min(SEEDS, still_wanted(search.choices) or 0)
        if len(strings.sites) < MANY_TRIPS or not count or self._trips.sample is not None:
            return None
        return strings.sites[
            strings.firsts[np.searchsorted(running, (np.arange(count) + 0.5) / count * running[-1])]
        ]


class ShortTrips(LeastTravel):
    """Minimise Σ q_i z_i / Σ q_i, or with `total` just Σ q_i z_i: the p-median of Hakimi (1964)."""

    def __init__(self, trips: CappedTrips, *, total: bool = False) -> None:
        super().__init__(trips)
        self._least = float(trips.weights @ trips.shortest)
        self._divisor = 1.0 if total else float(trips.weights.sum())

    @property
    def is_whole(self) -> bool:  # type: ignore[override]
        return self._problem.has_whole_costs

    def score(self, plan: Mask) -> float:
        return float(self._trips.weights @ self._trips.of(plan)) / self._divisor

    def in_own_terms(self, value: float) -> float:
        return (self._least - value) / self._divisor

    def held_at(self, score: float) -> tuple[Aim, float]:
        return self, self._least - score * self._divisor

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

    def __init__(self, trips: CappedTrips, kappa: float, known: Mask | None = None) -> None:
        super().__init__(trips)
        self._kappa, self._known = kappa, known
        reference = trips.caps if known is None else trips.of(known)[trips.choosing]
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

    def is_fit(self, plan: Mask) -> bool:
        known = self._known
        is_scaled = known is not None and (
            self._problem.nearest_cost(plan) > RESCALE or (plan == known).all()
        )
        return bool(is_scaled) and super().is_fit(plan)

    def fitted(self, plan: Mask, *, is_start: bool = False) -> FairTrips:
        return FairTrips(
            self._trips.near(plan, is_start=is_start), self._kappa, self._known if is_start else plan
        )

    def held_at(self, score: float) -> tuple[Aim, float]:
        held = FairTrips(self._trips, self._kappa)
        log_total = self._kappa * score + math.log(self._trips.weights.sum())
        if log_total <= self._log_least:
            return self, float(log_total < self._log_least)
        held._log_unit = log_total + math.log(-math.expm1(self._log_least - log_total))
        return held, -1.0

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
