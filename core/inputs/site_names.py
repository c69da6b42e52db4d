"""Names that tell a planner where a suggested site is."""

from __future__ import annotations

import unicodedata
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Floats
from ..base.geodesy import geocentric_m
from ..base.notice import say, tr

IN_PLACE_M = 750.0
NEAR_PLACE_M = 15_000.0
_COMPASS = (say("N"), say("NE"), say("E"), say("SE"), say("S"), say("SW"), say("W"), say("NW"))


@dataclass(frozen=True, eq=False)
class NamedPlaces:
    names: Sequence[str]
    lon: Floats
    lat: Floats


def after_places(lon: Floats, lat: Floats, places: NamedPlaces) -> list[str]:
    """Such as "Moroni" or "Moroni (2 km NE)", and empty where no place is near."""
    if not len(places.names):
        return [""] * len(lon)
    metres, rows = cKDTree(geocentric_m(places.lon, places.lat)).query(geocentric_m(lon, lat))
    east = ((lon - places.lon[rows] + 180) % 360 - 180) * np.cos(np.radians(lat))
    points = np.round(np.degrees(np.arctan2(east, lat - places.lat[rows])) / 45).astype(int) % 8
    names = []
    for row, apart, point in zip(rows, metres, points):
        offset = (
            ""
            if apart <= IN_PLACE_M
            else " " + tr("({km:count} km {compass_point})", km=apart / 1000, compass_point=_COMPASS[point])
        )
        names.append(one_direction(places.names[row]) + offset if apart <= NEAR_PLACE_M else "")
    return names


def one_direction(name: str) -> str:
    """Of a name in two scripts, the one that runs left to right. The other would scramble what follows."""
    words = [word for word in name.split() if not {"R", "AL"} & set(map(unicodedata.bidirectional, word))]
    if any(letter.isalpha() for letter in "".join(words)):
        return " ".join(words).strip(" -/")
    return name if words == name.split() else name + "\N{LEFT-TO-RIGHT MARK}"


def made_distinct(names: Sequence[str]) -> list[str]:
    """A repeat gets a number, and a site without a name is called by its row."""
    taken, seen, distinct = set(names), Counter[str](), []
    for row, given in enumerate(names, start=1):
        name = base = given or tr("Site {row:d}", row=row)
        seen[base] += 1
        while seen[base] > 1 and (name := f"{base} {seen[base]}") in taken:
            seen[base] += 1
        taken.add(name)
        distinct.append(name)
    return distinct
