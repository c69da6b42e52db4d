"""The hours, days and seasons in OpenStreetMap's conditions and opening hours."""

from __future__ import annotations

import re

_DAYS = ("mo", "tu", "we", "th", "fr", "sa", "su")
_DAY_RANGE = re.compile(rf"\b({'|'.join(_DAYS)})(?:\s*-\s*({'|'.join(_DAYS)}))?\b")
_HOURS = re.compile(r"(\d\d?):(\d\d)\s*-\s*(\d\d?):(\d\d)")
_VISIT_DAY, _VISIT_MINUTE = _DAYS.index("we"), 11 * 60  # when a clinic is sure to be open

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = rf"({'|'.join(_MONTHS)})(?:r?uary|ch|il|e|y|ust|t|t?ember|ober)?(?![a-z])\.?"
_DATE = r"(?:\s*(\d\d?)(?![\d:]))?"
_DATE_RANGE = re.compile(rf"\b{_MONTH}{_DATE}(?:\s*(?:-|–|to)\s*(?:(?:\d\d?\.?\s*)?{_MONTH})?{_DATE})?")
_SEASON = re.compile(r"\b(winter|spring|summer|autumn|snow|(wet|dry|rainy)[ _]season|monsoon)(?![a-z])")
# A year marks road works, which end. The others spare a car by day.
_NOT_A_SEASON = re.compile(r"\d{4}|[<>]|sunset|dusk|night")
# Every month counts as 31 days. A shorter closure than a season is for a holiday or a fair.
_YEAR = frozenset(range(12 * 31))
_SEASON_DAYS = 28


def holds_at_visit(when: str) -> bool:
    """For a condition of days and hours alone, and not also of a season, a weight or the like."""
    others = re.sub(r"\b(ph|sh|off)\b", "", _DAY_RANGE.sub("", when))
    return not re.search(r"[a-z<>]", others) and _includes_visit(when)


def is_season(when: str) -> bool:
    """Whether a condition holds for the visits of weeks on end, each year."""
    if _NOT_A_SEASON.search(when) or not (_SEASON.search(when) or len(_dates(when)) >= _SEASON_DAYS):
        return False
    return _includes_visit(when) or not (_DAY_RANGE.search(when) or _HOURS.search(when))


def shuts_for_a_season(opening_hours: str) -> bool:
    """As in "May-Sep 08:00-18:00" or "24/7; Nov-Mar off"."""
    open_on: set[int] = set()
    for rule in filter(str.strip, opening_hours.split(";")):
        if not re.search(r"\b(off|closed)\b", rule):
            open_on |= _dates(rule) or _YEAR
        elif is_season(re.sub(r"\b(off|closed)\b", "", rule)):
            return True
    return bool(open_on) and len(_YEAR - open_on) >= _SEASON_DAYS


def _dates(when: str) -> set[int]:
    found: set[int] = set()
    for month, day, last_month, last_day in _DATE_RANGE.findall(when):
        first = 31 * _MONTHS.index(month) + int(day or 1) - 1
        last = 31 * _MONTHS.index(last_month or month) + int(last_day or (not last_month and day) or 31) - 1
        found.update((first + step) % len(_YEAR) for step in range((last - first) % len(_YEAR) + 1))
    return found


def _includes_visit(when: str) -> bool:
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
