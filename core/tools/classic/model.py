"""The classic models as questions about a study."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

from ...base.arrays import Ints
from ...base.checks import require_number
from ...base.errors import InputError
from ...base.monitor import Monitor
from ...base.notice import say, tr
from ...constraints.spending import with_spending
from ...constraints.terms import Ground, Terms
from ...model.request import in_words
from ...model.site_count import SiteCount
from ...plans.plan_warnings import require_reach
from ...plans.problem import Parameters
from ...plans.solution import SolverSettings
from ...plans.study import Outcome, Study
from ...solve.highs import Highs
from ...travel.costs import CostRequest
from . import messages, outputs
from .allocation import allocate, allocate_closely
from .question import ClassicQuestion, Goal
from .solve import StrandedError, solve_classic

TITLES = {
    Goal.MEDIAN: say("Least total travel (p-median)"),
    Goal.MAXIMAL_COVER: say("Most clients in reach (maximal covering)"),
    Goal.CENTER: say("Shortest longest trip (p-center)"),
    Goal.SET_COVER: say("Fewest sites that reach everyone (set covering)"),
}
AIMS = {
    Goal.MEDIAN: say("the least total travel"),
    Goal.MAXIMAL_COVER: say("the most clients in reach"),
    Goal.CENTER: say("the shortest longest trip"),
    Goal.SET_COVER: say("the fewest sites that reach everyone"),
}


@dataclass(frozen=True, eq=False)
class ClassicModel:
    """The `parameters` score the plan, and only their catchment shapes it, in the covering models.

    `capacity` is in clients for a site of size 1. `cutoff` is the longest trip that p-median and p-center
    allow. `start` is an earlier plan to begin from.
    """

    goal: Goal
    parameters: Parameters
    facilities: int | None
    settings: SolverSettings
    capacity: float | None = None
    cutoff: float | None = None
    start: Ints | None = None
    terms: Terms = field(default_factory=Terms)

    def __post_init__(self) -> None:
        if self.facilities is None and self.goal is not Goal.SET_COVER:
            raise InputError(
                say("Enter the number of sites to open (FACILITIES). Only set covering works it out for you.")
            )
        if self.capacity is not None:
            require_number(say("The capacity of a site (CAPACITY)"), self.capacity, zero_allowed=False)
        if self.cutoff is not None and not self.goal.is_covering:
            require_number(say("The longest trip allowed (CUTOFF)"), self.cutoff, zero_allowed=False)

    @property
    def longest_trip(self) -> float:
        return self.parameters.catchment if self.goal.is_covering else self.cutoff or math.inf

    @property
    def cost_request(self) -> CostRequest:
        request = self.parameters.cost_request
        return self.terms.widened(replace(request, cutoff=max(self.longest_trip, request.cutoff)))

    def run(self, study: Study, monitor: Monitor) -> Outcome:
        ground, question = Ground.of(study, self.parameters, monitor), self._question(study)
        problem, rules = ground.problem, ground.plain_rules(self.terms, monitor)
        if self.goal.is_covering:
            require_reach(study, problem)
        if self.goal is Goal.SET_COVER and self.facilities is not None:
            monitor.info(tr("Set covering finds the number of sites itself, so FACILITIES is not used."))
        if self.goal.is_covering and self.cutoff is not None:
            monitor.info(tr("A covering model allows trips up to the catchment, so CUTOFF is not used."))
        messages.name_unreachable(study, question, self.longest_trip, monitor)
        try:
            answer = solve_classic(
                question, self.settings, monitor, ground.first_guess(self.terms, self.start), rules
            )
        except StrandedError as error:
            raise messages.explain(error, study, question, self.longest_trip, monitor) from None
        outcome = Outcome.of(TITLES[self.goal], study, problem, answer.solution)
        plan, allocation = outcome.plan.is_open, answer.allocation
        messages.name_turned_away(study, question, plan, allocation, monitor)
        if self.goal is Goal.CENTER:
            messages.name_farthest(study, question, allocation, monitor)
        figures, today = outputs.figures(allocation, study.costs.unit), None
        if study.existing is not None and study.existing.any():
            with Highs.patient(monitor) as highs:
                place = allocate_closely if self.goal is Goal.CENTER else allocate
                today = place(question, study.existing, highs)
            figures += outputs.figures(today, study.costs.unit, today=True)
        remarks = [] if self.capacity is None else [outputs.CAPACITY_NOTE]
        if outcome.plan.failing.any():
            remarks.append(say("This model does not enforce the minimum workload."))
        outcome = replace(
            outcome,
            headline=outputs.finding(
                self.goal, study, self.parameters.catchment, allocation, today, int(plan.sum())
            ),
            aim=AIMS[self.goal],
            rules=in_words(SiteCount.of(study.required, study.excluded, question.facilities), rules),
            assigned=None if question.capacities is None else allocation.loads(len(plan)),
            capacities=question.capacities,
            load_note=""
            if self.capacity is None
            else say("Clients are assigned within each site's capacity."),
            remarks=tuple(remarks),
            figures=figures,
            site_columns=outputs.site_columns(study, question, allocation),
            area_columns=outputs.area_columns(study, question, plan, allocation),
        )
        return with_spending(outcome, self.terms)

    def _question(self, study: Study) -> ClassicQuestion:
        return ClassicQuestion(
            self.goal,
            study.areas.clients,
            study.costs.area_site.within(self.longest_trip),
            study.required,
            study.excluded,
            None if self.goal is Goal.SET_COVER else self.facilities,
            None if self.capacity is None else self.capacity * study.sizes,
        )
