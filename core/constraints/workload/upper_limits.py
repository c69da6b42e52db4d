"""What the rules that limit workloads from above share: a penalty, and cuts from a floor under each load."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable

import numpy as np

from ...base.arrays import Floats, Ints, Mask, totals
from ...model.cuts import VIOLATION, Cuts
from ...search.groups import row_entries
from ...search.model import Choices
from ...search.penalty import Penalty
from ...search.state import Search
from .counting import Workloads
from .estimates import Cost
from .market import Market
from .running_totals import RunningLoads

# Steps towards the tangent that is highest at a fractional answer.
TANGENT_STEPS = 3
# Only a site that is open this far gets cuts at a fractional answer.
LEAST_OPEN = 0.2


class LoadPenalty(Penalty):
    """The excess is `over` the sum of the open sites' costs."""

    is_slow = True

    def __init__(
        self, workloads: Workloads, cost: Cost, over: Callable[[Floats], Floats] = np.asarray
    ) -> None:
        self._workloads, self._cost, self._over = workloads, cost, over
        self._running = RunningLoads(workloads.market)
        self._last: tuple[bytes, Floats, Floats] = (b"", np.zeros(0), np.zeros(()))

    def excess(self, plan: Mask) -> float:
        return float(self._over(self._at(plan)[1]))

    def flips(self, plan: Mask, sites: Ints) -> Floats:
        loads, total = self._at(plan)
        return self._over(
            total + self._workloads.estimates.flips(plan, loads, sites, self._cost)
        ) - self._over(total)

    def swaps(self, plan: Mask, leaving: Ints, entering: Ints) -> Floats:
        loads, total = self._at(plan)
        changes = self._workloads.estimates.swaps(plan, loads, leaving, entering, self._cost)
        return self._over(total + changes) - self._over(total)

    def _at(self, plan: Mask) -> tuple[Floats, Floats]:
        if (key := plan.tobytes()) != self._last[0]:
            loads, opened = self._running.loads(plan), np.flatnonzero(plan)
            loads = loads + self._workloads.unlisted(plan, self._running.standing)
            self._last = (key, loads, self._cost(loads[opened], opened).sum())
        return self._last[1:]


class LoadCuts(Cuts, ABC):
    """While site j is open, W_j ≥ `most` − Σ relief_k x_k. A rule turns each such floor into a row.

    At a plan the reliefs are what each further rival would take alone, since W_j is supermodular. At any
    answer, each area's share 1 / (1 + t) also lies above its tangent in the rivals' total pull t, and a rival
    whose own pull passes the point of contact counts only for what it would take alone.
    """

    def __init__(self, market: Market, choices: Choices) -> None:
        super().__init__(len(choices.required))
        self._market, self._required = market, choices.required
        self._base = market.standing(choices.required)
        reaches = market.by_area.copy()
        reaches.data = np.ones(reaches.nnz)
        unreached = (~choices.excluded).sum() - reaches @ ~choices.excluded
        is_sure = (reaches @ choices.required > 0) | (unreached < sum(choices.counts or (1,)))
        # The clients who are in some workload under every plan.
        self._sure = float(market.clients[is_sure].sum())

    @abstractmethod
    def _allowed(self, opened: Floats) -> Floats:
        """The workload that the rows so far allow each site at this answer, were it open."""

    @abstractmethod
    def _add(self, site: int, most: float, relief: Floats, opened: Floats) -> None: ...

    def cut(self, plan: Mask, search: Search) -> None:
        market, opened = self._market, plan.astype(np.float64)
        standing, allowed = market.standing(plan), self._allowed(opened)
        for site in np.flatnonzero(plan).tolist():
            if (load := float(market.wins(standing, site).sum())) > allowed[site]:
                self._add(site, load, market.losses(standing, site) * ~plan, opened)
        if market.is_smooth:
            self._cut_by_tangents(opened, allowed)

    def cut_fractional(self, opened: Floats) -> None:
        self._cut_by_tangents(opened, self._allowed(opened))

    def _cut_by_tangents(self, opened: Floats, allowed: Floats) -> None:
        market = self._market
        support = np.flatnonzero((opened > VIOLATION) & ~self._required)
        table = market.by_site[support].T.tocsr()
        for site in np.flatnonzero(opened >= LEAST_OPEN).tolist():
            standing = self._base.copy()
            if not self._required[site]:
                market.enter(standing, site)
            wins, areas = market.wins(standing, site), market.areas[site]
            wins, areas = wins[wins > 0], areas[wins > 0]
            places, entries = row_entries(table, areas)
            pulls = market.pulls(standing, table.data[entries], areas[places])
            shares = (np.minimum(opened[support] / opened[site], 1.0) * (support != site))[
                table.indices[entries]
            ]
            contact = _contact(places, pulls, shares, len(areas))
            top, lost = _tangent(contact, places, pulls)
            if wins @ top - (wins[places] * lost) @ shares <= allowed[site] * (1 + VIOLATION):
                continue
            kept = top > 1e-9
            wins, areas, contact = wins[kept], areas[kept], contact[kept]
            places, entries = row_entries(market.by_area, areas)
            top, lost = _tangent(
                contact, places, market.pulls(standing, market.by_area.data[entries], areas[places])
            )
            relief = (
                totals(market.by_area.indices[entries], wins[places] * lost, len(opened)) * ~self._required
            )
            relief[site] = 0.0
            self._add(site, float(wins @ top), relief, opened)


def _contact(places: Ints, pulls: Floats, shares: Floats, count: int) -> Floats:
    contact = totals(places, pulls * shares, count)
    for _ in range(TANGENT_STEPS - 1):
        is_large = pulls > contact[places]
        spare = 1 - totals(places, shares * is_large, count)
        small = totals(places, np.where(is_large, 0.0, pulls * shares), count)
        contact = np.where(spare > 1e-6, small / np.maximum(spare, 1e-6), contact)
    return np.minimum(contact, 1e100)


def _tangent(contact: Floats, places: Ints, pulls: Floats) -> tuple[Floats, Floats]:
    """Each area's tangent with no rival, and what each pull takes from that."""
    slope = 1 / (1 + contact) ** 2
    top = (1 + 2 * contact) * slope
    return top, np.where(pulls <= contact[places], slope[places] * pulls, top[places] - 1 / (1 + pulls))
