"""A GeoPackage table read by columns, several times faster than feature by feature."""

from __future__ import annotations

from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsProviderRegistry

from ..core.monitor import Monitor
from ..core.tables.cells import BLOCK_CELLS, Cells
from ..core.tables.sheet import Sheet
from .snapshot import LayerSnapshot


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
    try:
        for batch in table.GetArrowStreamAsNumPy(options=[f"MAX_FEATURES_IN_BATCH={BLOCK_CELLS}"]):
            feature_ids.append(np.array(batch[table.GetFIDColumn()]))
            done += len(feature_ids[-1])
            monitor.progress(done / max(layer.feature_count, 1))
            for cells, name in zip(columns, header):
                cells.extend(_values(batch[name]))
    except (ImportError, KeyError, RuntimeError, UnicodeDecodeError):
        return None
    if not done or done != layer.feature_count:
        return None
    return Sheet(layer.name, header, columns.__getitem__, np.concatenate(feature_ids), "feature")


def _values(array: Any) -> Any:
    if array.dtype.kind in "if" and not np.ma.is_masked(array):
        return np.asarray(array)
    return [value.decode() if isinstance(value, bytes) else value for value in array.tolist()]
