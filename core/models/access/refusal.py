"""Why a request cannot be met, and what to change."""

from __future__ import annotations

from ...base.arrays import Mask
from ...base.errors import InputError, NoPlanError
from ...base.words import count, figure
from ...plans.problem import Problem
from ...plans.solution import Ending


def check_count(facilities: int, required: Mask, excluded: Mask) -> None:
    """Refuse a number of sites that no plan can have."""
    asked = f"The number of facilities (FACILITIES) is {facilities:,}"
    fewest, ruled_out = int(required.sum()), int(excluded.sum())
    available = len(excluded) - ruled_out
    if facilities < 1:
        raise InputError(f"{asked}. Enter 1 or more.")
    if not available:
        raise InputError("Every site is ruled out, so there is none to choose. Rule out fewer sites.")
    if facilities > available:
        besides = f" besides the {ruled_out:,} ruled out" if ruled_out else ""
        raise InputError(
            f"{asked}, but there {'is' if available == 1 else 'are'} only {count(available, 'site')} to "
            f"choose from{besides}. Ask for at most {available:,}, or add candidate sites."
        )
    if facilities < fewest:
        raise InputError(
            f"{asked}, but {fewest:,} sites are required (REQUIRED), and they count towards it. "
            f"Ask for at least {fewest:,}, or require fewer sites."
        )


def check_reach(problem: Problem) -> None:
    if not problem.catchment_clients[~problem.excluded].any():
        raise InputError(
            f"No client is within the catchment (CATCHMENT) of {problem.parameters.catchment:g} of any site "
            "that may open. Raise the catchment, check that it is in the unit of the travel costs, and "
            "check that the areas and the sites are in the same region."
        )


def no_plan(
    problem: Problem, facilities: int, most: int, ending: Ending, *, proven: bool, most_is_proven: bool
) -> NoPlanError:
    parameters = problem.parameters
    rule = f"gives every site its minimum workload of {figure(parameters.min_workload)} or leaves it remote"
    plan = f"plan with {count(facilities, 'site')}"
    remedies = [
        f"Ask for {most:,} or fewer (FACILITIES)",
        "lower the minimum workload (MIN_WORKLOAD)",
        f"lower the remote threshold (REMOTE, now {figure(parameters.remote_cost)})",
    ]
    if problem.required.any():
        remedies.append("require fewer sites (REQUIRED)")
    if problem.excluded.any():
        remedies.append("rule out fewer sites")
    if proven:
        finding = f"No {plan} {rule}. This is proven."
    else:
        when = {Ending.TIME_LIMIT: " within the time limit", Ending.STOPPED: " before the search was stopped"}
        finding = f"No {plan} that {rule} was found{when.get(ending, '')}. It is not proven that none exists."
        if ending is Ending.TIME_LIMIT:
            remedies.append("allow more time (TIME_LIMIT)")
    if most_is_proven:
        limit = f"The most sites that can be opened is {most:,}."
    else:
        limit = f"The largest valid plan found has {count(most, 'site')}."
    advice = f"{', '.join(remedies[:-1])}, or {remedies[-1]}."
    return NoPlanError(f"{finding} {limit} {advice}", most_sites=most, proven=proven)
