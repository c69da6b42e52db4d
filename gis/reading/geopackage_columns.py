"""A GeoPackage table read by columns, several times faster than feature by feature."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsProviderRegistry

from ...core.base.arrays import Ints
from ...core.base.monitor import Monitor
from ...core.inputs.tables.cells import BLOCK_CELLS, Cells
from ...core.inputs.tables.sheet import Sheet
from .snapshot import LayerSnapshot

_PLAIN_READER = "OGR_GPKG_STREAM_BASE_IMPL"


def open_table(layer: LayerSnapshot) -> tuple[Any, Any]:
    """GDAL's data set, which must be kept, and the layer's table in it; None for any other layer."""
    if layer.provider != "ogr" or not layer.path.lower().endswith(".gpkg"):
        return None, None
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.uri)
    try:
        source = gdal.OpenEx(layer.path, gdal.OF_VECTOR)
    except RuntimeError:
        return None, None
    if source is None:
        return None, None
    return source, source.GetLayer(parts.get("layerName") or int(parts.get("layerId") or 0))


class NotByColumns(Exception):
    """The layer must be read feature by feature. Any batches so far are to be dropped."""


@dataclass(frozen=True, eq=False)
class ColumnBatch:
    """Some rows of a table. `shapes` are well-known binary, empty for none, if they were asked for."""

    feature_ids: Ints
    values: list[Any]
    shapes: list[bytes]


def geopackage_sheet(layer: LayerSnapshot, monitor: Monitor) -> Sheet | None:
    """None unless the layer can be read by columns."""
    header = tuple(layer.fields.names())
    columns = [Cells() for _ in header]
    feature_ids, done = [], 0
    try:
        for batch in geopackage_batches(layer, header, BLOCK_CELLS):
            feature_ids.append(batch.feature_ids)
            done += len(batch.feature_ids)
            monitor.progress(done / max(layer.feature_count, 1))
            for cells, values in zip(columns, batch.values):
                cells.extend(values)
    except NotByColumns:
        return None
    return Sheet(layer.name, header, columns.__getitem__, np.concatenate(feature_ids), "feature")


def geopackage_batches(
    layer: LayerSnapshot, names: Sequence[str], size: int, *, with_shapes: bool = False
) -> Iterator[ColumnBatch]:
    """Only for a whole GeoPackage table that GDAL (3.6 or later) can hand to NumPy."""
    if not layer.is_whole_source or "geometrytype=" in layer.uri:
        raise NotByColumns
    _source, table = open_table(layer)
    if not hasattr(table, "GetArrowStreamAsNumPy") or not table.GetFIDColumn():
        raise NotByColumns
    # NumPy would get a coded field's labels in place of its values.
    if any(field.GetDomainName() for field in table.schema if field.GetName() in names):
        raise NotByColumns
    unwanted = [field.GetName() for field in table.schema if field.GetName() not in names]
    table.SetIgnoredFields(unwanted if with_shapes else [*unwanted, "OGR_GEOMETRY"])
    done, last = 0, -math.inf
    # The driver's own reader uses threads, and in GDAL 3.10 gives wrong rows after rows were deleted.
    gdal.SetThreadLocalConfigOption(_PLAIN_READER, "YES")
    try:
        for batch in table.GetArrowStreamAsNumPy(options=[f"MAX_FEATURES_IN_BATCH={size}"]):
            numbers = np.array(batch[table.GetFIDColumn()])
            if numbers[0] <= last or (np.diff(numbers) <= 0).any():
                raise NotByColumns
            done, last = done + len(numbers), numbers[-1]
            shapes = batch[table.GetGeometryColumn()].tolist() if with_shapes else []
            yield ColumnBatch(
                numbers,
                [_values(batch[name]) for name in names],
                [b"" if shape is None else bytes(shape) for shape in shapes],
            )
    except (ImportError, LookupError, RuntimeError, UnicodeDecodeError) as error:
        raise NotByColumns from error
    finally:
        gdal.SetThreadLocalConfigOption(_PLAIN_READER, None)
    if not done or done != layer.feature_count:
        raise NotByColumns


def _values(array: Any) -> Any:
    if array.dtype.kind in "if" and not np.ma.is_masked(array):
        return np.asarray(array)
    return [value.decode() if isinstance(value, bytes) else value for value in array.tolist()]
