import math

import pytest
from qgis.core import QgsProcessingException

from caresites.core.travel.table.stamp import PROPERTY, Stamp
from caresites.tests.support.cases import run_case
from caresites.tests.support.data import real_data, real_layer
from caresites.tests.support.layers import Log, make_layer, records, run
from caresites.tests.support.plans import example_parameters
from caresites.tests.support.reading import shapes


@pytest.mark.parametrize(
    ("name", "warning"),
    [
        ("multipart_island", ""),
        ("second_header_row", ""),
        ("nodata_population", "holds -99999"),
        ("no_route_code", "2147483647, taken as a code for no route"),
    ],
)
def test_what_the_data_settles_is_right_by_default(tmp_path, name, warning):
    case = run_case(name, tmp_path)
    assert case.value == case.right
    assert any(warning in each for each in case.warnings) if warning else case.warnings == []


@pytest.mark.parametrize(
    ("name", "remedy"), [("exploded_parts", "REPEATED_AREAS"), ("near_duplicate_sites", "REPEATED_SITES")]
)
def test_a_warning_names_the_remedy_that_gives_the_right_value(tmp_path, name, remedy):
    assert any(
        'once" for the' in each and f"({remedy})" in each for each in run_case(name, tmp_path).warnings
    )
    mended = run_case(name, tmp_path, **{remedy: 1})
    assert mended.value == mended.right
    assert not any(remedy in each for each in mended.warnings)


def test_a_stored_table_still_fits_an_area_of_several_parts_that_it_held_at_their_centroid():
    parts = "MULTIPOLYGON(((0 9, 2 9, 2 11, 0 11, 0 9)), ((5 9, 6 9, 6 11, 5 11, 5 9)))"
    table = make_layer("None", [{"origin_id": "1", "destination_id": "1", "total_cost": 20.0}])
    table.setCustomProperty(PROPERTY, Stamp("minutes", math.inf, 20.0, (("1", 2.5, 10.0),)).text())
    layers = {"DEMAND": shapes("MultiPolygon", [parts]), "SITES": shapes("Point", ["POINT(2.5 10)"])}
    assert run("evaluate", **layers, POPULATION="people", COST_SOURCE=1, MATRIX=table)["COVERAGE"] == 1


def workload(**changes):
    sites = run("evaluate", **example_parameters(OUTPUT_SITES="memory:", **changes))["OUTPUT_SITES"]
    return sum(row["workload"] for row in records(sites))


def test_a_formula_takes_the_place_of_the_population_and_one_of_them_is_needed():
    half = pytest.approx(workload() / 2)
    assert workload(POPULATION=None, CLIENTS_FORMULA="people / 2") == half
    assert workload(CLIENTS_FORMULA="people / 2") == half
    with pytest.raises(QgsProcessingException, match=r"POPULATION.*CLIENTS_FORMULA"):
        workload(POPULATION=None)


def test_a_named_encoding_is_used_without_a_warning(tmp_path):
    path, log = tmp_path / "places.csv", Log()
    path.write_bytes("id,lon,lat\nPoreč,13.6,45.2\n".encode("cp1250"))
    layers = {"DEMAND": str(path), "DEMAND_ID": "id", "SITES": str(path), "COST_SOURCE": 2}
    table = run("costmatrix", log, **layers, ENCODING="windows-1250", OUTPUT="memory:")["OUTPUT"]
    assert (records(table)[0]["origin_id"], log.warnings) == ("Poreč", [])


@pytest.mark.parametrize("table", ["car_minutes.csv", "transit_minutes.csv"])
def test_devons_areas_sites_and_costs_raise_no_doubt(table):
    log = Log()
    areas = {"DEMAND": real_layer("devon", "areas"), "DEMAND_ID": "name", "POPULATION": "all_50_84"}
    sites = {"SITES": real_layer("devon", "sites"), "SITE_ID": "name"}
    run(
        "costmatrix", log, **areas, **sites, COST_SOURCE=1, MATRIX=str(real_data(f"devon/{table}")), CUTOFF=60
    )
    assert log.warnings == []


def test_a_bare_openstreetmap_extract_gives_its_lines_as_the_roads(tmp_path):
    bare = run_case("through_bollard", tmp_path, NETWORK=str(tmp_path / "through_bollard" / "roads.osm"))
    assert bare.value == run_case("through_bollard", tmp_path).value is not None
    assert '"lines"' not in bare.log.text


def test_a_table_in_seconds_that_reaches_nobody_is_refused_with_its_unit_as_the_cause():
    table = make_layer("None", [{"origin_id": "1", "destination_id": "1", "total_cost": 720.0}])
    layers = {"DEMAND": shapes("Point", ["POINT(2.5 10)"]), "SITES": shapes("Point", ["POINT(2.51 10)"])}
    with pytest.raises(QgsProcessingException, match=r"too small for its unit.*MATRIX_SCALE"):
        run("evaluate", **layers, POPULATION="people", COST_SOURCE=1, MATRIX=table)
