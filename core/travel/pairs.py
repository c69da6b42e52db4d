"""Gather travel costs in any order, with little more memory than the sorted result takes."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..base.arrays import Floats, Ints, ranges
from ..base.monitor import Monitor
from .costs import CostMatrix

# Sorting this many takes a fraction of a second, and arrays of this size go back to the system when freed.
PAIRS_A_CHUNK = 8_500_000


class PairCollector:
    """Each pair may be added once. A pair waits in 12 bytes, and the result has 16 for each."""

    def __init__(self, shape: tuple[int, int]) -> None:
        self.count = 0
        self._shape = shape
        self._chunks: list[sparse.csr_matrix] = []
        # The system gives these their memory only as they fill.
        self._loose = [np.empty(PAIRS_A_CHUNK, dtype) for dtype in (np.int32, np.int32, np.float64)]
        self._filled = 0

    def add(self, origins: Ints, destinations: Ints, values: Floats) -> None:
        self.count += len(values)
        first = 0
        while first < len(values):
            size = min(len(values) - first, PAIRS_A_CHUNK - self._filled)
            for loose, given in zip(self._loose, (origins, destinations, values)):
                loose[self._filled : self._filled + size] = given[first : first + size]
            first, self._filled = first + size, self._filled + size
            if self._filled == PAIRS_A_CHUNK:
                self._pack()

    def matrix(self, monitor: Monitor) -> CostMatrix:
        """It empties the collector, which cannot be used again."""
        self._pack()
        self._loose.clear()
        table = self._chunks.pop() if len(self._chunks) == 1 else self._merged(monitor)
        table.sort_indices()
        origins = np.repeat(np.arange(self._shape[0], dtype=np.int32), np.diff(table.indptr))
        return CostMatrix(self._shape, origins, table.indices.astype(np.int32, copy=False), table.data)

    def _pack(self) -> None:
        """SciPy puts rows in order by counting, several times faster than a sort. It keeps stored zeros."""
        origins, destinations, values = (loose[: self._filled] for loose in self._loose)
        self._chunks.append(sparse.coo_matrix((values, (origins, destinations)), self._shape).tocsr())
        self._filled = 0

    def _merged(self, monitor: Monitor) -> sparse.csr_matrix:
        starts = sum((chunk.indptr.astype(np.int64) for chunk in self._chunks), np.zeros(1, np.int64))
        destinations, values = np.empty(self.count, np.int32), np.empty(self.count)
        free = starts[:-1].copy()
        while self._chunks:
            monitor.check()
            chunk = self._chunks.pop(0)
            lengths = np.diff(chunk.indptr)
            places = ranges(free, lengths)
            destinations[places], values[places] = chunk.indices, chunk.data
            free += lengths
        return sparse.csr_matrix((values, destinations, starts), self._shape)
