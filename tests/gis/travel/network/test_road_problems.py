"""Untidy roads: what is mended, what is reported and what stops the run."""

import math
from dataclasses import replace

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem

from caresites.core.base.errors import Cancelled, InputError
from caresites.core.travel.roads.settings import Direction
from caresites.tests.support.monitors import Impatient
from caresites.tests.support.roads import ENGINES, ONE_WAY, drawn, line, near, places, random_town, routed

INF = math.inf
MAIN = line((0, 0), (4000, 0), (8000, 0), way="b")


def test_a_point_is_tied_past_a_stray_fragment_to_the_network_close_by():
    found = routed([MAIN, line((950, 210), (1050, 210), way="b")], [(1000, 200), (0, 0)], [(3000, 0)])
    assert found.table == near([[2.2], [3]])
    assert found.culprits("moved_to_network") == ["a0"]
    assert "1 area (100 clients)" in found.notices["moved_to_network"].message
    (piece,) = found.notices["cut_off_roads"].culprits
    assert (piece.feature_id, piece.clients) == (2, 0)
    assert "100 m" in str(piece.reason)


def test_a_clinic_on_an_unconnected_campus_joins_the_network_with_its_neighbours():
    campus = line((1000, 200), (1000, 900), way="b")
    assert routed([MAIN, campus], [(1000, 800), (0, 0)], [(1000, 250)]).table == near([[1.05], [1.25]])


def test_an_island_with_its_own_roads_and_clinic_keeps_them():
    island = line((1000, 900), (1400, 900), way="b")
    found = routed([MAIN, island], [(1000, 900), (0, 0)], [(1400, 900), (3000, 0)])
    assert found.table == near([[0.4, INF], [INF, 3]])
    assert set(found.notices) == {"cut_off_roads"}
    assert found.notices["cut_off_roads"].culprits[0].clients == 100


def test_an_island_without_a_clinic_is_reported_and_not_joined_across_the_water():
    found = routed([MAIN, line((1000, 3000), (2500, 3000), way="b")], [(1000, 3000), (0, 0)], [(3000, 0)])
    assert found.table == near([[INF], [3]])
    assert found.culprits("no_route") == ["a0"]


def test_a_large_separate_network_is_never_a_stray_fragment():
    other_bank = line((0, 200), (6000, 200), way="b")
    assert routed([MAIN, other_bank], [(0, 190), (0, 0)], [(3000, 0)]).table == near([[INF], [3]])


def test_a_one_way_dead_end_can_end_a_trip_but_not_start_one():
    trap = line((4000, 0), (4000, 300), way="f")
    found = routed([MAIN, trap], [(4010, 300), (0, 0)], [(4000, 200), (1000, 0)], **ONE_WAY)
    assert found.table == near([[0.3 + 0.01 + 0.2, 0.3 + 3.01], [4.2, 1]])
    assert found.between_sites == near([[0, 3.2], [3.2, 0]])  # or the site would look remote
    assert found.culprits("moved_to_network") == ["a0"]


def test_a_site_is_not_tied_to_a_road_that_nothing_leads_to():
    exit_only = line((4000, 300), (4000, 0), way="f")
    assert routed([MAIN, exit_only], [(0, 0)], [(4010, 300)], **ONE_WAY).table == near([[4.31]])


def test_points_beyond_max_snap_have_no_route_and_are_listed():
    found = routed([MAIN], [(0, 499), (0, 501)], [(1000, 0), (0, 3000)], max_snap_m=500)
    assert found.table == near([[1.499, INF], [INF, INF]])
    assert found.culprits("far_from_road") == ["a1", "s1"]
    assert "1 area (100 clients) and 1 site" in found.notices["far_from_road"].message
    assert "3 km" in str(found.notices["far_from_road"].culprits[1].reason)


def test_the_nearest_road_is_found_behind_many_nearer_vertices():
    wiggle = line(*((x, 30 + x % 2) for x in range(-200, 200)), (4000, 0))
    assert routed([line((-4000, 0), (4000, 0)), wiggle], [(50, 14)], [(-1000, 0)]).table == near([[1.064]])


def test_unknown_directions_take_the_default_and_are_listed_with_their_clients():
    roads = [line((0, 0), (1000, 0), way="oneway"), line((1000, 0), (2000, 0), way=None)]
    found = routed(roads, [(500, 0)], [(0, 0), (2000, 0)], default_direction=Direction.FORWARD, **ONE_WAY)
    assert found.table == near([[INF, 1.5]])
    notice = found.notices["unknown_direction"]
    assert [(culprit.feature_id, culprit.clients) for culprit in notice.culprits] == [(1, 100)]
    assert '"oneway"' in notice.message
    assert "100 clients" in notice.message


@pytest.mark.parametrize("engine", ENGINES)
def test_blank_zero_and_negative_speeds_take_the_default_and_are_counted(engine):
    roads = [
        line((1000 * i, 0), (1000 * i + 1000, 0), kmh=kmh) for i, kmh in enumerate([120.0, None, 0.0, -5.0])
    ]
    found = routed(
        roads, [(0, 0)], [(4000, 0)], fastest=True, speed_field="kmh", default_kmh=30, engine=engine
    )
    assert found.table == near([[0.5 + 3 * 2]])
    assert found.culprits("default_speed") == ["2", "3", "4"]
    assert "3 roads" in found.notices["default_speed"].message


def test_a_speed_that_must_be_a_code_is_reported():
    found = routed([line((0, 0), (1000, 0), kmh=999)], [(0, 0)], [(1000, 0)], fastest=True, speed_field="kmh")
    assert found.culprits("implausible_speed") == ["1"]


def test_roads_without_geometry_or_outside_the_crs_are_listed():
    rows = [line((10, 45), (10.01, 45)), {"wkt": None}, line((10.01, 45), (10.02, 45), (10, 4500000))]
    found = routed(drawn(rows, "EPSG:4326"), [(10, 45)], [(10.02, 45)])
    assert found.culprits("road_geometry") == ["2", "3"]
    assert found.table[0, 0] == pytest.approx(1.577, abs=0.001)  # a degree at 45° is 78.847 km


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize(
    ("start", "expected_km"),
    [((8003, 4), 8 + 0.005 + 2.996), ((3000, 4), 3 + 0.004 + 2.996)],
    ids=["end to end", "end to the middle of a segment"],
)
def test_tolerance_closes_a_gap_in_metres_at_its_true_length(engine, start, expected_km):
    end = (start[0], 3000)
    trip = ([MAIN, line(start, end, way="b")], [end, (0, 0)], [(0, 0)])
    assert routed(*trip, tolerance_m=5.1, engine=engine).table == near([[expected_km], [0]])
    assert routed(*trip, tolerance_m=3.9, engine=engine).table == near([[INF], [0]])


def test_tolerance_joins_every_road_at_a_broken_crossing():
    arms = [(1, 0), (0, 1), (-1, 0), (0, -1)]
    ends = [(1000 * x, 1000 * y) for x, y in arms]
    found = routed([line(arm, end) for arm, end in zip(arms, ends)], ends, ends, tolerance_m=3)
    assert found.table == pytest.approx(2 - 2 * np.eye(4), abs=0.001)


def test_tolerance_closes_a_gap_that_only_forces_a_detour():
    roads = [line((0, 0), (999, 0)), line((1001, 0), (2000, 0)), line((0, 0), (1000, 3000), (2000, 0))]
    assert routed(roads, [(0, 0)], [(2000, 0)], tolerance_m=3).table == near([[2]])


def test_tolerance_leaves_a_flyover_apart():
    roads = [line((0, 0), (1000, 0), (2000, 0)), line((1001, -1000), (1001, 1), (1001, 1000))]
    assert routed(roads, [(1001, 1000), (0, 0)], [(0, 0)], tolerance_m=10).table == near([[INF], [0]])


def test_a_point_behind_a_barrier_is_not_tied_across_it():
    barrier = drawn([line((3950, 50), (4050, 50))])
    roads = [MAIN, line((4000, 0), (4000, 200), way="b")]
    found = routed(roads, [(4000, 100), (0, 0)], [(1000, 0)], barriers=barrier)
    assert found.table == near([[INF], [1]])
    assert found.culprits("no_route") == ["a0"]


def test_barriers_may_be_in_another_crs_and_across_the_antimeridian():
    roads = drawn([line((179.99, -17), (-179.99, -17))], "EPSG:4326")
    # In this Mercator, x is 111,319.49 m a degree east of 150°E: the line is at 179.995°W.
    barrier = drawn([line((3340141, -2000000), (3340141, -1800000))], "EPSG:3832")
    found = routed(roads, [(-179.998, -17), (-179.992, -17)], [(179.99, -17)], barriers=barrier)
    assert np.isfinite(found.table).tolist() == [[True], [False]]


def test_barriers_that_touch_no_road_or_have_no_geometry_are_reported():
    found = routed([MAIN], [(0, 0)], [(1000, 0)], barriers=drawn([line((0, 50), (90, 50)), {"wkt": None}]))
    assert set(found.notices) == {"idle_barriers", "barrier_geometry"}


def test_gaps_are_named_with_a_tolerance_that_closes_them():
    roads = [line((1000 * i + 2, 0), (1000 * i + 1000, 0)) for i in range(8)]
    trip = (roads, [(1000 * i + 500, 0) for i in range(1, 8)], [(500, 0)])
    with pytest.raises(InputError, match=r"8 separate pieces.*2 m wide: set TOLERANCE to 4 "):
        routed(*trip)
    assert routed(*trip, tolerance_m=4).table.ravel() == near(range(1, 8))


def test_one_way_streets_and_barriers_are_named_when_they_stop_every_route():
    with pytest.raises(InputError, match="one-way streets allow no route"):
        routed([line((0, 0), (1000, 0), way="f")], [(900, 0)], [(100, 0)], **ONE_WAY)
    with pytest.raises(InputError, match="barriers cut them off"):
        routed([MAIN], [(900, 0)], [(100, 0)], barriers=drawn([line((500, -9), (500, 9))]))


def test_many_empty_areas_without_a_route_do_not_stop_a_run_that_serves_the_clients():
    roads = drawn([MAIN])
    areas = places([(0, 0), *[(0, 7000)] * 20], roads, clients=np.r_[500, np.zeros(20)])
    assert routed(roads, areas, [(1000, 0)]).table[0] == near([1])
    with pytest.raises(InputError, match="Raise MAX_SNAP"):  # the cached answer must not hide this
        routed(roads, replace(areas, clients=np.ones(21)), [(1000, 0)])


def test_swapped_axes_are_named_with_their_layer():
    roads = drawn([line((500000, 4983000), (501000, 4983000))], "EPSG:32632")
    points = places([(500500, 4983000)], roads, "towns")
    with pytest.raises(InputError, match=r'axes of layer "towns" seem to be swapped'):
        routed(roads, replace(points, lon=points.lat, lat=points.lon), places([(500000, 4983000)], roads))
    with pytest.raises(InputError, match='axes of layer "roads" seem to be swapped'):
        routed(drawn([line((4983000, 500000), (4983000, 501000))], "EPSG:32632"), points, points)


@pytest.mark.parametrize(
    ("points", "crs", "message"),
    [
        (
            [(500000, 4983000), (501000, 4983000)],
            "EPSG:32618",
            r'"roads" probably has the wrong CRS.*75.0°W.*9.0°E',
        ),
        ([(500000, 4983000), (501000, 4983000)], "EPSG:4326", r"do not fit its CRS \(EPSG:4326\)"),
        ([(9, 45), (9.01, 45)], "EPSG:32632", "seems to be in degrees"),
        ([(53, -113), (53, -113.1)], "EPSG:4326", "axes seem to be swapped"),
        ([(9, 45), (9.01, 45)], "", '"roads" has no CRS'),
        ([(9, 45), (9, 45)], "EPSG:4326", "zero length"),
    ],
)
def test_a_road_layer_that_cannot_be_right_is_refused_with_the_cause(points, crs, message):
    roads = drawn([line(*points)])
    roads.setCrs(QgsCoordinateReferenceSystem(crs))
    towns = places([(9, 45)], drawn([], "EPSG:4326"))
    with pytest.raises(InputError, match=message):
        routed(roads, towns, towns)


def test_an_empty_layer_is_refused():
    with pytest.raises(InputError, match="has no lines"):
        routed([], [(0, 0)], [(0, 0)])


def test_too_many_vertices_or_pairs_are_refused_with_the_memory_needed(monkeypatch):
    monkeypatch.setenv("CARESITES_MEMORY_GB", "0.00001")
    with pytest.raises(InputError, match=r"vertices, would need about.*Clip the layer"):
        routed(random_town(0), [(0, 0)], [(0, 0)])
    points = [(x, 0) for x in range(20)]
    for cutoff in (INF, 5):
        with pytest.raises(InputError, match=r"trips would need about"):
            routed([MAIN], points, points, cutoff=cutoff, engine=ENGINES[1])


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("share", [0.1, 0.3, 0.42, 0.8])
def test_cancel_ends_the_run_at_any_stage_and_caches_nothing(engine, share):
    trip = (random_town(1, side=4), [(0, share), (300, 300)], [(500, 500), (0, 400)])
    with pytest.raises(Cancelled):
        routed(*trip, engine=engine, monitor=Impatient(share))
    assert not routed(*trip, engine=engine).reused


def test_a_closed_class_that_no_road_has_is_named():
    roads = [line((0, 0), (1000, 0), kind="Foot path"), line((0, 0), (0, 750), (1000, 0), kind="street")]
    trip = (roads, [(0, 0)], [(1000, 0)])
    misspelt = routed(*trip, class_field="kind", class_speeds=(("footpath", None),))
    assert 'names "footpath"' in misspelt.notices["idle_closed_class"].message
    spelt = routed(*trip, class_field="kind", class_speeds=(("foot path", None),))
    assert "idle_closed_class" not in spelt.notices
    assert spelt.table == near([[0.75 + 1.25]])
