"""Signs that areas or sites are not what the planner thinks they are."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Mask
from ..base.errors import InputError
from ..base.geodesy import geocentric_m
from ..base.monitor import Monitor
from ..base.words import count, some
from .places import Places

FAR_KM = 1000


def report_unlocated(places: Places, noun: str, monitor: Monitor) -> None:
    rows = np.flatnonzero(~places.located)
    if len(rows):
        monitor.warn(
            "no_geometry",
            f'Layer "{places.layer}": no usable geometry for {tally(places, ~places.located, noun)}. They '
            "stay in the totals and the outputs, but there is no travel to or from them. Give them "
            "positions. A point such as 0, 0 far from the rest is a failed geocode, and counts as none.",
            places.culprits(rows, "No usable geometry"),
        )


def report_scattered(places: Places, scattered: Mask, noun: str, remedy: str, monitor: Monitor) -> None:
    if scattered.any():
        monitor.warn(
            f"scattered_{noun}s",
            f'Layer "{places.layer}": parts that lie far apart in {tally(places, scattered, noun)}. '
            f"Each counts as one {noun} at one point, in its largest part if it has one. {remedy}",
            places.culprits(np.flatnonzero(scattered), "Has parts that lie far apart"),
        )


def report_garbled(layer: str, texts: Sequence[str], monitor: Monitor) -> None:
    """QGIS puts U+FFFD for each byte that a layer's encoding does not explain."""
    garbled = next((text for text in texts if "\ufffd" in text), "")
    if garbled:
        monitor.warn(
            "encoding",
            f'Layer "{layer}" is loaded in the wrong encoding, as "{garbled}" shows. Choose the right one in '
            "the layer's properties, under Source.",
        )


def check_overlap(areas: Places, sites: Places, monitor: Monitor, *, any_in_reach: bool) -> None:
    """Name the places that lie a continent away from the other layer, as a wrong CRS makes them do."""
    if not areas.located.any() or not sites.located.any():
        return
    far_areas = _far_from(areas, sites)
    if not any_in_reach and far_areas.sum() == areas.located.sum():
        turned = Places(sites.layer, sites.ids, sites.feature_ids, sites.lat, sites.lon, sites.clients)
        remedy = (
            "Check the CRS of both layers, and the signs of their coordinates."
            if _far_from(areas, turned).sum() == areas.located.sum()
            else "Longitude and latitude seem swapped in one of them: run Swap X and Y Coordinates on it."
        )
        raise InputError(
            f"Nothing is in reach: {_whereabouts(areas)} and {_whereabouts(sites)}, more than {FAR_KM:,} km "
            f"apart. {remedy}"
        )
    for places, far, noun, other in (
        (areas, far_areas, "area", "site"),
        (sites, _far_from(sites, areas), "site", "area"),
    ):
        if far.any():
            monitor.warn(
                "far_away",
                f'Layer "{places.layer}": more than {FAR_KM:,} km from every {other}: '
                f"{tally(places, far, noun)}. Check their coordinates and the layer's CRS.",
                places.culprits(np.flatnonzero(far), f"More than {FAR_KM:,} km from every {other}"),
            )


def tally(places: Places, chosen: Mask, noun: str) -> str:
    """For example '2 areas with 950 clients ("A7", "A9")'."""
    rows, clients = np.flatnonzero(chosen), places.clients[chosen].sum()
    with_clients = f" with {count(clients, 'client')}" if clients else ""
    return f"{count(len(rows), noun)}{with_clients} ({some([places.ids[row] for row in rows], 3)})"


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


def _whereabouts(places: Places) -> str:
    row = np.flatnonzero(places.located)[0]
    return f'layer "{places.layer}" lies near longitude {places.lon[row]:.1f}, latitude {places.lat[row]:.1f}'
