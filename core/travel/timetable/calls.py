"""The calls of each trip at its stops, from stop_times.txt: in order, and with every time filled in."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Floats, Ints, Mask, run_starts
from ...base.errors import InputError
from ...base.geodesy import geocentric_m
from ...base.monitor import Monitor
from ...base.notice import quoted, say
from ..roads.waiting import cancellable
from . import cells
from .cells import DAY_S, NO_TIME
from .stops import Stops
from .table import FeedTable

_ON_DEMAND = ("location_id", "location_group_id", "start_pickup_drop_off_window")
_TIMES = ("arrival_time", "departure_time")
COLUMNS = (
    ("trip_id", "stop_sequence"),
    ("stop_id", *_TIMES, "pickup_type", "drop_off_type", "shape_dist_traveled", *_ON_DEMAND),
)
_NOT_ALLOWED = 1
_CALLS_A_STEP = 300_000
# A time may be this much before the last one, as when some are rounded to minutes and others are not.
_ROUNDING_S = 60
_LONGER_THAN_ANY_TRIP_S = 2**24


@dataclass(frozen=True, eq=False)
class Calls:
    """In the order of the trips, and then of travel. Times are seconds from the start of the service day."""

    trips: Ints
    stops: Ints
    arrivals: Ints
    departures: Ints
    boards: Mask
    alights: Mask

    def __len__(self) -> int:
        return len(self.trips)

    def take(self, rows: Ints | Mask) -> Calls:
        return Calls(*(column[rows] for column in vars(self).values()))


def read_calls(table: FeedTable, trips: dict[str, int], stops: Stops, monitor: Monitor) -> Calls:
    listed = table["trip_id"].numbered(trips)
    table = _without_on_demand(table, monitor)
    calls = Calls(
        table.references("trip_id", trips, "trips.txt", monitor),
        table.references("stop_id", stops.numbers, "stops.txt", monitor),
        table.parsed("arrival_time", cells.seconds, "08:05:00"),
        table.parsed("departure_time", cells.seconds, "08:05:00"),
        table.parsed("pickup_type", cells.whole(0, 3, 0), "0") != _NOT_ALLOWED,
        table.parsed("drop_off_type", cells.whole(0, 3, 0), "0") != _NOT_ALLOWED,
    )
    sequence = table.parsed("stop_sequence", cells.whole(0, 2**31 - 1), "1")
    has_blanks = ((calls.arrivals == NO_TIME) & (calls.departures == NO_TIME)).any()
    along = table.parsed("shape_dist_traveled", cells.number if has_blanks else lambda _: 0, "1.5", float)
    rows = cancellable(monitor, _in_order, calls, sequence)
    xyz, parts = geocentric_m(stops.lon, stops.lat), []
    for part in _by_whole_trips(rows, calls.trips):
        monitor.check()
        parts.append(_timed(calls.take(part), along[part], xyz))
    calls = Calls(*map(np.concatenate, zip(*(vars(timed).values() for timed, _ in parts))))
    faulty = np.concatenate([lost for _, lost in parts])

    names = list(trips)
    bare = np.flatnonzero(np.bincount(listed[listed >= 0], minlength=len(trips)) == 0)
    if len(bare):
        monitor.warn(
            "timetable_reference",
            say(
                'Timetable "{feed}": {n} trip of trips.txt has no rows in stop_times.txt, and is left out: '
                "{ids}. If that file was cut short, download the timetable again.",
                'Timetable "{feed}": {n} trips of trips.txt have no rows in stop_times.txt, and are left '
                "out: {ids}. If that file was cut short, download the timetable again.",
                feed=table.feed,
                n=len(bare),
                ids=quoted([names[trip] for trip in bare.tolist()], 3),
            ),
        )
    if len(faulty):
        monitor.warn(
            "timetable_times",
            say(
                'Timetable "{feed}": {n} trip has times that run backwards, or none at its first or last '
                "stop: {ids}. What cannot be timed is left out. Correct stop_times.txt.",
                'Timetable "{feed}": {n} trips have times that run backwards, or none at their first or last '
                "stop: {ids}. What cannot be timed is left out. Correct stop_times.txt.",
                feed=table.feed,
                n=len(faulty),
                ids=quoted([names[trip] for trip in faulty.tolist()], 3),
            ),
        )
    if run_starts(calls.trips).all():
        raise InputError(
            say(
                'Timetable "{feed}" has no trip with times at two stops in stop_times.txt. Choose a '
                "timetable of scheduled services (TIMETABLE).",
                feed=table.feed,
            )
        )
    return calls


def _without_on_demand(table: FeedTable, monitor: Monitor) -> FeedTable:
    on_demand = np.any([table[name].filled() for name in _ON_DEMAND], axis=0)
    if not on_demand.any():
        return table
    trips = table["trip_id"].distinct(on_demand)
    monitor.warn(
        "timetable_on_demand",
        say(
            'Timetable "{feed}": {n} trip serves places on demand, with no fixed times: {ids}. Those calls '
            "are left out, so people who can book it are better served than the results show.",
            'Timetable "{feed}": {n} trips serve places on demand, with no fixed times: {ids}. Those calls '
            "are left out, so people who can book them are better served than the results show.",
            feed=table.feed,
            n=len(trips),
            ids=quoted(trips, 3),
        ),
    )
    return table.only(~on_demand)


def _in_order(calls: Calls, sequence: Ints) -> Ints:
    """The usable rows, without those that repeat the one before."""
    rows = np.flatnonzero((calls.trips >= 0) & (calls.stops >= 0))
    rows = rows[np.argsort((calls.trips[rows].astype(np.int64) << 31) + sequence[rows], kind="stable")]
    return rows[np.any([run_starts(each[rows]) for each in (calls.trips, sequence, calls.stops)], axis=0)]


def _by_whole_trips(rows: Ints, trips: Ints) -> list[Ints]:
    ordered = trips[rows]
    return np.split(rows, np.unique(np.searchsorted(ordered, ordered[_CALLS_A_STEP::_CALLS_A_STEP])))


def _timed(calls: Calls, along: Floats, xyz: Floats) -> tuple[Calls, Ints]:
    """The calls that can be timed, and the trips that lost some."""
    arrivals = np.where(calls.arrivals == NO_TIME, calls.departures, calls.arrivals)
    departures = np.where(calls.departures == NO_TIME, arrivals, calls.departures)
    given = np.flatnonzero(arrivals != NO_TIME)
    times, backwards = _rising(np.c_[arrivals[given], departures[given]], calls.trips[given])
    arrivals[given], departures[given] = times.T
    sound = ~np.isin(calls.trips, backwards)

    blank = np.flatnonzero(arrivals == NO_TIME)
    if len(blank):
        bounds, trips = np.r_[-1, given, -1], np.r_[calls.trips, -1]
        later = np.searchsorted(given, blank) + 1
        before, after = bounds[later - 1], bounds[later]
        between = (trips[before] == trips[blank]) & (trips[after] == trips[blank])
        sound[blank[~between]] = False
        blank, before, after = blank[between], before[between], after[between]
        share = _shares(blank, before, after, along, xyz[calls.stops])
        filled = departures[before] + np.rint(share * (arrivals[after] - departures[before]))
        arrivals[blank] = departures[blank] = filled
    return replace(calls, arrivals=arrivals, departures=departures).take(sound), np.unique(
        calls.trips[~sound]
    )


def _rising(times: Ints, trips: Ints) -> tuple[Ints, Ints]:
    """Arrivals and departures that never fall within a trip, and the trips whose times cannot be mended.

    Some feeds write 00:10 after 23:50, where GTFS wants 24:10.
    """
    flat, trips = times.ravel().astype(np.int64), np.repeat(trips, 2)
    firsts = run_starts(trips)
    midnights = np.cumsum((np.diff(flat, prepend=0) < -DAY_S * 3 // 4) & ~firsts)
    flat += DAY_S * (midnights - np.maximum.accumulate(midnights * firsts))
    apart = trips.astype(np.int64) * _LONGER_THAN_ANY_TRIP_S
    latest = np.maximum.accumulate(flat + apart) - apart
    return latest.reshape(-1, 2), np.unique(trips[latest - flat > _ROUNDING_S])


def _shares(blank: Ints, before: Ints, after: Ints, along: Floats, xyz: Floats) -> Floats:
    """How far each blank call lies between two timed ones.

    It is by the feed's own distances, or else by straight lines from stop to stop, or else by counting stops.
    """
    shares = (blank - before) / (after - before)
    for steps in (np.linalg.norm(np.diff(xyz, axis=0), axis=1), np.diff(along)):
        usable = np.isfinite(steps) & (np.nan_to_num(steps) >= 0)
        gone, faults = (np.r_[0, np.cumsum(each)] for each in (np.where(usable, steps, 0), ~usable))
        known = (faults[after] == faults[before]) & (gone[after] > gone[before])
        shares[known] = (gone[blank] - gone[before])[known] / (gone[after] - gone[before])[known]
    return shares
