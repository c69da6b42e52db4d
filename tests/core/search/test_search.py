"""The search with objectives and rules that have nothing to do with the paper's."""

import numpy as np
import pytest

from caresites.core.base.monitor import Monitor
from caresites.core.plans.solution import Solver
from caresites.core.search.clock import Clock
from caresites.core.search.model import Choices, Objective, Rule
from caresites.core.search.run import run_search
from caresites.core.search.state import Search

SEARCHES = [Solver.INTERCHANGE, Solver.VNS, Solver.TABU]


class Sum(Objective):
    def __init__(self, values):
        self.values = np.array(values, dtype=float)

    def value(self, plan):
        return self.values[plan].sum()


class Apart(Rule):
    """No pair may be open together."""

    def __init__(self, pairs):
        self.pairs = np.array(pairs)

    def shortfall(self, plan):
        return np.bincount(self.pairs[plan[self.pairs].all(axis=1)].ravel(), minlength=len(plan)) * 1.0


def run(values, rule, solver, count, warm=None, classes=None):
    none = np.zeros(len(values), dtype=bool)
    choices = (
        Choices.of(none, none, count) if classes is None else Choices(none, none, np.array(classes), count)
    )
    search = Search(choices, Sum(values), rule, Clock(600, Monitor()), seed=0)
    plan = run_search(search, solver, warm)
    return None if plan is None else np.flatnonzero(plan).tolist()


@pytest.mark.parametrize(("solver", "plan"), list(zip(SEARCHES, [[0, 1], [2, 3], [2, 3]])))
def test_vns_and_tabu_leave_a_plan_where_the_rule_blocks_every_swap(solver, plan):
    assert run([10, 1, 7, 7], Apart([(0, 2), (0, 3), (1, 2), (1, 3)]), solver, 2) == plan


def test_a_greedy_start_that_runs_out_of_room_is_repaired():
    assert run([10, 1, 1, 1], Apart([(0, 1), (0, 2), (0, 3)]), Solver.INTERCHANGE, 3) == [1, 2, 3]


def test_no_plan_is_returned_when_none_is_valid():
    assert run([1, 1, 1], Apart([(0, 1)]), Solver.VNS, 3) is None


@pytest.mark.parametrize("solver", SEARCHES)
def test_with_a_free_count_exactly_the_sites_that_help_are_opened(solver):
    assert run([3, -1, 2, -5, 1], Rule(), solver, None, warm=np.array([1, 3])) == [0, 2, 4]


@pytest.mark.parametrize("solver", SEARCHES)
def test_each_class_keeps_its_own_count(solver):
    assert run([9, 8, 7, 1, 2, 3], Rule(), solver, (1, 2), np.array([1, 2, 3]), [0, 0, 0, 1, 1, 1]) == [
        0,
        4,
        5,
    ]


def test_a_site_that_needs_another_is_opened_after_it():
    class NeedsFirst(Rule):
        def shortfall(self, plan):
            return np.array([0.0, plan[1] and not plan[0], 0.0])

    assert run([2, 9, 1], NeedsFirst(), Solver.INTERCHANGE, 2) == [0, 1]
