"""Who may use a way or pass a gate, and when, by OpenStreetMap's tags."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping
from enum import IntEnum
from functools import lru_cache

from .tag_values import every, size_m, stretches


class Right(IntEnum):
    """From the freest to the strictest."""

    OPEN = 0
    ENDS_ONLY = 1
    CLOSED = 2


# The most specific permission comes first.
DRIVING = ("motorcar", "motor_vehicle", "vehicle", "access")
WALKING = ("foot", "access")
SIZE_TAGS = ("maxwidth", "maxwidth:physical", "maxheight")
GATE_TAGS = (
    *("barrier", "bollard", "kerb", "locked", "seasonal", "opening_hours", *SIZE_TAGS),
    *(mode + suffix for suffix in ("", ":conditional") for mode in (*DRIVING, "foot")),
)
SEASON_TAGS = ("seasonal", "ice_road", "winter_road", "dry_weather_only")
CAR_M = 1.7  # a gap narrower or lower than this stops a car

_FOR_OTHERS = (
    "no agricultural forestry emergency emergency_vehicle military official restricted psv bus taxi "
    "share_taxi minibus hgv goods bicycle moped motorcycle foot"
)
_FOR_LOCALS = "private destination customers customer delivery permit residents resident employees staff"
_RIGHTS = {
    **dict.fromkeys(_FOR_OTHERS.split(), Right.CLOSED),
    **dict.fromkeys(_FOR_LOCALS.split(), Right.ENDS_ONLY),
}
_STOPS_ALL = frozenset(["wall", "fence", "hedge", "retaining_wall", "city_wall"])
_OBSTACLES = (
    "yes bollard block jersey_barrier chain rope bar barrier_board bus_trap sump_buster tank_trap "
    "cycle_barrier motorcycle_barrier horse_stile stile kissing_gate wicket_gate turnstile "
    "full-height_turnstile log debris rock planter ditch guard_rail"
)
_STOPS_CARS = _STOPS_ALL.union(_OBSTACLES.split())

_CLAUSE = re.compile(r"(\w[\w ]*?)\s*@\s*(\([^)]*\)|[^;]*)")
_SEASON = re.compile(
    r"\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|winter|spring|summer|autumn|snow|wet_season|"
    r"dry_season)(?![a-z])"
)
_DAYS = ("mo", "tu", "we", "th", "fr", "sa", "su")
_DAY_RANGE = re.compile(rf"\b({'|'.join(_DAYS)})(?:\s*-\s*({'|'.join(_DAYS)}))?\b")
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH_RANGE = re.compile(r"\b({0})(?:[ \d]*-[ \d]*({0}))?".format("|".join(_MONTHS)))
_HOURS = re.compile(r"(\d\d?):(\d\d)\s*-\s*(\d\d?):(\d\d)")
_VISIT_DAY, _VISIT_MINUTE = _DAYS.index("we"), 11 * 60  # when a clinic is sure to be open


@lru_cache(maxsize=256)
def right_of(text: str) -> Right:
    """The strictest stretch of a merged edge decides, and the freest of "agricultural;destination"."""
    return max(min(_RIGHTS.get(value, Right.OPEN) for value in every(part)) for part in stretches(text))


def permission(tags: Mapping[str, str], modes: tuple[str, ...], way: str = "") -> tuple[str, str]:
    """The mode whose tag decides for a visit on a weekday morning, and its value. Empty if none does."""
    for mode in modes:
        value = tags.get(f"{mode}:{way}", "") or at_visit(tags, mode) or tags[mode]
        if value:
            return mode, value
    return "", ""


def at_visit(tags: Mapping[str, str], tag: str) -> str:
    """The value that a condition gives a tag on a weekday morning, if any does."""
    return next((value for value, when in reversed(_clauses(tags, tag)) if _holds_at_visit(when)), "")


def is_seasonal(tags: Mapping[str, str], modes: tuple[str, ...]) -> bool:
    """Whether a way is there, or open, for only a part of each year."""
    if any(value not in ("", "no", "false") for tag in SEASON_TAGS for value in every(tags[tag])):
        return True
    if {"ice_road", "winter_road"} & {*every(tags["highway"]), *every(tags["surface"])}:
        return True
    value = permission(tags, modes)[1]
    if value == "seasonal" or _shuts_for_months(tags["opening_hours"]):
        return True
    usual = right_of(value) is Right.CLOSED
    for mode in modes:
        for value, when in _clauses(tags, mode):
            # A year marks road works, which end. Hours mark a rule for a part of the day.
            all_day = not re.search(r"\d{4}", when) and _holds_at_visit(_SEASON.sub("", when), otherwise=True)
            if _SEASON.search(when) and all_day and (right_of(value) is Right.CLOSED) != usual:
                return True
        if tags[mode]:
            break
    return False


def in_season(tags: Mapping[str, str], modes: tuple[str, ...]) -> Mapping[str, str]:
    """The tags as they stand while a seasonal way is open."""
    changed = defaultdict(str, tags)
    for mode in modes:
        for value, when in _clauses(tags, mode):
            if _SEASON.search(when) and right_of(value) is not Right.CLOSED:
                changed[mode] = value
    return changed


def too_tight(tags: Mapping[str, str]) -> bool:
    return any(0 < (size_m(value) or 0) < CAR_M for tag in SIZE_TAGS for value in every(tags[tag]))


def right_at_gate(tags: Mapping[str, str], walking: bool) -> Right:
    """A gate without a permission stands open. A bollard needs one that names cars."""
    mode, value = permission(tags, WALKING if walking else DRIVING)
    right = right_of(value)
    solid = not (_STOPS_ALL if walking else _STOPS_CARS).isdisjoint(every(tags["barrier"]))
    if not walking and (too_tight(tags) or (tags["barrier"], tags["kerb"]) == ("kerb", "raised")):
        return Right.CLOSED
    if solid and mode in ("", "access") and right is Right.OPEN:
        return Right.ENDS_ONLY if tags["bollard"] == "rising" else Right.CLOSED
    return max(right, Right.ENDS_ONLY) if tags["locked"] == "yes" and mode in ("", "access") else right


def _clauses(tags: Mapping[str, str], mode: str) -> list[tuple[str, str]]:
    return _CLAUSE.findall(tags.get(f"{mode}:conditional", ""))


def _shuts_for_months(opening_hours: str) -> bool:
    """Whether a whole month has no opening, as in "May-Sep 08:00-18:00" or "24/7; Nov-Mar off"."""
    year = set(range(12))
    months: set[int] = set()
    for rule in opening_hours.split(";"):
        spans = [(_MONTHS.index(a), _MONTHS.index(b or a)) for a, b in _MONTH_RANGE.findall(rule)]
        named = {month for month in year for a, b in spans if (month - a) % 12 <= (b - a) % 12}
        if not re.search(r"\b(off|closed)\b", rule):
            months |= named or year
        elif len(named) > 2 and not _DAY_RANGE.search(rule):  # fewer may be the Christmas holidays
            return True
    return bool(months) and months != year


def _holds_at_visit(when: str, otherwise: bool = False) -> bool:
    """For days and hours alone. `otherwise` is the answer for a condition that has neither."""
    if not _DAY_RANGE.search(when) and not _HOURS.search(when):
        return otherwise
    if not otherwise and re.search(r"[a-z<>]", re.sub(r"\b(ph|sh|off)\b", "", _DAY_RANGE.sub("", when))):
        return False  # it also depends on a season, a weight or the like
    for rule in when.split(";"):
        days = [(_DAYS.index(first), _DAYS.index(last or first)) for first, last in _DAY_RANGE.findall(rule)]
        hours = [(60 * int(a) + int(b), 60 * int(c) + int(d)) for a, b, c, d in _HOURS.findall(rule)]
        on_day = not days or any((_VISIT_DAY - first) % 7 <= (last - first) % 7 for first, last in days)
        in_hours = not hours or any(
            (_VISIT_MINUTE - start) % 1440 < ((end - start) % 1440 or 1440) for start, end in hours
        )
        if (days or hours) and on_day and in_hours and "off" not in rule:
            return True
    return False
