"""What a raster says of its own values: their unit, and the ages and sexes of its bands."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

_PER = r" ?(?:/|per|par|por|pro|an?) ?"
_METRE, _KM = r"(?:m|met(?:re|er)s?)", r"(?:km|kilomet(?:re|er)s?)"
_SECOND, _MINUTE, _HOUR = r"(?:s|secs?|seconds?)", r"(?:mins?|minutes?)", r"(?:h|hrs?|hours?)"
_CELL = r"(?:grid ?)?(?:cell|pixel|px)"


@dataclass(frozen=True)
class BandUnit:
    """`factor` brings a value to the unit of the model. `kind` marks a unit that needs more than that."""

    symbol: str
    spellings: str
    factor: float = 1.0
    kind: str = ""


def _square(length: str) -> str:
    return rf"(?:{length} ?\^?[2²]|(?:sq ?|square ){length})"


SPEED, A_CELL, DENSITY = "speed", "a cell", "density"
# To minutes a metre. A speed divides the factor. The order is that of FRICTION_UNIT's options.
FRICTION_UNITS = (
    BandUnit("min/m", _MINUTE + _PER + _METRE),
    BandUnit("s/m", _SECOND + _PER + _METRE, 1 / 60),
    BandUnit("min/km", _MINUTE + _PER + _KM, 0.001),
    BandUnit("h/km", _HOUR + _PER + _KM, 0.06),
    BandUnit("h/m", _HOUR + _PER + _METRE, 60.0),
    BandUnit("km/h", rf"{_KM}{_PER}{_HOUR}|km ?h|kph|kmph", 0.06, SPEED),
    BandUnit("mph", rf"mph|miles?{_PER}{_HOUR}", 0.06 / 1.609344, SPEED),
    BandUnit("m/s", rf"{_METRE}{_PER}{_SECOND}|m s 1", 1 / 60, SPEED),
    BandUnit("min/cell", _MINUTE + _PER + _CELL, 1.0, A_CELL),
    BandUnit("s/cell", _SECOND + _PER + _CELL, 1 / 60, A_CELL),
    BandUnit("s/km", _SECOND + _PER + _KM, 0.001 / 60),
)
# To metres. The order is that of ELEVATION_UNIT's options. After a number, a length is the size of the cells.
HEIGHT_UNITS = tuple(
    BandUnit(symbol, rf"(?<!\d)(?<!\d )(?:{spellings})", factor)
    for symbol, spellings, factor in (
        ("m", r"met(?:re|er)s?|^m$", 1.0),
        ("ft", r"ft|ftus|feet|foot", 0.3048),
        ("dm", r"dm|decimet(?:re|er)s?", 0.1),
        ("cm", r"cm|centimet(?:re|er)s?", 0.01),
    )
)
# To people in a cell, or in a km².
PEOPLE_UNITS = (
    BandUnit("/km²", rf"(?:\w*/|per |par |por |pro ) ?{_square(_KM)}|km 2", 1.0, DENSITY),
    BandUnit("/ha", r"(?:\w*/|per |par |por |pro ) ?(?:ha|hectares?)|pph", 100.0, DENSITY),
    BandUnit("/mi²", rf"(?:\w*/|per ) ?{_square('mi(?:les?)?')}", 1 / 1.609344**2, DENSITY),
    BandUnit("/m²", rf"(?:\w*/|per ) ?{_square(_METRE)}", 1e6, DENSITY),
    BandUnit("thousands", r"thousands?", 1000.0),
    BandUnit("/cell", rf"(?:\w*/|per ) ?{_CELL}|ppp|counts?"),
)

_SEXES = {"f": "f|females?|women|girls", "m": "m|males?|men|boys"}
_AGES = re.compile(r"(?<!\d)(\d\d?)(?: (?:to )?(\d\d?|1[0-2]\d))?(?!\d)( ?(?:\+|plus|and over|over))?")


def _words(label: str) -> str:
    return " ".join(re.sub(r"[_.()\[\]-]", " ", label.lower()).split())


def unit_in(labels: Sequence[str], units: Sequence[BandUnit]) -> BandUnit | None:
    """The unit of the first label that names one."""
    for text in map(_words, labels):
        for unit in units:
            if re.search(rf"(?<![a-z])(?:{unit.spellings})(?![a-z0-9])", text):
                return unit
    return None


def total_band(descriptions: Sequence[str]) -> int | None:
    """The number of the one band that says it holds everybody."""
    everybody = re.compile(r"(total|all|both)( (pop|population|ages|people))?|pop(ulation)?( total)?")
    found = [number for number, text in enumerate(descriptions, 1) if everybody.fullmatch(_words(text))]
    return found[0] if len(found) == 1 else None


def are_ages_and_sexes(descriptions: Sequence[str]) -> bool:
    """Whether each band names an age or a sex, and nobody can be in two of them."""
    bands = []
    for text in map(_words, descriptions):
        sex = next((sex for sex, words in _SEXES.items() if re.search(rf"\b({words})(\b|\d)", text)), "")
        ages = _AGES.search(text)
        is_under = re.search(r"under|<|\bu\d", text)
        if not sex and not (ages and (ages[2] or ages[3] or is_under or "age" in text)):
            return False
        low, high = (0, math.inf) if ages is None else (int(ages[1]), int(ages[2] or ages[1]))
        if ages and is_under:
            low, high = 0, low - 1
        bands.append((sex, low, math.inf if ages and ages[3] else high))
    return not any(
        {one[0], other[0]} != {"f", "m"} and max(one[1], other[1]) <= min(one[2], other[2])
        for one, other in combinations(bands, 2)
    )
