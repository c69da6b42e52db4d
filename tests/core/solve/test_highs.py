import numpy as np
import pytest
from scipy import sparse

from caresites.core.base.monitor import Monitor
from caresites.core.model.programme import Programme, Rows, Status
from caresites.core.search.clock import Clock
from caresites.core.solve.highs import Highs


def answer_to(costs, rows, integral, **options):
    with Highs(Clock(600, Monitor())) as highs:
        return highs.solve(Programme(np.array(costs), rows, np.full(len(costs), integral), **options))


@pytest.mark.parametrize("unit", [1e-9, 1, 1e12])
def test_the_optimum_does_not_depend_on_the_unit_of_the_costs(unit):
    knapsack = (Rows(sparse.csr_matrix([[2, 1.5, 1.5]]), upper=3.2),)
    answer = answer_to([3 * unit, 2 * unit, 2 * unit], knapsack, True, maximise=True)
    assert (answer.status, answer.values.tolist()) == (Status.SOLVED, [0, 1, 1])
    assert answer.bound == pytest.approx(4 * unit, abs=0)


def test_duals_are_the_change_in_the_optimum_for_each_limit():
    # x is capped at 1, z is fixed at 2, and the dearer y makes up the 4 that x and y must reach.
    rows = (
        Rows(sparse.csr_matrix([[1, 1]]), lower=4),
        Rows(sparse.csr_matrix([[1]]), upper=1),
        Rows(sparse.csr_matrix([[0, 0, 1]]), 2, 2),
    )
    answer = answer_to([1.0, 3.0, 5.0], rows, False, upper=np.inf)
    assert answer.bound == pytest.approx(20)
    assert answer.duals == pytest.approx([3, -2, 5])


@pytest.mark.parametrize("integral", [False, True])
def test_a_programme_without_a_solution_is_infeasible(integral):
    assert answer_to([1.0], (Rows(sparse.csr_matrix([[1]]), lower=2),), integral).status is Status.INFEASIBLE


def test_entries_given_twice_are_added_up():
    twice = sparse.csr_matrix(([1.0, 1.0, 1.0], [0, 0, 1], [0, 3]), shape=(1, 2))
    answer = answer_to([3.0, 1], (Rows(twice, upper=1.5),), True, maximise=True)
    assert answer.values.tolist() == [0, 1]
