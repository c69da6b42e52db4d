"""A GeoPackage's roads are read by columns. QGIS's own reading of the same file gives the right values."""

from dataclasses import replace

import numpy as np
import pytest
from osgeo import gdal, ogr, osr
from qgis.core import QgsVectorLayer

from caresites.core.base.monitor import Monitor
from caresites.core.travel.roads.settings import RoadRules
from caresites.gis.reading.snapshot import LayerSnapshot
from caresites.gis.travel.network import reading
from caresites.tests.support.data import real_layer

pytestmark = pytest.mark.skipif(not hasattr(ogr.Layer, "GetArrowStreamAsNumPy"), reason="it needs GDAL 3.6")

SHAPES = (
    "LINESTRING(0 0, 100 0)",
    "LINESTRING(100 0, 0 0)",
    None,
    "LINESTRING EMPTY",
    "MULTILINESTRING((0 0, 0 50), (0 60, 0 90, 5 95))",
    "LINESTRING Z(0 0 1, 70 70 9)",
    "CIRCULARSTRING(0 0, 50 20, 100 0)",
)
FIELDS = {
    "class": (ogr.OFTString, ["main", None, "", "Straße", "x" * 900]),
    "kmh": (ogr.OFTReal, [30.5, None, 0.0]),
    "way": (ogr.OFTInteger, [1, 0, None, 2]),
    "coded": (ogr.OFTInteger, [2, 0, 1]),
    "flag": (ogr.OFTInteger, [1, 0, None]),
}


@pytest.fixture
def untidy(tmp_path):
    path, crs = str(tmp_path / "roads.gpkg"), osr.SpatialReference()
    crs.ImportFromEPSG(3857)
    source = gdal.GetDriverByName("GPKG").Create(path, 0, 0, 0, gdal.GDT_Unknown)
    labels = {0: "both", 1: "along", 2: "against"}
    source.AddFieldDomain(ogr.CreateCodedFieldDomain("ways", "", ogr.OFTInteger, ogr.OFSTNone, labels))
    table = source.CreateLayer("roads", crs, ogr.wkbLineString)
    for name, (kind, _) in FIELDS.items():
        field = ogr.FieldDefn(name, kind)
        field.SetDomainName("ways" if name == "coded" else "")
        field.SetSubType(ogr.OFSTBoolean if name == "flag" else ogr.OFSTNone)
        table.CreateField(field)
    for row in range(90):
        feature = ogr.Feature(table.GetLayerDefn())
        for name, (_, values) in FIELDS.items():
            feature[name] = values[row % len(values)]
        if wkt := SHAPES[row % len(SHAPES)]:
            feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt))
        table.CreateFeature(feature)
    for feature_id in (1, 17, 18):
        table.DeleteFeature(feature_id)
    return path


def contents(roads):
    lines = roads.lines
    arrays = [
        lines.starts,
        lines.roads,
        lines.feature_ids,
        lines.forward_kmh,
        lines.backward_kmh,
        lines.traits,
    ]
    return [np.asarray(each).tolist() for each in (*arrays, *vars(lines.vertices).values())], roads.treatments


def assert_read_alike(source, rules, monkeypatch, *, by_columns):
    layer, by_feature, calls = QgsVectorLayer(source, "roads"), reading._batches, []
    monkeypatch.setattr(reading, "_batches", lambda *given: calls.append(1) or by_feature(*given))
    snapshot = LayerSnapshot.of(layer)
    found = reading.read_roads(snapshot, rules, Monitor())
    assert (not calls) == by_columns
    expected = reading.read_roads(replace(snapshot, has_edits=True), rules, Monitor())
    assert calls
    assert contents(found) == contents(expected)


@pytest.mark.parametrize(
    ("rules", "by_columns"),
    [
        ({}, True),
        ({"class_field": "class", "class_speeds": (("main", 80), ("Straße", 0)), "speed_field": "kmh"}, True),
        ({"direction_field": "way", "value_forward": "1", "value_backward": "2"}, True),
        ({"direction_field": "coded", "value_forward": "1", "value_backward": "2"}, False),
        ({"direction_field": "flag", "value_forward": "true"}, False),
    ],
)
def test_untidy_roads_are_read_as_qgis_reads_them(untidy, rules, by_columns, monkeypatch):
    monkeypatch.setattr(reading, "_FEATURES_A_BATCH", 2)
    assert_read_alike(untidy, RoadRules(**rules), monkeypatch, by_columns=by_columns)


def test_real_roads_are_read_as_qgis_reads_them(monkeypatch):
    assert_read_alike(
        real_layer("malta", "roads"), RoadRules(openstreetmap=True), monkeypatch, by_columns=True
    )


def test_a_filter_on_the_layer_is_kept(untidy):
    layer = QgsVectorLayer(untidy, "roads")
    layer.setSubsetString("fid IN (2, 5)")
    lines = reading.read_roads(LayerSnapshot.of(layer), RoadRules(), Monitor()).lines
    assert lines.feature_ids.tolist() == [2, 5]
