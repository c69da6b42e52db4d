"""What each move would do to a sum of costs over the open sites, where a site's cost follows its workload."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import cached_property

import numpy as np
from scipy import sparse

from ...base.arrays import Floats, Ints, Mask, totals
from ...search.groups import row_entries
from ...travel.costs import CostMatrix
from .market import Market

# A sketch has about this many parts, unless there are more sites than that.
PARTS = 700
# Keeps a share finite where no site is open, and is far below any pull.
NO_PULL = 1e-12

# From workloads, and the sites that have them along the last axis.
Cost = Callable[[Floats, Ints], Floats]


class Estimates(ABC):
    """`loads` are the exact workloads under the plan, by site."""

    def __init__(self, market: Market) -> None:
        self._market = market

    @abstractmethod
    def flips(self, plan: Mask, loads: Floats, sites: Ints, cost: Cost) -> Floats: ...

    @abstractmethod
    def swaps(self, plan: Mask, loads: Floats, leaving: Ints, entering: Ints, cost: Cost) -> Floats: ...


class Sketch(Estimates):
    """A Huff swap changes the share of every site in a city, so like areas are merged into parts."""

    def flips(self, plan: Mask, loads: Floats, sites: Ints, cost: Cost) -> Floats:
        opened, (pull, bids, _) = np.flatnonzero(plan), self._merged
        total = pull[opened].sum(axis=0)
        after = _inverse(total + np.where(plan[sites, None], -pull[sites], pull[sites]))
        others = cost(loads[opened] + (after - _inverse(total)) @ bids[opened].T, opened)
        own = cost((after * bids[sites]).sum(axis=1), sites) * ~plan[sites]
        return (others * (opened != sites[:, None])).sum(axis=1) + own - cost(loads[opened], opened).sum()

    def swaps(self, plan: Mask, loads: Floats, leaving: Ints, entering: Ints, cost: Cost) -> Floats:
        opened, (pull, all_bids, parts_of) = np.flatnonzero(plan), self._merged
        total, bids, new_pull, new_bids = (
            pull[opened].sum(axis=0),
            all_bids[opened],
            pull[entering],
            all_bids[entering],
        )
        entered = _inverse(total + new_pull)
        workloads = loads[opened] + (entered - _inverse(total)) @ bids.T
        own, costs = (entered * new_bids).sum(axis=1), cost(workloads, opened)
        table = np.tile(costs.sum(axis=1) - cost(loads[opened], opened).sum(), (len(leaving), 1))
        for row, site in enumerate(leaving.tolist()):
            parts = parts_of[site]
            freed = _inverse(total[parts] - pull[site, parts] + new_pull[:, parts]) - entered[:, parts]
            theirs = bids[:, parts]
            near = np.flatnonzero(theirs.any(axis=1) | (opened == site))
            after = cost(workloads[:, near] + freed @ theirs[near].T, opened[near]) * (opened[near] != site)
            table[row] += (after - costs[:, near]).sum(axis=1)
            table[row] += cost(own + (freed * new_bids[:, parts]).sum(axis=1), entering)
        return table

    @cached_property
    def _merged(self) -> tuple[Floats, Floats, list[Ints]]:
        """For each site: its pull on each part, that times the clients, and the parts that it draws."""
        market, table = self._market, self._market.by_area.tocoo()
        part = _parts(CostMatrix(table.shape, table.row, table.col, -table.data))
        clients = totals(part, market.clients, part.max() + 1)
        # Shares do not change when all of an area's pulls are scaled, so each area weighs as its clients.
        sums = totals(table.row, table.data, len(part)) * clients[part]
        weights = np.divide(market.clients, sums, out=np.zeros(len(part)), where=sums > 0)
        pull = (market.by_site @ sparse.coo_matrix((weights, (np.arange(len(part)), part))).tocsr()).toarray()
        return pull, pull * clients, [np.flatnonzero(row) for row in pull]


class TwoNearest(Estimates):
    """From each area's nearest and second-nearest open site, which is exact but for ties."""

    def __init__(self, market: Market) -> None:
        super().__init__(market)
        self._plan = np.zeros(len(market.areas), dtype=bool)
        # A row for the nearest and one for the second. No site is a number past the last.
        self._claims = np.full((2, len(market.clients)), -np.inf)
        self._sites = np.full((2, len(market.clients)), len(self._plan))
        self._passed = self._passes()

    def flips(self, plan: Mask, loads: Floats, sites: Ints, cost: Cost) -> Floats:
        changes, none = np.zeros(len(sites)), sites[:0]
        changes[plan[sites]] = self._table(plan, loads, sites[plan[sites]], none, cost)[:-1, 0]
        changes[~plan[sites]] = self._table(plan, loads, none, sites[~plan[sites]], cost)[0, :-1]
        return changes

    def swaps(self, plan: Mask, loads: Floats, leaving: Ints, entering: Ints, cost: Cost) -> Floats:
        return self._table(plan, loads, leaving, entering, cost)[:-1, :-1]

    def _table(self, plan: Mask, loads: Floats, leaving: Ints, entering: Ints, cost: Cost) -> Floats:
        """With a last row in which no site leaves, and a last column in which none enters."""
        self._follow(plan)
        market, opened, width, none = self._market, np.flatnonzero(plan), len(entering) + 1, len(plan)
        offers = [self._placed(site) for site in entering.tolist()]
        columns = np.repeat(np.arange(len(entering)), [len(areas) for areas, _ in offers])
        areas, claims = map(np.concatenate, zip((entering[:0], np.zeros(0)), *offers))
        holders, clients = self._sites[0][areas], market.clients[areas]
        won = clients * (1 + np.sign(claims - self._claims[0][areas])) / 2

        def by_column(rows: Ints, values: Floats, height: int) -> Floats:
            return totals(columns * (height + 1) + rows, values, width * (height + 1)).reshape(width, -1)[
                :, :-1
            ]

        place, row_of = np.full((2, none + 1), [[len(opened)], [len(leaving)]])
        place[opened], row_of[leaving] = np.arange(len(opened)), np.arange(len(leaving))
        left = loads[opened] - by_column(place[holders], won, len(opened))
        costs = cost(left, opened)
        table = np.tile(costs.sum(axis=1) - cost(loads[opened], opened).sum(), (len(leaving) + 1, 1))
        table[:-1] -= costs[:, place[leaving]].T
        own = np.c_[by_column(row_of[holders], clients - won, len(leaving)), np.zeros(width)].T
        table[:, :-1] += cost((own + totals(columns, won, width))[:, :-1], entering)

        # The clients of a leaving site go to their second, but for those whom the entering site takes.
        keys, passed = self._passed
        wanted = (row_of[keys // (none + 1)] < len(leaving)) & (keys % (none + 1) < none)
        keys, passed = keys[wanted], passed[wanted]
        own_keys = holders * (none + 1) + self._sites[1][areas]
        pairs = np.searchsorted(keys, own_keys)
        pairs[np.append(keys, -1)[pairs] != own_keys] = len(keys)
        givers, takers = np.divmod(keys, none + 1)
        after = cost(left[:, place[takers]] + passed - by_column(pairs, clients, len(keys)), takers)
        giving = sparse.coo_matrix(
            (np.ones(len(keys)), (row_of[givers], np.arange(len(keys)))), (len(table), len(keys))
        )
        return np.asarray(table + giving @ (after - costs[:, place[takers]]).T)

    def _placed(self, site: int) -> tuple[Ints, Floats]:
        """The areas where it would come first or second, with its claims."""
        areas, claims = self._market.areas[site], self._market.claims[site]
        placed = (claims > self._claims[1].take(areas)).nonzero()[0]
        return areas[placed], claims[placed]

    def _passes(self) -> tuple[Ints, Floats]:
        """Each pair of a nearest and a second site, as one number, with its clients."""
        table = sparse.coo_matrix((self._market.clients, tuple(self._sites)), (len(self._plan) + 1,) * 2)
        table = table.tocsr().tocoo()
        return table.row.astype(np.int64) * table.shape[1] + table.col, table.data

    def _follow(self, plan: Mask) -> None:
        if np.array_equal(plan, self._plan):
            return
        market, claims, sites = self._market, self._claims, self._sites
        closed = np.append(self._plan & ~plan, False)
        bereft = np.flatnonzero(closed[sites[0]] | closed[sites[1]])
        places, entries = row_entries(market.by_area, bereft)
        kept = (plan & self._plan)[market.by_area.indices[entries]].nonzero()[0]
        areas, entries = bereft[places[kept]], entries[kept]
        order = np.lexsort((-market.by_area.data[entries], areas))
        areas, entries = areas[order], entries[order]
        ranks = np.arange(len(areas)) - np.searchsorted(areas, areas)
        claims[:, bereft], sites[:, bereft] = -np.inf, len(plan)
        cells, entries = (ranks[ranks < 2], areas[ranks < 2]), entries[ranks < 2]
        claims[cells], sites[cells] = market.by_area.data[entries], market.by_area.indices[entries]
        for site in np.flatnonzero(plan & ~self._plan).tolist():
            areas, own = self._placed(site)
            first, holder = claims[0][areas], sites[0][areas]
            claims[:, areas] = np.maximum(own, first), np.minimum(own, first)
            sites[:, areas] = np.where(own > first, site, holder), np.where(own > first, holder, site)
        self._plan, self._passed = plan.copy(), self._passes()


def _parts(pairs: CostMatrix) -> Ints:
    """Areas are alike when their strongest few sites are the same."""
    if pairs.shape[0] <= PARTS:
        return np.arange(pairs.shape[0])
    part = np.zeros(pairs.shape[0], dtype=np.int64)
    while len(pairs):
        nearest, _ = pairs.cheapest()
        finer = np.unique(part * (pairs.shape[1] + 1) + nearest + 1, return_inverse=True)[1]
        if part.any() and finer.max() > 1.5 * PARTS:
            break
        part, pairs = finer, pairs.select(pairs.destinations != nearest[pairs.origins])
    return part


def _inverse(pull: Floats) -> Floats:
    return 1 / np.maximum(pull, NO_PULL)
