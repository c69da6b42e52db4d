"""Declare and read a raster parameter."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterRasterLayer

from ..core.base.errors import InputError
from ..gis.reading.raster import RasterSnapshot
from .define import Definition, described
from .values import Values


def raster_definition(name: str, label: str, tip: str, *, optional: bool = False) -> Definition:
    return described(QgsProcessingParameterRasterLayer(name, label, optional=optional), tip)


def read_raster(values: Values, name: str, band: int = 1) -> RasterSnapshot:
    if not values.given(name):
        raise InputError(f"Choose a raster for {values.label(name)}.")
    layer = values.tool.parameterAsRasterLayer(values.parameters, name, values.context)
    if layer is None or not layer.isValid():
        raise InputError(
            f"The raster for {values.label(name)} could not be opened. Check that it exists and is a raster, "
            "such as a GeoTIFF."
        )
    return RasterSnapshot.of(layer, values.context.transformContext(), band)


def optional_raster(values: Values, name: str) -> RasterSnapshot | None:
    return read_raster(values, name) if values.given(name) else None
