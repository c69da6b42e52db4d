"""Invented names for the towns, districts and sites of a generated region."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import cycle, islice, product

import numpy as np
from scipy.spatial import cKDTree

from .region import Region

_STEMS = (
    "Alver Brindle Cobble Dunna Elver Farra Gorse Harrow Isen Juniper Kestrel Larra Marrow Nettle "
    "Orla Pella Quill Rush Sorrel Tessa Umber Vesper Wren Yarrow"
)
_ENDINGS = "by combe dale fell ford gate haven holt mere stead wick worth"
_QUARTERS = (
    "Market Hill Park Station Mill Green Heights Bridge Common Gardens Cross Meadows Square Grove Quay"
)


@dataclass(frozen=True)
class Names:
    """The town and the district of each area, and a name for each site that no other has."""

    area_towns: list[str]
    area_districts: list[str]
    sites: list[str]


def generate_names(region: Region) -> Names:
    centres = region.towns.centres_km
    towns = _town_names(len(centres), np.random.RandomState([region.seed, 2]))
    _, seats = cKDTree(centres[: region.towns.cities]).query(centres)
    return Names(
        [towns[town] for town in region.area_town],
        [f"{towns[seat]} District" for seat in seats[region.area_town]],
        _site_names(region, towns),
    )


def _town_names(count: int, draw: np.random.RandomState) -> list[str]:
    stems = draw.permutation(_STEMS.split()).tolist()
    endings = [draw.permutation(_ENDINGS.split()).tolist() for _ in stems]
    # Every stem is used before any repeats, so the larger places cannot be confused.
    turns = product(range(len(endings[0])), range(len(stems)))
    return _numbered(islice(cycle(stems[stem] + endings[stem][turn] for turn, stem in turns), count))


def _site_names(region: Region, towns: list[str]) -> list[str]:
    """A town's first site is the one at its centre, and takes its plain name."""
    ranks = np.arange(len(region.site_town)) - np.searchsorted(region.site_town, region.site_town)
    quarters = ["", *_numbered(islice(cycle(_QUARTERS.split()), int(ranks.max(initial=0))))]
    return [f"{towns[town]} {quarters[rank]}".strip() for town, rank in zip(region.site_town, ranks)]


def _numbered(names: Iterable[str]) -> list[str]:
    seen: Counter[str] = Counter()
    unique = []
    for name in names:
        seen[name] += 1
        unique.append(name if seen[name] == 1 else f"{name} {seen[name]}")
    return unique
