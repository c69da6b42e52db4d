"""Timetable costs equal a plain time-expanded search, and arithmetic on the smallest feeds."""

import math

import numpy as np
import pytest

from caresites.core.base.errors import Cancelled
from caresites.core.base.monitor import Monitor
from caresites.core.travel.costs import CostRequest
from caresites.core.travel.timetable import calls, scan
from caresites.tests.support.monitors import Impatient, Listener
from caresites.tests.support.timetables import (
    EVERYTHING,
    TUESDAY,
    a_to_c,
    call,
    one_bus,
    places_at,
    random_feed,
    source_of,
    stop,
    time_expanded,
    written,
)

FEATURES = (
    *("blank times", "frequencies", "transfers", "stations", "no boarding", "whole minutes", "loops"),
    *("unplaced stops", "exceptions", "dates alone"),
)
TEN = 36000
WALK = 12 * 1.3 / 5 * 60


def town(rng):
    """The last area is beyond the longest walk from every stop."""
    areas = places_at(*rng.uniform(0, (9, 3), (7, 2)), (4, 6))
    return areas, places_at(*rng.uniform(0, (9, 3), (4, 2)), name="sites")


def check(folder, rng, feeds, departure=TUESDAY, window=12, most_minutes=15):
    areas, sites = town(rng)
    source = source_of(written(folder, feeds), departure, window, most_minutes)
    costs = source.costs(areas, sites, EVERYTHING, monitor := Listener())
    assert "all_walking" not in monitor.kinds
    for found, origins in ((costs.area_site, areas), (costs.site_site, sites)):
        expected = time_expanded(feeds, origins, sites, departure, window, most_minutes)
        np.testing.assert_allclose(found.dense(), expected, atol=1e-6)


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("feature", ["overtaking", *FEATURES])
def test_each_feature_gives_the_costs_of_a_time_expanded_search(tmp_path, feature, seed):
    rng = np.random.default_rng(seed)
    check(tmp_path, rng, [random_feed(rng, {feature}, TEN)], window=11 + seed)


@pytest.mark.parametrize("seed", range(8))
def test_two_feeds_with_the_same_ids_and_mixed_features_give_those_costs(tmp_path, seed):
    rng = np.random.default_rng(100 + seed)
    mixes = [{"transfers", "stations", *rng.choice(FEATURES, 4)} for _ in range(2)]
    check(tmp_path, rng, [random_feed(rng, mix, TEN) for mix in mixes], most_minutes=(8, 25)[seed % 2])


@pytest.mark.parametrize(
    ("departure", "around_s"),
    [
        ("2025-03-18 23:40", 85_000),  # past 24:00
        ("2025-03-19 00:20", 87_600),  # on the trips of the day before
        ("2025-03-18 23:50", 2400),  # on the trips of the day after
        ("2025-03-30 01:10", 7200),  # the clocks go forward, so that day's times count from 23:00
    ],
)
def test_trips_around_midnight_give_those_costs(tmp_path, departure, around_s):
    rng = np.random.default_rng(around_s)
    check(tmp_path, rng, [random_feed(rng, {"frequencies", "blank times"}, around_s)], departure)


def test_a_window_of_a_whole_day_gives_those_costs(tmp_path):
    rng = np.random.default_rng(0)
    feeds = [random_feed(rng, set(), around_s) for around_s in (TEN, 30 * 3600)]
    areas, sites = places_at((-7, 1), (0, 0)), places_at((16, 1), name="sites")
    costs = source_of(written(tmp_path, feeds), window=1440).costs(areas, sites, EVERYTHING, Monitor())
    np.testing.assert_allclose(costs.area_site.dense(), time_expanded(feeds, areas, sites, TUESDAY, 1440))


def test_a_feed_in_another_time_zone_is_put_on_the_clock_of_the_place(tmp_path):
    coach = one_bus(
        agency=[{"agency_timezone": "Europe/London"}],
        stop_times=[call("t", 1, "A", "09:05:00"), call("t", 2, "C", "09:15:00")],
    )
    assert a_to_c(written(tmp_path, [coach, one_bus()]))[0] == 15


def test_the_time_zone_of_the_stops_is_that_of_the_departure(tmp_path):
    stops = [{**each, "stop_timezone": "Europe/London"} for each in one_bus()["stops"]]
    assert a_to_c(written(tmp_path, [one_bus(stops=stops)]), departure="2025-03-18 09:00")[0] == 40


@pytest.mark.parametrize(
    ("window", "minutes"),
    [(1, 40), (11, 35), (21, 40), (22, (40 + WALK) / 2), (23, WALK)],
)
def test_the_cost_is_the_median_with_the_first_wait_and_never_above_the_walk(tmp_path, window, minutes):
    """Those who set out from 10:00 to 10:10 take 40 to 30 minutes, and the rest walk."""
    assert a_to_c(written(tmp_path, [one_bus()]), window=window)[0] == pytest.approx(minutes, rel=1e-3)


def two_buses(*transfers):
    """The first reaches B at 10:20. Others leave it for C at 10:20 and at 10:50."""
    times = {
        "t": ("A", "10:10", "B", "10:20"),
        "u": ("B", "10:20", "C", "10:30"),
        "v": ("B", "10:50", "C", "11:00"),
    }
    return one_bus(
        stops=[stop("A", 0), stop("B", 6, parent_station="S"), stop("S", 6, location_type=1), stop("C", 12)],
        trips=[{"route_id": "r", "service_id": "all", "trip_id": trip} for trip in times],
        stop_times=[call(trip, i, *row[i : i + 2]) for trip, row in times.items() for i in (0, 2)],
        transfers=list(transfers),
    )


def rule(at, kind, **more):
    return {"from_stop_id": at, "to_stop_id": at, "transfer_type": kind, **more}


@pytest.mark.parametrize(
    ("rules", "minutes"),
    [
        ([], 30),
        ([rule("B", 2, min_transfer_time=1)], 60),
        ([rule("S", 2, min_transfer_time=1800)], 60),
        ([rule("S", 3), rule("B", 1)], 30),
        ([rule("B", 3, to_trip_id="u")], 60),
        ([rule("S", 3), rule("", 4, from_trip_id="t", to_trip_id="v")], 60),
        ([rule("", 5, from_trip_id="t", to_trip_id="u")], 30),
        ([rule("S", 3)], WALK),
    ],
)
def test_the_narrowest_transfer_rule_holds(tmp_path, rules, minutes):
    assert a_to_c(written(tmp_path, [two_buses(*rules)]))[0] == pytest.approx(minutes, rel=1e-3)


def test_nobody_rides_backwards_between_stops_of_the_same_minute(tmp_path):
    stops = [stop("X", 30), stop("C", 12), stop("A", 0), stop("Y", 40)]
    feed = one_bus(stops=stops, stop_times=[call("t", i, name, "10:10:00") for i, name in enumerate("XCAY")])
    assert a_to_c(written(tmp_path, [feed]))[0] == pytest.approx(WALK, rel=1e-3)


def test_a_vehicle_that_leaves_the_region_and_comes_back_keeps_its_passengers(tmp_path):
    feed = one_bus(stops=[stop("A", 0), stop("B", 300), stop("C", 12)])
    assert a_to_c(written(tmp_path, [feed]))[0] == 40


@pytest.fixture
def case(tmp_path):
    rng = np.random.default_rng(7)
    feeds = [random_feed(rng, {"frequencies", "blank times"}, TEN)]
    areas, sites = town(rng)
    return written(tmp_path, feeds), areas, sites, time_expanded(feeds, areas, sites, TUESDAY, 30)


def test_a_cutoff_leaves_out_exactly_the_costs_above_it_and_further_finds_them(case):
    paths, areas, sites, expected = case
    cutoff = np.median(expected)
    costs = source_of(paths, window=30).costs(areas, sites, CostRequest(cutoff), Monitor())
    np.testing.assert_allclose(costs.area_site.dense(), np.where(expected <= cutoff, expected, np.inf))
    assert costs.site_site is None
    rows, limits = np.array([7, 1, 2]), np.array([math.inf, 1.3 * cutoff, 0])
    for columns in ([3, 1], [0, 1]):  # the second is partly remembered
        wanted = np.full(expected.shape, np.inf)
        wanted[np.ix_(rows, columns)] = np.where(expected[rows] <= limits[:, None], expected[rows], np.inf)[
            :, columns
        ]
        np.testing.assert_allclose(costs.further(rows, np.array(columns), limits, Monitor()).dense(), wanted)


def test_a_median_is_within_the_cutoff_although_one_of_its_two_trips_is_not(tmp_path):
    """From 10:10 the trip takes 30 minutes, and from 10:11 it takes 89."""
    feed = one_bus(
        frequencies=[{"trip_id": "t", "start_time": "10:10", "end_time": "12:00", "headway_secs": 3600}]
    )
    source = source_of(written(tmp_path, [feed]), "2025-03-18 10:10", 2)
    costs = source.costs(places_at((0, 0)), places_at((12, 0)), CostRequest(60), Monitor())
    assert costs.area_site.values.tolist() == [59.5]


def test_dividing_the_work_changes_no_cost(case, monkeypatch):
    paths, areas, sites, expected = case
    for name in ("_TABLE_BYTES", "_LOOKUPS_A_STEP", "_CELLS_A_STEP"):
        monkeypatch.setattr(scan, name, 50)
    monkeypatch.setattr(calls, "_CALLS_A_STEP", 3)
    costs = source_of(paths, window=30).costs(areas, sites, EVERYTHING, Monitor())
    np.testing.assert_allclose(costs.area_site.dense(), expected)


@pytest.mark.parametrize("share", [0.1, 0.4, 0.7])
def test_cancel_is_heard_at_every_stage(case, share):
    paths, areas, sites, _ = case
    with pytest.raises(Cancelled):
        source_of(paths).costs(areas, sites, EVERYTHING, Impatient(share))


def test_cached_costs_are_reused_only_while_nothing_has_changed(tmp_path):
    def run(feed, **settings):
        minutes, monitor = a_to_c(written(tmp_path, [feed]), cache_folder=tmp_path / "cache", **settings)
        return minutes, "Reused" in monitor.log

    assert [run(two_buses()), run(two_buses())] == [(30, False), (30, True)]
    assert run(two_buses(rule("B", 2, min_transfer_time=60))) == (60, False)
    assert run(two_buses(), window=3) == (29, False)
    assert run(two_buses(), departure="2025-03-18 10:05") == (25, False)
