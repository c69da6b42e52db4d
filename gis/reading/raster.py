"""A raster layer frozen on the main thread, and read through GDAL on a worker."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from copy import copy
from dataclasses import dataclass
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsRasterLayer,
)

from ...core.base.arrays import Floats
from ...core.base.errors import InputError
from ...core.base.geodesy import distance_m
from ...core.base.monitor import Monitor
from ...core.inputs.frame import Frame, Window
from ..base import compat
from ..base.transform import transformed, wgs84

_SET_CRS = "Set the CRS that it is really in (Layer Properties, Source, or Assign Projection)."
# The limits of a 32-bit float mark "no data" in many files that do not say so.
_NO_REAL_VALUE = 1e30
_OLD_WKT_FOR_GDAL = "QgsCoordinateReferenceSystem.WKT_PREFERRED_GDAL"


@dataclass(frozen=True, eq=False)
class RasterSnapshot:
    """`blanks` are the ranges that were added as no-data values in QGIS. `band` counts from 1."""

    name: str
    path: str
    band: int
    blanks: tuple[tuple[float, float], ...]
    crs: QgsCoordinateReferenceSystem
    transform_context: QgsCoordinateTransformContext

    @classmethod
    def of(
        cls, layer: QgsRasterLayer, context: QgsCoordinateTransformContext, band: int = 1
    ) -> RasterSnapshot:
        if layer.providerType() != "gdal":
            raise InputError(
                f'Raster "{layer.name()}" is not a file, so its values cannot be read. Save it as a GeoTIFF '
                "(Export, Save As), and choose that."
            )
        if not 1 <= band <= layer.bandCount():
            raise InputError(
                f'Raster "{layer.name()}" has no band {band}. Choose one from 1 to {layer.bandCount()}.'
            )
        blanks = tuple((each.min(), each.max()) for each in layer.dataProvider().userNoDataValues(band))
        return cls(
            layer.name(), layer.source(), band, blanks, layer.crs(), QgsCoordinateTransformContext(context)
        )


class Projection:
    """Moves arrays of points between a CRS and WGS 84. A point that cannot be moved is not finite."""

    def __init__(
        self, crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext, monitor: Monitor
    ) -> None:
        self.crs, self._monitor = crs, monitor
        self._out = QgsCoordinateTransform(crs, wgs84(), context)
        self._in = QgsCoordinateTransform(wgs84(), crs, context)

    def answering_to(self, monitor: Monitor) -> Projection:
        """For a later job, which has a Cancel of its own."""
        projection = copy(self)
        projection._monitor = monitor
        return projection

    def lonlat(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        lon, lat = transformed(x, y, self._out, self._monitor).T
        lost = ~((np.abs(lon) <= 540) & (np.abs(lat) <= 90))
        return np.where(lost, np.nan, lon), np.where(lost, np.nan, lat)

    def xy(self, lon: Floats, lat: Floats) -> tuple[Floats, Floats]:
        points, known = np.full((len(lon), 2), np.nan), np.isfinite(lon + lat)
        points[known] = transformed(lon[known], lat[known], self._in, self._monitor)
        points[~np.isfinite(points).all(axis=1)] = np.nan
        return points[:, 0], points[:, 1]

    def place(self, frame: Frame, lon: Floats, lat: Floats) -> tuple[Floats, Floats]:
        """The column and row of each point. A raster in degrees may run past 180° east or west."""
        x, y = self.xy(lon, lat)
        if self.crs.isGeographic():
            x = x - 360 * np.round((x - frame.xy(frame.columns / 2, frame.rows / 2)[0]) / 360)
        return frame.place(x, y)

    def bring_round(self, frame: Frame, shapes: Iterable[QgsGeometry]) -> None:
        """Move shapes in degrees to the side of the world on which the frame lies."""
        if self.crs.isGeographic():
            middle = float(frame.xy(frame.columns / 2, frame.rows / 2)[0])
            for shape in shapes:
                shape.translate(360 * round((middle - shape.boundingBox().center().x()) / 360), 0)

    def step_m(self, frame: Frame, columns: Floats, rows: Floats, across: float, down: float) -> Floats:
        """The length on the ground of a step of so many columns and rows from each place."""
        start, end = (
            self.lonlat(*frame.xy(columns, rows)),
            self.lonlat(*frame.xy(columns + across, rows + down)),
        )
        return distance_m(*start, *end)

    def cell_m(self, frame: Frame) -> tuple[float, float]:
        """The width and height of the middle cell."""
        column, row = np.array([frame.columns / 2]), np.array([frame.rows / 2])
        wide, tall = self.step_m(frame, column - 0.5, row, 1, 0), self.step_m(frame, column, row - 0.5, 0, 1)
        return float(wide[0]), float(tall[0])


class Raster:
    """One band of an open file."""

    def __init__(self, snapshot: RasterSnapshot, monitor: Monitor) -> None:
        self.name, self._snapshot, self._monitor = snapshot.name, snapshot, monitor
        with self._reading():
            self._dataset = _required(gdal.Open(snapshot.path))
        self._band = self._dataset.GetRasterBand(snapshot.band)
        affine = self._dataset.GetGeoTransform(can_return_null=True)
        if affine is None:
            raise InputError(f'Raster "{self.name}" has no position on the Earth. Georeference it first.')
        if not snapshot.crs.isValid():
            raise InputError(f'Raster "{self.name}" has no CRS. {_SET_CRS}')
        self.frame = Frame(self._dataset.RasterYSize, self._dataset.RasterXSize, tuple(affine))
        self.projection = Projection(snapshot.crs, snapshot.transform_context, monitor)
        if not min(self.projection.cell_m(self.frame)) >= 0.1:
            x, y = self.frame.xy(self.frame.columns / 2, self.frame.rows / 2)
            raise InputError(
                f'Raster "{self.name}" has cells of {abs(affine[1]):.3g} units at ({x:.7g}, {y:.7g}), which '
                f"do not fit its CRS ({snapshot.crs.authid() or 'a custom one'}). {_SET_CRS}"
            )

    @property
    def bands(self) -> int:
        return int(self._dataset.RasterCount)

    @property
    def labels(self) -> str:
        """What the file calls its values."""
        return f"{self.name} {self._band.GetDescription()} {self._band.GetUnitType()}"

    def read(self, window: Window) -> Floats:
        """The values with their scale and offset applied, and NaN where there are none."""
        self._monitor.check()
        box, shape = (window.left, window.top, window.columns, window.rows), (window.rows, window.columns)
        with self._reading():
            cells = _required(self._band.ReadRaster(*box, buf_type=gdal.GDT_Float64))
            known = _required(self._band.GetMaskBand().ReadRaster(*box, buf_type=gdal.GDT_Byte))
        values = np.frombuffer(cells, np.float64).reshape(shape).copy()
        blank = (np.frombuffer(known, np.uint8).reshape(shape) == 0) | ~(np.abs(values) < _NO_REAL_VALUE)
        for low, high in self._snapshot.blanks:  # an open end is NaN
            blank |= ~(values < low - _slack(low)) & ~(values > high + _slack(high))
        values[blank] = np.nan
        values *= self._band.GetScale() or 1.0
        values += self._band.GetOffset() or 0.0
        return values

    def resampled(self, frame: Frame, crs: QgsCoordinateReferenceSystem) -> Floats:
        """The values on another grid, interpolated, and NaN where there are none."""
        sheet = gdal.GetDriverByName("MEM").Create("", frame.columns, frame.rows, 1, gdal.GDT_Float32)
        sheet.SetGeoTransform(frame.affine)
        sheet.SetProjection(_wkt(crs))
        sheet.GetRasterBand(1).Fill(math.nan)
        typed = [low for low, high in self._snapshot.blanks if low == high]
        with self._reading():
            band = _required(gdal.Translate("", self._dataset, format="VRT", bandList=[self._snapshot.band]))
            done = gdal.Warp(
                sheet,
                band,
                srcSRS=_wkt(self._snapshot.crs),
                srcNodata=typed[0] if typed else None,
                dstNodata=math.nan,
                resampleAlg="bilinear",
                callback=lambda *_: not self._monitor.cancelled(),
            )
            self._monitor.check()
            _required(done or None)
        values = np.frombuffer(sheet.ReadRaster(), np.float32).reshape(frame.shape)
        return values * np.float32(self._band.GetScale() or 1) + np.float32(self._band.GetOffset() or 0)

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except RuntimeError as error:
            self._monitor.check()
            raise InputError(
                f'Raster "{self.name}" could not be read ({error}). If it is a download, it may be '
                "incomplete: download it again."
            ) from None


def _required(result: Any) -> Any:
    """GDAL returns None or raises, as another plugin has left it."""
    if result is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    return result


def _wkt(crs: QgsCoordinateReferenceSystem) -> str:
    return str(crs.toWkt(compat.enum_value("Qgis.CrsWktVariant.PreferredGdal", _OLD_WKT_FOR_GDAL)))


def _slack(limit: float) -> float:
    """A value that was typed in differs from its 32-bit form in the file."""
    return 0.0 if math.isnan(limit) else 1e-7 * abs(limit)
