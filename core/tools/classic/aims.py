"""The four classic models, as aims and rules."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...base.arrays import Floats, Mask
from ...base.notice import say
from ...constraints.reach import Reaches
from ...model.aim import AnyAim, Bottleneck
from ...model.covering import Tally
from ...model.rule import PlanRule
from ...objectives.cover import MaximalCover
from ...objectives.trips.aims import ShortTrips
from ...objectives.trips.capacitated import Capacitated
from ...objectives.trips.capped import CappedTrips
from ...objectives.trips.strings import DemandStrings
from ...objectives.trips.travel import TravelProblem
from ...search.groups import PopulationGroups
from ...solve.highs import Highs
from .allocation import allocate_closely
from .question import ClassicQuestion, Goal
from .room import HasRoom


def aim_of(question: ClassicQuestion, highs: Highs) -> AnyAim:
    goal, capacities = question.goal, question.capacities
    if goal is Goal.SET_COVER:
        return Tally(len(question.required))
    if goal is Goal.CENTER:
        return _LongestTrip(question, highs)
    if goal is Goal.MAXIMAL_COVER:
        groups = PopulationGroups.build(question.usable, question.clients)
        if capacities is None:
            return MaximalCover(groups)
        return Capacitated(TravelProblem.covering(groups, capacities), capacities, highs)
    if capacities is None:
        return total_travel(question, highs)
    strings, clients = (
        DemandStrings.build(question.usable, highs.clock.monitor),
        question.clients[question.counted],
    )
    problem = TravelProblem.serving_all(clients, strings, capacities, question.facilities or 0)
    return Capacitated(problem, capacities, highs)


def total_travel(question: ClassicQuestion, highs: Highs, dearer: float = 2.0) -> ShortTrips:
    """An area without a site counts as travelling so many times the longest trip."""
    trips, clients = question.usable, question.clients * question.counted
    cap = dearer * (float(trips.values.max()) + 1)
    return ShortTrips(CappedTrips(trips, clients, question.excluded, cap, highs.clock.monitor), total=True)


def serving_all(
    question: ClassicQuestion, highs: Highs, radius: float = math.inf, deciding: Mask | None = None
) -> tuple[PlanRule, ...]:
    trips = question.usable.within(radius)
    remedy = (
        say("raise the catchment (CATCHMENT)")
        if question.goal.is_covering
        else say("allow longer trips (CUTOFF)")
    )
    reaches = Reaches(
        trips, np.flatnonzero(question.counted), say("everyone must be served"), remedy, deciding=deciding
    )
    if question.capacities is None:
        return (reaches,)
    return reaches, HasRoom(trips, question.clients, question.capacities, highs)


class _LongestTrip(Bottleneck):
    """The p-center of Hakimi (1964), as a series of set coverings (Minieka 1970).

    A few areas decide whether a cover exists. They are kept from one radius to the next.
    """

    def __init__(self, question: ClassicQuestion, highs: Highs) -> None:
        self._question, self._highs = replace(question, costs=question.usable), highs
        self._deciding = np.zeros(len(question.clients), dtype=bool)

    def score(self, plan: Mask) -> float:
        return allocate_closely(self._question, plan, self._highs).longest_trip

    def levels(self) -> Floats:
        trips = self._question.usable
        return np.unique(trips.values[trips.values >= trips.least()[self._question.counted].max()])

    def rules_at(self, level: float) -> tuple[PlanRule, ...]:
        return serving_all(self._question, self._highs, level, self._deciding)
