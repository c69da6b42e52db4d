"""Give the rows of a table points, from a look-up table of postal codes."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY

from ...core.base.arrays import Floats, Ints, Mask
from ...core.base.errors import InputError
from ...core.base.monitor import Monitor
from ...core.base.notice import quoted, say, tr
from ...core.inputs.postcodes import Centres, Matches, centres, match_codes
from ...core.inputs.tables.degrees import LATITUDE_NAMES, LONGITUDE_NAMES
from ...core.inputs.tables.ids import NO_MATCH
from ...core.inputs.tables.sheet import Sheet
from ...core.plans.study import Column
from ..base import compat
from ..base.table import FeatureRows, Table, geometry_rows, point_rows, select_rows
from .positions import positions
from .sheets import read_rows, read_sheet
from .snapshot import LayerSnapshot

_CODE_NAMES = ("postal_code", "postcode", "pcode", "zip_code", "zip")
_X_NAMES, _Y_NAMES = (*LONGITUDE_NAMES, "x"), (*LATITUDE_NAMES, "y")
_WIDE_M = 50_000


@dataclass(frozen=True)
class Lookup:
    """Without `x_field` and `y_field`, positions come from the geometry, or from fields with usual names."""

    layer: LayerSnapshot
    code_field: str
    x_field: str
    y_field: str
    weight_field: str
    crs: QgsCoordinateReferenceSystem

    @property
    def uses_geometry(self) -> bool:
        return self.layer.wkb_type != compat.WKB_NONE and not (self.x_field or self.y_field)


def geocode(layer: LayerSnapshot, code_field: str, lookup: Lookup, monitor: Monitor) -> tuple[Table, Table]:
    """The rows that got a point, and those that did not."""
    with monitor.stage(0.0, 0.2, tr("Reading the tables")):
        rows, sheet = read_rows(layer, (code_field, *_CODE_NAMES), monitor)
    column = sheet.chosen_or_usual(code_field, _CODE_NAMES, "CODE")
    with monitor.stage(0.2, 1.0):
        matches, found = _look_up(sheet, column, lookup, monitor)
    codes, number = sheet.texts(column), matches.of_input
    placed = (number != NO_MATCH) & (found.rows[number] > 0)
    matched, unmatched = np.flatnonzero(placed), np.flatnonzero(~placed)
    monitor.info(
        tr(
            'Placed {placed} of the {n} row of layer "{layer}".',
            'Placed {placed} of the {n} rows of layer "{layer}".',
            placed=len(matched),
            n=len(sheet),
            layer=sheet.name,
        )
    )
    if len(unmatched):
        listed = quoted([f"{codes[row]} ({sheet.row_name(row)})".lstrip() for row in unmatched], 10)
        monitor.warn(
            "unmatched_codes",
            say(
                "{n} row got no point, and went to OUTPUT_UNMATCHED instead: {rows}. Correct the code, or "
                "add it to the look-up table.",
                "{n} rows got no point, and went to OUTPUT_UNMATCHED instead: {rows}. Correct the codes, or "
                "add them to the look-up table.",
                n=len(unmatched),
                rows=listed,
            ),
        )
    _warn_of_doubtful_centres([codes[row] for row in matched], number[matched], found, monitor)
    reasons = [_reason(codes[row], number[row]) for row in unmatched]
    return (
        _points(select_rows(rows, matched), number[matched], found),
        Table(
            tr("Unmatched rows"),
            [Column("reason", tr("Why it has no point"), reasons)],
            replace(select_rows(rows, unmatched), wkb_type=compat.WKB_NONE),
        ),
    )


def _look_up(table: Sheet, column: int, lookup: Lookup, monitor: Monitor) -> tuple[Matches, Centres]:
    code_names = (table.header[column], *_CODE_NAMES)
    chosen = (lookup.code_field, lookup.x_field, lookup.y_field, lookup.weight_field)
    wanted = (*chosen, *code_names, *_X_NAMES, *_Y_NAMES)
    with monitor.stage(0.0, 0.7):
        if lookup.uses_geometry:
            rows, sheet = read_rows(lookup.layer, wanted, monitor)
        else:
            rows, sheet = None, read_sheet(lookup.layer, wanted, monitor)
    lookup_column = sheet.chosen_or_usual(lookup.code_field, code_names, "LOOKUP_CODE")
    asked, known = table.labels(column, monitor), sheet.labels(lookup_column, monitor)
    matches = match_codes(asked, known, sheet.name, monitor)
    if not matches.count:
        raise InputError(
            say(
                'No code in field "{field}" of layer "{layer}" ({codes}) is in field "{other_field}" of '
                'layer "{other}" ({known}). Check CODE and LOOKUP_CODE.',
                field=table.header[column],
                layer=table.name,
                codes=quoted(asked.distinct, 3),
                other_field=sheet.header[lookup_column],
                other=sheet.name,
                known=quoted(known.distinct, 3),
            )
        )
    needed = np.flatnonzero(matches.of_lookup != NO_MATCH)
    with monitor.stage(0.7, 1.0):
        if rows is None:
            lon, lat = _field_positions(sheet, needed, lookup, monitor)
        else:
            lon, lat = positions(lookup.layer, select_rows(rows, needed), monitor, needed=True)
    # Look-up tables write 0, 0 for an unknown position, and no postal code lies there.
    lon = np.where((lon == 0) & (lat == 0), np.nan, lon)
    nowhere = needed[np.isnan(lon)]
    if len(nowhere):
        monitor.warn(
            "lookup_without_position",
            say(
                'Layer "{layer}": {n} row with a wanted code had no usable position, and had no part in any '
                "point. It is {row}.",
                'Layer "{layer}": {n} rows with a wanted code had no usable position, and had no part in '
                "any point. The first is {row}.",
                layer=sheet.name,
                n=len(nowhere),
                row=sheet.row_name(nowhere[0]),
            ),
        )
    weights = _weights(sheet, needed, lookup.weight_field, monitor)
    return matches, centres(matches.of_lookup[needed], matches.count, lon, lat, weights)


def _field_positions(sheet: Sheet, needed: Ints, lookup: Lookup, monitor: Monitor) -> tuple[Floats, Floats]:
    east = sheet.chosen_or_usual(lookup.x_field, _X_NAMES, "LOOKUP_X")
    north = sheet.chosen_or_usual(lookup.y_field, _Y_NAMES, "LOOKUP_Y")
    figures = {"layer": sheet.name, "x": sheet.header[east], "y": sheet.header[north]}
    if east == north or east == sheet.find(*LATITUDE_NAMES) or north == sheet.find(*LONGITUDE_NAMES):
        raise InputError(
            say(
                'LOOKUP_X is "{x}" and LOOKUP_Y is "{y}". Set LOOKUP_X to the longitude or easting, and '
                "LOOKUP_Y to the latitude or northing.",
                **figures,
            )
        )
    x, y = (sheet.numbers(column, monitor, signed=True)[needed] for column in (east, north))
    known = np.isfinite(x + y) & ((x != 0) | (y != 0))

    def point(row: int) -> QgsGeometry:
        monitor.check()
        return QgsGeometry.fromPointXY(QgsPointXY(x[row], y[row])) if known[row] else QgsGeometry()

    if not known.any():
        raise InputError(
            say(
                'Layer "{layer}" has no coordinates in fields "{x}" and "{y}" for any of the wanted codes.',
                **figures,
            )
        )
    monitor.info(
        tr(
            'Layer "{layer}": positions come from fields "{x}" and "{y}" ({crs}).',
            crs=lookup.crs.authid(),
            **figures,
        )
    )
    rows = geometry_rows(map(point, range(len(x))), compat.WKB_POINT, lookup.crs)
    try:
        return positions(lookup.layer, rows, monitor, needed=True)
    except InputError as error:
        raise InputError(
            say(
                '{fault} For fields "{x}" and "{y}", the CRS is set by LOOKUP_CRS.',
                fault=error.notice,
                **figures,
            )
        ) from None


def _weights(sheet: Sheet, needed: Ints, field: str, monitor: Monitor) -> Floats:
    if not field:
        return np.ones(len(needed))
    column = sheet.column(field, "LOOKUP_WEIGHT")
    weights = sheet.numbers(column, monitor, counts=True)[needed]
    blank = needed[np.isnan(weights)]
    if len(blank):
        monitor.warn(
            "blank_weights",
            say(
                "{place}: the weight is blank or suppressed ({n} row in all), and counts as zero.",
                "{place}: the weight is blank or suppressed ({n} rows in all), and counts as zero.",
                place=sheet.where(column, blank[0]),
                n=len(blank),
            ),
        )
    return np.nan_to_num(weights)


def _warn_of_doubtful_centres(codes: list[str], numbers: Ints, found: Centres, monitor: Monitor) -> None:
    def named(doubtful: Mask) -> list[str]:
        return list(dict.fromkeys(codes[row] for row in np.flatnonzero(doubtful[numbers])))

    if light := named(found.unweighted):
        monitor.warn(
            "no_weight",
            say(
                "For {n} code ({codes}), all look-up rows weigh nothing, so they count equally.",
                "For {n} codes ({codes}), all look-up rows weigh nothing, so they count equally.",
                n=len(light),
                codes=quoted(light),
            ),
        )
    if wide := named(found.spread_m > _WIDE_M):
        monitor.warn(
            "wide_code",
            say(
                "For {n} code ({codes}), a look-up row lies over {km} km from the centre. See the field "
                "spread_m, and check that point on a map.",
                "For {n} codes ({codes}), a look-up row lies over {km} km from the centre. See the field "
                "spread_m, and check those points on a map.",
                n=len(wide),
                codes=quoted(wide),
                km=_WIDE_M / 1000,
            ),
        )


def _reason(code: str, number: int) -> str:
    if not code:
        return tr("The code is blank")
    return tr("Not in the look-up table") if number == NO_MATCH else tr("No position in the look-up table")


def _points(rows: FeatureRows, numbers: Ints, found: Centres) -> Table:
    points = point_rows(found.lon[numbers], found.lat[numbers])
    for point, source in zip(points.features, rows.features):
        point.setAttributes(source.attributes())
    columns = [
        Column("matches", tr("Look-up rows for the code"), found.rows[numbers]),
        Column("spread_m", tr("Farthest look-up row (metres)"), found.spread_m[numbers]),
    ]
    return Table(tr("Points from postal codes"), columns, replace(points, fields=rows.fields))
