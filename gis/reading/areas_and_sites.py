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
    wanted = (spec.population_field, spec.id_field, spec.zone_field)
    layer = _read(spec.layer, wanted, monitor, need_positions)
    sheet, places = layer.sheet, _identified(layer, spec.id_field, "DEMAND_ID")
    if spec.population_field:
        places = replace(places, clients=_clients(sheet, spec.population_field, places, monitor))
        report_total_row(places, monitor)
    if need_positions:
        report_unlocated(places, "area", monitor)
    zones = None
    if spec.zone_field:
        zones = _zones(sheet.labels(sheet.column(spec.zone_field, "ZONE"), monitor))
    return Areas(places, with_one_type(layer.rows, places, spec.layer.transform_context, monitor), zones)


def read_sites(spec: SiteInput, monitor: Monitor, *, need_positions: bool) -> Sites:
    own = {name: text for name, text in spec.marks.items() if text.strip()}
    expressions = {"EXISTING": spec.existing, "REQUIRED": spec.required, "EXCLUDED": spec.excluded, **own}
    in_expressions = [
        name for text in expressions.values() for name in QgsExpression(text).referencedColumns()
    ]
    wanted = (spec.id_field, spec.name_field, spec.size_field, *in_expressions, *_NAME_FIELDS)
    layer = _read(spec.layer, wanted, monitor, need_positions)
    sheet, rows, places = layer.sheet, layer.rows, _identified(layer, spec.id_field, "SITE_ID")
    name_column = sheet.column(spec.name_field, "SITE_NAME") if spec.name_field else sheet.find(*_NAME_FIELDS)
    names = _names(sheet, name_column, places)
    sizes: Floats = np.ones(len(places))
    if spec.size_field:
        sizes = _sizes(sheet, sheet.column(spec.size_field, "SIZE"), places, monitor)
    if need_positions:
        report_unlocated(places, "site", monitor)
    if spec.existing_layer is not None:
        today = _read(spec.existing_layer, wanted, monitor, need_positions)
        added = _existing_places(today, spec.id_field, places, monitor)
        if need_positions:
            report_unlocated(added, "site", monitor)
        names += _names(today.sheet, today.sheet.find(spec.name_field, *_NAME_FIELDS), added)
        sizes = np.r_[sizes, _existing_sizes(today.sheet, spec.size_field, added, monitor)]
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
    return Sites(
        places, rows, names, sizes, existing if has_today else None, required, excluded, dict(zip(own, marks))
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


def _clients(sheet: Sheet, field: str, places: Places, monitor: Monitor) -> Floats:
    column = sheet.column(field, "POPULATION")
    clients = sheet.numbers(column, monitor, counts=True)
    blank = np.flatnonzero(np.isnan(clients))
    subject = f'Layer "{sheet.name}", field "{sheet.header[column]}"'
    if not (clients > 0).any():
        raise InputError(f"{subject}: every value is zero or blank. Set POPULATION to the field of clients.")
    if len(blank):
        monitor.warn(
            "blank_population",
            f"{subject}: {count(len(blank), 'area')} with a blank or suppressed population, counted as zero "
            f"(the first is {sheet.row_name(blank[0])}). Fill in estimates if clients live there.",
            places.culprits(blank, "Blank or suppressed population, counted as zero"),
        )
    return np.nan_to_num(clients)


def _zones(labels: Labels) -> tuple[str, ...]:
    """Spellings that differ only in case and spacing are one zone, under the first of them."""
    spellings: dict[str, str] = {"": NO_ZONE}
    names = [spellings.setdefault(" ".join(name.casefold().split()), name) for name in labels.distinct]
    return tuple(names[code] for code in labels.codes.tolist())


def _names(sheet: Sheet, column: int | None, places: Places) -> tuple[str, ...]:
    if column is None:
        return places.ids
    return tuple(name or site_id for name, site_id in zip(sheet.texts(column), places.ids))


def _sizes(sheet: Sheet, column: int, places: Places, monitor: Monitor) -> Floats:
    sizes = sheet.numbers(column, monitor)
    zero, blank = np.flatnonzero(sizes == 0), np.flatnonzero(np.isnan(sizes))
    if len(zero):
        raise InputError(
            f"{sheet.where(column, zero[0])}: the size is 0 ({count(len(zero), 'site')} in all). "
            "Enter the size that the site would have if it were open."
        )
    if len(blank):
        monitor.warn(
            "blank_size",
            f'Layer "{sheet.name}", field "{sheet.header[column]}": {count(len(blank), "site")} with a blank '
            f"size, counted as size 1 (the first is {sheet.row_name(blank[0])}). Fill in the sizes.",
            places.culprits(blank, "Blank size, counted as 1"),
        )
    return np.nan_to_num(sizes, nan=1.0)


def _existing_sizes(sheet: Sheet, field: str, places: Places, monitor: Monitor) -> Floats:
    column = sheet.find(field)
    if column is not None:
        return _sizes(sheet, column, places, monitor)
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
