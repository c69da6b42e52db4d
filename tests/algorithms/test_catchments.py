"""A catchment polygon holds the areas that are counted in reach, and no others."""

import math

import numpy as np
import pytest
from qgis.core import QgsDistanceArea, QgsGeometry, QgsProject

from caresites.gis.outputs.sample import Sample
from caresites.tests.support.layers import make_layer, records, run
from caresites.tests.support.rasters import centre, on_grid, write_raster


def points(*cells):
    return on_grid(
        "Point", [{"wkt": f"POINT({centre(*cell)})", "clients": 10, "id": n} for n, cell in enumerate(cells)]
    )


def scattered(count=300, size=60):
    return points(*np.random.default_rng(2).uniform(0, size, (count, 2)))


def catchments(tool="evaluate", **parameters):
    """The polygons, once each has been checked against the flows of the same run."""
    outputs = dict.fromkeys(("OUTPUT_CATCHMENTS", "OUTPUT_FLOWS", "OUTPUT_AREAS", "OUTPUT_SITES"), "memory:")
    result = run(tool, **{"POPULATION": "clients", **parameters}, **outputs)
    layer, flows = result["OUTPUT_CATCHMENTS"], records(result["OUTPUT_FLOWS"])
    homes = {}
    for area in result["OUTPUT_AREAS"].getFeatures():
        if area["clients"]:
            centroid = area.geometry().centroid()
            homes[area["area_id"]] = (
                centroid if area.geometry().intersects(centroid) else area.geometry().pointOnSurface()
            )
    assert [each["site_id"] for each in records(layer)] == [
        each["site_id"] for each in records(result["OUTPUT_SITES"])
    ]
    for feature in layer.getFeatures():
        shape = feature.geometry()
        assert shape.isGeosValid()
        engine = QgsGeometry.createGeometryEngine(shape.constGet())
        engine.prepareGeometry()
        inside = {area for area, home in homes.items() if engine.contains(home.constGet())}
        assert inside == {flow["area_id"] for flow in flows if flow["site_id"] == feature["site_id"]}
    return layer


def km2(layer):
    ruler = QgsDistanceArea()
    ruler.setSourceCrs(layer.crs(), QgsProject.instance().transformContext())
    ruler.setEllipsoid("WGS84")
    return [ruler.measureArea(each.geometry()) / 1e6 for each in layer.getFeatures()]


def holds(layer, *cells):
    shape = next(layer.getFeatures()).geometry()
    return [shape.contains(QgsGeometry.fromWkt(f"POINT({centre(*cell)})")) for cell in cells]


STRAIGHT = {"COST_SOURCE": 2, "STRATEGY": 0, "CATCHMENT": 2}


def test_straight_lines_give_circles():
    layer = catchments(DEMAND=scattered(), SITES=points((20, 20), (35, 30)), **STRAIGHT)
    assert km2(layer) == pytest.approx([4 * math.pi] * 2, rel=0.002)
    assert [each["limit"] for each in records(layer)] == [2, 2]


def test_a_circle_is_whole_however_few_areas_it_holds():
    layer = catchments(
        DEMAND=points((0, 0), (900, 0)), SITES=points((0, 0), (500, 0)), **{**STRAIGHT, "CATCHMENT": 9}
    )
    assert km2(layer) == pytest.approx([81 * math.pi] * 2, rel=0.005)


def test_a_circle_across_the_antimeridian_stays_in_one_piece():
    areas = make_layer("Point", [{"wkt": f"POINT({lon} -17)", "clients": 1} for lon in (179.99, -179.999)])
    result = run(
        "evaluate", DEMAND=areas, POPULATION="clients", SITES=areas, OUTPUT_CATCHMENTS="memory:", **STRAIGHT
    )
    assert [
        each.geometry().boundingBox().width() < 0.04 for each in result["OUTPUT_CATCHMENTS"].getFeatures()
    ] == [True] * 2


def test_a_raster_gives_an_octagon_with_a_hole_for_a_lake(tmp_path):
    friction = np.full((61, 61), 0.02)
    options = {"DEMAND": scattered(), "SITES": points((30, 30)), "CATCHMENT": 41}
    # Steps to eight neighbours reach a regular octagon, whose corners are 2.05 km away.
    layer = catchments(FRICTION=write_raster(tmp_path / "a.tif", friction), **options)
    assert km2(layer) == pytest.approx([2 * math.sqrt(2) * 2.05**2], rel=0.02)
    friction[28:33, 34:39] = np.nan
    layer = catchments(FRICTION=write_raster(tmp_path / "b.tif", friction), **options)
    assert holds(layer, (36, 30), (41, 30), (32, 30)) == [False, True, True]


def test_a_catchment_far_larger_than_an_island_is_the_island(tmp_path):
    island = write_raster(tmp_path / "a.tif", np.full((20, 20), 0.02))
    layer = catchments(DEMAND=scattered(20, 19), SITES=points((3, 3)), FRICTION=island, CATCHMENT=5000)
    assert km2(layer) == pytest.approx([4], rel=0.05)


def test_along_roads_the_reach_follows_the_road_past_the_last_home():
    road = on_grid("LineString", [{"wkt": f"LINESTRING({centre(-300, 0)}, {centre(300, 0)})"}])
    layer = catchments(
        DEMAND=points((3, 1), (290, 0)), SITES=points((0, 0)), NETWORK=road, DEFAULT_SPEED=60, CATCHMENT=10
    )
    assert holds(layer, (-95, 0), (95, 0), (105, 0), (0, 30)) == [True, True, False, False]


def test_a_mobile_stop_has_its_own_smaller_catchment():
    sites = points((15, 30), (45, 30))
    layer = catchments(
        "mobile", DEMAND=scattered(), SITES=sites, FACILITIES=1, STOPS=1, STOP_CATCHMENT=1, **STRAIGHT
    )
    assert sorted(km2(layer)) == pytest.approx([math.pi, 4 * math.pi], rel=0.005)


def test_the_sample_region_agrees_along_its_one_way_roads():
    sample = Sample().layers()
    layer = catchments("locate", **sample.parameters, SOLVER=1)
    assert layer.renderer().type() == "RuleRenderer"


@pytest.mark.parametrize("as_squares", [False, True])
def test_a_cost_table_gives_the_ground_of_the_areas_in_reach(as_squares):
    cells = [(column, row) for column in range(12) for row in range(12)]
    areas, sites = points(*cells), points((5, 5))
    if as_squares:
        rows = [
            {
                "wkt": each.geometry().buffer(50, 4).boundingBox().asWktPolygon(),
                "clients": 10,
                "id": each["id"],
            }
            for each in areas.getFeatures()
        ]
        areas = on_grid("Polygon", rows)
    near = [n for n, (column, row) in enumerate(cells) if 2 <= column <= 7 and 3 <= row <= 6]
    table = make_layer(
        "None",
        [{"origin_id": n, "destination_id": 0, "cost": 5.0 if n in near else 50.0} for n in range(144)],
    )
    layer = catchments(
        DEMAND=areas, DEMAND_ID="id", SITES=sites, SITE_ID="id", COST_SOURCE=1, MATRIX=table, CATCHMENT=10
    )
    assert km2(layer) == pytest.approx([0.24], rel=0.03)
