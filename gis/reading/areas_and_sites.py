"""Layers to areas and sites."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsExpression

from ...core.base.arrays import Floats, Mask
from ...core.base.errors import InputError
from ...core.base.monitor import Monitor
from ...core.base.words import count, some
from ...core.inputs.place_checks import report_stacked, report_total_row, report_unlocated
from ...core.inputs.places import Places
from ...core.inputs.quantities import read_clients, read_group, read_prices, read_priority, read_sizes
from ...core.inputs.tables.ids import IdMatcher, Labels
from ...core.inputs.tables.sheet import Sheet
from ..base.table import Rows
from .expressions import matching
from .inputs import AreaInput, Areas, SiteInput, Sites
from .merging import NO_FEATURE, merged, with_one_type
from .positions import LATITUDE_NAMES, LONGITUDE_NAMES, positions, with_points_from_fields
from .sheets import read_rows
from .snapshot import LayerSnapshot

NO_ZONE = "(no zone)"
EXISTING_PREFIX = "existing-"
_NAME_FIELDS = ("name", "site_name", "facility_name", "clinic_name", "nom", "nombre", "nome", "naam")


@dataclass(frozen=True, eq=False)
class _Layer:
    rows: Rows
    sheet: Sheet
    places: Places


def read_areas(spec: AreaInput, monitor: Monitor, *, need_positions: bool) -> Areas:
    wanted = (spec.population_field, spec.id_field, spec.zone_field, spec.priority_field, *spec.group_fields)
    layer = _read(spec.layer, wanted, monitor, need_positions)
    sheet, places = layer.sheet, _identified(layer, spec.id_field, "DEMAND_ID")
    if spec.population_field:
        places = replace(places, clients=read_clients(sheet, spec.population_field, places, monitor))
        report_total_row(places, monitor)
    if need_positions:
        report_unlocated(places, "area", monitor)
    zones = None
    if spec.zone_field:
        zones = _zones(sheet.labels(sheet.column(spec.zone_field, "ZONE"), monitor))
    priority = read_priority(sheet, spec.priority_field, places, monitor) if spec.priority_field else None
    groups = {field: read_group(sheet, field, places, monitor) for field in spec.group_fields}
    rows = with_one_type(layer.rows, places, spec.layer.transform_context, monitor)
    return Areas(places, rows, zones, priority, groups)


def read_sites(spec: SiteInput, monitor: Monitor, *, need_positions: bool) -> Sites:
    own = {name: text for name, text in spec.marks.items() if text.strip()}
    expressions = {"EXISTING": spec.existing, "REQUIRED": spec.required, "EXCLUDED": spec.excluded, **own}
    in_expressions = [
        name for text in expressions.values() for name in QgsExpression(text).referencedColumns()
    ]
    wanted = (
        spec.id_field,
        spec.name_field,
        spec.size_field,
        spec.cost_field,
        *in_expressions,
        *_NAME_FIELDS,
    )
    layer = _read(spec.layer, wanted, monitor, need_positions)
    sheet, rows, places = layer.sheet, layer.rows, _identified(layer, spec.id_field, "SITE_ID")
    name_column = sheet.column(spec.name_field, "SITE_NAME") if spec.name_field else sheet.find(*_NAME_FIELDS)
    names = _names(sheet, name_column, places)
    listed, added_sizes = places, np.empty(0)
    if need_positions:
        report_unlocated(places, "site", monitor)
    if spec.existing_layer is not None:
        today = _read(spec.existing_layer, wanted, monitor, need_positions)
        added = _existing_places(today, spec.id_field, places, monitor)
        if need_positions:
            report_unlocated(added, "site", monitor)
        names += _names(today.sheet, today.sheet.find(spec.name_field, *_NAME_FIELDS), added)
        added_sizes = _existing_sizes(today.sheet, spec.size_field, added, monitor)
        rows, places = merged(rows, today.rows, spec.layer.transform_context), _joined(places, added)
    existing, required, excluded, *marks = (
        matching(text, parameter, spec.layer, rows, places.ids, monitor)
        for parameter, text in expressions.items()
    )
    _refuse_contradiction(required & excluded, names)
    report_stacked(places, names, monitor)
    if spec.existing_layer is not None:
        existing[len(sheet) :] = True
    rows = with_one_type(rows, places, spec.layer.transform_context, monitor)
    has_today = spec.existing.strip() or spec.existing_layer is not None
    in_play = existing if has_today and spec.scored_only else existing | ~excluded
    first = slice(len(listed))
    sizes: Floats = np.ones(len(listed))
    if spec.size_field:
        sizes = read_sizes(sheet, sheet.column(spec.size_field, "SIZE"), listed, in_play[first], monitor)
    prices = None
    if spec.cost_field:
        prices = np.zeros(len(places))
        prices[first] = read_prices(sheet, spec.cost_field, listed, existing[first], excluded[first], monitor)
    return Sites(
        places=places,
        rows=rows,
        names=names,
        sizes=np.r_[sizes, added_sizes],
        existing=existing if has_today else None,
        required=required,
        excluded=excluded,
        marks=dict(zip(own, marks)),
        prices=prices,
    )


def _read(layer: LayerSnapshot, wanted: tuple[str, ...], monitor: Monitor, need_positions: bool) -> _Layer:
    """The places have their feature ids as ids, and no clients."""
    with monitor.stage(0.0, 0.5):
        rows, sheet = read_rows(layer, (*wanted, *LONGITUDE_NAMES, *LATITUDE_NAMES), monitor)
    with monitor.stage(0.5, 1.0):
        rows = with_points_from_fields(rows, sheet, monitor, needed=need_positions)
        lon, lat = positions(layer, rows, monitor, needed=need_positions)
    feature_ids = [feature.id() for feature in rows.features]
    ids, clients = tuple(map(str, feature_ids)), np.zeros(len(lon))
    places = Places(layer.name, ids, np.array(feature_ids), lon, lat, clients, by_feature_id=True)
    return _Layer(rows, sheet, places)


def _identified(layer: _Layer, id_field: str, parameter: str) -> Places:
    if not id_field:
        return layer.places
    ids = layer.sheet.unique_ids(layer.sheet.column(id_field, parameter), parameter)
    return replace(layer.places, ids=ids, by_feature_id=False)


def _zones(labels: Labels) -> tuple[str, ...]:
    """Spellings that differ only in case and spacing are one zone, under the first of them."""
    spellings: dict[str, str] = {"": NO_ZONE}
    names = [spellings.setdefault(" ".join(name.casefold().split()), name) for name in labels.distinct]
    return tuple(names[code] for code in labels.codes.tolist())


def _names(sheet: Sheet, column: int | None, places: Places) -> tuple[str, ...]:
    if column is None:
        return places.ids
    return tuple(name or site_id for name, site_id in zip(sheet.texts(column), places.ids))


def _existing_sizes(sheet: Sheet, field: str, places: Places, monitor: Monitor) -> Floats:
    column = sheet.find(field)
    if column is not None:
        return read_sizes(sheet, column, places, np.ones(len(places), dtype=bool), monitor)
    if field:
        monitor.warn(
            "blank_size",
            f'Layer "{sheet.name}" has no field "{field}", so each of its {count(len(places), "site")} '
            "counts as size 1. Add that field to give their sizes.",
            places.culprits(range(len(places)), "No size, counted as 1"),
        )
    return np.ones(len(places))


def _existing_places(today: _Layer, id_field: str, sites: Places, monitor: Monitor) -> Places:
    """They keep the ids of their own id field, unless one could be taken for that of another site."""
    places = today.places
    if today.sheet.find(id_field) is not None:
        places = _identified(today, id_field, "SITE_ID")
        if not IdMatcher(sites.ids, sites.layer).matches(places.ids):
            return places
    prefix = EXISTING_PREFIX
    while not set(sites.ids).isdisjoint(prefix + site_id for site_id in places.ids):
        prefix += EXISTING_PREFIX
    monitor.info(f'The sites of layer "{places.layer}" have ids such as "{prefix}{places.ids[0]}".')
    return replace(places, ids=tuple(prefix + site_id for site_id in places.ids))


def _joined(sites: Places, added: Places) -> Places:
    return Places(
        sites.layer,
        sites.ids + added.ids,
        np.r_[sites.feature_ids, np.full(len(added), NO_FEATURE)],
        np.r_[sites.lon, added.lon],
        np.r_[sites.lat, added.lat],
        np.zeros(len(sites) + len(added)),
        sites.by_feature_id,
    )


def _refuse_contradiction(both: Mask, names: tuple[str, ...]) -> None:
    if both.any():
        raise InputError(
            f"Both required (REQUIRED) and ruled out (EXCLUDED): {count(both.sum(), 'site')}, "
            f"{some([names[row] for row in np.flatnonzero(both)])}. Change one of the two expressions."
        )
