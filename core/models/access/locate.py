"""The paper's model as a question about a study: which sites should open?"""

from __future__ import annotations

from dataclasses import dataclass

from ...base.arrays import Ints
from ...base.monitor import Monitor
from ...plans.plan_warnings import require_reach, warn_if_coverage_is_ignored
from ...plans.problem import Parameters
from ...plans.solution import SolverSettings
from ...plans.study import Outcome, Study
from ...travel.costs import CostRequest
from .solve import solve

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
