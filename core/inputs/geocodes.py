"""The positions that geocoders give to the addresses that they cannot find."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Floats, Mask
from ..base.geodesy import geocentric_m
from ..base.monitor import Monitor
from ..base.notice import say
from .place_checks import tally
from .places import Places

# No land lies within 500 km of 0° N, 0° E. A national grid's origin may be nearer to its country.
_FROM_ZERO_M, _FROM_ORIGIN_M = 500_000.0, 100_000.0
_FEWEST_IN_A_HEAP = 3
_SHARE_IN_A_HEAP = 0.005


def placeholders(x: Floats, y: Floats, lon: Floats, lat: Floats, in_degrees: bool) -> Mask:
    """The points such as 0, 0 that lie far from the rest. `x` and `y` are in the layer's own CRS."""
    at_zero = (x == y) & np.isin(x, (-1, 0, 1)) & np.isfinite(lon)
    rest = np.isfinite(lon) & ~at_zero & (x != 0) & (y != 0)
    found = np.zeros(len(x), dtype=bool)
    if rest.sum() < 2 - in_degrees or rest.sum() == np.isfinite(lon).sum():
        return found
    points = geocentric_m(lon[rest], lat[rest])
    suspect, far_m = at_zero, max(_FROM_ORIGIN_M, float(np.ptp(points, axis=0).max()))
    if in_degrees:
        # One coordinate is 0 and the other fits.
        fits_x, fits_y = (np.abs(axis - np.median(axis[rest])) < 1 + np.ptp(axis[rest]) for axis in (x, y))
        suspect, far_m = at_zero | ((x == 0) & fits_y) | ((y == 0) & fits_x), _FROM_ZERO_M
    suspect &= np.isfinite(lon)
    if suspect.any():
        found[suspect] = cKDTree(points).query(geocentric_m(lon[suspect], lat[suspect]))[0] > far_m
    return found


def report_heaps(areas: Places, monitor: Monitor) -> None:
    """Many areas on one spot, where the others have a spot each, were put at the centre of their town."""
    spot = areas.spots
    heights = np.bincount(spot)
    least = max(_FEWEST_IN_A_HEAP * float(np.median(heights)), _SHARE_IN_A_HEAP * len(areas))
    heaped = heights[spot] >= least
    if heaped.any():
        row = int(heights[spot].argmax())
        monitor.warn(
            "heaped_areas",
            say(
                'Layer "{layer}": {areas} share their position with others, {most} of them at longitude '
                "{lon:.4f}, latitude {lat:.4f}. A geocoder puts the addresses that it cannot find at the "
                "centre of their town or country. If so, correct their positions.",
                layer=areas.layer,
                areas=tally(areas, heaped, "area"),
                most=heights.max(),
                lon=areas.lon[row],
                lat=areas.lat[row],
            ),
            areas.culprits(np.flatnonzero(heaped), say("Shares its position with many areas")),
        )
