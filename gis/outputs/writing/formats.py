"""Write one table to one file, minding what each format would otherwise lose."""

from __future__ import annotations

import codecs
import re
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateTransformContext, QgsFeature, QgsFields, QgsVectorFileWriter, QgsWkbTypes

from ....core.base.errors import CareSitesError
from ....core.base.monitor import Monitor
from ....core.base.notice import quoted, say, sentences, tr
from ....core.inputs.tables.sheet import SHAPEFILE_NAME_LENGTH
from ...base import compat
from ...base.table import Table, free_name
from . import bulk
from .memory import add_features
from .targets import Target

_SHAPEFILE_TEXT_BYTES = 254
_FORMULA = re.compile(r"[\t\r]|\s*(?:[=@]|[+-](?![\d.,]*$))")


def write_table(table: Table, target: Target, path: Path, monitor: Monitor) -> QgsFields:
    """Write to `path` what belongs at `target`, and return the fields as they were named."""
    driver = target.driver
    as_text = driver == "CSV"
    # A polygon's outline overflows a spreadsheet cell, so a CSV keeps only points.
    spatial = not as_text or QgsWkbTypes.geometryType(table.wkb_type) == compat.POINT_GEOMETRY
    fields = table.fields(
        reserved=["wkt"] if as_text and spatial else [],
        name_bytes=SHAPEFILE_NAME_LENGTH if driver == "ESRI Shapefile" else None,
    )
    if driver == "ESRI Shapefile":
        fields = _with_widest_text(fields)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding, options.layerName = driver, "UTF-8", target.layer
    options.layerOptions = _layer_options(driver, fields, spatial)
    if path.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    wkb_type = table.wkb_type if spatial else compat.WKB_NONE
    writer = QgsVectorFileWriter.create(
        str(path), fields, wkb_type, table.crs, QgsCoordinateTransformContext(), options
    )
    guard = _TextGuard(driver, fields)
    in_bulk = table.rows is None and driver in ("GPKG", "CSV") and guard.passes(table)
    try:
        if writer.hasError():
            raise CareSitesError(
                say(
                    '{parameter} could not be written to "{path}": {error}. Choose another file, or a '
                    "GeoPackage, which holds any layer.",
                    parameter=target.output,
                    path=target.path,
                    error=writer.errorMessage(),
                )
            )
        if not in_bulk:
            add_features(
                table, lambda batch: writer.addFeatures(guard.screen(batch)), writer.errorMessage, monitor
            )
    finally:
        compat.destroy(writer)  # closes the file
    if in_bulk and as_text:
        bulk.append_to_csv(table, path, monitor)
    elif in_bulk:
        bulk.append_to_geopackage(table, path, target.layer, monitor)
    guard.report(target, monitor)
    if as_text:
        _mark_as_utf8(path)
        if not spatial and table.wkb_type != compat.WKB_NONE:
            monitor.info(
                tr(
                    '"{file}" holds attributes only. Save as a GeoPackage to keep the shapes.',
                    file=target.path.name,
                )
            )
    return fields


def _with_widest_text(fields: QgsFields) -> QgsFields:
    """Without a width that a shapefile allows, GDAL warns that each text field was truncated."""
    widened = QgsFields()
    for field in fields:
        if (
            field.type() == compat.make_field("", str).type()
            and not 0 < field.length() <= _SHAPEFILE_TEXT_BYTES
        ):
            field.setLength(_SHAPEFILE_TEXT_BYTES)
        widened.append(field)
    return widened


def _layer_options(driver: str, fields: QgsFields, spatial: bool) -> list[str]:
    if driver == "GPKG":
        # An input's own "fid" stays an ordinary field, and the key takes another name.
        taken = {name.lower() for name in fields.names()}
        key, geometry = (free_name(name, taken) for name in ("fid", "geom"))
        return [f"FID={key}", f"GEOMETRY_NAME={geometry}"]
    if driver == "CSV":
        return ["CREATE_CSVT=YES", *(["GEOMETRY=AS_WKT"] if spatial else [])]
    if driver == "ESRI Shapefile":
        return ["ENCODING=UTF-8"]
    return list(QgsVectorFileWriter.defaultLayerOptions(driver))


def _mark_as_utf8(path: Path) -> None:
    """Excel garbles accents without a byte-order mark, while plain text is safer without one."""
    content = path.read_bytes()
    if not content.isascii():
        path.write_bytes(codecs.BOM_UTF8 + content)


class _TextGuard:
    """Keeps text from running as a formula in a CSV, and notices text that a shapefile cuts short."""

    def __init__(self, driver: str, fields: QgsFields) -> None:
        self._driver = driver
        self._names = fields.names()
        self._affected: dict[int, int] = {}
        guarded = driver in ("CSV", "ESRI Shapefile")
        self._columns = [index for index, field in enumerate(fields) if guarded and not field.isNumeric()]

    def passes(self, table: Table) -> bool:
        """Whether a table of new columns alone needs no screening."""
        texts = (text for index in self._columns for text in set(table.columns[index].values))
        return not any(isinstance(text, str) and self._at_risk(text) for text in texts)

    def screen(self, batch: list[QgsFeature]) -> list[QgsFeature]:
        """A feature is changed in a copy, since a table may use it again."""
        screened = list(batch)
        for row, feature in enumerate(batch if self._columns else ()):
            values: list[Any] = feature.attributes()
            for index in self._columns:
                if isinstance(values[index], str) and self._at_risk(values[index]):
                    self._affected[index] = self._affected.get(index, 0) + 1
                    if self._driver == "CSV":
                        screened[row] = QgsFeature(screened[row])
                        screened[row].setAttribute(index, f"'{values[index]}")
        return screened

    def _at_risk(self, text: str) -> bool:
        return (
            bool(_FORMULA.match(text))
            if self._driver == "CSV"
            else len(text.encode()) > _SHAPEFILE_TEXT_BYTES
        )

    def report(self, target: Target, monitor: Monitor) -> None:
        if not self._affected:
            return
        where = say(
            '{n} value of {fields} in "{file}"',
            '{n} values of {fields} in "{file}"',
            n=sum(self._affected.values()),
            fields=quoted([self._names[i] for i in self._affected]),
            file=target.path.name,
        )
        change = say(
            "A shapefile holds {most} bytes of text, which shortened {values}.",
            most=_SHAPEFILE_TEXT_BYTES,
            values=where,
        )
        if self._driver == "CSV":
            change = say(
                "An apostrophe was put before {values}, so that no spreadsheet runs a formula.", values=where
            )
        monitor.warn("text_changed", sentences(change, say("A GeoPackage keeps text as it is.")))
