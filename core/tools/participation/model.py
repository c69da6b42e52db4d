"""The participation models as a question about a study: where will the most people take part?"""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ...analyses.answer import solve_request, with_fewest_changes
from ...base.arrays import Ints, totals
from ...base.errors import InputError, NoPlanError
from ...base.monitor import Monitor
from ...base.notice import say, tr
from ...constraints.reach import Reaches
from ...constraints.spending import with_spending
from ...constraints.terms import Ground, Terms
from ...model.request import Request
from ...model.site_count import SiteCount
from ...plans.plan_warnings import require_reach
from ...plans.problem import Parameters, Problem, check_reach
from ...plans.solution import SolverSettings
from ...plans.study import Outcome, Study
from ...search.clock import Clock
from ...travel.costs import CostRequest
from .aim import AtNearest, MinAtNearest, MinParticipants, MinWithQueues, WithQueues
from .congestion import QueueTurnout
from .demand import Demand, Queue, Servers
from .outputs import with_participation

NEAREST_TITLE = say("Most participants")
QUEUE_TITLE = say("Most participants, allowing for waits")


@dataclass(frozen=True, eq=False)
class ParticipationModel:
    """With a `queue` this is the congestion model. Without `facilities` the best number is chosen.

    `max_share` of the clients would take part at no cost. `start` is an earlier plan to begin from.
    `queue_ignored` says that a queue was described, but the model without one was chosen.
    """

    parameters: Parameters
    facilities: int | None
    settings: SolverSettings
    max_share: float = 1.0
    queue: Queue | None = None
    start: Ints | None = None
    queue_ignored: bool = False
    terms: Terms = field(default_factory=Terms)

    def __post_init__(self) -> None:
        if not 0 < self.max_share <= 1:
            raise InputError(
                say(
                    "The share who would take part next door (MAX_SHARE) is {max_share:g}. Enter a share "
                    "above 0 and at most 1, such as 0.8 for 80%.",
                    max_share=self.max_share,
                )
            )

    @property
    def cost_request(self) -> CostRequest:
        return self.terms.widened(CostRequest(self.parameters.catchment))

    def run(self, study: Study, monitor: Monitor) -> Outcome:
        ground = Ground.of(study, self.parameters)
        problem = ground.problem
        require_reach(study, problem)
        check_reach(problem)
        sites = SiteCount.of(problem.required, problem.excluded, self.facilities)
        if self.queue_ignored:
            monitor.info(
                tr(
                    "The nearest-site model (MODEL) has no waits, so CLIENTS_AN_HOUR, OPEN_HOURS and "
                    "TOTAL_TIME are not used."
                )
            )
        aim = self._aim(problem, study.costs.unit, monitor)
        is_limited = self.parameters.min_workload or self.terms.min_spacing or self.terms.budget is not None
        if self.facilities is None and not is_limited:
            monitor.warn(
                "nothing_limits_sites",
                say(
                    "With neither a number of sites (FACILITIES) nor a minimum workload (MIN_WORKLOAD), "
                    "every site that draws one more participant opens. Enter either to get a real choice."
                ),
            )
        rules = ground.plain_rules(self.terms, monitor)
        if rules and self.facilities is None:
            rules = (Reaches.any_site(problem.site_count), *rules)
        if self.parameters.min_workload:
            rules = (*rules, self._minimum(aim, problem, monitor))
        request, clock = Request(aim, sites, rules), Clock(self.settings.time_limit_s, monitor)
        solution = solve_request(request, self.settings, clock, ground.first_guess(self.terms, self.start))
        if self.facilities is None:
            solution = with_fewest_changes(request, solution, None, clock)
        outcome = Outcome.of(QUEUE_TITLE if self.queue else NEAREST_TITLE, study, problem, solution)
        outcome = replace(outcome, aim=say("the most participants"), rules=request.in_words)
        today = None if study.existing is None else aim.attendance(study.existing)
        servers = aim.turnout.servers if isinstance(aim, WithQueues) else None
        outcome = with_participation(outcome, aim.attendance(outcome.plan.is_open), today, servers)
        return with_spending(outcome, self.terms)

    def _aim(self, problem: Problem, unit: str, monitor: Monitor) -> AtNearest | WithQueues:
        queue, limit = self.queue, self.parameters.catchment
        demand = Demand.of(problem, self.max_share, (queue and queue.total_time) or limit)
        if queue is not None:
            _require_minutes(unit, monitor)
            servers = Servers.of(queue, problem.sizes)
            _require_time_to_travel(demand, servers, problem)
            return WithQueues(QueueTurnout(demand, servers, monitor.check))
        if problem.excluded[demand.trips.destinations].all():
            raise InputError(
                say(
                    "Nobody would take part: participation falls to zero at {limit} {unit}, and no client "
                    "is nearer than that to a site that may open. Raise the catchment (CATCHMENT).",
                    limit=limit,
                    unit=unit,
                )
            )
        return AtNearest(demand, problem.excluded, monitor)

    def _minimum(self, aim: AtNearest | WithQueues, problem: Problem, monitor: Monitor) -> MinParticipants:
        floor, required, trips = self.parameters.workload_floor, problem.required, aim.demand.trips
        rule: MinParticipants
        if isinstance(aim, WithQueues):
            rule = MinWithQueues(aim, floor, required)
            alone = aim.turnout.most_loads(np.zeros_like(required), np.arange(len(required)))
        else:
            rule = MinAtNearest(aim, floor, required, monitor)
            alone = totals(
                trips.destinations, aim.demand.willing[trips.origins] * aim.demand.shares, len(required)
            )
        busiest = float(alone[~problem.excluded].max())
        if busiest < floor and not required.any():
            raise NoPlanError(
                say(
                    "No plan is possible: even as the only site, none would draw more than {most}, and the "
                    "minimum workload (MIN_WORKLOAD) is {minimum}. Lower the minimum, or {remedy}.",
                    most=say("{n} participant", "{n} participants", n=np.ceil(round(busiest, 6))),
                    minimum=floor,
                    remedy=rule.remedies[1],
                ),
                most_sites=0,
                proven=True,
            )
        return rule


def _require_minutes(unit: str, monitor: Monitor) -> None:
    if unit == "km":
        raise InputError(
            say(
                "The congestion model adds travel to waiting, so it needs travel in minutes, and these trips "
                "are in km. Choose the fastest routes (STRATEGY), a table of minutes, or another model."
            )
        )
    if unit != "minutes":
        monitor.warn(
            "unit_assumed",
            say(
                "The travel table does not state its unit, and the congestion model takes it to be minutes. "
                "If it is in seconds or hours, set the multiplier (MATRIX_SCALE). Distances cannot be used."
            ),
        )


def _require_time_to_travel(demand: Demand, servers: Servers, problem: Problem) -> None:
    trips = problem.reach
    usable = ~problem.excluded[trips.destinations] & (problem.clients[trips.origins] > 0)
    visits = (trips.values + servers.service_minutes[trips.destinations])[usable]
    if visits.min() >= demand.limit:
        raise InputError(
            say(
                "Nobody would take part: the quickest visit takes {visits} minutes of travel and service, "
                "and participation falls to zero at {limit}. Raise the longest total time (TOTAL_TIME), and "
                "check that the service rate (CLIENTS_AN_HOUR) is in clients an hour.",
                visits=visits.min(),
                limit=demand.limit,
            )
        )
