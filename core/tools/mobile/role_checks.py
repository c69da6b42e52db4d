"""Why a request for fixed sites and stops cannot be met, and what to change."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Mask
from ...base.errors import InputError, NoPlanError
from ...base.words import count, figure, some
from ...plans.study import Study
from ...search.model import Choices
from .roles import Roles


def check_roles(study: Study, fixed: Mask, stops: Mask, facilities: int, stop_count: int) -> None:
    """`fixed` and `stops` are the sites that may take each role."""
    roleless = np.flatnonzero(study.required & ~fixed & ~stops)
    if len(roleless):
        raise InputError(
            f"Required (REQUIRED), but allowed neither as a fixed site (FIXED_SITES) nor as a stop "
            f"(STOP_SITES): {some([study.site_names[row] for row in roleless])}. Change one of the three."
        )
    required_stops = int((study.required & ~fixed).sum())
    if required_stops > stop_count:
        raise InputError(
            f"The number of mobile stops (STOPS) is {stop_count:,}, but required sites (REQUIRED) include "
            f"{required_stops:,} that cannot be fixed (FIXED_SITES). Ask for more stops, or require fewer."
        )
    for asked, available, what, remedy in (
        (facilities, fixed, "fixed site", "(FACILITIES), or allow more sites to be fixed (FIXED_SITES)"),
        (stop_count, stops, "mobile stop", "(STOPS), or allow more sites to be stops (STOP_SITES)"),
        (facilities + stop_count, fixed | stops, "place", "(FACILITIES and STOPS), or add candidate sites"),
    ):
        if asked > available.sum():
            raise InputError(
                f"The plan needs {count(asked, what)}, and only {available.sum():,} of the sites can be one. "
                f"Ask for fewer {remedy}."
            )


def check_bases(study: Study, roles: Roles, choices: Choices, based: Mask) -> None:
    """`based` are the stops within range of a fixed site that may open."""
    limit = f"{figure(roles.rules.base_range)} {study.costs.unit}"
    stranded = roles.sites[choices.required & roles.is_stop & ~based]
    if len(stranded):
        raise NoPlanError(
            f"No plan is possible: no fixed site that can open is within {limit} of the required stop "
            f"{some([study.site_names[row] for row in stranded])}. Raise that range (BASE_RANGE), allow more "
            "fixed sites, or do not require the stop.",
            most_sites=0,
            proven=True,
        )
    if based.sum() < roles.rules.count:
        raise NoPlanError(
            f"No plan with {count(roles.rules.count, 'mobile stop')} is possible: only {based.sum():,} "
            f"of the places for stops can have a base within {limit}. Raise that range (BASE_RANGE), or "
            "ask for fewer stops (STOPS).",
            most_sites=0,
            proven=True,
        )
