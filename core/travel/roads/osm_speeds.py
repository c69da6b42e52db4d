"""Speed limits from OpenStreetMap's tags, and what a surface lets a car do."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from typing import NamedTuple

from .osm_access import at_visit
from .tag_values import KMH_IN_MPH, every, speed_kmh


class ClassSpeeds(NamedTuple):
    """In km/h. The first two are for a road without a tagged limit; `most` is typical under any limit."""

    limit: float
    typical: float
    most: float


# This project's own round figures. A typical speed is that between junctions.
CLASS_KMH = {
    "motorway": ClassSpeeds(100, 95, 115),
    "motorway_link": ClassSpeeds(60, 50, 70),
    "trunk": ClassSpeeds(80, 80, 100),
    "trunk_link": ClassSpeeds(50, 45, 60),
    "primary": ClassSpeeds(60, 60, 90),
    "primary_link": ClassSpeeds(40, 35, 50),
    "secondary": ClassSpeeds(50, 50, 80),
    "secondary_link": ClassSpeeds(40, 30, 50),
    "tertiary": ClassSpeeds(40, 40, 70),
    "tertiary_link": ClassSpeeds(30, 25, 40),
    "unclassified": ClassSpeeds(40, 30, 55),
    "road": ClassSpeeds(30, 25, 50),
    "residential": ClassSpeeds(30, 25, 40),
    "winter_road": ClassSpeeds(20, 20, 40),
    "ice_road": ClassSpeeds(20, 20, 40),
    "service": ClassSpeeds(15, 15, 25),
    "track": ClassSpeeds(15, 12, 25),
    "living_street": ClassSpeeds(10, 10, 15),
}
PATH_KMH = 10.0  # for a car that is allowed on a way for walkers

ZONE_TAGS = ("maxspeed:type", "source:maxspeed", "maxspeed:source", "zone:maxspeed", "zone:traffic")
_CODES_ONLY = frozenset(ZONE_TAGS) - {"zone:maxspeed"}
FINER_LIMIT_TAGS = ("maxspeed:forward", "maxspeed:backward", "maxspeed:motorcar", "maxspeed:conditional")
POSTED_TAGS = ("maxspeed:practical", "maxspeed:advisory")
_SURFACES = {
    70: "compacted fine_gravel",
    50: "paving_stones metal bricks",
    40: "unpaved gravel pebblestone sett wood",
    30: "ground dirt earth clay laterite cobblestone unhewn_cobblestone snow ice",
    20: "sand grass rock rocky stone",
    10: "mud",
}
ROUGH_KMH = {
    "surface": {name: kmh for kmh, names in _SURFACES.items() for name in names.split()},
    "tracktype": {"grade2": 40, "grade3": 30, "grade4": 20, "grade5": 15},
    "smoothness": {"bad": 40, "very_bad": 20, "horrible": 10, "very_horrible": 5},
}

# The legal limit for a car in each kind of zone, and then the countries that differ from it.
_ZONE_KMH = {
    **{"urban": 50, "rural": 90, "trunk": 110, "expressway": 110, "motorroad": 100, "motorway": 130},
    **{"living_street": 20, "bicycle_road": 30, "cyclestreet": 30, "school": 30, "walk": 6},
    "pedestrian_zone": 20,
    **{"nsl_restricted": 30 * KMH_IN_MPH, "nsl_single": 60 * KMH_IN_MPH, "nsl_dual": 70 * KMH_IN_MPH},
}
_EXCEPTIONS: dict[str, dict[float, str]] = {
    "urban": {30: "be-bru", 40: "ar ph", 60: "am az br by kg kz ru tj uz za", 30 * KMH_IN_MPH: "gb uk"},
    "rural": {
        60: "jp",
        70: "be-bru be-vlg se",
        80: "ca-on ch cy dk fi fr mt nl no ph rs",
        100: "at au de nz za",
        110: "ar",
        60 * KMH_IN_MPH: "gb uk",
    },
    "trunk": {90: "es", 100: "at ch nl ro", 70 * KMH_IN_MPH: "gb uk"},
    "expressway": {120: "pl"},
    "nsl_restricted": {20 * KMH_IN_MPH: "gb-wls"},
    "motorway": {
        100: "cy jp nz ph",
        110: "au by no ru se",
        120: "be ch es fi ie pt tr za",
        140: "bg pl",
        70 * KMH_IN_MPH: "gb uk",
    },
    "living_street": {6: "at", 7: "de", 15: "nl"},
}
_COUNTRY_KMH = {
    (country, zone): kmh
    for zone, speeds in _EXCEPTIONS.items()
    for kmh, countries in speeds.items()
    for country in countries.split()
}
_CODE = re.compile(r"(?:([a-z]{2}(?:-[a-z]+)?):)?([a-z_]*):?(\d*)")


def limit_kmh(tags: Mapping[str, str], way: str, kmh_in_unit: float) -> float | None:
    """The limit for travel `way`, "forward" or "backward". Of several, the lowest holds."""
    timed_kmh = speed_kmh(at_visit(tags, "maxspeed"))
    if timed_kmh:
        return timed_kmh
    for tag in (f"maxspeed:{way}", "maxspeed:motorcar", "maxspeed", *ZONE_TAGS):
        if tags[tag]:
            limits = [
                *map(zone_kmh, every(tags[tag])),
                None if tag in _CODES_ONLY else speed_kmh(tags[tag], kmh_in_unit),
            ]
            if any(limits):
                return min(filter(None, limits))
    return None


def zone_kmh(code: str) -> float | None:
    """The limit behind a code such as "ro:urban", "de:zone30", "de:zone:30" or "gb:nsl_single"."""
    match = _CODE.fullmatch(code)
    if not match:
        return None
    country, zone, digits = match.groups()
    if digits:
        in_mph = (country or "")[:2] in ("gb", "uk", "us")
        return int(digits) * (KMH_IN_MPH if in_mph else 1.0) if country or zone == "zone" else None
    for place in (country or "", (country or "")[:2]):
        if (place, zone) in _COUNTRY_KMH:
            return _COUNTRY_KMH[place, zone]
    return _ZONE_KMH.get(zone)


def most_on_surface_kmh(tags: Mapping[str, str]) -> float:
    """What the surface and the warning signs allow, however high the limit."""
    caps = [speeds.get(value, math.inf) for tag, speeds in ROUGH_KMH.items() for value in every(tags[tag])]
    return min(caps + [speed_kmh(tags[tag]) or math.inf for tag in POSTED_TAGS])
