"""The cost table that CareSites writes."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..core.costs import CostMatrix
from ..core.study import Column
from ..core.tables.layouts import COST, DESTINATION, ORIGIN
from .products import Table


def cost_table(
    title: str,
    costs: CostMatrix,
    origin_ids: Sequence[str],
    destination_ids: Sequence[str],
    unit: str,
    cutoff: float,
) -> Table:
    """One row for each pair. `cutoff` is infinite when no pair was left out for its cost."""
    columns = [
        Column(ORIGIN, "", np.array(origin_ids, dtype=object)[costs.origins]),
        Column(DESTINATION, "", np.array(destination_ids, dtype=object)[costs.destinations]),
        Column(COST, "", costs.values),
    ]
    return Table(title, columns)
