"""The one line that says what road costs assume."""

from __future__ import annotations

from ...base import nouns
from ...base.notice import Notice, say
from ..time_factor import with_factor
from . import traits
from .layer_notices import RoadLayer
from .settings import RoadSettings


def method(roads: RoadLayer, settings: RoadSettings) -> Notice:
    rules, layer = settings.rules, roads.lines.layer
    if not settings.fastest:
        if rules.walking:
            return say('the shortest walking routes along "{layer}"', layer=layer)
        return say('the shortest driving routes along "{layer}"', layer=layer)
    if rules.walking:
        parts = [
            say(
                'the fastest walking routes along "{layer}", at {speed} km/h',
                layer=layer,
                speed=rules.walking_kmh,
            )
        ]
    else:
        pace = (
            say(
                "at a typical pace a little below {limit}, with delays at junctions but no rush hour",
                limit=_limit(roads, settings),
            )
            if rules.typical
            else say("at {limit}, with no delays for junctions or traffic", limit=_limit(roads, settings))
        )
        parts = [say('the fastest driving routes along "{layer}"', layer=layer), pace]
    if any(kind.traits & traits.FERRY and not kind.closed for kind in roads.treatments):
        wait = settings.usual_ferry_wait
        minutes = (
            nouns.minutes(wait) if wait == round(wait) else say("{cap} {unit}", cap=wait, unit="minutes")
        )
        parts.append(
            say("and a wait of {minutes} for a ferry", minutes=minutes)
            if wait
            else say("and no wait for a ferry")
        )
    return with_factor(say("{parts}", parts=parts), settings.time_factor)


def _limit(roads: RoadLayer, settings: RoadSettings) -> Notice:
    rules = settings.rules
    if rules.speed_field or rules.class_speeds:
        return say("the speeds given for the roads")
    if not rules.openstreetmap:
        return say("{speed} km/h on every road", speed=rules.default_kmh)
    assumed = len(roads.where(lambda kind: kind.no_speed)) / len(roads.where(lambda kind: not kind.closed))
    if assumed < 0.01:
        return say("the speed limit")
    return say("the speed limit (assumed on {part:.0%} of the roads)", part=assumed)
