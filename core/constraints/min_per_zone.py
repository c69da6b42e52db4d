"""Open at least so many sites in each zone, or all that it has."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Ints
from ..base.notice import quoted, say
from ..base.words import count
from ..model.rule import Dial
from .declaration import Declaration, Kind, Scope, Setting
from .zones import NEEDS_ZONES, SITE_ZONE, InEachZone, Zones


class MinPerZone(InEachZone):
    """`available` counts the sites that can open in each zone."""

    def __init__(self, zones: Ints, available: Ints, least: int) -> None:
        super().__init__(zones, np.minimum(available, least))
        self._available = available
        self.need = f"has at least {count(least, 'site')} in each zone, or all that it has, "
        self.need += f"which takes {self._least.sum():,} in all"
        self.remedies = ("ask for fewer sites in each zone (MIN_PER_ZONE)",)

    def dials(self) -> list[Dial]:
        return [
            Dial(
                MIN_PER_ZONE.name,
                range(int(self._least.max()) - 1, -1, -1),
                lambda least: MinPerZone(self._zones, self._available, int(least)) if least else None,
                lambda least: f"lower the sites in each zone to {least:,} (MIN_PER_ZONE)",
            )
        ]


def _build(scope: Scope) -> MinPerZone | None:
    if not (least := scope.terms.min_per_zone):
        return None
    zones = Zones.of(scope)
    available = zones.count(~scope.ground.problem.excluded)
    if short := [name for name, sites in zip(zones.names, available) if sites < least]:
        words = say(
            "{n} zone has too few sites that can open for the minimum of {least} (MIN_PER_ZONE): {names}. "
            "Add candidate sites there.",
            "{n} zones have too few sites that can open for the minimum of {least} (MIN_PER_ZONE): {names}. "
            "Add candidate sites there.",
            n=len(short),
            least=least,
            names=quoted(short),
        )
        scope.monitor.warn_once("zone_short_of_sites", words)
    return MinPerZone(zones.of_sites[scope.columns.sites], available, least)


MIN_PER_ZONE = Setting(
    "MIN_PER_ZONE",
    Kind.WHOLE,
    say("Fewest sites in each zone"),
    say("Each zone gets at least this many sites, or all that it has if those are fewer."),
)
RULE = Declaration(say("Sites in every zone"), (MIN_PER_ZONE, SITE_ZONE), _build, NEEDS_ZONES)
