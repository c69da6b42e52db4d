"""The time that each change of vehicle needs, from the walks between stops and the feeds' own rules.

A rule may name a route or a trip. So each stop is split into berths: one for each trip and each route that a
rule names there, and one for all other vehicles. A change then depends on its two berths alone.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Ints, run_starts
from ..costs import CostMatrix
from .schedule import Schedule
from .transfers import ANY, matches
from .walks import Walking

_FROM, _TO = 0, 1


@dataclass(frozen=True, eq=False)
class Changes:
    """`seconds` is from a berth of arrival to a berth of departure. `heads` and `tails` are by connection.

    `tail_stops` has the stop of each berth of departure.
    """

    heads: Ints
    tails: Ints
    tail_stops: Ints
    seconds: CostMatrix


@dataclass(frozen=True, eq=False)
class _Berths:
    """Rule `rules[i]` fits berth `fitted[i]`."""

    of_connections: Ints
    stops: Ints
    rules: Ints
    fitted: Ints


def changes_of(schedule: Schedule, between_stops: CostMatrix, walking: Walking) -> Changes:
    walks = _with_stations(schedule, between_stops, walking)
    heads, tails = _berths(schedule, _FROM), _berths(schedule, _TO)
    pairs, froms = matches(walks.origins, heads.stops)
    rows, tos = matches(walks.destinations[pairs], tails.stops)
    froms, seconds = froms[rows], walks.values[pairs[rows]]

    ones, others = matches(heads.rules, tails.rules)
    rules, count = heads.rules[ones], len(tails.stops)
    keys = heads.fitted[ones].astype(np.int64) * count + tails.fitted[others]
    ruled = _ruled_seconds(schedule, walks, walking)[rules]
    order = np.lexsort((-ruled, -schedule.transfers.ranks[rules], keys))  # of equal rules, the stricter
    holding = order[run_starts(keys[order])]
    free = ~np.isin(froms.astype(np.int64) * count + tos, keys[holding])
    matrix = CostMatrix.from_pairs(
        (len(heads.stops), count),
        np.r_[froms[free], keys[holding] // count],
        np.r_[tos[free], keys[holding] % count],
        np.r_[seconds[free], ruled[holding]],
    )
    return Changes(heads.of_connections, tails.of_connections, tails.stops, matrix)


def _with_stations(schedule: Schedule, walks: CostMatrix, walking: Walking) -> CostMatrix:
    """Within a station nobody needs the street, and at one stop nobody walks."""
    ones, others = matches(schedule.stations, schedule.stations)
    seconds = np.where(ones == others, 0, walking.straight_seconds(schedule.stops, ones, others))
    return CostMatrix.from_pairs(
        walks.shape,
        np.r_[walks.origins, ones],
        np.r_[walks.destinations, others],
        np.r_[walks.values, seconds],
    )


def _ruled_seconds(schedule: Schedule, walks: CostMatrix, walking: Walking) -> Floats:
    """A change that the feed recommends takes its walk, even beyond the longest."""
    rules, count = schedule.transfers, walks.shape[1]
    ones, others = rules.stops.T.astype(np.int64)
    usual = np.nan_to_num(walking.straight_seconds(schedule.stops, ones, others), nan=np.inf, posinf=np.inf)
    rows, pairs = matches(ones * count + others, walks.origins.astype(np.int64) * count + walks.destinations)
    usual[rows] = walks.values[pairs]
    return np.where(np.isnan(rules.seconds), usual, np.ceil(rules.seconds))


def _berths(schedule: Schedule, side: int) -> _Berths:
    hops, rules = schedule.connections, schedule.transfers
    stops = hops.tails if side == _TO else hops.heads

    def key(stops: Ints, trips: Ints, routes: Ints) -> Ints:
        vehicles = np.where(trips != ANY, 2 * trips + 2, np.where(routes != ANY, 2 * routes + 1, 0))
        return (stops.astype(np.int64) << 32) + vehicles

    named, anything = key(rules.stops[:, side], rules.trips[:, side], rules.routes[:, side]), np.array(ANY)
    choices = (
        key(stops, anything, anything),
        key(stops, anything, hops.routes),
        key(stops, hops.trips, anything),
    )
    keys = choices[0]
    for narrower in choices[1:]:
        keys = np.where(np.isin(narrower, named), narrower, keys)
    _, samples, berths = np.unique(keys, return_index=True, return_inverse=True)
    fitting, found = matches(named, np.concatenate([each[samples] for each in choices]))
    return _Berths(berths.astype(np.int32), stops[samples], fitting, found % len(samples))
