"""The three aims under the planner's terms, with the structures that many solves can share."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property

import numpy as np

from ..base import nouns
from ..base.arrays import Ints, Mask
from ..base.checks import require_number
from ..base.errors import InputError, NoPlanError
from ..base.monitor import Monitor
from ..base.notice import Notice, say
from ..constraints.reach import Reaches
from ..constraints.terms import Ground, Terms
from ..constraints.workload.counting import Workloads
from ..model.aim import Aim
from ..model.covering import Tally
from ..model.request import Request
from ..model.rule import PlanRule
from ..model.site_count import SiteCount
from ..objectives.access import AccessAim
from ..objectives.trips.aims import FairTrips, LeastTravel, ShortTrips
from ..objectives.trips.capped import CappedTrips
from ..plans.assessment import assess
from ..plans.problem import Parameters, check_reach
from ..plans.solution import Ending, Solution, SolverSettings
from ..search.clock import Clock, Quiet
from ..search.groups import PopulationGroups
from ..travel.costs import CostRequest
from .answer import solve_request, with_fewest_changes

CAP_IN_CATCHMENTS = 3
# A solve that only prepares for the one asked for gets this share of the time that is left.
PREPARING_SHARE = 0.4
# exp(κ z) is then still told apart in a float's logarithm.
MOST_AVERSION = 100
NEARLY_FULL = 0.7


class AimChoice(IntEnum):
    """The values are those of the AIM parameter."""

    ACCESS = 0
    SHORT = 1
    FAIR = 2


@dataclass(frozen=True)
class Aiming:
    choice: AimChoice = AimChoice.ACCESS
    trip_cap: float | None = None
    aversion: float = 1.0

    def __post_init__(self) -> None:
        if self.trip_cap is not None:
            require_number(say("The longest trip that counts (TRIP_CAP)"), self.trip_cap, zero_allowed=False)
        if self.choice is AimChoice.FAIR and not 1e-3 <= self.aversion <= MOST_AVERSION:
            raise InputError(
                say(
                    "The aversion to long trips (AVERSION) is {aversion:g}. Enter a number from 0.001 to "
                    "{most_aversion}. Usual values lie between 0.5 and 2.",
                    aversion=self.aversion,
                    most_aversion=MOST_AVERSION,
                )
            )

    @property
    def is_trips(self) -> bool:
        return self.choice is not AimChoice.ACCESS

    def cost_request(self, parameters: Parameters) -> CostRequest:
        request = parameters.cost_request
        cap = self.trip_cap or CAP_IN_CATCHMENTS * parameters.catchment
        return replace(request, cutoff=max(request.cutoff, cap)) if self.is_trips else request


class Planning:
    def __init__(self, ground: Ground, terms: Terms, aiming: Aiming, monitor: Monitor) -> None:
        self.ground, self.problem, self.terms, self.aiming = ground, ground.problem, terms, aiming
        self.monitor = monitor
        self.kappa: float | None = None
        if aiming.choice is AimChoice.FAIR and ground.today is not None and ground.today.any():
            self.kappa = self.trips.aversion(ground.today, aiming.aversion)

    @cached_property
    def groups(self) -> PopulationGroups:
        return PopulationGroups.build(self.problem.reach, self.problem.weights)

    @cached_property
    def workloads(self) -> Workloads:
        return Workloads.build(self.problem, self.groups, self.monitor)

    @cached_property
    def trips(self) -> CappedTrips:
        problem = self.problem
        return CappedTrips(
            problem.costs,
            problem.weights,
            problem.excluded,
            self.aiming.trip_cap or CAP_IN_CATCHMENTS * problem.catchment,
            self.monitor,
        )

    @cached_property
    def rules(self) -> tuple[PlanRule, ...]:
        return self.ground.all_rules(self.terms, self.monitor, lambda: self.workloads)

    def aim(self, alpha: float | None = None, known: Mask | None = None) -> Aim:
        if not self.aiming.is_trips:
            return AccessAim(
                self.problem, self.groups, self.problem.parameters.alpha if alpha is None else alpha
            )
        return self.trips_aim(known)

    def trips_aim(self, known: Mask | None) -> LeastTravel:
        """Fair trips are scaled to the `known` plan, and take κ from it if nothing has fixed it yet."""
        if self.aiming.choice is AimChoice.FAIR and self.kappa is None and known is not None:
            self.kappa = self.trips.aversion(known, self.aiming.aversion)
        return ShortTrips(self.trips) if self.kappa is None else FairTrips(self.trips, self.kappa, known)

    def request(self, aim: Aim, facilities: int | None, rules: tuple[PlanRule, ...] | None = None) -> Request:
        problem, rules = self.problem, self.rules if rules is None else rules
        at_least_one = (
            ()
            if facilities is not None or problem.required.any()
            else (Reaches.any_site(problem.site_count),)
        )
        return Request(
            aim, SiteCount.of(problem.required, problem.excluded, facilities), (*at_least_one, *rules)
        )

    def solve(
        self,
        facilities: int | None,
        settings: SolverSettings,
        start: Ints | None = None,
        *,
        diagnose: bool = True,
    ) -> Solution:
        """Without `facilities`, the number follows from the target of coverage or else from the budget."""
        problem, terms = self.problem, self.terms
        if facilities is None and terms.budget is None and terms.target_coverage is None:
            raise InputError(
                say(
                    "Enter the number of sites to open (FACILITIES). It may be empty only with a budget "
                    "(BUDGET) or a coverage to reach (TARGET_COVERAGE)."
                )
            )
        SiteCount.of(problem.required, problem.excluded, facilities)
        check_reach(problem)
        clock = Clock(settings.time_limit_s, self.monitor)
        start = self.ground.first_guess(terms, start)
        if facilities is not None or terms.target_coverage is None:
            return self.solve_for(facilities, settings, clock, start, diagnose=diagnose)
        fewest = self._prepare(self.request(Tally(problem.site_count), None), settings, clock, start)
        solution = self.solve_for(len(fewest.open_sites), settings, clock, fewest.open_sites)
        if fewest.proven:
            return solution
        self.monitor.warn(
            "fewest_unproven",
            say(
                "The fewest sites found that reach the target (TARGET_COVERAGE) are {number:count}, and it "
                "is not proven that fewer cannot. The default solver (SOLVER) with more time (TIME_LIMIT) "
                "may settle that.",
                number=len(fewest.open_sites),
            ),
        )
        return replace(solution, bound=None, proven=False)

    def solve_for(
        self,
        facilities: int | None,
        settings: SolverSettings,
        clock: Clock,
        start: Ints | None,
        *,
        alpha: float | None = None,
        rules: tuple[PlanRule, ...] | None = None,
        diagnose: bool = True,
    ) -> Solution:
        if self.aiming.choice is AimChoice.FAIR and self.kappa is None:
            start = self._prepare(
                self.request(self.aim(), facilities, rules), settings, clock, start
            ).open_sites
            self.kappa = self.trips.aversion(self.mask(start), self.aiming.aversion)
        request = self.request(self.aim(alpha), facilities, rules)
        solution = solve_request(request, settings, clock, start, diagnose=diagnose)
        self._warn_if_maximum_strands(solution.open_sites)
        return (
            solution
            if facilities is not None
            else with_fewest_changes(request, solution, self.ground.today, clock)
        )

    def beyond_cap(self, plan: Mask) -> Ints:
        """The areas with clients whose trip the aim counts as the cap, though it is longer."""
        if not self.aiming.is_trips:
            return np.zeros(0, dtype=np.int64)
        trips = self.problem.costs.to_destinations(plan).least()
        return np.flatnonzero((trips > self.trips.cap) & (self.problem.counted > 0))

    @property
    def cap_in_words(self) -> Notice:
        return say("{caps:or}", caps=list(dict.fromkeys(np.ravel(self.trips.cap).tolist())))

    def mask(self, sites: Ints) -> Mask:
        return np.isin(np.arange(self.problem.site_count), sites)

    def _prepare(
        self, request: Request, settings: SolverSettings, clock: Clock, start: Ints | None
    ) -> Solution:
        """The rest of the time is spent on it too if its share brings no plan."""
        quiet = Quiet(clock.monitor)
        try:
            solution = solve_request(
                request,
                settings,
                Clock(PREPARING_SHARE * clock.remaining_s + 1e-9, quiet),
                start,
                diagnose=False,
            )
        except NoPlanError:
            solution = solve_request(request, settings, Clock(clock.remaining_s + 1e-9, quiet), start)
        if solution.ending is Ending.TIME_LIMIT:
            clock.was_cut_short = True
        return solution

    def _warn_if_maximum_strands(self, sites: Ints) -> None:
        """Every client in reach adds to a workload, so a plan can keep a low maximum by reaching fewer."""
        problem, most = self.problem, self.terms.max_workload
        if most is None or problem.parameters.workload or self.monitor.has_warned("maximum_strands"):
            return
        room, reach = most * problem.sizes[sites].sum(), problem.reach
        reachable = problem.clients[np.unique(reach.origins[~problem.excluded[reach.destinations]])].sum()
        if NEARLY_FULL * room < assess(problem, sites).workload.sum() and room < reachable:
            self.monitor.warn(
                "maximum_strands",
                say(
                    "Under the maximum workload (MAX_WORKLOAD), {sites} can take only {room:count} of the "
                    "{clients} within reach of a candidate. A plan of that size keeps the rule by leaving "
                    "people out of reach. Raise the maximum, or open more sites.",
                    sites=nouns.sites(len(sites)),
                    room=room,
                    clients=nouns.clients(reachable),
                ),
            )
