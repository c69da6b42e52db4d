"""Check a service's answers for nonsense before they are used."""

from __future__ import annotations

import numpy as np

from ...base import nouns
from ...base.arrays import Floats, Ints, totals
from ...base.errors import InputError
from ...base.monitor import Culprit, Monitor
from ...base.notice import Notice, quoted, say, sentences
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
            say(
                "{service} does not say how far each point lies from its road, so MAX_SNAP was not checked "
                "and the way to the road is not in the trips.",
                service=name,
            ),
        )
    asked = np.bincount(np.r_[ledger.origins, ledger.destinations], minlength=len(points)) > 0
    reach = say("within {metres:count} m (MAX_SNAP)", metres=settings.max_snap_m)
    remedy = say("Check their positions, or raise MAX_SNAP.")
    if not np.isfinite(ledger.snap_m[ledger.snap_m > settings.max_snap_m]).any():
        # The server gave up by itself, as openrouteservice does at 2 km, so MAX_SNAP would change nothing.
        reach = say("within its own search distance")
        remedy = say("Move them nearer to a road, or raise that distance on the server.")
    culprits: list[Culprit] = []
    for places, of in ((points.areas, points.of_area), (points.sites, points.of_site)):
        snap_m = np.where((of >= 0) & asked[of], ledger.snap_m[of], np.nan)
        far = np.flatnonzero(snap_m > settings.max_snap_m)
        if len(far) > _NEARLY_ALL * asked[of[of >= 0]].sum():
            fault = say(
                '{service} has no road {reach} of {far:count} of the {n} point in layer "{layer}".',
                '{service} has no road {reach} of {far:count} of the {n} points in layer "{layer}".',
                service=name,
                reach=reach,
                far=len(far),
                n=len(places),
                layer=places.layer,
            )
            raise InputError(sentences(fault, WRONG_PLACE))
        culprits += [places.culprit(row, _snap_reason(snap_m[row], name)) for row in far]
    if culprits:
        monitor.warn(
            "far_from_road",
            sentences(
                say(
                    "{service} has no road {reach} of {culprits}, so they have no routes.",
                    service=name,
                    reach=reach,
                    culprits=_summary(culprits),
                ),
                remedy,
            ),
            tuple(culprits),
        )


def _snap_reason(snap_m: float, name: str) -> Notice:
    if np.isinf(snap_m):
        return say("{service} has no road for this point", service=name)
    return say("{snap_m:count} m from the nearest road of {service}", snap_m=snap_m, service=name)


def _review_speeds(bounds: Floats, costs: Floats, settings: ServiceSettings, monitor: Monitor) -> None:
    """A cost below its straight-line bound shows a wrong profile, or a top speed that loses pairs."""
    kmh, name = settings.bound_kmh, settings.service.name
    telling = np.isfinite(costs) & (bounds * (kmh / 60 if settings.travel.fastest else 1) > _TELLING_KM)
    too_fast = int((costs[telling] < 0.95 * bounds[telling]).sum())
    if not too_fast:
        return
    figures = {"service": name, "fast": too_fast, "n": telling.sum(), "speed": kmh}
    if settings.travel.fastest:
        found = say(
            "{service} gives {fast:count} of {n} trip as faster than a straight line at {speed:g} km/h.",
            "{service} gives {fast:count} of {n} trips as faster than a straight line at {speed:g} km/h.",
            **figures,
        )
        remedy = say("raise SERVICE_TOP_SPEED")
    else:
        found = say(
            "{service} gives {fast:count} of {n} trip as shorter than a straight line.",
            "{service} gives {fast:count} of {n} trips as shorter than a straight line.",
            **figures,
        )
        remedy = say("check that the points lie near roads")
    if too_fast > telling.sum() / 2:
        advice = say(
            "Check that the server was built for this way of travelling (TRAVEL_MODE) and covers the "
            "region. If it was, {remedy}.",
            remedy=remedy,
        )
        raise InputError(sentences(found, advice))
    advice = say("Pairs within the cut-off may have been left out: {remedy}.", remedy=remedy)
    monitor.warn("too_fast", sentences(found, advice))


def _review_dead_ends(ledger: Ledger, costs: Floats, settings: ServiceSettings, monitor: Monitor) -> None:
    points, bounds = ledger.points, ledger.area_bounds
    on_roads = ~(
        ledger.off_road(points.of_area[bounds.origins]) | ledger.off_road(points.of_site[bounds.destinations])
    )
    name = settings.service.name
    if on_roads.any() and not np.isfinite(costs).any():
        raise InputError(
            sentences(say("{service} found no route from any area to any site.", service=name), WRONG_PLACE)
        )

    def dead_ends(ends: Ints, size: int) -> Ints:
        asked, routed = totals(ends, on_roads * 1.0, size), totals(ends, np.isfinite(costs) * 1.0, size)
        return np.flatnonzero((asked > 0) & (routed == 0))

    culprits = [
        *points.areas.culprits(dead_ends(bounds.origins, len(points.areas)), say("No route to any site")),
        *points.sites.culprits(
            dead_ends(bounds.destinations, len(points.sites)), say("No route from any area")
        ),
    ]
    if culprits:
        monitor.warn(
            "no_route",
            say(
                "{service} found no route at all for {culprits}. They may lie by a private or cut-off road: "
                "move them nearer to a public one.",
                service=name,
                culprits=_summary(culprits),
            ),
            tuple(culprits),
        )


def _summary(culprits: list[Culprit]) -> Notice:
    places = say("{n} area or site", "{n} areas or sites", n=len(culprits))
    if clients := sum(culprit.clients for culprit in culprits):
        places = say("{places} with {clients}", places=places, clients=nouns.clients(clients))
    return say("{places} ({names})", places=places, names=quoted([each.identifier for each in culprits]))
