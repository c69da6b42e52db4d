import numpy as np
import pytest

from caresites.core.plans.solution import Solution


@pytest.mark.parametrize(
    ("objective", "bound", "words"),
    [
        (99.7, 100, "0.3%"),
        (99.69, 100, "0.4%"),
        (99.9999, 100, "0.01%"),
        (100, 98, "2.1%"),
        (70, 13, "438.5%"),
    ],
)
def test_the_gap_in_words_is_never_rounded_down(objective, bound, words):
    assert f"within {words} of the best on this aim" in Solution(np.array([0]), objective, bound).statement


def test_a_bound_of_zero_says_nothing_about_a_least_cost():
    assert "not proven" in Solution(np.array([0]), 5.0, 0.0).statement
