"""Lines and polygons that mark out ground: a boundary, places to avoid, barriers."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsSpatialIndex,
)

from ...core.base.arrays import Floats, Mask
from ...core.base.errors import InputError
from ...core.base.monitor import Culprit, Monitor
from ...core.base.notice import say
from ...core.inputs.frame import Frame
from .snapshot import LayerSnapshot

_POINTS_AN_EDGE = 16  # so that a long edge keeps its course in another CRS
_ROUGH_CELLS = 2048


def read_shapes(
    layer: LayerSnapshot, crs: QgsCoordinateReferenceSystem, noun: str, monitor: Monitor
) -> tuple[QgsGeometry, ...]:
    return tuple(each for parts in shapes_by_feature(layer, crs, noun, monitor).values() for each in parts)


def shapes_by_feature(
    layer: LayerSnapshot, crs: QgsCoordinateReferenceSystem, noun: str, monitor: Monitor
) -> dict[int, list[QgsGeometry]]:
    """Valid single parts in `crs`. `noun`, such as "barrier", begins the kind of a warning."""
    transform = QgsCoordinateTransform(layer.crs, crs, layer.transform_context)
    if not layer.crs.isValid() or not transform.isValid():
        raise InputError(
            say(
                'Layer "{layer}" has no CRS that places it on the Earth. Set its true CRS in its '
                'properties, or with "Assign projection".',
                layer=layer.name,
            )
        )
    shapes, empty = {}, []
    for feature in layer.features([]):
        monitor.check()
        shape = feature.geometry()
        if shape.isEmpty():
            empty.append(Culprit(layer.name, feature.id(), str(feature.id()), say("Without geometry")))
            continue
        shape.convertToStraightSegment()
        if not transform.isShortCircuited():
            shape = shape.densifyByCount(_POINTS_AN_EDGE)
        try:
            shape.transform(transform)
            placed = shape.boundingBox().isFinite()
        except QgsCsException:
            placed = False
        if not placed:
            raise InputError(
                say(
                    'Feature {feature} of layer "{layer}" cannot be placed among the other layers. Check '
                    "its CRS.",
                    feature=str(feature.id()),
                    layer=layer.name,
                )
            )
        shapes[feature.id()] = (shape if shape.isGeosValid() else shape.makeValid()).asGeometryCollection()
    if empty:
        message = say(
            'Without geometry, and so ignored: {n} feature in layer "{layer}".',
            'Without geometry, and so ignored: {n} features in layer "{layer}".',
            n=len(empty),
            layer=layer.name,
        )
        monitor.warn(f"{noun}_geometry", message, tuple(empty))
    return shapes


class Stencil:
    """Shapes that can be laid on any raster in their CRS."""

    def __init__(self, shapes: Iterable[QgsGeometry]) -> None:
        self._store = (ogr.GetDriverByName("Memory") or ogr.GetDriverByName("MEM")).CreateDataSource("")
        self._layer = self._store.CreateLayer("shapes")
        for shape in shapes:
            feature = ogr.Feature(self._layer.GetLayerDefn())
            feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(shape.asWkb().data()))
            self._layer.CreateFeature(feature)

    def cells(self, frame: Frame, *, touched: bool) -> Mask:
        """The cells whose centres the shapes hold, or all that they touch."""
        sheet = gdal.GetDriverByName("MEM").Create("", frame.columns, frame.rows, 1, gdal.GDT_Byte)
        sheet.SetGeoTransform(frame.affine)
        gdal.PushErrorHandler("CPLQuietErrorHandler")  # neither has a CRS, of which GDAL would warn
        try:
            gdal.RasterizeLayer(sheet, [1], self._layer, burn_values=[1], options=[f"ALL_TOUCHED={touched}"])
        finally:
            gdal.PopErrorHandler()
        return np.frombuffer(sheet.ReadRaster(), np.uint8).reshape(frame.shape) > 0

    def wall(self, frame: Frame) -> Mask:
        """The cells that the shapes touch, and one more wherever a diagonal step would slip between two."""
        cells = self.cells(frame, touched=True)
        cells[:-1, 1:] |= cells[:-1, :-1] & cells[1:, 1:] & ~cells[1:, :-1]
        cells[:-1, :-1] |= cells[:-1, 1:] & cells[1:, :-1] & ~cells[1:, 1:]
        return cells


class PreparedShapes:
    """Shapes, ready to be tested against many small geometries."""

    def __init__(self, shapes: Sequence[QgsGeometry]) -> None:
        self.shapes, self._index = shapes, QgsSpatialIndex()
        self._engines: dict[int, Any] = {}
        for number, shape in enumerate(shapes):
            self._index.addFeature(number, shape.boundingBox())

    def meet(self, geometry: QgsGeometry) -> bool:
        for number in self._index.intersects(geometry.boundingBox()):
            if number not in self._engines:
                self._engines[number] = QgsGeometry.createGeometryEngine(self.shapes[number].constGet())
                self._engines[number].prepareGeometry()
            if self._engines[number].intersects(geometry.constGet()):
                return True
        return False

    def may_hold(self, x: Floats, y: Floats) -> Mask:
        """A quick sieve, which passes every point that meets a shape."""
        near, known = np.zeros(len(x), dtype=bool), np.isfinite(x + y)
        if known.any():
            x, y = x[known], y[known]
            step = float(np.max([np.ptp(x), np.ptp(y), 1e-3])) / (_ROUGH_CELLS - 2)
            frame = Frame(
                _ROUGH_CELLS, _ROUGH_CELLS, (x.min() - step / 2, step, 0, y.max() + step / 2, 0, -step)
            )
            columns, rows = (each.astype(np.int64) for each in frame.place(x, y))
            near[known] = Stencil(self.shapes).cells(frame, touched=True)[rows, columns]
        return near
