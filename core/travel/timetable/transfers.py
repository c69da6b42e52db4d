"""What transfers.txt says about changing vehicles."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Ints, Mask, ranges
from ...base.monitor import Monitor
from ..costs import Unseen
from . import cells
from .archive import FeedFiles
from .calls import Calls
from .stops import Stops
from .table import read_table

ANY = -1
_TIMED, _MINIMUM, _FORBIDDEN, _IN_SEAT, _NOT_IN_SEAT = 1, 2, 3, 4, 5
_SIDES = ("from", "to")


@dataclass(frozen=True, eq=False)
class Transfers:
    """A rule in each row. `stops`, `trips` and `routes` have a column for where it is from, and one for to.

    `seconds` is infinite for a change that is forbidden, and NaN for one that takes the usual walk. Of the
    rules that fit a change, the one with the highest of the `ranks` holds.
    """

    stops: Ints
    trips: Ints
    routes: Ints
    seconds: Floats
    ranks: Ints

    def take(self, rows: Ints | Mask) -> Transfers:
        return Transfers(*(column[rows] for column in vars(self).values()))


def matches(keys: Ints, among: Ints) -> tuple[Ints, Ints]:
    """Every pair of a row of `keys` and a row of `among` that are equal, in the order of `keys`."""
    order = np.argsort(among, kind="stable")
    firsts, ends = (np.searchsorted(among[order], each) for each in (keys, keys + 1))
    return np.repeat(np.arange(len(keys)), ends - firsts), order[ranges(firsts, ends - firsts)]


def read_transfers(
    files: FeedFiles,
    stops: Stops,
    trips: dict[str, int],
    routes: dict[str, int],
    calls: Calls,
    starts: Ints,
    monitor: Monitor,
) -> Transfers:
    """A rule for a station becomes one for each of its stops."""
    known = {"stop": stops.numbers, "trip": trips, "route": routes}
    names = [f"{side}_{noun}_id" for noun in known for side in _SIDES]
    table = read_table(
        files, "transfers", (), (*names, "transfer_type", "min_transfer_time"), Unseen(monitor)
    )
    kinds = table.parsed("transfer_type", cells.whole(0, _NOT_IN_SEAT, 0), "2")
    least = table.parsed("min_transfer_time", cells.within(0, cells.DAY_S), "120", float)
    seconds = np.select(
        [np.isin(kinds, (_TIMED, _IN_SEAT)), kinds == _MINIMUM, kinds == _FORBIDDEN],
        [0, least, np.inf],
        np.nan,
    )
    usable, ends = kinds != _NOT_IN_SEAT, {}
    for noun, numbers in known.items():
        ends[noun] = np.zeros((len(table), 2), dtype=np.int64)
        for side, name in enumerate(f"{each}_{noun}_id" for each in _SIDES):
            ends[noun][:, side] = table.references(name, numbers, f"{noun}s.txt", monitor, vital=False)
            usable &= (ends[noun][:, side] != ANY) | ~table[name].filled()
    # A link between two trips need not name its stops: it is from the end of one to the start of the other.
    for side, ends_of_trips in enumerate((starts[1:] - 1, starts[:-1])):
        trip = ends["trip"][:, side]
        linked = (ends["stop"][:, side] == ANY) & np.r_[np.diff(starts) > 0, False][trip]
        ends["stop"][linked, side] = calls.stops[ends_of_trips[trip[linked]]]
    # The order of the GTFS reference: two trips, a trip and a route, a trip, two routes, a route, neither.
    ranks = 3 * np.where(ends["trip"] != ANY, 3, ends["route"] != ANY).sum(axis=1)
    rules = Transfers(ends["stop"], ends["trip"], ends["route"], seconds, ranks)
    rules = rules.take(usable & (rules.stops != ANY).all(axis=1))

    own = np.arange(len(stops.stations))
    platforms = np.flatnonzero(stops.stations != own)
    for side in range(2):
        rows, found = matches(rules.stops[:, side], np.r_[own, stops.stations[platforms]])
        rules = rules.take(rows)
        rules.stops[:, side] = np.r_[own, platforms][found]
        rules.ranks[found < len(own)] += 1  # a rule for a stop overrules one for its station
    return rules
