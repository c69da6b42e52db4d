"""Variable neighbourhood search (Hansen and Mladenović 1997): shake the plan ever harder, and improve it."""

from __future__ import annotations

import math

from ..base.arrays import Mask
from .interchange import interchange
from .start import shake
from .state import Search, least_gain

STRONGEST_SHAKE = 6
PATIENCE = 120


def vns(search: Search, plan: Mask, patience: int = PATIENCE, most_shakes: float = math.inf) -> None:
    """Search from a valid, full plan until `patience` shakes in a row bring no better one."""
    plan = interchange(search, plan)
    value = search.objective.value(plan)
    shakes = failures = 0
    while failures < patience and shakes < most_shakes:
        if not len(search.choices.entering(plan)) or search.is_over():
            return
        shaken = shake(search, plan, 1 + failures % STRONGEST_SHAKE)
        shakes, failures = shakes + 1, failures + 1
        if not search.choices.is_full(shaken):
            continue
        found = interchange(search, shaken)
        found_value = search.objective.value(found)
        if found_value > value + least_gain(value):
            failures = 0
        # Taking equal plans lets the search cross plateaus.
        if found_value >= value:
            plan, value = found, found_value
