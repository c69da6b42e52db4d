"""The results by zone or by group, as the fields of a table."""

from __future__ import annotations

from collections.abc import Sequence
from operator import attrgetter

import numpy as np

from ..plans.effects import Effects, Impact
from ..plans.study import Column


def impact_columns(effects: Effects, impacts: Sequence[Impact], noun: str) -> list[Column]:
    """`noun` is "zone" or "group"."""
    unit = effects.outcome.study.costs.unit

    def column(name: str, alias: str, path: str) -> Column:
        return Column(name, alias, np.array([attrgetter(path)(each) for each in impacts]))

    columns = [Column(noun, noun.capitalize(), [each.name for each in impacts])]
    if noun == "zone":
        columns += [column("areas", "Areas", "areas"), column("clients", "Clients", "people")]
    else:
        columns.append(column("people", "People", "people"))
    access = column("access", "Mean accessibility", "plan.mean_access")
    columns += [access, column("coverage", "Coverage (0 to 1)", "plan.coverage")]
    trips = [
        column("trip", f"Mean trip ({unit})", "plan.trips.mean"),
        column("trip_p90", f"Nine in ten travel at most ({unit})", "plan.trips.p90"),
        column("trip_max", f"Longest trip ({unit})", "plan.trips.longest"),
        column("no_trip", "Without a route or a known trip", "plan.trips.without"),
    ]
    if effects.everyone.today is None:
        return [*columns, *trips]
    access_now = column("access_now", "Mean accessibility today", "today.mean_access")
    return [
        *columns,
        access_now,
        Column(
            "access_chg",
            "Change in mean accessibility",
            np.asarray(access.values) - np.asarray(access_now.values),
        ),
        column("cover_now", "Coverage today (0 to 1)", "today.coverage"),
        *trips,
        column("trip_now", f"Mean trip today ({unit})", "today.trips.mean"),
        column("p90_now", f"Nine in ten travel at most, today ({unit})", "today.trips.p90"),
        column("max_now", f"Longest trip today ({unit})", "today.trips.longest"),
        column("notrip_now", "Without a route or a known trip today", "today.trips.without"),
        column("shorter", "With a shorter trip", "change.shorter.people"),
        column("shorter_by", f"Shorter on average by ({unit})", "change.shorter.mean"),
        column("longer", "With a longer trip", "change.longer.people"),
        column("longer_by", f"Longer on average by ({unit})", "change.longer.mean"),
    ]
