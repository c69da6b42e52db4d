"""What the planner can set about travel on roads."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from enum import IntEnum

from ...base.errors import InputError
from ...base.notice import say
from ..time_factor import require_time_factor
from .tag_values import KMH_IN_MPH

# Raise it when the same roads and parameters come to give other costs, so that a saved scenario can say why.
ROAD_RULES_VERSION = 2
FERRY_KMH = 15.0  # from quay to quay
TYPICAL_LEG_KMH = 30.0
TYPICAL_FERRY_WAIT = 15.0  # minutes
_NAMED_MPH = re.compile(r"(?<!k)mph|mile|(?<![a-z])mi(?![a-z])", re.IGNORECASE)
_NAMED_MPS = re.compile(r"(?<![a-z])(mps|m/s|m_s)(?![a-z])|(?<!kilo)met(er|re)s?.?per.?s", re.IGNORECASE)


class Direction(IntEnum):
    """Which way a line may be travelled, in the order of QGIS's own network tools."""

    FORWARD = 0
    BACKWARD = 1
    BOTH = 2


class Engine(IntEnum):
    AUTOMATIC = 0
    QGIS = 1
    ACCELERATED = 2


class SpeedUnit(IntEnum):
    BY_NAME = 0
    KMH = 1
    MPH = 2


def _require_speed(name: str, kmh: float) -> None:
    if not 0 < kmh < math.inf:
        raise InputError(
            say("{parameter} is {kmh:g}. Enter a speed in km/h above zero.", parameter=name, kmh=kmh)
        )


@dataclass(frozen=True)
class RoadRules:
    """How a road's attributes become a direction and a speed. An empty name means no such field.

    `class_speeds` pairs a road class with km/h, or with None for a class that is closed. `typical`
    is the pace at which people really drive. `limited_access` lists the classes that are joined only at
    junctions, in place of those that are known to be, and `access_only` those that are never passed through.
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
    typical: bool = False
    speed_unit: SpeedUnit = SpeedUnit.BY_NAME
    ferry_kmh: float | None = None
    seasonal_roads: bool = False
    limited_access: str = ""
    access_only: str = ""
    backward_speed_field: str = ""
    level_from_field: str = ""
    level_to_field: str = ""

    def __post_init__(self) -> None:
        _require_speed("DEFAULT_SPEED", self.default_kmh)
        _require_speed("WALKING_SPEED", self.walking_kmh)
        _require_speed("FERRY_SPEED", self.usual_ferry_kmh)

    @property
    def kmh_in_unit(self) -> float:
        """For the bare numbers of the speed field."""
        if not self.speed_field or self.speed_unit is SpeedUnit.KMH:
            return 1.0
        if self.speed_unit is SpeedUnit.MPH or _NAMED_MPH.search(self.speed_field):
            return KMH_IN_MPH
        return 3.6 if _NAMED_MPS.search(self.speed_field) else 1.0

    @property
    def usual_ferry_kmh(self) -> float:
        return FERRY_KMH if self.ferry_kmh is None else self.ferry_kmh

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
    time_factor: float = 1.0
    ferry_wait: float | None = None
    open_traps: bool = False

    def __post_init__(self) -> None:
        require_time_factor(self.time_factor)
        if not 0 <= self.usual_ferry_wait < math.inf:
            raise InputError(
                say(
                    "FERRY_WAIT is {usual_ferry_wait:g}. Enter minutes, zero or more.",
                    usual_ferry_wait=self.usual_ferry_wait,
                )
            )
        if self.access_kmh is not None:
            _require_speed("ACCESS_SPEED", self.access_kmh)
        for name, metres in (("TOLERANCE", self.tolerance_m), ("MAX_SNAP", self.max_snap_m)):
            if not 0 <= metres < math.inf:
                raise InputError(
                    say(
                        "{parameter} is {metres:g}. Enter a distance in metres, zero or more.",
                        parameter=name,
                        metres=metres,
                    )
                )

    @property
    def unit(self) -> str:
        return "minutes" if self.fastest else "km"

    @property
    def access_cost_per_m(self) -> float:
        return 0.06 * self.time_factor / self.leg_kmh if self.fastest else 0.001

    @property
    def leg_kmh(self) -> float:
        """At a typical pace nobody leaves home at the speed of the open road."""
        usual_kmh = self.rules.usual_kmh
        slow = self.rules.typical and not self.rules.walking
        return self.access_kmh or (min(usual_kmh, TYPICAL_LEG_KMH) if slow else usual_kmh)

    @property
    def usual_ferry_wait(self) -> float:
        """In minutes."""
        if self.ferry_wait is None:
            return TYPICAL_FERRY_WAIT if self.rules.typical else 0.0
        return self.ferry_wait
