"""Among the plans that beat the best so far, look for one that keeps the workload rule.

In a city that is nearly full, the way from one valid plan to a better one leads through plans that fail, so
a search among valid plans does not find it. This one starts from a plan that the programme proposed.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...base.arrays import Floats, Ints, Mask, totals
from ...search.interchange import interchange
from ...search.model import moved
from ...search.state import Search, least_gain
from .separation import Separator

# The more failing plans have been cut off, the longer a round takes, and the more attempts fit beside it.
FAILURES_FOR_AN_ATTEMPT, MOST_ATTEMPTS = 50, 6
# Steps without a smaller shortfall that end the search, and the steps for which a moved site stays put.
PATIENCE = 60
TENURE = (2, 7)
# A site with more than this many times its minimum is taken to survive any one swap.
AT_RISK = 1.5


class Squeezer:
    """A tabu search on the total shortfall. Its arrays are dense, so it suits a few hundred sites."""

    def __init__(self, search: Search, separator: Separator) -> None:
        self.starts: list[Mask] = []  # full plans that fail
        market, impossible = separator.market, separator.impossible
        self._search, self._separator, self._market, self._impossible = search, separator, market, impossible
        self._sites = np.repeat(np.arange(len(impossible)), np.diff(market.by_site.indptr))
        self._bids = market.by_site.copy()
        self._bids.data = np.concatenate(market.bid)
        self._near = np.zeros((len(impossible), len(impossible)), dtype=np.int16)
        for site, others in enumerate(market.neighbours):
            self._near[site, others] = 1

    def squeeze(self) -> None:
        """Try the latest starts that beat the best plan, and offer the search whatever is found."""
        search = self._search
        for attempt in range(min(self._separator.failures.sum() // FAILURES_FOR_AN_ATTEMPT, MOST_ATTEMPTS)):
            self.starts = [each for each in self.starts if search.objective.value(each) > search.best_value]
            if not self.starts:
                return
            while (found := self._valid_from(self.starts[-1 - attempt % len(self.starts)])) is not None:
                before = search.best_value
                interchange(search, found)
                if search.best_value <= before:
                    break

    def _valid_from(self, plan: Mask) -> Mask | None:
        search = self._search
        free_at, least, step, last_gain = np.zeros(len(plan), dtype=np.int64), np.inf, 0, 0
        while step - last_gain < PATIENCE and not search.is_over():
            failing = np.flatnonzero(search.rule.shortfall(plan))
            if not len(failing):
                return plan
            blamed = np.zeros(len(plan), dtype=bool)
            blamed[np.concatenate([failing, *(self._market.rivals[site] for site in failing)])] = True
            step += 1
            value = search.objective.value(plan)
            leaving = search.choices.leaving(plan & blamed)
            entering = np.flatnonzero(~plan & ~self._impossible)
            gains = search.swap_gains(plan, leaving, entering)
            rows, columns = np.nonzero(value + gains > search.best_value + least_gain(value))
            leaving, entering = leaving[rows], entering[columns]
            if not len(leaving):
                return None
            shortfalls = self._shortfalls(plan, leaving, entering)
            is_held = np.maximum(free_at[leaving], free_at[entering]) > step
            best = np.lexsort((-gains[rows, columns], shortfalls, is_held & (shortfalls >= least)))[0]
            if shortfalls[best] < least:
                least, last_gain = shortfalls[best], step
            free_at[[leaving[best], entering[best]]] = step + search.random.integers(*TENURE, 2)
            plan = moved(plan, leaving=leaving[best], entering=entering[best])
        return None

    def _shortfalls(self, plan: Mask, leaving: Ints, entering: Ints) -> Floats:
        """After each swap, nearly: what its two halves do to a workload alone is simply added."""
        market, pull = self._market, self._market.by_site
        total = market.by_area @ plan.astype(np.float64)
        workloads, neighbours = self._bids @ _inverse(total), self._near @ plan
        here = total[pull.indices]
        after = here + np.where(plan[self._sites], -pull.data, pull.data)
        shares = _inverse(np.where(after > 1e-9 * here, after, 0.0))

        watched = np.flatnonzero(plan & ~market.exempt & (workloads < AT_RISK * market.floors))
        changes = sparse.csr_matrix((shares - _inverse(here), pull.indices, pull.indptr), pull.shape)
        effects, near = changes @ self._bids[watched].T.toarray(), self._near[watched].T
        left = workloads[watched] + effects[leaving] + effects[entering]
        is_bound = (neighbours[watched] - near[leaving] + near[entering] > 0) & (watched != leaving[:, None])
        short = (np.maximum(market.floors[watched] - left, 0.0) * is_bound).sum(axis=1)

        closing, columns = np.unique(leaving, return_inverse=True)
        won = self._bids.data * shares
        slopes = sparse.csr_matrix((won * shares, pull.indices, pull.indptr), pull.shape)
        own = totals(self._sites, won, len(plan))[entering]
        own += (slopes @ pull[closing].T.toarray())[entering, columns]
        is_bound = neighbours[entering] > self._near[entering, leaving]
        return short + np.maximum(market.floors[entering] - own, 0.0) * is_bound


def _inverse(values: Floats) -> Floats:
    return np.divide(1.0, values, out=np.zeros(len(values)), where=values > 0)
