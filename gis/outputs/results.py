"""A result as styled output tables."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsPointXY,
)

from ...core.base.arrays import Ints, run_starts
from ...core.base.monitor import Culprit, Notice
from ...core.base.notice import tr
from ...core.inputs.places import Places
from ...core.plans.assessment import Assessment
from ...core.plans.study import Column, Study
from ...core.plans.trips import Trips, extra_travel
from ...core.presenting.impact_columns import impact_columns
from ...core.presenting.map_classes import MapClass, access_classes, trip_change_classes, trip_classes
from ..base import compat
from ..base.table import Style, Table, geometry_rows, point_rows, select_rows
from ..base.transform import wgs84
from ..pipeline import Result
from .styles.areas import style_access, style_access_change, style_trip_change, style_trips
from .styles.marks import style_flows, style_problems
from .styles.sites import style_closed, style_sites


def sites_table(result: Result) -> Table:
    outcome = result.outcome
    plan, rows = outcome.plan, outcome.plan.open_sites
    if outcome.today is not None:
        kept = outcome.today.is_open
    else:
        kept = np.full(len(plan.is_open), outcome.solution is None)
    columns = _site_columns(result, plan, rows, ["kept" if kept[row] else "opened" for row in rows])
    if outcome.solution is not None:
        columns += _order_columns(result, rows)
    if tier := outcome.tier:
        columns.append(Column(tier.flag, tr("Mobile stop (1 = yes)"), tier.members[rows]))
    columns += [_some_rows(column, rows) for column in outcome.site_columns]
    title = tr("Sites") if outcome.solution is None else tr("Chosen sites")
    return Table(
        title, columns, select_rows(result.loaded.site_rows, rows), partial(style_sites, outcome=outcome)
    )


def as_today(result: Result) -> Result | None:
    """Today's sites as if they had been given to be scored. Only their table can be made from it."""
    outcome = result.outcome
    if outcome.today is None:
        return None
    as_given = replace(outcome, plan=outcome.today, today=None, solution=None, site_columns=(), tier=None)
    return replace(result, outcome=as_given)


def closed_table(result: Result) -> Table | None:
    """The existing sites that the plan closes, with today's figures."""
    today = result.outcome.today
    if today is None:
        return None
    rows = np.flatnonzero(today.is_open & ~result.outcome.plan.is_open)
    columns = _site_columns(result, today, rows, ["closed"] * len(rows))
    return Table(
        tr("Closed sites"),
        columns,
        select_rows(result.loaded.site_rows, rows),
        partial(style_closed, closures=len(rows)),
    )


def areas_table(result: Result) -> Table:
    overall, result = result, result.of_mode()
    outcome = result.outcome
    study, plan, today = outcome.study, outcome.plan, outcome.today
    nearest = [study.sites.ids[site] if site >= 0 else None for site in plan.nearest.tolist()]
    columns = [
        Column("area_id", tr("Area id"), study.areas.ids),
        Column("access", tr("Accessibility"), plan.access),
        Column("covered", tr("Has a site in reach (1 = yes)"), plan.covered),
        Column("nearest", tr("Nearest open site"), nearest),
        Column("cost", tr("Travel to the nearest site ({unit})", unit=study.costs.unit), plan.nearest_cost),
    ]
    if today is not None:
        columns += [
            Column("access_now", tr("Accessibility today"), today.access),
            Column("access_chg", tr("Change in accessibility"), plan.access - today.access),
            Column("cover_now", tr("Has a site in reach today (1 = yes)"), today.covered),
        ]
    effects, unit, own = result.effects, study.costs.unit, {each.name for each in outcome.area_columns}
    trips = [
        Column(
            "trip", tr("Trip to the nearest open site, however far ({unit})", unit=unit), effects.trips.cost
        )
    ]
    if effects.trips_today is not None:
        trips += [
            Column(
                "trip_now", tr("Trip to the nearest site today ({unit})", unit=unit), effects.trips_today.cost
            ),
            Column(
                "trip_chg",
                tr("Change in the trip to the nearest site ({unit})", unit=unit),
                extra_travel(effects.trips_today, effects.trips),
            ),
        ]
    columns += [*outcome.area_columns, *(each for each in trips if each.name not in own)]
    columns += _second_columns(overall)
    style = partial(style_access, classes=access_classes(overall.outcome))
    return Table(tr("Accessibility"), columns, result.loaded.area_rows, style)


def _second_columns(result: Result) -> list[Column]:
    if (second := result.outcome.study.second) is None or not result.effects.modes:
        return []
    alone = result.effects.modes[1]
    words, today = {"mode": alone.mode, "unit": second.costs.unit}, alone.trips_today
    columns = [
        Column("share_2", tr("Share who go by {mode} (0 to 1)", **words), second.shares),
        Column(
            "covered_2", tr("Has a site in reach by {mode} (1 = yes)", **words), alone.outcome.plan.covered
        ),
        Column("trip_2", tr("Trip by {mode} ({unit})", **words), alone.trips.cost),
    ]
    if today is not None:
        change = extra_travel(today, alone.trips)
        columns += [
            Column("trip_2_now", tr("Trip by {mode} today ({unit})", **words), today.cost),
            Column("trip_2_chg", tr("Change in the trip by {mode} ({unit})", **words), change),
        ]
    return columns


def today_table(result: Result) -> Table | None:
    """The areas styled by today's accessibility, on the classes of the plan's map."""
    if result.outcome.today is None:
        return None
    style = partial(style_access, classes=access_classes(result.outcome), today=True)
    return replace(areas_table(result), title=tr("Accessibility today"), style=style)


def change_table(result: Result) -> Table | None:
    """The areas styled by what they gain or lose."""
    if result.outcome.today is None:
        return None
    return replace(areas_table(result), title=tr("Change from today"), style=style_access_change)


def trips_table(result: Result, *, today: bool = False, classes: Sequence[MapClass] = ()) -> Table | None:
    """The areas' shapes, styled by the trip to the nearest site."""
    result = result.of_mode()
    effects, unit = result.effects, result.outcome.study.costs.unit
    trips = effects.trips_today if today else effects.trips
    if trips is None:
        return None
    field = f"trip{effects.suffix}_now" if today else f"trip{effects.suffix}"
    style = partial(
        style_trips, classes=classes or trip_classes(effects), missing=_missing(trips), field=field
    )
    columns = [Column(field, tr("Trip ({unit})", unit=unit), trips.cost)]
    return _area_shapes(result, tr("Trips today") if today else tr("Trips"), columns, style)


def trip_change_table(result: Result) -> Table | None:
    result = result.of_mode()
    effects, today, unit = result.effects, result.effects.trips_today, result.outcome.study.costs.unit
    if today is None:
        return None
    columns = [
        Column(f"trip{effects.suffix}_now", tr("Trip today ({unit})", unit=unit), today.cost),
        Column(
            f"trip{effects.suffix}_chg",
            tr("Change in the trip ({unit})", unit=unit),
            extra_travel(today, effects.trips),
        ),
    ]
    missing = _missing(today) or _missing(effects.trips)
    missing = missing and tr("{missing}, today or in the plan", missing=missing)
    style = partial(
        style_trip_change, classes=trip_change_classes(effects), missing=missing, suffix=effects.suffix
    )
    return _area_shapes(result, tr("Change in trips"), columns, style)


def _missing(trips: Trips) -> str:
    if trips.found.all():
        return ""
    return tr("No route") if np.isinf(trips.horizon) else tr("Trip not known")


def _area_shapes(result: Result, title: str, columns: list[Column], style: Style) -> Table:
    rows, ids = result.loaded.area_rows, Column("area_id", tr("Area id"), result.outcome.study.areas.ids)
    shapes = geometry_rows((each.geometry() for each in rows.features), rows.wkb_type, rows.crs)
    if mode := result.effects.mode:
        title = tr("{map}, by {mode}", map=title, mode=mode)
    return Table(title, [ids, *columns], shapes, style)


def flows_table(result: Result) -> Table:
    """A straight line for each flow that carries clients, in the CRS of the areas."""
    study, flows = result.outcome.study, result.outcome.plan.flows
    carrying, largest = flows.clients > 0, np.zeros(len(flows.areas), dtype=bool)
    by_size = np.lexsort((-flows.clients, flows.areas))
    largest[by_size[run_starts(flows.areas[by_size])]] = True
    areas, sites = flows.areas[carrying].tolist(), flows.sites[carrying].tolist()
    columns = [
        Column("area_id", tr("Area id"), [study.areas.ids[area] for area in areas]),
        Column("site_id", tr("Site id"), [study.sites.ids[site] for site in sites]),
        Column("clients", tr("Expected clients"), flows.clients[carrying]),
        Column("share", tr("Share of the area's clients (0 to 1)"), flows.shares[carrying]),
        Column("cost", tr("Travel ({unit})", unit=study.costs.unit), flows.costs[carrying]),
        Column("largest", tr("The area's largest flow (1 = yes)"), largest[carrying]),
    ]
    if study.second and study.whole:
        names = study.second.names
        columns.append(
            Column(
                "mode", tr("Way of travelling"), [str(names[2 * area // len(study.areas)]) for area in areas]
            )
        )
    crs = result.loaded.area_rows.crs
    crs = crs if crs.isValid() else wgs84()
    starts, ends = projected(study.areas, crs), projected(study.sites, crs)
    geographic = crs.isGeographic()
    lines = (_line(starts[area], ends[site], geographic) for area, site in zip(areas, sites))
    open_ids = [study.sites.ids[site] for site in result.outcome.plan.open_sites]
    style = partial(style_flows, most_clients=float(flows.clients.max(initial=0.0)), site_ids=open_ids)
    return Table(tr("Client flows"), columns, geometry_rows(lines, compat.WKB_LINE, crs), style)


def zones_table(result: Result) -> Table | None:
    if result.outcome.study.zones is None:
        return None
    return Table(tr("Results by zone"), impact_columns(result.effects, result.effects.zones, "zone"))


def groups_table(result: Result) -> Table | None:
    if not result.effects.groups:
        return None
    return Table(tr("Results by group"), impact_columns(result.effects, result.effects.groups, "group"))


def problems_table(notices: Sequence[Notice]) -> Table:
    """A point for each feature that needs attention, and a row without one for any other notice."""
    listed = [
        (notice.kind, culprit)
        for notice in notices
        for culprit in notice.culprits or (Culprit("", -1, "", notice.message),)
    ]
    culprits = [culprit for _, culprit in listed]
    columns = [
        Column("kind", tr("Kind of problem"), [kind for kind, _ in listed]),
        Column("layer", tr("Layer"), [each.layer or None for each in culprits]),
        Column(
            "feature_id",
            tr("Feature id in the layer"),
            [str(c.feature_id) if c.layer else None for c in culprits],
        ),
        Column("item_id", tr("Id"), [each.identifier or None for each in culprits]),
        Column("reason", tr("Reason"), [str(each.reason) for each in culprits]),
        Column("clients", tr("Clients affected"), np.array([each.clients for each in culprits], dtype=float)),
    ]
    rows = point_rows(np.array([each.lon for each in culprits]), np.array([each.lat for each in culprits]))
    return Table(tr("Needs attention"), columns, rows, style_problems)


def site_identity(study: Study, rows: Ints) -> list[Column]:
    return [
        Column("site_id", tr("Site id"), [study.sites.ids[row] for row in rows]),
        Column("site_name", tr("Site name"), [study.site_names[row] for row in rows]),
    ]


def _order_columns(result: Result, rows: Ints) -> list[Column]:
    """A kept site has none of these."""
    steps, unit = result.effects.order, result.outcome.study.costs.unit
    by_site = np.full((3, len(result.outcome.study.sites)), np.nan)
    for number, step in enumerate(steps, 1):
        by_site[:, step.site] = number, step.mean_trip, step.coverage
    order, trip, coverage = by_site[:, rows]
    return [
        Column(
            "order",
            tr("Order of opening"),
            np.ma.array(np.nan_to_num(order).astype(int), mask=np.isnan(order)),
        ),
        Column("trip_then", tr("Mean trip once it is open ({unit})", unit=unit), trip),
        Column("cover_then", tr("Coverage once it is open (0 to 1)"), coverage),
    ]


def _some_rows(column: Column, rows: Ints) -> Column:
    values = column.values
    return replace(
        column, values=values[rows] if isinstance(values, np.ndarray) else [values[row] for row in rows]
    )


def _site_columns(result: Result, scored: Assessment, rows: Ints, changes: list[str]) -> list[Column]:
    return [
        *site_identity(result.outcome.study, rows),
        Column("change", tr("Change from today"), changes),
        Column("workload", tr("Expected workload (clients)"), scored.workload[rows]),
        Column("catchment", tr("Clients in reach"), result.outcome.catchment_clients[rows]),
        Column("remote", tr("Remote (1 = yes)"), scored.remote[rows]),
        Column("meets_min", tr("Meets the minimum workload (1 = yes)"), scored.meets_min[rows]),
    ]


def projected(places: Places, crs: QgsCoordinateReferenceSystem) -> list[QgsPointXY | None]:
    to_crs = QgsCoordinateTransform(wgs84(), crs, QgsCoordinateTransformContext())
    return [
        to_crs.transform(QgsPointXY(lon, lat)) if located else None
        for lon, lat, located in zip(places.lon.tolist(), places.lat.tolist(), places.located.tolist())
    ]


def _line(start: QgsPointXY | None, end: QgsPointXY | None, geographic: bool) -> QgsGeometry:
    if start is None or end is None:
        return QgsGeometry()
    if geographic and abs(end.x() - start.x()) > 180:  # go the short way, across the antimeridian
        end = QgsPointXY(end.x() - np.copysign(360, end.x() - start.x()), end.y())
    return QgsGeometry.fromPolylineXY([start, end])
