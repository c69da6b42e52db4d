"""The one way from a layer to its table.

QGIS misreads many CSV and xlsx files (UTF-16, code pages, title rows, guessed types), so a plain file
is read from the disk. Any other layer is read as QGIS shows it.
"""

from __future__ import annotations

import os
import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import chain, islice
from pathlib import Path
from typing import Any
from urllib.parse import parse_qsl

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProviderRegistry,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ...core.base.errors import InputError
from ...core.base.limits import require_memory
from ...core.base.monitor import Monitor
from ...core.base.notice import say
from ...core.inputs.tables.cells import Cells
from ...core.inputs.tables.code_pages import is_code_page
from ...core.inputs.tables.delimited import USUAL_DECIMAL, read_delimited
from ...core.inputs.tables.grid import sheet_from_rows
from ...core.inputs.tables.ids import id_text
from ...core.inputs.tables.label_rows import ROWS_TO_COMPARE, count_label_rows, report_label_rows
from ...core.inputs.tables.sheet import POSITIONAL_NAME, Sheet
from ...core.inputs.tables.workbook import read_workbook
from ..base import compat
from ..base.table import FeatureRows
from .geopackage_columns import geopackage_sheet
from .snapshot import LayerSnapshot

_TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
_WORKBOOK_SUFFIXES = (".xlsx", ".xlsm")
# GDAL gives their cells, but misses the header below a title, or where every cell is text.
_OTHER_WORKBOOKS = (".ods", ".xls")
_PLAIN_NUMBER = re.compile(r"-?(0|[1-9]\d*)(\.\d+)?(e[+-]\d+)?", re.ASCII)
_BATCH_CELLS = 20_000
_BYTES_PER_FEATURE = 600
_BYTES_PER_ATTRIBUTE = 50
_FEWER_ROWS = say("Filter the layer to the rows that are needed, or plan one region at a time.")


def table_file(source: str) -> Path | None:
    """The path, if `source` is a file that CareSites reads by itself."""
    known = source.lower().endswith((*_TEXT_SUFFIXES, *_WORKBOOK_SUFFIXES))
    return Path(source) if known and os.path.isfile(source) else None


def read_sheet(layer: LayerSnapshot, wanted: Collection[str], monitor: Monitor) -> Sheet:
    """All of a layer's attributes. `wanted` are field names, which help to find a file's header.

    A layer without rows is an error.
    """
    if _is_plain_file(layer):
        return _file_sheet(layer, wanted, monitor)
    if layer.provider == "delimitedtext":
        return read_rows(layer, wanted, monitor)[1]
    require_memory(
        layer.feature_count * len(layer.fields) * _BYTES_PER_ATTRIBUTE,
        say('Reading layer "{layer}"', layer=layer.name),
        _FEWER_ROWS,
    )
    sheet = geopackage_sheet(layer, monitor)
    if sheet is None:
        columns = [Cells() for _ in layer.fields]
        feature_ids = []
        for batch in _batches(layer, monitor, geometry=False):
            feature_ids.append(np.array([feature.id() for feature in batch]))
            for cells, values in zip(columns, zip(*(feature.attributes() for feature in batch))):
                cells.extend(_plain(values))
        header = tuple(layer.fields.names())
        sheet = Sheet(layer.name, header, columns.__getitem__, np.concatenate(feature_ids), "feature")
    return sheet


def read_rows(layer: LayerSnapshot, wanted: Collection[str], monitor: Monitor) -> tuple[FeatureRows, Sheet]:
    """As `read_sheet`, and the features too, for outputs to copy."""
    if layer.wkb_type == compat.WKB_NONE and _is_plain_file(layer):
        sheet = _file_sheet(layer, wanted, monitor)
        _require_rows(layer, len(sheet), len(sheet.header))
        # QGIS's own CSV reader counts from the first row of data, and its others from the header.
        first_id = 1 if layer.provider == "ogr" and layer.path.lower().endswith(_TEXT_SUFFIXES) else 2
        return _sheet_rows(sheet, layer.fields, first_id, monitor), sheet
    _require_rows(layer, layer.feature_count, len(layer.fields))
    features = [feature for batch in _batches(layer, monitor, geometry=True) for feature in batch]

    @cache
    def cells(column: int) -> Cells:
        found = Cells()
        for start in range(0, len(features), _BATCH_CELLS):
            monitor.check()
            found.extend(_plain([feature[column] for feature in features[start : start + _BATCH_CELLS]]))
        return found

    feature_ids = np.array([feature.id() for feature in features])
    sheet = Sheet(layer.name, tuple(layer.fields.names()), cells, feature_ids, "feature")
    if layer.provider == "delimitedtext":
        sheet = _as_written(layer, sheet, monitor)
    head = [_plain(each.attributes()) for each in features[:ROWS_TO_COMPARE]]
    # A table keeps its second header when it is saved in another format, or joined to shapes that it lacks.
    labels = 0 if features[0].hasGeometry() else count_label_rows(sheet.header, head)
    if labels:
        report_label_rows(layer.name, sheet.row_name(0), head[:labels], monitor)
        sheet = sheet.only(np.arange(labels, len(sheet)))
    return FeatureRows(layer.fields, layer.wkb_type, layer.crs, features[labels:]), sheet


def _require_rows(layer: LayerSnapshot, rows: int, fields: int) -> None:
    needed = rows * (_BYTES_PER_FEATURE + fields * _BYTES_PER_ATTRIBUTE)
    require_memory(
        needed, say('The {rows} rows of layer "{layer}"', rows=rows, layer=layer.name), _FEWER_ROWS
    )


def _batches(layer: LayerSnapshot, monitor: Monitor, *, geometry: bool) -> Iterator[list[QgsFeature]]:
    features, done = layer.features(geometry=geometry), 0
    while batch := list(islice(features, _BATCH_CELLS // (len(layer.fields) + 5) + 1)):
        done += len(batch)
        monitor.progress(done / max(layer.feature_count, done))
        yield batch
    if not done:
        raise layer.no_rows_error()


def _plain(values: Sequence[Any]) -> Sequence[Any]:
    if set(map(type, values)) <= {str, int, float}:
        return values
    return [
        value.toString(Qt.DateFormat.ISODate)
        if isinstance(value, (QDate, QTime, QDateTime))
        else compat.plain(value)
        for value in values
    ]


def _text_options(layer: LayerSnapshot) -> dict[str, str]:
    return dict(parse_qsl(layer.uri.partition("?")[2])) if layer.provider == "delimitedtext" else {}


def _is_plain_file(layer: LayerSnapshot) -> bool:
    """Whether the layer is all of a table file, without settings that only QGIS can follow."""
    if not layer.is_whole_source or not (
        table_file(layer.path) or layer.path.lower().endswith(_OTHER_WORKBOOKS)
    ):
        return False
    if layer.provider != "delimitedtext":
        return layer.provider == "ogr" and "|layerid=" not in layer.uri
    options = _text_options(layer)
    return (
        options.get("type", "csv") == "csv"
        and options.get("delimiter", ",") in (",", ";", "|", "\t", "\\t")
        and options.get("quote", '"') == '"'
        and not options.get("useHeader", "yes").lower().startswith("n")
        and options.get("skipLines", "0") == "0"
    )


def _file_sheet(layer: LayerSnapshot, wanted: Collection[str], monitor: Monitor) -> Sheet:
    path, options = Path(layer.path), _text_options(layer)
    wanted = [name for name in wanted if name]
    try:
        if path.suffix.lower() in _WORKBOOK_SUFFIXES:
            tab = QgsProviderRegistry.instance().decodeUri("ogr", layer.uri).get("layerName") or ""
            sheet = read_workbook(path, layer.name, wanted, monitor, tab)
        elif path.suffix.lower() in _OTHER_WORKBOOKS:
            names = layer.fields.names()
            header = (
                []
                if all(map(POSITIONAL_NAME.fullmatch, names))
                else [[None if POSITIONAL_NAME.fullmatch(each) else each for each in names]]
            )
            cells = (
                _plain(each.attributes())
                for batch in _batches(layer, monitor, geometry=False)
                for each in batch
            )
            sheet = sheet_from_rows(layer.name, chain(header, cells), wanted, monitor)
        else:
            encoding = layer.encoding if is_code_page(layer.encoding) else options.get("encoding", "")
            sheet = read_delimited(path, layer.name, wanted, monitor, encoding)
    except OSError as error:
        raise InputError(
            say(
                'Layer "{layer}" could not be read ({reason}). Close "{file}" in other programs.',
                layer=layer.name,
                reason=error.strerror,
                file=path.name,
            )
        ) from None
    if not len(sheet):
        raise layer.no_rows_error()
    return replace(
        sheet,
        usual_decimal=options.get("decimalPoint", sheet.usual_decimal),
        aliases=tuple(layer.fields.names()) if len(layer.fields) == len(sheet.header) else (),
    )


def _sheet_rows(sheet: Sheet, shown: QgsFields, first_id: int, monitor: Monitor) -> FeatureRows:
    """Features without geometry. Text becomes numbers only where QGIS shows numbers and no zero is lost."""
    fields, columns = QgsFields(), []
    numeric = {field.name() for field in shown if field.isNumeric()}
    for index, title in enumerate(sheet.header):
        monitor.check()
        values = [None if cell != cell or cell == "" else cell for cell in sheet.cells(index)]
        if title in numeric and all(_PLAIN_NUMBER.fullmatch(str(value)) for value in values if value):
            values = [_number(value) if isinstance(value, str) else value for value in values]
        kinds = set(map(type, values)) - {type(None)}
        if not kinds and POSITIONAL_NAME.fullmatch(title):
            continue
        whole = kinds == {int} and all(value is None or abs(value) < 2**63 for value in values)
        kind = int if whole else float if float in kinds and str not in kinds else str
        fields.append(compat.make_field(unused_name(title, fields), kind))
        convert = id_text if kind is str else kind
        columns.append([None if value is None else convert(value) for value in values])
    features = []
    for feature_id, attributes in enumerate(zip(*columns), first_id):
        if not feature_id % 1000:
            monitor.check()
        feature = QgsFeature(fields, feature_id)
        feature.setAttributes(list(attributes))
        features.append(feature)
    return FeatureRows(fields, compat.WKB_NONE, QgsCoordinateReferenceSystem(), features)


def _number(text: str) -> float:
    return int(text) if text.lstrip("-").isdigit() else float(text)


def unused_name(name: str, fields: QgsFields) -> str:
    """The name, numbered if a field has it already."""
    taken = {each.lower() for each in fields.names()}
    names = (name, *(f"{name}_{number}" for number in range(2, len(taken) + 2)))
    return next(candidate for candidate in names if candidate.lower() not in taken)


def _as_written(layer: LayerSnapshot, sheet: Sheet, monitor: Monitor) -> Sheet:
    """A delimited text layer's cells as the file has them: QGIS turns "007" into 7 and "1.200" into 1.2."""
    address, _, query = layer.uri.partition("?")
    dropped = ("detectTypes=", "field=", "subset=", "spatialIndex=", "watchFile=")
    kept = [option for option in query.split("&") if not option.startswith(dropped)]
    uri = f"{address}?{'&'.join([*kept, 'detectTypes=no'])}"
    settings = QgsVectorLayer.LayerOptions(False)
    settings.skipCrsValidation = True
    untyped = QgsVectorLayer(uri, "", "delimitedtext", settings)
    written = {}
    for feature in untyped.getFeatures(QgsFeatureRequest().setFlags(compat.NO_GEOMETRY_FLAG)):
        monitor.check()
        written[feature.id()] = feature.attributes()
    names, lines = untyped.fields().names(), sheet.row_numbers.tolist()
    if not written.keys() >= set(lines):
        return sheet

    def cells(column: int) -> Cells:
        if sheet.header[column] not in names:
            return sheet.cells(column)
        index = names.index(sheet.header[column])
        return Cells(_plain([written[line][index] for line in lines]))

    options = _text_options(layer)
    decimal = options.get("decimalPoint", USUAL_DECIMAL.get(options.get("delimiter", ","), ""))
    return replace(sheet, cells=cells, row_word="line", usual_decimal=decimal)
