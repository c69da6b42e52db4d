"""The parameters of straight-line costs."""

from __future__ import annotations

from ...core.base.errors import InputError
from ...core.base.notice import say
from ...core.travel.costs import CostSource
from ...core.travel.straight import StraightLines
from ...gis.base.assets import tr
from .. import define
from ..define import Definition
from ..values import Values
from .travel import is_fastest, speed_parameter, time_factor


def definitions() -> list[Definition]:
    return define.advanced(
        define.number(
            "DETOUR",
            tr("Straight lines: detour factor"),
            tr("Multiplies the straight-line distance, to allow for roads that wind. 1.3 adds 30%."),
            1.0,
        )
    )


def read(values: Values) -> CostSource:
    if not is_fastest(values):
        return StraightLines(None, values.number("DETOUR"))
    speed = speed_parameter(values)
    if not values.number(speed) > 0:
        raise InputError(
            say(
                "{parameter} is {number:g}. Enter a speed above 0 km/h.",
                parameter=values.label(speed),
                number=values.number(speed),
            )
        )
    return StraightLines(values.number(speed), values.number("DETOUR"), time_factor(values))
