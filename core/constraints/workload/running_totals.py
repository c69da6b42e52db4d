"""The minimum workload with its remote exemption, checked only where a move can change it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Ints, Mask
from ...search.model import Rule, moved
from .market import Market


@dataclass
class _Refusal:
    """Why a site cannot enter: `witnesses` would fail, unless one of `menders` leaves.

    It holds until a witness or one of its rivals opens or closes after the step `since`.
    """

    witnesses: list[int]
    menders: set[int]
    since: int


class RunningLoads:
    """Follows the plan with the standing of each area, and sums a workload only on demand."""

    def __init__(self, market: Market) -> None:
        self.market = market
        self._plan, self._stale = np.zeros((2, len(market.areas)), dtype=bool)
        self.standing, self._workload = market.standing(self._plan), np.zeros(len(market.areas))

    def loads(self, plan: Mask) -> Floats:
        self._follow(plan)
        self._workloads(np.flatnonzero(plan))
        return self._workload * plan

    def _sum_workload(self, site: int) -> float:
        return float(self.market.wins(self.standing, site).sum())

    def _workloads(self, open_sites: Ints) -> Floats:
        for site in open_sites[self._stale[open_sites]].tolist():
            self._workload[site] = self._sum_workload(site)
            self._stale[site] = False
        return self._workload[open_sites]

    def _follow(self, plan: Mask) -> None:
        for site in (plan != self._plan).nonzero()[0].tolist():
            self._flip(site)

    def _flip(self, site: int) -> None:
        self._plan[site] ^= True
        if self._plan[site]:
            self.market.enter(self.standing, site)
        else:
            self.market.leave(self.standing, site, self._plan)
        self._stale[site] = self._stale[self.market.rivals[site]] = True


class WorkloadRule(RunningLoads, Rule):
    def __init__(self, market: Market) -> None:
        super().__init__(market)
        self._open_neighbours = np.full(len(market.areas), not market.allows_remote, dtype=np.int32)
        self._step, self._disturbed = 0, np.zeros(len(market.areas), dtype=np.int64)
        self._refusals: dict[int, _Refusal] = {}

    def shortfall(self, plan: Mask) -> Floats:
        self._follow(plan)
        bound = np.flatnonzero(plan & ~self.market.exempt & (self._open_neighbours > 0))
        shortfall = np.zeros(len(plan))
        shortfall[bound] = np.maximum(self.market.floors[bound] - self._workloads(bound), 0.0)
        return shortfall

    def rivals(self, plan: Mask, site: int) -> Ints:
        """Ordered by the clients of this site's catchment that they take."""
        self._follow(plan)
        market = self.market
        rivals = self._open_rivals(site)
        hopes = np.zeros(len(market.clients))
        hopes[market.areas[site]] = market.hopes(self.standing, site)
        taken = np.array([market.wins(self.standing, each) @ hopes[market.areas[each]] for each in rivals])
        return rivals[np.argsort(-taken, kind="stable")]

    def first_opening(self, plan: Mask, entering: Ints) -> int | None:
        self._follow(plan)
        for at, site in enumerate(entering.tolist()):
            if self._refusal(site) is None:
                witness = self._witness(site, None)
                if witness is None:
                    return at
                self._refuse(site, witness)
        return None

    def first_swap(self, plan: Mask, leaving: Ints, entering: int) -> int | None:
        self._follow(plan)
        entering = int(entering)
        refusal = self._refusal(entering)
        for at, site in enumerate(leaving.tolist()):
            if refusal is None or site in refusal.menders:
                witness = self._witness(entering, site)
                if witness is None:
                    return at
                refusal = self._refuse(entering, witness)
                refusal.menders.discard(site)
        return None

    def _refusal(self, site: int) -> _Refusal | None:
        refusal = self._refusals.get(site)
        if refusal and any(self._disturbed[witness] > refusal.since for witness in refusal.witnesses):
            del self._refusals[site]
            return None
        return refusal

    def _refuse(self, site: int, witness: int) -> _Refusal:
        refusal = self._refusals.get(site)
        if refusal is None or witness not in refusal.witnesses:
            menders = {witness, *self._open_rivals(witness).tolist()}
            if refusal is None:
                refusal = self._refusals[site] = _Refusal([], menders, self._step)
            refusal.witnesses.append(witness)
            refusal.menders &= menders
            refusal.since = self._step
        return refusal

    def _witness(self, entering: int, leaving: int | None) -> int | None:
        """A site that fails after the move, if there is one. The plan before the move is valid."""
        market, standing = self.market, self.standing
        after = moved(self._plan, leaving=leaving, entering=entering)
        rivals = self._open_rivals(entering)
        slack = self._workloads(rivals) - market.floors[rivals]
        changed = [market.areas[site] for site in (entering, leaving) if site is not None]
        saved = [(row, areas, row[areas]) for row in standing for areas in changed]
        open_neighbours = self._open_neighbours.copy()
        open_neighbours[market.neighbour_of[entering]] += 1
        if leaving is not None:
            open_neighbours[market.neighbour_of[leaving]] -= 1
            market.leave(standing, leaving, moved(self._plan, leaving=leaving))
        market.enter(standing, entering)

        own = self._sum_workload(entering)
        witness = entering if own < market.floors[entering] and open_neighbours[entering] else None
        if witness is None:
            # No rival can lose more clients than the entering site wins.
            at_risk = (slack <= own) & after[rivals] & (open_neighbours[rivals] > 0) & ~market.exempt[rivals]
            suspects = rivals[at_risk][np.argsort(slack[at_risk], kind="stable")].tolist()
            failing = (site for site in suspects if self._sum_workload(site) < market.floors[site])
            witness = next(failing, None)
        for row, areas, before in saved:
            row[areas] = before
        return witness

    def _open_rivals(self, site: int) -> Ints:
        rivals = self.market.rivals[site]
        return rivals[self._plan[rivals]]

    def _flip(self, site: int) -> None:
        super()._flip(site)
        self._open_neighbours[self.market.neighbour_of[site]] += 1 if self._plan[site] else -1
        self._step += 1
        self._disturbed[site] = self._disturbed[self.market.rivals[site]] = self._step
