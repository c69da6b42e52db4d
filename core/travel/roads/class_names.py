"""What the classes of a layer that is not OpenStreetMap's are taken for, by their names."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple


class Meaning(NamedTuple):
    """A `limited` road is joined only at junctions. A `motorway` is also no place for walkers."""

    limited: bool
    motorway: bool
    off_ground: bool
    ferry: bool
    private: bool
    seasonal: bool


# S1100, S1630 and S1740 are the US Census's codes. An "Expressway / Highway" has houses.
_MOTORWAY = re.compile(
    r"\b(motorway|freeway|interstate|(bundes)?autobahn|autoroute|autopista|autov[ií]a|auto ?e?strada|"
    r"autosnelweg|motorv[äe][gij]|s1100)"
)
_LIMITED = re.compile(r"\b(expressway(?!.*highway)|(on|off)?rampe?s?\b|slip ?road|bretelle|s1630)")
_BESIDE_MOTORWAY = re.compile(r"\b(frontage|service (road|drive)|business|boat|ferry|parking|pedestrian)\b")
_OFF_GROUND = re.compile(r"\b(tunnel|bridge|viaduct)s?\b")
_FERRY = re.compile(r"\b(ferry|ferries|(auto)?fähre|traversier|bac|ferje|färja|veerpont)\b")
_BESIDE_FERRY = re.compile(r"\b(ferry (road|street|access|ramp|terminal|approach)|to (the )?ferry)\b")
_PRIVATE = re.compile(r"\b(private|privée?|privad[ao]|privat(weg|straße)?|restricted local access|s1740)\b")
_SEASONAL = re.compile(r"^winter$|\b(seasonal|(winter|ice|summer) road|(dry|fair) weather|dry season)")
_ALL_YEAR = re.compile(r"\b(all|year round)\b")
_DENIED = re.compile(r"\b(non|not|no|without|except|excluding|other than) (an? )?\w+")


@lru_cache(maxsize=256)
def meaning_of(name: str) -> Meaning:
    words = _DENIED.sub("", " ".join(re.findall(r"[^\W_]+", name)))
    apart = not _BESIDE_MOTORWAY.search(words)
    motorway = apart and bool(_MOTORWAY.search(words))
    return Meaning(
        limited=motorway or (apart and bool(_LIMITED.search(words))),
        motorway=motorway,
        off_ground=bool(_OFF_GROUND.search(words)),
        ferry=bool(_FERRY.search(words)) and not _BESIDE_FERRY.search(words),
        private=bool(_PRIVATE.search(words)) and "public" not in words,
        seasonal=bool(_SEASONAL.search(words)) and not _ALL_YEAR.search(words),
    )
