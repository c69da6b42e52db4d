"""Distances on the WGS 84 ellipsoid, for whole arrays at once."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Floats

EQUATOR_M = 6_378_137.0
FLATTENING = 1 / 298.257223563
POLE_M = EQUATOR_M * (1 - FLATTENING)
# Up to this length a circular arc over the chord is within a millimetre of the geodesic.
SHORT_M = 300_000.0
_HALF_MERIDIAN_M = 20_003_931.4586


def geocentric_m(lon: ArrayLike, lat: ArrayLike) -> Floats:
    """Earth-centred x, y, z along a new last axis. The chord between two is never above their geodesic."""
    lon, lat = np.broadcast_arrays(np.radians(lon), np.radians(lat))
    squash = (1 - FLATTENING) ** 2
    sin = np.sin(lat)
    normal = EQUATOR_M / np.sqrt(1 - (1 - squash) * sin**2)
    ring = normal * np.cos(lat)
    return np.stack([ring * np.cos(lon), ring * np.sin(lon), normal * squash * sin], axis=-1)


def distance_m(lon1: ArrayLike, lat1: ArrayLike, lon2: ArrayLike, lat2: ArrayLike) -> Floats:
    """Geodesic metres between points in degrees, with broadcasting. NaN gives NaN.

    It is good to a millimetre, and to 0.2% for points within a degree of opposite ends of the Earth.
    """
    first, second = np.broadcast_arrays(geocentric_m(lon1, lat1), geocentric_m(lon2, lat2))
    shape = first.shape[:-1]
    first, second = first.reshape(-1, 3), second.reshape(-1, 3)
    chord = np.sqrt(np.einsum("ij,ij->i", first - second, first - second))
    metres = short_distance_m(chord, first[:, 2], second[:, 2])
    far = np.flatnonzero(chord > SHORT_M)
    if len(far):
        metres[far] = _vincenty_m(first[far], second[far])
    return metres.reshape(shape)


def short_distance_m(chord_m: Floats, z1_m: Floats, z2_m: Floats) -> Floats:
    """The geodesic over a chord of up to `SHORT_M`, from the geocentric z of its two ends.

    It is the arc of the circle that has the ellipsoid's curvature at the middle, in that direction.
    """
    second_eccentricity2 = (EQUATOR_M / POLE_M) ** 2 - 1
    chord2 = np.maximum(chord_m**2, 1e-18)
    bend = 1 + second_eccentricity2 * (z1_m - z2_m) ** 2 / chord2
    height2 = ((z1_m + z2_m) / (2 * POLE_M)) ** 2 / np.maximum(1 - bend * chord2 / (2 * EQUATOR_M) ** 2, 1e-9)
    diameter = 2 * EQUATOR_M * np.sqrt(1 + second_eccentricity2 * height2) / bend
    return np.asarray(diameter * np.arcsin(np.minimum(chord_m / diameter, 1.0)))


def _vincenty_m(first: Floats, second: Floats) -> Floats:
    """Vincenty's (1975) inverse solution between geocentric points."""
    sin1, cos1 = first[:, 2] / POLE_M, np.hypot(first[:, 0], first[:, 1]) / EQUATOR_M
    sin2, cos2 = second[:, 2] / POLE_M, np.hypot(second[:, 0], second[:, 1]) / EQUATOR_M
    apart = np.arctan2(second[:, 1], second[:, 0]) - np.arctan2(first[:, 1], first[:, 0])
    turn = apart
    for _ in range(20):
        sin_turn, cos_turn = np.sin(turn), np.cos(turn)
        sin_arc = np.hypot(cos2 * sin_turn, cos1 * sin2 - sin1 * cos2 * cos_turn)
        cos_arc = sin1 * sin2 + cos1 * cos2 * cos_turn
        arc = np.arctan2(sin_arc, cos_arc)
        sin_azimuth = cos1 * cos2 * sin_turn / np.maximum(sin_arc, 1e-300)
        cos2_azimuth = 1 - sin_azimuth**2
        mid = np.clip(cos_arc - 2 * sin1 * sin2 / np.maximum(cos2_azimuth, 1e-300), -1, 1)
        c = FLATTENING / 16 * cos2_azimuth * (4 + FLATTENING * (4 - 3 * cos2_azimuth))
        along = arc + c * sin_arc * (mid + c * cos_arc * (2 * mid**2 - 1))
        turn, before = apart + (1 - c) * FLATTENING * sin_azimuth * along, turn
        if np.abs(turn - before).max() < 1e-12:
            break
    u2 = cos2_azimuth * ((EQUATOR_M / POLE_M) ** 2 - 1)
    a = 1 + u2 / 16384 * (4096 + u2 * (-768 + u2 * (320 - 175 * u2)))
    b = u2 / 1024 * (256 + u2 * (-128 + u2 * (74 - 47 * u2)))
    tail = cos_arc * (2 * mid**2 - 1) - b / 6 * mid * (4 * sin_arc**2 - 3) * (4 * mid**2 - 3)
    metres = POLE_M * a * (arc - b * sin_arc * (mid + b / 4 * tail))
    # The iteration does not settle near the antipode, where the distance is nearly half a meridian.
    to_antipode = np.linalg.norm(first + second, axis=1)
    return np.where(np.abs(turn - before) < 1e-6, metres, _HALF_MERIDIAN_M - to_antipode)
