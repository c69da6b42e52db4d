"""The cost-matrix tool with timetables: its parameters, walks along roads, and two real feeds."""

import csv
from datetime import datetime

import numpy as np
import pytest
from qgis.core import QgsProcessingContext, QgsProcessingException
from qgis.PyQt.QtCore import QDateTime

from caresites.algorithms.costmatrix import CostMatrixTool
from caresites.algorithms.recipe import record
from caresites.algorithms.values import Values
from caresites.gis.base.time_zones import utc_offset
from caresites.tests.support.data import real_data, real_layer
from caresites.tests.support.layers import Log, make_layer, run
from caresites.tests.support.timetables import TUESDAY, one_bus, position, written


def points(*spots):
    return make_layer("Point", [{"wkt": "Point({} {})".format(*position(*spot))} for spot in spots])


def roads(*spots):
    vertices = ", ".join("{} {}".format(*position(*spot)) for spot in spots)
    return make_layer("LineString", [{"wkt": f"LineString({vertices})"}], name="roads")


def minutes(log=None, site=(12, 0), **parameters):
    inputs = {"DEMAND": points((0, 0)), "SITES": points(site), "DEPARTURE": TUESDAY, "WINDOW": 1}
    (row,) = run("costmatrix", log, **{**inputs, **parameters}, OUTPUT="memory:")["OUTPUT"].getFeatures()
    return row.attributes()[-1]


@pytest.fixture
def feed(tmp_path):
    return str(written(tmp_path, [one_bus()])[0])


def test_timetables_are_given_as_a_path_a_list_or_a_text_with_semicolons(tmp_path):
    late = one_bus(
        frequencies=[{"trip_id": "t", "start_time": "10:20", "end_time": "10:21", "headway_secs": 60}]
    )
    first, second = map(str, written(tmp_path, [late, one_bus()]))
    given = (first, [first, second], f"{first};{second}")
    assert [minutes(TIMETABLE=each) for each in given] == [50, 40, 40]


@pytest.mark.parametrize(
    "departure",
    ["2025-03-18T10:05:00", "10:05", datetime(2025, 3, 18, 10, 5), QDateTime(2025, 3, 18, 10, 5)],
    ids=["ISO", "time", "Python", "Qt"],
)
def test_the_departure_is_a_text_or_a_date_and_time(feed, departure):
    assert minutes(TIMETABLE=feed, DEPARTURE=departure) == 35


def test_the_usual_window_is_an_hour_from_ten(tmp_path):
    """With a bus every 10 minutes, the waits are 0 to 9 minutes, six times each."""
    period = {"trip_id": "t", "start_time": "09:00", "end_time": "12:00", "headway_secs": 600}
    (path,) = written(tmp_path, [one_bus(frequencies=[period])])
    assert minutes(TIMETABLE=str(path), DEPARTURE=None, WINDOW=None) == 34.5


def test_without_roads_a_walk_is_a_straight_line_with_a_stated_detour(feed):
    log = Log()
    assert minutes(log, (12, 1), TIMETABLE=feed) == pytest.approx(40 + 12 * 1.3, abs=0.02)
    assert "straight lines × 1.3 at 5 km/h" in log.text
    assert minutes(site=(12, 1), TIMETABLE=feed, WALK_DETOUR=1, WALKING_SPEED=4) == pytest.approx(
        55, abs=0.02
    )


def test_walks_follow_the_roads_on_foot_whatever_is_set_for_driving(feed):
    """From stop C the road to the site, which is 1 km away, is 2 km long."""
    network = roads((0, 0), (12.5, 0), (12.5, 1), (12, 1))
    driving = {"DEFAULT_DIRECTION": 1, "TIME_FACTOR": 2, "ACCESS_SPEED": 50, "PACE": 1}
    assert minutes(site=(12, 1), TIMETABLE=feed, NETWORK=network, **driving) == pytest.approx(64, abs=0.05)


def test_a_stop_beyond_the_roads_is_walked_to_in_a_straight_line(feed):
    log, network = Log(), roads((0, 0), (0, 1), (13, 1))
    assert minutes(log, (12, 1), TIMETABLE=feed, NETWORK=network) == pytest.approx(40 + 12 * 1.3, abs=0.02)
    assert "walks to 2 stops off those roads are straight lines × 1.3" in log.text


def test_a_place_far_from_stops_walks_to_one_along_the_roads(feed):
    network = roads((0, 0), (12, 0), (12, 4))
    assert minutes(site=(12, 4), TIMETABLE=feed, NETWORK=network) == pytest.approx(40 + 48, abs=0.05)


def test_roads_that_reach_no_stop_are_reported(feed):
    log, inputs = Log(), {"DEMAND": points((0, 0.5)), "NETWORK": roads((0, 0.5), (12, 0.5)), "MAX_SNAP": 100}
    assert minutes(log, (12, 0.5), TIMETABLE=feed, **inputs) == pytest.approx(40 + 6 * 1.3, abs=0.02)
    assert "lead to hardly any stop" in log.warnings[0]


def test_a_recorded_run_has_the_timetables_and_the_roads_of_their_walks(feed):
    def recorded(**parameters):
        values = Values(CostMatrixTool().create(), {"COST_SOURCE": 2, **parameters}, QgsProcessingContext())
        return {each.name: each.value for each in record(values).settings}

    found = recorded(TIMETABLE=[feed, feed + "2"], DEPARTURE=QDateTime(2025, 3, 18, 9, 5), WALKING_SPEED=4)
    assert (found["TIMETABLE"], found["DEPARTURE"]) == (f"{feed};{feed}2", "2025-03-18 09:05:00")
    assert found["WALKING_SPEED"] == 4
    assert "ROAD_PRESET" in recorded(TIMETABLE=feed, NETWORK=roads((0, 0), (12, 0)))
    assert not {"WINDOW", "ROAD_PRESET"} & recorded().keys()


def test_a_timetable_gives_no_kilometres(feed):
    with pytest.raises(QgsProcessingException, match="A timetable gives minutes"):
        minutes(TIMETABLE=feed, STRATEGY=0)


def test_time_zones_follow_the_summer_and_an_unknown_one_has_no_offset():
    days = (datetime(2025, 3, 29, 12), datetime(2025, 3, 30, 12))
    assert [utc_offset("Europe/London", day) for day in days] == [0, 3600]
    assert [utc_offset(zone, days[0]) for zone in ("Mars/Olympus", "")] == [None, None]


def test_porto_alegre_agrees_with_ferrobus():
    with real_data("porto_alegre/ferrobus_minutes.csv").open(newline="") as file:
        theirs = {(row["from_id"], row["to_id"]): float(row["minutes"] or 0) for row in csv.DictReader(file)}
    origins = {origin for origin, _ in theirs}
    with real_data("porto_alegre/poa_hexgrid.csv").open(newline="") as file:
        cells = [row for row in csv.DictReader(file) if row["id"] in origins]
    table = run(
        "costmatrix",
        DEMAND=make_layer(
            "Point", [{"wkt": f"Point({row['lon']} {row['lat']})", "id": row["id"]} for row in cells]
        ),
        DEMAND_ID="id",
        SITES=real_layer("porto_alegre", "facilities"),
        SITE_ID="id",
        NETWORK=real_layer("porto_alegre", "roads"),
        TIMETABLE=[str(real_data(f"porto_alegre/poa_{name}.zip")) for name in ("eptc", "trensurb")],
        DEPARTURE="2019-05-14 13:00",
        OUTPUT="memory:",
    )["OUTPUT"]
    ours = {(row[0], row[1]): row[2] for row in (each.attributes() for each in table.getFeatures())}
    ratios = np.array([ours.get(pair, np.inf) / cost for pair, cost in theirs.items() if cost > 0])
    assert len(ratios) > 5700
    assert np.median(ratios) == pytest.approx(1, abs=0.1)
    assert np.mean(abs(ratios - 1) <= 0.2) >= 0.85
