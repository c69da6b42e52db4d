"""Checks on the numbers that a planner enters."""

from __future__ import annotations

import math

from .errors import InputError


def require_number(label: str, value: float, *, zero_allowed: bool = True) -> None:
    if not math.isfinite(value) or value < 0 or (value == 0 and not zero_allowed):
        least = "zero or more" if zero_allowed else "above zero"
        raise InputError(f"{label} is {value:g}. Enter a finite number that is {least}.")
