"""The planner's correction to travel times, which every source that works times out takes."""

from __future__ import annotations

import math

from ..base.errors import InputError
from ..base.notice import Notice, say


def require_time_factor(factor: float) -> None:
    if not 0 < factor < math.inf:
        raise InputError(
            say(
                "TIME_FACTOR is {factor:g}. Enter a number above zero: 1.3 makes trips 30% longer.",
                factor=factor,
            )
        )


def with_factor(method: Notice, factor: float) -> Notice:
    """`method` says what the times assume."""
    scaled = say("{method}, with all times multiplied by {factor}", method=method, factor=factor)
    return method if factor == 1 else scaled
