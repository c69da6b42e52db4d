"""Turn a site that fails the workload rule into cuts that rule out that plan and many like it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...base.arrays import Floats, Ints, Mask
from ...model.cuts import VIOLATION, Cuts, covering_cliques
from ...search.clock import Clock
from ...search.model import Choices, moved
from ...search.state import Search
from .conflicts import failing_pairs, impossible_sites
from .market import Market
from .running_totals import WorkloadRule
from .subsets import heaviest_passing, most_rivals

CACHED_CELLS = 20_000_000
# A site that has failed this often gets a cut that takes far longer to find.
WEIGH_AT_FAILURES = (10, 25, 50, 100, 150, 200, 300, 400)
# That cut leaves out an open rival, and a closed one, that takes less than this share of a usual one.
SLIGHT_RIVAL = (0.1, 0.3)
# It has room for only so many rivals, and prefers those that were open in recent failing plans.
FADING = 0.99
# A tree meets few failures, so it takes that cut after this many.
WEIGH_EVERY = 2


@dataclass(frozen=True, eq=False)
class Catchment:
    """One site's areas, and the `rivals` that may open with it.

    Alone with the required sites it wins `clients` from each area. `pull` has a row for each rival, in
    units of the attraction already there, so with some rivals open it wins clients / (1 + their pull).
    A rival that is `near` ends the site's remoteness, and all are if a required site does.
    """

    site: int
    floor: float
    rivals: Ints
    near: Mask
    clients: Floats
    pull: Floats

    def workloads(self, pull: Floats) -> Floats:
        return (self.clients / (1 + pull)).sum(axis=-1)

    def fails(self, rivals: Ints) -> bool:
        return bool(self.near[rivals].any() and self.workloads(self.pull[rivals].sum(axis=0)) < self.floor)

    def minimal(self, failing: Ints) -> Ints:
        """A failing set without the rivals that it can spare, trying the last first."""
        for rival in failing[::-1]:
            if self.fails(failing[failing != rival]):
                failing = failing[failing != rival]
        return failing


class Separator(Cuts):
    """Collects cuts that hold for every valid plan with at most as many sites as `choices` asks for."""

    def __init__(self, market: Market, choices: Choices, clock: Clock) -> None:
        required = choices.required
        super().__init__(len(required))
        self.market = market
        self.rule = WorkloadRule(market)
        self.impossible: Mask = impossible_sites(market, required, choices.excluded, clock)
        self._required = required
        self._most = len(required) if choices.counts is None else sum(choices.counts)
        self._free = ~required & ~self.impossible
        self._base = market.standing(required)
        has_room = self._most > required.sum()
        self._conflicts = failing_pairs(market, required, self._free & has_room, clock)
        self._clock = clock
        self.failures = np.zeros(len(required), dtype=np.int64)
        self._lately_open: Floats = np.zeros(len(required))
        self._catchments: dict[int, Catchment] = {}
        self.add_cliques(covering_cliques(self._conflicts, clock))

    def begin(self, plan: Mask | None) -> None:
        if plan is None and not self.impossible.all():
            self.limit_crowding(np.flatnonzero(~self.impossible), ~self.impossible)

    def cut(self, plan: Mask, search: Search) -> None:
        for site in np.flatnonzero(self.rule.shortfall(plan)):
            self.cut_off(plan, site, search.worth(plan))

    def cut_off(self, plan: Mask, site: int, worth: Floats) -> None:
        """Add cuts that the plan breaks. They are tightest for plans that keep the sites of most `worth`."""
        catchment = self._catchment(site)
        order = np.lexsort((-worth[catchment.rivals], ~plan[catchment.rivals]))
        self.failures[site] += 1
        self._lately_open = FADING * self._lately_open + plan
        if self.failures[site] in WEIGH_AT_FAILURES:
            self._add_weighed(catchment, order[catchment.near[order]], plan)
        self._add_losses(catchment, order[catchment.near[order]], plan)
        opened = order[plan[catchment.rivals[order]]]
        if catchment.fails(opened):
            self._add_exclusion(catchment, opened)

    def cut_fractional(self, opened: Floats) -> None:
        """Losses in the order of how far each rival is open give the cut that this answer breaks most."""
        market, crowd = self.market, self.market.standing(opened > VIOLATION)
        for site in np.flatnonzero((opened > 0.5) & ~market.exempt).tolist():
            # No order of the rivals leaves it fewer clients than all of them together would.
            if market.wins(crowd, site).sum() < market.floors[site]:
                catchment = self._catchment(site)
                order = np.argsort(-opened[catchment.rivals], kind="stable")
                self._add_losses(catchment, order[catchment.near[order]], opened)
                self._add_cover(catchment, order[opened[catchment.rivals[order]] > VIOLATION], opened)

    def limit_crowding(self, sites: Ints, plan: Mask | Floats) -> None:
        """If the plan breaks it, add that the clients in reach of these sites can feed only so many."""
        market = self.market
        if not market.floors.any():
            return
        outside = market.clients.copy()
        for site in sites:
            outside[market.areas[site]] = 0.0
        supply = market.clients.sum() - outside.sum()
        members = np.unique(np.concatenate([sites, *(market.rivals[site] for site in sites)]))
        members = members[self._always_at_minimum[members]]
        needs = market.floors[members] - [outside[market.areas[member]].sum() for member in members]
        members, needs = members[needs > 0], needs[needs > 0] / market.floors.max()
        limit = supply / market.floors.max() + VIOLATION
        if needs @ plan[members] > limit + VIOLATION:
            self.add(int(sites[0]), members, needs, limit)

    def _add_losses(self, catchment: Catchment, order: Ints, plan: Mask | Floats) -> None:
        """The site can lose only so many clients to its rivals.

        A rival takes less the more others are open. So what each takes when all before it in any order
        are open, summed over any set of them, is at most what that set takes.
        """
        spare = catchment.clients.sum() - catchment.floor
        if spare <= 0 or not len(order):
            return
        left = catchment.workloads(np.cumsum(catchment.pull[order], axis=0))
        taken = -np.diff(left, prepend=catchment.clients.sum()) / spare
        self._add_while_open(catchment.site, catchment.rivals[order], taken, plan)

    def _add_weighed(self, catchment: Catchment, order: Ints, plan: Mask) -> None:
        """Weigh each rival by what it takes in plans like this one, and find the most that can be open.

        Losses along one order undercount the rivals that come late, so in a city they miss most plans.
        """
        order = order[
            np.lexsort((-self._lately_open[catchment.rivals[order]], ~plan[catchment.rivals[order]]))
        ]
        opened, pull = plan[catchment.rivals[order]], catchment.pull[order]
        if not opened.any():
            return
        presence = (opened + opened.mean()) / 2
        others = np.maximum(presence @ pull - presence[:, None] * pull, 0.0)
        taken = catchment.workloads(others) - catchment.workloads(others + pull)
        matters = taken > taken[opened].mean() * np.where(opened, *SLIGHT_RIVAL)
        chosen = np.flatnonzero(matters)[: most_rivals(len(catchment.clients) or 1)]
        own = taken[chosen] @ opened[chosen]
        if own > 0:
            weights = taken[chosen] / own
            limit = heaviest_passing(catchment.clients, pull[chosen], weights, catchment.floor, self._clock)
            if limit:
                self._add_while_open(catchment.site, catchment.rivals[order[chosen]], weights / limit, plan)

    def _add_while_open(self, site: int, rivals: Ints, weights: Floats, plan: Mask | Floats) -> None:
        """If the plan breaks it, add that the open rivals weigh at most 1 while the site is open."""
        rivals, weights = rivals[weights > VIOLATION], np.minimum(weights[weights > VIOLATION], 2.0)
        if (weights * plan[rivals]).sum() > 1 + 2 * VIOLATION:
            excess = np.sort(weights)[::-1][: self._most].sum() - 1
            self.add(site, np.r_[rivals, site], np.r_[weights, excess], 1 + excess)

    def _add_cover(self, catchment: Catchment, order: Ints, opened: Floats) -> None:
        """If the answer breaks it, add that a minimal failing set of its most open rivals is not all open."""
        size = next((size for size in range(1, len(order) + 1) if catchment.fails(order[:size])), None)
        if size is not None:
            members = np.r_[catchment.rivals[catchment.minimal(order[:size])], catchment.site]
            if opened[members].sum() > len(members) - 1 + 0.01:
                self.add(catchment.site, members, np.ones(len(members)), len(members) - 1)
                self.failures[catchment.site] += 1
                self._lately_open = FADING * self._lately_open + opened
                if self.failures[catchment.site] % WEIGH_EVERY == 0:
                    every = np.argsort(-opened[catchment.rivals], kind="stable")
                    self._add_weighed(catchment, every[catchment.near[every]], opened > 0.3)

    def _add_exclusion(self, catchment: Catchment, opened: Ints) -> None:
        """With all but one of a minimal failing set open, no rival that would complete it may open."""
        failing = catchment.minimal(opened)
        kept = failing[:-1]
        barred = catchment.workloads(catchment.pull[kept].sum(axis=0) + catchment.pull) < catchment.floor
        barred &= catchment.near | catchment.near[kept].any()
        barred[kept], barred[failing[-1]] = False, True
        together = np.r_[catchment.rivals[kept], catchment.site]
        most = min(barred.sum(), self._most - len(kept))
        weights = np.r_[np.ones(barred.sum()), np.full(len(together), most)]
        self.add(catchment.site, np.r_[catchment.rivals[barred], together], weights, most * len(together))

    @cached_property
    def _always_at_minimum(self) -> Mask:
        """Sites that have their minimum workload in any valid plan that opens them, even when remote."""
        market = self.market
        result = ~market.exempt & ~self.impossible
        for site in np.flatnonzero(result) if market.allows_remote else ():
            distant = moved(np.zeros(len(result), dtype=bool), entering=site)
            distant[np.setdiff1d(market.rivals[site], market.neighbours[site])] = True
            result[site] = market.wins(market.standing(distant), site).sum() >= market.floors[site]
        return result

    def _catchment(self, site: int) -> Catchment:
        if site not in self._catchments:
            if sum(known.pull.size for known in self._catchments.values()) > CACHED_CELLS:
                self._catchments.clear()
            self._catchments[site] = self._build_catchment(site)
        return self._catchments[site]

    def _build_catchment(self, site: int) -> Catchment:
        market = self.market
        rivals = market.rivals[site]
        rivals = rivals[self._free[rivals] & ~np.isin(rivals, list(self._conflicts[site]))]
        standing = self._base.copy()
        if not self._required[site]:
            market.enter(standing, site)
        wins, places, claimants, pulls = market.contest(standing, site)
        row_of = np.full(len(self._free), len(rivals))
        row_of[rivals] = np.arange(len(rivals))
        pull = np.zeros((len(rivals) + 1, len(wins)))
        pull[row_of[claimants], places] = pulls
        near = np.isin(rivals, market.neighbours[site]) | market.has_company(site, self._required)
        return Catchment(site, market.floors[site], rivals, near, wins, pull[:-1])
