from collections import Counter

import pytest
from qgis.core import QgsDistanceArea, QgsGeometry, QgsProject, QgsVectorLayer

from caresites.gis.outputs.sample import SETTINGS, SIZE, Sample
from caresites.tests.support.layers import Log, records, run


def test_the_tool_writes_three_styled_layers_that_say_they_are_generated(tmp_path):
    outputs = {f"OUTPUT_{name}": str(tmp_path / f"{name}.gpkg") for name in ("DEMAND", "SITES", "NETWORK")}
    results = run("sample", SEED=7, **outputs)
    demand, sites, roads = (QgsVectorLayer(results[name]) for name in outputs)
    assert sum(area["clients"] for area in records(demand)) == SIZE.clients
    statuses = Counter(site["status"] for site in records(sites))
    assert statuses == {"existing": SIZE.existing, "candidate": SIZE.sites - SIZE.existing}
    assert {road["oneway"] for road in records(roads)} == {"yes", "no"}
    for layer in (demand, sites, roads):
        assert {row["source"] for row in records(layer)} == {"generated, seed 7"}
        assert len(layer.renderer().legendSymbolItems()) > 1


@pytest.mark.parametrize("seed", range(3))
def test_the_areas_are_valid_polygons_that_tile_the_island(seed):
    demand = Sample(seed).layers().demand
    outlines = [area.geometry() for area in demand.getFeatures()]
    assert all(outline.isGeosValid() and not outline.isEmpty() for outline in outlines)
    island = QgsGeometry.unaryUnion(outlines)
    assert island.area() == pytest.approx(sum(outline.area() for outline in outlines))
    measure = QgsDistanceArea()
    measure.setSourceCrs(demand.crs(), QgsProject.instance().transformContext())
    measure.setEllipsoid("EPSG:7030")
    assert measure.measureArea(island) / 1e6 == pytest.approx(SIZE.areas * SIZE.km2_per_area, rel=0.002)


def test_the_samples_settings_give_a_proven_plan_that_clearly_beats_today():
    layers = Sample().layers()
    log = Log()
    plan = run("locate", log, **layers.parameters, TIME_LIMIT=300, OUTPUT_SITES="memory:")
    today = run("evaluate", **layers.parameters)
    assert plan["STATUS"] == "optimal"
    assert plan["OUTPUT_SITES"].featureCount() == SETTINGS["FACILITIES"]
    assert plan["COVERAGE"] > today["COVERAGE"] + 0.1
    assert plan["MEAN_ACCESS"] > today["MEAN_ACCESS"]
    assert not [line for line in log.warnings if "MAX_SNAP" in line or "TOLERANCE" in line or "Split" in line]
