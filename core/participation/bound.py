"""A Lagrangian bound on the participants, for both models.

The rule that an area goes to one site only is given a price, and the rule that it goes to its best is
dropped. Each site then stands alone: it takes every area that pays more than its price. Its queue and its
minimum enter through a line above its load (`Turnout.tangents`). Any prices and any lines give a bound.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, Mask, totals
from ..search.model import Choices
from ..search.state import Search, best_first
from .turnout import Turnout

MOST_ROUNDS = 600
# The step is halved after this many rounds without a better bound, until it is too short to matter.
PATIENCE, SHORTEST_STEP = 12, 2e-3


@dataclass(frozen=True, eq=False)
class Prices:
    """No valid plan has more participants than `base` plus the `site_values` of its sites."""

    base: float
    site_values: Floats

    def best_sites(self, choices: Choices) -> Mask:
        free = np.where(choices.required | choices.excluded, -np.inf, self.site_values)
        chosen = choices.required.copy()
        if choices.counts is None:
            return chosen | (free > 0)
        chosen[best_first(free)[: choices.counts[0] - chosen.sum()]] = True
        return chosen

    def bound(self, choices: Choices) -> float:
        return self.base + float(self.site_values[self.best_sites(choices)].sum())

    def hopeless(self, choices: Choices, to_beat: float) -> Mask:
        """The sites that are in no plan with more participants than `to_beat`."""
        chosen = self.best_sites(choices)
        displaced = 0.0
        if choices.counts is not None:
            displaced = float(self.site_values[chosen & ~choices.required].min(initial=np.inf))
        return ~chosen & (self.bound(choices) - displaced + self.site_values < to_beat)


def find_prices(turnout: Turnout, search: Search) -> Prices:
    """Lower the bound by subgradient steps, aimed at the search's best plan."""
    demand, choices = turnout.demand, search.choices
    sites = np.flatnonzero(~choices.excluded)
    positions, areas, shares = demand.trips_above(
        sites, np.zeros(len(demand.willing)), turnout.least_deterrence
    )
    trips = _Trips(sites[positions], areas, shares, demand.willing)
    ideal = np.zeros(len(demand.willing))
    np.maximum.at(ideal, areas, shares)
    best = Prices(float(demand.willing @ ideal), np.zeros(demand.site_count))
    if search.best is None:
        return best
    standing = turnout.standing(search.best)
    slopes = np.full(
        demand.site_count, standing.terms.worth[search.best].mean() if search.best.any() else 1.0
    )
    prices = slopes[0] * (standing.first + standing.second) / 2
    lowest, step, failures = np.inf, 1.0, 0
    direction = np.zeros(len(prices))
    for _ in range(MOST_ROUNDS):
        if step < SHORTEST_STEP or lowest <= search.best_value * (1 + 1e-10) or search.is_over():
            break
        slopes, intercepts, touching = turnout.tangents(slopes)
        taken = trips.paying(slopes, prices)
        clients = demand.willing[taken.areas]
        drawn = totals(taken.sites, clients * taken.shares, len(slopes))
        paid = totals(taken.sites, clients * prices[taken.areas], len(slopes))
        found = Prices(float(demand.willing @ prices), slopes * drawn - paid + intercepts)
        bound, failures = found.bound(choices), failures + 1
        if bound < lowest:
            lowest, failures = bound, 0
            best = min(best, found, key=lambda each: each.bound(choices))
        elif failures == PATIENCE:
            step, failures = step / 2, 0
        excess = totals(taken.areas, found.best_sites(choices)[taken.sites], len(prices)) - 1
        excess[(prices <= 0) & (excess < 0)] = 0
        direction = excess + 0.5 * direction
        length = step * (bound - search.best_value) / max(float(demand.willing @ direction**2), 1e-300)
        prices = np.maximum(prices + min(length, 0.1) * direction, 0.0)
        slopes = slopes * np.exp(0.2 * step**0.5 * (touching - drawn) / np.maximum(touching + drawn, 1e-300))
    return best


@dataclass(frozen=True, eq=False)
class _Trips:
    sites: Ints
    areas: Ints
    shares: Floats
    willing: Floats

    def paying(self, slopes: Floats, prices: Floats) -> _Trips:
        kept = np.flatnonzero(self.shares * slopes[self.sites] > prices[self.areas])
        return _Trips(self.sites[kept], self.areas[kept], self.shares[kept], self.willing)
