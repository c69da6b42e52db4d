"""A Lagrangian bound on the participants, for both models.

The rule that an area goes to one site only is given a price, and the rule that it goes to its best is
dropped. Each site then stands alone: it takes every area that pays more than its price. Its queue and its
minimum enter through a line above its load (`Turnout.tangents`). Any prices and any lines give a bound.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Ints, Mask, totals
from ...search.model import Choices
from ...search.state import Search, best_first
from .turnout import Turnout

MOST_ROUNDS = 600
# The step is halved after this many rounds without a better bound, until it is too short to matter.
PATIENCE, SHORTEST_STEP = 20, 5e-3
# A bound counts as better only if it closes this share of the gap.
PROGRESS = 2e-3
# The trips at hand last until a price or a slope has moved by this share.
MARGIN = 0.03
SMALLEST_TURN, LARGEST_TURN = 1e-3, 0.05

Trips = tuple[Ints, Ints, Floats]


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
        """The sites that are in no plan with as many participants as `to_beat`, by more than rounding."""
        chosen = self.best_sites(choices)
        displaced = 0.0
        if choices.counts is not None:
            displaced = float(self.site_values[chosen & ~choices.required].min(initial=np.inf))
        return ~chosen & (self.bound(choices) - displaced + self.site_values < to_beat * (1 - 1e-6))


def find_prices(turnout: Turnout, search: Search) -> Prices:
    """Lower the bound by subgradient steps, aimed at the search's best plan, or else its largest."""
    choices, willing = search.choices, turnout.demand.willing
    plan = search.largest if search.best is None else search.best
    standing, target = turnout.standing(plan), turnout.value(plan)
    offers = _Offers(turnout, np.flatnonzero(~choices.excluded))
    best = Prices(offers.ideal(), np.zeros(len(plan)))
    slopes = np.full(len(plan), standing.terms.worth[plan].mean() if plan.any() else 1.0)
    prices, direction = slopes[0] * (standing.first + standing.second) / 2, np.zeros(len(willing))
    turns: Floats = np.zeros(len(plan))
    lowest, step, failures = np.inf, 1.0, 0
    for _ in range(MOST_ROUNDS):
        if step < SHORTEST_STEP or lowest <= target * (1 + 1e-10) or search.is_over():
            break
        slopes, intercepts, touching = turnout.tangents(slopes)
        sites, areas, shares = offers.paying(slopes, prices)
        drawn, paid = (totals(sites, willing[areas] * each, len(plan)) for each in (shares, prices[areas]))
        found = Prices(float((willing * prices).sum()), slopes * drawn - paid + intercepts)
        bound, failures = found.bound(choices), failures + 1
        if bound < lowest:
            failures = 0 if bound < lowest - PROGRESS * (bound - target) else failures
            lowest, best = bound, min(best, found, key=lambda each: each.bound(choices))
        if failures == PATIENCE:
            step, failures = step / 2, 0
        excess = np.bincount(areas[found.best_sites(choices)[sites]], minlength=len(prices)) - 1
        direction = np.where(prices > 0, excess, np.maximum(excess, 0)) + 0.5 * direction
        length = step * (bound - target) / max(float((willing * direction**2).sum()), 1e-9)
        prices = np.maximum(prices + min(length, 0.1) * direction, 0.0)
        turns = _next_turns(turns, np.sign(touching - drawn))
        slopes = slopes * np.exp(turns)
    return best


def _next_turns(turns: Floats, signs: Floats) -> Floats:
    """How much to steepen each site's line: more while it keeps turning one way, less when it turns back."""
    sizes = np.abs(turns) * np.where(turns * signs > 0, 1.3, 0.5)
    return signs * np.clip(sizes, SMALLEST_TURN, LARGEST_TURN)


class _Offers:
    """The site, the area and the share of each trip. Those that nearly pay their price are kept at hand."""

    def __init__(self, turnout: Turnout, sites: Ints) -> None:
        self._willing = turnout.demand.willing
        nothing = np.zeros(len(self._willing))
        positions, areas, shares = turnout.demand.trips_above(sites, nothing, turnout.least_deterrence)
        self._all = self._near = (sites[positions], areas, shares)
        self._steepest: Floats = np.zeros(len(turnout.floors))
        self._cheapest: Floats = nothing

    def ideal(self) -> float:
        """The participants if every site were open and had no queue."""
        _, areas, shares = self._all
        best = np.zeros(len(self._willing))
        np.maximum.at(best, areas, shares)
        return float((self._willing * best).sum())

    def paying(self, slopes: Floats, prices: Floats) -> Trips:
        if (slopes > self._steepest).any() or (prices < self._cheapest).any():
            self._steepest, self._cheapest = slopes * (1 + MARGIN), prices * (1 - MARGIN)
            self._near = _paying(self._all, self._steepest, self._cheapest)
        return _paying(self._near, slopes, prices)


def _paying(trips: Trips, slopes: Floats, prices: Floats) -> Trips:
    sites, areas, shares = trips
    kept = np.flatnonzero(shares * slopes[sites] > prices[areas])
    return sites[kept], areas[kept], shares[kept]
