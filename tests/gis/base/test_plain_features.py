import numpy as np
import pytest

from caresites.gis.base.compat import plain
from caresites.gis.base.plain_features import plain_batches


def test_every_row_comes_once_and_in_order_although_the_features_are_reused():
    rows = [[f"é{n % 7}" if n % 5 != 1 else None, n, n / 2] for n in range(1003)]
    chunks = [list(map(list, zip(*part))) for part in (rows[:500], rows[500:1001], rows[1001:])]
    assert [list(map(plain, each.attributes())) for batch in plain_batches(chunks) for each in batch] == rows


@pytest.mark.parametrize("site_count", [1, 7, 179, 700])
@pytest.mark.parametrize("missing", [0.0, 0.002, 0.5])
def test_a_column_that_goes_round_is_right_in_every_row_also_after_a_gap(site_count, missing):
    draw = np.random.default_rng(site_count)
    rows = [
        [
            f"area {n // site_count}",
            f"site {n % site_count}",
            2**40 + n // 900,
            [None, 0.0, 2.5][n // 300 % 3],
        ]
        for n in range(3000)
        if draw.random() >= missing
    ]
    chunks = [list(map(list, zip(*rows[first : first + 1100]))) for first in range(0, len(rows), 1100)]
    assert [list(map(plain, each.attributes())) for batch in plain_batches(chunks) for each in batch] == rows
