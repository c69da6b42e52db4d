"""The vehicles of all feeds on one clock, from the first departure on, as connections from stop to stop."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from datetime import date, datetime, time, timedelta
from typing import Optional, TypeVar

import numpy as np

from ...base.arrays import Ints, Mask, ranges
from ...base.errors import InputError
from ...base.monitor import Monitor
from ...base.notice import Notice, say, sentences
from ...inputs.places import Places
from ..roads.waiting import cancellable
from .cells import DAY_S
from .departure import day_name
from .feed import Feed
from .region import FeedRegion
from .transfers import ANY, Transfers

# The seconds by which the clocks of a time zone are ahead of UTC at a local time; None for an unknown zone.
UtcOffset = Callable[[str, datetime], Optional[int]]
# Vehicles count if they arrive within this time of the last departure.
LONGEST_S = 12 * 3600

Rows = TypeVar("Rows", "Connections", Transfers)


@dataclass(frozen=True, eq=False)
class Connections:
    """A vehicle's hop from one stop to the next. Those of one run are together, in the order of travel.

    Times are seconds after the first departure. `boards` is at the tail, and `alights` at the head.
    """

    runs: Ints
    trips: Ints
    routes: Ints
    tails: Ints
    heads: Ints
    departures: Ints
    arrivals: Ints
    boards: Mask
    alights: Mask

    def __len__(self) -> int:
        return len(self.runs)

    def take(self, rows: Ints | Mask) -> Connections:
        return Connections(*(column[rows] for column in vars(self).values()))


@dataclass(frozen=True, eq=False)
class Schedule:
    """It has only the stops that are served. Stops of one station have the same number in `stations`."""

    stops: Places
    stations: Ints
    connections: Connections
    transfers: Transfers


def schedule_of(
    region: FeedRegion, start: datetime, window_s: int, utc_offset: UtcOffset, monitor: Monitor
) -> Schedule:
    """`window_s` is the time from the first departure to the last."""
    hops: list[Connections] = []
    rules, stations, silent = [], [], []
    expected_s = max(window_s + 60, 3600)  # a feed with no departure for so long is reported
    stop_base = trip_base = route_base = run_base = 0
    for feed, inside in zip(region.feeds, region.inside):
        first_hop = len(hops)
        for day, midnight_s in _service_days(feed, region.zone, start, window_s, utc_offset):
            part = cancellable(monitor, _connections, feed, inside, day, midnight_s, window_s + LONGEST_S)
            hops.append(
                replace(
                    part,
                    runs=part.runs + run_base,
                    trips=part.trips + trip_base,
                    routes=_shifted(part.routes, route_base),
                    tails=part.tails + stop_base,
                    heads=part.heads + stop_base,
                )
            )
            run_base += int(part.runs.max(initial=-1)) + 1
        if not any((part.departures[part.boards] < expected_s).any() for part in hops[first_hop:]):
            silent.append(_hours(feed, start, expected_s))
        own = feed.transfers
        trips, routes = _shifted(own.trips, trip_base), _shifted(own.routes, route_base)
        rules.append(replace(own, stops=own.stops + stop_base, trips=trips, routes=routes))
        stations.append(feed.stops.stations + stop_base)
        stop_base, trip_base = stop_base + len(inside), trip_base + len(feed.routes)
        route_base += int(max(feed.routes.max(), own.routes.max(initial=ANY))) + 1
    connections, transfers = _joined(hops), _joined(rules)
    if not len(connections):
        remedy = say("No vehicle runs near the areas in the next 12 hours. Choose another time (DEPARTURE).")
        raise InputError(sentences(*silent, remedy))
    for fault in filter(None, silent):
        remedy = say(
            "People wait for it or go without it. If that is not meant, set out later or earlier (DEPARTURE)."
        )
        monitor.warn("timetable_hours", sentences(fault, remedy))

    served = np.zeros(stop_base, dtype=bool)
    served[connections.tails] = served[connections.heads] = True
    number = (np.cumsum(served) - 1).astype(np.int32)
    transfers = transfers.take(served[transfers.stops[:, 0]] & served[transfers.stops[:, 1]])
    ids = tuple(name for feed in region.feeds for name in feed.stops.numbers)
    lon, lat = (
        np.concatenate([getattr(feed.stops, axis) for feed in region.feeds]) for axis in ("lon", "lat")
    )
    stops = Places("stops.txt", ids, np.arange(stop_base), lon, lat, np.zeros(stop_base))
    return Schedule(
        stops.only(np.flatnonzero(served)),
        np.concatenate(stations)[served],
        replace(connections, tails=number[connections.tails], heads=number[connections.heads]),
        replace(transfers, stops=number[transfers.stops]),
    )


def _service_days(
    feed: Feed, local_zone: str, start: datetime, window_s: int, utc_offset: UtcOffset
) -> Iterator[tuple[int, int]]:
    """Each day whose runs may be under way, and when its times begin, in seconds after the first departure.

    GTFS counts from twelve hours before noon, which is not midnight on the days when the clocks change.
    """
    zone, days_long = feed.zone or local_zone, (feed.calls.arrivals.max() + feed.run_shifts.max()) // DAY_S
    for ahead in range(-int(days_long) - 2, (window_s + LONGEST_S) // DAY_S + 3):
        day = start.toordinal() + ahead
        if not 1 < day < date.max.toordinal():
            continue
        noon = datetime.combine(date.fromordinal(day), time(12))
        theirs, ours = utc_offset(zone, noon), utc_offset(local_zone, start)
        if zone != local_zone and (theirs is None or ours is None):
            raise InputError(
                say(
                    'The timetables have different time zones, and "{zone}" is not a known one. Correct '
                    'agency_timezone in agency.txt to a name such as "Europe/London".',
                    zone=zone if theirs is None else local_zone,
                )
            )
        yield day, int((noon - start).total_seconds()) - (theirs or 0) + (ours or 0) - DAY_S // 2


def _connections(feed: Feed, inside: Mask, day: int, midnight_s: int, latest_s: int) -> Connections:
    """A vehicle that leaves the region and comes back keeps its passengers."""
    runs, begins, ends = feed.runs_on(day)
    runs = runs[(ends + midnight_s >= 0) & (begins + midnight_s <= latest_s)]
    trips, calls = feed.run_trips[runs], feed.calls
    counts = np.diff(feed.starts)[trips]
    rows, owners = ranges(feed.starts[trips], counts), np.repeat(np.arange(len(runs), dtype=np.int32), counts)
    kept = inside[calls.stops[rows]]
    rows, owners = rows[kept], owners[kept]
    hops = np.flatnonzero(owners[1:] == owners[:-1])
    tails, heads, owners = rows[hops], rows[hops + 1], owners[hops]
    shifts = (feed.run_shifts[runs] + midnight_s).astype(np.int32)[owners]
    found = Connections(
        owners,
        calls.trips[tails],
        feed.routes[calls.trips[tails]],
        calls.stops[tails],
        calls.stops[heads],
        calls.departures[tails] + shifts,
        calls.arrivals[heads] + shifts,
        calls.boards[tails],
        calls.alights[heads],
    )
    return found.take((found.departures >= 0) & (found.arrivals <= latest_s))


def _hours(feed: Feed, start: datetime, silent_s: int) -> Notice | None:
    """None for a feed that does not run that day, which has been said."""
    _, begins, ends = feed.runs_on(start.toordinal())
    if not len(begins):
        return None
    return say(
        'Timetable "{feed}" has no departure near the areas from {start} to {end} on {day}. That day its '
        "first trip begins at {first}, and its last ends at {last}.",
        feed=feed.name,
        start=f"{start:%H:%M}",
        end=f"{start + timedelta(seconds=silent_s):%H:%M}",
        day=day_name(start.date()),
        first=_clock(begins.min()),
        last=_clock(ends.max()),
    )


def _clock(seconds: int) -> str:
    return f"{seconds // 3600:02}:{seconds // 60 % 60:02}"


def _shifted(numbers: Ints, base: int) -> Ints:
    return np.where(numbers == ANY, ANY, numbers + base)


def _joined(parts: list[Rows]) -> Rows:
    return type(parts[0])(*map(np.concatenate, zip(*(vars(part).values() for part in parts))))
