"""Build, repair and shake plans, keeping the rule."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Ints, Mask
from .model import Objective, moved
from .state import Search, best_first

RESTARTS = 3
# A restart follows this many kicks in a row that make room for no further site.
KICKS_WITHOUT_GAIN = 60
KICKS_AFTER_SHAKE = 4
# A greedy fill that needs more gains than this leaves the slow penalties to the interchange after it.
MOST_SLOW_GAINS = 100_000


def find_start(search: Search, warm: Ints | None = None, restarts: int = RESTARTS) -> Mask | None:
    """A valid, full plan, or None. `warm` may break the rule or have the wrong size.

    The first greedy plan is finished even if time is up, so that a short limit still gives an answer.
    """
    choices = search.choices
    plan = choices.required.copy()
    if warm is not None:
        plan[warm] = True
    plan = repair(search, plan & ~choices.excluded)
    plan = make_room(search, plan)
    if not choices.is_full(plan):
        return restart(search, restarts)
    return plan if search.rule.allows(plan) else None


def restart(search: Search, attempts: int = RESTARTS) -> Mask | None:
    """Look for a valid, full plan from random ones."""
    for _ in range(attempts):
        if search.is_over():
            break
        plan = make_room(search, fill(search, search.choices.required, at_random=True))
        if search.choices.is_full(plan) and search.rule.allows(plan):
            return plan
    return None


def repair(search: Search, plan: Mask, favoured: Ints | None = None) -> Mask:
    """Close sites until the plan is valid, sparing the favoured if possible, then fill it again."""
    spared = search.choices.required.copy()
    if favoured is not None:
        spared[favoured] = True
    mended = _trim(search, _mend(search, plan, spared), spared)
    # Without this, the greedy step would usually put back what was just closed.
    return fill(search, mended, last=None if favoured is None else plan & ~mended)


def shake(search: Search, plan: Mask, strength: int) -> Mask:
    """Force some closed sites into the plan and repair it. The result is valid but may not be full.

    Any number of sites may leave and enter, so this leaves plans where the rule blocks every swap.
    """
    closed = search.choices.entering(plan)
    forced = search.random.choice(closed, min(strength, len(closed)), replace=False)
    shaken = plan.copy()
    leaving = search.choices.leaving(plan)
    if len(leaving) and search.random.random() < 0.5:
        shaken[search.random.choice(leaving, min(strength, len(leaving)), replace=False)] = False
    shaken[forced] = True
    return make_room(search, repair(search, shaken, forced), KICKS_AFTER_SHAKE)


def fill(search: Search, plan: Mask, *, at_random: bool = False, last: Mask | None = None) -> Mask:
    """Open the best site that the rule allows until the plan is full, trying those in `last` at the end."""
    choices = search.choices
    refused = np.zeros(len(plan), dtype=bool) if last is None else last.copy()
    worth_retrying, objective = last is not None, search.objective
    slow = search.penalised if choices.counts and search.penalised and search.penalised.is_slow else None
    is_large = choices.room(plan).max(initial=0) * len(plan) > MOST_SLOW_GAINS
    while True:
        search.clock.monitor.check()
        if slow and (is_large or search.clock.is_over()):
            objective = slow.plain
        sites: Ints = np.flatnonzero(~(plan | choices.excluded | refused) & (choices.room(plan) > 0))
        sites = (
            search.random.permutation(sites)
            if at_random
            else _by_opening_gain(search, objective, plan, sites)
        )
        at = _first_opening(search, plan, sites)
        if at is not None:
            refused[sites[:at]] = True
            plan = moved(plan, entering=sites[at])
            worth_retrying = True
        elif worth_retrying and refused.any():
            # Under some rules a site becomes possible once another is open.
            refused[:] = worth_retrying = False
        else:
            return plan


def _by_opening_gain(search: Search, objective: Objective, plan: Mask, sites: Ints) -> Ints:
    if not len(sites):
        return sites
    gains = np.concatenate([objective.opening_gains(plan, some) for some in search.batches(sites)])
    return sites[best_first(gains, 0.0 if search.choices.counts is None else -np.inf)]


def _first_opening(search: Search, plan: Mask, sites: Ints) -> int | None:
    passed = 0
    for some in search.batches(sites):
        at = search.rule.first_opening(plan, some)
        if at is not None:
            return passed + at
        passed += len(some)
    return None


def _mend(search: Search, plan: Mask, spared: Mask) -> Mask:
    required = search.choices.required
    while (shortfall := search.rule.shortfall(plan)).any():
        search.clock.monitor.check()
        site = int(shortfall.argmax())
        if spared[site]:
            rivals = search.rule.rivals(plan, site)
            options = np.r_[rivals[~spared[rivals]], site, rivals]
            options = options[~required[options]]
            if not len(options):
                return required
            site = options[0]
        plan = moved(plan, leaving=site)
    return plan


def _trim(search: Search, plan: Mask, spared: Mask) -> Mask:
    """Close the least useful sites of any class that has too many."""
    choices = search.choices
    while (over := plan & ~choices.required & (choices.room(plan) < 0)).any():
        sites = np.flatnonzero(over & ~spared if (over & ~spared).any() else over)
        site = sites[search.objective.closing_gains(plan, sites).argmax()]
        plan = _mend(search, moved(plan, leaving=site), spared)
        search.clock.monitor.check()
    return plan


def make_room(search: Search, plan: Mask, patience: int = KICKS_WITHOUT_GAIN) -> Mask:
    """Walk among valid plans of the same size, taking every chance to open one more site."""
    failures = 0
    while not search.choices.is_full(plan):
        closed = search.choices.entering(plan)
        if failures >= min(patience, len(closed)) or search.is_over():
            break
        forced = search.random.choice(closed, 1)
        spared = moved(search.choices.required, entering=forced[0])
        kicked = moved(plan, entering=forced[0])
        mended = _trim(search, _mend(search, kicked, spared), spared)
        kicked = fill(search, mended, at_random=failures % 2 == 1, last=kicked & ~mended)
        failures = 0 if kicked.sum() > plan.sum() else failures + 1
        if kicked.sum() >= plan.sum():
            plan = kicked
    if search.rule.allows(plan):
        search.offer(plan)
    return plan
