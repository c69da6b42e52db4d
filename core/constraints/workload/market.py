"""Who competes with whom for clients: what the rules on workloads need, laid out by site.

However clients choose, a site keeps the share 1 / (1 + Σ a_k) of what it wins from an area once further
rivals k open, where a_k is the rival's pull there. So a workload falls with each rival, and by less the more
are open: it is supermodular. Every cut on workloads rests on that.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator
from copy import copy

import numpy as np
from scipy import sparse

from ...base.arrays import Floats, Ints, Mask, totals
from ...base.monitor import Monitor
from ...search.groups import PopulationGroups, row_entries
from ...travel.costs import CostMatrix

SITES_AT_ONCE = 32
# Where groups reach more than this share of the sites, rows of bits are joined faster than lists of sites.
DENSE_SHARE = 0.05
# NumPy indexes fastest with its own integer size, which is worth a copy of up to so many indices.
MOST_WIDENED = 10_000_000
# A subtraction that leaves less than this share of a total has lost digits, so the total is summed anew.
CANCELLATION = 1e-3
# The pull of a nearer rival, which takes all.
DECISIVE = 1e15


class Market(ABC):
    """For site j, `areas[j]` are those that may use it, and `claims[j]` say how strongly it draws each.

    A `standing` has two rows with a column for each area, and sums up the open sites there. A site must win
    its `floors` unless it is `exempt`, or remote: without an open site among its `neighbours`. With None for
    those, none is remote. `rivals[j]` are the only other sites that can change whether j passes.
    """

    bids: list[Floats]
    # Whether every rival takes a share, and not all or nothing.
    is_smooth = True
    # Whether it lists every site that an area may use. If not, a workload may be above what it sums to.
    is_complete = True

    def __init__(
        self,
        claims: sparse.csr_matrix,
        clients: Floats,
        groups: PopulationGroups,
        neighbours: sparse.csr_matrix | None,
        monitor: Monitor,
    ) -> None:
        count = claims.shape[1]
        self.clients, self.by_area, self.by_site = clients, claims, claims.T.tocsr()
        self.floors, self.exempt = np.zeros(count), np.zeros(count, dtype=bool)
        monitor.check()
        self.areas, self.claims = _rows(self.by_site), np.split(self.by_site.data, self.by_site.indptr[1:-1])
        self.allows_remote = neighbours is not None
        neighbours = sparse.csr_matrix((count, count)) if neighbours is None else neighbours
        self.neighbours, self.neighbour_of = _rows(neighbours), _rows(neighbours.T.tocsr())
        self.rivals: list[Ints] = []
        for site, sharing in enumerate(_sharing(groups)):
            monitor.check()
            sharing[self.neighbours[site]] = sharing[self.neighbour_of[site]] = True
            sharing[site] = False
            rivals = np.flatnonzero(sharing)
            self.rivals.append(rivals if count**2 <= MOST_WIDENED else rivals.astype(np.int32))

    @abstractmethod
    def standing(self, plan: Mask) -> Floats: ...

    @abstractmethod
    def enter(self, standing: Floats, site: int) -> None: ...

    @abstractmethod
    def leave(self, standing: Floats, site: int, plan_after: Mask) -> None: ...

    @abstractmethod
    def wins(self, standing: Floats, site: int) -> Floats:
        """The clients that an open site has from each of its areas."""

    @abstractmethod
    def pulls(self, standing: Floats, claims: Floats, areas: Ints) -> Floats:
        """Of closed sites with these claims on these areas, against the open ones."""

    @abstractmethod
    def hopes(self, standing: Floats, site: int) -> Floats:
        """For each of an open site's areas, about the share that it would inherit from a rival that left."""

    def with_floors(self, floors: Floats, exempt: Mask) -> Market:
        other = copy(self)
        other.floors, other.exempt = floors, exempt
        return other

    def has_company(self, site: int, plan: Mask) -> bool:
        return not self.allows_remote or bool(plan[self.neighbours[site]].any())

    def contest(self, standing: Floats, site: int) -> tuple[Floats, Ints, Ints, Floats]:
        """An open site's wins by area, and for each claim on those areas its place, site and pull."""
        wins, areas = self.wins(standing, site), self.areas[site]
        wins, areas = wins[wins > 0], areas[wins > 0]
        places, entries = row_entries(self.by_area, areas)
        pulls = self.pulls(standing, self.by_area.data[entries], areas[places])
        return wins, places, self.by_area.indices[entries], pulls

    def losses(self, standing: Floats, site: int) -> Floats:
        """What each closed site would take from this open one, if it alone opened."""
        wins, places, rivals, pulls = self.contest(standing, site)
        return totals(rivals, wins[places] * pulls / (1 + pulls), len(self.areas))


class HuffMarket(Market):
    """A claim is the attraction S_j w_ij. A standing is their total, and the number of open sites."""

    @classmethod
    def of(
        cls,
        claims: sparse.csr_matrix,
        clients: Floats,
        groups: PopulationGroups,
        neighbours: sparse.csr_matrix,
        monitor: Monitor,
    ) -> Market:
        market = cls(claims, clients, groups, neighbours, monitor)
        market.bids = [clients[areas] * pull for areas, pull in zip(market.areas, market.claims)]
        return market

    def standing(self, plan: Mask) -> Floats:
        standing = np.zeros((2, len(self.clients)))
        for site in np.flatnonzero(plan).tolist():
            self.enter(standing, site)
        return standing

    def enter(self, standing: Floats, site: int) -> None:
        standing[0][self.areas[site]] += self.claims[site]
        standing[1][self.areas[site]] += 1

    def leave(self, standing: Floats, site: int, plan_after: Mask) -> None:
        areas, (total, count) = self.areas[site], standing
        before, left = total[areas], count[areas] - 1
        after = (before - self.claims[site]) * (left > 0)
        inexact = (left > 0) & (after < CANCELLATION * before)
        if inexact.any():
            after[inexact] = self.by_area[areas[inexact]] @ plan_after.astype(np.float64)
        total[areas], count[areas] = after, left

    def wins(self, standing: Floats, site: int) -> Floats:
        return self.bids[site] / standing[0][self.areas[site]]

    def pulls(self, standing: Floats, claims: Floats, areas: Ints) -> Floats:
        return claims / standing[0][areas]

    def hopes(self, standing: Floats, site: int) -> Floats:
        return self.pulls(standing, self.claims[site], self.areas[site])


class NearestMarket(Market):
    """A claim is minus the cost. A standing is the best claim, and how many open sites tie for it."""

    is_smooth = False

    @classmethod
    def of(
        cls,
        trips: CostMatrix,
        clients: Floats,
        shares: Floats | float,
        neighbours: sparse.csr_matrix | None,
        monitor: Monitor,
    ) -> Market:
        """`shares` are the part of an area's clients who make each trip, if it is their shortest."""
        groups = PopulationGroups.build(trips, clients)
        market = cls(trips.csr(-trips.values), clients, groups, neighbours, monitor)
        bids = trips.csr(clients[trips.origins] * shares).T.tocsr()
        market.bids = np.split(bids.data, bids.indptr[1:-1])
        return market

    def standing(self, plan: Mask) -> Floats:
        standing = np.array([np.full(len(self.clients), -np.inf), np.ones(len(self.clients))])
        for site in np.flatnonzero(plan).tolist():
            self.enter(standing, site)
        return standing

    def enter(self, standing: Floats, site: int) -> None:
        won = (self.claims[site] >= standing[0][self.areas[site]]).nonzero()[0]
        self._claim(standing, self.areas[site][won], self.claims[site][won])

    def leave(self, standing: Floats, site: int, plan_after: Mask) -> None:
        held = self.areas[site][self.claims[site] == standing[0][self.areas[site]]]
        standing[0][held], standing[1][held] = -np.inf, 1.0
        places, entries = row_entries(self.by_area, held)
        is_open = plan_after[self.by_area.indices[entries]].nonzero()[0]
        if len(is_open):
            areas, claims = held[places[is_open]], self.by_area.data[entries[is_open]]
            starts = np.flatnonzero(np.diff(areas, prepend=-1))
            standing[0][areas[starts]] = np.maximum.reduceat(claims, starts)
            standing[1][areas[starts]] = np.add.reduceat((claims == standing[0][areas]) * 1.0, starts)

    def wins(self, standing: Floats, site: int) -> Floats:
        areas = self.areas[site]
        return self.bids[site] * (self.claims[site] == standing[0][areas]) / standing[1][areas]

    def pulls(self, standing: Floats, claims: Floats, areas: Ints) -> Floats:
        best = standing[0][areas]
        return np.where(claims > best, DECISIVE, (claims == best) / standing[1][areas])

    def hopes(self, standing: Floats, site: int) -> Floats:
        return ((standing[0][self.areas[site]] - 1e-9) / (self.claims[site] - 1e-9)) ** 4

    def _claim(self, standing: Floats, areas: Ints, claims: Floats) -> None:
        standing[1][areas] = np.where(claims == standing[0][areas], standing[1][areas] + 1, 1.0)
        standing[0][areas] = claims


def _sharing(groups: PopulationGroups) -> Iterator[Mask]:
    """For each site in turn, the sites that share an area with it."""
    table, site_count = groups.sites, groups.sites.shape[1]
    if table.nnz <= DENSE_SHARE * len(groups) * site_count:
        for first in range(0, site_count, SITES_AT_ONCE):
            yield from (groups.strings[first : first + SITES_AT_ONCE] @ table).toarray() > 0
        return
    words = -(-site_count // 64)
    bits = np.zeros((len(groups), words), dtype=np.uint64)
    for group, sites in enumerate(np.split(table.indices, table.indptr[1:-1])):
        marks = np.zeros(64 * words, dtype=bool)
        marks[sites] = True
        bits[group] = np.packbits(marks).view(np.uint64)
    for site in range(site_count):
        joined = np.bitwise_or.reduce(bits[groups.string_of(site)], axis=0)
        yield np.unpackbits(joined.view(np.uint8))[:site_count].astype(bool)


def _rows(matrix: sparse.csr_matrix) -> list[Ints]:
    indices = matrix.indices.astype(np.intp) if matrix.nnz <= MOST_WIDENED else matrix.indices
    return np.split(indices, matrix.indptr[1:-1])
