"""The standard two-step floating catchment area (2SFCA) measures. See docs/reference/measures.md."""

from __future__ import annotations

from dataclasses import replace
from enum import IntEnum

import numpy as np

from ..base.arrays import totals
from ..base.checks import require_number
from ..base.errors import InputError
from ..base.notice import say
from .assessment import Assessment, figures_of
from .problem import Problem

# At the catchment's edge the weight is then about 1%.
SIGMAS_PER_CATCHMENT = 3
# Beyond this many widths a weight is too small for a float, and a site's supply would vanish.
MOST_SIGMAS_PER_CATCHMENT = 25


class Measure(IntEnum):
    """The values are those of the MEASURE parameter."""

    PAPER = 0
    PLAIN = 1
    GAUSSIAN = 2


def gaussian_width(sigma: float | None, catchment: float) -> float:
    if sigma is None:
        return catchment / SIGMAS_PER_CATCHMENT
    require_number(say("The width of the Gaussian (SIGMA)"), sigma, zero_allowed=False)
    if sigma * MOST_SIGMAS_PER_CATCHMENT < catchment:
        raise InputError(
            say(
                "The width of the Gaussian (SIGMA) is {sigma:g}, which gives no weight to most of the "
                "catchment of {catchment:g}. Enter at least {least:g}, in the catchment's unit, "
                "or lower the catchment.",
                sigma=sigma,
                catchment=catchment,
                least=catchment / MOST_SIGMAS_PER_CATCHMENT,
            )
        )
    return sigma


def with_two_step_access(problem: Problem, scored: Assessment, sigma: float) -> Assessment:
    """The assessment with 2SFCA as its accessibility. An infinite `sigma` gives the plain measure.

    Each site's supply is shared among the weighted clients in its reach, and each area adds up its
    weighted shares.
    """
    trips = scored.in_reach
    weights = np.exp(-0.5 * (trips.values / sigma) ** 2)
    demand = totals(trips.destinations, problem.clients[trips.origins] * weights, problem.site_count)
    supply = problem.parameters.per_people * problem.sizes
    ratio = np.divide(supply, demand, out=np.zeros(problem.site_count), where=demand > 0)
    access = totals(trips.origins, ratio[trips.destinations] * weights, problem.area_count)
    return replace(scored, access=access, **figures_of(problem, access, scored.covered))
