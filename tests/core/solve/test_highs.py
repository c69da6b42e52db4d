import numpy as np
import pytest
from scipy import sparse

from caresites.core.base.monitor import Monitor
from caresites.core.model.programme import Outcome, Programme, Rows
from caresites.core.search.clock import Clock
from caresites.core.solve.highs import Highs
from caresites.tests.support.wrong_highs import err_once


def answer_to(costs, rows, integral, **options):
    with Highs(Clock(600, Monitor())) as highs:
        return highs.solve(Programme(np.array(costs), rows, np.full(len(costs), integral), **options))


@pytest.mark.parametrize("unit", [1e-9, 1, 1e12])
def test_the_optimum_does_not_depend_on_the_unit_of_the_costs(unit):
    knapsack = (Rows(sparse.csr_matrix([[2, 1.5, 1.5]]), upper=3.2),)
    answer = answer_to([3 * unit, 2 * unit, 2 * unit], knapsack, True, maximise=True)
    assert (answer.outcome, answer.values.tolist()) == (Outcome.SOLVED, [0, 1, 1])
    assert answer.bound == pytest.approx(4 * unit, abs=0)


@pytest.mark.parametrize("fault", ["overlooks", "infeasible"])
@pytest.mark.parametrize("call", [0, 1])
@pytest.mark.parametrize("sign", [1, -1])
def test_one_wrong_answer_gives_no_wrong_bound(monkeypatch, sign, call, fault):
    erred = err_once(monkeypatch, call, fault)
    knapsack = (Rows(sparse.csr_matrix([[2, 1.5, 1.5, 3]]), upper=3.2),)
    answer = answer_to(sign * np.array([3.0, 2, 2, 1]), knapsack, True, maximise=sign > 0)
    assert erred
    assert answer.values.tolist() == [0, 1, 1, 0]
    if (call, fault) == (1, "infeasible"):
        assert (answer.outcome, answer.bound) == (Outcome.UNFINISHED, None)
    else:
        assert (answer.outcome, answer.bound) == (Outcome.SOLVED, pytest.approx(4 * sign))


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
    assert (
        answer_to([1.0], (Rows(sparse.csr_matrix([[1]]), lower=2),), integral).outcome is Outcome.INFEASIBLE
    )


def test_entries_given_twice_are_added_up():
    twice = sparse.csr_matrix(([1.0, 1.0, 1.0], [0, 0, 1], [0, 3]), shape=(1, 2))
    answer = answer_to([3.0, 1], (Rows(twice, upper=1.5),), True, maximise=True)
    assert answer.values.tolist() == [0, 1]
