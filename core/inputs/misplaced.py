"""Positions whose longitude and latitude are swapped, or have lost a minus sign."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Floats, Ints
from ..base.geodesy import geocentric_m
from ..base.monitor import Monitor
from ..base.notice import Remedy, say
from .place_checks import tally
from .places import Places

# A place is astray if it lies this far from the study, and put right comes this many times nearer.
_FAR_M, _NEARER = 40_000.0, 5.0
# A national list has far places that a mirror would bring near by chance, but not most of them.
_MOST = 0.7
_SAMPLE, _CORE = 5_000, 0.9


def put_right(areas: Places, sites: Places, mend: bool, monitor: Monitor) -> tuple[Places, Places]:
    """Without `mend` it only warns, unless a whole table of typed positions misses a layer that has a CRS."""
    if not areas.located.any() or not sites.located.any():
        return areas, sites
    homes, clinics = (geocentric_m(each.lon[each.located], each.lat[each.located]) for each in (areas, sites))
    if areas.is_typed and not sites.is_typed:
        rows, *fixed = _astray(areas, np.flatnonzero(areas.located), clinics)
        if len(rows) == len(homes):
            return _moved(areas, "area", rows, fixed, True, monitor), sites
    rows, *fixed = _astray(sites, np.flatnonzero(sites.located), homes)
    if len(rows):
        is_settled = sites.is_typed and not areas.is_typed and len(rows) == len(clinics)
        return areas, _moved(sites, "site", rows, fixed, mend or is_settled, monitor)
    # Areas may well lie far from every site, so the outermost are held against the others too.
    order = np.argsort(np.linalg.norm(homes - np.median(homes, axis=0), axis=1))
    core, outer = np.split(order, [int(_CORE * len(order))])
    rows, *fixed = _astray(areas, np.flatnonzero(areas.located)[outer], np.r_[homes[core], clinics])
    return _moved(areas, "area", rows, fixed, mend, monitor) if len(rows) and areas.is_typed else areas, sites


def _astray(places: Places, rows: Ints, study: Floats) -> tuple[Ints, Floats, Floats]:
    """Those of the `rows` that are astray, and where they belong."""
    tree = cKDTree(study[:: len(study) // _SAMPLE + 1])
    apart = tree.query(geocentric_m(places.lon[rows], places.lat[rows]), eps=0.1)[0]
    rows, apart = rows[apart > _FAR_M], apart[apart > _FAR_M]
    x, y = places.lon[rows], places.lat[rows]
    lon, lat = np.array([y, x, -x, -x, y, -y]), np.array([x, -y, y, -y, -x, x])
    metres = tree.query(geocentric_m(lon, lat), distance_upper_bound=_FAR_M)[0]
    metres[np.abs(lat) > 90] = np.inf
    best, each = metres.argmin(axis=0), np.arange(len(rows))
    fits = _NEARER * metres[best, each] < apart
    fits &= fits.sum() >= _MOST * len(fits)
    return rows[fits], lon[best, each][fits], lat[best, each][fits]


def _moved(
    places: Places, noun: str, rows: Ints, fixed: list[Floats], mend: bool, monitor: Monitor
) -> Places:
    lon, lat = places.lon.copy(), places.lat.copy()
    lon[rows], lat[rows], row = *fixed, rows[0]
    finding = say(
        'Layer "{layer}": longitude and latitude seem swapped, or to have the wrong sign, in {places}. The '
        "first is given at longitude {x:.3f}, latitude {y:.3f}, far from the rest, and would lie among them "
        "at {lon:.3f}, {lat:.3f}.",
        layer=places.layer,
        places=tally(places, np.isin(np.arange(len(places)), rows), noun),
        x=places.lon[row],
        y=places.lat[row],
        lon=lon[row],
        lat=lat[row],
    )
    monitor.warn(
        "misplaced",
        say("{finding} They were moved there for this run. Correct the layer.", finding=finding)
        if mend
        else say("{finding} Correct the layer, or have them moved (MISPLACED).", finding=finding).offering(
            Remedy(say("Move them there"), {"MISPLACED": 1})
        ),
        places.culprits(rows, say("Longitude and latitude seem swapped, or to have the wrong sign")),
    )
    return replace(places, lon=lon, lat=lat) if mend else places
