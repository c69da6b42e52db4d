"""A routing service as a source of travel costs."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import ClassVar

import numpy as np

from ...base import nouns
from ...base.errors import InputError
from ...base.monitor import Monitor
from ...base.notice import say, sentences, tr
from ...inputs.places import Places
from ..costs import CostMatrix, CostRequest, TravelCosts
from .answer_checks import review
from .client import Client, Timer
from .contract import ServiceError, Transport
from .fetch import Fetch
from .further import FurtherFromService
from .ledger import Ledger, Points
from .settings import ServiceSettings
from .store import KEPT_DAYS, Store
from .tiles import Tiling, plan_tiles


@dataclass(frozen=True)
class Estimate:
    """What a run sends if no request fails. `reused` pairs are known from earlier runs.

    Up to `later` more elements may follow, for the trips past the cut-off that a plan turns out to need.
    """

    settings: ServiceSettings
    requests: int
    elements: int
    reused: int
    later: int = 0

    @property
    def may_send(self) -> bool:
        return bool(self.requests or self.later)

    @property
    def cap(self) -> int:
        return self.settings.max_elements

    @property
    def over_cap(self) -> bool:
        return self.elements > self.cap

    @property
    def text(self) -> str:
        settings = self.settings
        billed = say("{n} billable element", "{n} billable elements", n=self.elements)
        told = [
            say(
                "{service} at {address}: {requests} with {elements}, against a cap of {cap:count}.",
                service=settings.service.name,
                address=settings.address,
                requests=nouns.requests(self.requests),
                elements=billed,
                cap=self.cap,
            )
        ]
        minutes = max(
            self.requests * settings.interval_s / 60, self.elements / (settings.elements_a_minute or np.inf)
        )
        if minutes >= 2:
            told.append(say("At the service's pace that takes about {n} minutes or more.", n=minutes))
        if self.reused:
            pairs = say("{n} pair", "{n} pairs", n=self.reused)
            told.append(
                say("Answers from the last {n} days are reused for {pairs}.", n=KEPT_DAYS, pairs=pairs)
            )
        if self.later:
            later = say("{n} more element", "{n} more elements", n=self.later)
            told.append(say("Trips past the cut-off may take up to {elements} later.", elements=later))
        return str(sentences(*told))


@dataclass(frozen=True)
class ServiceCosts:
    """Answers are kept in `store_folder` where the service allows it, and reused if `resume` is set."""

    settings: ServiceSettings
    transport: Transport
    store_folder: Path
    resume: bool = True
    timer: Timer = field(default_factory=Timer)
    needs_positions: ClassVar[bool] = True

    def estimate(self, areas: Places, sites: Places, request: CostRequest, monitor: Monitor) -> Estimate:
        """Count the requests and billable elements of `costs` and its `further`, and send nothing."""
        ledger, _, estimate = self._plan(Points.of(areas, sites), request, self._store(), monitor)
        if len(ledger.area_bounds) == int(areas.located.sum()) * int(sites.located.sum()):
            return estimate
        return replace(estimate, later=max(estimate.cap - estimate.elements, 0))

    def costs(self, areas: Places, sites: Places, request: CostRequest, monitor: Monitor) -> TravelCosts:
        store = self._store()
        with monitor.stage(0.0, 0.05):
            ledger, tiling, estimate = self._plan(Points.of(areas, sites), request, store, monitor)
        monitor.info(estimate.text)
        if estimate.over_cap:
            advice = say(
                "Nothing was sent. To go ahead, raise MAX_ELEMENTS to {n} and a little more for retries, or "
                "lower the cut-off (CUTOFF).",
                n=estimate.elements,
            )
            raise InputError(sentences(estimate.text, advice))
        if self.settings.service.terms:
            monitor.warn("service_terms", self.settings.service.terms)
        if self.settings.travel.walking and self.settings.service.walking_notice:
            monitor.warn("service_walking", self.settings.service.walking_notice)
        if store is not None and not self.resume:
            store.forget()
        client = Client(self.settings, self.transport, self.timer)
        with monitor.stage(0.05, 1.0):
            self._fetch(ledger, tiling, client, store, monitor)
        further = FurtherFromService(ledger, client, store, self.settings)
        return replace(self._travel_costs(ledger, request, monitor), further=further)

    def _store(self) -> Store | None:
        return Store(self.store_folder, self.settings) if self.settings.service.may_store else None

    def _plan(
        self, points: Points, request: CostRequest, store: Store | None, monitor: Monitor
    ) -> tuple[Ledger, Tiling, Estimate]:
        ledger = Ledger.of(points, request, self.settings, monitor)
        if store is not None and self.resume:
            store.fill(ledger, monitor)
        pending = ledger.pending(np.arange(len(ledger)))
        tiling = plan_tiles(ledger, pending, self.settings, monitor)
        reused = len(ledger) - len(pending)
        return ledger, tiling, Estimate(self.settings, len(tiling.tiles), tiling.elements, reused)

    def _fetch(
        self, ledger: Ledger, tiling: Tiling, client: Client, store: Store | None, monitor: Monitor
    ) -> None:
        try:
            Fetch(ledger, client, store, self.settings, monitor).run(tiling.tiles)
        except ServiceError as error:
            if store is None or not store.working or not np.isfinite(ledger.costs).any():
                raise
            kept = say("The answers so far are kept: with SERVICE_RESUME on, the next run continues.")
            raise ServiceError(sentences(error.notice, kept)) from None
        finally:
            monitor.info(
                tr(
                    "Sent {requests} with {elements}.",
                    requests=nouns.requests(client.requests),
                    elements=nouns.elements(client.elements),
                )
            )

    def _travel_costs(self, ledger: Ledger, request: CostRequest, monitor: Monitor) -> TravelCosts:
        points, bounds, settings = ledger.points, ledger.area_bounds, self.settings
        costs = ledger.costs_of(bounds, points.of_area)
        if len(ledger):
            review(ledger, costs, settings, monitor)
        area_site = CostMatrix.from_pairs(bounds.shape, bounds.origins, bounds.destinations, costs)
        site_site = None
        if ledger.site_bounds is not None and request.site_cutoff is not None:
            bounds, itself = ledger.site_bounds, np.flatnonzero(points.sites.located)
            site_site = CostMatrix.from_pairs(
                bounds.shape,
                np.r_[bounds.origins, itself],
                np.r_[bounds.destinations, itself],
                np.r_[ledger.costs_of(bounds, points.of_site), np.zeros(len(itself))],
            ).within(request.site_cutoff)
        parts = [settings.service.name, say("walking") if settings.travel.walking else say("driving")]
        if not settings.travel.fastest and not settings.service.finds_shortest:
            parts.append(say("along the fastest route"))
        method = say("{parts}", parts=parts)
        return TravelCosts(area_site.within(request.cutoff), site_site, settings.travel.unit, method)
