from caresites.gis.base.compat import plain
from caresites.gis.base.plain_features import plain_batches


def test_every_row_comes_once_and_in_order_although_the_features_are_reused():
    rows = [[f"é{n % 7}" if n % 5 != 1 else None, n, n / 2] for n in range(1003)]
    chunks = [list(map(list, zip(*part))) for part in (rows[:500], rows[500:1001], rows[1001:])]
    assert [list(map(plain, each.attributes())) for batch in plain_batches(chunks) for each in batch] == rows
