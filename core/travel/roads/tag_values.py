"""Read the text of one attribute: lists, speeds and durations."""

from __future__ import annotations

import math
import re
from functools import lru_cache

KMH_IN_MPH = 1.609344
_KMH_IN_UNIT = {"km/h": 1.0, "kmh": 1.0, "kph": 1.0, "mph": KMH_IN_MPH, "knots": 1.852}
_SPEED = re.compile(r"(\d+(?:[.,]\d+)?)\s*(km/h|kmh|kph|mph|knots)?")
_SEVERAL = re.compile(r"[;|]|,\s")
_BLANKS = frozenset(["nan", "null", "none", "na", "<na>", "n/a"])
_NO = frozenset(["", "no", "false", "f", "n", "0", "-", "unknown", "non", "nein", "nee", "nei", "nej", "não"])
_WHOLE = re.compile(r"(-?\d+)\.0*")
# Python's and JSON's lists, PostgreSQL's arrays, and GDAL's "(2:a,b)".
_LIST = re.compile(r"\[(.*)\]|\{(.*)\}|\(\d+:(.*)\)")
_CLOCK = re.compile(r"(\d+):(\d\d?)(?::(\d\d?))?")
_UNITS = re.compile(
    r"p?(?:(\d+)\s*d)?t?\s*(?:([\d.]*\d)\s*h[a-z]*?)?\s*(?:([\d.]*\d)\s*(?:m[a-z]*)?)?\s*(?:(\d+)\s*s)?"
)


def normalised(value: object) -> str:
    """A value as text in which case, padding and "12.0" against 12 make no difference."""
    if value is None or (isinstance(value, float) and math.isnan(value)):
        return ""
    text = str(value).strip().lower()
    whole = _WHOLE.fullmatch(text)
    return whole.group(1) if whole else text


def tag_text(value: object) -> str:
    """The same, and empty for the words that pandas, R and databases export in place of a blank."""
    text = normalised(value)
    return "" if text in _BLANKS else text


def is_set(text: str) -> bool:
    return any(value not in _NO and not value.startswith(("no ", "not ")) for value in every(text))


def listed(text: str) -> list[str]:
    """The values that the planner separated with commas."""
    return list(filter(None, map(normalised, text.split(","))))


def stretches(text: str) -> list[str]:
    """The value of each part of an edge that was merged from several ways, as OSMnx lists them."""
    match = _LIST.fullmatch(text)
    if not match:
        return [text]
    parts = [part.strip(" '\"") for part in "".join(filter(None, match.groups())).split(",")]
    return [part for part in parts if part not in _BLANKS] or [""]


@lru_cache(maxsize=4096)
def every(text: str) -> tuple[str, ...]:
    """Each value of a list, and each of those that semicolons separate."""
    return tuple(value.strip() for part in stretches(text) for value in part.split(";"))


def number(text: str) -> float | None:
    try:
        value = float(text)
    except ValueError:
        return None
    return value if math.isfinite(value) else None


def speed_kmh(text: str, kmh_in_unit: float = 1.0) -> float | None:
    """The speed in "50", "30 mph" or "90;30" (the lowest). None unless there is one above zero."""
    matches = (_SPEED.fullmatch(each.strip()) for part in stretches(text) for each in _SEVERAL.split(part))
    speeds = (
        float(match.group(1).replace(",", ".")) * _KMH_IN_UNIT.get(match.group(2), kmh_in_unit)
        for match in matches
        if match
    )
    return min((speed for speed in speeds if 0 < speed < math.inf), default=None)


def duration_minutes(text: str) -> float | None:
    """The minutes in "45", "1:45", "00:05:30", "PT1H45M" or "20 min"; the longest of several."""
    found = []
    for value in every(text):
        clock, units = _CLOCK.fullmatch(value), _UNITS.fullmatch(value)
        if clock or units:
            parts = ("0", *clock.groups()) if clock else units.groups()  # type: ignore[union-attr]
            found.append(
                sum((number(part or "") or 0) * size for part, size in zip(parts, (1440, 60, 1, 1 / 60)))
            )
    return max(found, default=0.0) or None


@lru_cache(maxsize=256)
def size_m(text: str) -> float | None:
    """The metres in "1.8", "1.8 m" or 6'6"."""
    feet = re.fullmatch(r"(\d+)'\s*(?:(\d+)\")?", text)
    if feet:
        return 0.3048 * int(feet.group(1)) + 0.0254 * int(feet.group(2) or 0)
    return number(text.removesuffix("m").replace(",", "."))
