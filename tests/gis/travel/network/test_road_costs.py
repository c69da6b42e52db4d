"""What a cost is, on both engines."""

import math

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsDistanceArea,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
)

from caresites.tests.support.roads import ENGINES, ONE_WAY, drawn, line, near, places, routed

pytestmark = pytest.mark.parametrize("engine", ENGINES, ids=lambda engine: engine.name)
INF = math.inf
RING = [line((0, 0), (1000, 0), (1000, 1000), (0, 1000), (0, 0), way="f")]


def geodesic_km(*points):
    measure = QgsDistanceArea()
    measure.setEllipsoid("WGS84")
    points = [QgsPointXY(*point) for point in points]
    return sum(measure.measureLine(*pair) for pair in zip(points, points[1:])) / 1000


def test_a_cost_is_both_legs_and_the_road_between_the_ties(engine):
    roads = [line((0, 0), (4000, 0))]
    found = routed(roads, [(500, 300), (-400, -300)], [(3500, -100)], engine=engine)
    assert found.table == near([[0.3 + 3 + 0.1], [0.5 + 3.5 + 0.1]])
    assert found.costs.unit == "km"


def test_legs_take_the_access_speed_or_else_the_default(engine):
    trip = ([line((0, 0), (4000, 0), kmh=120)], [(0, 500)], [(4000, 0)])
    options = {"engine": engine, "fastest": True, "speed_field": "kmh", "default_kmh": 30}
    assert routed(*trip, **options).table == near([[1 + 2]])
    assert routed(*trip, **options, access_kmh=5).table == near([[6 + 2]])


def test_fastest_takes_the_quick_detour_and_shortest_the_slow_road(engine):
    roads = [line((0, 0), (3000, 0), kmh=10), line((0, 0), (0, 4000), (3000, 0), kmh=90)]
    options = {"engine": engine, "speed_field": "kmh"}
    assert routed(roads, [(0, 0)], [(3000, 0)], **options).table == near([[3]])
    assert routed(roads, [(0, 0)], [(3000, 0)], **options, fastest=True).table == near([[6]])


def test_parallel_roads_cost_the_cheaper_and_never_the_sum(engine):
    roads = [
        line((0, 0), (1500, 2000), (3000, 0)),
        line((0, 0), (1500, 0), (3000, 0)),
        line((3000, 0), (1500, 0), (0, 0)),
    ]
    assert routed(roads, [(0, 0)], [(3000, 0)], engine=engine).table == near([[3]])


def test_an_area_on_top_of_a_site_has_a_stored_cost_of_zero(engine):
    found = routed([line((0, 0), (1000, 0))], [(0, 0), (400, 0)], [(0, 0), (400, 0)], engine=engine)
    assert len(found.costs.area_site) == 4
    assert found.table == near([[0, 0.4], [0.4, 0]])


@pytest.mark.parametrize(("area_count", "site_count"), [(3, 2), (2, 3)])
def test_costs_run_from_area_to_site_whichever_side_is_searched(engine, area_count, site_count):
    areas, sites = np.array([100, 500, 900])[:area_count], np.array([300, 700, 800])[:site_count]
    found = routed(RING, [(x, 0) for x in areas], [(x, 0) for x in sites], engine=engine, **ONE_WAY)
    assert found.table == near((sites - areas[:, None]) % 4000 / 1000)
    assert found.between_sites == near((sites - sites[:, None]) % 4000 / 1000)


def test_ties_and_vertices_a_hair_apart_do_not_cut_the_road(engine):
    roads = [line((0, 0), (500, 0), (500.00002, 0), (500.0004, 0), (1000, 0))]
    found = routed(roads, [(0, 0), (200, 0), (200.0003, 0)], [(1000, 0)], engine=engine)
    assert found.table == near([[1], [0.8], [0.8]])


def test_a_backward_road_is_travelled_against_its_drawing(engine):
    roads = [line((0, 0), (1000, 0), way="T ")]
    assert routed(roads, [(800, 0), (100, 0)], [(300, 0)], engine=engine, **ONE_WAY).table == near(
        [[0.5], [INF]]
    )


def test_a_road_stored_as_two_one_way_lines_can_be_left_both_ways_from_its_middle(engine):
    roads = [line((0, 0), (2000, 0), way="f", kmh=60), line((2000, 0), (0, 0), way="f", kmh=30)]
    found = routed(
        roads, [(1000, 0)], [(500, 0), (1500, 0)], engine=engine, fastest=True, speed_field="kmh", **ONE_WAY
    )
    assert found.table == near([[1, 0.5]])


def test_lines_join_at_shared_inner_vertices_but_not_where_they_only_cross(engine):
    roads = [
        line((0, 0), (1000, 0), (3000, 0)),
        line((1000, -1000), (1000, 0), (1000, 1000)),
        line((2000, -2000), (2000, 2000)),
    ]
    assert routed(roads, [(1000, 1000), (2000, 2000)], [(0, 0)], engine=engine).table == near([[2], [INF]])


def test_the_cutoff_counts_the_legs_and_sites_have_their_own(engine):
    roads, sites = [line((0, 0), (6000, 0))], [(0, 0), (2500, 0), (6000, 0)]
    found = routed(roads, [(900, 0), (900, 200)], sites, cutoff=1, site_cutoff=3, engine=engine)
    assert found.table == near([[0.9, INF, INF], [INF, INF, INF]])
    assert found.between_sites == near([[0, 2.5, INF], [2.5, 0, INF], [INF, INF, 0]])
    assert routed(roads, [(900, 0)], sites, site_cutoff=None, engine=engine).costs.site_site is None


def test_a_point_without_a_position_has_no_route_and_no_second_warning(engine):
    roads = drawn([line((0, 0), (1000, 0))])
    points = places([(0, 0), (0, 0), (1000, 0)], roads)
    points.lon[1] = points.lat[1] = np.nan
    found = routed(roads, points, points, engine=engine)
    assert found.table == near([[0, INF, 1], [INF, INF, INF], [1, INF, 0]])
    assert np.diag(found.between_sites).tolist() == [0, 0, 0]
    assert not found.notices


@pytest.mark.parametrize(
    ("kind", "shapes"),
    [
        (
            "MultiLineString",
            ["MultiLineString((0 0, 1000 0), (5 900, 5 900), (1000 0, 1000 500, 1000 1000))"],
        ),
        ("LineStringZ", ["LineStringZ(0 0 0, 1000 0 800)", "LineStringZ(1000 0 5, 1000 1000 5)"]),
        ("LineStringM", ["LineStringM(0 0 1, 1000 0 2, 1000 1000 3)"]),
        ("MultiLineStringZM", ["MultiLineStringZM((0 0 1 2, 1000 0 3 4), (1000 0 5 6, 1000 1000 7 8))"]),
        ("LineString25D", ["LineString25D(0 0 1, 1000 0 2, 1000 1000 3)"]),
        ("GeometryCollection", ["GeometryCollection(Point(5 5), LineString(0 0, 1000 0, 1000 1000))"]),
        ("CompoundCurve", ["CompoundCurve((0 0, 1000 0), (1000 0, 1000 1000))"]),
        (
            "LineString",
            [
                "LineString(0 0, 0 0, 1000 0, 1000 0, 1000 1000)",
                "LineString(7 7, 7 7)",
                "LineString(1000 0, 0 0)",
            ],
        ),
        ("LineString", ["LineString(0 0, 1000 0, 1200 -100, 1100 -200, 1000 0, 1000 1000)"]),
    ],
)
def test_every_form_of_line_gives_the_same_cost(engine, kind, shapes):
    roads = drawn([{"wkt": shape} for shape in shapes], geometry=kind)
    found = routed(roads, [(0, 0)], [(1000, 1000)], engine=engine)
    assert found.table == near([[2]])
    assert not found.notices


def test_a_curve_costs_its_arc(engine):
    roads = drawn([{"wkt": "MultiCurve(CircularString(0 0, 1000 1000, 2000 0))"}], geometry="MultiCurve")
    assert routed(roads, [(0, 0)], [(2000, 0)], engine=engine).table[0, 0] == pytest.approx(math.pi, rel=1e-4)


@pytest.mark.parametrize(
    "crs", ["EPSG:4326", "EPSG:3857", "EPSG:32632", "+proj=tmerc +lon_0=9 +ellps=WGS84 +units=us-ft"]
)
def test_neither_the_crs_of_the_roads_nor_that_of_the_project_changes_a_cost(engine, crs):
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:2263"))
    QgsProject.instance().setEllipsoid("NONE")
    local = drawn([line((0, 0), (500, 0), (1000, 0), (1000, 500), (1000, 1000))])
    target = drawn([], crs).crs()
    shape = QgsGeometry(next(local.getFeatures()).geometry())
    shape.transform(QgsCoordinateTransform(local.crs(), target, QgsProject.instance()))
    areas, sites = places([(200, -300)], local), places([(1100, 900)], local)
    found = routed(drawn([{"wkt": shape.asWkt()}], crs), areas, sites, engine=engine)
    assert found.table[0, 0] == pytest.approx(0.3 + 1.7 + 0.1, rel=1e-4)


def test_a_point_on_a_long_line_in_degrees_is_on_the_line_as_drawn(engine):
    roads = drawn([line((10, 60), (12, 60))], "EPSG:4326")  # the geodesic runs 420 m north of it
    found = routed(roads, [(10.77, 60)], [(12, 60)], engine=engine, max_snap_m=0)
    assert found.table[0, 0] == pytest.approx(geodesic_km((10.77, 60), (12, 60)), rel=1e-7)


@pytest.mark.parametrize(
    "lines",
    [
        [[(179.99, -17), (180, -17)], [(-180, -17), (-179.99, -17)]],
        [[(179.99, -17), (-179.99, -17)]],
        [[(179.99, -17), (180.01, -17)]],
    ],
)
def test_roads_cross_the_antimeridian(engine, lines):
    roads = drawn([line(*points) for points in lines], "EPSG:4326")
    found = routed(roads, [(179.995, -17.001)], [(-179.995, -17)], engine=engine)
    assert found.table == near([[geodesic_km((179.995, -17.001), (179.995, -17), (-179.995, -17))]])


def test_walking_ignores_directions_and_speeds(engine):
    roads = [line((0, 0), (1000, 0), way="f", kmh=90)]
    options = {"engine": engine, "fastest": True, "speed_field": "kmh", "walking": True, "walking_kmh": 4}
    assert routed(roads, [(1000, 200)], [(0, 0)], **options, **ONE_WAY).table == near([[18]])


@pytest.mark.parametrize(
    ("kind", "shape"),
    [
        ("LineString", "LineString(500 -50, 500 50)"),
        ("Polygon", "Polygon((450 -50, 550 50, 550 -50, 450 50, 450 -50))"),
    ],
)
def test_a_barrier_closes_a_road_only_where_it_crosses(engine, kind, shape):
    barriers = drawn([{"wkt": shape}], geometry=kind, name="barriers")
    found = routed(RING, [(400, 0), (600, 0)], [(100, 0)], barriers=barriers, engine=engine)
    assert found.table == near([[0.3], [3.5]])


def test_a_point_inside_a_barrier_has_no_route(engine):
    flood = drawn([{"wkt": "Polygon((300 -50, 700 -50, 700 50, 300 50, 300 -50))"}], geometry="Polygon")
    found = routed(RING, [(500, 0), (0, 0)], [(100, 0), (500, 0)], barriers=flood, engine=engine)
    assert found.table == near([[INF, 0], [0.1, INF]])
