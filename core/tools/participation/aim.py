"""The aims of both participation models, and their minimum."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...base.arrays import Floats, Ints, Mask
from ...base.monitor import Monitor
from ...base.notice import Words, say
from ...constraints.min_workload import WorkloadCuts
from ...constraints.workload.market import NearestMarket
from ...constraints.workload.running_totals import WorkloadRule
from ...model.aim import Aim
from ...model.relaxation import Formulation
from ...model.rule import PlanRule
from ...objectives.trips.aims import ShortTrips
from ...objectives.trips.capped import CappedTrips
from ...search.clock import Clock
from ...search.model import Choices, Rule
from ...search.state import Search
from .attendance import Attendance, attend_nearest
from .bound import QueuePrices
from .congestion import QueueTurnout
from .demand import Demand
from .first_plan import rough_plan


class MinParticipants(PlanRule):
    """Opening a site never raises another's load, so every subset of a valid plan is valid.

    `floors` are zero for a required site that falls short even when only the required sites are open.
    """

    def __init__(
        self, attendance: Callable[[Mask], Attendance], floor: float, required: Mask, remedy: Words
    ) -> None:
        self.floors: Floats = np.where(required & (attendance(required).by_site < floor), 0.0, floor)
        self._attendance = attendance
        self.need = say("each site needs {n} participant", "each site needs {n} participants", n=floor)
        self.remedies = (say("lower the minimum workload (MIN_WORKLOAD)"), remedy)

    def holds(self, plan: Mask) -> bool:
        return not (plan & (self._attendance(plan).by_site < self.floors)).any()


class AtNearest(ShortTrips):
    """Verter and Lapierre (2002): maximise Σ h_i (1 − t_i / limit), which is a p-median with that cap."""

    maximise = True

    def __init__(self, demand: Demand, excluded: Mask, monitor: Monitor) -> None:
        super().__init__(CappedTrips(demand.trips, demand.willing, excluded, demand.limit, monitor))
        self.demand = demand

    def attendance(self, plan: Mask) -> Attendance:
        return attend_nearest(self.demand, plan)

    def score(self, plan: Mask) -> float:
        return self.attendance(plan).total

    def in_own_terms(self, value: float) -> float:
        return float(self.demand.willing.sum()) * (1 - super().in_own_terms(value) / self.demand.limit)


class MinAtNearest(MinParticipants):
    def __init__(self, aim: AtNearest, floor: float, required: Mask, monitor: Monitor) -> None:
        super().__init__(aim.attendance, floor, required, say("raise the catchment (CATCHMENT)"))
        market = NearestMarket.of(aim.demand.trips, aim.demand.willing, aim.demand.shares, None, monitor)
        self._market = market.with_floors(self.floors, self.floors == 0)

    def guard(self, choices: Choices) -> Rule:
        return WorkloadRule(self._market)

    def formulation(self, choices: Choices, clock: Clock) -> Formulation:
        return WorkloadCuts(self._market, choices, clock)


class WithQueues(Aim):
    """Zhang, Berman and Verter (2009): maximise the clients who come, in an equilibrium of choices."""

    # An equilibrium is only as exact as its iteration.
    tolerance = 1e-3

    def __init__(self, turnout: QueueTurnout) -> None:
        self.turnout, self.demand, self.attendance = turnout, turnout.demand, turnout.attendance

    def score(self, plan: Mask) -> float:
        return self.attendance(plan).total

    def objective(self) -> QueueTurnout:
        return self.turnout

    def dual(self, choices: Choices) -> QueuePrices:
        return QueuePrices(self.turnout)

    def first_guess(self, search: Search) -> Ints:
        return rough_plan(self.turnout, search)


class MinWithQueues(MinParticipants):
    is_part_of_aim = True

    def __init__(self, aim: WithQueues, floor: float, required: Mask) -> None:
        remedy = say(
            "raise the service rate (CLIENTS_AN_HOUR), the opening time (OPEN_HOURS) or the longest total "
            "time (TOTAL_TIME)"
        )
        super().__init__(aim.attendance, floor, required, remedy)
        self._turnout, aim.turnout.floors = aim.turnout, self.floors

    def guard(self, choices: Choices) -> Rule:
        return self._turnout
