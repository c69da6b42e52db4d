"""Score sites that are given, not chosen."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..base.errors import InputError
from ..base.monitor import Monitor
from ..base.words import figure
from ..plans.assessment import assess
from ..plans.plan_warnings import require_reach
from ..plans.problem import Parameters
from ..plans.study import Outcome, Study
from ..plans.two_step import Measure, gaussian_width, with_two_step_access
from ..travel.costs import CostRequest


@dataclass(frozen=True)
class EvaluateModel:
    """Scores the existing sites, or all sites when the study does not say which exist.

    `sigma` is the width of the Gaussian measure, in the unit of the costs.
    """

    parameters: Parameters
    measure: Measure = Measure.PAPER
    sigma: float | None = None

    def __post_init__(self) -> None:
        if self.measure is Measure.GAUSSIAN:
            gaussian_width(self.sigma, self.parameters.catchment)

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
        problem = study.problem(self.parameters, monitor)
        require_reach(study, problem)
        plan = assess(problem, given)
        title = "Accessibility of the given sites"
        if self.measure is Measure.PLAIN:
            plan, title = with_two_step_access(problem, plan, math.inf), f"{title} by 2SFCA"
        elif self.measure is Measure.GAUSSIAN:
            sigma = gaussian_width(self.sigma, self.parameters.catchment)
            plan = with_two_step_access(problem, plan, sigma)
            title = f"{title} by Gaussian 2SFCA (σ = {figure(sigma)} {study.costs.unit})"
        monitor.info(f"{title}.")
        if self.sigma is not None and self.measure is not Measure.GAUSSIAN:
            monitor.info("Only Gaussian 2SFCA (MEASURE) has a width, so SIGMA is not used.")
        return Outcome(title, study, self.parameters, plan, None, problem.catchment_clients)
