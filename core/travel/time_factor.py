"""The planner's correction to travel times, which every source that works times out takes."""

from __future__ import annotations

import math

from ..base.errors import InputError
from ..base.words import figure


def require_time_factor(factor: float) -> None:
    if not 0 < factor < math.inf:
        raise InputError(f"TIME_FACTOR is {factor:g}. Enter a number above zero: 1.3 makes trips 30% longer.")


def factor_phrase(factor: float) -> str:
    """The end of the line that says what the times assume."""
    return "" if factor == 1 else f", with all times multiplied by {figure(factor)}"
