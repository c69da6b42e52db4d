"""Towns, areas and sites from a seed.

Every draw comes from `RandomState`, whose streams NumPy promises never to change, so a seed gives
the same region in every version.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Floats, Ints, Mask
from ..base.errors import InputError
from ..base.notice import say, tr
from ..inputs.places import Places
from .land import Land, from_polar, lengths, to_degrees

LARGEST_SEED = 2**32 - 1
_AREAS_PER_METRO = 2_590
_AREAS_PER_TOWN = 40
_CITIES_PER_METRO = 3
_RURAL_AREA_SHARE = 0.36
_RURAL_CLIENT_SHARE = 0.17
_METRO_SHARE_OF_URBAN = 0.62
_SHARE_OF_SITES_AT_CENTRES = 0.62


@dataclass(frozen=True)
class Size:
    """The defaults are the size of the paper's Alberta. The land grows with the number of areas."""

    areas: int = 5_180
    sites: int = 145
    existing: int = 53
    clients: int = 327_830
    km2_per_area: float = 55.0

    def __post_init__(self) -> None:
        if self.areas < 100 or not 0 <= self.existing <= self.sites <= self.areas // 4:
            raise InputError(
                say(
                    "A generated region needs 100 areas or more, at most one site for every four areas, and "
                    "no more of today's sites than sites."
                )
            )


@dataclass(frozen=True, eq=False)
class Towns:
    """Settlements, largest first: metropolitan areas, then other cities up to `cities`, then towns."""

    centres_km: Floats
    shares: Floats
    metros: int
    cities: int


@dataclass(frozen=True, eq=False)
class Region:
    """`area_town` and `site_town` give the town that each lies in, or the nearest for a rural area."""

    seed: int
    land: Land
    towns: Towns
    areas_km: Floats
    area_town: Ints
    rural: Mask
    clients: Floats
    sites_km: Floats
    site_town: Ints
    existing: Mask

    @property
    def areas(self) -> Places:
        return _places(tr("Generated areas"), "A", self.areas_km, self.clients)

    @property
    def sites(self) -> Places:
        return _places(tr("Generated sites"), "S", self.sites_km, np.zeros(len(self.sites_km)))


def generate_region(size: Size, seed: int = 0) -> Region:
    if not 0 <= seed <= LARGEST_SEED:
        raise InputError(
            say(
                "The random seed (SEED) is {seed:d}. Enter a number from 0 to {largest_seed:count}.",
                seed=seed,
                largest_seed=LARGEST_SEED,
            )
        )
    draw = np.random.RandomState(seed)
    land = Land.generate(size.areas * size.km2_per_area, draw)
    towns = _towns(size, land, draw)
    rural_km = _spaced(land.scatter(round(4 * _RURAL_AREA_SHARE * size.areas), 0.98, draw), 4)
    urban_km, urban_town = _urban_areas(size.areas - len(rural_km), towns, land, draw)
    town_km, rural_town = cKDTree(towns.centres_km).query(rural_km)

    urban = draw.lognormal(0, 0.3, len(urban_km))
    rural = draw.lognormal(0, 0.4, len(rural_km)) * (0.3 + np.exp(-town_km / 15))
    shares = np.r_[(1 - _RURAL_CLIENT_SHARE) * urban / urban.sum(), _RURAL_CLIENT_SHARE * rural / rural.sum()]

    hosts = _site_areas(size.sites, towns, urban_town, draw)
    sites_km = land.ashore(urban_km[hosts] + draw.normal(0, 0.15, (size.sites, 2)))
    # Today's sites crowd into the big places, as the paper found in Alberta.
    appeal = 0.3 * np.log(towns.shares[urban_town[hosts]]) + draw.gumbel(size=size.sites)
    return Region(
        seed=seed,
        land=land,
        towns=towns,
        areas_km=np.r_[urban_km, rural_km],
        area_town=np.r_[urban_town, rural_town],
        rural=np.arange(size.areas) >= len(urban_km),
        clients=_apportion(size.clients, shares).astype(np.float64),
        sites_km=sites_km,
        site_town=urban_town[hosts],
        existing=np.isin(np.arange(size.sites), np.argsort(-appeal, kind="stable")[: size.existing]),
    )


def _towns(size: Size, land: Land, draw: np.random.RandomState) -> Towns:
    metros = max(2, round(size.areas / _AREAS_PER_METRO))
    cities = metros * (1 + _CITIES_PER_METRO)
    count = max(cities + 4, size.areas // _AREAS_PER_TOWN)
    centres = _spaced(land.scatter(3 * count, 0.9, draw), 3)
    inland = np.argsort(lengths(centres), kind="stable")
    centres = centres[_spread_first(centres, inland[: max(cities, 2 * count // 3)], cities, draw)]
    # The rank-size rule, repeated for each pair of metropolitan areas.
    others = (1.5 + np.arange(count - metros) * 2 / metros) ** -0.8
    big = np.linspace(1.2, 0.9, metros)
    shares = np.r_[
        _METRO_SHARE_OF_URBAN * big / big.sum(), (1 - _METRO_SHARE_OF_URBAN) * others / others.sum()
    ]
    return Towns(centres, shares, metros, cities)


def _spread_first(points: Floats, eligible: Ints, count: int, draw: np.random.RandomState) -> Ints:
    """An order of all the points that starts with `count` eligible ones, well apart."""
    chosen = [eligible[len(eligible) // 4]]
    apart = np.full(len(eligible), np.inf)
    while len(chosen) < count:
        apart = np.minimum(apart, lengths(points[eligible] - points[chosen[-1]]))
        chosen.append(eligible[np.argmax(apart * draw.uniform(0.5, 1, len(eligible)))])
    return np.r_[chosen, np.setdiff1d(np.arange(len(points)), chosen)]


def _spaced(points: Floats, one_in: int) -> Floats:
    """Thin the points to one in `one_in`, dropping the most crowded, as real places keep apart."""
    wanted = len(points) // one_in
    while len(points) > wanted:
        gaps, nearest = (column[:, 1] for column in cKDTree(points).query(points, k=2))
        later_of_pair = np.flatnonzero(nearest < np.arange(len(points)))
        crowded = later_of_pair[np.argsort(gaps[later_of_pair], kind="stable")]
        points = np.delete(points, crowded[: min(len(points) - wanted, 1 + len(points) // 8)], axis=0)
    return points


def _urban_areas(count: int, towns: Towns, land: Land, draw: np.random.RandomState) -> tuple[Floats, Ints]:
    """Each town's areas spiral out from its centre, thinning towards the edge and along lobes."""
    counts = 1 + _apportion(count - len(towns.shares), towns.shares)
    town = np.repeat(np.arange(len(counts)), counts)
    rank = np.arange(count) - (np.cumsum(counts) - counts)[town]
    turn = draw.uniform(0, 2 * np.pi, (2, len(counts)))[:, town]
    angle = turn[0] + rank * np.pi * (3 - np.sqrt(5))
    outward = rank / counts[town]
    lobes = 1 + outward * (0.2 * np.sin(3 * angle + turn[1]) + 0.15 * np.sin(2 * angle + turn[0]))
    spacing_km = 0.75 * (1 + outward**2) * (counts[town] / 400) ** -0.12
    offsets = from_polar(0.56 * spacing_km * np.sqrt(rank) * lobes, angle)
    offsets += draw.normal(0, 0.16, (count, 2)) * spacing_km[:, None]
    return land.ashore(towns.centres_km[town] + offsets), town


def _site_areas(count: int, towns: Towns, urban_town: Ints, draw: np.random.RandomState) -> Ints:
    """The urban areas that hold a site: the centres of the larger towns, then more in the cities."""
    priority = draw.uniform(size=len(urban_town)) + (urban_town < towns.cities)
    centres = np.searchsorted(urban_town, np.arange(len(towns.shares)))
    priority[centres[: round(_SHARE_OF_SITES_AT_CENTRES * count)]] = 3
    return np.sort(np.argsort(-priority, kind="stable")[:count])


def _apportion(total: int, shares: Floats) -> Ints:
    """Whole numbers in proportion to the shares, that add up to the total exactly."""
    running = np.cumsum(shares)
    return np.diff(np.round(running / running[-1] * total).astype(np.int64), prepend=0)


def _places(layer: str, prefix: str, points_km: Floats, clients: Floats) -> Places:
    numbers = np.arange(1, len(points_km) + 1)
    width = len(str(len(points_km)))
    lon, lat = to_degrees(points_km).T.copy()
    return Places(layer, tuple(f"{prefix}{n:0{width}}" for n in numbers.tolist()), numbers, lon, lat, clients)
