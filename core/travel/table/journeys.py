"""Routers for public transport write several rows for a pair: its legs, its options and its departures."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base.arrays import Floats, Ints, run_starts, totals
from ...base.monitor import Monitor
from ...base.notice import tr
from ...inputs.tables.ids import Labels
from ...inputs.tables.sheet import Sheet, name_key
from .layouts import Pairs, cost_values

_LEGS = ("segment", "leg", "leg_id", "leg_index", "leg_number")
_OPTIONS = ("option", "itinerary", "itinerary_id", "alternative", "route_option")
_DEPARTURES = (
    *("departure_time", "draw_number", "departure", "departure_datetime", "depart_time", "dep_time"),
    *("start_time", "time_of_day", "hour"),
)
_WAITS = ("wait", "wait_time", "waiting_time")


def one_cost_a_pair(sheet: Sheet, pairs: Pairs, monitor: Monitor) -> Pairs:
    """Legs add up, the best option counts, and of the departures the median, with no route as the longest."""
    leg, option, departure = (sheet.find(*names) for names in (_LEGS, _OPTIONS, _DEPARTURES))
    if departure is None:
        departure = next((n for n, title in enumerate(sheet.header) if "departure" in title.lower()), None)
    if len(pairs.columns) > 1 or (leg, option, departure) == (None, None, None):
        return pairs
    pair = pairs.origins.codes.astype(np.int64) * len(pairs.destinations.distinct) + pairs.destinations.codes
    if len(np.unique(pair)) == len(pair):
        return pairs
    rows: Ints = np.arange(len(pair))
    costs = np.where(np.isnan(pairs.values), np.inf, pairs.values)
    figures = {"table": sheet.name}
    if leg is not None:
        # Each leg may have a departure of its own, so a journey is told by the numbers of its legs.
        number = sheet.numbers(leg, monitor)
        begins = run_starts(pair) | np.r_[True, number[1:] <= number[:-1]]
        if option is not None and len(
            np.unique(np.c_[(journey := _within(pair, sheet, option, monitor)), number], axis=0)
        ) == len(pair):
            _, rows, journey = np.unique(journey, return_index=True, return_inverse=True)
        else:
            rows, journey = np.flatnonzero(begins), np.cumsum(begins) - 1
        if "total" in name_key(sheet.header[pairs.columns[0]]):
            costs = costs[rows]
        else:
            wait = sheet.find(*_WAITS) if pairs.unit not in ("km", "metres", "miles") else None
            waits = 0.0 if wait is None else np.nan_to_num(cost_values(sheet, [wait], 1.0, monitor)[0])
            costs = totals(journey, costs + waits, len(rows))
            monitor.info(
                tr(
                    'Travel table "{table}": the legs of each journey were added up, with their waits.',
                    **figures,
                )
            )
    if option is not None:
        # Options are numbered afresh for each departure, or else each has a departure of its own.
        is_numbered_once = len(np.unique(_within(pair, sheet, option, monitor)[rows])) == len(rows)
        choice = pair if departure is None or is_numbered_once else _within(pair, sheet, departure, monitor)
        rows, costs = _picked(choice[rows], rows, costs, 0.0)
        monitor.info(tr('Travel table "{table}": the best option of each pair counts.', **figures))
    if departure is not None and len(np.unique(pair[rows])) < len(rows):
        moments = _within(
            _within(pair, sheet, departure, monitor), sheet, sheet.find("draw_number"), monitor
        )[rows]
        if len(np.unique(moments)) == len(rows):
            rows, costs = _picked(pair[rows], rows, costs, 0.5)
            monitor.info(
                tr(
                    'Travel table "{table}": each pair has the median trip of its departure times '
                    '("{field}").',
                    field=sheet.header[departure],
                    **figures,
                )
            )
    origins, destinations = (
        Labels(each.distinct, each.codes[rows]) for each in (pairs.origins, pairs.destinations)
    )
    return replace(pairs, origins=origins, destinations=destinations, values=costs, rows=pairs.rows[rows])


def _within(groups: Ints, sheet: Sheet, column: int | None, monitor: Monitor) -> Ints:
    """The groups, divided by the values of a column."""
    if column is None:
        return groups
    labels = sheet.labels(column, monitor)
    return np.unique(groups, return_inverse=True)[1].astype(np.int64) * len(labels.distinct) + labels.codes


def _picked(groups: Ints, rows: Ints, costs: Floats, quantile: float) -> tuple[Ints, Floats]:
    order = np.lexsort((costs, groups))
    firsts = np.flatnonzero(run_starts(groups[order]))
    place = firsts + quantile * (np.diff(np.r_[firsts, len(order)]) - 1)
    low, high = (order[each(place).astype(np.int64)] for each in (np.floor, np.ceil))
    return rows[low], (costs[low] + costs[high]) / 2
