"""Open at least so many sites in each zone, or all that it has."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Ints
from ..base.notice import Notice, quoted, say, sites
from ..model.rule import Dial
from .declaration import Declaration, Kind, Scope, Setting
from .zones import NEEDS_ZONES, SITE_ZONE, InEachZone, Zones


class MinPerZone(InEachZone):
    """`available` counts the sites that can open in each zone."""

    def __init__(self, zones: Ints, available: Ints, least: int) -> None:
        super().__init__(zones, np.minimum(available, least))
        self._available = available
        self.need = say(
            "each zone must have a site if it can, which takes {sites} in all",
            "each zone must have {n} sites or as many as it can, which takes {sites} in all",
            n=least,
            sites=sites(self._least.sum()),
        )
        self.remedies = (say("ask for fewer sites in each zone (MIN_PER_ZONE)"),)

    def dials(self) -> list[Dial]:
        return [
            Dial(
                MIN_PER_ZONE.name,
                range(int(self._least.max()) - 1, -1, -1),
                lambda least: MinPerZone(self._zones, self._available, int(least)) if least else None,
                _easing,
            )
        ]


def _easing(least: float) -> Notice:
    if not least:
        return say("let a zone go without a site (MIN_PER_ZONE)")
    return say(
        "ask for {n} site in each zone (MIN_PER_ZONE)",
        "ask for {n} sites in each zone (MIN_PER_ZONE)",
        n=least,
    )


def _build(scope: Scope) -> MinPerZone | None:
    if not (least := scope.terms.min_per_zone):
        return None
    zones = Zones.of(scope)
    available = zones.count(~scope.ground.problem.excluded)
    if short := [name for name, number in zip(zones.names, available) if number < least]:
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
