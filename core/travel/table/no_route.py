"""The numbers that other programs write in a cost table where there is no route."""

from __future__ import annotations

import re

import numpy as np

from ...base.arrays import Floats
from ...inputs.tables.codes import is_negative_code

# The largest integers of 16 and 32 bits, which may then have been turned into minutes, km and so on.
_LIMITS = np.outer([2.0**31 - 1, 2.0**32 - 1], [1, 1 / 10, 1 / 60, 1 / 600, 1 / 1000, 1 / 3600]).ravel()
_SHAPE = re.compile(r"9{3,}(\.9+)?|10{6,}|32767|65535")
# These could be costs, and a day is 1,440 minutes or 86,400 seconds.
_ROUND = re.compile(r"10{3,5}|8{4,}|1440|86400")
_BEYOND_ANY_TRIP = 1e9
_MOST_CODES = 3


def no_route_codes(costs: Floats) -> list[float]:
    """The values that are codes and not costs. A large one must stand apart from the real costs."""
    codes = [each for each in np.unique(costs[costs < 0]).tolist() if each == -1 or is_negative_code(each)]
    costs = costs[np.isfinite(costs)]
    codes += np.unique(costs[costs >= _BEYOND_ANY_TRIP]).tolist()
    costs = costs[costs < _BEYOND_ANY_TRIP]
    for _ in range(_MOST_CODES):
        largest = float(costs.max(initial=0.0))
        rest = costs[costs < largest]
        if not _is_code(largest, len(costs) - len(rest), float(rest.max(initial=0.0))):
            break
        codes.append(largest)
        costs = rest
    return codes


def _is_code(value: float, repeats: int, next_largest: float) -> bool:
    if np.isclose(value, _LIMITS, rtol=1e-6).any():
        return True
    if next_largest <= 0:
        return False
    if _SHAPE.fullmatch(f"{value:.12g}"):
        return value > (1.2 if repeats > 2 else 2) * next_largest
    if _ROUND.fullmatch(f"{value:.12g}"):
        return value > (10 if repeats > 1 else 100) * next_largest
    return repeats > 1 and value > (50 if repeats > 2 else 1000) * next_largest
