"""The walks of a trip by public transport: to a stop, from a stop, and between stops."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np
from scipy.spatial import cKDTree

from ...base.arrays import Floats, Ints, Mask
from ...base.errors import InputError
from ...base.geodesy import distance_m, geocentric_m
from ...base.monitor import Monitor
from ...base.notice import say
from ...inputs.places import Places
from ..costs import CostMatrix, CostRequest, CostSource, TravelCosts, Unseen
from ..roads.findings import Findings
from ..straight import StraightLines

USUAL_KMH, USUAL_DETOUR, USUAL_WALK_MINUTES = 5.0, 1.3, 30.0
# The time of the search grows with the square of this, and a longer change is seldom the fastest way.
CHANGE_MINUTES = 20.0
# With no stop in reach, people still walk to one that is this far, rather than for hours to the site.
FARTHEST_STOP_MINUTES = 120.0
# A stop this far from every road lies beyond the edge of the road layer.
OFF_ROAD_M = 250.0


class Streets(CostSource, Protocol):
    """A road network that gives minutes on foot."""

    def with_findings(
        self, areas: Places, sites: Places, request: CostRequest, monitor: Monitor
    ) -> tuple[TravelCosts, Findings]: ...


@dataclass(frozen=True, eq=False)
class Walks:
    """In whole seconds. A walk takes as long in either direction.

    `far` marks the places with no stop within the longest walk, and `off_road` the stops that are walked to
    in a straight line.
    """

    to_stops: CostMatrix
    between_stops: CostMatrix
    far: Mask
    off_road: Mask


@dataclass(frozen=True)
class Walking:
    kmh: float = USUAL_KMH
    detour: float = USUAL_DETOUR
    most_minutes: float = USUAL_WALK_MINUTES
    streets: Streets | None = None

    @property
    def straight(self) -> StraightLines:
        return StraightLines(self.kmh, self.detour)

    @property
    def all_the_way(self) -> CostSource:
        return self.streets or self.straight

    def straight_seconds(self, places: Places, ones: Ints, others: Ints) -> Floats:
        """NaN without a position."""
        metres = distance_m(places.lon[ones], places.lat[ones], places.lon[others], places.lat[others])
        return np.rint(self._minutes(metres) * 60)

    def walks(self, places: Places, stops: Places, monitor: Monitor) -> Walks:
        request, quiet = CostRequest(self.most_minutes, min(self.most_minutes, CHANGE_MINUTES)), _Bar(monitor)
        sources, off_road = [], np.ones(len(stops), dtype=bool)
        if self.streets:
            try:
                along_roads, findings = self.streets.with_findings(places, stops, request, quiet)
            except InputError:  # the places are known to be on the roads, so it is the stops that are not
                monitor.warn(
                    "stops_off_roads",
                    say(
                        "The roads (NETWORK) lead to hardly any stop, so all walks to stops are straight "
                        "lines. Use roads that cover the stops too."
                    ),
                )
            else:
                off_road = (findings.roads < 0) | (findings.distance_m > OFF_ROAD_M)
                off_road = off_road[len(places) :]
                sources.append((along_roads, False))
        if off_road.any():
            sources.append((self.straight.costs(places, stops, request, Unseen(monitor)), True))

        to_stops, between = [], []
        for costs, straight in sources:
            to_stops.append(costs.area_site.to_destinations(off_road == straight))
            if (pairs := costs.site_site) is not None:
                between.append(
                    pairs.select((off_road[pairs.origins] | off_road[pairs.destinations]) == straight)
                )
        far = places.located & np.all([np.diff(part.row_starts) == 0 for part in to_stops], axis=0)
        rows, limits = self._longer_walks(places, far, stops)
        for costs, straight in sources:
            if len(rows) and costs.further and (off_road == straight).any():
                to_stops.append(costs.further(rows, np.flatnonzero(off_road == straight), limits, monitor))
        return Walks(_in_seconds(to_stops), _in_seconds(between), far, off_road & stops.located)

    def _longer_walks(self, places: Places, far: Mask, stops: Places) -> tuple[Ints, Floats]:
        """Such a place may use the stops that are up to the longest walk beyond its nearest."""
        rows, located = np.flatnonzero(far), stops.located
        if not len(rows) or not located.any():
            return rows[:0], np.zeros(0)
        tree = cKDTree(geocentric_m(stops.lon[located], stops.lat[located]))
        minutes = self._minutes(tree.query(geocentric_m(places.lon[rows], places.lat[rows]))[0])
        near = minutes <= FARTHEST_STOP_MINUTES
        return rows[near], minutes[near] + self.most_minutes

    def _minutes(self, metres: Floats) -> Floats:
        return metres * self.detour * 0.06 / self.kmh


class _Bar(Unseen):
    """It moves the progress bar, and keeps quiet: a road source would speak of the stops as sites."""

    def show_progress(self, fraction: float) -> None:
        self._outer.progress(fraction)


def _in_seconds(parts: list[CostMatrix]) -> CostMatrix:
    columns = zip(*((part.origins, part.destinations, part.values) for part in parts))
    whole = CostMatrix.from_pairs(parts[0].shape, *map(np.concatenate, columns))
    return replace(whole, values=np.rint(whole.values * 60))
