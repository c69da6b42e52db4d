"""A raster layer frozen on the main thread, and read through GDAL on a worker."""

from __future__ import annotations

import math
import re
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
from ...core.base.notice import say
from ...core.inputs.frame import Frame, Window
from ...core.inputs.tables.codes import is_negative_code, looks_like_code
from ..base import compat
from ..base.transform import transformed, wgs84
from .snapshot import SET_CRS, crs_name

_PICTURE_FORMATS = ("JPEG", "PNG", "GIF", "BMP", "WEBP", "PDF")
_PICTURE_NAME = re.compile(r"hill_?shade|shaded|render|preview|thumbnail", re.IGNORECASE)
# The limits of a 32-bit float mark "no data" in many files that do not say so.
_NO_REAL_VALUE = 1e30
_OLD_WKT_FOR_GDAL = "QgsCoordinateReferenceSystem.WKT_PREFERRED_GDAL"


@dataclass(frozen=True, eq=False)
class RasterSnapshot:
    """`blanks` are the ranges added as no-data values in QGIS. `band` counts from 1, and 0 is not chosen."""

    name: str
    path: str
    band: int
    blanks: tuple[tuple[float, float], ...]
    crs: QgsCoordinateReferenceSystem
    transform_context: QgsCoordinateTransformContext

    @classmethod
    def of(cls, layer: QgsRasterLayer, context: QgsCoordinateTransformContext) -> RasterSnapshot:
        if layer.providerType() != "gdal":
            raise InputError(
                say(
                    'Raster "{raster}" is not a file, so its values cannot be read. Save it as a GeoTIFF '
                    "(Export, Save As), and choose that.",
                    raster=layer.name(),
                )
            )
        ranges = (
            each
            for band in range(layer.bandCount())
            for each in layer.dataProvider().userNoDataValues(band + 1)
        )
        blanks = tuple(dict.fromkeys((each.min(), each.max()) for each in ranges))
        return cls(
            layer.name(), layer.source(), 0, blanks, layer.crs(), QgsCoordinateTransformContext(context)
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

    def cell_sizes(self, frame: Frame) -> tuple[Floats, Floats]:
        """The width in metres, and the area in km², of the middle cell of each row."""
        columns, rows = np.full(frame.rows, frame.columns / 2), np.arange(frame.rows) + 0.5
        wide, tall, rising, falling = (
            self.step_m(frame, columns - across / 2, rows - down / 2, across, down)
            for across, down in ((1, 0), (0, 1), (1, -1), (1, 1))
        )
        # A cell may lean, as in Mollweide's projection. Its diagonals tell by how much.
        km2 = np.sqrt(np.maximum((wide * tall) ** 2 - ((rising**2 - falling**2) / 4) ** 2, 0)) / 1e6
        known = km2 > 0
        if not known.any():  # the corner of a map of the world
            return np.full(frame.rows, frame.cell_area**0.5), np.full(frame.rows, frame.cell_area / 1e6)
        return np.interp(rows, rows[known], wide[known]), np.interp(rows, rows[known], km2[known])


class Raster:
    """One band of an open file."""

    def __init__(self, snapshot: RasterSnapshot, monitor: Monitor) -> None:
        self.name, self._snapshot, self._monitor = snapshot.name, snapshot, monitor
        with self._reading():
            self._dataset = _required(gdal.Open(snapshot.path))
        if not 0 <= snapshot.band <= self._dataset.RasterCount:
            raise InputError(
                say(
                    'Raster "{raster}" has no band {band}. Choose one from 1 to {most}.',
                    raster=self.name,
                    band=snapshot.band,
                    most=self._dataset.RasterCount,
                )
            )
        self._band = self._dataset.GetRasterBand(snapshot.band or 1)
        self._check_picture()
        affine = self._dataset.GetGeoTransform(can_return_null=True)
        if affine is None:
            raise InputError(
                say(
                    'Raster "{raster}" has no position on the Earth. Georeference it first.', raster=self.name
                )
            )
        if not snapshot.crs.isValid():
            raise InputError(say('Raster "{raster}" has no CRS. {remedy}', raster=self.name, remedy=SET_CRS))
        self.frame = Frame(self._dataset.RasterYSize, self._dataset.RasterXSize, tuple(affine))
        self.projection = Projection(snapshot.crs, snapshot.transform_context, monitor)
        if not min(self.projection.cell_m(self.frame)) >= 0.1:
            x, y = self.frame.xy(self.frame.columns / 2, self.frame.rows / 2)
            raise InputError(
                say(
                    'Raster "{raster}" has cells of {size:.3g} units at ({x:.7g}, {y:.7g}), which do not '
                    "fit its CRS ({crs}). {remedy}",
                    raster=self.name,
                    size=abs(affine[1]),
                    x=x,
                    y=y,
                    crs=crs_name(snapshot.crs),
                    remedy=SET_CRS,
                )
            )

    @property
    def descriptions(self) -> dict[int, str]:
        """Of the bands that hold values, by their numbers."""
        bands = {
            number: self._dataset.GetRasterBand(number) for number in range(1, self._dataset.RasterCount + 1)
        }
        return {
            n: band.GetDescription()
            for n, band in bands.items()
            if n == 1 or band.GetColorInterpretation() != gdal.GCI_AlphaBand
        }

    @property
    def labels(self) -> list[str]:
        """Where the file may state the unit of its values, the surest first."""
        items = (*self._band.GetMetadata().items(), *self._dataset.GetMetadata().items())
        units = (
            text
            for key, text in items
            if key.lower() in ("unit", "units", "unittype", "z_units", "vertical_units")
        )
        return [self._band.GetUnitType(), *units, self._band.GetDescription()]

    def _check_picture(self) -> None:
        """GeoTIFF calls any three bands of bytes red, green and blue, so a name or a choice wins."""
        band, name = self._band, self.name
        is_bytes = band.DataType == gdal.GDT_Byte
        is_colour = band.GetColorInterpretation() in (gdal.GCI_RedBand, gdal.GCI_GreenBand, gdal.GCI_BlueBand)
        is_colour &= band.GetDescription().lower() in ("", "red", "green", "blue")
        if is_bytes and is_colour and not self._snapshot.band:
            raise InputError(
                say(
                    'Raster "{raster}" is a picture in red, green and blue, and the values cannot be got '
                    'back from its colours. Use the original file, or export it again as "Raw data", not as '
                    '"Rendered image".',
                    raster=name,
                )
            )
        is_drawn = self._dataset.GetDriver().ShortName in _PICTURE_FORMATS or _PICTURE_NAME.search(name)
        if (
            band.GetColorTable() is not None
            or band.GetCategoryNames()
            or (is_bytes and (is_drawn or is_colour))
        ):
            self._monitor.warn_once(
                "picture",
                say(
                    'Raster "{raster}" looks like a picture or a map of classes, by its palette, format or '
                    "name. Its numbers were used as they are. If they stand for colours or classes, use the "
                    "original file of values.",
                    raster=name,
                ),
            )

    def read(self, window: Window, most_a_side: int = 2**31) -> Floats:
        """The values with their scale and offset, and NaN where there are none. A large window is sampled."""
        self._monitor.check()
        shape = min(window.rows, most_a_side), min(window.columns, most_a_side)
        box = (window.left, window.top, window.columns, window.rows, *shape[::-1])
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
        blank = next((low for low, high in self._snapshot.blanks if low == high), None)
        if blank is None and self._band.GetNoDataValue() is None:
            # A code that the file does not declare would be blended into its neighbours.
            ends = [
                float(pick.reduce(self._warped(frame, crs, method, None), None))
                for pick, method in ((np.fmin, "min"), (np.fmax, "max"))
            ]
            blank = next(
                (end for end in ends if abs(end) > 999 and (is_negative_code(end) or looks_like_code(end))),
                None,
            )
        values = self._warped(frame, crs, "bilinear", blank)
        return values * np.float32(self._band.GetScale() or 1) + np.float32(self._band.GetOffset() or 0)

    def _warped(
        self, frame: Frame, crs: QgsCoordinateReferenceSystem, method: str, blank: float | None
    ) -> Floats:
        sheet = gdal.GetDriverByName("MEM").Create("", frame.columns, frame.rows, 1, gdal.GDT_Float32)
        sheet.SetGeoTransform(frame.affine)
        sheet.SetProjection(_wkt(crs))
        sheet.GetRasterBand(1).Fill(math.nan)
        with self._reading():
            band = _required(
                gdal.Translate("", self._dataset, format="VRT", bandList=[self._snapshot.band or 1])
            )
            done = gdal.Warp(
                sheet,
                band,
                srcSRS=_wkt(self._snapshot.crs),
                srcNodata=blank,
                dstNodata=math.nan,
                resampleAlg=method,
                callback=lambda *_: not self._monitor.cancelled(),
            )
            self._monitor.check()
            _required(done or None)
        return np.frombuffer(sheet.ReadRaster(), np.float32).reshape(frame.shape)

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except RuntimeError as error:
            self._monitor.check()
            raise InputError(
                say(
                    'Raster "{raster}" could not be read ({reason}). If it is a download, it may be '
                    "incomplete: download it again.",
                    raster=self.name,
                    reason=error,
                )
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
