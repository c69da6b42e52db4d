"""The paper's model as a question about a study: which sites should open?"""

from __future__ import annotations

from dataclasses import dataclass

from .arrays import Ints
from .costs import CostRequest
from .monitor import Monitor
from .problem import Parameters
from .review import require_reach
from .solution import SolverSettings
from .solve import solve
from .study import Outcome, Study
from .words import percent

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
        if self.parameters.alpha == 0:
            monitor.warn(
                "coverage_ignored",
                "With a weight of coverage (ALPHA) of 0 the plan ignores who is left out, which can be "
                f"most people. It covers {percent(outcome.plan.coverage)} of the clients. Raise ALPHA, or "
                "compare plans with the trade-off tool.",
            )
        return outcome
