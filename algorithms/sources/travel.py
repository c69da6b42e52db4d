"""The choices about travel that several sources read."""

from __future__ import annotations

from ..values import Values


def is_fastest(values: Values) -> bool:
    """Whether costs are minutes, and not kilometres."""
    return values.choice("STRATEGY") == 1


def is_walking(values: Values) -> bool:
    return values.choice("TRAVEL_MODE") == 1


def time_factor(values: Values) -> float:
    return values.number("TIME_FACTOR") if values.given("TIME_FACTOR") else 1.0


def speed_parameter(values: Values) -> str:
    """The name of the speed that applies wherever no other is known."""
    return "WALKING_SPEED" if is_walking(values) else "DEFAULT_SPEED"
