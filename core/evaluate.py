"""Score sites that are given, not chosen."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .assessment import assess
from .costs import CostRequest
from .errors import InputError
from .monitor import Monitor
from .problem import Parameters
from .review import require_reach
from .study import Outcome, Study


@dataclass(frozen=True)
class EvaluateModel:
    """Scores the existing sites, or all sites when the study does not say which exist."""

    parameters: Parameters

    @property
    def cost_request(self) -> CostRequest:
        return self.parameters.cost_request

    def run(self, study: Study, monitor: Monitor) -> Outcome:
        given = np.arange(len(study.sites)) if study.existing is None else np.flatnonzero(study.existing)
        if not len(given):
            raise InputError(
                f'No site of "{study.sites.layer}" matches the expression for sites open today (EXISTING). '
                "Correct it, or clear it to score every site."
            )
        problem = study.problem(self.parameters)
        require_reach(study, problem)
        plan = assess(problem, given)
        return Outcome(
            "Accessibility of the given sites", study, self.parameters, plan, None, problem.catchment_clients
        )
