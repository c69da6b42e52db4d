"""The rule that ties stops to fixed sites, for the search and as rows for the proof."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...base.arrays import Floats, Ints, Mask
from ...base.notice import say
from ...model.programme import Rows
from ...model.relaxation import Formulation
from ...model.rule import PlanRule
from ...search.clock import Clock
from ...search.model import Choices, Rule, moved
from .roles import Roles


class BaseRule(PlanRule, Rule):
    """Each stop has an open base, and no site is both fixed and a stop.

    Plans are built up from the required sites, so a required stop may do without a base for as long as
    another fixed site can open.
    """

    def __init__(self, roles: Roles, choices: Choices, unit: str) -> None:
        self.need = say("each stop needs a base within {far} {unit}", far=roles.rules.base_range, unit=unit)
        self.remedies = (say("raise the range from a base (BASE_RANGE)"),)
        self._is_stop, self._choices = roles.is_stop, choices
        self._bases = roles.base_costs.csr(np.ones(len(roles.base_costs)))
        self._stops_of = self._bases.T.tocsr()
        stops = np.flatnonzero(roles.is_stop)
        # The fixed sites come first, in the columns of their own numbers.
        self._twin = np.arange(len(roles.sites))
        self._twin[stops], self._twin[roles.sites[stops]] = roles.sites[stops], stops

    def holds(self, plan: Mask) -> bool:
        return not self._misplaced(plan).any()

    def guard(self, choices: Choices) -> Rule:
        return self

    def formulation(self, choices: Choices, clock: Clock) -> Formulation:
        stops = np.flatnonzero(self._is_stop)
        column = sparse.identity(len(self._twin), format="csr")
        return Formulation(
            Rows(column[stops] - self._bases[stops], upper=0.0),
            Rows(column[stops] + column[self._twin[stops]], upper=1.0),
        )

    def shortfall(self, plan: Mask) -> Floats:
        may_wait = self._choices.required & (self._fixed_room(plan) > 0)
        return (self._misplaced(plan) & ~may_wait).astype(np.float64)

    def rivals(self, plan: Mask, site: int) -> Ints:
        if self._is_stop[site] and plan[self._twin[site]]:
            return self._twin[[site]]
        return np.flatnonzero(plan & ~self._is_stop & self._choices.required[site])

    def first_opening(self, plan: Mask, entering: Ints) -> int | None:
        fitting = np.flatnonzero(self._fits(plan, last_fixed=self._fixed_room(plan) == 1)[entering])
        return int(fitting[0]) if len(fitting) else None

    def first_swap(self, plan: Mask, leaving: Ints, entering: int) -> int | None:
        """Swaps keep to one class, and happen only in full plans."""
        bases = self._bases @ plan
        if plan[self._twin[entering]] or (self._is_stop[entering] and not bases[entering]):
            return None
        fitting = np.arange(len(leaving))
        if not self._is_stop[entering]:
            dependent = plan & (self._bases @ moved(plan, entering=entering) == 1)
            fitting = np.flatnonzero((self._stops_of @ dependent)[leaving] == 0)
        return int(fitting[0]) if len(fitting) else None

    def _fits(self, plan: Mask, *, last_fixed: bool) -> Mask:
        """The closed columns that could be added, workloads apart."""
        orphans = self._orphans(plan) & last_fixed
        placed = np.where(self._is_stop, self._bases @ plan > 0, self._stops_of @ orphans == orphans.sum())
        return placed & ~plan[self._twin]

    def _misplaced(self, plan: Mask) -> Mask:
        return self._orphans(plan) | (plan & self._is_stop & plan[self._twin])

    def _orphans(self, plan: Mask) -> Mask:
        return plan & self._is_stop & (self._bases @ plan == 0)

    def _fixed_room(self, plan: Mask) -> int:
        return int(self._choices.room(plan)[0])
