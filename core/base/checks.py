"""Checks on the numbers that a planner enters."""

from __future__ import annotations

import math

from .errors import InputError
from .notice import Words, as_notice, say


def require_number(label: Words, value: float, *, zero_allowed: bool = True) -> None:
    if not math.isfinite(value) or value < 0 or (value == 0 and not zero_allowed):
        what = as_notice(label)
        raise InputError(
            say("{what} is {value:g}. Enter a finite number that is zero or more.", what=what, value=value)
            if zero_allowed
            else say("{what} is {value:g}. Enter a finite number that is above zero.", what=what, value=value)
        )
