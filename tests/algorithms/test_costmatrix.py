"""A written cost table is used only for the places that it was made for."""

import pytest
from qgis.core import QgsGeometry, QgsProcessingException

from caresites.tests.support.layers import Log, make_layer, run
from caresites.tests.support.plans import example_areas, example_sites


@pytest.fixture(params=["memory:", "costs.gpkg", "costs.csv"])
def make_table(request, tmp_path):
    def make(**inputs):
        inputs["DEMAND"] = example_areas()
        output = request.param if ":" in request.param else str(tmp_path / request.param)
        table = run("costmatrix", **inputs, COST_SOURCE=2, OUTPUT=output)["OUTPUT"]
        return {**inputs, "POPULATION": "people", "COST_SOURCE": 1, "MATRIX": table}

    return make


def test_feature_ids_of_an_output_are_not_taken_for_those_of_its_input(make_table):
    inputs = make_table(SITES=example_sites())
    chosen = run("locate", **inputs, FACILITIES=2, EXCLUDED="code = 'a'", OUTPUT_SITES="memory:")
    inputs["SITES"] = chosen["OUTPUT_SITES"]
    with pytest.raises(QgsProcessingException, match=r"made for other positions: 2 of 2 sites.*SITE_ID"):
        run("evaluate", **inputs)
    assert run("evaluate", **inputs, SITE_ID="site_id")["OBJECTIVE"] == pytest.approx(chosen["OBJECTIVE"])


def test_a_forgotten_id_field_is_noticed_even_when_its_values_are_feature_ids(make_table):
    inputs = make_table(SITES=example_sites(number=[3, 1, 2]), SITE_ID="number")
    with pytest.raises(QgsProcessingException, match="made for other positions"):
        run("evaluate", **inputs | {"SITE_ID": None})


def test_a_site_moved_since_the_table_was_made_is_named(make_table):
    inputs, log = make_table(SITES=example_sites(), SITE_ID="code"), Log()
    inputs["SITES"].dataProvider().changeGeometryValues({3: QgsGeometry.fromWkt("POINT(10.05 50.02)")})
    run("evaluate", log, **inputs)
    assert any(
        '1 of 3 sites checked in layer "sites" now lie elsewhere ("c")' in line for line in log.warnings
    )


def test_rows_with_neither_ids_nor_positions_are_not_matched_on_trust(make_table):
    inputs = make_table(SITES=example_sites())
    inputs["SITES"] = make_layer("None", [{"number": number} for number in (1, 2, 3)], name="list")
    with pytest.raises(QgsProcessingException, match='"list" has neither an id field nor positions'):
        run("evaluate", **inputs)
    assert run("evaluate", **inputs, SITE_ID="number")["COVERAGE"] == 1
