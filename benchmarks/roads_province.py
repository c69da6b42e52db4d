"""A generated province of any size at one density, so that ten times the land is ten times the work.

Its roads are a bent grid that tightens from 1.7 km in the country to 300 m in a city every 80 km.
Every sixteenth grid line is a highway and every fourth a main road. Of the local roads, a fifth are
missing and a tenth are one-way. Each road has four segments, about as many as in Ottawa's layer.
"""

from __future__ import annotations

import math
import struct
import sys
from pathlib import Path

import numpy as np
from osgeo import ogr, osr

from ..core.base.arrays import Floats

SEGMENTS, AREAS, SITES = 3_000_000, 50_000, 1_500
_SEGMENTS_A_ROAD = 4
_CITY_EVERY = 80  # grid lines, 1 km apart on average
_EPSG, _ORIGIN_M = 3400, (200_000.0, 5_500_000.0)


def write_province(path: Path, scale: float) -> None:
    """A GeoPackage with the layers `roads`, `areas` and `sites`."""
    draw = np.random.default_rng(0)
    road_count = round(scale * SEGMENTS / _SEGMENTS_A_ROAD)
    side = math.ceil(math.sqrt(road_count / 1.7)) + 1
    steps = np.arange(side)
    axis_m = 1000 * (steps + 0.7 * _CITY_EVERY / math.tau * np.sin(math.tau * steps / _CITY_EVERY))
    junctions = np.stack(np.meshgrid(axis_m, axis_m), axis=-1).reshape(-1, 2) + _ORIGIN_M
    junctions += draw.uniform(-80, 80, junctions.shape)

    grid = np.arange(side * side).reshape(side, side)
    tails = np.r_[grid[:, :-1].ravel(), grid.T[:, :-1].ravel()]
    heads = np.r_[grid[:, 1:].ravel(), grid.T[:, 1:].ravel()]
    grid_line = np.tile(np.repeat(steps, side - 1), 2)
    kmh = np.select([grid_line % 16 == 0, grid_line % 4 == 0], [100, 70], 40)
    kept = draw.permutation(np.argsort(draw.uniform(size=len(kmh)) - (kmh > 40))[:road_count])
    tails, heads, kmh = tails[kept], heads[kept], kmh[kept]
    ways = np.where(
        kmh > 40, "both", draw.choice(["both", "forward", "backward"], len(kmh), p=[0.9, 0.05, 0.05])
    )

    shares = np.linspace(0, 1, _SEGMENTS_A_ROAD + 1)[:, None]
    lines = junctions[tails, None] * (1 - shares) + junctions[heads, None] * shares
    lines[:, 1:-1] += draw.normal(0, 10, lines[:, 1:-1].shape)

    package = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    header = struct.pack("<BII", 1, ogr.wkbLineString, _SEGMENTS_A_ROAD + 1)
    shapes = [header + line.astype("<f8").tobytes() for line in lines]
    _write(package, "roads", ogr.wkbLineString, shapes, {"kmh": kmh.tolist(), "way": ways.tolist()})
    for name, number in (("areas", round(scale * AREAS)), ("sites", round(scale * SITES))):
        points = junctions[draw.choice(len(junctions), number, replace=False)] + draw.normal(
            0, 100, (number, 2)
        )
        _write(package, name, ogr.wkbPoint, _point_shapes(points), {"clients": [100] * number})


def _point_shapes(points: Floats) -> list[bytes]:
    return [struct.pack("<BIdd", 1, ogr.wkbPoint, x, y) for x, y in points]


def _write(
    package: ogr.DataSource, name: str, kind: int, shapes: list[bytes], columns: dict[str, list]
) -> None:
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(_EPSG)
    layer = package.CreateLayer(name, crs, kind, ["SPATIAL_INDEX=NO"])
    for column, values in columns.items():
        layer.CreateField(
            ogr.FieldDefn(column, ogr.OFTString if isinstance(values[0], str) else ogr.OFTInteger)
        )
    layer.StartTransaction()
    for shape, *values in zip(shapes, *columns.values()):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(shape))
        for number, value in enumerate(values):
            feature.SetField(number, value)
        layer.CreateFeature(feature)
    layer.CommitTransaction()


if __name__ == "__main__":
    write_province(Path(sys.argv[1]), float(sys.argv[2]))
