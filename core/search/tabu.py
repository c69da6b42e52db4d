"""Tabu search: take the best valid swap even when it loses, and forbid undoing it for a while."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, Ints, Mask
from .interchange import interchange
from .model import moved
from .start import shake
from .state import Search, best_first, least_gain

PATIENCE = 400
# Swaps alone cannot cross a wall of invalid plans, so a walk this long without a gain is shaken.
WALK = 25
LONGEST_TENURE = 10


def tabu(search: Search, plan: Mask, patience: int = PATIENCE) -> None:
    """Search from a valid, full plan until `patience` steps in a row bring no better one."""
    plan = interchange(search, plan)
    frozen_until = np.zeros(len(plan), dtype=np.int64)
    step = failures = 0
    while failures < patience and len(search.choices.entering(plan)) and not search.is_over():
        step, failures = step + 1, failures + 1
        record = search.best_value
        after = best_swap(search, plan, frozen_until > step) if failures % WALK else None
        if after is None:
            after = shake(search, plan if search.best is None else search.best, 1 + step % 4)
            if not search.choices.is_full(after):
                continue
            after = interchange(search, after)
        elif search.offer(after):
            after = interchange(search, after)
        if search.best_value > record:
            failures = 0
        # A site that has just entered is freed sooner, since there are usually fewer open sites.
        tenure = search.random.integers(3, LONGEST_TENURE + 1)
        frozen_until[plan & ~after] = step + tenure
        frozen_until[after & ~plan] = step + 1 + min(tenure, after.sum()) // 2
        plan = after


def best_swap(search: Search, plan: Mask, frozen: Mask | None = None) -> Mask | None:
    """The plan after the best valid swap that moves no frozen site, or that sets a record."""
    leaving, entering = search.choices.leaving(plan), search.choices.entering(plan)
    if not len(leaving) or not len(entering):
        return None
    is_frozen = np.zeros_like(plan) if frozen is None else frozen
    record = np.inf if search.best is None else search.best_value + least_gain(search.best_value)
    record_gain = record - search.objective.value(plan)

    def free_gains(sites: Ints) -> Floats:
        gains = search.swap_gains(plan, leaving, sites)
        is_tabu = is_frozen[leaving, None] | is_frozen[sites]
        return np.where(is_tabu & (gains <= record_gain), -np.inf, gains)

    promise = np.concatenate([free_gains(some).max(axis=0) for some in search.batches(entering)])
    best, best_gain = None, -np.inf
    for position in best_first(promise):
        if promise[position] <= best_gain or search.is_over():
            break
        gains = free_gains(entering[position : position + 1])[:, 0]
        order = best_first(gains, best_gain)
        at = search.rule.first_swap(plan, leaving[order], entering[position])
        if at is not None:
            best = moved(plan, leaving=leaving[order[at]], entering=entering[position])
            best_gain = gains[order[at]]
    return best
