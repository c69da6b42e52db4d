"""Check a service's answers for nonsense before they are used."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Floats, Ints, totals
from ...base.errors import InputError
from ...base.monitor import Culprit, Monitor
from ...base.words import count, some
from .fetch import WRONG_PLACE
from .ledger import Ledger
from .settings import ServiceSettings

_NEARLY_ALL = 0.9
# Over shorter trips, rounding and the unknown way to the road outweigh the speed.
_TELLING_KM = 0.5


def review(ledger: Ledger, area_costs: Floats, settings: ServiceSettings, monitor: Monitor) -> None:
    """`area_costs` has one cost for each pair of the ledger's `area_bounds`."""
    _review_snaps(ledger, settings, monitor)
    _review_speeds(ledger.area_bounds.values, area_costs, settings, monitor)
    _review_dead_ends(ledger, area_costs, settings, monitor)


def _review_snaps(ledger: Ledger, settings: ServiceSettings, monitor: Monitor) -> None:
    points, name = ledger.points, settings.service.name
    if not np.isfinite(ledger.snap_m).any() and np.isfinite(ledger.costs).any():
        monitor.warn(
            "snap_unknown",
            f"{name} does not say how far each point lies from its road, so MAX_SNAP was not checked and "
            "the way to the road is not in the costs.",
        )
    asked = np.bincount(np.r_[ledger.origins, ledger.destinations], minlength=len(points)) > 0
    reach = f"within {settings.max_snap_m:,.0f} m (MAX_SNAP)"
    remedy = "Check their positions, or raise MAX_SNAP."
    if not np.isfinite(ledger.snap_m[ledger.snap_m > settings.max_snap_m]).any():
        # The server gave up by itself, as openrouteservice does at 2 km, so MAX_SNAP would change nothing.
        reach = "within its own search distance"
        remedy = "Move them nearer to a road, or raise that distance on the server."
    culprits: list[Culprit] = []
    for places, of in ((points.areas, points.of_area), (points.sites, points.of_site)):
        snap_m = np.where((of >= 0) & asked[of], ledger.snap_m[of], np.nan)
        far = np.flatnonzero(snap_m > settings.max_snap_m)
        if len(far) > _NEARLY_ALL * asked[of[of >= 0]].sum():
            raise InputError(
                f"{name} has no road {reach} of {len(far):,} of the "
                f'{count(len(places), "point")} in layer "{places.layer}". {WRONG_PLACE}'
            )
        culprits += [places.culprit(row, _snap_reason(snap_m[row], name)) for row in far]
    if culprits:
        monitor.warn(
            "far_from_road",
            f"{name} has no road {reach} of {_summary(culprits)}, so they have no routes. {remedy}",
            tuple(culprits),
        )


def _snap_reason(snap_m: float, name: str) -> str:
    if np.isinf(snap_m):
        return f"{name} has no road for this point"
    return f"{snap_m:,.0f} m from the nearest road of {name}"


def _review_speeds(bounds: Floats, costs: Floats, settings: ServiceSettings, monitor: Monitor) -> None:
    """A cost below its straight-line bound shows a wrong profile, or a top speed that loses pairs."""
    kmh, name = settings.bound_kmh, settings.service.name
    telling = np.isfinite(costs) & (bounds * (kmh / 60 if settings.travel.fastest else 1) > _TELLING_KM)
    too_fast = int((costs[telling] < 0.95 * bounds[telling]).sum())
    if not too_fast:
        return
    if settings.travel.fastest:
        finding = f"faster than a straight line at {kmh:g} km/h"
        remedy = "raise SERVICE_TOP_SPEED"
    else:
        finding, remedy = "shorter than a straight line", "check that the points lie near roads"
    message = f"{name} gives {too_fast:,} of {count(int(telling.sum()), 'trip')} as {finding}."
    if too_fast > telling.sum() / 2:
        raise InputError(
            f"{message} Check that the server was built for this way of travel (TRAVEL_MODE) and covers "
            f"the region. If it was, {remedy}."
        )
    monitor.warn("too_fast", f"{message} Pairs within the cut-off may have been left out: {remedy}.")


def _review_dead_ends(ledger: Ledger, costs: Floats, settings: ServiceSettings, monitor: Monitor) -> None:
    points, bounds = ledger.points, ledger.area_bounds
    on_roads = ~(
        ledger.off_road(points.of_area[bounds.origins]) | ledger.off_road(points.of_site[bounds.destinations])
    )
    name = settings.service.name
    if on_roads.any() and not np.isfinite(costs).any():
        raise InputError(f"{name} found no route from any area to any site. {WRONG_PLACE}")

    def dead_ends(ends: Ints, size: int) -> Ints:
        asked, routed = totals(ends, on_roads * 1.0, size), totals(ends, np.isfinite(costs) * 1.0, size)
        return np.flatnonzero((asked > 0) & (routed == 0))

    culprits = [
        *points.areas.culprits(dead_ends(bounds.origins, len(points.areas)), "No route to any site"),
        *points.sites.culprits(dead_ends(bounds.destinations, len(points.sites)), "No route from any area"),
    ]
    if culprits:
        monitor.warn(
            "no_route",
            f"{name} found no route at all for {_summary(culprits)}. They may lie by a private or cut-off "
            "road: move them nearer to a public one.",
            tuple(culprits),
        )


def _summary(culprits: list[Culprit]) -> str:
    clients = sum(culprit.clients for culprit in culprits)
    places = count(len(culprits), "area or site", "areas or sites")
    held = f" with {count(clients, 'client')}" if clients else ""
    return f"{places}{held} ({some([culprit.identifier for culprit in culprits])})"
