import numpy as np
import pytest

from caresites.core.travel.costs import CostMatrix
from caresites.gis.base.compat import plain
from caresites.gis.base.plain_features import pair_batches, plain_batches


def test_every_row_comes_once_and_in_order_although_the_features_are_reused():
    rows = [[f"é{n % 7}" if n % 5 != 1 else None, n, n / 2] for n in range(1003)]
    chunks = [list(map(list, zip(*part))) for part in (rows[:500], rows[500:1001], rows[1001:])]
    assert [list(map(plain, each.attributes())) for batch in plain_batches(chunks) for each in batch] == rows


@pytest.mark.parametrize("site_count", [1, 7, 179])
@pytest.mark.parametrize("missing", [0.0, 0.7])
def test_every_pair_comes_once_and_in_order_although_each_site_has_one_feature(site_count, missing):
    draw = np.random.default_rng(site_count)
    table = np.where(
        draw.random((40, site_count)) < missing, np.inf, draw.integers(0, 9, (40, site_count)) / 2
    )
    areas, sites = [f"00{n}" for n in range(40)], [f"é{n}" for n in range(site_count)]
    batches = pair_batches(areas, sites, CostMatrix.from_dense(table))
    assert [each.attributes() for batch in batches for each in batch] == [
        [areas[row], sites[column], table[row, column]] for row, column in np.argwhere(table < np.inf)
    ]
