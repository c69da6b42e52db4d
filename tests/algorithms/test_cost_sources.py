"""Cost tables and straight lines through the tools."""

import csv
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import QgsProcessingException, QgsVectorLayer

from caresites.core.base.errors import InputError
from caresites.core.travel.costs import CostRequest
from caresites.core.travel.straight import StraightLines
from caresites.core.travel.table.layouts import CostFields
from caresites.gis.reading.areas_and_sites import read_areas, read_sites
from caresites.gis.reading.inputs import AreaInput, SiteInput
from caresites.gis.reading.sheets import read_sheet
from caresites.gis.reading.snapshot import LayerSnapshot
from caresites.gis.travel.table_costs import TableCosts
from caresites.tests.support.data import real_data
from caresites.tests.support.example import CLIENTS, COSTS, SITE_COSTS
from caresites.tests.support.layers import make_layer, records, run
from caresites.tests.support.monitors import Listener
from caresites.tests.support.tables import places, write_workbook

FIXTURES = Path(__file__).parents[1] / "fixtures"
EXAMPLE = {"POPULATION": "clients", "DEMAND_ID": "code", "SITE_ID": "code", "COST_SOURCE": 1}
RULES = {"FACILITIES": 2, "MIN_WORKLOAD": 700}


def opened(path):
    """As Processing opens a path: without its style."""
    return LayerSnapshot.of(QgsVectorLayer(str(path), "costs", "ogr", QgsVectorLayer.LayerOptions(False)))


def long_table(origins, costs):
    rows = [
        {"origin_id": origin, "destination_id": site, "total_cost": float(cost)}
        for origin, row in zip(origins, costs)
        for site, cost in zip("abc", row)
        if cost < np.inf
    ]
    return make_layer("None", rows)


def example_costs(site_matrix, monitor):
    source = TableCosts(
        LayerSnapshot.of(long_table(range(7), COSTS)), site_matrix and LayerSnapshot.of(site_matrix)
    )
    return source.costs(places(range(7)), places("abc"), CostRequest(30, 60), monitor)


def test_the_worked_example_from_three_untidy_files(tmp_path):
    lines = [
        "Census;",
        "",
        "Code;Clients",
        *(f"00{n};{p:.1f}".replace(".", ",") for n, p in enumerate(CLIENTS)),
    ]
    (tmp_path / "areas.csv").write_text("\r\n".join(lines), encoding="utf-16")
    (tmp_path / "sites.csv").write_text("code,name\na,Élan\nb,Forêt\nc,Côte\n", encoding="cp1252")
    wide = [[n, *(cost if cost < np.inf else None for cost in row)] for n, row in enumerate(COSTS.tolist())]
    write_workbook(tmp_path / "costs.xlsx", data=[["Minutes by car"], [None, "A", "B", "C"], *wide])
    files = {"DEMAND": "areas.csv", "SITES": "sites.csv", "MATRIX": "costs.xlsx"}
    inputs = {name: str(tmp_path / file) for name, file in files.items()}
    result = run("locate", **inputs, **EXAMPLE, **RULES, OUTPUT_SITES="memory:", OUTPUT_AREAS="memory:")
    assert result["OBJECTIVE"] == pytest.approx(30.614583)
    assert [row["name"] for row in records(result["OUTPUT_SITES"])] == ["Forêt", "Côte"]
    assert records(result["OUTPUT_AREAS"])[1]["area_id"] == "001"


def test_without_a_site_table_the_nearest_area_stands_in_and_a_cut_off_is_suspected():
    monitor = Listener()
    assert example_costs(None, monitor).site_site.dense().tolist() == COSTS[[1, 5, 4]].tolist()
    assert "area nearest to each site" in monitor.log
    assert "below the 60 that the rules need" in monitor.notice("table_cut_off").message


@pytest.mark.parametrize("complete", [False, True])
def test_missing_pairs_are_warned_of_when_every_trip_counts(complete):
    monitor, costs = Listener(), np.minimum(COSTS, 99) if complete else COSTS
    source = TableCosts(LayerSnapshot.of(long_table(range(7), costs)))
    source.costs(places(range(7)), places("abc"), CostRequest(), monitor)
    assert monitor.kinds == ([] if complete else ["table_cut_off"])


def test_a_complete_site_table_is_used_without_a_warning():
    monitor = Listener()
    assert (
        example_costs(long_table("abc", SITE_COSTS), monitor).site_site.dense().tolist()
        == SITE_COSTS.tolist()
    )
    assert not monitor.notices


def test_tables_in_two_units_are_refused():
    times = make_layer("None", [{"from": "x", "to": "a", "minutes": 5}])
    lengths = make_layer("None", [{"from": "a", "to": "a", "km": 0}])
    source = TableCosts(LayerSnapshot.of(times), LayerSnapshot.of(lengths))
    with pytest.raises(InputError, match=r"is in minutes, but .* is in km"):
        source.costs(places("x"), places("a"), CostRequest(10, 20), Listener())


def generated_layers():
    spots = np.random.default_rng(1).uniform((10, 50), (10.6, 50.4), (46, 2)).tolist()
    ids = [*(f"{n:03}" for n in range(38)), "1.10", "1.1", "=sum", "Côte", "a, b", 'the "x"', "-x", "Total"]
    rows = [{"wkt": f"POINT({x!r} {y!r})", "code": code, "clients": 5} for code, (x, y) in zip(ids, spots)]
    inputs = {"DEMAND": make_layer("Point", rows[:40]), "SITES": make_layer("Point", rows[40:]), **EXAMPLE}
    return inputs, places(ids[:40], spots[:40]), places(ids[40:], spots[40:])


@pytest.mark.parametrize(
    ("output", "digits"), [("memory:", 17), ("c.gpkg", 17), ("c.csv", 14), ("c.shp", 13)]
)
def test_a_written_table_comes_back_with_its_costs_unit_and_cut_off(tmp_path, output, digits):
    inputs, areas, sites = generated_layers()
    target = output if output == "memory:" else str(tmp_path / output)
    written = run("costmatrix", **{**inputs, "COST_SOURCE": 2}, CUTOFF=25, OUTPUT=target)["OUTPUT"]
    snapshot = LayerSnapshot.of(written) if output == "memory:" else opened(written)
    found = TableCosts(snapshot).costs(areas, sites, CostRequest(25), Listener())
    expected = StraightLines(50).between(areas, sites, 25, Listener())
    np.testing.assert_allclose(found.area_site.dense(), expected.dense(), rtol=10.0**-digits)
    assert found.unit == "minutes"
    with pytest.raises(
        QgsProcessingException, match="cut-off of 25 minutes, below the 30 that this run needs"
    ):
        run("locate", **inputs, MATRIX=written, FACILITIES=2)


def test_a_table_of_format_version_1_stays_readable():
    source = TableCosts(opened(FIXTURES / "cost_table_v1.csv"))
    costs = source.costs(places(["001", "002"]), places("ab"), CostRequest(20), Listener())
    assert (costs.area_site.dense().tolist(), costs.unit) == ([[2.5, 19], [np.inf, 0]], "km")
    with pytest.raises(InputError, match="cut-off of 20 km"):
        source.costs(places(["001", "002"]), places("ab"), CostRequest(21), Listener())
    with pytest.raises(InputError, match="made for other positions"):
        source.costs(places(["001", "002"]), places("ab", [(0, 0), (1, 1)]), CostRequest(20), Listener())


def test_a_geopackage_with_gaps_and_nulls_reads_as_qgis_shows_it(tmp_path):
    rows = (f"{n},{n if n % 7 else ''},{'é' * (n % 3)},{n / 8 if n % 5 else ''}\n" for n in range(1, 61_000))
    (tmp_path / "a.csv").write_text("n,whole,text,real\n" + "".join(rows), encoding="utf-8")
    path = str(tmp_path / "a.gpkg")
    (tmp_path / "a.csvt").write_text("Integer,Integer,String,Real")
    gdal.VectorTranslate(path, str(tmp_path / "a.csv"))
    source = ogr.Open(path, 1)
    source.ExecuteSQL("DELETE FROM a WHERE fid % 1000 = 3")
    del source
    sheet = read_sheet(opened(path), (), Listener())
    kept = [n for n in range(1, 61_000) if n % 1000 != 3]
    np.testing.assert_array_equal(sheet.row_numbers, kept)
    np.testing.assert_array_equal(sheet.texts(2), [str(n) if n % 7 else "" for n in kept])
    np.testing.assert_array_equal(sheet.texts(3), ["é" * (n % 3) for n in kept])
    np.testing.assert_array_equal(sheet.numbers(4, Listener()), [n / 8 if n % 5 else np.nan for n in kept])


@pytest.mark.parametrize("types", ["", "?detectTypes=yes"])
def test_san_francisco_joins_on_ids_with_leading_zeros_and_decimals(types):
    def snapshot(name):
        path = real_data(f"san_francisco/{name}.csv")
        return (
            LayerSnapshot.of(QgsVectorLayer(path.as_uri() + types, name, "delimitedtext"))
            if types
            else opened(path)
        )

    name = "SF_network_distance_candidateStore_16_censusTract_205_new"
    demand = AreaInput(snapshot("SF_demand_205_centroid_uniform_weight"), "POP2000", "NAME")
    areas = read_areas(demand, Listener(), need_positions=False).places
    sites = read_sites(
        SiteInput(snapshot("SF_store_site_16_longlat"), "NAME"), Listener(), need_positions=False
    ).places
    source = TableCosts(snapshot(name), fields=CostFields("DestinationName", "name", "distance"))
    costs = source.costs(areas, sites, CostRequest(), Listener()).area_site.dense()
    assert areas.clients.sum() == 955_113
    with real_data(f"san_francisco/{name}.csv").open() as file:
        expected = {
            (row["DestinationName"], row["name"]): float(row["distance"]) for row in csv.DictReader(file)
        }
    assert costs.tolist() == [[expected[area, site] for site in sites.ids] for area in areas.ids]


@pytest.mark.parametrize(
    ("settings", "per_km"),
    [
        ({"STRATEGY": 0}, 1),
        ({"DEFAULT_SPEED": 30, "DETOUR": 1.5}, 3),
        ({"TRAVEL_MODE": 1, "WALKING_SPEED": 4}, 15),
    ],
)
def test_straight_lines_follow_the_strategy_speed_and_detour(settings, per_km):
    area = make_layer("Point", [{"wkt": "POINT(0 0)", "n": 1}])
    site = make_layer("Point", [{"wkt": "POINT(8000 0)", "n": 1}], "EPSG:3857")
    table = run("costmatrix", DEMAND=area, SITES=site, COST_SOURCE=2, OUTPUT="memory:", **settings)["OUTPUT"]
    assert records(table) == [
        {"origin_id": "1", "destination_id": "1", "total_cost": pytest.approx(8 * per_km)}
    ]
