"""A layer of areas or of sites, read: its features, its cells and its positions."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsDistanceArea, QgsExpression

from ...core.base.arrays import Ints, Mask
from ...core.base.errors import InputError
from ...core.base.monitor import Monitor
from ...core.base.notice import Notice, say, tr
from ...core.inputs.places import Places
from ...core.inputs.tables.degrees import LATITUDE_NAMES, LONGITUDE_NAMES
from ...core.inputs.tables.sheet import Sheet
from ..base import compat
from ..base.table import FeatureRows, select_rows
from .centres import has_parts, share_apart
from .expressions import field_names, matching
from .positions import positions, with_points_from_fields
from .sheets import read_rows
from .snapshot import LayerSnapshot


@dataclass(frozen=True)
class Reading:
    """`filter` is the value of `parameter`. If it `is_optional`, a layer without its fields passes whole."""

    no_data: tuple[float, ...] | None = None
    filter: str = ""
    parameter: str = ""
    is_optional: bool = False


@dataclass(frozen=True, eq=False)
class PlacedLayer:
    source: LayerSnapshot
    rows: FeatureRows
    sheet: Sheet
    places: Places

    @classmethod
    def read(
        cls,
        layer: LayerSnapshot,
        wanted: tuple[str, ...],
        monitor: Monitor,
        need_positions: bool,
        reading: Reading,
    ) -> PlacedLayer:
        """The places have their feature ids as ids, and no clients."""
        with monitor.stage(0.0, 0.5):
            wanted = (
                *wanted,
                *QgsExpression(reading.filter).referencedColumns(),
                *LONGITUDE_NAMES,
                *LATITUDE_NAMES,
            )
            rows, sheet = read_rows(layer, wanted, monitor)
            rows, sheet = _filtered(layer, rows, replace(sheet, no_data=reading.no_data), reading, monitor)
        is_typed = rows.wkb_type == compat.WKB_NONE or layer.provider == "delimitedtext"
        with monitor.stage(0.5, 1.0):
            rows = with_points_from_fields(rows, sheet, monitor, needed=need_positions)
            lon, lat = positions(layer, rows, monitor, needed=need_positions)
        feature_ids = [feature.id() for feature in rows.features]
        ids, clients = tuple(map(str, feature_ids)), np.zeros(len(lon))
        shapes = [] if rows.wkb_type in (compat.WKB_NONE, compat.WKB_POINT) else rows.features
        of_parts = frozenset(feature.id() for feature in shapes if has_parts(feature.geometry()))
        monitor.check()
        places = Places(
            layer.name, ids, np.array(feature_ids), lon, lat, clients, True, of_parts, is_typed=is_typed
        )
        return cls(layer, rows, sheet, places)

    def identified(self, id_field: str, parameter: str, advice: Notice | None = None) -> Places:
        """The places with the ids of a field. `advice` is a further remedy for a duplicate."""
        if not id_field:
            return self.places
        ids = self.sheet.unique_ids(self.sheet.column(id_field, parameter), parameter, advice)
        return replace(self.places, ids=ids, by_feature_id=False)

    def only(self, rows: Ints) -> PlacedLayer:
        return PlacedLayer(
            self.source, select_rows(self.rows, rows), self.sheet.only(rows), self.places.only(rows)
        )

    def scattered(self, gap_m: float, share: float, monitor: Monitor) -> Mask:
        """The features of which more than `share` lies over `gap_m` from the main part."""
        found = np.zeros(len(self.places), dtype=bool)
        if not self.places.of_parts:
            return found
        ruler = QgsDistanceArea()
        ruler.setSourceCrs(self.rows.crs, self.source.transform_context)
        ruler.setEllipsoid("WGS84")
        for row in np.flatnonzero(self.places.located & self.places.has_parts).tolist():
            monitor.check()
            found[row] = share_apart(self.rows.features[row].geometry(), ruler, gap_m) > share
        return found


def _filtered(
    layer: LayerSnapshot, rows: FeatureRows, sheet: Sheet, reading: Reading, monitor: Monitor
) -> tuple[FeatureRows, Sheet]:
    names = field_names(QgsExpression(reading.filter))
    if not reading.filter.strip() or (
        reading.is_optional and min(map(rows.fields.lookupField, names), default=0) < 0
    ):
        return rows, sheet
    ids = [str(feature.id()) for feature in rows.features]
    kept = np.flatnonzero(
        matching(reading.filter, reading.parameter, layer, rows, ids, monitor, is_filter=True)
    )
    if not len(kept):
        raise InputError(
            say(
                'No row of layer "{layer}" passes the filter {filter} ({parameter}). Change or clear it.',
                layer=layer.name,
                filter=reading.filter[:200],
                parameter=reading.parameter,
            )
        )
    monitor.info(
        tr(
            'Layer "{layer}": {kept} of {rows} rows pass the filter ({parameter}).',
            layer=layer.name,
            kept=len(kept),
            rows=len(ids),
            parameter=reading.parameter,
        )
    )
    return select_rows(rows, kept), replace(sheet.only(kept), kept_by=reading.filter)
