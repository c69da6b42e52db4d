"""The model of Zhang, Berman and Verter (2009) in the terms of the search: each site is a queue.

The value and the validity of a plan always come from its equilibrium. That is too slow to solve for every
possible move, so the gains, which only decide what the search tries first, are first-order estimates.
"""

from __future__ import annotations

from collections import OrderedDict
from collections.abc import Callable
from functools import cached_property
from itertools import islice

import numpy as np

from ...base.arrays import Floats, Ints, Mask, totals
from ...base.errors import CareSitesError
from ...base.notice import say
from ...search.model import Objective, Rule, moved
from ...search.state import best_first
from .attendance import TOLERANCE_MINUTES, Attendance, attend_queues, imbalance
from .demand import Demand, Servers
from .equilibrium import Equilibrium, settle
from .first_choices import TwoBest, Weights

# The stay at a closed site is estimated on a grid of this many steps.
STEPS = 48
# Of the swaps that look best for an entering site, so many are looked at, and so many solved.
SWAPS_SEEN, SWAPS_TRIED = 5, 2
# A swap is solved only if the entering site's estimated load reaches this share of its minimum.
NEAR = 0.9
ENVELOPE_STEPS, ENVELOPE_ROUNDS = 500, 25
REMEMBERED_BYTES = 50e6


class QueueTurnout(Objective, Rule):
    """The participants to maximise, and the `floors` that the sites need. `check` may raise `Cancelled`."""

    batch = 64

    def __init__(self, demand: Demand, servers: Servers, check: Callable[[], None]) -> None:
        self.demand, self.servers, self._check = demand, servers, check
        # What each site takes off the share that takes part even when it has no queue.
        self.least_deterrence = servers.service_minutes / demand.limit
        self._solved: OrderedDict[bytes, Equilibrium] = OrderedDict()
        self._guess = servers.service_minutes
        self._standing: TwoBest | None = None
        self._refused: dict[int, Mask] = {}
        self.floors: Floats = np.zeros(demand.site_count)

    def value(self, plan: Mask) -> float:
        return float(self._equilibrium(plan).loads.sum())

    def shortfall(self, plan: Mask) -> Floats:
        if not self.floors.any():
            return np.zeros(len(plan))
        return np.maximum(self.floors - self._equilibrium(plan).loads, 0.0) * plan

    def rivals(self, plan: Mask, site: int) -> Ints:
        """Ordered by the clients that this site would inherit from them, or else could reach."""
        standing = self.standing(plan)
        areas, shares = self.demand.rows[site]
        next_in_line = shares - standing.terms.deterrence[site] >= standing.second[areas]
        clients = self.demand.willing[areas] * shares * np.where(next_in_line, 1.0, 1e-3)
        held = totals(standing.holder[areas], clients, len(plan) + 1)[:-1]
        return best_first(np.where(moved(plan, leaving=site), held, -np.inf))

    def attendance(self, plan: Mask) -> Attendance:
        attendance = attend_queues(self.demand, self.servers, plan, self._check)
        if not imbalance(self.demand, plan, attendance) <= TOLERANCE_MINUTES:
            raise CareSitesError(
                say(
                    "The queues could not be balanced to within {tolerance_minutes:g} minutes. Check the "
                    "units of the service rate (CLIENTS_AN_HOUR), the opening time (OPEN_HOURS) and the "
                    "sizes (SIZE).",
                    tolerance_minutes=TOLERANCE_MINUTES,
                )
            )
        return attendance

    def standing(self, plan: Mask) -> TwoBest:
        if self._standing is None or not np.array_equal(self._standing.plan, plan):
            found = self._equilibrium(plan)
            self._standing = standing = TwoBest(self.demand, plan, self._terms(found.stays, 0 * found.stays))
            drawn = totals(standing.holder, self.demand.willing, len(plan) + 1)[:-1]
            standing.terms = self._terms(found.stays, drawn)
        return self._standing

    def tangents(self, slopes: Floats) -> tuple[Floats, Floats]:
        """Lines above each site's load against those who would come with no queue: intercept and touch."""
        loads, needed = self._envelope
        heights = loads - slopes[:, None] * needed
        touching = (np.arange(len(slopes)), heights.argmax(axis=1))
        return heights[touching], needed[touching]

    @cached_property
    def _envelope(self) -> tuple[Floats, Floats]:
        """For each site, steps of its load: the top of each, and the fewest who would need to come if there
        were no wait to reach its foot. A wait loses fewest when those are the site's nearest clients.
        """
        demand, sites = self.demand, np.arange(self.demand.site_count)
        most = self.most_loads(np.zeros(len(sites), dtype=bool), sites)
        loads = np.linspace(np.minimum(self.floors, most), most, ENVELOPE_STEPS + 1)
        waits = self.servers.stay(loads) / demand.limit - self.least_deterrence
        needed = np.zeros(loads.shape)
        for site in sites.tolist():
            self._check()
            needed[:, site] = self._fewest_unhindered(site, loads[:, site], waits[:, site])
        return loads[1:].T.copy(), needed[:-1].T.copy()

    def _fewest_unhindered(self, site: int, loads: Floats, waits: Floats) -> Floats:
        areas, shares = self.demand.rows[site]
        order = np.argsort(-shares)
        willing, shares = self.demand.willing[areas[order]], shares[order] - self.least_deterrence[site]
        drawn = np.r_[0.0, np.cumsum(willing[shares > 0])]
        unhindered = np.r_[0.0, np.cumsum((willing * shares)[shares > 0])]
        # It takes load + wait * drawn(needed). From below, each round comes nearer and stays below.
        needed = loads
        for _ in range(ENVELOPE_ROUNDS):
            needed = loads + waits * np.interp(needed, unhindered, drawn)
        return needed

    def most_loads(self, plan: Mask, entering: Ints) -> Floats:
        """Opening a site shortens the other queues, so it draws no more than if they stayed as they are."""
        to_beat = self.standing(plan).first - TOLERANCE_MINUTES / self.demand.limit
        return self._prospects(entering, np.maximum(to_beat, 0.0))[1]

    def first_opening(self, plan: Mask, entering: Ints) -> int | None:
        if not self.floors.any():
            return super().first_opening(plan, entering)
        for at in np.flatnonzero(self.most_loads(plan, entering) >= self.floors[entering]).tolist():
            refused_by = self._refused.get(entering[at])
            if refused_by is None or (refused_by & ~plan).any():
                if self.allows(moved(plan, entering=entering[at])):
                    return at
                self._refused[entering[at]] = plan.copy()
        return None

    def closing_gains(self, plan: Mask, leaving: Ints) -> Floats:
        return -np.maximum(self.standing(plan).losses[leaving], 0.0)

    def opening_gains(self, plan: Mask, entering: Ints) -> Floats:
        standing = self.standing(plan)
        terms, most = self._prospects(entering, standing.first)
        # A site that draws anyone shortens every trip that it changes, whatever the estimate says.
        return np.where(most > 0, np.maximum(standing.opening_gains(entering, terms), 1e-6 * most), 0.0)

    def swap_gains(self, plan: Mask, leaving: Ints, entering: Ints) -> Floats:
        """The lower of two estimates: with the queue of a site that is added, and of one that replaces."""
        standing = self.standing(plan)
        added, replacing = (self._prospects(entering, each)[0] for each in (standing.first, standing.second))
        return np.minimum(*(standing.swap_gains(leaving, entering, terms) for terms in (added, replacing)))

    def first_swap(self, plan: Mask, leaving: Ints, entering: int) -> int | None:
        hopeful = (at for at, site in enumerate(leaving[:SWAPS_SEEN]) if self._may_fill(plan, site, entering))
        tried = islice(hopeful, SWAPS_TRIED)
        return next(
            (at for at in tried if self.allows(moved(plan, leaving=leaving[at], entering=entering))), None
        )

    def _may_fill(self, plan: Mask, leaving: int, entering: int) -> bool:
        """Whether the entering site would come near its minimum if the other queues stayed as they are."""
        if not self.floors[entering]:
            return True
        standing = self.standing(plan)
        to_beat = np.where(standing.holder == leaving, standing.second, standing.first)
        return bool(self._prospects(np.array([entering]), to_beat)[1][0] >= NEAR * self.floors[entering])

    def _equilibrium(self, plan: Mask) -> Equilibrium:
        key = plan.tobytes()
        if key not in self._solved:
            self._solved[key] = settle(self.demand, self.servers, plan, self._guess, self._check)
            self._guess = self._solved[key].stays.copy()
            if len(self._solved) * (17 * len(plan) + 500) > REMEMBERED_BYTES:
                self._solved.popitem(last=False)
        self._solved.move_to_end(key)
        return self._solved[key]

    def _terms(self, stays: Floats, drawn: Floats) -> Weights:
        """The terms of sites with these stays, each the choice of `drawn` willing clients."""
        absorbed = self.servers.open_minutes / stays**2
        worth = absorbed / (absorbed + drawn / self.demand.limit)
        return Weights(stays / self.demand.limit, worth, (1 - worth) * self.servers.load(stays))

    def _prospects(self, entering: Ints, to_beat: Floats) -> tuple[Weights, Floats]:
        """Where demand meets supply at each closed site, against fixed rivals, and a bound on that load."""
        demand, servers = self.demand, self.servers.select(entering)
        least = self.least_deterrence
        positions, areas, shares = demand.trips_above(entering, to_beat, least)
        # The grid is finest at short waits. A trip is made up to the step that its lead pays for.
        room = np.maximum(1 - least[entering], 1e-12)
        steps = (np.sqrt((shares - to_beat[areas]) / room[positions]) * STEPS).astype(np.intp)
        cells = np.minimum(steps, STEPS - 1) * len(entering) + positions
        drawn, unhindered = (
            totals(cells, clients, (STEPS + 1) * len(entering)).reshape(STEPS + 1, -1)[::-1].cumsum(0)[::-1]
            for clients in (demand.willing[areas], demand.willing[areas] * shares)
        )
        waits = (np.arange(STEPS + 1)[:, None] / STEPS) ** 2 * room
        grid = (waits + least[entering]) * demand.limit
        coming, served = unhindered - drawn * waits, servers.load(grid)
        columns = np.arange(len(entering))
        step = np.maximum((served >= coming).argmax(axis=0), 1)
        below, above = (step - 1, columns), (step, columns)
        short, spare = coming[below] - served[below], served[above] - coming[above]
        part = np.clip(short / np.maximum(short + spare, 1e-300), 0.0, 1.0)
        stays, all_drawn = self.servers.service_minutes, np.zeros(demand.site_count)
        stays[entering] = grid[below] + part * (grid[above] - grid[below])
        all_drawn[entering] = drawn[below] + part * (drawn[above] - drawn[below])
        return self._terms(stays, all_drawn), np.minimum(coming[below], served[above])
