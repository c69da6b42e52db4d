"""Numbers and lists as they appear in messages."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Callable

import numpy as np

NOTHING = "–"


def count(number: float, noun: str, plural: str = "") -> str:
    """For example "1 site" or "1,200 clients"."""
    return f"{number:,.0f} {noun if round(number) == 1 else plural or noun + 's'}"


def some(items: Sequence[str], most: int = 5) -> str:
    """The first few items in quotes, and how many more there are."""
    shown = ", ".join(f'"{item}"' for item in items[:most])
    return shown if len(items) <= most else f"{shown} and {len(items) - most:,} more"


def figure(value: float, digits: int = 4) -> str:
    """A number to some significant digits, never with an exponent and never rounded above the units."""
    if abs(value) >= 10 ** (digits - 1):
        return f"{value:,.0f}"
    text = np.format_float_positional(value, precision=digits, fractional=False, trim="-")
    whole, point, decimals = text.partition(".")
    return f"{int(whole):,}{point}{decimals}" if abs(value) >= 1000 else text


def percent(share: float) -> str:
    """Two decimals, and "100%" or "0%" only when that is exact."""
    if share in (0, 1):
        return f"{share:.0%}"
    return f"{min(max(share, 0.0001), 0.9999):.2%}"


def amount(cost: float, unit: str = "") -> str:
    """A trip to one decimal, as in "23.4 minutes". A very short one keeps two significant digits."""
    if not math.isfinite(cost):
        return NOTHING
    text = figure(cost, 2) if 0 < abs(cost) < 0.095 else f"{cost:,.1f}"
    return f"{text} {unit}".rstrip()


def share(part: float) -> str:
    """One decimal, and "100%" or "0%" only when that is exact."""
    if math.isnan(part):
        return NOTHING
    if math.isclose(part, round(part), abs_tol=1e-12):
        return f"{part:.0%}"
    return f"{min(max(part, 0.001), 0.999):.1%}"


# The formats that a template may name. See `notice.py`.
NUMBER_FORMATS: dict[str, Callable[[float], str]] = {
    "": figure,
    "count": "{:,.0f}".format,
    "amount": amount,
    "share": share,
    "percent": percent,
}
