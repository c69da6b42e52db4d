"""The values of GTFS fields. Each function raises `ValueError` for a text that it cannot read."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Callable
from datetime import date

NO_TIME = -1
DAY_S = 86_400
_LATEST_HOUR = 24 * 30
_TIME = re.compile(r"(\d{1,3}):(\d\d?)(?::(\d\d?)(?:[.,]\d+)?)?\s*(?:([ap])\.?m\.?)?", re.IGNORECASE)
_DATE = re.compile(r"(\d{4})(\d\d)(\d\d)(?:\.0+)?|(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[ T]00:00(?::00)?)?")
_TRUTH = {"true": "1", "false": "0"}
_NOTHING = {"", "null", "na", "n/a", "nan", "none", "-"}


def seconds(text: str) -> int:
    """Since the start of the service day. The hours may pass 24."""
    if text.lower() in _NOTHING:
        return NO_TIME
    found = _TIME.fullmatch(text)
    if not found:
        raise ValueError(text)
    hour, minute, second = (int(part or 0) for part in found.groups()[:3])
    if minute > 59 or second > 60 or hour > (12 if found[4] else _LATEST_HOUR):
        raise ValueError(text)
    if found[4]:
        hour = hour % 12 + (12 if found[4].lower() == "p" else 0)
    return 3600 * hour + 60 * minute + second


def given_seconds(text: str) -> int:
    if seconds(text) == NO_TIME:
        raise ValueError(text)
    return seconds(text)


def day(text: str) -> int:
    """The ordinal of a date. Only the year first is unambiguous."""
    found = _DATE.fullmatch(text)
    if not found:
        raise ValueError(text)
    return date(*(int(part) for part in found.groups() if part)).toordinal()


def number(text: str) -> float:
    """NaN for a blank."""
    if text.lower() in _NOTHING:
        return math.nan
    return float(unicodedata.normalize("NFKC", text).replace(",", ".").replace("\u2212", "-"))


def within(least: float, most: float) -> Callable[[str], float]:
    """A number in a range, or NaN for a blank."""

    def parse(text: str) -> float:
        value = number(text)
        if value < least or value > most:
            raise ValueError(text)
        return value

    return parse


def whole(least: int, most: int, blank: int | None = None) -> Callable[[str], int]:
    """A whole number in a range, such as a code. Without `blank` it must be given."""

    def parse(text: str) -> int:
        value = number(_TRUTH.get(text.lower(), text))
        if math.isnan(value) and blank is not None:
            return blank
        if not (least <= value <= most and value.is_integer()):
            raise ValueError(text)
        return int(value)

    return parse
