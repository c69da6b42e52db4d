"""The accelerated engine against QGIS network analysis, and both against QGIS's own tool."""

import gzip

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)

from caresites.core.travel.roads.settings import Engine
from caresites.tests.support.data import real_data, real_layer
from caresites.tests.support.layers import records
from caresites.tests.support.roads import ENGINES, ONE_WAY, drawn, line, random_town, routed


def assert_engines_agree(roads, areas, sites, **options):
    qgis, accelerated = (routed(roads, areas, sites, engine=engine, **options) for engine in ENGINES)
    assert "engine: QGIS network analysis" in qgis.log
    assert "engine: accelerated" in accelerated.log
    assert np.isfinite(qgis.table).mean() > 0.5
    np.testing.assert_allclose(accelerated.table, qgis.table, rtol=1e-6)
    np.testing.assert_allclose(accelerated.between_sites, qgis.between_sites, rtol=1e-6)
    return qgis


def beside_roads(roads, count, seed, spread):
    """Seeded points scattered around the starts of roads."""
    draw = np.random.default_rng(seed)
    ids = draw.choice(sorted(roads.allFeatureIds()), count)
    starts = [roads.getGeometry(int(feature)).vertexAt(0) for feature in ids]
    return np.array([(start.x(), start.y()) for start in starts]) + draw.normal(0, spread, (count, 2))


@pytest.mark.parametrize("seed", range(12))
def test_on_random_towns(seed):
    points = np.random.default_rng(seed).uniform(-100, 1700, (50, 2))
    areas, sites = np.split(points, [40 if seed % 2 else 10])
    assert_engines_agree(random_town(seed), areas, sites, fastest=seed % 3 > 0, speed_field="kmh", **ONE_WAY)


@pytest.mark.parametrize(
    ("region", "spread", "options"),
    [
        ("andorra", 0.001, {"openstreetmap": True}),
        ("porto_alegre", 0.001, {"openstreetmap": True, "typical": True}),
        ("alberta", 0.01, {}),
        ("ottawa", 100, {"class_field": "CLASS", "class_speeds": (("12", 100.0), ("21", 70.0))}),
    ],
)
def test_on_real_networks(region, spread, options):
    roads = QgsVectorLayer(real_layer(region, "roads"))
    areas, sites = beside_roads(roads, 300, 0, spread), beside_roads(roads, 6, 1, spread)
    found = assert_engines_agree(roads, areas, sites, fastest=True, **options)
    one_way = not np.allclose(found.between_sites, found.between_sites.T)
    assert one_way == ("openstreetmap" in options)


def test_on_the_middle_of_moscow(tmp_path):
    """The whole of it takes QGIS's engine too long for a test, and is compared in the benchmark."""
    path = tmp_path / "moscow.gpkg"
    path.write_bytes(gzip.decompress(real_data("moscow/moscow.gpkg.gz").read_bytes()))
    middle = QgsFeatureRequest(QgsRectangle(396000, 6174000, 400000, 6178000))
    roads = QgsVectorLayer(str(path)).materialize(middle)
    assert roads.featureCount() > 3000
    assert_engines_agree(roads, beside_roads(roads, 300, 0, 50), beside_roads(roads, 6, 1, 50))


def test_automatic_uses_qgis_only_where_it_is_quick():
    assert "engine: QGIS" in routed(random_town(0), [(0, 0)], [(500, 500)]).log
    roads = QgsVectorLayer(real_layer("porto_alegre", "roads"))
    assert (
        "engine: accelerated" in routed(roads, beside_roads(roads, 9, 0, 0), beside_roads(roads, 9, 1, 0)).log
    )


def native_cost(roads, start, end, fastest, **parameters):
    import processing

    QgsProject.instance().setCrs(
        QgsCoordinateReferenceSystem("EPSG:32632")
    )  # it scales by the project's units
    QgsProject.instance().setEllipsoid("EPSG:7030")  # newer versions measure on it
    start, end = (f"{float(x)!r},{float(y)!r} [{roads.crs().authid()}]" for x, y in (start, end))
    parameters = {
        "INPUT": roads,
        "START_POINT": start,
        "END_POINT": end,
        "STRATEGY": int(fastest),
        **parameters,
    }
    path = processing.run("native:shortestpathpointtopoint", {**parameters, "OUTPUT": "memory:"})["OUTPUT"]
    return records(path)[0]["cost"] * (60 if fastest else 0.001)


@pytest.mark.parametrize("fastest", [False, True])
def test_both_equal_the_native_tool_between_points_in_the_middle_of_one_way_streets(fastest):
    roads = drawn(random_town(5), "EPSG:3857")
    roads_with_bends = [f.geometry() for f in roads.getFeatures() if f.geometry().constGet().numPoints() == 3]
    points = [shape.interpolate(shape.length() / 5).asPoint() for shape in roads_with_bends[10:50:10]]
    points = [(point.x(), point.y()) for point in points]
    native = {
        "DIRECTION_FIELD": "way",
        "VALUE_FORWARD": "f",
        "VALUE_BACKWARD": "t",
        "VALUE_BOTH": "b",
        "SPEED_FIELD": "kmh",
    }
    expected = [
        [0 if a == b else native_cost(roads, a, b, fastest, **native) for b in points] for a in points
    ]
    assert not np.allclose(expected, np.transpose(expected))
    for engine in ENGINES:
        found = routed(roads, points, points, engine=engine, fastest=fastest, speed_field="kmh", **ONE_WAY)
        np.testing.assert_allclose(found.table, expected, rtol=1e-6, atol=1e-7)


def test_the_accelerated_engine_equals_the_native_tool_both_ways_across_andorra():
    roads = QgsVectorLayer(real_layer("andorra", "roads"))
    points = beside_roads(roads, 2, 4, 0)
    native = {"DIRECTION_FIELD": "oneway", "VALUE_FORWARD": "yes", "VALUE_BACKWARD": "-1", "VALUE_BOTH": "no"}
    rules = {"direction_field": "oneway", "value_forward": "yes", "value_backward": "-1", "value_both": "no"}
    found = routed(roads, points, points, engine=Engine.ACCELERATED, **rules).table
    assert found[0, 1] != pytest.approx(found[1, 0], rel=1e-4)
    assert found[0, 1] == pytest.approx(native_cost(roads, *points, False, **native), rel=1e-6)
    assert found[1, 0] == pytest.approx(native_cost(roads, *points[::-1], False, **native), rel=1e-6)


@pytest.mark.parametrize("seed", range(4))
def test_on_random_towns_with_every_rule_of_the_road(seed):
    draw = np.random.default_rng(seed)
    choices = {
        "highway": ["residential"] * 6 + ["primary", "service", "motorway", "ferry"],
        "oneway": ["no"] * 6 + ["yes"],
        "access": ["yes"] * 5 + ["private"],
        "bridge": ["no"] * 6 + ["yes"],
    }
    rows = [
        {"wkt": row["wkt"], **{tag: str(draw.choice(values)) for tag, values in choices.items()}}
        for row in random_town(seed, side=7)
    ]
    roads = drawn(rows)
    gates = [
        {"wkt": f"Point({x} {y})", "barrier": "gate", "access": str(draw.choice(["no", "private"]))}
        for x, y in beside_roads(roads, 4, seed, 0)
    ]
    areas, sites = np.split(draw.uniform(0, 1200, (30, 2)), [22 if seed % 2 else 8])
    options = {"openstreetmap": True, "typical": True, "tolerance_m": 20, "open_traps": seed > 1}
    layers = {"gates": drawn(gates, geometry="Point"), "barriers": drawn([line((500, 0), (500, 400))])}
    assert_engines_agree(roads, areas, sites, fastest=True, **options, **layers)
