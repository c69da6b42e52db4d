"""The results by zone or by group, as the fields of a table."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from operator import attrgetter

import numpy as np

from ..base.notice import tr
from ..plans.effects import Effects, Impact
from ..plans.study import Column


def impact_columns(effects: Effects, impacts: Sequence[Impact], noun: str) -> list[Column]:
    """`noun` is "zone" or "group"."""
    unit = effects.outcome.study.costs.unit

    def column(name: str, alias: str, path: str) -> Column:
        return Column(name, alias, np.array([attrgetter(path)(each) for each in impacts]))

    columns = [Column(noun, tr("Zone") if noun == "zone" else tr("Group"), [each.name for each in impacts])]
    if noun == "zone":
        columns += [column("areas", tr("Areas"), "areas"), column("clients", tr("Clients"), "people")]
    else:
        columns.append(column("people", tr("People"), "people"))
    access = column("access", tr("Mean accessibility"), "plan.mean_access")
    columns += [access, column("coverage", tr("Coverage (0 to 1)"), "plan.coverage")]
    trips = [
        column("trip", tr("Mean trip ({unit})", unit=unit), "plan.trips.mean"),
        column("trip_p90", tr("Nine in ten travel at most ({unit})", unit=unit), "plan.trips.p90"),
        column("trip_max", tr("Longest trip ({unit})", unit=unit), "plan.trips.longest"),
        column("no_trip", tr("Without a route or a known trip"), "plan.trips.without"),
    ]
    by_mode = [each for alone in effects.other_modes for each in _of_mode(alone, noun)]
    if effects.everyone.today is None:
        return [*columns, *trips, *by_mode]
    access_now = column("access_now", tr("Mean accessibility today"), "today.mean_access")
    return [
        *columns,
        access_now,
        Column(
            "access_chg",
            tr("Change in mean accessibility"),
            np.asarray(access.values) - np.asarray(access_now.values),
        ),
        column("cover_now", tr("Coverage today (0 to 1)"), "today.coverage"),
        *trips,
        column("trip_now", tr("Mean trip today ({unit})", unit=unit), "today.trips.mean"),
        column("p90_now", tr("Nine in ten travel at most, today ({unit})", unit=unit), "today.trips.p90"),
        column("max_now", tr("Longest trip today ({unit})", unit=unit), "today.trips.longest"),
        column("notrip_now", tr("Without a route or a known trip today"), "today.trips.without"),
        column("shorter", tr("With a shorter trip"), "change.shorter.people"),
        column("shorter_by", tr("Shorter on average by ({unit})", unit=unit), "change.shorter.mean"),
        column("longer", tr("With a longer trip"), "change.longer.people"),
        column("longer_by", tr("Longer on average by ({unit})", unit=unit), "change.longer.mean"),
        *by_mode,
    ]


def _of_mode(alone: Effects, noun: str) -> Iterator[Column]:
    """As if everybody travelled in this way. The names for today are squeezed to fit a shapefile."""
    impacts, n = alone.zones if noun == "zone" else alone.groups, alone.suffix[1:] or "1"
    words = {"mode": alone.mode, "unit": alone.outcome.study.costs.unit}
    for name, name_now, alias, path in (
        (f"trip_{n}", f"trip_{n}_now", tr("Mean trip by {mode} ({unit})", **words), "trips.mean"),
        (f"cover_{n}", f"cover{n}_now", tr("Coverage by {mode} (0 to 1)", **words), "coverage"),
        (f"no_trip_{n}", f"notrip{n}now", tr("Without a known trip by {mode}", **words), "trips.without"),
    ):
        yield Column(name, alias, np.array([attrgetter(path)(each.plan) for each in impacts]))
        if alone.everyone.today is not None:
            now = np.array([attrgetter(path)(each.today) for each in impacts])
            yield Column(name_now, tr("{figure}, today", figure=alias), now)
