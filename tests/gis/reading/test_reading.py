import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer

from caresites.core.base.errors import InputError
from caresites.gis.base import compat
from caresites.gis.reading.expressions import sites_expression
from caresites.gis.reading.snapshot import Selection
from caresites.tests.support.data import real_layer
from caresites.tests.support.layers import make_layer
from caresites.tests.support.monitors import Listener
from caresites.tests.support.reading import areas_of, points, shapes, sites_of
from caresites.tests.support.tables import write_workbook

MERCATOR_DEGREE = 6378137 * np.pi / 180


def position(kind, wkt, crs="EPSG:4326"):
    found = areas_of(shapes(kind, [wkt], crs)).places
    return found.lon[0], found.lat[0]


@pytest.mark.parametrize(
    ("kind", "wkt", "expected"),
    [
        ("PointZM", "POINT ZM (3 4 100 7)", (3, 4)),
        ("Point", "POINT(190 4)", (-170, 4)),
        ("MultiPoint", "MULTIPOINT(2 4, 4 4)", (3, 4)),
        ("MultiPoint", "MULTIPOINT(179 4, -177 4)", (-179, 4)),
        ("LineString", "LINESTRING(2 4, 4 4)", (3, 4)),
        ("PolygonZ", "POLYGON Z ((2 3 1, 4 3 1, 4 5 1, 2 5 1, 2 3 1))", (3, 4)),
        ("CurvePolygon", "CURVEPOLYGON(CIRCULARSTRING(2 4, 3 5, 4 4, 3 3, 2 4))", (3, 4)),
        ("Polygon", "POLYGON((179 3, -177 3, -177 5, 179 5, 179 3))", (-179, 4)),
        (
            "MultiPolygon",
            "MULTIPOLYGON(((179 3, 180 3, 180 5, 179 5, 179 3)), ((-180 3, -177 3, -177 5, -180 5, -180 3)))",
            (-179, 4),
        ),
        ("Polygon", "POLYGON((3 4, 3 4, 3 4, 3 4))", (3, 4)),
    ],
)
def test_any_geometry_is_located_at_its_centre(kind, wkt, expected):
    assert position(kind, wkt) == pytest.approx(expected, abs=1e-4)


def test_a_ring_of_land_is_located_on_the_land_not_in_its_lake():
    x, y = position("Polygon", "POLYGON((0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 8 1, 8 8, 1 8, 1 1))")
    assert 3.5 < max(abs(x - 4.5), abs(y - 4.5)) < 4.5


def test_a_bow_tie_is_located_in_one_of_its_halves():
    x, y = position("Polygon", "POLYGON((0 0, 4 2, 4 0, 0 2, 0 0))")
    assert abs(y - 1) <= abs(x - 2) / 2 <= 1


def test_metres_and_feet_become_degrees():
    assert position("Point", f"POINT({10 * MERCATOR_DEGREE} 0)", "EPSG:3857") == pytest.approx((10, 0))
    # The false origin of New York Long Island's state plane, in US survey feet.
    assert position("Point", "POINT(984250 0)", "EPSG:2263") == pytest.approx((-74, 40 + 1 / 6), abs=1e-4)


def test_rows_without_geometry_keep_their_clients_and_are_reported():
    monitor = Listener()
    layer = shapes(
        "Point", ["POINT(1 2)", None, "POINT EMPTY", "POINT(3 4)", "POINT(5 6)", "POINT(500000 5000000)"]
    )
    areas = areas_of(layer, monitor, population_field="people")
    assert areas.places.located.tolist() == [True, False, False, True, True, False]
    assert (areas.places.clients.sum(), len(areas.rows.features)) == (60, 6)
    assert "3 areas with 30 clients" in monitor.notice("no_geometry").message
    assert [culprit.feature_id for culprit in monitor.notice("no_geometry").culprits] == [2, 3, 6]


def without_crs(layer):
    layer.setCrs(QgsCoordinateReferenceSystem())
    return layer


@pytest.mark.parametrize(
    ("make", "fault"),
    [
        (lambda: without_crs(shapes("Point", ["POINT(1 2)"])), "has no CRS"),
        (lambda: shapes("Point", ["POINT(368000 5030000)"]), "368000, 5030000 are not on the Earth"),
        (lambda: shapes("Point", ["POINT(53.5 -113.5)"]), "may be swapped"),
        (lambda: shapes("Point", ["POINT(-75.71 45.42)"], "EPSG:32189"), "look like degrees"),
        (lambda: shapes("Point", [None]), "has a geometry"),
        (lambda: shapes("None", [None]), "has no geometry"),
    ],
)
def test_a_layer_that_cannot_be_located_is_refused_unless_a_table_gives_the_costs(make, fault):
    with pytest.raises(InputError, match=f'"blocks".*{fault}'):
        areas_of(make())
    assert areas_of(make(), need=False, population_field="people").places.clients.tolist() == [10]


def test_coordinates_far_outside_their_crs_are_noticed():
    monitor = Listener()
    areas_of(shapes("Point", ["POINT(368000 530000)"], "EPSG:32189"), monitor)
    assert monitor.kinds == ["outside_crs"]


def test_a_crs_that_spans_the_antimeridian_is_not_suspect():
    monitor = Listener()
    fiji = areas_of(
        shapes("Point", ["POINT(2000000 4000000)", "POINT(2200000 4000000)"], "EPSG:3460"), monitor
    )
    assert (np.sign(fiji.places.lon).tolist(), monitor.kinds) == ([1, -1], [])


def test_ottawas_invalid_blocks_are_all_located():
    monitor = Listener()
    layer = QgsVectorLayer(real_layer("ottawa", "population"), "ottawa")
    blocks = areas_of(layer, monitor, population_field="dbpop2021", id_field="DBUID").places
    assert (blocks.located.sum(), blocks.clients.sum()) == (8559, 1_017_449)
    assert '"population": 10 invalid geometries' in monitor.log


def test_blank_and_suppressed_populations_count_as_zero_with_a_warning():
    monitor = Listener()
    areas = areas_of(points(people=["1 200", "x", None, ".."]), monitor, population_field="PEOPLE")
    assert areas.places.clients.tolist() == [1200, 0, 0, 0]
    assert len(monitor.notice("blank_population").culprits) == 3


def test_a_population_of_nobody_is_refused():
    with pytest.raises(InputError, match="every value is zero or blank"):
        areas_of(points(people=[0, None]), population_field="people")


def test_an_area_that_is_the_sum_of_the_others_is_noticed():
    monitor = Listener()
    areas_of(points(people=[55, *range(1, 11)]), monitor, population_field="people")
    assert monitor.notice("total_row").culprits[0].clients == 55


@pytest.mark.parametrize(("first", "kinds"), [("Total", ["total_row"]), ("Town", [])])
def test_among_few_areas_only_its_name_marks_a_total(first, kinds):
    monitor = Listener()
    areas_of(
        points(code=[first, "a", "b"], people=[3, 1, 2]), monitor, population_field="people", id_field="code"
    )
    assert monitor.kinds == kinds


def test_zones_ignore_case_and_spacing():
    zones = areas_of(points(zone=["Old Town", "old\u00a0town ", None]), zone_field="zone").zones
    assert zones == ("Old Town", "Old Town", "(no zone)")


def test_a_selection_is_read_in_feature_order_and_may_not_be_empty():
    layer = points(people=[1, 2, 3])
    assert areas_of(layer, selection=Selection(frozenset({3, 1}))).places.ids == ("1", "3")
    with pytest.raises(InputError, match='No features are selected in layer "clinics"'):
        areas_of(layer, selection=Selection(frozenset()))


def test_a_plain_table_with_longitude_and_latitude_gives_points(tmp_path):
    rows = [["Census"], ["Code", "People", "Longitude", "Latitude"], ["007", 5, -75.5, 45.25], ["008", "x"]]
    layer = QgsVectorLayer(str(write_workbook(tmp_path / "a.xlsx", data=rows)), "census")
    areas = areas_of(layer, population_field="people", id_field="code")
    assert (areas.places.ids, areas.places.clients.tolist()) == (("007", "008"), [5, 0])
    assert [f.geometry().asWkt() for f in areas.rows.features] == ["Point (-75.5 45.25)", ""]
    assert areas.rows.features[0].attributes() == ["007", "5", -75.5, 45.25]


@pytest.mark.parametrize("geometry", ["geomType=none", "xField=x&yField=y&crs=EPSG:4326"])
@pytest.mark.parametrize("subset", ["", "x > 0"])
def test_type_detection_of_delimited_text_changes_no_id_or_number(tmp_path, geometry, subset):
    (tmp_path / "a.csv").write_text("id;people;x;y\n01.10;1.200;1;2\n01.1;35;3;4\n")
    layer = QgsVectorLayer(f"{(tmp_path / 'a.csv').as_uri()}?delimiter=;&{geometry}", "a", "delimitedtext")
    layer.setSubsetString(subset)
    found = areas_of(layer, need=False, population_field="people", id_field="id").places
    assert (found.ids, found.clients.tolist()) == (("01.10", "01.1"), [1200, 35])
    assert found.feature_ids.tolist() == [feature.id() for feature in layer.getFeatures()]


def test_a_files_declared_types_are_kept_unless_they_would_lose_zeros(tmp_path):
    (tmp_path / "a.csv").write_text("id,beds,share\n007,3,0.5\n008,,2\n")
    (tmp_path / "a.csvt").write_text("Integer,Integer,Real\n")
    rows = areas_of(QgsVectorLayer(str(tmp_path / "a.csv")), need=False).rows
    assert [list(map(compat.plain, f.attributes())) for f in rows.features] == [
        ["007", 3, 0.5],
        ["008", None, 2],
    ]


def test_a_filter_or_an_unsaved_edit_on_a_file_counts(tmp_path):
    (tmp_path / "a.csv").write_text("id,people\na,1\nb,2\n")
    layer = QgsVectorLayer(str(tmp_path / "a.csv"), "a")
    assert areas_of(layer, need=False).places.ids == ("1", "2")
    layer.startEditing()
    layer.changeAttributeValue(1, 1, "9")
    assert areas_of(layer, need=False, population_field="people").places.clients.tolist() == [9, 2]
    layer.rollBack()
    layer.setSubsetString("id = 'b'")
    assert areas_of(layer, need=False, id_field="id").places.ids == ("b",)


def test_names_come_from_an_obvious_field_and_fall_back_on_ids():
    assert sites_of(points(code=["a", "b"], Name=["North", None]), id_field="code").names == ("North", "b")


def test_a_blank_size_is_one_with_a_warning_and_zero_is_refused():
    monitor = Listener()
    assert sites_of(points(beds=["2,5", ""]), monitor, size_field="beds").sizes.tolist() == [2.5, 1]
    assert monitor.kinds == ["blank_size"]
    with pytest.raises(InputError, match='"beds", feature 2: the size is 0'):
        sites_of(points(beds=[2, 0]), size_field="beds")


def test_expressions_pick_sites_and_null_is_false():
    layer = points(beds=[5, None, 20], open=["Yes", "no", None])
    sites = sites_of(
        layer, existing="open", required="beds > 9", marks={"FIXED_SITES": "", "STOP_SITES": "$x < 1.5"}
    )
    assert (sites.existing.tolist(), sites.required.tolist()) == ([1, 0, 0], [0, 0, 1])
    assert (sites.marks.get("FIXED_SITES"), sites.marks["STOP_SITES"].tolist()) == (None, [1, 1, 0])
    assert sites_of(layer).existing is None


@pytest.mark.parametrize(
    ("expression", "fault"),
    [
        ("kind = ", "cannot be read"),
        ('kind = "hospital"', 'names the field "hospital".*single quotes'),
        ("to_int(kind) > 1", 'fails for "1"'),
        ("kind", 'gives "hospital" for "1".*neither true nor false'),
    ],
)
def test_a_faulty_expression_is_explained(expression, fault):
    with pytest.raises(InputError, match=f"REQUIRED.*{fault}"):
        sites_of(points(kind=["hospital"]), required=expression)


def test_an_expression_that_misses_for_spelling_is_reported():
    layer, monitor = points(kind=["Hospital", "hospital ", "school"]), Listener()
    sites_of(layer, monitor, existing="kind = 'Hospital'", required="kind = 'School'")
    assert "misses 1 site" in monitor.notice("nearly_matches").message
    assert 'holds "Hospital", "hospital ", "school"' in monitor.notice("matches_no_site").message


def test_a_site_both_required_and_excluded_is_named():
    with pytest.raises(InputError, match='1 site, "South"'):
        sites_of(points(name=["North", "South"]), required="true", excluded="name = 'South'")


def test_the_expression_for_site_ids_selects_exactly_those():
    layer = points(code=["01", "1", 'O\'Neil \\ "x"'])
    for chosen, expected in ((["1"], [0, 1, 0]), (["01", 'O\'Neil \\ "x"'], [1, 0, 1]), ([], [0, 0, 0])):
        assert (
            sites_of(layer, id_field="code", required=sites_expression(chosen)).required.tolist() == expected
        )


def test_a_second_layer_of_another_crs_and_shape_is_merged_without_losing_attributes():
    x = 7 * MERCATOR_DEGREE
    building = f"POLYGON(({x - 9} -9, {x + 9} -9, {x + 9} 9, {x - 9} 9, {x - 9} -9))"
    today = make_layer(
        "Polygon", [{"wkt": building, "NAME": "Old", "beds": 2.5, "ward": "4b", "since": 1950}], "EPSG:3857"
    )
    layer = points(name=["New"], beds=[3], ward=[1])
    sites = sites_of(
        layer, today=today, size_field="beds", required=sites_expression(["existing-1"]), excluded="$id = 1"
    )
    assert (sites.places.ids, sites.names, sites.sizes.tolist()) == (
        ("1", "existing-1"),
        ("New", "Old"),
        [3, 2.5],
    )
    assert (sites.existing.tolist(), sites.required.tolist(), sites.excluded.tolist()) == (
        [0, 1],
        [0, 1],
        [1, 0],
    )
    assert sites.rows.fields.names() == ["name", "beds", "ward", "ward_2", "since"]
    assert sites.rows.fields[1].type() == today.fields()[1].type()
    assert [list(map(compat.plain, f.attributes())) for f in sites.rows.features] == [
        ["New", 3, 1, None, None],
        ["Old", 2.5, None, "4b", 1950],
    ]
    assert [f.geometry().asWkt(6).replace("-0", "0") for f in sites.rows.features] == [
        "Point (0 50)",
        "Point (7 0)",
    ]


@pytest.mark.parametrize(("code", "expected"), [("H1", "H1"), ("007", "existing-007")])
def test_the_second_layer_keeps_its_ids_unless_they_clash(code, expected):
    sites = sites_of(points(code=["7"]), today=points(code=[code]), id_field="code")
    assert sites.places.ids == ("7", expected)


def test_polygons_in_both_layers_stay_polygons():
    first = shapes("Polygon", ["POLYGON((0 0, 1 0, 0 1, 0 0))"])
    second = shapes("MultiPolygonZ", ["MULTIPOLYGON Z (((5 0 1, 6 0 1, 5 1 1, 5 0 1)))"])
    assert [f.geometry().asWkt() for f in sites_of(first, today=second).rows.features] == [
        "MultiPolygon (((0 0, 1 0, 0 1, 0 0)))",
        "MultiPolygon (((5 0, 6 0, 5 1, 5 0)))",
    ]
