"""The road parameters, through the tools."""

import csv
import shutil

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer

from caresites.core.travel.roads.settings import Engine
from caresites.tests.support.data import real_data, real_layer
from caresites.tests.support.layers import Log, records, run
from caresites.tests.support.roads import drawn, line, near, random_town, routed


def points(coordinates, name):
    rows = [
        {"wkt": f"Point({x} {y})", "id": f"{name}{row}", "people": 100 + row}
        for row, (x, y) in enumerate(coordinates)
    ]
    return drawn(rows, geometry="Point", name=name)


def trip(roads, log=None, **parameters):
    """The cost from one end of 2 km of road to the other, and the problems."""
    ends = {"DEMAND": points([(0, 0)], "a"), "SITES": points([(2000, 0)], "s"), "POPULATION": "people"}
    outputs = {"OUTPUT": "memory:", "OUTPUT_PROBLEMS": "memory:"}
    result = run("costmatrix", log, NETWORK=roads, **ends, **outputs, **parameters)
    return records(result["OUTPUT"])[0]["total_cost"], records(result["OUTPUT_PROBLEMS"])


@pytest.fixture
def osm():
    return drawn(
        [
            line((0, 0), (2000, 0), highway="footway", oneway=None, maxspeed=None),
            line((2000, 0), (1000, 100), (0, 0), highway="primary", oneway="yes", maxspeed="90"),
            line((2000, 0), (1000, -2400), (0, 0), highway="residential", oneway="-1", maxspeed="30 mph"),
        ]
    )


def test_the_openstreetmap_preset_drives_the_legal_way_and_walks_the_footpath(osm):
    assert trip(osm, ROAD_PRESET=1) == (near(5.2 / 48.28032 * 60), [])
    assert trip(osm, ROAD_PRESET=1, TRAVEL_MODE=1) == (near(24), [])
    assert trip(osm, ROAD_PRESET=1, STRATEGY=0) == (near(5.2), [])


def test_openstreetmap_roads_without_the_preset_get_a_hint(osm):
    log = Log()
    assert trip(osm, log)[0] == near(2.4)
    assert any("ROAD_PRESET" in warning for warning in log.warnings)


def test_a_raw_pbf_file_gives_the_costs_of_its_prepared_roads(tmp_path):
    raw = QgsVectorLayer(f"{real_data('andorra/andorra.osm.pbf')}|layername=lines")
    towns = [(1.5218, 42.5075), (1.5977, 42.5670), (1.4913, 42.4637), (1.5148, 42.5450)]
    options = {
        "openstreetmap": True,
        "fastest": True,
        "class_speeds": (("track", None),),
        "engine": Engine.ACCELERATED,
    }
    # The prepared layer has no tracks, and lacks the one tag that bans cars from a few of its roads.
    banned = [row["osm_id"] for row in records(raw) if '"motor_vehicle"=>"no"' in (row["other_tags"] or "")]
    # A copy, because QGIS reopens a GeoPackage for writing when it is filtered.
    prepared = QgsVectorLayer(
        str(shutil.copyfile(real_data("andorra/andorra.gpkg"), tmp_path / "roads.gpkg"))
    )
    assert prepared.setSubsetString(f"osm_id NOT IN {tuple(banned)}")
    expected = routed(prepared, towns, towns, **options).table
    np.testing.assert_allclose(routed(raw, towns, towns, **options).table, expected, rtol=1e-6)


@pytest.mark.parametrize("table", [[12, 120, "23", "30"], [[12, 120], [23, 30]], "12,120,23,30"], ids=str)
def test_the_class_table_is_taken_as_cells_rows_or_text(table):
    roads = drawn([line((0, 0), (1000, 0), CLASS="12"), line((1000, 0), (2000, 0), CLASS="23")])
    assert trip(roads, CLASS_FIELD="CLASS", CLASS_SPEEDS=table) == (near(0.5 + 2), [])


def test_a_class_without_a_speed_is_a_row_of_the_problems():
    roads = drawn([line((0, 0), (1000, 0), CLASS="12"), line((1000, 0), (2000, 0), CLASS="80")])
    cost, problems = trip(roads, CLASS_FIELD="CLASS", CLASS_SPEEDS=[12, 120])
    assert cost == near(0.5 + 1.2)
    assert len(problems) == 1
    assert 'No speed for road class "80"' in problems[0].values()


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"CLASS_SPEEDS": [12, 120]}, "CLASS_FIELD is not"),
        ({"SPEED_FIELD": "limit"}, 'no field "limit"'),
        ({"ROAD_PRESET": 1}, 'no "highway" or "fclass" field'),
        ({"DEFAULT_SPEED": 0}, "DEFAULT_SPEED is 0"),
    ],
)
def test_settings_that_cannot_apply_are_refused(parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        trip(drawn([line((0, 0), (2000, 0), CLASS="12")]), **parameters)


def test_a_changed_selection_of_roads_is_noticed():
    roads = drawn([line((0, 0), (2000, 0)), line((0, 0), (1000, 2400), (2000, 0))])
    QgsProject.instance().addMapLayer(roads)
    for selected, km in (([1, 2], 2), ([2], 5.2)):
        roads.selectByIds(selected)
        assert trip(QgsProcessingFeatureSourceDefinition(roads.id(), True), STRATEGY=0)[0] == near(km)


def test_solving_from_csv_tables_gives_exactly_the_plan_from_the_roads(tmp_path, monkeypatch):
    monkeypatch.setenv("CARESITES_CACHE_MB", "0")
    spots = np.random.default_rng(0).uniform(0, 1600, (70, 2))
    study = {"DEMAND": points(spots[:60], "a"), "SITES": points(spots[60:], "s"), "POPULATION": "people"}
    study |= {"DEMAND_ID": "id", "SITE_ID": "id"}
    roads = {"NETWORK": drawn(random_town(2)), "SPEED_FIELD": "kmh", "DIRECTION_FIELD": "way", "ENGINE": 2}
    roads |= {"VALUE_FORWARD": "f", "VALUE_BACKWARD": "t", "VALUE_BOTH": "b"}
    tables = {"MATRIX": str(tmp_path / "areas.csv"), "SITE_MATRIX": str(tmp_path / "sites.csv")}
    run("costmatrix", **study, **roads, OUTPUT=tables["MATRIX"], OUTPUT_SITE_MATRIX=tables["SITE_MATRIX"])

    rules = {"FACILITIES": 3, "CATCHMENT": 1, "MIN_COST": 0.1, "MIN_WORKLOAD": 800, "OUTPUT_SITES": "memory:"}
    from_roads = run("locate", **study, **rules, **roads)
    from_tables = run("locate", **study, **rules, **tables, COST_SOURCE=1)
    assert from_tables["OBJECTIVE"] == from_roads["OBJECTIVE"]
    assert records(from_tables["OUTPUT_SITES"]) == records(from_roads["OUTPUT_SITES"])


def test_the_time_factor_multiplies_times_on_roads_and_straight_lines_but_no_distance():
    roads = drawn([line((0, 0), (2000, 0))])
    for source in (0, 2):
        assert trip(roads, COST_SOURCE=source, TIME_FACTOR=1.5)[0] == near(1.5 * 2.4)
        assert trip(roads, COST_SOURCE=source, TIME_FACTOR=1.5, STRATEGY=0)[0] == near(2)
    assert trip(roads, PACE=1)[0] == near(2.4 / 0.9)


def test_all_of_maltas_crossings_route_at_about_osrms_distance():
    layers = {"DEMAND": "towns", "SITES": "facilities", "NETWORK": "roads"}
    study = {name: real_layer("malta", layer) for name, layer in layers.items()}
    table = run(
        "costmatrix",
        **study,
        DEMAND_ID="osm_id",
        SITE_ID="osm_id",
        ROAD_PRESET=1,
        STRATEGY=0,
        OUTPUT="memory:",
    )["OUTPUT"]
    km = {(row["origin_id"], row["destination_id"]): row["total_cost"] for row in records(table)}
    with real_data("malta/osrm_car.csv").open(encoding="utf-8") as file:
        crossings = [row for row in csv.DictReader(file) if not row["minutes_no_ferry"]]
    ratios = [km[row["town"], row["facility"]] / float(row["km"]) for row in crossings]
    assert len(ratios) == 452
    assert 0.8 < min(ratios) <= max(ratios) < 1.1
