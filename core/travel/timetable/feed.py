"""Read a GTFS Schedule feed into arrays. Each feed has its own numbers, so ids may repeat between feeds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

from ...base.arrays import Floats, Ints, ranges, totals
from ...base.errors import InputError
from ...base.monitor import Monitor
from ...base.notice import quoted, say
from ..costs import Unseen
from . import calls as stop_times
from . import cells
from . import stops as stop_list
from .archive import FeedFiles, open_feeds
from .calls import Calls, read_calls
from .service_days import ServiceDays, read_service_days
from .stops import Stops, first_of_each, read_stops
from .table import FeedTable, read_table
from .transfers import Transfers, read_transfers


@dataclass(frozen=True, eq=False)
class Feed:
    """`services` and `routes` are by trip, whose calls are `starts[trip]:starts[trip + 1]`.

    A run is one vehicle's journey: the trip `run_trips[run]`, made `run_shifts[run]` seconds later.
    """

    name: str
    zone: str
    stops: Stops
    days: ServiceDays
    services: Ints
    routes: Ints
    calls: Calls
    starts: Ints
    run_trips: Ints
    run_shifts: Ints
    transfers: Transfers

    @cached_property
    def busy_days(self) -> tuple[Ints, Floats]:
        """Every day with a run, and its number of runs."""
        services = self.services[self.run_trips]
        return self.days.busy_days(totals(services, np.ones(len(services)), len(self.days.numbers)))

    def runs_on(self, day: int) -> tuple[Ints, Ints, Ints]:
        """The runs of a service day, with the time at which each begins and ends."""
        runs = np.flatnonzero(self.days.running(day)[self.services[self.run_trips]])
        trips, shifts = self.run_trips[runs], self.run_shifts[runs]
        firsts, lasts = self.starts[trips], self.starts[trips + 1] - 1
        return runs, self.calls.departures[firsts] + shifts, self.calls.arrivals[lasts] + shifts


def read_feeds(paths: Sequence[Path], monitor: Monitor) -> list[Feed]:
    feeds = []
    for step, path in enumerate(paths):
        with monitor.stage(step / len(paths), (step + 1) / len(paths)), open_feeds(path) as found:
            for part, files in enumerate(found):
                with monitor.stage(part / len(found), (part + 1) / len(found)):
                    feeds.append(_read_feed(files, monitor))
    return feeds


def _read_feed(files: FeedFiles, monitor: Monitor) -> Feed:
    quiet = Unseen(monitor)  # only stop_times.txt is long enough to move the progress bar
    stops = read_stops(_required(files, "stops", *stop_list.COLUMNS, quiet), monitor)
    trips = _required(files, "trips", ("trip_id", "service_id"), ("route_id",), quiet)
    trips = first_of_each(trips, "trip_id", ("service_id",), monitor)
    numbers = {name: number for number, name in enumerate(trips["trip_id"].values())}
    days = read_service_days(files, quiet)
    services = trips.references("service_id", days.numbers, "calendar.txt / calendar_dates.txt", monitor)
    listed = dict.fromkeys(read_table(files, "routes", ("route_id",), (), quiet)["route_id"].values(), 0)
    if listed:
        trips.references("route_id", listed, "routes.txt", monitor, vital=False)
    route_ids = dict.fromkeys(filter(None, [*listed, *trips["route_id"].texts]))
    routes = {name: number for number, name in enumerate(route_ids)}

    calls = read_calls(_required(files, "stop_times", *stop_times.COLUMNS, monitor), numbers, stops, monitor)
    starts = np.searchsorted(calls.trips, np.arange(len(trips) + 1))
    _report_unplaced(files.name, stops, calls, monitor)
    run_trips, run_shifts = _runs(files, numbers, calls, starts, monitor)
    usable = services[run_trips] >= 0
    zones = read_table(files, "agency", (), ("agency_timezone",), quiet)["agency_timezone"].values()
    return Feed(
        files.name,
        next(iter(zones), ""),
        stops,
        days,
        services,
        trips["route_id"].numbered(routes),
        calls,
        starts,
        run_trips[usable],
        run_shifts[usable],
        read_transfers(files, stops, numbers, routes, calls, starts, monitor),
    )


def _required(
    files: FeedFiles, name: str, needed: Sequence[str], optional: Sequence[str], monitor: Monitor
) -> FeedTable:
    table = read_table(files, name, needed, optional, monitor)
    if not len(table):
        raise InputError(
            say(
                'Timetable "{feed}": {file} is missing or empty. Download the timetable again, and choose '
                "the whole ZIP file (TIMETABLE).",
                feed=files.name,
                file=table.file,
            )
        )
    return table


def _runs(
    files: FeedFiles, trips: dict[str, int], calls: Calls, starts: Ints, monitor: Monitor
) -> tuple[Ints, Ints]:
    """A trip of frequencies.txt leaves at each headway from its start until before its end.

    That is so with or without exact_times: over a window, even departures give the waits of a steady headway.
    """
    needed = ("trip_id", "start_time", "end_time", "headway_secs")
    table = read_table(files, "frequencies", needed, (), Unseen(monitor))
    repeated = table.references("trip_id", trips, "trips.txt", monitor, vital=False)
    has_calls = np.r_[np.diff(starts) > 1, False]
    table, repeated = table.only(has_calls[repeated]), repeated[has_calls[repeated]]
    begins, ends = (table.parsed(name, cells.given_seconds, "08:00:00") for name in needed[1:3])
    headways = table.parsed("headway_secs", cells.whole(1, 10**7), "600")
    ends = np.where(ends < begins, ends + cells.DAY_S, ends)
    counts = np.maximum(-((begins - ends) // headways), 1)
    shifts = np.repeat(begins - calls.departures[starts[repeated]], counts)
    shifts = shifts + ranges(np.zeros_like(counts), counts) * np.repeat(headways, counts)
    single = np.setdiff1d(np.flatnonzero(has_calls), repeated)
    return np.r_[single, np.repeat(repeated, counts)], np.r_[np.zeros_like(single), shifts]


def _report_unplaced(feed: str, stops: Stops, calls: Calls, monitor: Monitor) -> None:
    served = np.bincount(calls.stops, minlength=len(stops.lon)) > 0
    unplaced, names = np.flatnonzero(served & np.isnan(stops.lon)), list(stops.numbers)
    if len(unplaced):
        monitor.warn(
            "timetable_stops",
            say(
                'Timetable "{feed}": {n} stop has no position, so nobody can walk to or from it: {ids}. Fill '
                "in stop_lat and stop_lon in stops.txt.",
                'Timetable "{feed}": {n} stops have no position, so nobody can walk to or from them: {ids}. '
                "Fill in stop_lat and stop_lon in stops.txt.",
                feed=feed,
                n=len(unplaced),
                ids=quoted([names[stop] for stop in unplaced.tolist()], 3),
            ),
        )
