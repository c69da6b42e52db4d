"""caresites:postcodes on generated codes."""

import pytest
from qgis.core import QgsProcessingException

from caresites.tests.support.layers import Log, make_layer, records, run

CLINICS = "name,postal code\nNorth,t2n 1n4\nSouth, T3A  0A1 \n"
LOOKUP = (
    "Postal_Code,LAT,LONG,people\nT2N1N4,51.0,-114.0,100\nT3A0A1,51.1,-114.2,300\nT3A 0A1,51.1,-114.24,100\n"
)


@pytest.fixture
def place(tmp_path):
    def on_text(table=CLINICS, lookup=LOOKUP, log=None, encoding="utf-8", **parameters):
        inputs = {}
        for name, content in (("INPUT", table), ("LOOKUP", lookup)):
            inputs[name] = content
            if isinstance(content, str):
                inputs[name] = str(tmp_path / f"{name.lower()}.csv")
                (tmp_path / f"{name.lower()}.csv").write_text(content, encoding)
        return run(
            "postcodes", log, **{**inputs, "OUTPUT": "memory:", "OUTPUT_UNMATCHED": "memory:", **parameters}
        )

    return on_text


def positions(results):
    points = (feature.geometry().asPoint() for feature in results["OUTPUT"].getFeatures())
    return [(round(point.x(), 4), round(point.y(), 4)) for point in points]


def test_case_and_spacing_do_not_matter_and_several_rows_give_their_centre(place):
    results = place()
    assert positions(results) == [(-114, 51), (-114.22, 51.1)]
    assert results["OUTPUT"].crs().authid() == "EPSG:4326"
    north, south = records(results["OUTPUT"])
    assert north == {"name": "North", "postal code": "t2n 1n4", "matches": 1, "spread_m": 0}
    # A degree of longitude is 70.05 km at this latitude.
    assert (south["matches"], south["spread_m"]) == (2, pytest.approx(0.02 * 70_050, abs=2))


def test_weights_draw_the_centre(place):
    assert positions(place(LOOKUP_WEIGHT="people"))[1] == (-114.21, 51.1)


def test_a_row_without_weight_does_not_count_unless_none_has_any(place):
    log = Log()
    assert positions(place(lookup=LOOKUP.replace("300", "x"), LOOKUP_WEIGHT="people"))[1] == (-114.24, 51.1)
    weightless = LOOKUP.replace("300", "0").replace("24,100", "24,0")
    assert positions(place(lookup=weightless, log=log, LOOKUP_WEIGHT="people"))[1] == (-114.22, 51.1)
    assert "count equally" in log.warnings[0]


def test_every_row_is_either_placed_or_listed_with_its_reason(place):
    log = Log()
    table = CLINICS + "Typo,T9Z 9Z9\nBlank,\nBox,T0X0X0\nTwin,T2N1N4\n"
    results = place(table, LOOKUP + "T0X0X0,,,5\n,50,-110,1\nT2N1N4,0,0,1\n", log)
    assert (results["MATCHED"], results["UNMATCHED"]) == (3, 3)
    assert positions(results) == [(-114, 51), (-114.22, 51.1), (-114, 51)]
    assert {row["name"]: row["reason"] for row in records(results["OUTPUT_UNMATCHED"])} == {
        "Typo": "Not in the look-up table",
        "Blank": "The code is blank",
        "Box": "No position in the look-up table",
    }
    assert "T9Z 9Z9 (row 4)" in log.text


@pytest.mark.parametrize(
    ("code", "known"),
    [(2134, "02134"), (48060123.0, "48060123"), ("90010150", "90010-150"), ("100-0001", "1000001")],
)
def test_numbers_and_dashes_match_however_they_are_written(place, code, known):
    table = make_layer("None", [{"da": code}])
    assert positions(place(table, f"da,x,y\n{known},10.5,20.5\n7,1,1\n", CODE="da")) == [(10.5, 20.5)]


def test_ids_that_differ_by_a_dash_or_a_zero_stay_apart(place):
    lookup = "zip,x,y\n1-23,1,1\n12-3,2,2\n012,3,3\n12,4,4\n"
    assert positions(place("zip,n\n12-3,a\n012,b\n", lookup)) == [(2, 2), (3, 3)]
    with pytest.raises(QgsProcessingException, match="could mean any of"):
        place("zip,n\n123,a\n", lookup)


def test_files_as_spreadsheets_save_them_give_the_same_points(place):
    lookup = "Postal codes\n\n" + LOOKUP.replace(",", ";").replace(".", ",")
    results = place(CLINICS.replace("North", "Hôpital"), lookup, encoding="utf-16")
    assert positions(results) == [(-114, 51), (-114.22, 51.1)]
    assert records(results["OUTPUT"])[0]["name"] == "Hôpital"


def test_a_code_across_the_antimeridian_stays_there(place):
    assert positions(place("zip,n\nA,1\n", "zip,lon,lat\nA,179.99,-17\nA,-179.97,-17\n")) == [(-179.99, -17)]


def test_projected_fields_and_polygons_are_brought_to_degrees(place):
    # In UTM zone 11, the false easting on the equator is 117° west.
    table = "zip,n\nA,1\n"
    assert positions(place(table, "zip,x,y\nA,500000,0\n", LOOKUP_CRS="EPSG:32611")) == [(-117, 0)]
    square = {"zip": "a", "wkt": "POLYGON((499000 -1000,501000 -1000,501000 1000,499000 1000,499000 -1000))"}
    assert positions(place(table, make_layer("Polygon", [square], "EPSG:32611"))) == [(-117, 0)]


def test_rows_far_apart_are_pointed_out(place):
    log = Log()
    place(lookup=LOOKUP + "T2N1N4,53.5,-113.5,1\n", log=log)
    assert '("t2n 1n4"), a look-up row lies over 50 km' in log.warnings[0]


def test_a_layer_with_geometry_and_clashing_fields_is_placed_anew(place, tmp_path):
    rows = [{"zip": code, "matches": "mine", "wkt": "LINESTRING(0 0,1 1)"} for code in ("T2N1N4", "none")]
    results = place(make_layer("LineString", rows), OUTPUT_UNMATCHED=str(tmp_path / "rest.gpkg"))
    assert positions(results) == [(-114, 51)]
    assert list(records(results["OUTPUT"])[0].values()) == ["T2N1N4", "mine", 1, 0]
    assert [row["zip"] for row in records(results["OUTPUT_UNMATCHED"])] == ["none"]


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"CODE": "name"}, r'No code in field "name".*"T2N1N4"'),
        ({"table": "name,where\nNorth,T2N1N4\n"}, "Set CODE"),
        ({"LOOKUP_X": "LAT", "LOOKUP_Y": "LONG"}, "Set LOOKUP_X to the longitude"),
        ({"lookup": "zip,x,y\nT2N1N4,51,-114\n"}, "swapped"),
        ({"lookup": "zip,x,y\nT2N1N4,700000,5650000\n"}, "LOOKUP_CRS"),
        ({"lookup": "zip,x,y\nT2N1N4,,\n"}, "no coordinates"),
        ({"lookup": LOOKUP.replace("300", "-3"), "LOOKUP_WEIGHT": "people"}, "row 3.*negative"),
    ],
)
def test_unusable_tables_are_refused_with_the_cause(place, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        place(**parameters)


def test_codes_with_their_dashes_in_different_places_do_not_match(place):
    lookup = "zip,lat,lon\n12-3,51,-114\n04-56,52,-114\n7-8,53,-114\n"
    results = place("name,zip\nA,1-23\nB,4-56\nC,7–8\n", lookup)
    assert positions(results) == [(-114, 52), (-114, 53)]
    assert [row["name"] for row in records(results["OUTPUT_UNMATCHED"])] == ["A"]
