"""Find how far each open site reaches, by asking the source of costs about a lattice of extra points."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ...core.base.arrays import Floats, Ints, Mask
from ...core.base.geodesy import geocentric_m
from ...core.base.monitor import Monitor
from ...core.inputs.places import Places
from ...core.plans.study import Study
from ...core.presenting.outlines import MapSheet, lattice
from ...core.travel.costs import CostMatrix, CostRequest, CostSource, Unseen
from ...core.travel.roads.index import RoadIndex
from ...core.travel.roads.network import build_network
from ...core.travel.roads.waiting import cancellable
from ...core.travel.straight import StraightLines
from ..travel.network.reading import read_roads
from ..travel.network.source import NetworkCosts
from ..travel.overland.source import OverlandCosts

# Along roads, the reach is drawn this far from a road or an area, and so stays out of lakes and the sea.
ROADSIDE_M = 500.0
_STEPS_A_RADIUS = 45
_MOST_POINTS = 120_000
_UNKNOWN_RADIUS_M = 2000.0
_NARROWEST_M, _WIDEST_M = 200.0, 1e6
_ATTEMPTS = 5
_PAST_THE_LIMIT = 1.15  # costs just beyond the limit tell where the outline passes


@dataclass(frozen=True, eq=False)
class Reach:
    """The open sites, as rows of the study and on the sheet, each with its catchment and a first radius."""

    sites: Ints
    xy: Floats
    limits: Floats
    radii_m: Floats


@dataclass(frozen=True, eq=False)
class Survey:
    """The located `areas` and then the extra points. `costs` has a row for each open site."""

    areas: Ints
    xy: Floats
    costs: CostMatrix


def can_be_asked(source: CostSource | None) -> bool:
    """A table knows only its own areas, and a routing service may charge."""
    return isinstance(source, (StraightLines, NetworkCosts, OverlandCosts))


def keeps_to_land(source: CostSource | None) -> bool:
    """Whether the reach that it gives ends at the coast."""
    return isinstance(source, NetworkCosts) or (isinstance(source, OverlandCosts) and source.knows_sea)


def first_radius_m(metres: Floats, costs: Floats, limit: float) -> float:
    """From the areas in reach: as far as the catchment goes at the best pace of the longer trips."""
    longer = (costs > 0) & (costs >= costs.max(initial=0) / 2)
    pace = (metres[longer] / costs[longer]).max(initial=0)
    return 1.2 * float(max(min(pace * limit, _WIDEST_M), metres.max(initial=0))) or _UNKNOWN_RADIUS_M


def survey(source: CostSource, study: Study, reach: Reach, sheet: MapSheet, monitor: Monitor) -> Survey:
    """A lattice is widened while its rim is in reach, and made finer if the reach fills little of it."""
    quiet, radii = Unseen(monitor), reach.radii_m.copy()
    roads, ask, sites = (
        _road_index(source, quiet),
        _prober(source, study, quiet),
        _some(study.sites, reach.sites),
    )
    for _ in range(_ATTEMPTS):
        areas, homes, probes, spacing = _points(study, reach.xy, radii, sheet)
        apart_m = cKDTree(homes).query(probes)[0] if len(homes) else np.full(len(probes), np.inf)
        probes, apart_m = probes[apart_m > spacing / 20], apart_m[apart_m > spacing / 20]
        lon, lat = sheet.lonlat(probes)
        lon = (lon + 180) % 360 - 180
        if roads is not None:
            side_m = max(ROADSIDE_M, spacing)
            by_road = roads.nearest(geocentric_m(lon, lat), side_m, quiet).links >= 0
            lon[~by_road & (apart_m > side_m)] = np.nan
        points = _with_probes(study.areas, areas, lon, lat)
        costs = ask(points, sites, _PAST_THE_LIMIT * float(reach.limits.max())).transposed()
        xy = np.concatenate([homes, probes])
        out_m = np.hypot(*(xy[costs.destinations] - reach.xy[costs.origins]).T)
        reached = costs.values <= reach.limits[costs.origins]
        at_rim = reached & (out_m > radii[costs.origins] + spacing)
        narrow = np.isin(np.arange(len(radii)), costs.origins[at_rim]) & (radii < _WIDEST_M)
        needed = np.full(len(radii), _NARROWEST_M)
        np.maximum.at(needed, costs.origins[reached], out_m[reached] + 2 * spacing)
        if narrow.any():
            radii[narrow] *= 2.5
        elif np.median(needed) < np.median(radii) / 3:
            radii = np.minimum(radii, needed)
        else:
            break
    return Survey(areas, xy, costs.select(~at_rim))


def fenced(study: Study, reach: Reach, sheet: MapSheet) -> Survey:
    """With no source to ask, each area stands for the ground as far as its neighbours are."""
    areas, homes, probes, spacing = _points(study, reach.xy, reach.radii_m, sheet)
    if len(homes):
        tree = cKDTree(homes)
        rooms_m = np.clip(
            tree.query(homes, [3])[0][:, 0], spacing, max(float(np.median(reach.radii_m)) / 4, spacing)
        )
        apart_m, nearest = tree.query(probes)
        outward_m = cKDTree(reach.xy).query(probes)
        at_rim = outward_m[0] > reach.radii_m[outward_m[1]] + spacing
        probes = probes[(apart_m > rooms_m[nearest]) | (at_rim & (apart_m > spacing / 2))]
    xy = np.concatenate([homes, probes])
    return Survey(areas, xy, CostMatrix.from_pairs((len(reach.sites), len(xy)), [], [], []))


def _points(
    study: Study, centres: Floats, radii: Floats, sheet: MapSheet
) -> tuple[Ints, Floats, Floats, float]:
    """The rows and places of the areas around the sites, a lattice with the sites, and its spacing."""
    box_m2 = np.prod((centres + radii[:, None]).max(axis=0) - (centres - radii[:, None]).min(axis=0))
    ground_m2 = min(math.pi * float(radii @ radii), float(box_m2))
    spacing = max(float(np.median(radii)) / _STEPS_A_RADIUS, math.sqrt(ground_m2 / _MOST_POINTS))
    probes = lattice(centres, radii + 2.5 * spacing, spacing)
    located = np.flatnonzero(study.areas.located)
    homes = sheet.xy(study.areas.lon[located], study.areas.lat[located])
    near: Mask = cKDTree(probes).query(homes, distance_upper_bound=4 * spacing)[0] < np.inf
    return located[near], homes[near], np.concatenate([probes, np.unique(centres, axis=0)]), spacing


def _road_index(source: CostSource, monitor: Monitor) -> RoadIndex | None:
    if not isinstance(source, NetworkCosts):
        return None
    lines = read_roads(source.roads, source.settings.rules, monitor).lines
    return RoadIndex(cancellable(monitor, build_network, lines), monitor)


def _with_probes(areas: Places, rows: Ints, lon: Floats, lat: Floats) -> Places:
    """The areas come along with their clients, or empty ground would look like a study gone wrong."""
    count, clients = len(rows) + len(lon), np.r_[areas.clients[rows], np.zeros(len(lon))]
    lon, lat = np.r_[areas.lon[rows], lon], np.r_[areas.lat[rows], lat]
    return Places(areas.layer, ("",) * count, np.arange(count), lon, lat, clients)


def _some(sites: Places, rows: Ints) -> Places:
    ids = tuple(sites.ids[row] for row in rows)
    return Places(
        sites.layer, ids, sites.feature_ids[rows], sites.lon[rows], sites.lat[rows], sites.clients[rows]
    )


def _prober(
    source: CostSource, study: Study, monitor: Monitor
) -> Callable[[Places, Places, float], CostMatrix]:
    if isinstance(source, OverlandCosts):
        return source.prober(study.areas, study.sites, monitor)
    return lambda points, sites, cutoff: source.costs(points, sites, CostRequest(cutoff), monitor).area_site
