"""Where people get on, which roads they may use and what delays them, worked out by hand for both engines."""

import heapq
import math

import numpy as np
import pytest

from caresites.core.base.errors import InputError
from caresites.core.travel.roads.settings import SpeedUnit
from caresites.tests.support.roads import ENGINES, drawn, line, near, routed

INF = math.inf
both_engines = pytest.mark.parametrize("engine", ENGINES, ids=lambda engine: engine.name)


def way(*points, highway="residential", **tags):
    return line(*points, highway=highway, **tags)


def on_map(roads, areas, sites, **options):
    """OpenStreetMap roads, which need not all have the same tags."""
    blank = dict.fromkeys(tag for road in roads for tag in road)
    return routed([{**blank, **road} for road in roads], areas, sites, openstreetmap=True, **options)


def points(*rows):
    return drawn([{"wkt": f"Point({x} {y})", **tags} for x, y, tags in rows], geometry="Point", name="gates")


# From (0, 0) to (1000, 0) it is 5 km by this road.
DETOUR = way((-500, 0), (0, 0), (0, 2000), (1000, 2000), (1000, 0), (1500, 0))
DETOUR_ENDS = [(-500, 0)], [(1500, 0)]


@pytest.mark.parametrize(
    "tags",
    [
        {"highway": "motorway", "oneway": "no"},
        {"highway": "trunk", "motorroad": "yes"},
        {"tunnel": "yes"},
        {"bridge": "viaduct"},
        {"bridge": "T"},
        {"highway": None, "route": "ferry"},
    ],
    ids=str,
)
def test_nobody_gets_on_in_the_middle_of(tags):
    found = on_map([DETOUR, way((0, 0), (1000, 0), **tags)], [(600, 10)], [(1500, 0)])
    assert found.table == near([[0.4 + 0.01 + 0.5]])


def test_the_planner_names_the_classes_of_limited_access_in_any_layer():
    roads = [line((0, 0), (0, 2000), (1000, 2000), (1000, 0), c="23"), line((0, 0), (1000, 0), c="12")]
    trip = (roads, [(600, 300)], [(1000, 0)])
    assert routed(*trip, class_field="c").table == near([[0.3 + 0.4]])
    assert routed(*trip, class_field="c", limited_access="11, 12", max_snap_m=450).table == near(
        [[0.4 + 0.3]]
    )
    with pytest.raises(InputError, match=r"cannot get on.*LIMITED_ACCESS"):
        routed(*trip, class_field="c", limited_access="12", max_snap_m=350)


def test_a_village_beside_a_service_area_does_not_get_on_the_motorway_there():
    roads = [DETOUR, way((0, 0), (500, 0), (1000, 0), highway="motorway", oneway="no")]
    roads.append(way((500, 0), (500, 300), highway="service"))
    assert on_map(roads, [(700, 300)], [(1500, 0)]).table == near([[0.3 + 0.3 + 0.5]])


@pytest.mark.parametrize("wall", [{"highway": "motorway"}, {"highway": None, "waterway": "river"}], ids=str)
def test_a_leg_keeps_to_its_own_side_of_a_motorway_or_river_or_is_reported(wall):
    roads = [way((0, -4000), (0, 4000), (900, 4000), (900, 0)), way((100, -3900), (100, 3900), **wall)]
    found = on_map(roads, [(200, 1000), (200, -2000)], [(0, 0)])
    assert found.table == near([[0.7 + 3 + 0.9 + 4], [0.2 + 2]])
    assert found.culprits("leg_crosses") == ["a1"]


def test_water_stops_legs_but_not_bridges_and_holds_in_nobody():
    river = drawn(
        [{"wkt": "Polygon((100 -900, 200 -900, 200 9000, 100 9000, 100 -900))"}], geometry="Polygon"
    )
    found = routed([DETOUR], [(300, 1000), (150, 1000)], [(-500, 0)], water=river)
    assert found.table == near([[0.7 + 1 + 1 + 2.5], [0.15 + 1.5]])


def test_a_point_off_the_shore_is_reported_and_one_as_far_inside_a_block_is_not():
    block = way((0, 0), (1600, 0), (1600, 1600), (0, 1600), (0, 0))
    assert routed([block], [(800, 800), (800, -700)], [(0, 0)]).culprits("long_leg") == ["a1"]


def test_an_island_in_the_water_layer_has_no_route():
    shore = drawn([line((3000, -500), (4000, -500), (4000, 500), (3000, 500), (3000, -500))])
    found = routed([DETOUR], [(3500, 0), (0, 0)], [(-500, 0)], water=shore)
    assert found.table == near([[INF], [0.5]])
    assert found.culprits("no_way_on") == ["a0"]


@both_engines
def test_private_roads_serve_the_ends_of_a_trip_and_nothing_between(engine):
    roads = [DETOUR, way((0, 0), (300, 0), access="private"), way((300, 0), (700, 0))]
    roads.append(way((700, 0), (1000, 0), access="destination"))
    spots = [(-500, 0), (200, 0), (500, 0), (1500, 0)]
    expected = np.abs(np.subtract.outer(*[[-0.5, 0.2, 0.5, 1.5]] * 2))
    expected[0, 3] = expected[3, 0] = 6
    found = on_map(roads, spots, spots, engine=engine)
    assert found.table == near(expected)
    assert found.between_sites == near(expected)


@both_engines
@pytest.mark.parametrize("seed", range(3))
def test_private_roads_in_a_grid_cost_what_a_search_in_three_stages_finds(engine, seed):
    """Every corner is on a public street. Each block may have a private diagonal, with a house on it."""
    draw, side = np.random.default_rng(seed), 5
    corners = [(400 * x, 400 * y) for x in range(side) for y in range(side)]
    steps = [(a, b, False) for a in corners for b in corners if a < b and math.dist(a, b) == 400]
    houses = [(x + 200, y + 200) for x, y in corners if max(x, y) < 1600 and draw.uniform() < 0.6]
    steps += [((x + d, y + d), (x, y), True) for x, y in houses for d in (-200, 200)]
    roads = [way(a, b, access="private" if private else None) for a, b, private in steps]

    def km_from(start):
        done, queue = {}, [(0.0, start, "leaving" if start in houses else "public")]
        while queue:
            km, here, stage = heapq.heappop(queue)
            if done.setdefault((here, stage), km) == km and stage != "stuck":
                for there in (b if a == here else a for a, b, _ in steps if here in (a, b)):
                    after = "stuck" if there in houses else "public"
                    if (there, after) not in done:
                        heapq.heappush(queue, (km + math.dist(here, there) / 1000, there, after))
        return lambda end: min(km for (place, _), km in done.items() if place == end)

    spots = houses + corners[::4]
    expected = [list(map(km_from(start), spots)) for start in spots]
    assert on_map(roads, spots, spots, engine=engine).table == near(expected)


def test_only_someone_beside_a_private_road_is_taken_to_live_on_it():
    roads = [DETOUR, way((1000, 2000), (1400, 2000), (1400, 200), access="private")]
    found = on_map(roads, [(1390, 1000), (1250, 1000)], [(1000, 0)])
    assert found.table == near([[0.01 + 1 + 0.4 + 2], [0.25 + 1]])


@both_engines
@pytest.mark.parametrize(
    ("gate", "through_km", "resident_km"),
    [
        ((500, 4, {}), 6, 0.1 + 0.5),
        ((500, 0, {"barrier": "gate", "access": "private"}), 6, 0.1 + 0.5),
        ((500, 0, {"barrier": "gate"}), 2, 0.1 + 0.5),
        ((500, 4, {"barrier": "bollard"}), 2, 0.1 + 0.5),
        ((1000, 0, {"barrier": "bollard"}), 6, 0.9 + 5 + 0.5),
    ],
    ids=["a plain point", "private", "open", "beside the road", "on the junction"],
)
def test_a_gate_stops_through_traffic(engine, gate, through_km, resident_km):
    trip = ([DETOUR, way((0, 0), (1000, 0))], [(-500, 0), (900, 0)], [(1500, 0)])
    assert on_map(*trip, gates=points(gate), engine=engine).table == near([[through_km], [resident_km]])


def test_a_private_gate_lets_in_those_who_live_behind_it():
    gate = points((1200, 0, {"barrier": "gate", "access": "private"}))
    assert on_map([DETOUR], *DETOUR_ENDS, gates=gate).table == near([[6]])


def test_a_gate_that_is_shut_in_winter_counts_as_shut_unless_seasonal_roads_are_wanted():
    gate = points((500, 0, {"barrier": "gate", "access_conditional": "no @ (Nov-Apr)"}))
    trip = ([DETOUR, way((0, 0), (1000, 0))], *DETOUR_ENDS)
    found = on_map(*trip, gates=gate)
    assert (found.table, set(found.notices)) == (near([[6]]), {"seasonal_gates"})
    assert on_map(*trip, gates=gate, seasonal_roads=True).table == near([[2]])


def test_any_layer_may_have_private_classes_and_a_speed_for_each_direction():
    roads = [{**DETOUR, "ft": 60, "tf": 30}, way((0, 0), (1000, 0), highway="estate", ft=60, tf=None)]
    fields = {"class_field": "highway", "speed_field": "ft", "backward_speed_field": "tf"}
    ends = [(-500, 0), (1500, 0)]
    assert routed(roads, ends, ends, fastest=True, **fields).table == near([[0, 2], [3, 0]])
    assert routed(roads, ends, ends, fastest=True, **fields, access_only="Estate").table == near(
        [[0, 6], [12, 0]]
    )


def test_a_seasonal_road_is_left_out_and_named():
    trip = ([DETOUR, way((0, 0), (1000, 0), ice_road="yes")], *DETOUR_ENDS)
    found = on_map(*trip)
    assert (found.table, found.culprits("seasonal_roads")) == (near([[6]]), ["2"])
    assert on_map(*trip, seasonal_roads=True).table == near([[2]])


@both_engines
@pytest.mark.parametrize(
    ("duration", "options", "minutes"),
    [
        ("0:20", {}, 2 + 40),
        ("0:20", {"ferry_wait": 10}, 2 + 40 + 10),
        ("0:20", {"typical": True}, 2.4 + 40 + 15),
        ("0:20", {"walking": True, "time_factor": 2}, 2 * (12 + 40)),
        (None, {}, 2 + 24),
        ("20:00", {}, 2 + 24),
        (None, {"ferry_kmh": 30}, 2 + 12),
    ],
)
def test_a_ferry_drawn_in_two_parts_has_both_durations_and_one_wait(engine, duration, options, minutes):
    ferry = {"highway": None, "route": "ferry", "duration": duration}
    roads = [
        way((-1000, 0), (0, 0)),
        way((0, 0), (1000, 0), (3000, 0), **ferry),
        way((3000, 0), (6000, 0), **ferry),
    ]
    found = on_map(roads, [(6000, 0)], [(-1000, 0)], fastest=True, engine=engine, **options)
    assert found.table == near([[minutes]])
    assert ("ferry_duration" in found.notices) == (minutes == 26)
    assert "for a ferry" in str(found.costs.method)


@both_engines
def test_a_typical_pace_loses_seconds_at_each_junction_and_says_so(engine):
    roads = [line((0, 0), (1000, 0), (2000, 0), (3000, 0), kmh=60), line((1000, 0), (1000, 1000), kmh=30)]
    roads.append(line((2000, -1000), (2000, 0), (2000, 1000), kmh=30))
    options = {"fastest": True, "speed_field": "kmh", "engine": engine, "typical": True, "time_factor": 1.5}
    found = routed(roads, [(0, 0), (1000, 1000)], [(3000, 0)], **options)
    assert found.table == near(1.5 * np.array([[3 / 0.9 + 3 / 60], [4 / 0.9 + (2 + 3) / 60]]))
    assert "typical pace" in str(found.costs.method)
    assert str(found.costs.method).endswith("multiplied by 1.5")


def test_speeds_that_look_like_miles_an_hour_are_questioned_until_the_unit_is_given():
    trip = (
        [line((1000 * i, 0), (1000 * i + 1000, 0), v=v) for i, v in enumerate([25, 35, 55])],
        [(0, 0)],
        [(0, 0)],
    )
    assert "SPEED_UNIT" in routed(*trip, fastest=True, speed_field="v").notices["speed_unit"].message
    assert not routed(*trip, fastest=True, speed_field="v", speed_unit=SpeedUnit.KMH).notices


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"class_speeds": (("residential", 70.0),)}, "lower speed limit"),
        ({"class_speeds": (("residental", 20.0),)}, "spelling"),
        ({"class_speeds": (("residential", 3.0),), "walking": True}, "WALKING_SPEED"),
    ],
)
def test_a_class_speed_without_effect_is_named(options, words):
    found = on_map([{**DETOUR, "maxspeed": "40"}], *DETOUR_ENDS, fastest=True, **options)
    assert words in found.notices["idle_class_speed"].message


def crossing(over, geometry="LineString", under=None):
    """Two roads cross at (0, 0), 2 km apart by that and 4 km by the link between their far ends."""
    roads = [line((-1000, 0), (0, 0), (1000, 0), (1000, 1000), (0, 1000), **(under or {})), *over]
    return drawn(roads, geometry=geometry), [(-1000, 0)], [(0, 1000)]


@both_engines
def test_levels_bridges_and_heights_keep_an_overpass_apart_but_not_its_ramp(engine):
    halves = [line((0, -1000), (0, 0), a=0, b=1), line((0, 0), (0, 1000), a=1, b=0)]
    fields = {"level_from_field": "a", "level_to_field": "b", "tolerance_m": 5, "engine": engine}
    found = routed(*crossing(halves, under={"a": 0, "b": None}), **fields)
    assert (found.table, found.notices) == (near([[4]]), {})

    bridge = [line((0, -1000), (0, 0), (0, 1000), bridge="yes")]
    assert routed(*crossing(bridge, under={"bridge": None}), engine=engine).table == near([[4]])
    for height_m, km in ((8, 4), (1, 2)):
        flyover = [{"wkt": f"LineStringZ(0 -1000 0, 0 0 {height_m}, 0 1000 5)"}]
        assert routed(*crossing(flyover, "LineStringZ"), engine=engine).table == near([[km]])


def test_a_gap_is_reported_only_if_the_way_round_is_long_and_never_closed_under_a_bridge():
    def gap(way_round_m, **tags):
        loop = way((500, 0), (500, way_round_m), (520, way_round_m), (520, 1), **tags)
        return [way((0, 0), (500, 0), (1000, 0)), loop], [(0, 0)], [(1000, 0)]

    assert not on_map(*gap(30)).notices
    assert "Misses road 1 by 1 m" in str(on_map(*gap(300)).notices["near_miss"].culprits[0].reason)
    roads = [DETOUR, way((0, 0), (1000, 0), bridge="yes"), way((1000, 2000), (500, 2000), (500, 1))]
    found = on_map(roads, [(500, 1)], [(1500, 0)], tolerance_m=5)
    assert (found.table, found.notices) == (near([[1.999 + 0.5 + 2.5]]), {})


def test_a_town_behind_a_one_way_road_is_reported_however_large():
    roads = [way((0, 0), (9000, 0)), way((0, 0), (0, 900), oneway="yes"), way((0, 900), (7000, 900))]
    trip = (roads, [(0, 0), (1000, 900)], [(0, 0), (1000, 900)])
    assert on_map(*trip).culprits("one_way_trap") == ["a1"]
    assert on_map(*trip, open_traps=True).table == near([[0, 1.9], [1.9, 0]])


def test_a_changed_right_gate_or_shore_is_not_served_from_the_cache():
    def reused(access=None, **options):
        return on_map([DETOUR, way((0, 0), (1000, 0), access=access)], *DETOUR_ENDS, **options).reused

    reused()
    assert reused()
    assert not reused("private")
    for x in (400, 600):
        assert not reused(gates=points((x, 0, {})))
        assert not reused(water=drawn([line((x, 50), (x, 60))]))
