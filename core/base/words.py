"""Numbers and lists as they appear in messages."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np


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
