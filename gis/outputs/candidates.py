"""Suggested sites, from the layers that say where they may and may not stand."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsGeometry, QgsPoint
from scipy.spatial import cKDTree

from ...core.base.arrays import Floats, Ints, Mask
from ...core.base.errors import InputError
from ...core.base.geodesy import geocentric_m
from ...core.base.monitor import Monitor
from ...core.base.notice import as_notice, say, sentences, tr
from ...core.inputs.place_checks import tally
from ...core.inputs.places import Places
from ...core.inputs.site_names import after_places, made_distinct
from ...core.inputs.suggestions import APART_M, SiteSpots, nearest, suggest
from ...core.plans.study import Column
from ...core.travel.costs import Unseen
from ...core.travel.roads.waiting import cancellable
from ..base import compat
from ..base.table import Table, point_rows
from ..reading.areas_and_sites import read_areas, read_sites
from ..reading.inputs import AreaInput, SiteInput
from ..reading.place_names import name_column, read_places
from ..reading.raster import Projection
from ..reading.shapes import PreparedShapes, read_shapes
from ..reading.snapshot import LayerSnapshot
from ..travel.roadside import Roadside, read_roadside
from .styles.prepared import style_candidates

# People farther than this from every spot have no say in where the sites go.
FARTHEST_M = 5000.0


@dataclass(frozen=True)
class CandidateInput:
    areas: AreaInput
    count: int
    roads: LayerSnapshot | None = None
    existing: LayerSnapshot | None = None
    avoid: LayerSnapshot | None = None
    places: LayerSnapshot | None = None
    place_name: str = ""
    existing_filter: str = ""


def candidates_table(spec: CandidateInput, monitor: Monitor) -> Table:
    with monitor.stage(0.0, 0.25, tr("Reading areas and sites")):
        areas = read_areas(spec.areas, monitor, need_positions=True).places
        existing = _existing(spec.existing, spec.existing_filter, monitor)
    peopled = areas.located & (areas.clients > 0)
    if not peopled.any():
        raise InputError(
            say('No area of layer "{layer}" has both clients and a position.', layer=areas.layer)
        )
    with monitor.stage(0.25, 0.6, tr("Finding where a site could stand")):
        side = _at_homes(areas, peopled) if spec.roads is None else read_roadside(spec.roads, monitor)
        allowed = np.flatnonzero(~_avoided(spec.avoid, side, monitor))
        spots = SiteSpots(geocentric_m(side.lon[allowed], side.lat[allowed]), side.merit[allowed])
        peopled = _with_a_say(spec, areas, peopled, spots, monitor)
    with monitor.stage(0.6, 0.9, tr("Spreading the sites")):
        homes = geocentric_m(areas.lon[peopled], areas.lat[peopled])
        found = suggest(homes, areas.clients[peopled], spots, existing, spec.count, monitor)
    chosen = allowed[found.spots]
    if not len(chosen):
        raise InputError(
            say(
                "Everyone lives within {metres} m of one of today's sites (EXISTING_SITES), so there is no "
                "other place to suggest.",
                metres=APART_M,
            )
        )
    if len(chosen) < spec.count:
        monitor.warn(
            "few_places",
            say(
                "Only {places} of the {asked:count} asked for could be found where clients live. Smaller "
                "areas would give more.",
                places=say("{n} different place", "{n} different places", n=len(chosen)),
                asked=spec.count,
            ),
        )
    columns = [
        Column("id", tr("Id"), [f"suggested-{row}" for row in range(1, len(chosen) + 1)]),
        Column("name", tr("Name"), _names(spec, side, chosen, monitor)),
        Column("nearest_to", tr("Clients to whom it is the nearest, in a straight line"), found.clients),
    ]
    monitor.info(
        tr(
            "Suggested {sites}. They are places on a map: check that land or a building is available "
            "before you rely on one.",
            sites=say("{n} site", "{n} sites", n=len(chosen)),
        )
    )
    rows = point_rows(side.lon[chosen], side.lat[chosen])
    return Table(tr("Suggested sites"), columns, rows, style_candidates)


def _existing(layer: LayerSnapshot | None, kept_by: str, monitor: Monitor) -> Floats:
    if layer is None:
        return np.zeros((0, 3))
    # Duplicates matter to a plan, which reports them, but not to where the gaps are.
    quiet = Unseen(monitor)
    sites = read_sites(SiteInput(layer, scored_only=True, filter=kept_by), quiet, need_positions=True).places
    for notice in quiet.notices:
        if notice.kind in ("no_geometry", "closed_sites"):
            monitor.warn(notice.kind, notice)
    return geocentric_m(sites.lon[sites.located], sites.lat[sites.located])


def _at_homes(areas: Places, peopled: Mask) -> Roadside:
    """Without roads, a site stands at an area, and rather at one with many clients."""
    clients = areas.clients[peopled]
    return Roadside(
        areas.lon[peopled], areas.lat[peopled], clients / clients.max(), areas.feature_ids[peopled]
    )


def _avoided(layer: LayerSnapshot | None, side: Roadside, monitor: Monitor) -> Mask:
    if layer is None:
        return np.zeros(len(side.lon), dtype=bool)
    obstacles = PreparedShapes(read_shapes(layer, layer.crs, "polygon", monitor))
    x, y = Projection(layer.crs, layer.transform_context, monitor).xy(side.lon, side.lat)
    inside = np.zeros(len(x), dtype=bool)
    for row in np.flatnonzero(obstacles.may_hold(x, y)):
        monitor.check()
        inside[row] = obstacles.meet(QgsGeometry(QgsPoint(x[row], y[row])))
    if not inside.any():
        monitor.warn(
            "idle_avoid",
            say('Layer "{layer}" (AVOID) rules out no place. Check its CRS and filter.', layer=layer.name),
        )
    return inside


def _with_a_say(
    spec: CandidateInput, areas: Places, peopled: Mask, spots: SiteSpots, monitor: Monitor
) -> Mask:
    """The areas with clients that are near enough to a spot. The others are reported."""
    near = np.zeros(len(areas), dtype=bool)
    if len(spots.xyz):
        homes = geocentric_m(areas.lon[peopled], areas.lat[peopled])
        near[peopled] = nearest(cancellable(monitor, cKDTree, spots.xyz), homes, monitor)[0] <= FARTHEST_M
    spot = say("area") if spec.roads is None else say('usable road of layer "{layer}"', layer=spec.roads.name)
    if spec.avoid is not None:
        spot = say('{spot} outside layer "{layer}"', spot=spot, layer=spec.avoid.name)
    if not near.any():
        raise InputError(
            say(
                "No site can be suggested: no {spot} lies within {km} km of any client. Check that the "
                "layers cover the same region, and their CRS.",
                spot=spot,
                km=FARTHEST_M / 1000,
            )
        )
    if (far := peopled & ~near).any():
        reason = say("More than {km} km from any {spot}", km=FARTHEST_M / 1000, spot=spot)
        found = say(
            "{where}, and so without a site suggested among them: {areas}.",
            where=reason,
            areas=as_notice(tally(areas, far, "area")),
        )
        remedy = say("Leave out the roads (NETWORK) to have sites off the road too.")
        monitor.warn(
            "far_from_spot",
            sentences(found, "" if spec.roads is None else remedy),
            areas.culprits(np.flatnonzero(far), reason),
        )
    return near


def _names(spec: CandidateInput, side: Roadside, chosen: Ints, monitor: Monitor) -> list[str]:
    """After the nearest place, or else the road or the area on which the site stands."""
    names = [""] * len(chosen)
    if spec.places is not None:
        places = read_places(spec.places, spec.place_name, monitor)
        names = after_places(side.lon[chosen], side.lat[chosen], places)
    ground = spec.roads or spec.areas.layer
    column = name_column(ground)
    if column is not None and not all(names):
        ids = side.feature_ids[chosen].tolist()
        own = dict.fromkeys(ids, "")
        for feature in ground.features([column], geometry=False):
            monitor.check()
            if feature.id() in own:
                own[feature.id()] = str(compat.plain(feature[column]) or "").strip()
        names = [name or own[feature_id] for name, feature_id in zip(names, ids)]
    return made_distinct(names)
