import numpy as np
import pytest

from caresites.core.base.errors import InputError
from caresites.core.travel.costs import CostMatrix, site_costs_by_proxy
from caresites.tests.support.example import COSTS, X


def test_zero_is_a_cost_and_nan_is_no_route():
    costs = CostMatrix.from_dense([[0, np.nan], [X, 2]])
    assert costs.within(5).dense().tolist() == [[0, X], [X, 2]]


def test_repeated_pairs_keep_the_least_cost_and_are_not_added():
    assert CostMatrix.from_pairs((1, 2), [0, 0, 0], [1, 0, 1], [5, 7, 3]).dense().tolist() == [[7, 3]]


def test_negative_costs_are_refused():
    with pytest.raises(InputError, match="negative"):
        CostMatrix.from_dense([[-1.0]])


def test_the_nearest_area_stands_in_for_a_site():
    assert site_costs_by_proxy(CostMatrix.from_dense(COSTS)).dense().tolist() == COSTS[[1, 5, 4]].tolist()
