"""Small generated rasters."""

import numpy as np
from osgeo import gdal, osr
from qgis.core import QgsCoordinateReferenceSystem

from caresites.tests.support.layers import make_layer

# On the central meridian of this CRS, which has no scale error there, a map metre is a true one.
TRUE_METRES = "+proj=tmerc +lon_0=20 +k=1 +x_0=500000 +y_0=1000000 +datum=WGS84 +units=m"
WEST, NORTH = 500_000, 1_000_000


def write_raster(path, values, cell=100, crs=TRUE_METRES, origin=(WEST, NORTH), nodata=None, kind="Float64"):
    """A GeoTIFF whose top left corner is at `origin`. Three dimensions give several bands."""
    bands = np.asarray(values, dtype=np.float64).reshape(-1, *np.shape(values)[-2:])
    count, rows, columns = bands.shape
    raster = gdal.GetDriverByName("GTiff").Create(
        str(path), columns, rows, count, gdal.GetDataTypeByName(kind)
    )
    raster.SetGeoTransform((origin[0], cell, 0, origin[1], 0, -cell))
    if crs:
        system = osr.SpatialReference()
        system.SetFromUserInput(crs)
        raster.SetSpatialRef(system)
    for number, cells in enumerate(bands, start=1):
        band = raster.GetRasterBand(number)
        band.WriteRaster(0, 0, columns, rows, cells.tobytes(), buf_type=gdal.GDT_Float64)
        if nodata is not None:
            band.SetNoDataValue(nodata)
    raster.FlushCache()
    return str(path)


def centre(column, row, cell=100):
    """The coordinates of a cell's centre, as they stand in WKT."""
    return f"{WEST + (column + 0.5) * cell} {NORTH - (row + 0.5) * cell}"


def on_grid(geometry, rows, name="layer"):
    """A memory layer in the CRS of the generated rasters."""
    layer = make_layer(geometry, rows, name=name)
    layer.setCrs(QgsCoordinateReferenceSystem.fromProj(TRUE_METRES))
    return layer


def labelled(path, unit="", names=()):
    """The raster, with a unit for its first band and descriptions for its bands."""
    dataset = gdal.Open(path, gdal.GA_Update)
    dataset.GetRasterBand(1).SetUnitType(unit)
    for number, name in enumerate(names, start=1):
        dataset.GetRasterBand(number).SetDescription(name)
    dataset.FlushCache()
    return path
