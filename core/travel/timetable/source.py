"""GTFS timetables as a source of travel costs."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from pathlib import Path
from typing import ClassVar

import numpy as np

from ...base.errors import InputError
from ...base.monitor import Monitor
from ...base.notice import Notice, Words, quoted, say, tr
from ...inputs.places import Places
from ..costs import CostMatrix, CostRequest, TravelCosts
from ..roads.cache import CostCache, cache_key
from ..roads.findings import RoadOutcome
from ..roads.waiting import cancellable
from .changes import changes_of
from .departure import Departure, day_name, settle
from .feed import Feed, read_feeds
from .journeys import FurtherByTimetable, Journeys, doubled
from .left_walking import report_rides, report_stops_in_reach
from .region import region_of
from .schedule import UtcOffset, schedule_of
from .walks import Walking, Walks

USUAL_WINDOW, LONGEST_WINDOW = 60, 24 * 60
# Raise it with any change to how a cost is worked out from the connections and the walks.
_METHOD = "timetable 1"


@dataclass(frozen=True, eq=False)
class TimetableCosts:
    """People set out at each minute of the `window`. `paths` are ZIP files or folders."""

    paths: tuple[Path, ...]
    utc_offset: UtcOffset
    departure: Departure = field(default_factory=Departure)
    window: int = USUAL_WINDOW
    walking: Walking = field(default_factory=Walking)
    cache_folder: Path | None = None
    needs_positions: ClassVar[bool] = True
    # A later request, as for a trial site, need not read the feeds again.
    _feeds: list[Feed] = field(default_factory=list, init=False, repr=False)

    def __post_init__(self) -> None:
        if not 1 <= self.window <= LONGEST_WINDOW:
            raise InputError(
                say(
                    "People cannot set out over {window} minutes (WINDOW). Enter 1 to {most}.",
                    window=self.window,
                    most=LONGEST_WINDOW,
                )
            )

    def costs(self, areas: Places, sites: Places, request: CostRequest, monitor: Monitor) -> TravelCosts:
        places, window_s = _together(areas, sites), 60 * (self.window - 1)
        with monitor.stage(0.0, 0.2, tr("Reading the timetables")):
            if not self._feeds:
                self._feeds.extend(read_feeds(self.paths, monitor))
            region = region_of(self._feeds, places, monitor)
            start = settle(self.departure, region.feeds, monitor)
            schedule = schedule_of(region, start, window_s, self.utc_offset, monitor)
        monitor.info(
            tr(
                "From {time} on {day}, the timetables have {trips:count} trips and {stops:count} stops.",
                time=f"{start:%H:%M}",
                day=day_name(start.date()),
                trips=len(np.unique(schedule.connections.runs)),
                stops=len(schedule.stops),
            )
        )
        with monitor.stage(0.2, 0.3):
            on_foot = self.walking.all_the_way.costs(areas, sites, doubled(request), monitor)
        with monitor.stage(0.3, 0.45, tr("Finding the walks to stops")):
            walks = self.walking.walks(places, schedule.stops, monitor)
            changes = cancellable(monitor, changes_of, schedule, walks.between_stops, self.walking)
        report_stops_in_reach(areas, sites, schedule, walks, window_s, self.walking.most_minutes, monitor)
        journeys = Journeys(schedule.connections, changes, walks.to_stops, len(areas), self.window)
        with monitor.stage(0.45, 1.0, tr("Finding trips by public transport")):
            outcome = self._answer(journeys, on_foot, request, monitor)
        report_rides(outcome.area_site, on_foot.area_site, monitor)
        return TravelCosts(
            outcome.area_site,
            outcome.site_site,
            "minutes",
            self._method([feed.name for feed in region.feeds], start, on_foot.method, walks),
            further=on_foot.further and FurtherByTimetable(journeys, on_foot.further),
        )

    def _answer(
        self, journeys: Journeys, on_foot: TravelCosts, request: CostRequest, monitor: Monitor
    ) -> RoadOutcome:
        if self.cache_folder is None:
            return RoadOutcome(*journeys.costs(on_foot, request, monitor))
        cache, key = CostCache.at(self.cache_folder), cancellable(monitor, cache_key, _key(journeys, on_foot))
        outcome = cancellable(monitor, cache.load, key, request)
        if outcome:
            monitor.info(tr("Reused the cached trips of an earlier run: timetables and walks are unchanged."))
            return outcome
        outcome = RoadOutcome(*journeys.costs(on_foot, request, monitor))
        try:
            cancellable(monitor, cache.store, key, request, outcome)
        except OSError as error:
            monitor.info(tr("The trips could not be kept for the next run: {error}", error=error))
        return outcome

    def _method(self, feeds: list[str], start: datetime, walk: Words, walks: Walks) -> Notice:
        parts = [
            say(
                "public transport by {feeds}, door to door with all waits, as the median of setting out at "
                "each minute from {first} to {last} on {day}",
                feeds=quoted(feeds),
                first=f"{start:%H:%M}",
                last=f"{start + timedelta(minutes=self.window - 1):%H:%M}",
                day=day_name(start.date()),
            ),
            say("walks are {method}", method=walk),
        ]
        if self.walking.streets and walks.off_road.any():
            parts.append(
                say(
                    "walks to {n} stop off those roads are straight lines × {detour}",
                    "walks to {n} stops off those roads are straight lines × {detour}",
                    n=int(walks.off_road.sum()),
                    detour=self.walking.detour,
                )
            )
        return say("{parts:;}", parts=parts)


def _together(areas: Places, sites: Places) -> Places:
    for places in (areas, sites):
        if not places.located.any():
            raise InputError(
                say(
                    'Nothing in layer "{layer}" has a position, and a timetable needs them (TIMETABLE).',
                    layer=places.layer,
                )
            )
    columns = ((each.feature_ids, each.lon, each.lat, each.clients) for each in (areas, sites))
    return Places(areas.layer, areas.ids + sites.ids, *map(np.concatenate, zip(*columns)))  # type: ignore[arg-type]


def _key(journeys: Journeys, on_foot: TravelCosts) -> Iterator[object]:
    yield from (_METHOD, journeys.area_count, journeys.minutes, *vars(journeys.connections).values())
    changes = journeys.changes
    yield from (changes.heads, changes.tails, changes.tail_stops)
    matrix: CostMatrix | None
    for matrix in (changes.seconds, journeys.to_stops, on_foot.area_site, on_foot.site_site):
        yield from (
            (None,) if matrix is None else (matrix.shape, matrix.origins, matrix.destinations, matrix.values)
        )
