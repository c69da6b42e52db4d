import math

from qgis.core import QgsCoordinateTransformContext

from caresites.gis.reading.area_finder import area_finder
from caresites.tests.support.reading import areas_of, shapes


def finder(kind, wkts, crs="EPSG:4326"):
    areas = areas_of(shapes(kind, wkts, crs))
    return area_finder(areas.rows, areas.places, QgsCoordinateTransformContext())


def box(west, south, east, north):
    return f"POLYGON(({west} {south}, {east} {south}, {east} {north}, {west} {north}, {west} {south}))"


def test_the_area_that_contains_a_place_comes_before_one_whose_middle_is_nearer():
    assert finder("Polygon", [box(11, 50, 11.1, 50.1), box(10, 50, 11, 51)])(10.99, 50.05) == 1


def test_of_nested_areas_it_is_the_smallest():
    assert finder("Polygon", [box(10, 50, 11, 51), box(10.1, 50.1, 10.2, 50.2)])(10.15, 50.15) == 1


def test_outside_every_area_it_is_that_of_the_nearest_edge_and_not_of_the_nearest_bounds():
    wedge = "POLYGON((10 50, 11 50, 10 51, 10 50))"
    assert finder("Polygon", [wedge, box(11, 50, 14, 53)])(10.9, 50.9) == 1


def test_nearness_is_on_the_ground_and_not_in_degrees():
    """At 60° north, 0.15° east is 8 km and 0.1° north is 11 km."""
    assert finder("Point", ["POINT(10 60.1)", "POINT(10.15 60)"])(10, 60) == 1


def test_the_areas_may_be_in_another_crs_and_a_place_without_a_position_has_none():
    """The central meridian of UTM zone 32, 9° east, lies at 500 km."""
    find = finder("Polygon", [box(4e5, 5.5e6, 5e5, 5.6e6), box(5e5, 5.5e6, 6e5, 5.6e6)], "EPSG:32632")
    assert [find(8.99, 50), find(9.01, 50), find(math.nan, math.nan)] == [0, 1, -1]
