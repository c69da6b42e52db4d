import csv
import json
import os

import pytest
from osgeo import ogr
from qgis.core import (
    QgsProcessingException,
    QgsProject,
    QgsRenderContext,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from caresites.tests.support.layers import Log, make_layer, records, run
from caresites.tests.support.plans import example_areas, example_parameters, example_sites


def locate(log=None, **changes):
    changes = {
        name: str(value) if isinstance(value, os.PathLike) else value for name, value in changes.items()
    }
    return run("locate", log, **example_parameters(**{"FACILITIES": 2, "EXISTING": "code < 'c'", **changes}))


def legend(layer):
    return [item.label() for item in layer.renderer().legendSymbolItems()]


def labels_drawn(layer):
    """For each feature, the legend entries that draw it."""
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    names = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}
    renderer.startRender(context, layer.fields())
    drawn = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        drawn.append(
            sorted(names[key] for key in renderer.legendKeysForFeature(feature, context) if key in names)
        )
    renderer.stopRender(context)
    return drawn


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def save(layer, path, name):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.layerName = name
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    assert not QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), layer.transformContext(), options)[
        0
    ]
    return str(path)


def table_names(path):
    source = ogr.Open(str(path))
    return {layer.GetName() for layer in source}


@pytest.mark.parametrize("extension", ["gpkg", "shp", "geojson", "csv"])
def test_a_file_opens_later_with_its_values_style_and_aliases(tmp_path, extension):
    path = tmp_path / "dépôt de plans" / f"accès 2030.{extension}"
    result = locate(DEMAND=example_areas(note=["Sainte-Thérèse 東京"] * 7), OUTPUT_AREAS=path)
    assert result["OUTPUT_AREAS"] == str(path)
    layer = QgsVectorLayer(str(path))
    rows = records(layer)
    assert [row["access"] for row in rows] == pytest.approx(
        [0, 0.25, 0.5, 0.645833, 6.45, 1, 0.625], abs=1e-6
    )
    assert (rows[0]["cost"], rows[0]["area_id"], rows[0]["note"]) == (None, "1", "Sainte-Thérèse 東京")
    assert layer.crs().authid() == "EPSG:4326"
    assert labels_drawn(layer)[0] == ["Out of reach"]
    assert layer.attributeAlias(layer.fields().indexOf("access_chg")) == "Change in accessibility"
    assert not list(path.parent.glob(".*"))


def test_every_area_is_drawn_by_exactly_one_class():
    drawn = labels_drawn(locate(OUTPUT_AREAS="memory:")["OUTPUT_AREAS"])
    assert [len(labels) for labels in drawn] == [1] * 7
    assert drawn[4][0].endswith("or more")


def test_sites_tell_kept_opened_and_below_minimum_apart():
    assert labels_drawn(locate(OUTPUT_SITES="memory:")["OUTPUT_SITES"]) == [["Kept open"], ["Newly opened"]]
    flagged = locate(REQUIRED="code < 'c'", OUTPUT_SITES="memory:")["OUTPUT_SITES"]
    assert labels_drawn(flagged) == [["Below the minimum of 700", "Kept open"], ["Kept open"]]


def test_building_polygons_are_drawn_as_sites():
    rows = [{"wkt": f"POLYGON(({x} 0,{x + 1} 0,{x} 1,{x} 0))", "code": code} for x, code in enumerate("abc")]
    sites = locate(SITES=make_layer("Polygon", rows), OUTPUT_SITES="memory:")["OUTPUT_SITES"]
    assert {item.symbol().symbolLayer(0).layerType() for item in sites.renderer().legendSymbolItems()} == {
        "CentroidFill"
    }


def test_several_outputs_share_one_geopackage(tmp_path):
    path = tmp_path / "plan.gpkg"
    named = f"ogr:dbname='{path}' table=\"my sites\" (geom)"
    result = locate(OUTPUT_SITES=named, OUTPUT_AREAS=path, OUTPUT_CLOSED=path)
    assert table_names(path) == {"my sites", "areas", "closed", "layer_styles"}
    assert [len(records(result[f"OUTPUT_{name}"])) for name in ("SITES", "AREAS", "CLOSED")] == [2, 7, 1]
    assert "Newly opened" in legend(QgsVectorLayer(result["OUTPUT_SITES"]))


def test_a_second_run_replaces_its_own_layers_and_styles_only(tmp_path):
    path = tmp_path / "plan.gpkg"
    save(example_sites(), path, "notes")
    locate(OUTPUT_SITES=path, OUTPUT_AREAS=path)
    result = locate(REQUIRED="code < 'c'", OUTPUT_SITES=path, OUTPUT_AREAS=path)
    assert [row["site_id"] for row in records(result["OUTPUT_SITES"])] == ["a", "b"]
    assert "Below the minimum of 700" in legend(QgsVectorLayer(result["OUTPUT_SITES"]))
    assert len(records(f"{path}|layername=notes")) == 3
    assert len(records(f"{path}|layername=layer_styles")) == 2


@pytest.mark.parametrize("fids", [[7, 7, 7], ["x", "y", "z"]])
@pytest.mark.parametrize("file_exists", [False, True])
def test_an_input_keeps_its_own_fid_in_a_geopackage(tmp_path, fids, file_exists):
    path = tmp_path / "plan.gpkg"
    if file_exists:
        locate(OUTPUT_SITES=path)
    result = locate(SITES=example_sites(fid=fids, geom=list("pqr")), OUTPUT_SITES=path)
    assert [(row["fid"], row["geom"]) for row in records(result["OUTPUT_SITES"])] == list(zip(fids[1:], "qr"))


def test_a_shapefile_does_not_cut_an_input_name_down_to_an_output_name(tmp_path):
    areas = example_areas(access_now_2019=[9] * 7, access_now_2020=[8] * 7)
    first = records(locate(DEMAND=areas, OUTPUT_AREAS=tmp_path / "out.shp")["OUTPUT_AREAS"])[0]
    assert (first["access_now"], first["access_n_1"], first["access_n_2"]) == (1, 9, 8)


def test_text_that_a_shapefile_cuts_short_is_reported(tmp_path):
    log = Log()
    locate(log, SITES=example_sites(note=["", "é" * 200, ""]), OUTPUT_SITES=tmp_path / "out.shp")
    assert any('1 value of "note"' in line for line in log.warnings)


def test_a_table_without_geometry_can_be_a_shapefile(tmp_path):
    assert len(records(locate(ZONE="district", OUTPUT_ZONES=tmp_path / "zones.shp")["OUTPUT_ZONES"])) == 2


def test_text_cannot_run_as_a_formula_in_a_csv(tmp_path):
    notes = ["=1+1", "@SUM(A1)", "-2+3", "+cmd", "-12.5", "a=b", "-"]
    locate(DEMAND=example_areas(note=notes), OUTPUT_AREAS=tmp_path / "out.csv")
    with open(tmp_path / "out.csv", newline="") as file:
        written = [row["note"] for row in csv.DictReader(file)]
    assert written == ["'=1+1", "'@SUM(A1)", "'-2+3", "'+cmd", "-12.5", "a=b", "-"]


@pytest.mark.parametrize("name", ["sites.gpkg", "sites.shp", "sites.geojson"])
def test_an_output_may_not_overwrite_an_input(tmp_path, name):
    sites = save(example_sites(), tmp_path / name, "sites")
    (tmp_path / "link").symlink_to(tmp_path)
    with pytest.raises(QgsProcessingException, match="OUTPUT_SITES would overwrite the input layer"):
        locate(SITES=sites, OUTPUT_SITES=tmp_path / "link" / name)
    assert len(records(sites)) == 3


def test_a_new_layer_may_join_the_inputs_geopackage(tmp_path):
    path = save(example_sites(), tmp_path / "data.gpkg", "clinics")
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        locate(SITES=path, OUTPUT_SITES=f"ogr:dbname='{path}' table=\"Clinics\" (geom)")
    result = locate(SITES=path, OUTPUT_SITES=f"ogr:dbname='{path}' table=\"chosen\" (geom)")
    assert (len(records(result["OUTPUT_SITES"])), len(records(f"{path}|layername=clinics"))) == (2, 3)


def test_an_output_leaves_the_style_of_a_namesake_input_alone(tmp_path):
    sites = save(example_sites(), tmp_path / "sites.shp", "sites")
    before = contents(tmp_path)
    locate(SITES=sites, OUTPUT_SITES=tmp_path / "sites.csv")
    assert {name: data for name, data in contents(tmp_path).items() if ".csv" not in name} == before


def test_two_outputs_may_not_share_a_plain_file(tmp_path):
    with pytest.raises(QgsProcessingException, match="OUTPUT_SITES and OUTPUT_AREAS would both"):
        locate(OUTPUT_SITES=tmp_path / "plan.shp", OUTPUT_AREAS=tmp_path / "plan.shp")


class CancelWhileWriting(Log):
    def __init__(self):
        super().__init__()
        self.progressChanged.connect(lambda percent: percent > 94 and self.cancel())


def test_a_failed_or_cancelled_run_leaves_earlier_results(tmp_path):
    outputs = {"OUTPUT_SITES": tmp_path / "sites.shp", "OUTPUT_AREAS": tmp_path / "areas.gpkg"}
    locate(**outputs)
    (tmp_path / "broken.gpkg").write_text("not a GeoPackage")
    before = contents(tmp_path)
    for log, changes, words in (
        (None, {"FACILITIES": 3}, "MIN_WORKLOAD"),
        (CancelWhileWriting(), {"FACILITIES": 1}, "Cancelled"),
        (None, {"FACILITIES": 1, "OUTPUT_CLOSED": tmp_path / "broken.gpkg"}, "could not be updated"),
    ):
        with pytest.raises(QgsProcessingException, match=words):
            locate(log, **outputs, **changes)
        assert contents(tmp_path) == before


def test_files_already_moved_are_put_back_when_a_later_one_fails(tmp_path):
    locate(OUTPUT_SITES=tmp_path / "sites.shp")
    before = contents(tmp_path)
    (tmp_path / "areas.qml").mkdir()
    with pytest.raises(QgsProcessingException, match="Earlier results are unchanged"):
        locate(FACILITIES=1, OUTPUT_SITES=tmp_path / "sites.shp", OUTPUT_AREAS=tmp_path / "areas.geojson")
    (tmp_path / "areas.qml").rmdir()
    assert contents(tmp_path) == before


@pytest.mark.parametrize("as_files", [False, True])
def test_loaded_outputs_are_styled_with_the_sites_on_top(tmp_path, as_files):
    import processing

    sites, areas = (str(tmp_path / name) if as_files else "TEMPORARY_OUTPUT" for name in ("a.gpkg", "z.shp"))
    parameters = example_parameters(FACILITIES=2, OUTPUT_SITES=sites, OUTPUT_AREAS=areas)
    processing.runAndLoadResults("caresites:locate", parameters, feedback=Log())
    top, bottom = QgsProject.instance().layerTreeRoot().layerOrder()
    assert (legend(top)[0], legend(bottom)[0]) == ("Chosen site", "Out of reach")


@pytest.mark.parametrize("name", ["plan.gpkg", "plan.shp", "plan.geojson"])
def test_a_loaded_layer_follows_its_replaced_file(tmp_path, name):
    layer = QgsProject.instance().addMapLayer(
        QgsVectorLayer(locate(OUTPUT_SITES=tmp_path / name)["OUTPUT_SITES"])
    )
    assert [row["catchment"] for row in records(layer)] == [2000, 1600]
    locate(SITES=example_sites(extra=[1, 2, 3]), REQUIRED="code < 'c'", OUTPUT_SITES=tmp_path / name)
    assert [(row["extra"], row["catchment"]) for row in records(layer)] == [(1, 1000), (2, 2000)]
    assert "Below the minimum of 700" in legend(layer)


@pytest.mark.parametrize("name", ["memory:", "out.gpkg", "out.shp", "out.csv"])
def test_lists_and_maps_become_json_text(tmp_path, name):
    nested = {"tags": {"step-free": True, "note": None}, "days": ["lundi", "été"]}
    point = {"type": "Point", "coordinates": [10, 50]}
    features = [
        {"type": "Feature", "geometry": point, "properties": {"code": code, **nested}} for code in "abc"
    ]
    (tmp_path / "in.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    result = locate(SITES=tmp_path / "in.geojson", OUTPUT_SITES=name if ":" in name else tmp_path / name)
    first = records(result["OUTPUT_SITES"])[0]
    assert {field: json.loads(first[field]) for field in nested} == nested


@pytest.mark.parametrize(("tool", "output"), [("costmatrix", "OUTPUT"), ("locate", "OUTPUT_ZONES")])
def test_a_table_written_twice_to_a_geopackage_is_still_what_its_path_opens(tmp_path, tool, output):
    rows = [{"people": 10, "zone": "North", "wkt": f"POINT(0.0{at} 0)"} for at in range(3)]
    layers = {name: make_layer("Point", rows) for name in ("DEMAND", "SITES")}
    asked = {"COST_SOURCE": 2, "POPULATION": "people", "ZONE": "zone", "FACILITIES": 1, "CUTOFF": 60}
    first, second = (
        records(run(tool, **layers, **asked, **{output: str(tmp_path / "a.gpkg")})[output]) for _ in "12"
    )
    assert second == first
