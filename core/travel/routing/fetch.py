"""Work through the tiles, and single out the points that make a service refuse a whole one."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Ints
from ...base.monitor import Monitor
from ...base.notice import Notice, say, sentences
from .client import Client, Refused
from .contract import Fault, ServiceError, ServiceReply
from .ledger import Ledger
from .settings import ServiceSettings
from .store import Store
from .tiles import halves, plan_tiles

# After this many points off the map and none on it, a sample shows whether any is on it at all.
_PATIENCE = 8

WRONG_PLACE = say(
    "Check that the layers have the right CRS, that longitude and latitude are not swapped, and that the "
    "server's map covers the region."
)


class Fetch:
    """Fills a ledger. It ends with every pair answered or at a point off the roads, or it raises."""

    def __init__(
        self, ledger: Ledger, client: Client, store: Store | None, settings: ServiceSettings, monitor: Monitor
    ) -> None:
        self._ledger, self._client, self._store = ledger, client, store
        self._settings, self._monitor = settings, monitor
        self._accepted = np.zeros(len(ledger.points), dtype=bool)
        self._rejected = 0

    def run(self, tiles: list[Ints]) -> None:
        for done, tile in enumerate(tiles):
            self._monitor.progress(done / len(tiles))
            self._settle(tile)

    def _settle(self, tile: Ints, failures: int = 0) -> None:
        ledger = self._ledger
        pairs = ledger.pending(tile)
        if not len(pairs):
            return
        try:
            self._ask(np.unique(ledger.origins[pairs]), np.unique(ledger.destinations[pairs]))
        except Refused as refusal:
            if len(pairs) == 1:
                self._blame(pairs, refusal)
            else:
                for half in halves(ledger, pairs):
                    self._settle(half)
            return
        missing = ledger.pending(pairs)
        if len(missing):
            self._client.back_off(
                failures, say("no answer for the trip {trip}", trip=self._trip(missing[0])), self._monitor
            )
            for part in plan_tiles(ledger, missing, self._settings, self._monitor).tiles:
                self._settle(part, failures + 1)

    def _ask(self, origins: Ints, destinations: Ints) -> None:
        points = self._ledger.points
        answer = self._client.ask(points.lon_lat(origins), points.lon_lat(destinations), self._monitor)
        self._accepted[origins] = self._accepted[destinations] = True
        self._keep(origins, destinations, answer)

    def _keep(self, origins: Ints, destinations: Ints, answer: ServiceReply) -> None:
        self._ledger.record(origins, destinations, answer)
        if self._store is not None:
            codes = self._ledger.points.codes
            self._store.add(codes[origins], codes[destinations], answer, self._monitor)

    def _blame(self, pair: Ints, refusal: Refused) -> None:
        """Find out whether a refused pair is the fault of one end, or of the two together."""
        origin, destination = self._ledger.origins[pair], self._ledger.destinations[pair]
        self._try_alone(origin)
        self._try_alone(destination)
        if self._rejected >= _PATIENCE and not self._accepted.any():
            self._require_some_point()
        if not len(self._ledger.pending(pair)):
            return
        if refusal.fault is not Fault.UNCONNECTED:
            raise ServiceError(
                say(
                    "{service} will not compute the trip {trip} ({refusal}). Set a cut-off (CUTOFF) that "
                    "rules out such trips, raise the server's limits, or leave one of the two out.",
                    service=self._settings.service.name,
                    trip=self._trip(pair[0]),
                    refusal=refusal,
                )
            )
        self._keep(origin, destination, _no_route(np.nan))

    def _try_alone(self, point: Ints) -> None:
        if self._accepted[point].all() or self._ledger.off_road(point).all():
            return
        try:
            self._ask(point, point)
        except Refused as refusal:
            if refusal.fault is Fault.SOME_PAIR:
                raise ServiceError(
                    say(
                        "{service} fails even on {name} alone ({refusal}). Try again later, or move that "
                        "point nearer to a road.",
                        service=self._settings.service.name,
                        name=self._ledger.points.name(point[0]),
                        refusal=refusal,
                    )
                ) from None
            self._rejected += 1
            self._keep(point, point, _no_route(np.inf))

    def _require_some_point(self) -> None:
        count = len(self._ledger.points)
        for point in np.linspace(0, count - 1, _PATIENCE).astype(int):
            self._try_alone(np.array([point]))
        if not self._accepted.any():
            raise ServiceError(
                sentences(
                    say(
                        "{service} has no road near any of the {rejected} points that were tried.",
                        service=self._settings.service.name,
                        rejected=self._rejected,
                    ),
                    WRONG_PLACE,
                )
            )

    def _trip(self, pair: int) -> Notice:
        ledger = self._ledger
        start, end = ledger.points.name(ledger.origins[pair]), ledger.points.name(ledger.destinations[pair])
        return say("from {start} to {end}", start=start, end=end)


def _no_route(snap_m: float) -> ServiceReply:
    return ServiceReply(np.full((1, 1), np.inf), np.full(1, snap_m), np.full(1, snap_m))
