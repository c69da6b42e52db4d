"""GeoPackage operations that go through GDAL.

QGIS 3.22 opens a message box when it saves a style over another, which a worker thread must not do,
and it has no way to replace several layers in one transaction.
"""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ....core.base.errors import CareSitesError
from ....core.base.notice import say

STYLE_TABLE = "layer_styles"
STYLE_NAME = "CareSites"
_STYLE_TEXT_FIELDS = (
    *("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column"),
    *("styleName", "styleQML", "styleSLD", "description", "owner", "ui"),
)


def layer_names(path: Path) -> list[str]:
    return [name for name in _tables(path) if name != STYLE_TABLE]


def holds_one_layer(path: Path) -> bool:
    """And it comes first. A table without geometry that is written again comes after the styles."""
    tables = _tables(path)
    return tables[:1] == [name for name in tables if name != STYLE_TABLE]


def _tables(path: Path) -> list[str]:
    source = _open(path, update=False)
    return [source.GetLayerByIndex(index).GetName() for index in range(source.GetLayerCount())]


def check_updatable(path: Path) -> None:
    _open(path, update=True)


def merge(staged: Path, target: Path) -> None:
    """Copy the staged layers over their namesakes in `target`: all of them, or none."""
    options = gdal.VectorTranslateOptions(
        options=["-ds_transaction", "-gt", "unlimited", "-preserve_fid"],
        accessMode="overwrite",
        layers=layer_names(staged),
    )
    try:
        copied = gdal.VectorTranslate(_open(target, update=True), str(staged), options=options)
    except RuntimeError:
        copied = None
    if not copied:
        raise _unwritable(target)


def save_styles(path: Path, styles: Mapping[str, str]) -> None:
    """Store each layer's QML as its default. Styles that the user saved stay, under their own names."""
    source = _open(path, update=True)
    table = source.GetLayerByName(STYLE_TABLE) or _create_style_table(source)
    owners = {name.lower() for name in styles}
    codes = []
    for row in list(table):
        if str(row["f_table_name"]).lower() not in owners:
            continue
        row["useAsDefault"] = 0
        codes.append(
            table.DeleteFeature(row.GetFID()) if row["styleName"] == STYLE_NAME else table.SetFeature(row)
        )
    for name, qml in styles.items():
        row = ogr.Feature(table.GetLayerDefn())
        for field in ("f_table_catalog", "f_table_schema", "styleSLD", "description", "owner"):
            row[field] = ""
        row["f_table_name"] = name
        row["f_geometry_column"] = source.GetLayerByName(name).GetGeometryColumn()
        row["styleName"], row["styleQML"], row["useAsDefault"] = STYLE_NAME, qml, 1
        codes.append(table.CreateFeature(row))
    if any(codes):
        raise _unwritable(path)


def _create_style_table(source: Any) -> Any:
    table = source.CreateLayer(STYLE_TABLE, geom_type=ogr.wkbNone, options=["FID=id"])
    for name in _STYLE_TEXT_FIELDS:
        table.CreateField(ogr.FieldDefn(name, ogr.OFTString))
    default = ogr.FieldDefn("useAsDefault", ogr.OFTInteger)
    default.SetSubType(ogr.OFSTBoolean)
    table.CreateField(default)
    updated = ogr.FieldDefn("update_time", ogr.OFTDateTime)
    updated.SetDefault("CURRENT_TIMESTAMP")
    table.CreateField(updated)
    return table


def _open(path: Path, *, update: bool) -> Any:
    try:
        source = gdal.OpenEx(str(path), gdal.OF_VECTOR | (gdal.OF_UPDATE if update else 0), ["GPKG"])
    except RuntimeError:  # GDAL raises or returns None, as other plugins have set it
        source = None
    if source is None:
        raise _unwritable(path)
    return source


def _unwritable(path: Path) -> CareSitesError:
    return CareSitesError(
        say(
            'The GeoPackage "{path}" could not be updated ({error}). Close it in other programs and stop '
            "editing its layers, or choose another file.",
            path=path,
            error=gdal.GetLastErrorMsg() or say("it is not a GeoPackage"),
        )
    )
