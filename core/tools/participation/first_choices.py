"""Each area's first and second choice under a plan, from which the gain of every move follows."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...base.arrays import Floats, Ints, Mask, totals
from .demand import Demand


@dataclass(frozen=True, eq=False)
class Weights:
    """How each site counts in a gain.

    A site's stay takes `deterrence` off the share that takes part. One more client at its door adds
    `worth` participants, because the longer queue puts others off. Being open adds `bonus`.
    """

    deterrence: Floats
    worth: Floats
    bonus: Floats


class TwoBest:
    """`first` and `second` are the shares that would take part at an area's two best open sites.

    Those sites are its `holder` and `runner_up`. No site is a share of 0, and a number past the last site.
    """

    def __init__(self, demand: Demand, plan: Mask, terms: Weights) -> None:
        self.demand, self.terms, self.plan = demand, terms, plan.copy()
        self.first, self.second = np.zeros((2, len(demand.willing)))
        self.holder, self.runner_up = np.full((2, len(demand.willing)), len(plan))
        for site in np.flatnonzero(plan).tolist():
            self._open(site)

    def _open(self, site: int) -> None:
        areas, shares = self.demand.rows[site]
        shares = shares - self.terms.deterrence[site]
        placed = (shares > self.second[areas]).nonzero()[0]
        areas, shares = areas[placed], shares[placed]
        first, holder = self.first[areas], self.holder[areas]
        wins = shares > first
        self.first[areas], self.second[areas] = np.maximum(shares, first), np.minimum(shares, first)
        self.holder[areas], self.runner_up[areas] = np.where(wins, site, holder), np.where(wins, holder, site)

    @cached_property
    def _now(self) -> Floats:
        return self.demand.willing * self.first * np.append(self.terms.worth, 0.0)[self.holder]

    @cached_property
    def _fallback(self) -> Floats:
        return self.demand.willing * self.second * np.append(self.terms.worth, 0.0)[self.runner_up]

    @cached_property
    def losses(self) -> Floats:
        """What closing each open site would cost."""
        return totals(self.holder, self._now - self._fallback, len(self.plan) + 1)[:-1] + self.terms.bonus

    def opening_gains(self, entering: Ints, terms: Weights) -> Floats:
        positions, areas, _, values = self._offers(entering, terms, self.first)
        return totals(positions, values - self._now[areas], len(entering)) + terms.bonus[entering]

    def swap_gains(self, leaving: Ints, entering: Ints, terms: Weights) -> Floats:
        """The entering site's gain, less the leaving site's loss, plus what passes between them."""
        positions, areas, shares, values = self._offers(entering, terms, self.second)
        won = np.where(shares > self.first[areas], values - self._now[areas], 0.0)
        row_of = np.full(len(self.losses) + 1, len(leaving))
        row_of[leaving] = np.arange(len(leaving))
        cells = row_of[self.holder[areas]] * len(entering) + positions
        passed = totals(cells, values - self._fallback[areas] - won, (len(leaving) + 1) * len(entering))
        gains = totals(positions, won, len(entering)) + terms.bonus[entering]
        return passed.reshape(-1, len(entering))[:-1] + gains - self.losses[leaving, None]

    def _offers(self, entering: Ints, terms: Weights, to_beat: Floats) -> tuple[Ints, Ints, Floats, Floats]:
        positions, areas, shares = self.demand.trips_above(entering, to_beat, terms.deterrence)
        return (
            positions,
            areas,
            shares,
            self.demand.willing[areas] * shares * terms.worth[entering][positions],
        )
