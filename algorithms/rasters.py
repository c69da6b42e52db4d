"""Declare and read a raster parameter."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterMultipleLayers, QgsProcessingParameterRasterLayer

from ..core.base.errors import InputError
from ..core.base.notice import say
from ..gis.base import compat
from ..gis.reading.raster import RasterSnapshot
from .define import Definition, described
from .values import Values


def raster_definition(name: str, label: str, tip: str, *, optional: bool = False) -> Definition:
    return described(QgsProcessingParameterRasterLayer(name, label, optional=optional), tip)


def rasters_definition(name: str, label: str, tip: str) -> Definition:
    return described(
        QgsProcessingParameterMultipleLayers(name, label, compat.RASTER_LAYER, optional=True), tip
    )


def read_raster(values: Values, name: str) -> RasterSnapshot:
    if not values.given(name):
        raise InputError(say("Choose a raster for {parameter}.", parameter=values.label(name)))
    return open_raster(values, name, values.parameters[name])


def read_rasters(values: Values, name: str) -> tuple[RasterSnapshot, ...]:
    """QGIS's own reading of a list would pass over a file that it cannot open."""
    return tuple(open_raster(values, name, each) for each in listed(values, name))


def listed(values: Values, name: str) -> list[Any]:
    """A list, or a text with semicolons as the command line gives it."""
    value = values.parameters[name] if values.given(name) else []
    items = (
        value.split(";") if isinstance(value, str) else value if isinstance(value, (list, tuple)) else [value]
    )
    return [each for each in items if each is not None and each != ""]


def open_raster(values: Values, name: str, source: Any) -> RasterSnapshot:
    layer = values.tool.parameterAsRasterLayer({name: source}, name, values.context)
    if layer is None or not layer.isValid():
        raise InputError(
            say(
                'The raster "{raster}" for {parameter} could not be opened. Check that it exists and is a '
                "raster, such as a GeoTIFF.",
                raster=source,
                parameter=values.label(name),
            )
        )
    return RasterSnapshot.of(layer, values.context.transformContext())


def optional_raster(values: Values, name: str) -> RasterSnapshot | None:
    return read_raster(values, name) if values.given(name) else None
