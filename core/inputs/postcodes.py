"""Match postal codes to a look-up table, and find the centre of each code.

See docs/reference/postcodes.md.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats, Ints, Mask, totals
from ..base.geodesy import FLATTENING, distance_m, geocentric_m
from ..base.monitor import Monitor
from .tables.ids import NO_MATCH, IdMatcher, Labels

_DASHES = re.compile("[-‐–—]")
_INCIDENTAL = re.compile("[^A-Z1-9]")
_STEP = 20_000


@dataclass(frozen=True, eq=False)
class Matches:
    """The `count` codes that both tables hold, numbered. A row of either has a number or `NO_MATCH`."""

    count: int
    of_input: Ints
    of_lookup: Ints


@dataclass(frozen=True, eq=False)
class Centres:
    """For each code. The position is NaN for one with no located row.

    `spread_m` is the distance to its farthest row that counts. `unweighted` marks a code whose rows
    all weigh nothing, and so count equally.
    """

    lon: Floats
    lat: Floats
    rows: Ints
    spread_m: Floats
    unweighted: Mask


def match_codes(wanted: Labels, lookup: Labels, lookup_name: str, monitor: Monitor) -> Matches:
    """Case and spaces never matter. Dashes matter only where the look-up table has the code with them."""
    asked = _squeezed(wanted.distinct)
    outlines = set(map(_outline, asked))
    numbers: dict[str, int] = {}
    group = np.full(len(lookup.distinct), NO_MATCH)
    for index, code in enumerate(lookup.distinct):
        if not index % _STEP:
            monitor.check()
        if _outline(code) in outlines:
            group[index] = numbers.setdefault(_squeezed([code])[0], len(numbers))
    known = list(numbers)
    found = IdMatcher(known, lookup_name).rows(asked)
    monitor.check()
    missing = np.flatnonzero(found == NO_MATCH)
    retried = [asked[code] for code in missing]
    if retried and _DASHES.search("".join([*known, *retried])):
        found[missing] = IdMatcher(_undashed(known), lookup_name).rows(_undashed(retried))
        for code in missing[found[missing] != NO_MATCH]:
            if _divided_differently(asked[code], known[found[code]]):
                found[code] = NO_MATCH
    shared = np.unique(found[found != NO_MATCH])
    # One spare entry at the end, so that NO_MATCH finds NO_MATCH.
    number = np.full(len(known) + 1, NO_MATCH)
    number[shared] = np.arange(len(shared))
    return Matches(len(shared), number[found][wanted.codes], number[group][lookup.codes])


def centres(codes: Ints, count: int, lon: Floats, lat: Floats, weights: Floats) -> Centres:
    """The weighted mean of each code's rows, taken in space so that it holds across the antimeridian."""
    located = np.isfinite(lon) & np.isfinite(lat)
    codes, lon, lat, weights = codes[located], lon[located], lat[located], weights[located]
    rows = np.bincount(codes, minlength=count)
    weightless = totals(codes, weights, count) == 0
    weights = np.where(weightless[codes], 1.0, weights)
    x, y, z = (totals(codes, axis * weights, count) for axis in geocentric_m(lon, lat).T)
    # Rounding gives a code with one row exactly that row's position.
    centre_lon = np.where(rows > 0, np.degrees(np.arctan2(y, x)).round(10), np.nan)
    north = np.arctan2(z, (1 - FLATTENING) ** 2 * np.hypot(x, y))
    centre_lat = np.where(rows > 0, np.degrees(north).round(10), np.nan)
    spread_m = np.zeros(count)
    np.maximum.at(spread_m, codes, distance_m(lon, lat, centre_lon[codes], centre_lat[codes]) * (weights > 0))
    return Centres(centre_lon, centre_lat, rows, spread_m.round(), weightless & (rows > 1))


def _outline(code: str) -> str:
    """What all spellings of a code share. It spares the matcher most of a national look-up table."""
    return _INCIDENTAL.sub("", unicodedata.normalize("NFKD", code).upper())


def _squeezed(codes: Sequence[str]) -> list[str]:
    return ["".join(unicodedata.normalize("NFKC", code).upper().split()) for code in codes]


def _divided_differently(first: str, second: str) -> bool:
    """Like "1-23" and "12-3", which are two areas. Only the first part can have lost its leading zeros."""
    tails = [[len(part) for part in _DASHES.split(code)[1:]] for code in (first, second)]
    return all(tails) and tails[0] != tails[1]


def _undashed(codes: Sequence[str]) -> list[str]:
    return [_DASHES.sub("", code) for code in codes]
