"""Outcomes for given plans, with no search."""

from dataclasses import replace

import numpy as np

from caresites.core.plans.problem import Parameters
from caresites.core.plans.solution import Solution
from caresites.core.plans.study import Outcome
from caresites.core.travel.costs import CostMatrix


def outcome_of(case, plan, today=None, *, cutoff=None, catchment=30, min_workload=0, **study_fields):
    """With a `cutoff`, the longer trips of the `case` are given only on request, as by a real source."""
    existing = None if today is None else np.isin(np.arange(len(case.sizes)), today)
    study = case.study(existing=existing, **study_fields)

    def further(areas, sites, limits, monitor):
        costs = np.full(case.costs.shape, np.inf)
        wanted = case.costs[np.ix_(areas, sites)]
        costs[np.ix_(areas, sites)] = np.where(wanted <= limits[:, None], wanted, np.inf)
        return CostMatrix.from_dense(costs)

    if cutoff is not None:
        costs = replace(study.costs, area_site=study.costs.area_site.within(cutoff), further=further)
        study = replace(study, costs=costs)
    problem = study.problem(Parameters(catchment=catchment, min_workload=min_workload))
    return Outcome.of("A given plan", study, problem, Solution(np.array(plan), 0.0))
