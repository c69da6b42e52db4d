import re
from functools import partial

import numpy as np
import pytest

from caresites.core.base.errors import InputError
from caresites.core.travel.table.costs import check_catchment, check_remoteness
from caresites.core.travel.table.stamp import Stamp
from caresites.tests.support.monitors import Listener
from caresites.tests.support.tables import places, read_cost_rows

X = np.inf
AREAS, SITES = places(["01", "02", "03"], name="tracts"), places(["a", "St - B"], name="clinics")
MINUTES = [[6, 30], [12, X], [0, 18]]
PAIRS = [("01", "a", 6), ("01", "St - B", 30), ("02", "a", 12), ("03", "a", 0), ("03", "St - B", 18)]
HEADER = ["origin_id", "destination_id", "total_cost"]


read = partial(read_cost_rows, areas=AREAS, sites=SITES)


def table(header, row):
    return [header.split(","), *(row(*pair) for pair in PAIRS)]


QNEAT3 = table(
    "origin_id,destination_id,entry_cost,network_cost,exit_cost,total_cost",
    lambda o, d, c: (o, d, 0, c * 50, c * 10, c * 60),
)
ORS = table("FROM_ID,TO_ID,DURATION_H,DIST_KM", lambda o, d, c: (o, d, c / 60, c * 2))
LAYOUTS = {
    "own": ([HEADER, *PAIRS, ("02", "St - B", "")], "does not state its unit"),
    "words": (table("Total Cost,Destination Id,Origin Id", lambda o, d, c: (c, d, o)), "does not state"),
    "shapefile": ([["origin_id", "destinatio", "total_cost"], *PAIRS], "does not state"),
    "ORS Tools": (ORS, "ORS Tools.*unit is hours.*by 60, to give minutes"),
    "r5r": ([["from_id", "to_id", "travel_time_p50"], *PAIRS, ("02", "St - B", "NA")], "r5.*unit is minutes"),
    "old r5r": ([["fromId", "toId", "travel_time"], *PAIRS], "r5.*unit is minutes"),
    "r5py": (table(",from_id,to_id,travel_time", lambda *pair: (9, *pair)), "r5.*unit is minutes"),
    "ArcGIS layer": (
        table(
            "Name,OriginID,DestinationID,Total_TravelTime", lambda o, d, c: (f"{o} - {d}", 4 - int(o), 1, c)
        ),
        "ArcGIS.*unit is minutes",
    ),
    "ArcGIS solver": (
        table(
            "OriginOID,DestinationOID,Total_Time,OriginName,DestinationName", lambda o, d, c: (1, 1, c, o, d)
        ),
        'ArcGIS.*"OriginName"',
    ),
    "Valhalla": (
        table(
            "provider,profile,source,target,duration,distance,options",
            lambda o, d, c: ("valhalla", "auto", o, d, c * 60, c * 700, "{}"),
        ),
        "Valhalla.*unit is seconds.*to give minutes",
    ),
    "pgRouting": ([["start_vid", "end_vid", "agg_cost"], *PAIRS], "pgRouting"),
    "unit in the name": ([["area", "site", "Drive (min)"], *PAIRS], "unit is minutes"),
    "wide": ([["", "a", "St - B"], ["01", 6, 30], ["02", 12, None], ["03", 0, 18]], "wide table"),
    "wide with a counter": (
        [["fid", "tract", "a", "St - B"], [3, 1, 6, 30], [1, 2, 12, "Inf"], [2, 3, 0, 18]],
        'wide table.*"tract"',
    ),
    "wide with the ids last": ([["a", "St - B", "id"], [6, 30, 1], [12, "", 2], [0, 18, 3]], "wide table"),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_layout_gives_the_same_costs_and_logs_its_unit(layout):
    monitor = Listener()
    assert read(LAYOUTS[layout][0], monitor).matrix.dense().tolist() == MINUTES
    assert re.search(LAYOUTS[layout][1], monitor.log)
    assert not monitor.notices


def test_a_scale_converts_seconds_exactly_and_is_not_applied_on_top_of_hours():
    for rows, scale in ((QNEAT3, 0.0166667), (ORS, 60)):
        costs = read(rows, scale=scale)
        assert (costs.matrix.dense().tolist(), costs.unit) == (MINUTES, "minutes")


@pytest.mark.parametrize("chosen", [{"prefer_distance": True}, {"cost": "dist_km"}])
def test_the_distance_is_taken_when_it_is_asked_for(chosen):
    costs = read(ORS, **chosen)
    assert (costs.matrix.dense()[0].tolist(), costs.unit) == ([12, 60], "km")


def test_fields_that_cannot_be_found_are_listed():
    with pytest.raises(InputError, match=r'fields are "p", "q", "r".*MATRIX_ORIGIN'):
        read([["p", "q", "r"], *PAIRS])
    with pytest.raises(InputError, match=r'no field "minutes". Set MATRIX_COST'):
        read([HEADER, *PAIRS], cost="minutes")


def test_arcgis_own_numbers_are_used_only_with_a_warning():
    monitor = Listener()
    read(
        [["OriginID", "DestinationID", "Total_Minutes"], [1, 1, 5]],
        monitor,
        areas=places([1]),
        sites=places([1]),
    )
    assert monitor.kinds == ["analysis_ids"]


@pytest.mark.parametrize(
    "rows",
    [
        table(",".join(HEADER), lambda o, d, c: (d, o, c)),
        [["site", 1, 2, 3], ["a", 6, 12, 0], ["St - B", 30, "", 18]],
    ],
)
def test_swapped_origins_and_destinations_are_turned_round_with_a_warning(rows):
    monitor = Listener()
    assert read(rows, monitor).matrix.dense().tolist() == MINUTES
    assert monitor.kinds == ["swapped_columns"]


def test_a_swap_is_noticed_when_areas_and_sites_are_both_numbered_from_one():
    rows = [HEADER, *((site, area, 10 * area + site) for area in range(1, 6) for site in (1, 2))]
    costs = read(rows, areas=places(range(1, 6)), sites=places([1, 2])).matrix.dense()
    assert costs[:, 1].tolist() == [12, 22, 32, 42, 52]


def test_a_repeated_pair_must_have_the_same_cost():
    assert read([HEADER, *PAIRS, (1, "A", 6.0)]).matrix.dense().tolist() == MINUTES
    with pytest.raises(InputError, match=r'"01" to "a" with different trips: 6 in row 2 and 7 in row 7'):
        read([HEADER, *PAIRS, (1, "A", 7)])
    with pytest.raises(InputError, match="6 in row 2 and no route in row 7"):
        read([HEADER, *PAIRS, ("01", "a", "")])


def test_a_table_that_matches_few_ids_shows_both_kinds():
    with pytest.raises(InputError, match=r'only 1 of its 3 origin ids.*"02", "03".*"T2", "T3".*DEMAND_ID'):
        read([HEADER, *PAIRS], areas=places(["01", "T2", "T3"]))


def test_feature_ids_that_start_from_another_number_are_refused():
    with pytest.raises(InputError, match="one starts from 0"):
        read([HEADER, *((n, "a", n) for n in range(1, 10))], areas=places(range(9), first_feature=0))


def test_ids_on_one_side_only_are_counted():
    monitor = Listener()
    costs = read([HEADER, *PAIRS], monitor, areas=places(["03", "01", "04"]))
    assert costs.matrix.dense().tolist() == [[0, 18], [6, 30], [X, X]]
    assert '1 origin id not among those of layer "places" ("02")' in monitor.notice("unknown_ids").message
    assert [(c.identifier, c.clients) for c in monitor.notice("not_in_table").culprits] == [("04", 10)]


def test_a_negative_cost_is_named_in_a_wide_matrix():
    with pytest.raises(InputError, match='field "St - B", row 3: "-3" is negative'):
        read([["id", "a", "St - B"], [1, 6, 30], [2, 12, -3]])


def test_the_zero_that_qneat3_writes_for_equal_ids_is_reported():
    rows = [QNEAT3[0], (1, 1, 0, 0, 0, 0), (2, 2, 0, 0, 0, 0), (1, 2, 0, 9, 0, 9)]
    monitor = Listener()
    read(rows, monitor, areas=places([1, 2], [(0, 0), (1, 0)]), sites=places([1, 2], [(0, 0), (1.1, 0)]))
    assert [culprit.identifier for culprit in monitor.notice("false_zero_cost").culprits] == ["2"]


def test_sites_listed_one_way_only_are_connected_both_ways():
    sites = places("abc")
    half = [HEADER, ("a", "b", 5), ("a", "c", 7), ("b", "c", 9)]
    assert read(half, areas=sites, sites=sites).matrix.dense()[2].tolist() == [7, 9, X]
    assert read([*half, ("b", "a", 6)], areas=sites, sites=sites).matrix.dense()[2].tolist() == [X, X, X]


@pytest.mark.parametrize(
    ("rows", "catchment", "expected"),
    [
        (
            QNEAT3,
            30,
            "too small for its unit, as the typical trip to the nearest site is 720 seconds or metres",
        ),
        (ORS, 1800, "too large for its unit, as the longest trip is 30 minutes"),
        (ORS, 0.5, "too small"),
        (ORS, 45, "seems cut off at about 30 minutes"),
    ],
)
def test_a_catchment_that_does_not_suit_the_table_is_noticed(rows, catchment, expected):
    monitor = Listener()
    check_catchment(read(rows), catchment, monitor)
    assert [expected in notice.message for notice in monitor.notices] == [True]


def test_a_complete_table_is_not_taken_for_one_that_is_cut_off():
    monitor, complete = Listener(), read([HEADER, *PAIRS, ("02", "St - B", 20)])
    check_catchment(complete, 45, monitor)
    check_remoteness(complete, 90, monitor, between_sites=False)
    check_catchment(read([HEADER, *PAIRS]), 30, monitor)
    assert not monitor.notices


def test_a_known_cut_off_refuses_a_larger_catchment_and_warns_about_remoteness():
    costs, monitor = read([HEADER, *PAIRS], stamp=Stamp("km", 40, 30)), Listener()
    check_catchment(costs, 40, monitor)
    check_remoteness(costs, 40, monitor, between_sites=False)
    assert (costs.unit, monitor.kinds) == ("km", [])
    check_remoteness(costs, 41, monitor, between_sites=False)
    assert "is cut off at 40 km, below the 41" in monitor.notice("table_cut_off").message
    with pytest.raises(InputError, match="cut-off of 40 km, below the 41 that this run needs"):
        check_catchment(costs, 41, monitor)


def test_the_stamp_of_another_table_is_ignored():
    costs = read([HEADER, *PAIRS], stamp=Stamp("km", 10, 9.9))
    assert (costs.unit, costs.cutoff) == ("cost units", None)


def test_a_stamp_from_a_newer_version_is_refused():
    with pytest.raises(InputError, match="newer CareSites"):
        Stamp.parse('{"version": 2}', "costs")
