"""Why a request for fixed sites and stops cannot be met, and what to change."""

from __future__ import annotations

import numpy as np

from ...base import nouns
from ...base.arrays import Mask
from ...base.errors import InputError, NoPlanError
from ...base.notice import quoted, say, sentences
from ...plans.study import Study
from ...search.model import Choices
from .roles import Roles


def check_roles(study: Study, fixed: Mask, stops: Mask, facilities: int, stop_count: int) -> None:
    """`fixed` and `stops` are the sites that may take each role."""
    roleless = np.flatnonzero(study.required & ~fixed & ~stops)
    if len(roleless):
        raise InputError(
            say(
                "Required (REQUIRED), but allowed neither as a fixed site (FIXED_SITES) nor as a stop "
                "(STOP_SITES): {names}. Change one of the three.",
                names=quoted([study.site_names[row] for row in roleless]),
            )
        )
    required_stops = int((study.required & ~fixed).sum())
    if required_stops > stop_count:
        raise InputError(
            say(
                "The number of mobile stops (STOPS) is {stop_count:count}, but required sites (REQUIRED) "
                "include {required_stops:count} that cannot be fixed (FIXED_SITES). Ask for more stops, or "
                "require fewer.",
                stop_count=stop_count,
                required_stops=required_stops,
            )
        )
    for asked, available, noun, remedy in (
        (
            facilities,
            fixed,
            nouns.fixed_sites,
            say("Ask for fewer (FACILITIES), or allow more sites to be fixed (FIXED_SITES)."),
        ),
        (
            stop_count,
            stops,
            nouns.stops,
            say("Ask for fewer (STOPS), or allow more sites to be stops (STOP_SITES)."),
        ),
        (
            facilities + stop_count,
            fixed | stops,
            nouns.places,
            say("Ask for fewer (FACILITIES and STOPS), or add candidate sites."),
        ),
    ):
        if asked > (most := available.sum()):
            fault = say(
                "The plan needs {sites}, and only {n} of the sites can be one.", sites=noun(asked), n=most
            )
            raise InputError(sentences(fault, remedy))


def check_bases(study: Study, roles: Roles, choices: Choices, based: Mask) -> None:
    """`based` are the stops within range of a fixed site that may open."""
    limit = say("{cap} {unit}", cap=roles.rules.base_range, unit=study.costs.unit)
    stranded = roles.sites[choices.required & roles.is_stop & ~based]
    if len(stranded):
        raise NoPlanError(
            say(
                "No plan is possible: no fixed site that can open is within {limit} of the required stop "
                "{names}. Raise that range (BASE_RANGE), allow more fixed sites, or do not require the stop.",
                limit=limit,
                names=quoted([study.site_names[row] for row in stranded]),
            ),
            most_sites=0,
            proven=True,
        )
    if based.sum() < roles.rules.count:
        raise NoPlanError(
            say(
                "No plan with {stops} is possible: only {based:count} of the places for stops can have a "
                "base within {limit}. Raise that range (BASE_RANGE), or ask for fewer stops (STOPS).",
                stops=nouns.stops(roles.rules.count),
                based=based.sum(),
                limit=limit,
            ),
            most_sites=0,
            proven=True,
        )
