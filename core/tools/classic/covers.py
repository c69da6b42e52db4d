"""Serve everyone within a radius: the question that p-center and set covering ask again and again."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ...base.arrays import Floats, Ints, Mask
from ...model.programme import Outcome, Programme, Rows
from ...objectives.trips.incumbent import Effort, Record
from ...objectives.trips.least_cost import LeastCost
from ...objectives.trips.strings import DemandStrings
from ...objectives.trips.travel import TravelProblem
from ...search.coverage import CoverageObjective
from ...search.groups import CandidateStrings, PopulationGroups
from ...search.interchange import interchange
from ...search.model import Choices
from ...search.run import improve
from ...search.start import repair
from ...search.state import Search


@dataclass(frozen=True, eq=False)
class Attempt:
    """The best plan found, whether it serves everyone, and whether it is proven that none does."""

    plan: Mask
    serves_all: bool
    impossible: bool = False


@dataclass(frozen=True, eq=False)
class Demand:
    """The areas that count, which all have clients and a site that may open, and the rules on sites."""

    clients: Floats
    strings: DemandStrings
    required: Mask
    excluded: Mask
    capacities: Floats | None

    def choices(self, count: int | None) -> Choices:
        return Choices.of(self.required, self.excluded, count)


class Covers:
    """Every area must have a site within any radius that is asked about.

    A few areas decide whether a cover exists. The proof finds them by row generation, and keeps them from
    one question to the next.
    """

    def __init__(self, demand: Demand, effort: Effort) -> None:
        self.demand = demand
        self.effort = effort
        self._deciding = np.zeros(len(demand.strings), dtype=bool)
        self._grouped: tuple[float, PopulationGroups] | None = None

    def problem(self, radius: float, count: int) -> TravelProblem:
        """Serve as many clients as possible within the radius."""
        return TravelProblem.covering(
            self._groups(radius), self.demand.capacities, self.demand.choices(count)
        )

    def attempt(self, radius: float, count: int, warm: Mask, *, prove: bool) -> Attempt:
        """Look for `count` sites that serve everyone, from a plan of any size."""
        if self.demand.capacities is not None:
            return self._attempt_with_capacities(radius, count, warm, prove)
        search = self._search(radius, count)
        plan = interchange(search, repair(search, warm))
        if not self.effort.proving:
            improve(search, self.effort.settings.solver, plan)
            plan = plan if search.best is None else search.best
        while len(missed := self._missed(radius, plan)) and prove:
            self._add_deciding(radius, missed)
            answer = self.effort.highs.solve(self._programme(radius, count), gap=1.0)
            if answer.values is None:
                return Attempt(plan, False, answer.outcome is Outcome.INFEASIBLE)
            found = answer.values > 0.5
            missed = self._missed(radius, found)
            if self._deciding[missed].any() or found.sum() > count:
                return Attempt(plan, False)
            self._add_deciding(radius, missed)
            plan = interchange(search, repair(search, found))
        return Attempt(plan, not len(missed))

    def fewest(self, radius: float) -> tuple[Mask | None, float]:
        """The smallest cover that HiGHS finds without regard to capacities, and a bound on its size."""
        answer = self.effort.highs.solve(
            self._cover_programme((Rows(self._groups(radius).sites, lower=1.0),))
        )
        plan = None if answer.values is None else answer.values > 0.5
        return None if plan is None or len(self._missed(radius, plan)) else plan, answer.bound or 0.0

    def greedy(self, radius: float) -> Mask:
        """A cover without regard to capacities, by opening whichever site covers most of the rest."""
        return repair(self._search(radius, None), self.demand.required)

    def _groups(self, radius: float) -> PopulationGroups:
        if self._grouped is None or self._grouped[0] != radius:
            strings = self.demand.strings
            reach = strings.reach(strings.firsts, strings.stops(radius))
            self._grouped = (radius, PopulationGroups.build(reach, self.demand.clients))
        return self._grouped[1]

    def _search(self, radius: float, count: int | None) -> Search:
        """Every area counts the same, since the last small one matters as much as the first."""
        groups = self._groups(radius)
        groups = replace(groups, clients=np.bincount(groups.of_area).astype(np.float64))
        no_constants = np.zeros(len(self.demand.required))
        objective = CoverageObjective(groups, CandidateStrings.build(groups), no_constants, 1.0)
        search = self.effort.search(self.demand.choices(count), objective)
        search.ceiling = len(self.demand.clients)
        return search

    def _missed(self, radius: float, plan: Mask) -> Ints:
        strings = self.demand.strings
        return np.flatnonzero(
            strings.next_open(plan, strings.firsts, stops := strings.stops(radius)) == stops
        )

    def _add_deciding(self, radius: float, missed: Ints) -> None:
        """Take the missed areas with the fewest sites, passing over any much like one already taken."""
        strings = self.demand.strings
        firsts, stops = strings.firsts[missed], strings.stops(radius)[missed]
        taken = np.zeros(strings.site_count, dtype=bool)
        for at in np.argsort(stops - firsts, kind="stable").tolist():
            sites = strings.sites[firsts[at] : stops[at]]
            if not taken[sites].any():
                self._deciding[missed[at]] = taken[sites] = True

    def _programme(self, radius: float, count: int) -> Programme:
        strings = self.demand.strings
        reach = strings.reach(strings.firsts[self._deciding], strings.stops(radius)[self._deciding])
        at_most = Rows(sparse.csr_matrix(np.ones(strings.site_count)), upper=count)
        return self._cover_programme((Rows(reach.csr(np.ones(len(reach))), lower=1.0), at_most))

    def _cover_programme(self, rows: tuple[Rows, ...]) -> Programme:
        ones = np.ones(len(self.demand.required))
        return Programme(ones, rows, ones > 0, self.demand.required, ~self.demand.excluded)

    def _attempt_with_capacities(self, radius: float, count: int, warm: Mask, prove: bool) -> Attempt:
        problem = self.problem(radius, count)
        record = Record(aim=problem.negligible_clients)
        solver = LeastCost(problem, self.effort, record)
        solver.start(np.flatnonzero(warm))
        if prove or not self.effort.proving:
            solver.finish()
        else:
            interchange(solver.search, record.plan)
        return Attempt(record.plan, record.cost == 0, record.cost > 0 and record.is_settled)
