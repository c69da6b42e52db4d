"""A raster of people becomes areas, and nobody is lost or invented."""

import math

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsRasterRange

from caresites.gis.reading import population
from caresites.tests.support.data import real_data
from caresites.tests.support.layers import Log, make_layer, run
from caresites.tests.support.rasters import NORTH, WEST, centre, on_grid, write_raster


def areas(raster, log=None, **parameters):
    """Rows of x, y and clients."""
    layer = run("population", log, INPUT=raster, OUTPUT="memory:", **parameters)["OUTPUT"]
    return np.array([(*each.geometry().asPoint(), each["clients"]) for each in layer.getFeatures()])


def box(west, north, east, south):
    return {
        "wkt": f"POLYGON(({west} {north}, {east} {north}, {east} {south}, {west} {south}, {west} {north}))"
    }


def test_comoros_keeps_the_total_of_worldpop():
    log = Log()
    found = areas(str(real_data("comoros/com_ppp_2020_UNadj.tif")), log, CELL_SIZE=500)
    assert found[:, 2].sum() == pytest.approx(869_595.03, abs=0.01)
    # 203,208 cells of 92 m by 90.6 m fill about 6,800 squares, and the coasts add partly filled ones.
    assert 6_800 < len(found) < 8_000
    assert log.warnings == []


def test_an_area_stands_at_the_mean_position_of_its_people(tmp_path):
    found = areas(write_raster(tmp_path / "a.tif", [[30, 10, 0, 0], [0, 0, 0, 7]]), CELL_SIZE=200)
    assert found == pytest.approx(np.array([[WEST + 75, NORTH - 50, 40], [WEST + 350, NORTH - 150, 7]]))


def test_an_area_never_stands_on_the_empty_ground_between_two_villages(tmp_path):
    found = areas(write_raster(tmp_path / "a.tif", [[60, 0, 0, 0, 40]]), CELL_SIZE=500)
    assert found.tolist() == [[WEST + 50, NORTH - 50, 100]]


@pytest.mark.parametrize("size", [100, 250, 700, 1e6])
def test_the_size_of_the_strips_changes_nothing(tmp_path, monkeypatch, size):
    people = np.random.default_rng(1).poisson(0.7, (23, 17))
    raster = write_raster(tmp_path / "a.tif", people)
    at_once = areas(raster, CELL_SIZE=size)
    monkeypatch.setattr(population, "_CELLS_A_STRIP", 17 * 3)
    assert areas(raster, CELL_SIZE=size).tolist() == at_once.tolist()
    assert at_once[:, 2].sum() == people.sum()


@pytest.mark.parametrize(
    ("crs", "origin", "cell", "km2"),
    [
        ("EPSG:4326", (10, 60.3), 0.01, 0.558 * 1.1141),
        ("EPSG:4326", (179.7, 0.3), 0.01, 1.1132 * 1.1057),
        ("EPSG:3857", (0, 8_430_000), 1000, 0.502**2),
        ("ESRI:54009", (9e6, 5e6), 1000, 1.002),
        ("EPSG:2263", (1e6, 2e5), 3000, 0.9144**2),
    ],
)
def test_sizes_are_true_metres_in_any_crs(tmp_path, crs, origin, cell, km2):
    raster = write_raster(tmp_path / "a.tif", np.ones((60, 60)), cell, crs, origin)
    found = areas(raster, CELL_SIZE=4000)
    assert found[:, 2].sum() == 3600
    assert len(found) == pytest.approx(3600 * km2 / 16, rel=0.25)
    assert areas(raster, DENSITY=True)[:, 2].sum() == pytest.approx(3600 * km2, rel=0.01)


@pytest.mark.parametrize(
    ("value", "nodata", "kind"),
    [
        (-99999, -99999, "Float32"),
        (math.nan, None, "Float32"),
        (-3.4028234663852886e38, None, "Float32"),
        (3.4028234663852886e38, None, "Float32"),
        (65535, 65535, "UInt16"),
        (255, 255, "Byte"),
    ],
)
def test_no_data_is_nobody(tmp_path, value, nodata, kind):
    log = Log()
    found = areas(write_raster(tmp_path / "a.tif", [[value, 5], [2, value]], nodata=nodata, kind=kind), log)
    assert (found[:, 2].tolist(), log.warnings) == ([7], [])


def test_codes_that_the_file_does_not_declare_are_named_and_can_be_declared_in_qgis(tmp_path):
    log, raster = Log(), write_raster(tmp_path / "a.tif", [[-200, 5, *[9999] * 4]])
    assert areas(raster, log)[:, 2].tolist() == [5]
    assert "1 cell below zero, down to -200" in log.warnings[0]
    assert "4 cells of 9999" in log.warnings[1]
    assert areas(raster, NO_DATA="none")[:, 2].sum() == 5 + 4 * 9999
    layer = QgsRasterLayer(raster)
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(9999, 9999)])
    assert areas(layer)[:, 2].tolist() == [5]


def test_a_band_is_read_with_its_scale(tmp_path):
    raster = write_raster(tmp_path / "a.tif", [[[1, 1]], [[30, 50]]], kind="Int16")
    dataset = gdal.Open(raster, gdal.GA_Update)
    dataset.GetRasterBand(2).SetScale(0.1)
    del dataset
    assert areas(raster, BAND=2)[:, 2].tolist() == [8]


def test_neighbouring_districts_share_out_everyone(tmp_path):
    raster, log = write_raster(tmp_path / "a.tif", np.arange(100).reshape(10, 10)), Log()
    west, east = (
        areas(raster, log, BOUNDARY=on_grid("Polygon", [box(WEST + a, NORTH + 1, WEST + b, NORTH - 2000)]))
        for a, b in ((-500, 320), (320, 5000))
    )
    assert (west[:, 2].sum(), east[:, 2].sum()) == pytest.approx((1380 + 0.2 * 480, 4950 - 1476))
    assert "Left out: 384 people in the outer parts" in log.text


def test_a_boundary_in_another_crs_and_west_of_the_antimeridian(tmp_path):
    raster = write_raster(tmp_path / "a.tif", [[1, 2, 4, 8]], 0.5, "EPSG:4326", (179, 0.5))
    boundary = make_layer("Polygon", [box(-20_030_000, 60_000, -19_985_000, -1)], "EPSG:3857")
    share = 45_000 / (6_378_137 * math.radians(0.5))  # 45 km of the third cell
    assert areas(raster, BOUNDARY=boundary)[:, 2].tolist() == pytest.approx([4 * share], abs=0.001)


@pytest.mark.parametrize(("name", "value"), [("town", 8000), ("ken_pd_2020", 3), ("Density", 3)])
def test_a_density_is_pointed_out(tmp_path, name, value):
    raster, log = write_raster(tmp_path / f"{name}.tif", np.full((5, 5), value)), Log()
    areas(raster, log)
    assert ["looks like a density" in each for each in log.warnings] == [True]
    assert areas(raster, log, DENSITY=True)[:, 2].sum() == pytest.approx(value / 4)
    assert len(log.warnings) == 1


def test_cells_are_not_split_and_the_log_says_so(tmp_path):
    log = Log()
    assert len(areas(write_raster(tmp_path / "a.tif", [[1, 2]], cell=1000), log, CELL_SIZE=200)) == 2
    assert "cells of about 1,000 m" in log.warnings[0]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"values": [[0, 0]]}, "no cell with people"),
        ({"crs": ""}, "has no CRS"),
        ({"crs": "EPSG:4326"}, "do not fit its CRS"),
        ({"crs": "EPSG:32738", "cell": 0.001, "origin": (43, -11)}, "do not fit its CRS"),
    ],
)
def test_an_unusable_raster_is_refused_by_name(tmp_path, options, message):
    with pytest.raises(QgsProcessingException, match=f'Raster "a".*{message}'):
        areas(write_raster(tmp_path / "a.tif", **{"values": [[1, 2]], **options}))


def test_a_boundary_elsewhere_is_refused(tmp_path):
    boundary = on_grid("Polygon", [{"wkt": f"POLYGON(({centre(9, 9)}, {centre(9, 12)}, {centre(12, 9)}))"}])
    with pytest.raises(QgsProcessingException, match="lies outside raster"):
        areas(write_raster(tmp_path / "a.tif", [[1, 2]]), BOUNDARY=boundary)


def test_an_incomplete_download_is_refused(tmp_path):
    path = tmp_path / "a.tif"
    write_raster(path, np.ones((300, 300)))
    path.write_bytes(path.read_bytes()[:300_000])
    with pytest.raises(QgsProcessingException, match="download it again"):
        areas(str(path))
