"""A second way of travelling. See docs/reference/second-mode.md.

For a plan made for both ways, each area is two rows of the problem: all the areas by the first way, and
then all by the second. The solvers see only rows.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.checks import require_number
from ..base.monitor import Monitor
from ..base.notice import Notice, say
from ..travel.costs import CostMatrix, TravelCosts
from ..travel.table.further import FurtherInTable

USUAL_NAMES = (say("car"), say("public transport"))


def second_catchment(given: float | None, first: float) -> float:
    if given is None:
        return 2 * first
    require_number(say("The catchment of the second way (SECOND_CATCHMENT)"), given, zero_allowed=False)
    return given


@dataclass(frozen=True, eq=False)
class SecondMode:
    """`shares` of each area's clients travel at these costs. `names` are those of both ways."""

    costs: TravelCosts
    catchment: float
    shares: Floats
    names: tuple[Notice, Notice] = USUAL_NAMES

    def split(self, people: Floats) -> Floats:
        """From areas to rows."""
        return np.r_[people * (1 - self.shares), people * self.shares]

    def mean(self, by_row: Floats) -> Floats:
        """From rows to areas: the mean over an area's clients."""
        first, second = by_row.reshape(2, -1)
        return first * (1 - self.shares) + second * self.shares

    def catchments(self, first: float) -> Floats:
        return np.repeat([float(first), self.catchment], len(self.shares))

    def limits_in_words(self, limit: float, other: float, unit: str) -> Notice:
        """A limit on trips for each way."""
        words = {"first": self.names[0], "second": self.names[1], "unit": unit}
        return say("{limit} {unit} by {first} or {other} by {second}", limit=limit, other=other, **words)

    def under(self, first: TravelCosts) -> TravelCosts:
        """The costs of the rows. Those between sites stay the first way's."""
        both = first, self.costs
        asked = any(each.further for each in both)
        return replace(
            first,
            area_site=_stacked(first.area_site, self.costs.area_site),
            further=_Further(both) if asked else None,
            horizon=min(each.horizon for each in both),
            least_cutoff=min(each.in_hand for each in both),
        )


def _stacked(top: CostMatrix, bottom: CostMatrix) -> CostMatrix:
    areas, sites = top.shape
    return CostMatrix(
        (2 * areas, sites),
        np.r_[top.origins, bottom.origins + np.int32(areas)],
        np.r_[top.destinations, bottom.destinations],
        np.r_[top.values, bottom.values],
    )


@dataclass(frozen=True, eq=False)
class _Further:
    """`FurtherCosts` for rows, each from its own way's source."""

    both: tuple[TravelCosts, TravelCosts]

    def __call__(self, areas: Ints, sites: Ints, limits: Floats, monitor: Monitor) -> CostMatrix:
        parts = []
        for number, costs in enumerate(self.both):
            known = costs.area_site
            own = areas // known.shape[0] == number
            further = (own.any() and costs.further) or FurtherInTable(known)
            parts.append(further(areas[own] % known.shape[0], sites, limits[own], monitor))
        return _stacked(*parts)
