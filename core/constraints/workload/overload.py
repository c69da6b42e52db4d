"""How far the open sites are above their maximum workloads, and what each move would do to that."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...base.arrays import Floats, Ints, Mask, totals
from ...plans.problem import Problem
from ...search.penalty import Penalty, breach
from ...travel.costs import CostMatrix
from .market import Market

# A sketch has about this many parts, unless there are more sites than that.
PARTS = 700
# Keeps a share finite where no site is open, and is far below any pull.
NO_PULL = 1e-12
# An excess of this share of the maximum counts as one site's worth.
SITES_WORTH = 0.25


@dataclass(frozen=True, eq=False)
class Sketch:
    """The market with like areas merged into parts. Its arrays have a row for each site.

    A swap changes the share of every site in a city, so working all swaps out by area would be too slow.
    """

    pull: Floats
    bids: Floats
    parts: list[Ints]

    @classmethod
    def of(cls, problem: Problem, market: Market) -> Sketch:
        part = _parts(problem.reach)
        clients = totals(part, problem.clients, part.max() + 1)
        # Shares do not change when all of an area's pulls are scaled, so each area weighs as its clients.
        sums = np.asarray(market.by_area.sum(axis=1)).ravel()
        weights = np.divide(
            problem.clients, sums * clients[part], out=np.zeros(len(part)), where=sums * clients[part] > 0
        )
        merging = sparse.coo_matrix((weights, (np.arange(len(part)), part))).tocsr()
        pull = (market.by_site @ merging).toarray()
        return cls(pull, pull * clients, [np.flatnonzero(row) for row in pull])


def _parts(reach: CostMatrix) -> Ints:
    """Areas are alike when their nearest few sites are the same."""
    if reach.shape[0] <= PARTS:
        return np.arange(reach.shape[0])
    part = np.zeros(reach.shape[0], dtype=np.int64)
    while len(reach):
        nearest, _ = reach.cheapest()
        finer = np.unique(part * (reach.shape[1] + 1) + nearest + 1, return_inverse=True)[1]
        if part.any() and finer.max() > 1.5 * PARTS:
            break
        part, reach = finer, reach.select(reach.destinations != nearest[reach.origins])
    return part


class Overload(Penalty):
    """Changes are those of the sketch, added to the exact workloads."""

    def __init__(self, market: Market, sketch: Sketch, ceilings: Floats) -> None:
        self._market, self._sketch, self._ceilings = market, sketch, ceilings
        self._known: dict[bytes, Floats] = {}

    def excess(self, plan: Mask) -> float:
        return float(self._over(self._workloads(plan), np.flatnonzero(plan)).sum())

    def flips(self, plan: Mask, sites: Ints) -> Floats:
        opened, (pull, bids) = np.flatnonzero(plan), (self._sketch.pull, self._sketch.bids)
        total, workloads = pull[opened].sum(axis=0), self._workloads(plan)
        after = _inverse(total + np.where(plan[sites, None], -pull[sites], pull[sites]))
        others = self._over(workloads + (after - _inverse(total)) @ bids[opened].T, opened)
        own = self._over((after * bids[sites]).sum(axis=1), sites) * ~plan[sites]
        return (others * (opened != sites[:, None])).sum(axis=1) + own - self.excess(plan)

    def swaps(self, plan: Mask, leaving: Ints, entering: Ints) -> Floats:
        opened, sketch = np.flatnonzero(plan), self._sketch
        total, bids = sketch.pull[opened].sum(axis=0), sketch.bids[opened]
        new_pull, new_bids = sketch.pull[entering], sketch.bids[entering]
        entered = _inverse(total + new_pull)
        workloads = self._workloads(plan) + (entered - _inverse(total)) @ bids.T
        own, over = (entered * new_bids).sum(axis=1), self._over(workloads, opened)
        table = np.tile(over.sum(axis=1) - self.excess(plan), (len(leaving), 1))
        for row, site in enumerate(leaving.tolist()):
            parts = sketch.parts[site]
            freed = _inverse(total[parts] - sketch.pull[site, parts] + new_pull[:, parts]) - entered[:, parts]
            theirs = bids[:, parts]
            near = np.flatnonzero(theirs.any(axis=1) | (opened == site))
            after = self._over(workloads[:, near] + freed @ theirs[near].T, opened[near]) * (
                opened[near] != site
            )
            table[row] += (after - over[:, near]).sum(axis=1)
            table[row] += self._over(own + (freed * new_bids[:, parts]).sum(axis=1), entering)
        return table

    def _over(self, workloads: Floats, sites: Ints) -> Floats:
        return breach((workloads / self._ceilings[sites] - 1) / SITES_WORTH)

    def _workloads(self, plan: Mask) -> Floats:
        """Exact, for the open sites in their order."""
        key = plan.tobytes()
        if key not in self._known:
            market, standing = self._market, self._market.standing(plan)
            if len(self._known) > 100:
                self._known.clear()
            self._known[key] = np.array([market.wins(standing, site).sum() for site in np.flatnonzero(plan)])
        return self._known[key]


def _inverse(pull: Floats) -> Floats:
    return 1 / np.maximum(pull, NO_PULL)
