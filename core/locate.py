"""The paper's model as a question about a study: which sites should open?"""

from __future__ import annotations

from dataclasses import dataclass

from .arrays import Ints
from .costs import CostRequest
from .monitor import Monitor
from .problem import Parameters
from .review import require_reach, warn_if_coverage_is_ignored
from .solution import SolverSettings
from .solve import solve
from .study import Outcome, Study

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
