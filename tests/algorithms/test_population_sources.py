"""Tiles, bands, units and census totals. Every cell is a hectare unless a test says otherwise."""

import math

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsRectangle

from caresites.tests.support.cases import run_noting
from caresites.tests.support.data import real_data
from caresites.tests.support.layers import Log, make_layer, records
from caresites.tests.support.rasters import NORTH, WEST, centre, labelled, on_grid, write_raster

TENS = np.full((10, 10), 10.0)


def people(raster, log=None, **parameters):
    results, notices = run_noting("population", log, INPUT=raster, OUTPUT="memory:", **parameters)
    return results, [each.kind for each in notices]


def total(raster, **parameters):
    results, kinds = people(raster, **parameters)
    return pytest.approx(results["CLIENTS"], rel=1e-4), kinds


def ring(*corners):
    return f"({', '.join(centre(x - 0.5, y - 0.5) for x, y in (*corners, corners[0]))})"


def strip(west, east, **fields):
    return {"wkt": f"POLYGON({ring((west, 0), (east, 0), (east, 10), (west, 10))})", **fields}


def test_a_boundary_takes_its_exact_share_of_each_cell_and_holds_its_points(tmp_path):
    outer, hole = (
        ring((0.3, 0.2), (9.3, 0.2), (0.3, 7.2)),
        ring((1.5, 1.5), (3.1, 1.5), (3.1, 2.5), (1.5, 2.5)),
    )
    boundary = on_grid("Polygon", [{"wkt": f"POLYGON({outer}, {hole})"}])
    results, _ = people(write_raster(tmp_path / "a.tif", TENS), BOUNDARY=boundary, CELL_SIZE=100)
    assert results["CLIENTS"] == pytest.approx(10 * (9 * 7 / 2 - 1.6), abs=0.01)
    shape = next(boundary.getFeatures()).geometry()
    assert all(shape.contains(each.geometry()) for each in results["OUTPUT"].getFeatures())


@pytest.mark.parametrize(
    ("east", "cell", "expected"), [(1000, 100, 2000), (600, 100, 1600), (1000, 250, 2000), (500, 50, 1500)]
)
def test_tiles_on_any_grid_count_everyone_once(tmp_path, east, cell, expected):
    cells = 1000 // cell
    other = write_raster(
        tmp_path / "b.tif", np.full((cells, cells), 1000 / cells**2), cell, origin=(WEST + east, NORTH)
    )
    assert total(write_raster(tmp_path / "a.tif", TENS), MORE_INPUTS=[other], CELL_SIZE=500) == (expected, [])


def test_a_tile_in_another_crs_fills_the_cells_that_the_first_leaves_empty(tmp_path):
    half = write_raster(tmp_path / "a.tif", TENS * (np.arange(10) < 5))
    other = write_raster(tmp_path / "b.tif", np.full((3, 3), 7.0), 0.001, "EPSG:4326", (20.005, -0.001))
    assert total(half, MORE_INPUTS=[other]) == (500 + 63, [])


def test_another_age_band_given_as_a_tile_is_pointed_out_and_can_be_added(tmp_path):
    first, second = write_raster(tmp_path / "a.tif", TENS), write_raster(tmp_path / "b.tif", TENS / 2)
    assert total(first, MORE_INPUTS=[second]) == (1000, ["not_tiles"])
    assert total(first, ADD_RASTERS=[first, second]) == total(first, BANDS=[first, second]) == (1500, [])


@pytest.mark.parametrize(
    ("names", "expected", "kinds"),
    [
        (["under 5", "5-64", "65+"], 7000, []),
        (["Male", "Female", "Total"], 4000, []),
        (["f_15_49", "f_0", "f_20"], 1000, ["several_bands"]),
        (["2010", "2015", "2020"], 1000, ["several_bands"]),
        (["", "", ""], 1000, ["several_bands"]),
    ],
)
def test_bands_add_up_only_if_their_names_say_that_nobody_is_in_two(tmp_path, names, expected, kinds):
    raster = labelled(write_raster(tmp_path / "a.tif", [TENS, 2 * TENS, 4 * TENS]), names=names)
    assert total(raster) == (expected, kinds)
    assert total(raster, BANDS=[2, 3]) == total(raster, BANDS="2,3") == (6000, [])


@pytest.mark.parametrize(
    ("unit", "expected"),
    [
        ("people/km2", 10),
        ("persons per hectare", 1000),
        ("inhabitants per sq. mile", 10 / 2.589988),
        ("thousands", 1e6),
        ("persons", 1000),
    ],
)
def test_the_unit_that_a_band_states_is_followed(tmp_path, unit, expected):
    assert total(labelled(write_raster(tmp_path / "a.tif", TENS), unit))[0] == expected


def test_a_palette_is_pointed_out(tmp_path):
    dataset = gdal.Open(write_raster(tmp_path / "a.tif", TENS, kind="Byte"), gdal.GA_Update)
    palette = gdal.ColorTable()
    palette.SetColorEntry(10, (255, 0, 0))
    dataset.GetRasterBand(1).SetColorTable(palette)
    del dataset
    assert total(str(tmp_path / "a.tif")) == (1000, ["picture"])


def test_a_missing_tile_inside_a_mosaic_is_reported_but_not_the_sea_around_an_island(tmp_path):
    down, across = np.mgrid[:40, :40]
    boundary = on_grid("Polygon", [{"wkt": f"POLYGON({ring((-3, -3), (43, -3), (43, 43), (-3, 43))})"}])
    for known, kinds in (
        (np.hypot(down - 19.5, across - 19.5) < 19.55, []),
        ((down < 20) | (across < 20), ["raster_ends"]),
    ):
        assert (
            total(write_raster(tmp_path / "a.tif", np.where(known, 1, math.nan)), BOUNDARY=boundary)[1]
            == kinds
        )


def test_zones_and_their_groups_are_scaled_to_the_census_and_both_totals_are_reported(tmp_path):
    zones = [
        strip(0, 2, name="West", n="600"),
        strip(2, 3.5, name="west", n="600"),
        strip(3.5, 10, name="East", n="130"),
    ]
    log, older = Log(), write_raster(tmp_path / "women 50.tif", TENS / 5)
    results, kinds = people(
        write_raster(tmp_path / "a.tif", TENS),
        log,
        BOUNDARY=on_grid("Polygon", zones),
        ZONE="name",
        ZONE_TOTAL="n",
        GROUP_RASTERS=[older],
        OUTPUT_ZONES="memory:",
    )
    rows = records(results["OUTPUT"])
    sums = [
        sum(row[field] for row in rows if row["zone"] == zone)
        for zone in ("West", "East")
        for field in ("clients", "women_50")
    ]
    assert (sums, kinds) == (pytest.approx([600, 120, 130, 26]), ["census_differs"])
    assert [(row["raster"], row["census"]) for row in records(results["OUTPUT_ZONES"])] == [
        (350, 600),
        (650, 130),
    ]
    assert 'Zone "West" has 350 people in the raster, and 600 in the census.' in log.text


def test_a_zone_beyond_the_raster_keeps_its_census_count_and_one_without_a_count_its_cells(tmp_path):
    zones = on_grid("Polygon", [strip(0, 10, n=None), strip(30, 31, n=70)])
    found, kinds = total(write_raster(tmp_path / "a.tif", TENS), BOUNDARY=zones, ZONE_TOTAL="n")
    assert found == 1070
    assert {"blank_census", "zone_without_cells"} <= set(kinds)


def test_the_census_moves_the_people_of_comoros_from_moheli_to_anjouan_and_says_so():
    """The counts are round figures near those of 2017, and the outlines are boxes around the islands."""
    islands = {"Mohéli": (43.55, 44.0, 52_000), "Anjouan": (44.1, 44.6, 327_000)}
    zones = [
        {"wkt": QgsRectangle(west, -12.5, east, -12.0).asWktPolygon(), "name": name, "n": count}
        for name, (west, east, count) in islands.items()
    ]
    results, kinds = people(
        str(real_data("comoros/com_ppp_2020_UNadj.tif")),
        BOUNDARY=make_layer("Polygon", zones),
        ZONE="name",
        ZONE_TOTAL="n",
        OUTPUT_ZONES="memory:",
    )
    rows = records(results["OUTPUT"])
    sums = [sum(row["clients"] for row in rows if row["zone"] == name) for name in islands]
    assert (sums, kinds) == (pytest.approx([52_000, 327_000]), ["census_differs"])
    assert [round(row["raster"]) for row in records(results["OUTPUT_ZONES"])] == [354_273, 65_897]
