"""Choose the sites for the paper's model."""

from __future__ import annotations

import numpy as np

from .arrays import Ints
from .assessment import assess, keeps_rules
from .clock import Clock
from .errors import InputError, NoPlanError
from .monitor import Monitor
from .problem import Problem
from .search.model import Choices
from .search.paper import PaperModel
from .search.run import run_search
from .search.state import Search
from .solution import Solution, SolverSettings
from .words import count


def solve(
    problem: Problem, facilities: int, settings: SolverSettings, monitor: Monitor, start: Ints | None = None
) -> Solution:
    """The best plan found with exactly `facilities` sites. `start` is a hint, and need not be valid."""
    check_request(problem, facilities)
    clock = Clock(settings.time_limit_s, monitor)
    model = PaperModel.build(problem, monitor)
    choices = Choices.of(problem.required, problem.excluded, facilities)
    objective = model.objective(problem.parameters.alpha)
    search = Search(choices, objective, model.rule(), clock, settings.seed, monitor.improved)
    plan = run_search(search, settings.solver, start)
    if plan is None:
        most = int(search.largest.sum())
        raise NoPlanError(
            f"No plan with {count(facilities, 'site')} was found. The largest valid plan found has {most}.",
            most_sites=most,
            proven=False,
        )
    assessment = assess(problem, np.flatnonzero(plan))
    if not keeps_rules(problem, assessment):
        raise NoPlanError("The plan failed its final check.", most_sites=0, proven=False)
    return Solution(assessment.open_sites, assessment.objective, ending=clock.ending)


def check_request(problem: Problem, facilities: int) -> None:
    """Refuse a request that no search could meet."""
    asked = f"The number of facilities (FACILITIES) is {facilities:,}"
    required, ruled_out = int(problem.required.sum()), int(problem.excluded.sum())
    available = problem.site_count - ruled_out
    if facilities < 1:
        raise InputError(f"{asked}. Enter 1 or more.")
    if facilities > available:
        besides = f" besides the {ruled_out:,} ruled out" if ruled_out else ""
        raise InputError(
            f"{asked}, but there {'is' if available == 1 else 'are'} only {count(available, 'site')} to "
            f"choose from{besides}. Ask for at most {available:,}, or add candidate sites."
        )
    if facilities < required:
        raise InputError(
            f"{asked}, but {required:,} sites are required (REQUIRED), and they count towards it. "
            f"Ask for at least {required:,}, or require fewer sites."
        )
    if not problem.catchment_clients[~problem.excluded].any():
        raise InputError(
            f"No client is within the catchment (CATCHMENT) of {problem.parameters.catchment:g} of any site "
            "that may open. Raise the catchment, check that it is in the unit of the travel costs, and "
            "check that the areas and the sites are in the same region."
        )
