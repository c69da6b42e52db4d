"""The worked example of docs/reference/model.md: the catchments of the paper's Figure 1."""

import numpy as np

from caresites.core.plans.problem import Parameters, Problem
from caresites.core.travel.costs import CostMatrix

X = np.inf
CLIENTS = np.array([100.0, 200, 300, 400, 500, 600, 700])
COSTS = np.array([[10, 5, 10, 30, X, X, X], [X, 20, 10, 15, 25, 5, X], [X, X, X, 20, 0.5, X, 10]]).T
SITE_COSTS = np.array([[0.0, 18, 40], [18, 0, 24], [40, 24, 0]])


def example_problem(required=(), excluded=(), **parameters):
    return Problem(
        CLIENTS,
        np.ones(3),
        CostMatrix.from_dense(COSTS),
        CostMatrix.from_dense(SITE_COSTS),
        np.isin(range(3), required),
        np.isin(range(3), excluded),
        Parameters(**{"min_workload": 700, **parameters}),
    )
