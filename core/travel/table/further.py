"""The costs of a table that lie past the cut-off of a request."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Ints, ranges
from ...base.monitor import Monitor
from ..costs import CostMatrix


@dataclass(frozen=True, eq=False)
class FurtherInTable:
    """`FurtherCosts` from all the pairs of a table."""

    table: CostMatrix

    def __call__(self, areas: Ints, sites: Ints, limits: Floats, monitor: Monitor) -> CostMatrix:
        monitor.check()
        table = self.table
        counts = np.diff(table.row_starts)[areas]
        pairs = ranges(table.row_starts[areas], counts)
        wanted = np.zeros(table.shape[1], dtype=bool)
        wanted[sites] = True
        pairs = pairs[wanted[table.destinations[pairs]] & (table.values[pairs] <= np.repeat(limits, counts))]
        return CostMatrix.from_pairs(
            table.shape, table.origins[pairs], table.destinations[pairs], table.values[pairs]
        )
