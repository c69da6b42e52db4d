"""Covering under a maximum workload, where everyone in reach of an open site is in some workload."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..base.arrays import Floats, Mask
from ..model.covering import Covering
from ..model.programme import Auxiliary, Rows
from ..search.coverage import CoverageObjective
from ..search.model import Choices

# SciPy's flows are whole numbers, so the clients are scaled to this total.
FLOW_SIZE = 1e8
# A row is added if this much more of the clients lack room than the rows so far show.
LEAST_SHORTAGE = 1e-4


class CoveringWithRoom(Covering):
    """Hall's condition: of any groups A, the sites cover at most Σ_j min(C_j, the clients of A in reach) x_j.

    The most violated A is the source side of a minimum cut. One more variable stands for the uncovered
    `clients` of the groups that have no row yet, at the least value of any.
    """

    def __init__(self, objective: CoverageObjective, choices: Choices, clients: Floats) -> None:
        super().__init__(objective, choices)
        self._clients = np.where(self._values > 0, clients, 0.0) / clients.sum()
        self._total = float(clients.sum())
        self._capacities: Floats = np.zeros(0)
        self._wanted = sparse.csr_matrix((0, len(clients)))
        self._room = sparse.csr_matrix((0, len(self.site_values)))

    def __len__(self) -> int:
        return super().__len__() + int(self._room.shape[0])

    def allow_for(self, capacities: Floats) -> None:
        self._capacities = capacities / self._total

    def separate(self, opened: Floats) -> None:
        super().separate(opened)
        if not len(self._capacities):
            return
        covered = np.minimum(self._reach @ opened, 1.0)
        parts = self._crowded(self._clients * covered, opened)
        wanted = (
            sparse.csr_matrix(np.array([*parts, np.any(parts, axis=0)]) * self._clients)
            if parts
            else self._wanted[:0]
        )
        room = sparse.csr_matrix(np.minimum((wanted @ self._reach).toarray(), self._capacities))
        known = (self._wanted @ covered - self._room @ opened).max(initial=0.0)
        if parts and (wanted @ covered - room @ opened).max() > known + LEAST_SHORTAGE:
            self._wanted = sparse.vstack([self._wanted, wanted], format="csr")
            self._room = sparse.vstack([self._room, room], format="csr")

    def block(self) -> Rows:
        plain, height = super().block(), self._room.shape[0]
        if not height or (own := plain.auxiliary) is None:
            return plain
        listed, counted = self._wanted[:, self._listed], self._clients > 0
        table = sparse.bmat(
            [[own.matrix, None], [sparse.hstack([listed, np.zeros((height, 1))]), np.ones((height, 1))]]
        )
        least = (self._values[counted] / self._clients[counted]).min()
        return Rows(
            sparse.vstack([plain.matrix, self._room]),
            np.r_[np.ones(plain.matrix.shape[0]), self._wanted @ np.ones(len(counted))],
            auxiliary=Auxiliary(table, np.r_[own.lower, 0.0], 1.0, np.r_[own.costs, -least]),
        )

    def _crowded(self, supply: Floats, opened: Floats) -> list[Mask]:
        """The connected sets of groups whose clients do not all fit."""
        sites = np.flatnonzero(opened > 1e-6)
        arcs, groups = self._reach[:, sites].tocoo(), len(supply)
        source, size = groups + len(sites), groups + len(sites) + 2
        tails = np.r_[np.full(groups, source), arcs.row, groups + np.arange(len(sites))].astype(np.int32)
        heads = np.r_[np.arange(groups), groups + arcs.col, np.full(len(sites), source + 1)].astype(np.int32)
        limits = np.r_[
            supply,
            self._clients[arcs.row] * opened[sites[arcs.col]],
            np.minimum(self._capacities * opened, 2)[sites],
        ]
        whole = np.floor(limits * FLOW_SIZE).astype(np.int32) + (tails != source)
        graph = sparse.coo_matrix((whole, (tails, heads)), (size, size)).tocsr()
        found = csgraph.maximum_flow(graph, source, source + 1)
        spare = graph - (found.flow if hasattr(found, "flow") else found.residual) > 0
        side = np.sort(csgraph.breadth_first_order(spare, source, return_predecessors=False))[:-1]
        labels = csgraph.connected_components(graph[side][:, side], directed=False)[1]
        return [
            np.isin(np.arange(groups), side[labels == each]) for each in np.unique(labels[side >= groups])
        ]
