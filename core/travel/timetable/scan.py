"""The profile form of the connection scan algorithm (Dibbelt, Pajor, Strasser and Wagner 2018).

The connections are visited once, from the last to leave to the first. Someone on board reaches a site by
staying on, by getting off and walking there, or by changing, and all three are known by then. Each step is
taken for a whole row of sites at once. What results is the earliest arrival at each site from every departure
at every stop, so every area and every minute of the window only needs looking up.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...base.arrays import Array, Floats, Ints, ranges, run_starts
from ...base.monitor import Monitor
from ..costs import CostMatrix
from ..roads.search import in_turns
from .changes import Changes
from .schedule import Connections

_TABLE_BYTES = 500e6
_LOOKUPS_A_STEP = 300_000
_CELLS_A_STEP = 2_000_000
_TIME_BITS = 32
_SCAN_SHARE = 0.6


class Scan:
    """A slot is a time at which some vehicle can be boarded at a berth. Each berth ends with an empty one."""

    def __init__(
        self, hops: Connections, changes: Changes, to_stops: CostMatrix, minutes: int, latest_s: float
    ) -> None:
        """People set out at each of so many `minutes`. Only vehicles that arrive by `latest_s` are used."""
        rows = np.flatnonzero(hops.arrivals <= latest_s)[::-1]
        # Of those that leave together, the ones that take no time come last, since they may lead to the rest.
        instant = hops.arrivals[rows] == hops.departures[rows]
        rows = rows[np.argsort(instant - 2 * hops.departures[rows], kind="stable")]
        self._hops, self._heads = hops.take(rows), changes.heads[rows]
        self._changes, self._to_stops, self._minutes = changes, to_stops, minutes
        self._runs = np.unique(self._hops.runs, return_inverse=True)[1]
        keys = _key(changes.tails[rows], self._hops.departures)
        empty = _key(np.arange(len(changes.tail_stops)), np.array(2**_TIME_BITS - 1))
        self._slots = np.unique(np.r_[keys[self._hops.boards], empty])
        self._slot_of = np.where(self._hops.boards, np.searchsorted(self._slots, keys), -1)
        self._first_berths = np.searchsorted(changes.tail_stops, np.arange(to_stops.shape[1] + 1))
        last_s = self._hops.arrivals.max(initial=0) + to_stops.values.max(initial=0)
        self._dtype = np.dtype(np.uint16 if max(last_s, 60 * minutes) < 2**16 - 1 else np.uint32)
        self._never = int(256**self._dtype.itemsize - 1)

    @property
    def sites_at_once(self) -> int:
        rows = len(self._slots) + self._runs.max(initial=0) + self._to_stops.shape[1]
        return max(int(_TABLE_BYTES / (rows * self._dtype.itemsize)), 1)

    def middles(
        self, origins: Ints, sites: Ints, cutoff_s: float, monitor: Monitor
    ) -> Iterator[tuple[Ints, Floats, Floats]]:
        """For some `origins` at a time: the two middle trips to each of the `sites`, in seconds.

        Both are rows of the walks to stops. The trips use a vehicle. They are infinite when there is none, or
        when no departure gets there within `cutoff_s`.
        """
        with monitor.stage(0.0, _SCAN_SHARE):
            table = self._scanned(sites, monitor)
        setting_out = (60 * np.arange(self._minutes)).astype(self._dtype)
        middle = [(self._minutes - 1) // 2, self._minutes // 2]
        step = max(min(_CELLS_A_STEP // (self._minutes * len(sites)), 256), 1)
        for first in range(0, len(origins), step):
            monitor.progress(_SCAN_SHARE + (1 - _SCAN_SHARE) * first / len(origins))
            rows = origins[first : first + step]
            arrivals = self._arrivals(rows, table)
            trips = np.where(arrivals == self._never, arrivals, arrivals - setting_out[:, None, None])
            wanted = trips.min(axis=0) <= min(cutoff_s, self._never - 1)
            found = np.full((len(rows), len(sites), 2), np.inf)
            found[wanted] = np.sort(trips[:, wanted].T, axis=1, kind="stable")[:, middle]
            found[found == self._never] = np.inf
            yield rows, found[..., 0], found[..., 1]

    def _scanned(self, sites: Ints, monitor: Monitor) -> Array:
        """The earliest arrival at each site, for someone who waits at each slot."""
        hops, changes = self._hops, self._changes.seconds
        table = np.full((len(self._slots), len(sites)), self._never, self._dtype)
        aboard = np.full((self._runs.max(initial=-1) + 1, len(sites)), self._never, self._dtype)
        last_walks = np.full((self._to_stops.shape[1], len(sites)), self._never, self._dtype)
        owners, stops, seconds = self._walks_of(sites)
        last_walks[stops, owners] = seconds

        fans = np.diff(changes.row_starts)[self._heads] * hops.alights
        instant = hops.arrivals == hops.departures
        groups = np.flatnonzero(run_starts(2 * hops.departures - instant))
        work = np.r_[0, np.cumsum(fans + 10 + len(sites) // 4, dtype=np.int64)][groups] // _LOOKUPS_A_STEP
        steps = np.r_[groups[run_starts(work)], len(hops)].tolist()
        for first, end in zip(steps, steps[1:]):
            monitor.progress(first / len(hops))
            part = slice(first, end)
            pairs = ranges(changes.row_starts[self._heads[part]], fans[part])
            ready = np.repeat(hops.arrivals[part], fans[part]) + changes.values[pairs].astype(np.int64)
            onward = np.searchsorted(self._slots, _key(changes.destinations[pairs], ready))
            on_foot = last_walks[hops.heads[part]] + hops.arrivals[part, None].astype(np.int64)
            on_foot[~hops.alights[part]] = self._never
            rides: list[_Ride] = list(
                zip(
                    self._runs[part].tolist(),
                    self._slot_of[part].tolist(),
                    np.minimum(on_foot, self._never).astype(self._dtype),
                    np.split(onward, np.cumsum(fans[part])[:-1]),
                )
            )
            bounds = [*groups[slice(*np.searchsorted(groups, [first, end]))].tolist(), end]
            for start, stop in zip(bounds, bounds[1:]):
                together = rides[start - first : stop - first]
                if instant[start] and len(together) > 1:
                    _ride_until_settled(together, table, aboard)
                else:
                    _ride(together, table, aboard)
        return table

    def _arrivals(self, origins: Ints, table: Array) -> Array:
        """By minute of setting out, origin and site."""
        owners, stops, seconds = self._walks_of(origins)
        counts = np.diff(self._first_berths)[stops]
        berths = ranges(self._first_berths[stops], counts)
        owners, seconds = np.repeat(owners, counts), np.repeat(seconds, counts)
        firsts, lasts = (
            np.searchsorted(self._slots, _key(berths, seconds + 60 * minute))
            for minute in (0, self._minutes - 1)
        )
        # Each slot in reach counts for the last minute at which it is caught, and so for all before it.
        counts = lasts - firsts + 1
        slots = ranges(firsts, counts)
        spare_s = (self._slots[slots] & (2**_TIME_BITS - 1)) - np.repeat(seconds, counts)
        cells = np.minimum(spare_s // 60, self._minutes - 1) * len(origins) + np.repeat(owners, counts)
        order = np.argsort(cells.astype(np.min_scalar_type(self._minutes * len(origins))), kind="stable")
        reached, turns = in_turns(cells[order])
        slots, least = slots[order], np.full((len(reached), table.shape[1]), self._never, self._dtype)
        for turn in turns:
            np.minimum(least[: len(turn)], table.take(slots[turn], axis=0), out=least[: len(turn)])
        arrivals = np.full((self._minutes * len(origins), table.shape[1]), self._never, self._dtype)
        arrivals[reached] = least
        by_minute = arrivals.reshape(self._minutes, len(origins), -1)
        for minute in range(self._minutes - 2, -1, -1):
            np.minimum(by_minute[minute], by_minute[minute + 1], out=by_minute[minute])
        return by_minute

    def _walks_of(self, places: Ints) -> tuple[Ints, Ints, Ints]:
        """For each walk: its row of `places`, its stop and its seconds."""
        walks = self._to_stops
        counts = walks.row_starts[places + 1] - walks.row_starts[places]
        pairs = ranges(walks.row_starts[places], counts)
        owners = np.repeat(np.arange(len(places)), counts)
        return owners, walks.destinations[pairs], walks.values[pairs].astype(np.int64)


# A connection's run, its slot or -1, the arrivals on foot from its head, and the slots of its changes.
_Ride = tuple[int, int, Array, Ints]


def _ride(rides: list[_Ride], table: Array, aboard: Array) -> None:
    least, least_of = np.minimum, np.minimum.reduce
    for run, slot, on_foot, onward in rides:
        best = aboard[run]
        least(best, on_foot, out=best)
        if len(onward):
            least(best, least_of(table.take(onward, axis=0)), out=best)
        if slot >= 0:
            waiting = table[slot]
            least(waiting, best, out=waiting)
            least(waiting, table[slot + 1], out=waiting)


def _ride_until_settled(rides: list[_Ride], table: Array, aboard: Array) -> None:
    """Connections that take no time, as in a timetable of whole minutes, may feed each other in any order."""
    runs, slots = [ride[0] for ride in rides], [ride[1] for ride in rides]
    later = aboard[runs]
    while True:
        before = table[slots]
        _ride(rides, table, aboard)
        if np.array_equal(before, table[slots]):
            return
        aboard[runs] = later  # or a passenger could get off at a stop before the one of boarding


def _key(berths: Ints, seconds: Ints) -> Ints:
    return (berths.astype(np.int64) << _TIME_BITS) + seconds
