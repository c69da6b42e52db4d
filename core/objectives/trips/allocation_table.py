"""The p-median objective, with every swap gain kept in an allocation table."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Floats, Ints, Mask, totals
from ...base.limits import require_memory
from ...base.monitor import Monitor
from ...base.notice import say
from ...search.model import Objective
from .strings import DemandStrings, in_steps, spans


class AllocationTable:
    """The nearest and the second-nearest open site of each area (Densham and Rushton 1992).

    Both are positions in the area's demand string. The end of the string stands for no site, at the
    area's fallback cost.
    """

    def __init__(self, strings: DemandStrings, fallback: Floats) -> None:
        self.strings = strings
        self.fallback = fallback
        self.nearest, self.second = strings.ends.copy(), strings.ends.copy()
        self.nearest_cost, self.second_cost = fallback.copy(), fallback.copy()

    def affected_by(self, sites: Ints) -> Ints:
        """The areas whose row can change when these sites open or close."""
        affected = np.zeros(len(self.strings), dtype=bool)
        for site in sites.tolist():
            areas, positions = self.strings.of_site(site)
            affected[areas[positions <= self.second[areas]]] = True
        return np.flatnonzero(affected)

    def update(self, plan: Mask, areas: Ints) -> None:
        strings = self.strings
        ends, fallback = strings.ends[areas], self.fallback[areas]
        nearest = strings.next_open(plan, strings.firsts[areas], ends)
        second = strings.next_open(plan, nearest + 1, ends)
        self.nearest[areas], self.second[areas] = nearest, second
        self.nearest_cost[areas] = np.where(
            nearest < ends, strings.costs.take(nearest, mode="clip"), fallback
        )
        self.second_cost[areas] = np.where(second < ends, strings.costs.take(second, mode="clip"), fallback)


class MedianObjective(Objective):
    """Minus the total travel of the clients to their nearest open sites.

    This is the fast interchange of Whitaker (1983), with the running sums of Resende and Werneck (2007). A
    swap gains what the entering site saves, less what the leaving site's clients lose by going to their
    second-nearest, plus the part of that loss which the entering site spares them. Only sites ahead of the
    second-nearest in a string count, and a move changes the sums of only the areas that it affects.
    """

    batch = 2048

    def __init__(self, clients: Floats, strings: DemandStrings, fallback: Floats, monitor: Monitor) -> None:
        sites = strings.site_count
        require_memory(
            8 * sites**2,
            say("The swap gains of {sites:count} sites", sites=sites),
            say("Use fewer candidate sites."),
        )
        self.table = AllocationTable(strings, fallback)
        self._clients = clients
        self._monitor = monitor
        self._plan = np.zeros(sites, dtype=bool)
        self._saved, self._lost = np.zeros(sites), np.zeros(sites)
        self._spared = np.zeros((sites, sites))
        self._summed = False

    def value(self, plan: Mask) -> float:
        self._follow(plan)
        return -float((self._clients * self.table.nearest_cost).sum())

    def opening_gains(self, plan: Mask, entering: Ints) -> Floats:
        self._follow(plan)
        return self._saved[entering]

    def closing_gains(self, plan: Mask, leaving: Ints) -> Floats:
        self._follow(plan)
        return -self._lost[leaving]

    def swap_gains(self, plan: Mask, leaving: Ints, entering: Ints) -> Floats:
        self._follow(plan)
        return self._spared[leaving[:, None], entering] + self._saved[entering] - self._lost[leaving, None]

    def _follow(self, plan: Mask) -> None:
        changed = np.flatnonzero(plan != self._plan)
        if self._summed and not len(changed):
            return
        areas = self.table.affected_by(changed)
        if not self._summed or 2 * len(areas) > len(self._clients):
            # Starting afresh is then less work, and sheds the rounding of earlier updates.
            areas = np.arange(len(self._clients))
            self._saved[:] = self._lost[:] = self._spared[self._plan] = 0.0
        else:
            self._enter(areas, -1.0)
            self._lost[changed] = self._spared[changed] = 0.0
        self._plan, self._summed = plan.copy(), True
        self.table.update(plan, areas)
        self._enter(areas, 1.0)

    def _enter(self, all_areas: Ints, sign: float) -> None:
        """Add these areas' part to the three sums, or take it away."""
        table, strings = self.table, self.table.strings
        site_count = strings.site_count
        for areas in in_steps(all_areas, table.second[all_areas] - strings.firsts[all_areas], self._monitor):
            clients = sign * self._clients[areas]
            near, second = table.nearest_cost[areas], table.second_cost[areas]
            rows, positions = spans(strings.firsts[areas], table.second[areas])
            sites, weights = strings.sites[positions], clients[rows]
            nearer_by = near[rows] - strings.costs[positions]
            self._saved += totals(sites, weights * np.maximum(nearer_by, 0.0), site_count)
            # An area without an open site adds zeros, so it does not matter which site it is put under.
            owners = strings.sites.take(table.nearest[areas], mode="clip")
            self._lost += totals(owners, clients * (second - near), site_count)
            owning, slots = np.unique(owners, return_inverse=True)
            spared = weights * ((second - near)[rows] + np.minimum(nearer_by, 0.0))
            cells = totals(slots[rows] * site_count + sites, spared, len(owning) * site_count)
            self._spared[owning] += cells.reshape(-1, site_count)
