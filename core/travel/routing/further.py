"""Trips past the cut-off from a routing service, within what is left of the planner's cap."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base import nouns
from ...base.arrays import Floats, Ints
from ...base.monitor import Monitor
from ...base.notice import say, sentences, tr
from ...inputs.places import Places
from ..costs import CostMatrix, CostsUnknown
from .client import Client
from .contract import ServiceError
from .fetch import Fetch
from .ledger import Ledger, lower_bounds
from .settings import ServiceSettings
from .store import Store
from .tiles import plan_tiles

_FAILED = "trips_failed"


class FurtherFromService:
    """A `FurtherCosts`. It goes on with the first table's client, so one cap and one pace cover every call.

    No pair is asked for twice, even of a service whose answers may not be stored.
    """

    def __init__(self, first: Ledger, client: Client, store: Store | None, settings: ServiceSettings) -> None:
        self._ledgers, self._client, self._store, self._settings = [first], client, store, settings

    def __call__(self, areas: Ints, sites: Ints, limits: Floats, monitor: Monitor) -> CostMatrix:
        points = self._ledgers[0].points
        limit_of = np.zeros(len(points.areas))
        limit_of[areas] = limits
        bounds = lower_bounds(self._settings).between(
            _only(points.areas, areas), _only(points.sites, sites), limit_of.max(initial=0.0), monitor
        )
        bounds = bounds.select(bounds.values <= limit_of[bounds.origins])
        ledger = Ledger(points, self._settings, bounds)
        self._fill(ledger, monitor)
        costs = ledger.costs_of(bounds, points.of_area)
        found = CostMatrix.from_pairs(bounds.shape, bounds.origins, bounds.destinations, costs)
        return found.select(found.values <= limit_of[found.origins])

    def _fill(self, ledger: Ledger, monitor: Monitor) -> None:
        """Answer every pair, or raise `CostsUnknown`. Nothing is sent unless the cap allows all of them."""
        settings, client, everything = self._settings, self._client, np.arange(len(ledger))
        for earlier in self._ledgers:
            ledger.learn(earlier)
        if self._store is not None and len(ledger.pending(everything)):
            self._store.fill(ledger, monitor)
        tiling = plan_tiles(ledger, ledger.pending(everything), settings, monitor)
        if not tiling.tiles:
            return
        if monitor.has_warned(_FAILED):  # or this job would wait through every retry again
            raise CostsUnknown
        before = client.elements
        if before + tiling.elements > settings.max_elements:
            monitor.warn_once(
                "trips_over_cap",
                say(
                    "Some trips past the cut-off are not known, because asking {service} for another "
                    "{elements} would pass the cap of {cap:count}. To get them, raise MAX_ELEMENTS to "
                    "{needed:count} or more.",
                    service=settings.service.name,
                    elements=nouns.elements(tiling.elements),
                    cap=settings.max_elements,
                    needed=before + tiling.elements,
                ),
            )
            raise CostsUnknown
        self._ledgers.append(ledger)
        try:
            Fetch(ledger, client, self._store, settings, monitor).run(tiling.tiles)
        except ServiceError as error:
            monitor.warn(_FAILED, sentences(say("Some trips past the cut-off are not known."), error.notice))
            raise CostsUnknown from None
        finally:
            monitor.info(
                tr(
                    "Sent {elements} for trips past the cut-off.",
                    elements=nouns.elements(client.elements - before),
                )
            )


def _only(places: Places, rows: Ints) -> Places:
    """The same places and numbering, with a position for these rows alone."""
    lon, lat = np.full((2, len(places)), np.nan)
    lon[rows], lat[rows] = places.lon[rows], places.lat[rows]
    return replace(places, lon=lon, lat=lat)
