"""What the rules on zones share: the zone of each site, and rows that count the open sites in each."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse

from ..base.arrays import Floats, Ints, Mask
from ..base.errors import InputError
from ..base.notice import Notice, quoted, say
from ..inputs.tables.ids import NO_ZONE, zone_key
from .declaration import Needs, Scope, SiteField
from .linear import LinearRule

SITE_ZONE = SiteField(
    "SITE_ZONE",
    say("Zone of each site"),
    say("Empty gives a site the zone (ZONE) of the area that contains it, or else of the nearest."),
    blank="",
)
NEEDS_ZONES = Needs(
    ("SITE_ZONE", "ZONE"),
    say(
        "No zones are given for the rule on zones. Choose the field with the zone of each site (SITE_ZONE), "
        "or that with the zone of each area (ZONE)."
    ),
)


class InEachZone(LinearRule):
    """Zone z has at least `least[z]` open sites. `zones` has each column's, or -1 if it counts for none."""

    def __init__(self, zones: Ints, least: Ints) -> None:
        self._zones, self._least = zones, least

    def holds(self, plan: Mask) -> bool:
        opened = np.bincount(self._zones[plan & (self._zones >= 0)], minlength=len(self._least))
        return bool((opened >= self._least).all())

    def rows(self) -> tuple[sparse.spmatrix, Floats]:
        columns, asked = np.flatnonzero(self._zones >= 0), np.flatnonzero(self._least)
        shape = len(self._least), len(self._zones)
        members = sparse.coo_matrix((np.ones(len(columns)), (self._zones[columns], columns)), shape).tocsr()
        return -members[asked], -self._least[asked].astype(np.float64)


@dataclass(frozen=True, eq=False)
class Zones:
    """Site j is in the zone `names[of_sites[j]]`, or in none at -1."""

    names: list[str]
    of_sites: Ints

    @classmethod
    def of(cls, scope: Scope) -> Zones:
        """Without a field of the sites' own, a zone with clients is among them even if it has no site."""
        ground = scope.ground
        own = ground.site_fields.get(SITE_ZONE.name)
        labels = SITE_ZONE.blanks(ground.problem.site_count) if own is None else own.copy()
        blank, peopled = labels == "", list[str]()
        if ground.zones is not None:
            of_areas = np.array(
                [*("" if each == NO_ZONE else each for each in ground.zones), ""], dtype=object
            )
            labels[blank] = of_areas[_areas_of(scope, np.flatnonzero(blank))]
            peopled = of_areas[:-1][ground.problem.counted > 0].tolist() if own is None else []
        names: dict[str, str] = {}
        for label in filter(None, dict.fromkeys([*labels, *peopled])):
            names.setdefault(zone_key(label), label)
        numbers = {key: number for number, key in enumerate(names)}
        of_sites = np.array([numbers.get(zone_key(label), -1) for label in labels], dtype=np.int64)
        if (of_sites < 0).all():
            raise InputError(
                say("No site has a zone. Fill in the zones of the sites (SITE_ZONE) or of the areas (ZONE).")
            )
        _warn_of_blanks(scope, blank & (of_sites >= 0) & (own is not None), of_sites < 0)
        return cls(list(names.values()), of_sites)

    def count(self, sites: Mask) -> Ints:
        """How many of these sites each zone has."""
        return np.bincount(self.of_sites[sites & (self.of_sites >= 0)], minlength=len(self.names))


def _areas_of(scope: Scope, sites: Ints) -> Ints:
    """By the map, and by travel where there are no positions. It is -1 if neither can tell."""
    study, areas = scope.ground.study, np.full(len(sites), -1)
    if study is not None and study.area_at is not None:
        areas[:] = list(map(study.area_at, study.sites.lon[sites].tolist(), study.sites.lat[sites].tolist()))
    if (areas < 0).any():
        costs = scope.ground.costs.area_site
        if scope.ground.problem.row_catchments is not None:  # by the first way of travelling
            costs = costs.select(2 * costs.origins < costs.shape[0])
        areas = np.where(areas < 0, costs.transposed().cheapest()[0][sites], areas)
    return areas


def _warn_of_blanks(scope: Scope, by_area: Mask, without: Mask) -> None:
    study, monitor, matters = scope.ground.study, scope.monitor, scope.today | ~scope.ground.problem.excluded

    def named(sites: Mask) -> dict[str, Any]:
        rows = np.flatnonzero(sites & matters).tolist()
        return {
            "n": len(rows),
            "names": quoted([study.site_names[row] if study else str(row) for row in rows]),
        }

    def warn(kind: str, sites: Mask, words: Notice) -> None:
        rows = np.flatnonzero(sites & matters).tolist()
        if rows and not monitor.has_warned(kind):
            monitor.warn(kind, words, study.sites.culprits(rows, say("Blank zone")) if study else ())

    words = say(
        "{n} site has no zone of its own (SITE_ZONE), and takes that of its area: {names}.",
        "{n} sites have no zone of their own (SITE_ZONE), and take those of their areas: {names}.",
        **named(by_area),
    )
    warn("blank_site_zone", by_area, words)
    words = say(
        "{n} site is in no zone, so the rules on zones leave it out: {names}. Fill in its zone.",
        "{n} sites are in no zone, so the rules on zones leave them out: {names}. Fill in their zones.",
        **named(without),
    )
    warn("site_without_zone", without, words)
