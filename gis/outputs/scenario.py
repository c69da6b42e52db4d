"""A result as the few layers of a scenario. Each has a style for every map that it can show."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ...core.base.notice import tr
from ...core.plans.study import Column
from ...core.presenting.map_classes import MapClass
from ..base.table import Table, select_rows
from ..pipeline import Result
from . import results
from .styles.sites import style_sites


def site_maps(result: Result) -> dict[str, Table]:
    """The plan's sites, followed by those that it closes. Today's map lends only a title and a style."""
    table, outcome, as_today = results.sites_table(result), result.outcome, results.as_today(result)
    if as_today is None:
        return {"sites": replace(table, title=tr("Sites"))}
    today, closed = as_today.outcome.plan, np.flatnonzero(outcome.closed)
    rows = np.r_[outcome.plan.open_sites, closed]
    known = {each.name: each.values for each in results.site_identity(outcome.study, closed)}
    known["change"] = ["closed"] * len(closed)
    columns = [_followed_by(each, known.get(each.name, [None] * len(closed))) for each in table.columns]

    def now(values: Any) -> Any:
        return _blanked(values[rows], ~today.is_open[rows])

    columns += [
        Column("load_now", tr("Workload today (clients)"), now(today.workload)),
        Column("remote_now", tr("Remote today (1 = yes)"), now(today.remote)),
        Column("meets_now", tr("Meets the minimum workload today (1 = yes)"), now(today.meets_min)),
    ]
    style = partial(style_sites, outcome=outcome, with_closed=True)
    both = Table(tr("Sites"), columns, select_rows(result.loaded.site_rows, rows), style)
    style = partial(style_sites, outcome=as_today.outcome, from_now=True)
    return {"sites": both, "sites_today": replace(both, title=tr("Sites today"), style=style)}


def area_maps(result: Result, access: Sequence[MapClass], trips: Sequence[MapClass]) -> dict[str, Table]:
    """The first has the rows. The classes, if any, are those that other scenarios have."""
    shapeless = replace(result.loaded, area_rows=replace(result.loaded.area_rows, features=[]))
    styles = replace(result, loaded=shapeless)
    found = {
        "access": _classed(results.areas_table(result), access),
        "today": _classed(results.today_table(styles), access),
        "change": results.change_table(styles),
        "trips": _classed(results.trips_table(styles), trips),
        "trips_today": _classed(results.trips_table(styles, today=True), trips),
        "trip_change": results.trip_change_table(styles),
    }
    if result.effects.modes:
        second = styles.of_mode(1)
        found["trips_2"] = results.trips_table(second)
        found["trips_today_2"] = results.trips_table(second, today=True)
        found["trip_change_2"] = results.trip_change_table(second)
    return {role: table for role, table in found.items() if table is not None}


def _classed(table: Table | None, classes: Sequence[MapClass]) -> Table | None:
    if table is None or table.style is None or not classes:
        return table
    style: Any = table.style
    return replace(table, style=partial(style, classes=classes))


def _followed_by(column: Column, more: Any) -> Column:
    """Numbers are followed by blanks."""
    values = column.values
    if not isinstance(values, np.ndarray):
        return replace(column, values=[*values, *more])
    longer = np.ma.concatenate([values, np.zeros(len(more), values.dtype)])
    return replace(column, values=_blanked(longer, np.arange(len(longer)) >= len(values)))


def _blanked(values: Any, blanks: Any) -> Any:
    if values.dtype.kind == "f":
        return np.where(blanks, np.nan, np.ma.filled(values, np.nan))
    return np.ma.array(values.astype(int), mask=np.ma.getmaskarray(values) | blanks)
