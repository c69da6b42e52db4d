import numpy as np
import pytest

from caresites.core.solution import Solution


@pytest.mark.parametrize(
    ("objective", "bound", "words"),
    [(99.7, 100, "0.3%"), (99.69, 100, "0.4%"), (99.9999, 100, "0.01%"), (100, 98, "2%")],
)
def test_the_gap_in_words_is_never_rounded_down(objective, bound, words):
    assert f"within {words} of the best possible" in Solution(np.array([0]), objective, bound).statement
