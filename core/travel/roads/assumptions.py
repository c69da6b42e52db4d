"""The one line that says what road costs assume."""

from __future__ import annotations

from ...base.words import count, figure
from ..time_factor import factor_phrase
from . import traits
from .layer_notices import Roads
from .settings import RoadSettings


def method(roads: Roads, settings: RoadSettings) -> str:
    rules = settings.rules
    mode = "walking" if rules.walking else "driving"
    routes = f'{mode} routes along "{roads.lines.layer}"'
    if not settings.fastest:
        return f"the shortest {routes}"
    parts = [f"the fastest {routes}", _pace(roads, settings)]
    if any(kind.traits & traits.FERRY and not kind.closed for kind in roads.treatments):
        wait = settings.usual_ferry_wait
        minutes = count(wait, "minute") if wait == round(wait) else f"{figure(wait)} minutes"
        parts.append(f"and a wait of {minutes} for a ferry" if wait else "and no wait for a ferry")
    return ", ".join(parts) + factor_phrase(settings.time_factor)


def _pace(roads: Roads, settings: RoadSettings) -> str:
    rules = settings.rules
    if rules.walking:
        return f"at {figure(rules.walking_kmh)} km/h"
    if rules.speed_field or rules.class_speeds:
        limit = "the speeds given for the roads"
    elif rules.openstreetmap:
        assumed = len(roads.where(lambda kind: kind.no_speed)) / len(
            roads.where(lambda kind: not kind.closed)
        )
        limit = "the speed limit" + (f" (assumed on {assumed:.0%} of the roads)" if assumed >= 0.01 else "")
    else:
        limit = f"{figure(rules.default_kmh)} km/h on every road"
    if rules.typical:
        return f"at a typical pace a little below {limit}, with delays at junctions but no rush hour"
    return f"at {limit}, with no delays for junctions or traffic"
