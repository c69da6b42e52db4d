"""The model of Verter and Lapierre (2002) in the terms of the search: clients use the nearest open site."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...base.arrays import Floats, Ints, Mask, totals
from ...search.model import moved
from .attendance import Attendance, attend_nearest
from .demand import Demand
from .first_choices import Standing, Terms
from .turnout import Turnout

# The quick tests sum in another order than the full one, and must not refuse what it would pass.
ROUNDING = 1 + 1e-12


class _Allocation(Standing):
    """A standing that knows all of an area's first and second choices where sites are tied."""

    @cached_property
    def firsts(self) -> tuple[Ints, Ints]:
        """The sites and the areas of the trips that are made."""
        clear = np.flatnonzero(self.first > self.second)
        tied = np.flatnonzero((self.first == self.second) & (self.first > 0))
        areas, sites, shares = self.open_trips(tied, self.plan)
        best = shares == self.first[areas]
        return np.concatenate([self.holder[clear], sites[best]]), np.concatenate([clear, areas[best]])

    @cached_property
    def loads(self) -> Floats:
        sites, areas = self.firsts
        clients = (self.demand.willing * self.first)[areas] / np.bincount(areas)[areas]
        return totals(sites, clients, len(self.plan))


class NearestTurnout(Turnout):
    def __init__(self, demand: Demand, floor: float, required: Mask) -> None:
        self._terms = Terms.plain(demand.site_count)
        self.demand, self.least_deterrence = demand, self._terms.deterrence
        self._recent = [_Allocation(demand, required, self._terms)]
        super().__init__(floor, required)

    def standing(self, plan: Mask) -> _Allocation:
        """The search goes back and forth between a plan and one that it tries, so two are kept."""
        known = [each for each in self._recent if np.array_equal(each.plan, plan)]
        wanted = known[0] if known else None
        if wanted is None:
            nearest = min(self._recent, key=lambda each: np.count_nonzero(each.plan != plan))
            wanted = _Allocation(self.demand, plan, self._terms, nearest)
        self._recent = [wanted, *(each for each in self._recent if each is not wanted)][:2]
        return wanted

    def loads(self, plan: Mask) -> Floats:
        return self.standing(plan).loads

    def value(self, plan: Mask) -> float:
        return float((self.demand.willing * self.standing(plan).first).sum())

    def attendance(self, plan: Mask) -> Attendance:
        return attend_nearest(self.demand, plan)

    def tangents(self, slopes: Floats) -> tuple[Floats, Floats, Floats]:
        slopes = np.maximum(slopes, 1.0)
        return slopes, (1 - slopes) * self.floors, self.floors

    def opening_gains(self, plan: Mask, entering: Ints) -> Floats:
        return self.standing(plan).opening_gains(entering, self._terms)

    def swap_gains(self, plan: Mask, leaving: Ints, entering: Ints) -> Floats:
        return self.standing(plan).swap_gains(leaving, entering, self._terms)

    def most_loads(self, plan: Mask, entering: Ints) -> Floats:
        to_beat = np.nextafter(self.standing(plan).first, 0)
        positions, areas, shares = self.demand.trips_above(entering, to_beat, self._terms.deterrence)
        return totals(positions, self.demand.willing[areas] * shares, len(entering)) * ROUNDING

    def may_open(self, plan: Mask, site: int) -> bool:
        kept = self._kept(self.standing(plan), self._shares(site))
        return bool((kept >= self.floors)[plan].all()) and super().may_open(plan, site)

    def first_swap(self, plan: Mask, leaving: Ints, entering: int) -> int | None:
        hopeful = range(len(leaving))
        if self.floors.any():
            hopeful = np.flatnonzero(self._hopeful_leavers(plan, entering)[leaving]).tolist()
        allowed = (at for at in hopeful if self.allows(moved(plan, leaving=leaving[at], entering=entering)))
        return next(allowed, None)

    def _hopeful_leavers(self, plan: Mask, entering: int) -> Mask:
        """The sites that `entering` could replace if each tied site had the whole of the tied clients."""
        now, willing, sites = self.standing(plan), self.demand.willing, len(plan)
        areas, shares = self.demand.rows[entering]
        clients, wins = willing[areas] * shares, shares >= now.first[areas]
        inherited = totals(now.holder[areas], clients * (~wins & (shares >= now.second[areas])), sites + 1)
        hopeful = (clients[wins].sum() + inherited[:-1]) * ROUNDING >= self.floors[entering]
        if not hopeful[plan].any():
            return hopeful
        offered = self._shares(entering)
        kept = self._kept(now, offered)
        for weak in np.flatnonzero(plan & (kept < self.floors)).tolist():
            areas, shares = self.demand.rows[weak]
            areas = areas[(shares == now.second[areas]) & (shares < now.first[areas])]
            clients = willing[areas] * now.second[areas] * (offered[areas] <= now.second[areas])
            mended = kept[weak] + totals(now.holder[areas], clients, sites) * ROUNDING >= self.floors[weak]
            hopeful &= moved(mended, entering=weak)
        return hopeful

    def _shares(self, site: int) -> Floats:
        offered = np.zeros(len(self.demand.willing))
        areas, shares = self.demand.rows[site]
        offered[areas] = shares
        return offered

    def _kept(self, now: _Allocation, offered: Floats) -> Floats:
        """The most that each open site keeps against a new one that offers these shares."""
        sites, areas = now.firsts
        clients = self.demand.willing * now.first * (offered <= now.first)
        return totals(sites, clients[areas], len(now.plan)) * ROUNDING
