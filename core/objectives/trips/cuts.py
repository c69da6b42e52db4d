"""The relaxation of the p-median by Benders's cuts (Cornuéjols, Nemhauser and Wolsey 1980).

Whatever the price λ of an area, its trip costs at least λ less what each open site would save against λ:

    θ_i ≥ λ − Σ_j max(λ − d_ij, 0) x_j

That is exact when λ is the cost of the trip. Areas with the same nearest sites share one variable and one
cut for each set of prices, so the programme is far smaller than one with a variable for each trip.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...base.arrays import Floats, Ints, Mask, totals
from ...model.programme import Auxiliary, Rows
from ...model.relaxation import Relaxation
from .strings import DemandStrings
from .travel import TravelProblem

# More parts make each cut tighter, and the programme larger.
PARTS = 300
# A part's travel is about this in the programme, whose tolerances are absolute.
PART_SIZE = 100.0
# Cuts are added while the programme understates an answer by this share: of a plan, and of a fractional one.
EXACT, NEARLY = 1e-10, 1e-4
OPEN = 1e-6
# A tree forgets a cut that none of the last so many answers has pressed on.
MEMORY = 20


class TripCuts(Relaxation):
    """Its auxiliary variables are the travel of each part. No trip costs less than zero."""

    tree_solves = 1500

    def __init__(self, problem: TravelProblem) -> None:
        self._clients, self._strings, self._fallback = problem.clients, problem.strings, problem.fallback
        self.site_values = np.zeros(problem.strings.site_count)
        self._part = _parts(problem.strings)
        self._part_count = int(self._part.max()) + 1
        self._savings = sparse.csr_matrix((0, problem.strings.site_count))
        self._owners: Ints = np.zeros(0, dtype=np.int64)
        self._limits: Floats = np.zeros(0)
        self._idle: Ints = np.zeros(0, dtype=np.int64)
        self._unit = 0.0

    def __len__(self) -> int:
        return len(self._limits)

    def plain_bound(self) -> float:
        strings = self._strings
        return -float(self._clients @ np.minimum(strings.cost_at(strings.firsts), self._fallback))

    def begin(self, plan: Mask | None) -> None:
        if plan is not None:
            self.separate(plan / 1)
            self.separate(plan / 2)

    def separate(self, opened: Floats) -> None:
        savings, limits = self._cuts(self._prices(opened))
        travel, known = limits - savings @ opened, np.zeros(self._part_count)
        claims = self._limits - self._savings @ opened
        np.maximum.at(known, self._owners, claims)
        self._idle = np.where(claims >= known[self._owners] * (1 - NEARLY), 0, self._idle + 1)
        self._unit = self._unit or travel.sum() / (PART_SIZE * self._part_count)
        slack = (EXACT if np.abs(opened - np.round(opened)).max() < OPEN else NEARLY) * travel.sum()
        if (travel - known).sum() <= slack:
            return
        new = np.flatnonzero(travel - known > slack / self._part_count)
        self._savings = sparse.vstack([self._savings, savings[new]], format="csr")
        self._owners, self._limits = np.r_[self._owners, new], np.r_[self._limits, limits[new]]
        self._idle = np.r_[self._idle, np.zeros(len(new), dtype=np.int64)]

    def forget(self) -> None:
        kept = np.flatnonzero(self._idle < MEMORY)
        self._savings, self._owners = self._savings[kept], self._owners[kept]
        self._limits, self._idle = self._limits[kept], self._idle[kept]

    def block(self) -> Rows:
        owned, unit = sparse.identity(self._part_count, format="csr")[self._owners], self._unit or 1.0
        return Rows(self._savings / unit, self._limits / unit, auxiliary=Auxiliary(owned, 0.0, np.inf, -unit))

    def _prices(self, opened: Floats) -> Floats:
        """The cost at which each area has found one whole open site."""
        strings, support = self._strings, opened > OPEN
        prices, found = self._fallback.copy(), np.zeros(len(strings))
        areas, begins = np.arange(len(strings)), strings.firsts
        while len(areas):
            at = strings.next_open(support, begins, strings.ends[areas])
            areas, at = areas[at < strings.ends[areas]], at[at < strings.ends[areas]]
            found[areas] += opened[strings.sites[at]]
            is_whole = found[areas] >= 1 - OPEN
            prices[areas[is_whole]] = strings.costs[at[is_whole]]
            areas, begins = areas[~is_whole], at[~is_whole] + 1
        return np.minimum(prices, self._fallback)

    def _cuts(self, prices: Floats) -> tuple[sparse.csr_matrix, Floats]:
        strings = self._strings
        areas, positions = strings.heads(strings.stops(prices, inclusive=False))
        saved = self._clients[areas] * (prices[areas] - strings.costs[positions])
        cells = (self._part[areas], strings.sites[positions])
        savings = sparse.coo_matrix((saved, cells), (self._part_count, strings.site_count)).tocsr()
        return savings, totals(self._part, self._clients * prices, self._part_count)


def _parts(strings: DemandStrings) -> Ints:
    part = np.zeros(len(strings), dtype=np.int64)
    for depth in range(min(strings.site_count, 8)):
        site = strings.sites[np.minimum(strings.firsts + depth, strings.ends - 1)]
        finer = np.unique(part * strings.site_count + site, return_inverse=True)[1]
        if depth and finer.max() >= PARTS:
            break
        part = finer
    return part
