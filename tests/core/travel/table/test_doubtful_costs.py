import numpy as np
import pytest

from caresites.core.base.errors import InputError
from caresites.core.travel.table.stamp import Stamp
from caresites.tests.support.monitors import Listener
from caresites.tests.support.tables import places, read_cost_rows

X = np.inf
# On the equator, 0.09 degrees are 10 km.
AREAS = places("abcd", [(0, 0), (0.009, 0), (0.36, 0), (0.369, 0)])
SITES = places("s", [(0, 0)])


def read(costs, monitor=None, title="total_cost", areas=AREAS, **options):
    rows = [["origin_id", "destination_id", title], *zip(areas.ids, "s" * len(costs), costs)]
    return read_cost_rows(rows, monitor, areas=areas, sites=SITES, **options)


def column(costs):
    return costs.matrix.dense()[:, 0].tolist()


@pytest.mark.parametrize(
    "code",
    [
        -1,
        -999,
        -9999,
        999,
        9999,
        99999.99,
        65535,
        1e4,
        86400,
        1e6,
        1e38,
        2**31 - 1,
        4294967.295,
        (2**31 - 1) / 60,
    ],
)
def test_a_code_for_no_route_is_no_cost_and_is_named(code):
    monitor = Listener()
    assert column(read([0, 2, 50, code], monitor)) == [0, 2, 50, X]
    assert f"1 pair with a trip of {code:.12g}" in monitor.notice("no_route_code").message


@pytest.mark.parametrize("word", ["no route", "Unreachable", "ZERO_RESULTS", "NOT_FOUND", "\\N"])
def test_a_word_for_no_route_is_a_blank(word):
    assert column(read(["0", "2", "50", word]))[3] == X


@pytest.mark.parametrize("costs", [[0, 60, 950, 999], [0, 2, 50, 1000], [0, 2, 50, 400]])
def test_a_long_trip_is_not_a_code(costs):
    monitor = Listener()
    assert (column(read(costs, monitor)), monitor.kinds) == (costs, [])


def test_the_planners_own_codes_replace_the_usual_ones():
    monitor = Listener()
    assert column(read([0, 2, 120, 9999], monitor, no_route=(120,))) == [0, 2, X, 9999]
    assert "no_route_code" not in monitor.kinds
    with pytest.raises(InputError, match=r'row 5: "-1" is negative.*MATRIX_NO_ROUTE'):
        read([0, 2, 50, -1], no_route=())


@pytest.mark.parametrize(
    ("title", "low"), [("total_cost", 0), ("total_cost", 0.5), ("minutes", 5), ("km", 25), ("drive_sec", 60)]
)
def test_a_cost_too_low_for_the_distance_is_reported_and_can_be_left_out(title, low):
    monitor, far = Listener(), 3000 if title == "drive_sec" else 50
    assert column(read([0, 0, far, low], monitor, title)) == [0, 0, far, low]
    notice = monitor.notice("impossible_costs")
    assert [each.identifier for each in notice.culprits] == ["d"]
    assert '"d" to "s", which are 41.1 km apart' in notice.message
    assert column(read([0, 0, far, low], title=title, drop_impossible=True)) == [0, 0, far, X]


def test_seconds_under_the_name_of_minutes_are_noticed():
    monitor = Listener()
    read([0, 120, 3000, 3100], monitor, "minutes")
    assert monitor.kinds == ["cost_unit"]


def test_costs_that_belong_to_other_areas_are_noticed():
    km = np.arange(300) / 10 + 5
    areas = places(range(300), [(each * 0.009, 0) for each in km])
    for costs, kinds in ((km, []), (np.random.default_rng(1).permutation(km), ["costs_unrelated"])):
        monitor = Listener()
        read(costs.tolist(), monitor, areas=areas)
        assert monitor.kinds == kinds


def test_a_table_has_a_horizon_only_if_it_is_cut_off():
    areas, trips = places(range(1000)), np.random.default_rng(1).gamma(4, 10, 1000).round(1)
    cut = np.where(trips <= 45, trips, np.nan)
    assert read(cut.tolist(), areas=areas).horizon() == np.nanmax(cut)
    assert read(trips.tolist(), areas=areas).horizon() == X
    assert read([*trips[:990].tolist(), *[None] * 10], areas=areas).horizon() == X
    assert read([0, 2, 50], stamp=Stamp("km", 60, 50)).horizon() == 60
