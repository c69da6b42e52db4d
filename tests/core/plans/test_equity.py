import numpy as np
import pytest

from caresites.core.plans.assessment import assess
from caresites.core.plans.equity import gini, shifts
from caresites.tests.support.example import CLIENTS, example_problem


@pytest.mark.parametrize("seed", range(5))
def test_gini_is_half_the_relative_mean_difference_between_clients(seed):
    rng = np.random.default_rng(seed)
    values, weights = rng.exponential(size=30).round(1), rng.integers(0, 6, 30)
    people = np.repeat(values, weights)
    assert gini(values, weights) == pytest.approx(
        np.abs(people[:, None] - people).mean() / (2 * people.mean())
    )


def test_gini_is_zero_when_no_one_has_anything():
    assert gini(np.zeros(3), np.ones(3)) == 0


def test_every_client_gains_loses_or_stays_exactly_once():
    moves = shifts(assess(example_problem(), [0, 1]), assess(example_problem(), [1, 2]), CLIENTS)
    assert (moves.newly_covered, moves.better, moves.same) == (700, 500, 600)
    assert (moves.worse, moves.no_longer_covered, moves.never_covered) == (900, 100, 0)
