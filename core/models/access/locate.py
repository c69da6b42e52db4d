"""The paper's model as a question about a study: which sites should open?"""

from __future__ import annotations

from dataclasses import dataclass

from ...base.arrays import Ints
from ...base.monitor import Monitor
from ...plans.plan_warnings import require_reach, warn_if_coverage_is_ignored
from ...plans.problem import Parameters, Problem, check_reach
from ...plans.solution import Solution, SolverSettings
from ...plans.study import Outcome, Study
from ...request.site_count import SiteCount
from ...request.solve import Request, solve_request
from ...search.clock import Clock
from ...travel.costs import CostRequest
from .aim import AccessAim
from .paper import PaperModel

TITLE = "Best accessibility and coverage"


@dataclass(frozen=True, eq=False)
class LocateModel:
    """`start` is an earlier plan to begin from, which need not keep the rules."""

    parameters: Parameters
    facilities: int
    settings: SolverSettings
    start: Ints | None = None

    @property
    def cost_request(self) -> CostRequest:
        return self.parameters.cost_request

    def run(self, study: Study, monitor: Monitor) -> Outcome:
        problem = study.problem(self.parameters)
        require_reach(study, problem)
        solution = solve(problem, self.facilities, self.settings, monitor, self.start)
        outcome = Outcome.of(TITLE, study, problem, solution)
        warn_if_coverage_is_ignored(outcome, monitor)
        return outcome


def solve(
    problem: Problem, facilities: int, settings: SolverSettings, monitor: Monitor, start: Ints | None = None
) -> Solution:
    """The best plan found with exactly `facilities` sites. `start` is a hint, and need not be valid."""
    sites = SiteCount.of(problem.required, problem.excluded, facilities)
    check_reach(problem)
    clock = Clock(settings.time_limit_s, monitor)
    model = PaperModel.build(problem, monitor)
    return solve_request(
        Request(AccessAim(model, problem.parameters.alpha), sites, model.rules()), settings, clock, start
    )
