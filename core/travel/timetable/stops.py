"""The stops of a feed, and the stations that they belong to."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Ints
from ...base.monitor import Monitor
from ...base.notice import quoted, say
from . import cells
from .table import FeedTable

COLUMNS = ("stop_id", "stop_lat", "stop_lon"), ("parent_station", "stop_timezone")


@dataclass(frozen=True, eq=False)
class Stops:
    """A stop without a station is its own. A position is NaN, and a time zone empty, when it is not given."""

    numbers: dict[str, int]
    lon: Floats
    lat: Floats
    stations: Ints
    zones: list[str]


def first_of_each(table: FeedTable, key: str, compared: tuple[str, ...], monitor: Monitor) -> FeedTable:
    """One row for each id. A repeat that differs in a `compared` column is reported."""
    table = table.only(table[key].filled())
    _, firsts, inverse = np.unique(table[key].codes, return_index=True, return_inverse=True)
    differs = np.any([table[name].codes != table[name].codes[firsts[inverse]] for name in compared], axis=0)
    if differs.any():
        monitor.warn(
            "timetable_repeats",
            say(
                'Timetable "{feed}": {file} has rows that differ but have the same {field}: {ids}. The first '
                "of each is used. Give each row an id of its own.",
                feed=table.feed,
                file=table.file,
                field=key,
                ids=quoted(table[key].distinct(differs), 3),
            ),
        )
    return table.only(np.sort(firsts))


def read_stops(table: FeedTable, monitor: Monitor) -> Stops:
    table = first_of_each(table, "stop_id", ("stop_lat", "stop_lon"), monitor)
    numbers = {name: number for number, name in enumerate(table["stop_id"].values())}
    lon = table.parsed("stop_lon", cells.within(-180, 180), "-3.5275", float)
    lat = table.parsed("stop_lat", cells.within(-90, 90), "50.7236", float)
    parents = table.references("parent_station", numbers, table.file, monitor, vital=False)
    stations = np.where(parents < 0, np.arange(len(table)), parents)
    stations = stations[stations]  # a boarding area belongs to a platform, and that to a station
    unknown = np.isnan(lon) | np.isnan(lat) | ((lon == 0) & (lat == 0))
    lon[unknown] = lat[unknown] = np.nan
    lon[unknown], lat[unknown] = lon[stations[unknown]], lat[stations[unknown]]
    zones = table["stop_timezone"].values()
    return Stops(numbers, lon, lat, stations, [zones[station] for station in stations.tolist()])
