"""Travel over a friction raster, and across open land."""

import math

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from caresites.tests.support.data import real_data
from caresites.tests.support.layers import Log, make_layer, records, run
from caresites.tests.support.rasters import centre, labelled, on_grid, write_raster

WALK = 0.02  # 3 km/h: two minutes for each cell of 100 m


def points(*cells):
    return on_grid("Point", [{"wkt": f"POINT({centre(*cell)})", "clients": 10} for cell in cells])


def lines(*ways, **fields):
    rows = [{"wkt": f"LINESTRING({', '.join(centre(*cell) for cell in way)})"} for way in ways]
    return on_grid(
        "LineString",
        [{**row, **{name: each[n] for name, each in fields.items()}} for n, row in enumerate(rows)],
    )


def minutes(areas, site, log=None, **parameters):
    """From each area's cell to the site's, and None without a route."""
    table = run(
        "costmatrix",
        log,
        DEMAND=points(*areas),
        POPULATION="clients",
        SITES=points(site),
        OUTPUT="memory:",
        **parameters,
    )
    found = {str(origin): cost for origin, _, cost in (row.values() for row in records(table["OUTPUT"]))}
    return [found.get(str(number)) for number in range(1, len(areas) + 1)]


def about(*values, rel=1e-5):
    return [None if value is None else pytest.approx(value, rel=rel) for value in values]


@pytest.fixture
def plain(tmp_path):
    return write_raster(tmp_path / "plain.tif", np.full((21, 41), WALK))


def test_trips_past_the_catchment_are_still_found(plain):
    areas, sites = points((1, 0), (10, 0), (30, 0)), points((0, 0), (40, 20))
    result = run("evaluate", DEMAND=areas, POPULATION="clients", SITES=sites, FRICTION=plain, CATCHMENT=5)
    longest = 20 + 20 * math.sqrt(2)
    found = [result["COVERAGE"], result["MAX_COST"], result["MEAN_COST"]]
    assert found == about(1 / 3, longest, (2 + 20 + longest) / 3, rel=1e-4)


def test_a_step_costs_the_mean_friction_of_its_cells_times_its_length(tmp_path):
    raster = write_raster(tmp_path / "f.tif", [[0.01, 0.03, 0.05], [9, 0.07, 9]])
    found = minutes([(0, 0), (1, 0), (2, 0), (1, 1)], (0, 0), FRICTION=raster)
    assert found == about(0, 2, 6, 4 * math.sqrt(2))


def test_steps_are_true_metres_in_degrees_and_across_the_antimeridian(tmp_path):
    raster = write_raster(tmp_path / "f.tif", np.full((21, 21), WALK), 0.01, "EPSG:4326", (179.9, 60.105))
    areas = make_layer("Point", [{"wkt": "POINT(-179.945 60)"}, {"wkt": "POINT(179.955 60.1)"}])
    site = make_layer("Point", [{"wkt": "POINT(179.955 60)"}])
    table = run("costmatrix", DEMAND=areas, SITES=site, FRICTION=raster, OUTPUT="memory:")["OUTPUT"]
    # At 60° north a degree is 55,800 m to the east and 111,413 m to the north.
    assert [each.attributes()[2] for each in table.getFeatures()] == about(111.6, 222.83, rel=1e-3)


def test_the_cut_off_and_the_time_factor_apply_and_the_second_run_is_cached(plain):
    log, options = Log(), {"FRICTION": plain, "CUTOFF": 31, "TIME_FACTOR": 1.5}
    assert minutes([(10, 3), (11, 3)], (0, 3), log, **options) == about(30, None)
    assert "Reused" not in log.text
    assert minutes([(10, 3), (11, 3)], (0, 3), log, **options) == about(30, None)
    assert "Reused" in log.text
    assert minutes([(10, 3), (11, 3)], (0, 3), **{**options, "TIME_FACTOR": 1}) == about(20, 22)


def test_a_changed_raster_is_not_answered_from_the_cache(tmp_path):
    for friction in (0.01, 0.03):
        raster = write_raster(tmp_path / "f.tif", np.full((2, 5), friction))
        assert minutes([(4, 0)], (0, 0), FRICTION=raster) == about(400 * friction)


def test_a_road_is_taken_at_its_speed_and_bridges_no_data(tmp_path):
    friction = np.full((21, 41), WALK)
    friction[:, 20:25] = -1
    options = {"FRICTION": write_raster(tmp_path / "f.tif", friction, nodata=-1), "DEFAULT_SPEED": 60}
    assert minutes([(40, 0), (5, 0)], (0, 0), **options) == about(None, 10)
    road = lines([(-50, 0), (90, 0)])
    assert minutes([(40, 0), (40, 2)], (0, 0), NETWORK=road, **options) == about(4, 4 + 1.05 + 2)


def test_water_is_crossed_at_a_bridge_and_a_ferry_adds_its_wait(plain):
    options = {"FRICTION": plain, "WATER": lines([(20, -5), (20, 30)])}
    assert minutes([(21, 0), (1, 0)], (19, 0), **options) == about(None, 36)
    bridge = lines([(19, 10), (21, 10)])
    assert minutes([(21, 0)], (19, 0), NETWORK=bridge, DEFAULT_SPEED=3, **options) == about(
        36 + 4 * math.sqrt(2)
    )
    ferry = openstreetmap(([(0, 0), (40, 0)], "", "", '"route"=>"ferry"'), ([(0, 9), (1, 9)], "path", "", ""))
    options = {
        **options,
        "NETWORK": ferry,
        "ROAD_PRESET": 1,
        "TRAVEL_MODE": 1,
        "FERRY_SPEED": 12,
        "FERRY_WAIT": 15,
    }
    assert minutes([(40, 0)], (0, 0), **options) == about(20 + 15)


def test_no_diagonal_step_slips_through_a_barrier_and_a_barrier_closes_roads(plain):
    log, wall = Log(), lines([(0, 30), (30, 0), (40, -10)])
    found = minutes(
        [(0, 0), (40, 20)], (5, 0), log, FRICTION=plain, BARRIERS=wall, NETWORK=lines([(5, 0), (40, 20)])
    )
    assert found == about(10 - 0.94, None)
    assert "no route between any area and any site: 1 area (10 clients)" in log.text


def test_a_point_beside_a_barrier_stays_on_its_side_and_one_inside_is_stranded(plain):
    wall = lines([(10.3, -5), (10.3, 30)])
    assert minutes([(10.2, 3), (10.4, 3), (1, 3)], (0, 3), FRICTION=plain, BARRIERS=wall) == about(
        20.4, None, 2
    )
    ring = ", ".join(centre(*cell) for cell in ((9.8, 2.8), (10.2, 2.8), (10.2, 3.2), (9.8, 3.2), (9.8, 2.8)))
    log, pond = Log(), on_grid("Polygon", [{"wkt": f"POLYGON(({ring}))"}])
    assert minutes([(10, 3), (1, 3)], (0, 3), log, FRICTION=plain, BARRIERS=pond) == about(None, 2)
    assert "or in a barrier, and so without a route: 1 area (10 clients)" in log.text


def test_a_point_just_off_the_raster_is_moved_and_one_far_off_is_reported(plain):
    log = Log()
    assert minutes([(41, 0), (60, 0), (31, 0)], (30, 0), log, FRICTION=plain) == about(22, None, 2)
    assert [each.split(":")[1].strip()[:19] for each in log.warnings] == ["1 area (10 clients)"] * 2


def test_slopes_slow_walkers_by_toblers_function_and_leave_drivers_alone(tmp_path, plain):
    # It rises 10 m in each 100 m to the east, on a finer grid of its own.
    heights = write_raster(tmp_path / "h.tif", np.tile(np.arange(82) * 5.0, (42, 1)), cell=50)
    found = minutes([(10, 5), (30, 5)], (20, 5), FRICTION=plain, ELEVATION=heights)
    level_kmh, up_kmh, down_kmh = (6 * math.exp(-3.5 * abs(slope + 0.05)) for slope in (0, 0.1, -0.1))
    assert found == about(20 * level_kmh / up_kmh, 20 * level_kmh / down_kmh, rel=1e-4)
    road = lines([(0, 5), (40, 5)])
    assert minutes([(10, 5)], (20, 5), FRICTION=plain, ELEVATION=heights, NETWORK=road) == about(1.2)


@pytest.mark.parametrize("size", [50, 300])
def test_cells_can_be_split_or_joined(plain, size):
    assert minutes([(31.1, 4.1)], (1.1, 4.1), FRICTION=plain, GRID_SIZE=size) == about(60)


def test_with_no_raster_people_walk_across_open_land_and_faster_on_paths():
    log, path = Log(), lines([(0, 0), (50, 0)])
    found = minutes([(50, 0), (0, 30)], (0, 0), log, NETWORK=path, TRAVEL_MODE=1, OFF_ROAD_SPEED=3)
    assert found == about(60, 60, rel=0.03)
    assert "on foot across open land at 3 km/h, walking at 5 km/h along" in log.text


def openstreetmap(*ways):
    """Each way is its cells, then its highway, waterway and other tags."""
    cells, *tags = zip(*ways)
    return lines(*cells, **dict(zip(("highway", "waterway", "other_tags"), tags)))


def test_walkers_go_round_a_bay_and_cross_a_river_at_the_bridge():
    options = {"TRAVEL_MODE": 1, "OFF_ROAD_SPEED": 5, "WALKING_SPEED": 5}
    bridge = ([(0, 40), (20, 40)], "path", "", "")
    # With the water on its right, this coast has the sea to the north, and a bay that reaches row 30.
    coast = [(200, -5), (15, -5), (15, 30), (5, 30), (5, -5), (-200, -5)]
    [straight], [round_bay], [by_bridge], [by_ford] = (
        minutes([(20, 0)], (0, 0), NETWORK=openstreetmap(bridge, *water), **options)
        for water in (
            [],
            [(coast, "", "", '"natural"=>"coastline"')],
            [([(10, -200), (10, 200)], "", "river", "")],
            [([(10, -200), (10, 200)], "", "stream", "")],
        )
    )
    # Five cells aside and n along take n + 5 (√2 - 1) steps of 1.2 minutes.
    assert [straight, by_ford] == about(24, 24, rel=0.01)
    assert [round_bay, by_bridge] == about(1.2 * (10 + 2 * 32.07), 1.2 * 2 * 44.14, rel=0.04)


def test_comoros_from_the_raw_file_alone_has_no_walk_between_islands():
    log = Log()
    table = run(
        "costmatrix",
        log,
        DEMAND=make_layer("Point", [{"wkt": "POINT(43.26 -11.71)"}, {"wkt": "POINT(43.74 -12.285)"}]),
        SITES=make_layer("Point", [{"wkt": "POINT(43.25 -11.70)"}]),
        NETWORK=f"{real_data('comoros/comores.osm.pbf')}|layername=lines",
        **{"ROAD_PRESET": 1, "TRAVEL_MODE": 1, "OFF_ROAD_SPEED": 3, "CLASS_SPEEDS": ["ferry", "closed"]},
        MAX_SNAP=40_000,
        GRID_SIZE=200,
        OUTPUT="memory:",
    )["OUTPUT"]
    # Two points in Moroni are 1.55 km apart, and the other is on Mohéli.
    assert [18 < each.attributes()[2] < 31 for each in table.getFeatures()] == [True]


@pytest.mark.parametrize(
    ("friction", "message"),
    [([[5.0, 5.0]], "seems to be in another unit"), ([[WALK, WALK, 0, -9999]], "2 cells of zero or less")],
)
def test_doubtful_friction_is_pointed_out(tmp_path, friction, message):
    log = Log()
    minutes([(1, 0)], (0, 0), log, FRICTION=write_raster(tmp_path / "f.tif", friction))
    assert [message in each for each in log.warnings] == [True]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"STRATEGY": 0}, "measured in minutes"),
        ({"OFF_ROAD_SPEED": 3}, "sets the speed off the road"),
        ({"GRID_SIZE": 0}, "GRID_SIZE.*above zero"),
        ({"GRID_SIZE": 0.001}, "GB of memory.*GRID_SIZE"),
        ({"site": (500, 500)}, "lies outside the friction raster"),
    ],
)
def test_unusable_settings_are_refused(plain, options, message):
    with pytest.raises(QgsProcessingException, match=message):
        minutes([(1, 0)], **{"site": (0, 0), "FRICTION": plain, **options})


@pytest.mark.parametrize(
    ("unit", "value"),
    [
        ("km/h", 3),
        ("min per km", 20),
        ("hours/metre", 1 / 3000),
        ("m/s", 3 / 3.6),
        ("seconds per cell", 120),
        ("km/h", WALK),
    ],
)
def test_friction_is_read_in_the_unit_that_it_states_unless_nobody_could_move_so(tmp_path, unit, value):
    log, raster = Log(), labelled(write_raster(tmp_path / "f.tif", np.full((3, 11), value)), unit)
    assert (minutes([(10, 1)], (0, 1), log, FRICTION=raster), log.warnings) == (about(20), [])


def test_the_unit_of_a_raster_that_states_none_can_be_chosen(tmp_path):
    assert minutes(
        [(1, 0)], (0, 0), FRICTION=write_raster(tmp_path / "f.tif", [[3, 3]]), FRICTION_UNIT=6
    ) == about(2)


def test_an_undeclared_void_among_the_heights_makes_no_cliff(tmp_path, plain):
    heights = np.full((63, 123), 200.0)
    heights[:, 30] = -9999
    assert minutes(
        [(20, 5)], (0, 5), FRICTION=plain, ELEVATION=write_raster(tmp_path / "h.tif", heights, cell=100 / 3)
    ) == about(40)


@pytest.mark.parametrize("size", [None, 50])
@pytest.mark.parametrize(("water", "slope"), [(math.nan, 1), (math.nan, -1), (0, 0.5), (5.0, 1)])
def test_a_thin_river_is_not_slipped_through_at_its_corners(tmp_path, water, slope, size):
    friction, columns = np.full((21, 21), WALK), np.arange(21)
    friction[(10 + slope * (columns - 10)).astype(int), columns] = water
    raster = write_raster(tmp_path / "f.tif", friction)
    over, beside = minutes(
        [(10.1, 18), (10.1, 3.1)], (10.1, 2.1), FRICTION=raster, GRID_SIZE=size, CUTOFF=150
    )
    assert [over, beside] == about(None, 2)


def test_a_diagonal_bridge_and_a_causeway_still_carry(tmp_path):
    bridged, causeway = np.full((11, 11), WALK), np.full((11, 11), math.nan)
    np.fill_diagonal(bridged[1:, ::-1], math.nan)
    for friction in (bridged, causeway):
        np.fill_diagonal(friction, 0.002)
        assert minutes([(10, 10)], (0, 0), FRICTION=write_raster(tmp_path / "f.tif", friction)) == about(
            2 * math.sqrt(2)
        )


def test_roads_on_both_banks_in_one_cell_do_not_join_and_stay_fast(plain):
    banks = lines([(19.7, 0), (19.7, 20)], [(20.3, 0), (20.3, 20)])
    options = {"FRICTION": plain, "WATER": lines([(20, -5), (20, 30)]), "NETWORK": banks, "DEFAULT_SPEED": 60}
    assert minutes([(21, 0), (19, 20)], (19, 0), **options) == about(None, 2)


def test_a_road_along_a_river_of_no_data_is_reported_but_not_one_across_it(tmp_path):
    friction = np.full((11, 11), WALK)
    friction[:, 5] = math.nan
    for road, warnings in (([(5, 0), (5, 10)], 1), ([(0, 2), (10, 6)], 0)):
        log = Log()
        minutes(
            [(8, 3)], (2, 3), log, FRICTION=write_raster(tmp_path / "f.tif", friction), NETWORK=lines(road)
        )
        assert sum("(WATER)" in each for each in log.warnings) == warnings
