"""Lengthen nobody's trip by more than so much."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..base import notice
from ..base.arrays import Floats, Ints
from ..base.errors import InputError
from ..base.notice import say
from ..model.rule import Dial, round_numbers
from ..travel.costs import CostMatrix, CostsUnknown
from ..travel.nearest import nearest_sites
from .columns import to_columns
from .declaration import Change, Declaration, Kind, Scope, Setting, Unit
from .linear import TOLERANCE
from .reach import Reaches

# A refusal looks for an extra trip up to this many times today's longest.
FARTHEST = 4


class MaxExtraTrip(Reaches):
    """`today` is each area's trip, and infinite for one that the rule leaves out.

    `within` gives the pairs of some areas that cost at most a limit for each.
    """

    def __init__(
        self, within: Callable[[Ints, Floats], CostMatrix], today: Floats, extra: float, unit: str
    ) -> None:
        self._within, self._today, self._extra, self._unit = within, today, extra, unit
        areas = np.flatnonzero(np.isfinite(today))
        need = (
            say("no one's trip may grow by more than {extra} {unit}", extra=extra, unit=unit)
            if extra
            else say("no one's trip may grow")
        )
        options = within(areas, (today[areas] + extra) * (1 + TOLERANCE))
        super().__init__(options, areas, need, say("allow longer trips (MAX_EXTRA_TRIP)"))

    def dials(self) -> list[Dial]:
        longest = float(self._today[self._areas].max(initial=1.0))
        return [
            Dial(
                MAX_EXTRA_TRIP.name,
                round_numbers(self._extra, self._extra + FARTHEST * longest),
                lambda extra: MaxExtraTrip(self._within, self._today, extra, self._unit),
                lambda extra: say(
                    "allow trips up to {extra} {unit} longer (MAX_EXTRA_TRIP)", extra=extra, unit=self._unit
                ),
            )
        ]


def _build(scope: Scope) -> MaxExtraTrip:
    costs, clients, monitor = scope.ground.costs, scope.ground.problem.counted, scope.monitor
    known, extra = costs.area_site, scope.terms.max_extra_trip
    longest_known = costs.in_hand

    def within(areas: Ints, limits: Floats) -> CostMatrix:
        limit = np.full(known.shape[0], -1.0)
        limit[areas] = limits
        parts = [known.select(known.values <= limit[known.origins])]
        far = areas[limits > longest_known]
        if costs.further is not None and len(far):
            try:
                parts.append(costs.further(far, np.arange(known.shape[1]), limit[far], monitor))
            except CostsUnknown:
                raise InputError(_TOO_FAR) from None
        pairs = (
            np.concatenate(each) for each in zip(*((p.origins, p.destinations, p.values) for p in parts))
        )
        return to_columns(CostMatrix.from_pairs(known.shape, *pairs), scope.columns.sites)

    try:
        trips = np.where(clients > 0, nearest_sites(costs, scope.today, monitor)[1], np.inf)
    except CostsUnknown:
        raise InputError(_TOO_FAR) from None
    unknown = clients[trips + extra > costs.horizon].sum()
    if unknown and scope.today.any():
        words = say(
            "The trips end at {horizon} {unit}, so the rule on longer trips (MAX_EXTRA_TRIP) cannot be "
            "judged exactly for {clients}. Give a table with longer trips.",
            horizon=costs.horizon,
            unit=costs.unit,
            clients=notice.clients(unknown),
        )
        monitor.warn("extra_trip_unknown", words)
    return MaxExtraTrip(within, trips, extra, costs.unit)


_TOO_FAR = say(
    "The rule on longer trips (MAX_EXTRA_TRIP) needs travel past the catchment, which the routing service "
    "did not give. Raise its cap on requests, or clear that rule."
)
MAX_EXTRA_TRIP = Setting(
    "MAX_EXTRA_TRIP",
    Kind.NUMBER,
    say("Most that a trip may lengthen"),
    say("Nobody's trip to the nearest site grows by more than this from today's."),
    needs_today=True,
    unit=Unit.TRAVEL,
)
RULE = Declaration(say("No trip gets much longer"), (MAX_EXTRA_TRIP,), _build, limits=Change.CLOSING)
