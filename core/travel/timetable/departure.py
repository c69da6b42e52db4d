"""When people set out: the date that was asked for or a usual one, and whether the feeds run then."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, time

import numpy as np

from ...base.errors import InputError
from ...base.monitor import Monitor
from ...base.notice import Notice, say, sentences
from . import cells
from .feed import Feed
from .service_days import weekday

USUAL_TIME = time(10)
_SATURDAY = 5
# A day with less than this share of the runs that its weekday usually has is a holiday, or a feed's tail.
_THIN = 0.6
_WHEN = re.compile(r"(\d{4}[-/.]\d\d?[-/.]\d\d?|\d{8})?[T,\s]*(\d\d?:.*?)?(?:Z|[+-]\d\d:?\d\d)?")


@dataclass(frozen=True)
class Departure:
    """By the clocks of the place. Without a `day` it is the busiest weekday."""

    day: date | None = None
    clock: time = USUAL_TIME

    @classmethod
    def parse(cls, text: str) -> Departure:
        """A date, a time, both or neither."""
        found = _WHEN.fullmatch(text.strip())
        try:
            if not found:
                raise ValueError(text)
            day = date.fromordinal(cells.day(found[1])) if found[1] else None
            if not found[2]:
                return cls(day)
            minutes, second = divmod(cells.seconds(found[2]), 60)
            return cls(day, time(*divmod(minutes, 60), second))
        except ValueError:
            raise InputError(
                say(
                    '"{text}" is no date and time of departure (DEPARTURE). Put the year first, as in '
                    '"2025-03-18 09:30", or give the date or the time alone.',
                    text=text,
                )
            ) from None


def settle(departure: Departure, feeds: Sequence[Feed], monitor: Monitor) -> datetime:
    """The moment of the first departure. Every feed must cover its date, and some feed must run on it."""
    for feed in feeds:
        if not len(feed.busy_days[0]):
            raise InputError(
                say(
                    'Timetable "{feed}" runs on no date at all: its calendar.txt and calendar_dates.txt give '
                    "its trips no day. Download it again, or leave it out (TIMETABLE).",
                    feed=feed.name,
                )
            )
    usual = date.fromordinal(_busiest(feeds))
    if not all(_covers(feed, usual.toordinal()) for feed in feeds):
        raise InputError(
            sentences(
                say("The timetables have no date in common."),
                *map(_dates, feeds),
                say("Download editions for the same period, or leave one out (TIMETABLE)."),
            )
        )
    start = datetime.combine(departure.day or usual, departure.clock)
    day, idle = start.toordinal(), [feed for feed in feeds if not _runs(feed, start)]
    advice = say("Set the departure to a day such as {usual}, or leave it empty (DEPARTURE).", usual=usual)
    refused = idle if len(idle) == len(feeds) else [feed for feed in idle if not _covers(feed, day)]
    if refused:
        faults = [sentences(_no_service(feed, start), _dates(feed)) for feed in refused]
        raise InputError(sentences(*faults, advice))
    for feed in feeds:
        if feed in idle:
            remedy = say("If its services matter, choose another day (DEPARTURE).")
            monitor.warn("timetable_idle", sentences(_no_service(feed, start), _dates(feed), remedy))
        else:
            _report_thin(feed, start, monitor)
    return start


def _busiest(feeds: Sequence[Feed]) -> int:
    """A day that all feeds cover; then a weekday, with most feeds, and most runs. The earliest of equals."""
    days, inverse = np.unique(np.concatenate([feed.busy_days[0] for feed in feeds]), return_inverse=True)
    runs = np.bincount(inverse, np.concatenate([feed.busy_days[1] for feed in feeds]))
    covered = np.all([(_span(feed)[0] <= days) & (days <= _span(feed)[1]) for feed in feeds], axis=0)
    return int(days[np.lexsort((-days, runs, np.bincount(inverse), weekday(days) < _SATURDAY, covered))[-1]])


def _span(feed: Feed) -> tuple[int, int]:
    """A feed of school buses may begin on a Monday, and still cover the Sunday that its calendar names."""
    days, busy = feed.days, feed.busy_days[0]
    return int(days.firsts.min(initial=busy[0])), int(days.lasts.max(initial=busy[-1]))


def _covers(feed: Feed, day: int) -> bool:
    first, last = _span(feed)
    return first <= day <= last


def _runs(feed: Feed, start: datetime) -> bool:
    """On that date, or still from the night before."""
    day, clock_s = start.toordinal(), 3600 * start.hour + 60 * start.minute
    return bool(len(feed.runs_on(day)[0]) or (feed.runs_on(day - 1)[2] > cells.DAY_S + clock_s).any())


def _report_thin(feed: Feed, start: datetime, monitor: Monitor) -> None:
    days, runs = feed.busy_days
    alike, today = runs[weekday(days) == start.weekday()], runs[days == start.toordinal()]
    if len(today) and today[0] < _THIN * alike.max():
        monitor.warn(
            "timetable_thin",
            say(
                'Timetable "{feed}" has {today:count} trips on {day}, and up to {most:count} on that day of '
                "other weeks. If it is a holiday, choose another day (DEPARTURE).",
                feed=feed.name,
                today=today[0],
                day=start.date(),
                most=alike.max(),
            ),
        )


def day_name(day: date) -> Notice:
    names = (
        *(say("Monday"), say("Tuesday"), say("Wednesday"), say("Thursday")),
        *(say("Friday"), say("Saturday"), say("Sunday")),
    )
    return say("{weekday} {date}", weekday=names[day.weekday()], date=day.isoformat())


def _no_service(feed: Feed, start: datetime) -> Notice:
    return say('Timetable "{feed}" has no service on {day}.', feed=feed.name, day=day_name(start.date()))


def _dates(feed: Feed) -> Notice:
    first, last = (date.fromordinal(int(feed.busy_days[0][end])) for end in (0, -1))
    return say('"{feed}" has trips from {first} to {last}.', feed=feed.name, first=first, last=last)
