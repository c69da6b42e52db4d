"""What the planner can set about travel on roads."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from enum import IntEnum

from ...base.errors import InputError

# Raise it when the same roads and parameters come to give other costs, so that a saved scenario can say why.
ROAD_RULES_VERSION = 2


class Direction(IntEnum):
    """Which way a line may be travelled, in the order of QGIS's own network tools."""

    FORWARD = 0
    BACKWARD = 1
    BOTH = 2


class Engine(IntEnum):
    AUTOMATIC = 0
    QGIS = 1
    ACCELERATED = 2


def _require_speed(name: str, kmh: float) -> None:
    if not 0 < kmh < math.inf:
        raise InputError(f"{name} is {kmh:g}. Enter a speed in km/h above zero.")


@dataclass(frozen=True)
class RoadRules:
    """How a road's attributes become a direction and a speed. An empty name means no such field.

    `class_speeds` pairs a road class with km/h, or with None for a class that is closed.
    """

    openstreetmap: bool = False
    walking: bool = False
    direction_field: str = ""
    value_forward: str = ""
    value_backward: str = ""
    value_both: str = ""
    default_direction: Direction = Direction.BOTH
    speed_field: str = ""
    class_field: str = ""
    class_speeds: tuple[tuple[str, float | None], ...] = ()
    default_kmh: float = 50.0
    walking_kmh: float = 5.0

    def __post_init__(self) -> None:
        _require_speed("DEFAULT_SPEED", self.default_kmh)
        _require_speed("WALKING_SPEED", self.walking_kmh)

    @property
    def usual_kmh(self) -> float:
        return self.walking_kmh if self.walking else self.default_kmh


@dataclass(frozen=True)
class RoadSettings:
    """`fastest` gives minutes, and otherwise kilometres. Without `access_kmh` the usual speed applies."""

    rules: RoadRules = field(default_factory=RoadRules)
    fastest: bool = True
    tolerance_m: float = 0.0
    max_snap_m: float = 5000.0
    access_kmh: float | None = None
    engine: Engine = Engine.AUTOMATIC

    def __post_init__(self) -> None:
        if self.access_kmh is not None:
            _require_speed("ACCESS_SPEED", self.access_kmh)
        for name, metres in (("TOLERANCE", self.tolerance_m), ("MAX_SNAP", self.max_snap_m)):
            if not 0 <= metres < math.inf:
                raise InputError(f"{name} is {metres:g}. Enter a distance in metres, zero or more.")

    @property
    def unit(self) -> str:
        return "minutes" if self.fastest else "km"

    @property
    def access_cost_per_m(self) -> float:
        return 0.06 / (self.access_kmh or self.rules.usual_kmh) if self.fastest else 0.001
