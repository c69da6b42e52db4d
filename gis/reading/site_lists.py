"""Make one list of sites: add those of a second layer, and drop those that are listed twice."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.base.arrays import Array, Floats, Ints, Mask, run_starts
from ...core.base.monitor import Monitor
from ...core.base.notice import quoted, say, tr
from ...core.constraints.declaration import SiteField
from ...core.inputs.place_checks import counted
from ...core.inputs.places import Places
from ...core.inputs.quantities import Quantity, read_sizes
from ...core.inputs.tables.ids import IdMatcher
from ...core.inputs.tables.sheet import Sheet
from ..base.table import select_rows
from .inputs import Sites
from .merging import NO_FEATURE
from .placed_layer import PlacedLayer

EXISTING_PREFIX = "existing-"


def existing_sizes(sheet: Sheet, field: str, places: Places, monitor: Monitor) -> Floats:
    column = sheet.find(field)
    if column is not None:
        return read_sizes(sheet, column, places, np.ones(len(places), dtype=bool), monitor)
    if field:
        monitor.warn(
            "blank_size",
            say(
                'Layer "{layer}" has no field "{field}", so each of its sites counts as size 1. Add that '
                "field to give their sizes.",
                layer=sheet.name,
                field=field,
            ),
            places.culprits(range(len(places)), say("No size, counted as 1")),
        )
    return np.ones(len(places))


def plain_field(
    declared: SiteField, sheet: Sheet, column: int | None, places: Places, monitor: Monitor
) -> Array:
    """A field that a rule reads. Without a `column`, every site is blank."""
    if column is None:
        return declared.blanks(len(places))
    if declared.is_text:
        return np.array(sheet.texts(column), dtype=object)
    return np.nan_to_num(Quantity.read(sheet, column, places, monitor).values, nan=float(declared.blank))


def existing_places(today: PlacedLayer, id_field: str, sites: Places, monitor: Monitor) -> Places:
    """They keep the ids of their own id field, unless one could be taken for that of another site."""
    places = today.places
    if today.sheet.find(id_field) is not None:
        places = today.identified(id_field, "SITE_ID")
        if not IdMatcher(sites.ids, sites.layer).matches(places.ids):
            return places
    prefix = EXISTING_PREFIX
    while not set(sites.ids).isdisjoint(prefix + site_id for site_id in places.ids):
        prefix += EXISTING_PREFIX
    monitor.info(
        tr(
            'The sites of layer "{layer}" have ids such as "{id}".',
            layer=places.layer,
            id=prefix + places.ids[0],
        )
    )
    return replace(places, ids=tuple(prefix + site_id for site_id in places.ids))


def joined(sites: Places, added: Places) -> Places:
    return Places(
        sites.layer,
        sites.ids + added.ids,
        np.r_[sites.feature_ids, np.full(len(added), NO_FEATURE)],
        np.r_[sites.lon, added.lon],
        np.r_[sites.lat, added.lat],
        np.zeros(len(sites) + len(added)),
        sites.by_feature_id,
        sites.of_parts,
    )


def listed_once(sites: Sites, first: Ints, monitor: Monitor) -> Sites:
    """Of a site's listings, the first that is open today stays, or else the first not ruled out."""
    today = np.zeros(len(first), dtype=bool) if sites.existing is None else sites.existing
    order = np.lexsort((sites.excluded, ~today, first))
    kept = np.sort(order[run_starts(first[order])])
    if len(kept) == len(first):
        return sites
    gone = [sites.names[row] for row in np.setdiff1d(order, kept)]
    monitor.info(
        tr(
            "Listed twice, and counted once: {sites}, {names}.",
            sites=counted(len(gone), "site"),
            names=quoted(gone, 20),
        )
    )

    def any_listing(marked: Mask) -> Mask:
        return np.isin(first[kept], first[marked])

    return Sites(
        places=sites.places.only(kept),
        rows=select_rows(sites.rows, kept),
        names=tuple(sites.names[row] for row in kept),
        sizes=sites.sizes[kept],
        existing=None if sites.existing is None else sites.existing[kept],
        required=any_listing(sites.required),
        excluded=~any_listing(~sites.excluded),
        marks={name: any_listing(marked) for name, marked in sites.marks.items()},
        fields={name: values[kept] for name, values in sites.fields.items()},
    )
