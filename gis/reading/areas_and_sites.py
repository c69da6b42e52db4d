"""Layers to areas and sites."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsExpression

from ...core.base import notice as notices
from ...core.base.arrays import Floats, Ints, Mask
from ...core.base.errors import InputError
from ...core.base.monitor import Monitor
from ...core.base.notice import quoted, say, tr
from ...core.inputs.geocodes import report_heaps
from ...core.inputs.long_form import repeated_people
from ...core.inputs.misplaced import put_right
from ...core.inputs.nested_areas import without_parts
from ...core.inputs.place_checks import report_garbled, report_scattered, report_unlocated
from ...core.inputs.places import Places
from ...core.inputs.quantities import read_clients, read_group, read_priority, read_sizes, report_fractions
from ...core.inputs.repeated_areas import COUNT_ONCE
from ...core.inputs.repeated_sites import first_listings, report_repeats
from ...core.inputs.site_status import report_closed
from ...core.inputs.tables.ids import zone_names
from ...core.inputs.tables.sheet import Sheet
from ..base import compat
from .double_counting import counted_once
from .expressions import matching
from .formula import clients_by_formula, shares_by_formula
from .inputs import AreaInput, Areas, SiteInput, Sites
from .merging import merged, with_one_type
from .outlines import land_of
from .placed_layer import PlacedLayer, Reading
from .positions import follow_moves
from .site_lists import EXISTING_PREFIX, existing_places, existing_sizes, joined, listed_once, plain_field

_NAME_FIELDS = ("name", "site_name", "facility_name", "clinic_name", "nom", "nombre", "nome", "naam")


# A position is in doubt if this share of an area lies this far from its main part, or any of a site does.
_AREA_GAP_M, _AREA_SHARE = 5_000.0, 0.25
_SITE_GAP_M = 1_000.0


def read_areas(spec: AreaInput, monitor: Monitor, *, need_positions: bool) -> Areas:
    fields = (spec.population_field, spec.id_field, spec.zone_field, spec.priority_field, *spec.group_fields)
    formulas = (spec.formula, spec.second_share)
    wanted = (
        *fields,
        *(name for each in formulas for name in QgsExpression(each).referencedColumns()),
        *formulas,
    )
    layer = PlacedLayer.read(
        spec.layer, wanted, monitor, need_positions, Reading(spec.no_data, spec.filter, "DEMAND_FILTER")
    )
    layer, parents = with_clients(layer, spec, monitor)
    sheet, places = layer.sheet, layer.places
    if spec.all_matter:
        report_fractions(sheet, spec.formula or spec.population_field, places, monitor)
    if need_positions:
        report_unlocated(places, "area", monitor)
        report_heaps(places, monitor)
        scattered = layer.scattered(_AREA_GAP_M, _AREA_SHARE, monitor) & (places.clients > 0)
        remedy = say("Use points where the people live, or split the area and share out its clients.")
        report_scattered(places, scattered, "area", remedy, monitor)
        if layer.rows.wkb_type != compat.WKB_POINT:
            places = replace(places, land=land_of(layer.rows, spec.layer.transform_context))
    report_garbled(places.layer, places.ids, monitor)
    zones = None
    if spec.zone_field:
        zones = zone_names(sheet.labels(sheet.column(spec.zone_field, "ZONE"), monitor))
        report_garbled(places.layer, zones, monitor)
    priority = (
        read_priority(sheet, spec.priority_field, spec.priority_scale, places, monitor)
        if spec.priority_field
        else None
    )
    groups = {
        field: without_parts(read_group(sheet, field, spec.group_fields, places, monitor), parents)
        for field in spec.group_fields
    }
    rows = with_one_type(layer.rows, places, spec.layer.transform_context, monitor)
    shares = shares_by_formula(spec.second_share, layer, monitor) if spec.second_share else None
    return Areas(places, rows, zones, priority, groups, shares)


def with_clients(layer: PlacedLayer, spec: AreaInput, monitor: Monitor) -> tuple[PlacedLayer, Ints]:
    """The layer with its ids and clients, and each area's parent if people are to be counted once."""
    sheet, has_clients = layer.sheet, spec.formula or spec.population_field
    id_column = sheet.column(spec.id_field, "DEMAND_ID") if spec.id_field else None
    if not has_clients:
        return replace(layer, places=layer.identified(spec.id_field, "DEMAND_ID")), np.full(len(sheet), -1)
    if id_column is not None:  # the parts of an area share its id until they are joined
        layer = replace(layer, places=replace(layer.places, ids=tuple(sheet.texts(id_column))))
    if spec.formula:
        clients = clients_by_formula(spec.formula, layer, monitor)
    else:
        is_id = sheet.column(spec.population_field, "POPULATION") == id_column
        clients = read_clients(sheet, spec.population_field, layer.places, monitor, is_id=is_id)
    layer = replace(layer, places=replace(layer.places, clients=clients))
    if not spec.count_once:
        layer = replace(layer, places=_identified(layer, spec.id_field, monitor))
    layer, parents = counted_once(layer, id_column, spec.count_once, monitor)
    if not spec.count_once:
        return layer, parents
    places = _identified(layer, spec.id_field, monitor)
    own = without_parts(places.clients, parents)
    if (parents >= 0).any():
        monitor.info(
            tr(
                'Layer "{layer}": the clients of nested areas were taken off the areas that hold them. That '
                "counts {clients} fewer.",
                layer=places.layer,
                clients=notices.clients(places.clients.sum() - own.sum()),
            )
        )
    return replace(layer, places=replace(places, clients=own)), parents


def _identified(layer: PlacedLayer, id_field: str, monitor: Monitor) -> Places:
    """Ids repeat in a table of several years, and then the years are the fault to name."""
    advice = say(
        'If the rows are parts of one area, each with all its clients, choose "Count their people once" for '
        "the repeated areas (REPEATED_AREAS)."
    )
    try:
        return layer.identified(id_field, "DEMAND_ID", advice.offering(COUNT_ONCE))
    except InputError as error:
        ids = {"id": layer.sheet.labels(layer.sheet.column(id_field, "DEMAND_ID"), monitor)}
        raise InputError(repeated_people(layer.sheet, layer.places, ids, monitor) or error.notice) from None


def read_study_places(
    areas: AreaInput, sites: SiteInput, monitor: Monitor, *, need_positions: bool
) -> tuple[Areas, Sites]:
    """Both layers, each held against the other."""
    with monitor.stage(0.0, 0.9):
        homes = read_areas(areas, monitor, need_positions=need_positions)
    with monitor.stage(0.9, 1.0):
        clinics = read_sites(sites, monitor, need_positions=need_positions)
    moved = put_right(homes.places, clinics.places, sites.move_misplaced, monitor)
    follow_moves(homes.rows, homes.places, moved[0], areas.layer.transform_context)
    follow_moves(clinics.rows, clinics.places, moved[1], sites.layer.transform_context)
    return replace(homes, places=moved[0]), replace(clinics, places=moved[1])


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
        *spec.fields.values(),
        *in_expressions,
        *_NAME_FIELDS,
    )
    reading = Reading(spec.no_data, spec.filter, "SITES_FILTER", spec.existing_layer is not None)
    layer = PlacedLayer.read(spec.layer, wanted, monitor, need_positions, reading)
    sheet, rows, places = layer.sheet, layer.rows, layer.identified(spec.id_field, "SITE_ID")
    name_column = sheet.column(spec.name_field, "SITE_NAME") if spec.name_field else sheet.find(*_NAME_FIELDS)
    names = _names(sheet, name_column, places)
    listed = places
    added_sizes: Floats = np.empty(0)
    if need_positions:
        _report_positions(layer, places, monitor)
    if spec.existing_layer is not None:
        today = PlacedLayer.read(
            spec.existing_layer,
            wanted,
            monitor,
            need_positions,
            replace(reading, is_optional=bool(sheet.kept_by)),
        )
        added = existing_places(today, spec.id_field, places, monitor)
        if need_positions:
            _report_positions(today, added, monitor)
        every = np.ones(len(added), dtype=bool)
        report_closed(today.sheet, added, every, every, (), monitor)
        names += _names(today.sheet, today.sheet.find(spec.name_field, *_NAME_FIELDS), added)
        added_sizes = existing_sizes(today.sheet, spec.size_field, added, monitor)
        rows, places = merged(rows, today.rows, spec.layer.transform_context), joined(places, added)
    existing, required, excluded, *marks = (
        matching(text, parameter, spec.layer, rows, places.ids, monitor)
        for parameter, text in expressions.items()
    )
    report_garbled(places.layer, names, monitor)
    _refuse_contradiction(required & excluded, names)
    if spec.existing_layer is not None:
        existing[len(sheet) :] = True
    rows = with_one_type(rows, places, spec.layer.transform_context, monitor)
    has_today = spec.existing.strip() or spec.existing_layer is not None
    in_play = existing if has_today and spec.scored_only else existing | ~excluded
    first = slice(len(listed))
    as_open = in_play if spec.scored_only else existing
    heeded = [sheet.find(name) for name in (*in_expressions, *QgsExpression(spec.filter).referencedColumns())]
    report_closed(sheet, listed, as_open[first], in_play[first], heeded, monitor)
    sizes: Floats = np.ones(len(listed))
    if spec.size_field:
        sizes = read_sizes(sheet, sheet.column(spec.size_field, "SIZE"), listed, in_play[first], monitor)
    fields = {}
    for declared, name in spec.fields.items():
        values = fields[declared.name] = declared.blanks(len(places))
        if declared.read is not None:
            values[first] = declared.read(sheet, name, listed, existing[first], excluded[first], monitor)
            continue
        is_apart = declared.is_of_today and spec.existing_layer and today.sheet.find(name) is not None
        column = sheet.find(name) if is_apart else sheet.column(name, declared.name)
        values[first] = plain_field(declared, sheet, column, listed, monitor)
        if spec.existing_layer is not None:
            values[len(listed) :] = plain_field(declared, today.sheet, today.sheet.find(name), added, monitor)
    sites = Sites(
        places=places,
        rows=rows,
        names=names,
        sizes=np.r_[sizes, added_sizes],
        existing=existing if has_today else None,
        required=required,
        excluded=excluded,
        marks=dict(zip(own, marks)),
        fields=fields,
    )
    listings = first_listings(places, names, np.arange(len(places)) >= len(listed))
    if spec.count_once:
        sites = listed_once(sites, listings, monitor)
        in_play, listings = in_play[np.isin(places.ids, sites.places.ids)], np.arange(len(sites.places))
    report_repeats(sites.places, sites.names, listings, in_play, monitor)
    # Only now, since repeats are told apart by whether they have a name.
    return replace(sites, names=tuple(map(_shown, sites.names, sites.places.ids)))


def _report_positions(layer: PlacedLayer, sites: Places, monitor: Monitor) -> None:
    report_unlocated(sites, "site", monitor)
    remedy = say("If the parts are sites of their own, split them with Multipart to Singleparts.")
    report_scattered(sites, layer.scattered(_SITE_GAP_M, 0.0, monitor), "site", remedy, monitor)


def _names(sheet: Sheet, column: int | None, places: Places) -> tuple[str, ...]:
    if column is None:
        return places.ids
    return tuple(name or site_id for name, site_id in zip(sheet.texts(column), places.ids))


def _shown(name: str, site_id: str) -> str:
    own = site_id.removeprefix(EXISTING_PREFIX)
    return tr("Unnamed site {id}", id=own) if name == site_id != own else name


def _refuse_contradiction(both: Mask, names: tuple[str, ...]) -> None:
    if both.any():
        raise InputError(
            say(
                "Both required (REQUIRED) and ruled out (EXCLUDED): {sites}, {names}. Change one of the two "
                "expressions.",
                sites=notices.sites(both.sum()),
                names=quoted([names[row] for row in np.flatnonzero(both)]),
            )
        )
