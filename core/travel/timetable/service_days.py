"""The dates on which each service of a feed runs, from calendar.txt and calendar_dates.txt."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Ints, Mask, ranges, totals
from ...base.errors import InputError
from ...base.monitor import Monitor
from ...base.notice import say
from . import cells
from .archive import FeedFiles
from .table import read_table

_WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_DATE = "20250131"


def weekday(days: Ints | int) -> Ints:
    """Monday is 0. A day is the ordinal of its date."""
    return (np.asarray(days) - 1) % 7


@dataclass(frozen=True, eq=False)
class ServiceDays:
    """The rows of the weekly calendar are in the order of their `services`. An exception overrules them."""

    numbers: dict[str, int]
    services: Ints
    weekdays: Mask
    firsts: Ints
    lasts: Ints
    excepted: Ints
    exception_days: Ints
    added: Mask

    def running(self, day: int) -> Mask:
        """By service."""
        runs = np.zeros(len(self.numbers), dtype=bool)
        runs[self.services[self._in_force(np.arange(len(self.services)), day)]] = True
        today = self.exception_days == day
        runs[self.excepted[today]] = self.added[today]
        return runs

    def busy_days(self, trips: Floats) -> tuple[Ints, Floats]:
        """Every day with a trip, and its number of trips, from the number that each service has."""
        known = np.r_[self.firsts, self.lasts, self.exception_days]
        days = np.arange(known.min(), known.max() + 1)
        counts, weekdays = np.zeros(len(days)), weekday(days)
        for each in range(7):
            rows = np.flatnonzero(self.weekdays[:, each] & (self.firsts <= self.lasts))
            begun, ended = (
                totals(ends[rows] - days[0], trips[self.services[rows]], len(days) + 1)
                for ends in (self.firsts, self.lasts + 1)
            )
            counts += np.cumsum(begun - ended)[:-1] * (weekdays == each)
        starts, ends = np.searchsorted(self.services, [self.excepted, self.excepted + 1])
        owners = np.repeat(np.arange(len(starts)), ends - starts)
        usual = self._in_force(ranges(starts, ends - starts), self.exception_days[owners])
        change = self.added - totals(owners, usual.astype(float), len(starts))
        counts += totals(self.exception_days - days[0], change * trips[self.excepted], len(days))
        return days[counts > 0], counts[counts > 0]

    def _in_force(self, rows: Ints, days: Ints | int) -> Mask:
        within = (self.firsts[rows] <= days) & (days <= self.lasts[rows])
        return np.asarray(within & self.weekdays[rows, weekday(days)])


def read_service_days(files: FeedFiles, monitor: Monitor) -> ServiceDays:
    weekly = read_table(files, "calendar", ("service_id", *_WEEKDAYS, "start_date", "end_date"), (), monitor)
    dated = read_table(files, "calendar_dates", ("service_id", "date", "exception_type"), (), monitor)
    if not len(weekly) and not len(dated):
        raise InputError(
            say(
                'Timetable "{feed}" has no rows in calendar.txt or calendar_dates.txt, so it does not say on '
                "which days its trips run. Download it again, or ask its publisher.",
                feed=files.name,
            )
        )
    ids = dict.fromkeys([*weekly["service_id"].texts, *dated["service_id"].texts])
    numbers = {name: number for number, name in enumerate(filter(None, ids))}
    weekly, dated = (table.only(table["service_id"].filled()) for table in (weekly, dated))
    weekly = weekly.only(np.argsort(weekly["service_id"].numbered(numbers), kind="stable"))
    excepted, days = dated["service_id"].numbered(numbers), dated.parsed("date", cells.day, _DATE)
    once = np.unique(days.astype(np.int64) * len(numbers) + excepted, return_index=True)[1]
    return ServiceDays(
        numbers,
        weekly["service_id"].numbered(numbers),
        np.column_stack([weekly.parsed(name, cells.whole(0, 1, 0), "1", bool) for name in _WEEKDAYS]),
        weekly.parsed("start_date", cells.day, _DATE),
        weekly.parsed("end_date", cells.day, _DATE),
        excepted[once],
        days[once],
        (dated.parsed("exception_type", cells.whole(1, 2), "1") == 1)[once],
    )
