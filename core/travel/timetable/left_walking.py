"""Say who has no use of the timetables, so that nobody is left walking unnoticed."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Mask
from ...base.monitor import Culprit, Monitor
from ...base.notice import Notice, quoted, say, sentences
from ...inputs.places import Places
from ..costs import CostMatrix
from .schedule import Schedule
from .walks import Walks

_LONG_WAIT_S = 3600


def report_stops_in_reach(
    areas: Places,
    sites: Places,
    schedule: Schedule,
    walks: Walks,
    window_s: int,
    most_minutes: float,
    monitor: Monitor,
) -> None:
    """The rows of the walks are the areas and then the sites."""
    hops, to_stops = schedule.connections, walks.to_stops
    matters = np.r_[(areas.clients > 0) | ~areas.clients.any(), np.ones(len(sites), dtype=bool)]
    has_stop = np.diff(to_stops.row_starts) > 0
    soon = np.zeros(len(schedule.stops), dtype=bool)
    soon[hops.tails[hops.boards & (hops.departures <= window_s + _LONG_WAIT_S)]] = True
    waits = has_stop & (np.diff(to_stops.to_destinations(soon).row_starts) == 0)
    waits[len(areas) :] = False
    more = say("If other operators serve them, add their timetables (TIMETABLE).")
    for kind, chosen, fault, reason, remedy in (
        (
            "no_stop",
            walks.far & ~has_stop,
            say("No stop that is served can be walked to from there, so any trip is all on foot."),
            say("Can walk to no stop that is served"),
            more,
        ),
        (
            "far_from_stop",
            walks.far & has_stop,
            say(
                "No stop that is served is within a walk of {minutes} minutes (MAX_WALK), so people walk to "
                "a farther one, or all the way.",
                minutes=most_minutes,
            ),
            say("Over {minutes} minutes from a stop that is served", minutes=most_minutes),
            more,
        ),
        (
            "no_departure",
            waits,
            say(
                "No vehicle leaves the stops there until over an hour after the last person sets out, so "
                "people wait that long, or walk."
            ),
            say("No departure within an hour of the window"),
            say("Check the day and the time (DEPARTURE)."),
        ),
    ):
        if (chosen & matters).any():
            who, culprits = _named(areas, sites, chosen & matters, reason)
            monitor.warn(kind, sentences(*who, fault, remedy), culprits)


def report_rides(costs: CostMatrix, on_foot: CostMatrix, monitor: Monitor) -> None:
    """`on_foot` has the walks all the way, at least those that are among the `costs`."""
    keys, walked = (
        each.origins.astype(np.int64) * each.shape[1] + each.destinations for each in (costs, on_foot)
    )
    rows = np.searchsorted(walked, keys)
    same = (np.r_[walked, -1][rows] == keys) & (np.r_[on_foot.values, np.inf][rows] <= costs.values)
    if len(costs) and same.all():
        monitor.warn(
            "all_walking",
            say(
                "No trip is faster by public transport than on foot, so every trip is a walk. Check that the "
                "timetables serve these places (TIMETABLE) at that day and time (DEPARTURE)."
            ),
        )
    elif len(costs):
        monitor.info(
            str(say("Walking all the way is fastest for {part:share} of the pairs.", part=same.mean()))
        )


def _named(
    areas: Places, sites: Places, chosen: Mask, reason: Notice
) -> tuple[list[Notice], tuple[Culprit, ...]]:
    of_areas, of_sites = (np.flatnonzero(each).tolist() for each in np.split(chosen, [len(areas)]))
    who = []
    if of_areas:
        names, people = quoted([areas.ids[row] for row in of_areas], 3), areas.clients[of_areas].sum()
        if people:
            who.append(
                say(
                    "{n} area is poorly served by public transport, with {people:count} clients: {names}.",
                    "{n} areas are poorly served by public transport, with {people:count} clients: {names}.",
                    n=len(of_areas),
                    people=people,
                    names=names,
                )
            )
        else:
            who.append(
                say(
                    "{n} area is poorly served by public transport: {names}.",
                    "{n} areas are poorly served by public transport: {names}.",
                    n=len(of_areas),
                    names=names,
                )
            )
    if of_sites:
        who.append(
            say(
                "{n} site is poorly served by public transport: {names}.",
                "{n} sites are poorly served by public transport: {names}.",
                n=len(of_sites),
                names=quoted([sites.ids[row] for row in of_sites], 3),
            )
        )
    return who, (*areas.culprits(of_areas, reason), *sites.culprits(of_sites, reason))
