"""Costs for a model in which a site may stand in several columns, one for each role."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..base.arrays import Ints
from ..plans.problem import Problem
from ..search.groups import row_entries
from ..travel.costs import CostMatrix


@dataclass(frozen=True, eq=False)
class Columns:
    """For a model whose plans are not simply over the sites: column c is a role of the site `sites[c]`.

    The first columns are the sites as they are today. `problem` has a destination for each column.
    """

    sites: Ints
    problem: Problem


def to_columns(costs: CostMatrix, sites: Ints) -> CostMatrix:
    """The costs with a destination for each of `sites`, which may repeat."""
    columns = np.arange(len(sites))
    columns_of = sparse.coo_matrix(
        (np.ones(len(sites)), (sites, columns)), (costs.shape[1], len(sites))
    ).tocsr()
    pairs, entries = row_entries(columns_of, costs.destinations)
    return CostMatrix.from_pairs(
        (costs.shape[0], len(sites)), costs.origins[pairs], columns_of.indices[entries], costs.values[pairs]
    )


def between_columns(costs: CostMatrix, sites: Ints) -> CostMatrix:
    """Site-to-site costs by column, without those from a site to itself."""
    apart = costs.select(costs.origins != costs.destinations)
    return to_columns(to_columns(apart, sites).transposed(), sites).transposed()
