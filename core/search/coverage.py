"""The paper's objective, with every swap gain from running counts over population groups."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, Ints, Mask, totals
from .groups import PopulationGroups, row_entries
from .model import Objective

# Picking an entry out of a table takes some twenty times as long as passing over it, and 32 bytes.
PICKED_SHARE = 0.05


class CoverageObjective(Objective):
    """A constant for each open site, plus `client_value` for each client with an open site in reach.

    Mean accessibility is linear in the open sites, so this is the paper's objective. With constants of
    zero it is maximal covering.
    """

    batch = 256

    def __init__(
        self, groups: PopulationGroups, site_values: Floats | None = None, client_value: float = 1.0
    ) -> None:
        self.groups = groups
        self.site_values = site_values = (
            np.zeros(groups.sites.shape[1]) if site_values is None else site_values
        )
        self.group_values = groups.clients * client_value
        self.is_constant = not (site_values.any() or self.group_values.any())
        self._plan = np.zeros(len(site_values), dtype=bool)
        self._open_in_reach = np.zeros(len(groups), dtype=np.int32)
        # Where one site is open in a group's reach, this sum is that site.
        self._site_sum = np.zeros(len(groups), dtype=np.int64)
        self._tables: tuple[Floats, Floats, Ints] | None = None

    def value(self, plan: Mask) -> float:
        self._follow(plan)
        return float(self.site_values[plan].sum() + self.group_values[self._open_in_reach > 0].sum())

    def opening_gains(self, plan: Mask, entering: Ints) -> Floats:
        return self._gain_tables(plan)[0][entering]

    def closing_gains(self, plan: Mask, leaving: Ints) -> Floats:
        return -self._gain_tables(plan)[1][leaving]

    def swap_gains(self, plan: Mask, leaving: Ints, entering: Ints) -> Floats:
        """The entering site's gain, less the leaving site's loss, plus the groups that pass between them."""
        gain, loss, only_site = self._gain_tables(plan)
        row_of = np.full(len(plan) + 1, -1)
        row_of[leaving] = np.arange(len(leaving))
        columns, entries = row_entries(self.groups.strings, entering)
        groups = self.groups.strings.indices[entries]
        rows = row_of[only_site[groups]]
        passed = np.flatnonzero(rows >= 0)
        cells = rows[passed] * len(entering) + columns[passed]
        kept = totals(cells, self.group_values[groups[passed]], len(leaving) * len(entering))
        return kept.reshape(len(leaving), len(entering)) + gain[entering] - loss[leaving, None]

    def _gain_tables(self, plan: Mask) -> tuple[Floats, Floats, Ints]:
        """Each site's gain on opening and loss on closing, and each group's only open site or -1."""
        self._follow(plan)
        if self._tables is None:
            gain = self._by_site(self._open_in_reach == 0)
            alone = self._open_in_reach == 1
            loss = totals(self._site_sum[alone], self.group_values[alone], len(plan))
            only_site = np.where(alone, self._site_sum, -1)
            self._tables = (gain + self.site_values, loss + self.site_values, only_site)
        return self._tables

    def _by_site(self, groups: Mask) -> Floats:
        """The value of these groups in reach of each site. Both ways add in the same order."""
        table = self.groups.sites
        if np.diff(table.indptr)[groups].sum() > PICKED_SHARE * table.nnz:
            return np.asarray(self.groups.strings @ np.where(groups, self.group_values, 0.0))
        positions, entries = row_entries(table, np.flatnonzero(groups))
        return totals(table.indices[entries], self.group_values[groups][positions], table.shape[1])

    def _follow(self, plan: Mask) -> None:
        for site in (plan != self._plan).nonzero()[0].tolist():
            step = 1 if plan[site] else -1
            string = self.groups.string_of(site)
            self._open_in_reach[string] += step
            self._site_sum[string] += step * site
            self._plan[site] = plan[site]
            self._tables = None
