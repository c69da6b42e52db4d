"""Which stops of the feeds lie around the areas and sites, and whether a feed is for another place."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ...base.arrays import Floats, Mask
from ...base.errors import InputError
from ...base.geodesy import distance_m, geocentric_m
from ...base.monitor import Monitor
from ...base.notice import Notice, say, sentences
from ...inputs.places import Places
from .feed import Feed

# Vehicles may be changed this far outside the circle around all places. It spares most of a national feed.
MARGIN_M = 100_000.0
# A feed with no stop this near to any place is of no use to walk to.
NEAR_M = 8000.0


@dataclass(frozen=True, eq=False)
class FeedRegion:
    """`inside` has a mask over the stops of each of the `feeds`. `zone` is the time zone of the places."""

    feeds: list[Feed]
    inside: list[Mask]
    zone: str


def region_of(feeds: Sequence[Feed], places: Places, monitor: Monitor) -> FeedRegion:
    lon, lat = places.lon[places.located], places.lat[places.located]
    xyz = geocentric_m(lon, lat)
    tree, centre = cKDTree(xyz), (xyz.min(axis=0) + xyz.max(axis=0)) / 2
    radius_m = np.linalg.norm(xyz - centre, axis=1).max() + MARGIN_M
    kept, inside, faults = [], [], []
    zones: Counter[str] = Counter()
    for feed in feeds:
        stops = feed.stops
        at = geocentric_m(stops.lon, stops.lat)
        served = np.flatnonzero((np.bincount(feed.calls.stops, minlength=len(at)) > 0) & ~np.isnan(stops.lon))
        near = served[tree.query(at[served], distance_upper_bound=NEAR_M)[0] <= NEAR_M]
        zones.update(stops.zones[stop] or feed.zone for stop in near.tolist())
        if not len(near):
            faults.append(_elsewhere(feed.name, stops.lon[served], stops.lat[served], lon, lat, tree))
        within = np.nan_to_num(np.linalg.norm(at - centre, axis=1)) <= radius_m
        if within[served].any():
            kept.append(feed)
            inside.append(within)
    if len(faults) == len(feeds):
        raise InputError(sentences(*faults))
    for fault in faults:
        monitor.warn("timetable_elsewhere", fault)
    return FeedRegion(kept, inside, max(zones, key=lambda zone: (bool(zone), zones[zone])))


def _elsewhere(feed: str, east: Floats, north: Floats, lon: Floats, lat: Floats, tree: cKDTree) -> Notice:
    if not len(east):
        return say(
            'No stop of timetable "{feed}" has a position. Fill in stop_lat and stop_lon in stops.txt.',
            feed=feed,
        )
    step = len(east) // 5000 + 1
    east, north = east[::step], north[::step]
    apart_m, nearest = tree.query(geocentric_m(east, north))
    stop = int(np.argmin(apart_m))
    place = nearest[stop]
    fault = say(
        'Timetable "{feed}" is for another place: its nearest stop, at latitude {north:.2f} and longitude '
        "{east:.2f}, is {km:count} km from the nearest area or site, at {lat:.2f} and {lon:.2f}.",
        feed=feed,
        north=north[stop],
        east=east[stop],
        km=float(distance_m(east[stop], north[stop], lon[place], lat[place])) / 1000,
        lat=lat[place],
        lon=lon[place],
    )
    if tree.query(geocentric_m(north, east))[0].min() <= NEAR_M:
        return sentences(fault, say("Latitude and longitude seem swapped, in stops.txt or in your layers."))
    return sentences(fault, say("Choose the timetable of this region (TIMETABLE), or check the layers' CRS."))
