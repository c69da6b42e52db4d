"""The parameters of straight-line costs."""

from __future__ import annotations

from ...core.costs import CostSource
from ...core.straight import StraightLines
from ...gis.assets import tr
from .. import define
from ..define import Definition
from ..values import Values

FASTEST = 1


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
    speed_kmh = values.number("DEFAULT_SPEED") if values.choice("STRATEGY") == FASTEST else None
    return StraightLines(speed_kmh, values.number("DETOUR"))
