"""A GeoPackage table read by columns, several times faster than feature by feature."""

from __future__ import annotations

from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsProviderRegistry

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


def geopackage_sheet(layer: LayerSnapshot, monitor: Monitor) -> Sheet | None:
    """None unless the layer is a whole GeoPackage table and GDAL (3.6 or later) can hand it to NumPy."""
    if not layer.is_whole_source or "geometrytype=" in layer.uri:
        return None
    _source, table = open_table(layer)
    if not hasattr(table, "GetArrowStreamAsNumPy") or not table.GetFIDColumn():
        return None
    header = tuple(layer.fields.names())
    columns = [Cells() for _ in header]
    feature_ids, done = [], 0
    table.SetIgnoredFields(["OGR_GEOMETRY"])
    # The driver's own reader uses threads, and in GDAL 3.10 gives wrong rows after rows were deleted.
    gdal.SetThreadLocalConfigOption(_PLAIN_READER, "YES")
    try:
        for batch in table.GetArrowStreamAsNumPy(options=[f"MAX_FEATURES_IN_BATCH={BLOCK_CELLS}"]):
            feature_ids.append(np.array(batch[table.GetFIDColumn()]))
            done += len(feature_ids[-1])
            monitor.progress(done / max(layer.feature_count, 1))
            for cells, name in zip(columns, header):
                cells.extend(_values(batch[name]))
    except (ImportError, KeyError, RuntimeError, UnicodeDecodeError):
        return None
    finally:
        gdal.SetThreadLocalConfigOption(_PLAIN_READER, None)
    if not done or done != layer.feature_count:
        return None
    numbers = np.concatenate(feature_ids)
    in_order = (np.diff(numbers) > 0).all()
    return Sheet(layer.name, header, columns.__getitem__, numbers, "feature") if in_order else None


def _values(array: Any) -> Any:
    if array.dtype.kind in "if" and not np.ma.is_masked(array):
        return np.asarray(array)
    return [value.decode() if isinstance(value, bytes) else value for value in array.tolist()]
