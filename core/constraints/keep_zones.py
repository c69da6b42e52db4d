"""Leave a site in each zone that has one today."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Ints
from ..base.notice import say, sites
from ..model.rule import Dial
from .declaration import Change, Declaration, Kind, Scope, Setting
from .zones import NEEDS_ZONES, SITE_ZONE, InEachZone, Zones


class KeepZones(InEachZone):
    """`today` counts the sites that each zone has today."""

    def __init__(self, zones: Ints, today: Ints) -> None:
        super().__init__(zones, np.minimum(today, 1))
        self.need = say(
            "no zone may lose its last site, which takes {sites} in all", sites=sites(self._least.sum())
        )
        self.remedies = (say("let a zone lose its last site (KEEP_ZONES)"),)

    def dials(self) -> list[Dial]:
        return [Dial(KEEP_ZONES.name, [False], lambda _: None, lambda _: self.remedies[0])]


def _build(scope: Scope) -> KeepZones:
    """A lesser role, such as a mobile stop, keeps no zone, just as it does not save a site from closure."""
    zones = Zones.of(scope)
    columns = np.full(len(scope.columns.sites), -1)
    columns[: len(zones.of_sites)] = zones.of_sites
    return KeepZones(columns, zones.count(scope.today))


KEEP_ZONES = Setting(
    "KEEP_ZONES",
    Kind.SWITCH,
    say("Let no zone lose its last site"),
    say("Each zone that has a site today still has one, though it may be another."),
    needs_today=True,
)
RULE = Declaration(
    say("No zone loses its last site"), (KEEP_ZONES, SITE_ZONE), _build, NEEDS_ZONES, limits=Change.CLOSING
)
