import numpy as np
from scipy import sparse

from caresites.core.base.monitor import Monitor
from caresites.core.search.clock import Clock
from caresites.core.search.model import Choices, Objective, Rule
from caresites.core.search.penalty import LinearPenalty
from caresites.core.search.state import Search
from caresites.core.search.ties import walk_ties


class Worth(Objective):
    def value(self, plan):
        return float(plan @ np.array([5, 3, 3, 5, 1]))


def walked(prices, budget):
    none, rule = np.zeros(5, dtype=bool), LinearPenalty(sparse.csr_matrix([prices]), np.array([budget]))
    search = Search(Choices.of(none, none, 2), Worth(), Rule(), Clock(30, Monitor()), 0, None, [rule])
    walk_ties(search, np.array([True, True, False, False, False]))
    return search.best


def test_a_walk_among_ties_ends_at_an_equal_plan_that_keeps_the_rule():
    assert np.flatnonzero(walked([4, 4, 2, 2, 0], 4)).tolist() == [2, 3]


def test_a_walk_among_ties_takes_no_worse_plan_to_keep_the_rule():
    assert walked([4, 4, 4, 4, 0], 4) is None
