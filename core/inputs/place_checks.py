"""Signs that areas or sites are not what the planner thinks they are."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree

from ..base import notice as notices
from ..base.arrays import Mask
from ..base.errors import InputError
from ..base.geodesy import geocentric_m
from ..base.monitor import Monitor
from ..base.notice import Notice, quoted, say
from .places import Places

FAR_KM = 1000


def report_unlocated(places: Places, noun: str, monitor: Monitor) -> None:
    rows = np.flatnonzero(~places.located)
    if len(rows):
        monitor.warn(
            "no_geometry",
            say(
                'Layer "{layer}": no usable geometry for {places}. They stay in the totals and the outputs, '
                "but there is no travel to or from them. Give them positions. A point such as 0, 0 far from "
                "the rest is a failed geocode, and counts as none.",
                layer=places.layer,
                places=tally(places, ~places.located, noun),
            ),
            places.culprits(rows, say("No usable geometry")),
        )


def report_scattered(places: Places, scattered: Mask, noun: str, remedy: Notice, monitor: Monitor) -> None:
    if scattered.any():
        monitor.warn(
            f"scattered_{noun}s",
            say(
                'Layer "{layer}": parts that lie far apart in {places}. Each counts as one place at one '
                "point, in its largest part if it has one. {remedy}",
                layer=places.layer,
                places=tally(places, scattered, noun),
                remedy=remedy,
            ),
            places.culprits(np.flatnonzero(scattered), say("Has parts that lie far apart")),
        )


def report_garbled(layer: str, texts: Sequence[str], monitor: Monitor) -> None:
    """QGIS puts U+FFFD for each byte that a layer's encoding does not explain."""
    garbled = next((text for text in texts if "\ufffd" in text), "")
    if garbled:
        monitor.warn(
            "encoding",
            say(
                'Layer "{layer}" is loaded in the wrong encoding, as "{text}" shows. Choose the right one '
                "in its properties, under Source.",
                layer=layer,
                text=garbled,
            ),
        )


def check_overlap(areas: Places, sites: Places, monitor: Monitor, *, any_in_reach: bool) -> None:
    """Name the places that lie a continent away from the other layer, as a wrong CRS makes them do."""
    if not areas.located.any() or not sites.located.any():
        return
    far_areas = _far_from(areas, sites)
    if not any_in_reach and far_areas.sum() == areas.located.sum():
        turned = Places(sites.layer, sites.ids, sites.feature_ids, sites.lat, sites.lon, sites.clients)
        remedy = (
            say("Check the CRS of both layers, and the signs of their coordinates.")
            if _far_from(areas, turned).sum() == areas.located.sum()
            else say(
                "Longitude and latitude seem swapped in one of them: run Swap X and Y Coordinates on it."
            )
        )
        raise InputError(
            say(
                "Nothing is in reach: {areas} and {sites}, more than {km} km apart. {remedy}",
                areas=_whereabouts(areas),
                sites=_whereabouts(sites),
                km=FAR_KM,
                remedy=remedy,
            )
        )
    for places, far, noun, reason in (
        (areas, far_areas, "area", say("More than {km} km from every site", km=FAR_KM)),
        (sites, _far_from(sites, areas), "site", say("More than {km} km from every area", km=FAR_KM)),
    ):
        if far.any() and not monitor.has_warned("misplaced"):
            monitor.warn(
                "far_away",
                say(
                    '{reason}, in layer "{layer}": {places}. Check their coordinates and its CRS.',
                    reason=reason,
                    layer=places.layer,
                    places=tally(places, far, noun),
                ),
                places.culprits(np.flatnonzero(far), reason),
            )


def counted(number: float, noun: str) -> Notice:
    """`noun` is "area" or "site"."""
    return notices.areas(number) if noun == "area" else notices.sites(number)


def tally(places: Places, chosen: Mask, noun: str) -> Notice:
    """For example '2 areas with 950 clients ("A7", "A9")'."""
    rows, clients = np.flatnonzero(chosen), places.clients[chosen].sum()
    figures = {"places": counted(len(rows), noun), "ids": quoted([places.ids[row] for row in rows], 3)}
    return (
        say("{places} with {clients} ({ids})", clients=notices.clients(clients), **figures)
        if clients
        else say("{places} ({ids})", **figures)
    )


def _far_from(places: Places, others: Places) -> Mask:
    here, there = (geocentric_m(each.lon[each.located], each.lat[each.located]) for each in (places, others))
    far = np.zeros(len(places), dtype=bool)
    # A rough search is much faster, and only what it finds far needs the exact one.
    tree = cKDTree(there)
    metres = tree.query(here, eps=10)[0]
    doubtful = metres > FAR_KM * 1000
    metres[doubtful] = tree.query(here[doubtful], distance_upper_bound=FAR_KM * 1000)[0]
    far[places.located] = metres > FAR_KM * 1000
    return far


def _whereabouts(places: Places) -> Notice:
    row = np.flatnonzero(places.located)[0]
    return say(
        'layer "{layer}" lies near longitude {lon:.1f}, latitude {lat:.1f}',
        layer=places.layer,
        lon=places.lon[row],
        lat=places.lat[row],
    )
