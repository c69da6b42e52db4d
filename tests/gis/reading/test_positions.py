import pytest
from qgis.core import QgsVectorLayer

from caresites.gis.base.transform import wgs84
from caresites.tests.support.monitors import Listener
from caresites.tests.support.reading import areas_of, shapes, sites_of

MAINLAND, ISLAND = "((0 10, 2 10, 2 12, 0 12, 0 10))", "((9 10, 10.5 10, 10.5 12, 9 12, 9 10))"


@pytest.mark.parametrize(
    ("kind", "wkt", "expected"),
    [
        ("MultiPolygon", f"MULTIPOLYGON({ISLAND}, {MAINLAND})", (1, 11)),
        ("GeometryCollection", f"GEOMETRYCOLLECTION(POINT(30 30), POLYGON{MAINLAND})", (1, 11)),
        ("MultiLineString", "MULTILINESTRING((9 10, 10 10), (0 11, 2 11))", (1, 11)),
        ("MultiPoint", "MULTIPOINT(9 10, 1 11, 0.9 11.1)", (1, 11)),
    ],
)
def test_a_feature_of_several_parts_lies_in_its_main_part(kind, wkt, expected):
    layer = shapes(kind, [wkt])
    layer.setCrs(wgs84())
    places = areas_of(layer).places
    assert (places.lon[0], places.lat[0]) == pytest.approx(expected)


def test_an_area_with_much_of_its_land_far_away_is_reported_but_not_one_with_an_islet():
    islet, monitor = "((9 10, 9.1 10, 9.1 10.1, 9 10))", Listener()
    layer = shapes("MultiPolygon", [f"MULTIPOLYGON({MAINLAND}, {part})" for part in (islet, ISLAND)])
    areas_of(layer, monitor, population_field="people")
    assert [each.identifier for each in monitor.notice("scattered_areas").culprits] == ["2"]


def test_two_clinics_in_one_feature_are_reported_but_not_two_doors():
    monitor = Listener()
    sites_of(shapes("MultiPoint", ["MULTIPOINT(5 50, 5.001 50)", "MULTIPOINT(6 50, 6.1 50)"]), monitor)
    assert [each.identifier for each in monitor.notice("scattered_sites").culprits] == ["2"]


@pytest.mark.parametrize(
    "failed", ["0,0", "-1,-1", "0,45.3", "-75.6,0", "-999,-999", "0,99.999999", "9999,9999"]
)
def test_a_failed_geocode_is_no_position_and_its_clients_are_reported(tmp_path, failed):
    (tmp_path / "a.csv").write_text(f"people,lon,lat\n5,-75.7,45.4\n7,{failed}\n")
    monitor = Listener()
    areas = areas_of(QgsVectorLayer(str(tmp_path / "a.csv")), monitor, population_field="people")
    assert areas.places.located.tolist() == [True, False]
    assert "1 area with 7 clients" in monitor.notice("no_geometry").message


def test_the_origin_of_a_national_grid_is_a_failed_geocode():
    layer = shapes("Point", ["POINT(290000 92000)", "POINT(250000 55000)", "POINT(0 0)"], "EPSG:27700")
    assert sites_of(layer).places.located.tolist() == [True, True, False]


@pytest.mark.parametrize("points", [["0 51.48", "0.1 51.5"], ["32.5 0", "32.6 0.3"], ["0 0", "0.1 0.1"]])
def test_a_zero_among_its_neighbours_is_a_position(points):
    assert sites_of(shapes("Point", [f"POINT({each})" for each in points])).places.located.all()


def test_addresses_heaped_at_the_centre_of_town_are_reported():
    monitor = Listener()
    areas_of(shapes("Point", [f"POINT({5 + max(n, 3) / 100} 50)" for n in range(12)]), monitor)
    assert len(monitor.notice("heaped_areas").culprits) == 4
