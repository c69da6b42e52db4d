"""Score sites that are given, not chosen."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

import numpy as np

from ..base.errors import InputError
from ..base.monitor import Monitor
from ..base.notice import say, tr
from ..constraints.declaration import SiteField
from ..constraints.spending import with_spending
from ..constraints.terms import Ground, Terms
from ..plans.assessment import assess
from ..plans.observed import Observed, fit_counts
from ..plans.plan_warnings import require_reach
from ..plans.problem import Counting, Parameters
from ..plans.study import Column, Outcome, Study
from ..plans.two_step import Measure, gaussian_width, with_two_step_access
from ..travel.costs import CostRequest

OBSERVED = SiteField(
    "OBSERVED",
    say("Real count at each site"),
    say(
        "A field with the clients whom each site really sees, such as in a year. The result shows how well "
        "each way of counting workloads matches them."
    ),
    is_of_today=True,
)


@dataclass(frozen=True)
class EvaluateModel:
    """Scores the existing sites, or all sites when the study does not say which exist.

    `sigma` is the width of the Gaussian measure, in the unit of the costs. The `terms` are those of machines.
    """

    parameters: Parameters
    measure: Measure = Measure.PAPER
    sigma: float | None = None
    terms: Terms = field(default_factory=Terms)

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
                say(
                    'No site of "{layer}" matches the expression for sites open today (EXISTING). Correct '
                    "it, or clear it to score every site.",
                    layer=study.sites.layer,
                )
            )
        ground = Ground.of(study, self.parameters, monitor)
        problem = ground.problem
        require_reach(study, problem)
        plan = assess(problem, given)
        title = say("Accessibility of the given sites")
        if self.measure is Measure.PLAIN:
            plan, title = (
                with_two_step_access(problem, plan, math.inf),
                say("Accessibility of the given sites by 2SFCA"),
            )
        elif self.measure is Measure.GAUSSIAN:
            sigma = gaussian_width(self.sigma, self.parameters.catchment)
            plan = with_two_step_access(problem, plan, sigma)
            title = say(
                "Accessibility of the given sites by Gaussian 2SFCA (σ = {sigma} {unit})",
                sigma=sigma,
                unit=study.costs.unit,
            )
        monitor.info(f"{title}.")
        if self.sigma is not None and self.measure is not Measure.GAUSSIAN:
            monitor.info(tr("Only Gaussian 2SFCA (MEASURE) has a width, so SIGMA is not used."))
        outcome = Outcome(title, study, self.parameters, plan, None, problem.catchment_clients)
        if (counts := study.site_fields.get(OBSERVED.name)) is not None:
            observed = fit_counts(problem, plan.is_open, counts)
            outcome = replace(outcome, observed=observed, site_columns=_fitted_columns(observed))
        return with_spending(outcome, self.terms, replace(ground, today=plan.is_open).machines(self.terms))


def _fitted_columns(observed: Observed) -> tuple[Column, ...]:
    fitted = {fit.counting: fit.predicted for fit in observed.fits}
    reach, nearest, shared = (fitted.get(each, np.full(len(observed.counts), np.nan)) for each in Counting)
    return (
        Column("observed", tr("Real count"), observed.counts),
        Column("fit_reach", tr("Fitted workload, of the clients in reach"), reach),
        Column("fit_near", tr("Fitted workload, at the nearest site"), nearest),
        Column("fit_shared", tr("Fitted workload, shared among all sites"), shared),
    )
