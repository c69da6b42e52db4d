"""Interchange (Teitz and Bart 1968): swap an open site for a closed one for as long as that helps."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Ints, Mask
from .model import moved
from .start import fill
from .state import Search, best_first, least_gain

# Gains go stale with each swap, so they are refreshed for only the next few sites in the queue.
LOOK_AHEAD = 16
# The weight of an excess rises by these factors, for as long as the plan still has one.
HARDENING = (1.0, 4.0, 16.0, 100.0, 1e3)
# The first of those weights moves by this factor after each descent.
ADAPTATION = 1.4


def interchange(search: Search, plan: Mask) -> Mask:
    """Improve a valid, full plan until no valid swap does, or time is up. The result is offered."""
    penalised = search.penalised
    if penalised is None or penalised.is_constant:
        return _descend(search, plan)
    search.offer(plan)
    first = penalised.adaptive or (abs(penalised.plain.value(plan)) or 1.0) / (10 * max(plan.sum(), 1))
    found = plan
    for factor in HARDENING:
        penalised.weight = factor * first
        found = _descend(search, found)
        if not penalised.excess(found):
            penalised.adaptive = first / ADAPTATION if factor == 1 else first * ADAPTATION
            break
    penalised.weight = np.inf
    if penalised.excess(found):
        found = _descend(search, found)
    return found if penalised.value(found) >= penalised.value(plan) else _descend(search, plan)


def _descend(search: Search, plan: Mask) -> Mask:
    while True:
        improved = _sweep(search, plan)
        if search.choices.counts is None:
            improved = _resize(search, improved)
        if np.array_equal(improved, plan):
            search.offer(plan)
            return plan
        plan = improved


def _sweep(search: Search, plan: Mask) -> Mask:
    """Give each promising site one chance to enter. The rule is asked only about improving swaps."""
    threshold = least_gain(search.objective.value(plan))
    queue = _promising(search, plan, threshold)
    while len(queue) and not search.is_over():
        leaving = search.choices.leaving(plan)
        entering = queue[: min(LOOK_AHEAD, search.objective.batch)]
        for site, gains in zip(entering, search.swap_gains(plan, leaving, entering).T):
            queue = queue[1:]
            options = leaving[best_first(gains, threshold)]
            at = search.rule.first_swap(plan, options, site) if len(options) else None
            if at is not None:
                swapped = moved(plan, leaving=options[at], entering=site)
                # Near a value of zero, rounding alone can pass for a gain.
                if search.objective.value(plan) < search.objective.value(swapped):
                    plan = swapped
                    break
    return plan


def _promising(search: Search, plan: Mask, threshold: float) -> Ints:
    """The closed sites that have an improving swap, best first."""
    leaving, entering = search.choices.leaving(plan), search.choices.entering(plan)
    if not len(leaving) or not len(entering):
        return entering[:0]
    best = []
    for some in search.batches(entering):
        if search.is_over():
            return entering[:0]
        best.append(search.swap_gains(plan, leaving, some).max(axis=0))
    return entering[best_first(np.concatenate(best), threshold)]


def _resize(search: Search, plan: Mask) -> Mask:
    """Where the number of sites is free, close a site or open some if that helps."""
    if search.is_over():
        return plan
    leaving = search.choices.leaving(plan)
    gains = search.objective.closing_gains(plan, leaving)
    for site in leaving[best_first(gains, least_gain(search.objective.value(plan)))]:
        smaller = moved(plan, leaving=site)
        if search.rule.allows(smaller) and _is_gain(search, plan, smaller):
            return smaller
    larger = fill(search, plan)
    return larger if _is_gain(search, plan, larger) else plan


def _is_gain(search: Search, before: Mask, after: Mask) -> bool:
    """A penalty's changes may be estimates, and following them unchecked could cycle."""
    return not search.penalised or search.objective.value(after) > search.objective.value(before)
