import numpy as np

from caresites.core.base.monitor import Monitor
from caresites.core.travel.costs import CostMatrix
from caresites.core.travel.table.further import FurtherInTable

INF = np.inf


def test_further_costs_are_those_of_the_asked_areas_and_sites_within_each_limit():
    table = CostMatrix.from_dense([[1, 50, 90], [2, 3, 4], [70, INF, 0]])
    found = FurtherInTable(table)(np.array([2, 0]), np.array([1, 2]), np.array([INF, 50]), Monitor())
    assert found.dense().tolist() == [[INF, 50, INF], [INF, INF, INF], [INF, INF, 0]]
