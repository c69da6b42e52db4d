"""Estimate the price of a place at each open site, by letting clients choose softly among sites."""

from __future__ import annotations

import numpy as np
from scipy import optimize

from ...base.arrays import Floats, totals
from ...base.monitor import Monitor
from .strings import DemandStrings, spans
from .travel import TravelProblem

# Each area chooses among this many of its nearest open sites, and so many times more where those are full.
CHOICES, WIDENING = 16, 4
# The cost differences that clients ignore, as shares of the mean trip, from the first stage to the last.
BLURS = (0.5, 0.1, 0.02)
STEPS_PER_STAGE = 40
# A farther site that is cheaper by up to this many likely errors is left for the programme to find.
TRUSTED_ERRORS = 4


def estimate_prices(
    problem: TravelProblem, strings: DemandStrings, capacities: Floats, start: Floats | None, monitor: Monitor
) -> tuple[Floats, float]:
    """Prices that about fill the crowded sites, and their likely error. `strings` hold the open sites.

    A city with too few places overflows past its nearest sites. Prices found among those alone then rise
    without limit, and the programme would take minutes to bring them back.
    """
    width, reached = CHOICES, strings.firsts < strings.ends
    while True:
        prices, error = _among_nearest(problem, strings, capacities, start, width, monitor)
        if width >= np.diff(strings.starts).max():
            return prices, error
        priced = strings.costs + prices[strings.sites]
        cheapest = np.minimum.reduceat(priced, strings.firsts[reached])
        priced[spans(np.minimum(strings.firsts + width, strings.ends), strings.ends)[1]] = np.inf
        if (np.minimum.reduceat(priced, strings.firsts[reached]) <= cheapest + TRUSTED_ERRORS * error).all():
            return prices, error
        width *= WIDENING


def _among_nearest(
    problem: TravelProblem,
    strings: DemandStrings,
    capacities: Floats,
    start: Floats | None,
    width: int,
    monitor: Monitor,
) -> tuple[Floats, float]:
    """A soft minimum in place of each area's cheapest site makes the transportation problem's dual smooth."""
    reached = strings.firsts < strings.ends
    clients, fallback = problem.clients[reached], problem.fallback[reached]
    positions = strings.firsts[reached] + np.arange(min(width, np.diff(strings.starts).max()))[:, None]
    costs = np.where(positions < strings.ends[reached], strings.costs.take(positions, mode="clip"), np.inf)
    sites = np.unique(strings.sites)
    choices = np.searchsorted(sites, strings.sites).take(positions, mode="clip")
    mean_trip = float(np.average(costs[0], weights=clients)) or float(strings.costs.mean())
    mean_load = float(clients.sum()) / len(sites)

    def loss(scaled_prices: Floats, blur: float) -> tuple[float, Floats]:
        monitor.check()
        priced = costs / blur + scaled_prices.take(choices)
        cheapest = np.minimum(priced.min(axis=0), fallback / blur)
        # Powers that underflow are many times slower to compute.
        pull = np.exp(np.maximum(cheapest - priced, -40.0))
        pulls = pull.sum(axis=0) + np.exp(np.maximum(cheapest - fallback / blur, -40.0))
        loads = totals(choices.ravel(), (pull * (clients / pulls)).ravel(), len(sites))
        value = (capacities[sites] * scaled_prices).sum() - (clients * (cheapest - np.log(pulls))).sum()
        return value / mean_load, (capacities[sites] - loads) / mean_load

    prices = np.zeros(len(capacities))
    if start is not None:
        prices[sites] = start[sites]
    for share in BLURS:
        blur = share * mean_trip
        result = optimize.minimize(
            loss,
            prices[sites] / blur,
            args=(blur,),
            method="L-BFGS-B",
            jac=True,
            bounds=[(0, None)] * len(sites),
            options={"maxfun": STEPS_PER_STAGE * width // CHOICES, "gtol": 0.003},
        )
        prices[sites] = result.x * blur
    return np.minimum(prices, problem.fallback.max()), 2 * blur
