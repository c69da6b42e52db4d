"""What a plan does to people: trips and coverage before and after, for everyone, by zone and by group."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Floats, Ints, Mask
from ..base.monitor import Monitor
from ..base.notice import Notice
from .assessment import Assessment
from .modes import SecondMode
from .opening_order import Step, opening_order
from .study import Outcome
from .trips import TripChange, TripFigures, Trips, mean_of, trip_change, trips_to


@dataclass(frozen=True)
class Service:
    """How well some people are served by one set of sites. The figures are NaN when there are no people."""

    trips: TripFigures
    coverage: float
    mean_access: float


@dataclass(frozen=True)
class Impact:
    """The effects on everyone, on one zone or on one group. Without today's sites there is no change."""

    name: str
    people: float
    areas: int
    plan: Service
    today: Service | None
    change: TripChange | None


@dataclass(frozen=True, eq=False)
class Effects:
    """An outcome with its trips, which are worked out once. No figure counts neighbours.

    `order` has a step for each site that opens. `second_opinion` is how the outcome's second opinion would
    serve everyone.

    With a second way of travelling, `modes` has the effects of each way as if everybody used it, and each
    of those has the name of its `mode` and the `suffix` of its fields. They always run over the areas.
    """

    outcome: Outcome
    trips: Trips
    trips_today: Trips | None
    everyone: Impact
    zones: tuple[Impact, ...]
    groups: tuple[Impact, ...]
    order: tuple[Step, ...]
    second_opinion: Service | None
    modes: tuple[Effects, ...] = ()
    mode: Notice | None = None
    suffix: str = ""

    @property
    def other_modes(self) -> tuple[Effects, ...]:
        """Those that the overall figures do not tell already."""
        return self.modes if self.outcome.study.whole else self.modes[1:]

    @property
    def opened_names(self) -> tuple[str, ...]:
        """In the order in which to open them."""
        return tuple(self.outcome.study.site_names[step.site] for step in self.order)

    @property
    def closed_names(self) -> tuple[str, ...]:
        return tuple(self.outcome.study.site_names[site] for site in np.flatnonzero(self.outcome.closed))


def effects_of(outcome: Outcome, monitor: Monitor) -> Effects:
    second = outcome.study.second
    if second is None:
        return _effects(outcome, monitor)
    with monitor.stage(0.0, 0.5):
        overall = _effects(outcome, monitor)
    modes = []
    for number, suffix in enumerate(("", "_2")):
        own = overall
        if number or outcome.study.whole:
            with monitor.stage((2 + number) / 4, (3 + number) / 4):
                own = _effects(_by_one_mode(outcome, second, number), monitor, ordered=False)
        modes.append(replace(own, mode=second.names[number], suffix=suffix))
    return replace(overall, modes=tuple(modes))


def _by_one_mode(outcome: Outcome, second: SecondMode, number: int) -> Outcome:
    """The one place where rows become areas again.

    Who is in reach follows the one way. Accessibility is the mean of an area's clients, and the workloads
    and flows stay those of the whole outcome.
    """
    study, first = outcome.study.by_area, outcome.parameters.catchment
    costs, catchment = (second.costs, second.catchment) if number else (study.costs, first)
    tier = outcome.tier and replace(outcome.tier, catchment=outcome.tier.catchment / first * catchment)
    alone = replace(
        outcome,
        study=replace(study, costs=costs, second=None),
        parameters=replace(outcome.parameters, catchment=catchment, remote=outcome.parameters.remote_cost),
        tier=tier,
        second_opinion=None,
    )

    def by_area(scored: Assessment, catchments: Floats) -> Assessment:
        pairs = costs.area_site.to_destinations(scored.is_open)
        pairs = pairs.within(catchments[pairs.destinations])
        access = second.mean(scored.access) if outcome.study.whole else scored.access
        nearest, cost = pairs.cheapest()
        return replace(scored, access=access, nearest=nearest, nearest_cost=cost, in_reach=pairs)

    today = outcome.today and by_area(outcome.today, np.full(len(study.sites), catchment))
    return replace(alone, plan=by_area(outcome.plan, alone.site_catchments), today=today)


def _effects(outcome: Outcome, monitor: Monitor, *, ordered: bool = True) -> Effects:
    study, plan, today, second = outcome.study, outcome.plan, outcome.today, outcome.second_opinion
    clients, every_area = study.counted, np.arange(len(study.areas))

    def trips_of(is_open: Mask, start: float) -> Trips:
        with monitor.stage(start, start + 0.2):
            return trips_to(study.costs, is_open, monitor)

    trips = trips_of(plan.is_open, 0.0)
    trips_today = None if today is None else trips_of(today.is_open, 0.2)
    second_opinion = None
    if second is not None:
        second_opinion = _Served(trips_of(second.is_open, 0.4), second).service(every_area, clients)
    with monitor.stage(0.6, 1.0):
        order = opening_order(outcome, trips_today, monitor) if ordered else ()

    after = _Served(trips, plan)
    before = None if today is None or trips_today is None else _Served(trips_today, today)

    def impact(name: str, areas: Ints, people: Floats) -> Impact:
        people = people[areas]
        now, change = None, None
        if before is not None:
            now = before.service(areas, people)
            change = trip_change(before.trips.of(areas), after.trips.of(areas), people)
        count = len(areas) // (2 if study.whole else 1)
        return Impact(name, float(people.sum()), count, after.service(areas, people), now, change)

    inside = np.ones(len(clients), dtype=bool) if study.priority is None else study.priority > 0
    zones = tuple(impact(name, areas, clients) for name, areas in _zones(study.zones or (), inside))
    groups = tuple(impact(name, every_area[inside], people) for name, people in study.groups.items())
    everyone = impact("", every_area[inside], clients)
    return Effects(outcome, trips, trips_today, everyone, zones, groups, order, second_opinion)


class _Served:
    def __init__(self, trips: Trips, scored: Assessment) -> None:
        self.trips, self._covered, self._access = trips, scored.covered, scored.access

    def service(self, areas: Ints, people: Floats) -> Service:
        coverage = mean_of(self._covered[areas].astype(np.float64), people)
        return Service(self.trips.of(areas).figures(people), coverage, mean_of(self._access[areas], people))


def _zones(zones: tuple[str, ...], inside: Mask) -> list[tuple[str, Ints]]:
    """The areas of each zone, in order of name, where "2" comes before "10"."""
    members: dict[str, list[int]] = {}
    for area, (name, counts) in enumerate(zip(zones, inside.tolist())):
        if counts:
            members.setdefault(name, []).append(area)
    names = sorted(members, key=lambda name: (re.sub(r"\d+", lambda digits: digits[0].zfill(20), name), name))
    return [(name, np.array(members[name])) for name in names]
