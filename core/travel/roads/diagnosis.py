"""When nearly nothing routes, name the likely cause."""

from __future__ import annotations

import math

import numpy as np
from scipy.spatial import cKDTree

from ...base import nouns
from ...base.arrays import Floats, Ints, Mask
from ...base.errors import InputError
from ...base.geodesy import geocentric_m
from ...base.monitor import Monitor
from ...base.notice import Notice, say, sentences
from ...inputs.places import Places
from .connectivity import Connectivity
from .findings import Findings, nearly_none
from .gaps import find_gaps
from .index import RoadIndex
from .matrix import Access
from .network import Lines, Network
from .settings import RoadSettings
from .waiting import cancellable

_SAME_REGION_M = 50_000.0
_WIDEST_GAP_M = 100.0
_SAMPLE = 2000
NO_WAY_ON = say(
    "Every road within MAX_SNAP is behind a barrier or water, or is a motorway, bridge, tunnel or ferry. Add "
    'the local roads, raise MAX_SNAP, or set LIMITED_ACCESS to "none" to let people join a motorway anywhere.'
)


def require_points_near_roads(
    lines: Lines,
    index: RoadIndex,
    areas: Places,
    sites: Places,
    tied: Mask,
    distance_m: Floats,
    settings: RoadSettings,
) -> None:
    """`tied` and `distance_m` have the areas and then the sites."""
    of_areas, of_sites = slice(len(areas)), slice(len(areas), len(areas) + len(sites))
    failing = [(areas, nouns.areas, of_areas)] if nearly_none(tied[of_areas], areas) else []
    failing += [] if tied[of_sites].any() else [(sites, nouns.sites, of_sites)]
    if not failing:
        return
    places, noun, rows = failing[0]
    if not places.located.any():
        raise InputError(
            say(
                'Nothing in layer "{layer}" has a position, so none can be tied to a road.',
                layer=places.layer,
            )
        )
    typical_m = float(np.median(distance_m[rows][places.located]))
    if typical_m < _SAME_REGION_M:
        cause = say(
            "Raise MAX_SNAP, or use a road layer that covers them. If it does, check the CRS of both layers."
        )
    elif tied[rows].any():
        cause = say("The roads cover few of them. Use more roads, or select the areas that they cover.")
    else:
        cause = _misplacement(lines, index, places, both=len(failing) == 2)
    fault = say(
        'Nearly nothing can be routed: {tied:count} of {places} in layer "{layer}" can be tied to a road of '
        'layer "{roads}" within MAX_SNAP ({limit} m). A typical one is about {distance} away.',
        tied=tied[rows].sum(),
        places=noun(places.located.sum()),
        layer=places.layer,
        roads=lines.layer,
        limit=settings.max_snap_m,
        distance=length(typical_m),
    )
    raise InputError(sentences(fault, cause))


def require_ways_on(layer: str, areas: Places, sites: Places, tied: Mask, shut_off: Mask) -> None:
    """`tied` and `shut_off` have the areas and then the sites."""
    of_areas, of_sites = slice(len(areas)), slice(len(areas), len(areas) + len(sites))
    for places, noun, rows, failing in (
        (areas, nouns.areas, of_areas, nearly_none(tied[of_areas], areas)),
        (sites, nouns.sites, of_sites, not tied[of_sites].any()),
    ):
        if failing:
            fault = say(
                'Nearly nothing can be routed: {places} in layer "{layer}" cannot get on to the roads of '
                'layer "{roads}".',
                places=noun(shut_off[rows].sum()),
                layer=places.layer,
                roads=layer,
            )
            raise InputError(sentences(fault, NO_WAY_ON))


def no_routes(
    layer: str,
    network: Network,
    access: Access,
    areas: Places,
    findings: Findings,
    routed_without_barriers: Mask,
    monitor: Monitor,
) -> InputError:
    """The error for points that lie on the roads, and still cannot reach each other."""
    pieces = cancellable(monitor, lambda: Connectivity(network).pieces())
    site_pieces = pieces[access.vertices[access.tied(access.roles.arrivals)]]
    vertices = access.vertices[access.roles.areas]
    if not nearly_none(routed_without_barriers, areas):
        cause = say("The barriers cut them off. Check the BARRIERS layer.")
    elif not nearly_none((vertices >= 0) & np.isin(pieces[vertices], site_pieces), areas):
        cause = say(
            "The roads join them, but one-way streets allow no route to a site. Check DIRECTION_FIELD, its "
            "values and DEFAULT_DIRECTION."
        )
    else:
        number = len(findings.piece_roads) + 1
        apart = say('The roads of layer "{layer}" fall into {n} separate pieces.', layer=layer, n=number)
        cause = sentences(apart, _gap_advice(network, pieces, monitor))
    return InputError(
        sentences(
            say(
                "Nearly nothing can be routed: {routed:count} of {areas} can reach a site.",
                routed=findings.routed[: len(areas)].sum(),
                areas=nouns.areas(len(areas)),
            ),
            cause,
        )
    )


def length(metres: float) -> Notice:
    if metres < 1000:
        return say("{length:digits2} m", length=metres)
    return say("{length:digits2} km", length=metres / 1000)


def _misplacement(lines: Lines, index: RoadIndex, places: Places, both: bool) -> Notice:
    """`both` says that the areas and the sites are far from the roads, which points at the roads."""
    rows = np.flatnonzero(places.located)[:: len(places) // _SAMPLE + 1]
    lon, lat = places.lon[rows], places.lat[rows]
    swap = say('Mend them with the "Swap X and Y coordinates" tool.')

    roads = lines.vertices.take(np.arange(0, len(lines.vertices), len(lines.vertices) // _SAMPLE + 1))
    swapped_roads = geocentric_m(*lines.plane.to_lonlat(roads.y, roads.x))
    swapped_roads = swapped_roads[np.isfinite(swapped_roads).all(axis=1)]
    roads_fit = len(swapped_roads) and (
        np.median(cKDTree(swapped_roads).query(geocentric_m(lon, lat))[0]) < _SAME_REGION_M
    )
    points_fit = np.median(index.rough_distance_m(geocentric_m(lat, lon))) < _SAME_REGION_M
    if roads_fit and both and points_fit:
        fault = say(
            'The X and Y axes of layer "{layer}", or else those of the areas and the sites, seem to be '
            "swapped.",
            layer=lines.layer,
        )
        return sentences(fault, swap)
    if (roads_fit and both) or points_fit:
        layer = places.layer if points_fit else lines.layer
        return sentences(say('The X and Y axes of layer "{layer}" seem to be swapped.', layer=layer), swap)
    return say(
        'Layer "{suspect}" probably has the wrong CRS, or swapped axes: the roads lie near {there} and '
        '"{layer}" near {here}. Give the misplaced layer its true CRS with "Assign projection".',
        suspect=lines.layer if both else places.layer,
        there=_position(roads.lon, roads.lat),
        layer=places.layer,
        here=_position(lon, lat),
    )


def _position(lon: Floats, lat: Floats) -> Notice:
    east, north = np.nanmedian(lon), np.nanmedian(lat)
    up = say("{lat:.1f}°S", lat=-north) if north < 0 else say("{lat:.1f}°N", lat=north)
    across = say("{lon:.1f}°W", lon=-east) if east < 0 else say("{lon:.1f}°E", lon=east)
    return sentences(up, across)


def _gap_advice(network: Network, pieces: Ints, monitor: Monitor) -> Notice:
    ends, spots = find_gaps(network, RoadIndex(network, monitor), _WIDEST_GAP_M, monitor)
    between = pieces[ends] != pieces[network.links.tails[spots.links]]
    narrowest_m = np.full(len(pieces), np.inf)
    np.minimum.at(narrowest_m, pieces[ends[between]], spots.distance_m[between])
    narrowest_m = narrowest_m[np.isfinite(narrowest_m)]
    crossing = say(
        'Lines join only at shared vertices: where they cross without one, use "Split with lines".'
    )
    if not len(narrowest_m):
        return sentences(say("If there are gaps between them, close those with TOLERANCE."), crossing)
    gap_m = float(np.quantile(narrowest_m, 0.9))
    advice = say(
        "Most gaps between them are up to {distance} wide: set TOLERANCE to {metres:d} (metres) to close "
        "them.",
        distance=length(round(gap_m, 3)),
        metres=math.ceil(1.5 * gap_m + 0.01),
    )
    return sentences(advice, crossing)
