"""A Lagrangian bound on the participants of the congestion model, whose equilibrium no programme holds.

The rule that an area goes to one site only is given a price, and the rule that it goes to its best is
dropped. Each site then stands alone: it takes every area that pays more than its price. Its queue and its
minimum enter through a line above its load (`tangents`). Any prices and any lines give a bound.
"""

from __future__ import annotations

import math

import numpy as np

from ...base.arrays import Floats, Ints, totals
from ...model.dual import Dual, LinearBound, free_sites, still_wanted
from ...search.model import Choices
from ...search.state import Search
from .congestion import QueueTurnout

# With more plans than this left by the prices, a tree would only use up the time limit.
MOST_PLANS = 300_000
# Each shake costs many equilibria.
SHAKES = 20
MOST_ROUNDS = 600
# The step is halved after this many rounds without a better bound, until it is too short to matter.
PATIENCE, SHORTEST_STEP = 20, 5e-3
# A bound counts as better only if it closes this share of the gap.
PROGRESS = 2e-3
# The trips at hand last until a price or a slope has moved by this share.
MARGIN = 0.03
SMALLEST_TURN, LARGEST_TURN = 1e-3, 0.05

Offered = tuple[Ints, Ints, Floats]


class QueuePrices(Dual):
    stands_alone = True

    def __init__(self, turnout: QueueTurnout) -> None:
        self._turnout = turnout
        self._root: LinearBound | None = None

    def suits_a_tree(self, choices: Choices) -> bool:
        free, wanted = int(free_sites(choices).sum()), still_wanted(choices)
        return (2**free if wanted is None else math.comb(free, wanted)) <= MOST_PLANS

    def shakes(self, choices: Choices) -> int:
        return 0 if self.suits_a_tree(choices) else SHAKES

    def ascend(self, choices: Choices, prices: Floats | None, search: Search, *, root: bool) -> LinearBound:
        """Below the root: no open site gains from a new one, so a new site adds at most its own load."""
        turnout, plan = self._turnout, choices.required
        self._root = self._root or find_prices(turnout, search)
        if root or self._root.over(choices) <= search.cutoff:
            return self._root
        if not turnout.allows(plan):
            return LinearBound(-np.inf, np.zeros(len(plan)))
        search.offer(plan)
        sites, loads = choices.entering(plan), np.zeros(len(plan))
        loads[sites] = turnout.most_loads(plan, sites)
        is_hopeless = self._root.fixed(choices, search.cutoff).excluded | (loads < turnout.floors)
        return LinearBound(turnout.value(plan), np.where(is_hopeless & ~plan, -np.inf, loads))


def find_prices(turnout: QueueTurnout, search: Search) -> LinearBound:
    """Lower the bound by subgradient steps, aimed at the search's best plan, or else its largest."""
    choices, willing = search.choices, turnout.demand.willing
    plan = search.largest if search.best is None else search.best
    standing, target = turnout.standing(plan), turnout.value(plan)
    offers = _Offers(turnout, np.flatnonzero(~choices.excluded))
    best = LinearBound(offers.ideal(), np.zeros(len(plan)))
    slopes = np.full(len(plan), standing.terms.worth[plan].mean() if plan.any() else 1.0)
    prices, direction = slopes[0] * (standing.first + standing.second) / 2, np.zeros(len(willing))
    turns: Floats = np.zeros(len(plan))
    lowest, step, failures = np.inf, 1.0, 0
    for _ in range(MOST_ROUNDS):
        if step < SHORTEST_STEP or lowest <= target * (1 + 1e-10) or search.is_over():
            break
        intercepts, touching = turnout.tangents(slopes)
        sites, areas, shares = offers.paying(slopes, prices)
        drawn, paid = (totals(sites, willing[areas] * each, len(plan)) for each in (shares, prices[areas]))
        found = LinearBound(float((willing * prices).sum()), slopes * drawn - paid + intercepts)
        bound, failures = found.over(choices), failures + 1
        if bound < lowest:
            failures = 0 if bound < lowest - PROGRESS * (bound - target) else failures
            lowest, best = bound, min(best, found, key=lambda each: each.over(choices))
        if failures == PATIENCE:
            step, failures = step / 2, 0
        excess = np.bincount(areas[found.best_plan(choices)[sites]], minlength=len(prices)) - 1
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

    def __init__(self, turnout: QueueTurnout, sites: Ints) -> None:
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

    def paying(self, slopes: Floats, prices: Floats) -> Offered:
        if (slopes > self._steepest).any() or (prices < self._cheapest).any():
            self._steepest, self._cheapest = slopes * (1 + MARGIN), prices * (1 - MARGIN)
            self._near = _paying(self._all, self._steepest, self._cheapest)
        return _paying(self._near, slopes, prices)


def _paying(trips: Offered, slopes: Floats, prices: Floats) -> Offered:
    sites, areas, shares = trips
    kept = np.flatnonzero(shares * slopes[sites] > prices[areas])
    return sites[kept], areas[kept], shares[kept]
