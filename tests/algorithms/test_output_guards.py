"""Outputs beside files and layers that the run was not asked to touch, and from awkward inputs."""

import json
from dataclasses import replace

import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
    QgsWkbTypes,
)

from caresites.algorithms.recipe import record
from caresites.algorithms.values import Values
from caresites.gis.outputs.writing.files import staged_files
from caresites.gis.outputs.writing.targets import Target
from caresites.tests.support.layers import Log, records, run
from caresites.tests.support.plans import example_parameters


def locate(log=None, **changes):
    return run("locate", log, **example_parameters(FACILITIES=2, **changes))


def values_of(**changes):
    tool = QgsApplication.processingRegistry().createAlgorithmById("caresites:locate")
    return Values(tool, example_parameters(FACILITIES=2, **changes), QgsProcessingContext())


def geojson(path, geometries):
    features = [
        {"type": "Feature", "geometry": geometry, "properties": {"code": code}}
        for code, geometry in zip("abc", geometries)
    ]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return str(path)


RING = [[[10, 50], [10.01, 50], [10.01, 50.01], [10, 50]]]
POINT = {"type": "Point", "coordinates": [10, 50]}
POLYGON = {"type": "Polygon", "coordinates": RING}
MULTIPOLYGON = {"type": "MultiPolygon", "coordinates": [RING]}


@pytest.mark.parametrize(
    ("geometries", "written"),
    [([POINT, POLYGON, POINT], "Point"), ([POLYGON, MULTIPOLYGON, POLYGON], "MultiPolygon")],
)
def test_a_layer_of_mixed_geometry_types_gives_an_output_of_one(tmp_path, geometries, written):
    sites = locate(SITES=geojson(tmp_path / "in.geojson", geometries), OUTPUT_SITES="memory:")["OUTPUT_SITES"]
    assert [QgsWkbTypes.displayString(each.geometry().wkbType()) for each in sites.getFeatures()] == [
        written
    ] * 2


def test_a_csv_leaves_the_crs_and_style_of_an_unrelated_namesake_alone(tmp_path):
    locate(OUTPUT_SITES=str(tmp_path / "clinics.shp"))
    for suffix in (".prj", ".qml"):
        (tmp_path / f"clinics{suffix}").write_text("the shapefile's own")
    locate(OUTPUT_SITES=str(tmp_path / "clinics.csv"))
    assert {(tmp_path / f"clinics{suffix}").read_text() for suffix in (".prj", ".qml")} == {
        "the shapefile's own"
    }


@pytest.mark.parametrize("name", ["out.shp", "out.dbf"])
def test_a_plain_table_does_not_inherit_the_shapes_of_the_shapefile_it_replaces(tmp_path, name):
    locate(OUTPUT_AREAS=str(tmp_path / "out.shp"))
    zones = locate(ZONE="district", OUTPUT_ZONES=str(tmp_path / name))["OUTPUT_ZONES"]
    assert (len(records(zones)), QgsVectorLayer(zones).isSpatial()) == (2, False)


def test_a_report_is_not_given_the_extension_of_another_format(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"must end in \.html"):
        locate(OUTPUT_REPORT=str(tmp_path / "report.pdf"))


def test_a_joined_table_is_an_input_too(tmp_path):
    path = tmp_path / "beds.csv"
    path.write_text("code,beds\na,1\n")
    beds, sites = QgsVectorLayer(str(path), "beds"), example_parameters()["SITES"]
    QgsProject.instance().addMapLayers([beds, sites])
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(beds)
    join.setJoinFieldName("code")
    join.setTargetFieldName("code")
    assert sites.addJoin(join)
    with pytest.raises(QgsProcessingException, match='would overwrite the input layer "beds"'):
        locate(SITES=sites, OUTPUT_AREAS=str(path))
    assert any("joined or virtual fields" in str(caveat) for caveat in record(values_of(SITES=sites)).caveats)


def test_a_crs_set_in_qgis_is_named_as_something_the_call_cannot_carry(tmp_path):
    sites = QgsVectorLayer(geojson(tmp_path / "in.geojson", [POINT] * 3), "clinics")
    assert not any("clinics" in str(caveat) for caveat in record(values_of(SITES=sites)).caveats)
    sites.setCrs(QgsCoordinateReferenceSystem("EPSG:4269"))
    assert any('CRS of "clinics"' in str(caveat) for caveat in record(values_of(SITES=sites)).caveats)


@pytest.mark.parametrize(
    ("provider", "uri", "path"),
    [
        ("postgres", "dbname='x' user='u' password='se cret' table=\"t\"", ""),
        ("ogr", "PG:dbname=x password=secret|layername=a", "PG:dbname=x password=secret"),
    ],
)
def test_the_address_of_a_layer_that_is_no_local_file_is_not_recorded(provider, uri, path):
    values = values_of()
    values._snapshots["SITES"] = replace(values.layer("SITES"), provider=provider, uri=uri, path=path)
    recipe = record(values)
    assert "cret" not in repr(recipe)
    assert any("not a local file" in str(caveat) for caveat in recipe.caveats)


def test_a_clinic_that_becomes_a_mobile_stop_is_not_said_to_be_kept():
    log, today = Log(), "code IN ('b', 'c')"
    parameters = example_parameters(EXISTING=today, EXCLUDED="code = 'a'", FACILITIES=1, STOPS=1)
    report = run("mobile", log, **parameters, OUTPUT_REPORT="TEMPORARY_OUTPUT")["OUTPUT_REPORT"]
    with open(report, encoding="utf-8") as file:
        text = file.read()
    assert "Reduce 1 site to a mobile stop: Clinic" in text
    assert "opens 0 and closes 0. It has 1 mobile stop, 1 in place of a site open today." in log.text
    assert "Reduced to a mobile stop" in text


def test_a_folder_that_only_claims_to_be_writable_is_refused_before_any_work():
    with pytest.raises(QgsProcessingException, match="Choose a file in a folder that you can write to"):
        locate(OUTPUT_SITES="/proc/plan.gpkg")


def test_outputs_are_drafted_in_a_folder_that_colleagues_may_open(tmp_path):
    """On Windows a file keeps the permissions of the folder that it was made in."""
    (tmp_path / "plain").mkdir()
    with staged_files() as files:
        files.add_file(Target("OUTPUT_REPORT", tmp_path / "report.html", is_table=False), b"")
        assert len({folder.stat().st_mode for folder in tmp_path.iterdir()}) == 1
        assert len(list(tmp_path.iterdir())) == 2
