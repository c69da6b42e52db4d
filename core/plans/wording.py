"""Trips and shares as a board reads them."""

from __future__ import annotations

import math

from ..base.words import figure

NOTHING = "–"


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
