"""A limit on the price of the open sites and of the machines that their workloads need."""

from __future__ import annotations

import math

import numpy as np
from scipy import sparse

from ...base.arrays import Floats, Ints, Mask
from ...model.cuts import VIOLATION
from ...model.programme import Auxiliary, Rows, members
from ...model.relaxation import Formulation
from ...model.rule import PlanRule
from ...model.screen import Partial, Screen
from ...plans.machines import Machines
from ...search.clock import Clock
from ...search.model import Choices
from ...search.penalty import Penalty, breach
from ..linear import TOLERANCE
from .counting import Workloads
from .upper_limits import LoadCuts, LoadPenalty


class Purchases(PlanRule):
    """Σ prices_j x_j + `each` × Σ b_j ≤ `limit`, where b_j are the machines of site j beyond those `now`."""

    has_weak_cuts = True

    def __init__(
        self, workloads: Workloads, machines: Machines, prices: Floats, each: float, limit: float
    ) -> None:
        self.workloads, self.machines, self.each = workloads, machines, each
        # A site that the limit cannot buy needs no exact price, which might be of any size.
        self.prices, self.limit = np.minimum(prices, 2 * limit + each), limit * (1 + TOLERANCE)
        self.unit = float(np.median(np.r_[self.prices[self.prices > 0], each]))

    def holds(self, plan: Mask) -> bool:
        bought = self.machines.to_buy(self.workloads.of(plan), plan).sum()
        return bool(self.prices[plan].sum() + self.each * bought <= self.limit)

    def penalty(self) -> Penalty:
        return LoadPenalty(self.workloads, self._cost, lambda total: breach((total - self.limit) / self.unit))

    def screen(self) -> Screen | None:
        if (outlooks := self.workloads.outlooks) is None:
            return None

        def passing(partial: Partial, sites: Ints, picks: Ints) -> Ints:
            opened, loads, taken, own = outlooks.loads(partial, sites)
            spent: Floats | float = sum(
                map(self._cost((own - outlooks.margin) * (len(picks) == 1), sites).take, picks)
            )
            for site, load, relief in zip(opened[:, None], loads - outlooks.margin, taken):
                spent = spent + self._cost(load - sum(map(relief.take, picks)), site)
            return picks.compress(spent <= self.limit * (1 + TOLERANCE), axis=1)

        return passing

    def _cost(self, loads: Floats, sites: Ints) -> Floats:
        units = np.maximum(np.ceil(loads / self.machines.ceiling), 1.0)
        return self.prices[sites] + self.each * np.maximum(units - self.machines.now[sites], 0.0)

    def formulation(self, choices: Choices, clock: Clock) -> Formulation:
        return _MachineCuts(self, choices)


class _MachineCuts(LoadCuts):
    """Each cut is a floor under the auxiliary variable b_j of its owner, by mixed-integer rounding."""

    def __init__(self, rule: Purchases, choices: Choices) -> None:
        super().__init__(rule.workloads.market, choices)
        self._rule, self._now, self._capacity = rule, rule.machines.now, rule.machines.ceiling
        self._first = np.maximum(1 - self._now, 0.0)

    def rows(self) -> tuple[Rows, ...]:
        """After the cuts: an open site has a machine, the machines serve everyone, and the limit holds."""
        rule, count, ones = self._rule, self.site_count, np.ones((1, self.site_count))
        on_sites = [
            super().rows()[0].matrix,
            sparse.diags(self._first),
            -self._now[None],
            rule.prices[None] / rule.unit,
        ]
        bought = [
            -members(self.owners, count).T,
            -sparse.identity(count),
            -ones,
            ones * rule.each / rule.unit,
        ]
        limits = np.r_[
            self.limits,
            np.zeros(count),
            -math.ceil(self._sure / self._capacity - 1e-6),
            rule.limit / rule.unit,
        ]
        on_sites, bought = (sparse.vstack([*map(sparse.csr_matrix, each)]) for each in (on_sites, bought))
        return (Rows(on_sites, upper=limits, auxiliary=Auxiliary(bought, upper=np.inf)),)

    def _allowed(self, opened: Floats) -> Floats:
        bought = self._first * opened
        np.maximum.at(bought, self.owners, -self.slack(opened))
        return (self._now + np.floor(bought / np.maximum(opened, VIOLATION) + VIOLATION)) * self._capacity

    def _add(self, site: int, most: float, relief: Floats, opened: Floats) -> None:
        wanted, rivals = most / self._capacity - self._now[site] - 1e-9, np.flatnonzero(relief)
        whole, parts = math.ceil(wanted), relief[rivals] / self._capacity
        weights = np.clip(
            np.floor(parts) + np.minimum(parts % 1 / (wanted - whole + 1), 1.0), VIOLATION, whole
        )
        known = max(
            self._first[site] * opened[site], -self.slack(opened)[self.owners == site].min(initial=0.0)
        )
        if whole > 0 and whole * opened[site] - weights @ opened[rivals] > known + 100 * VIOLATION:
            self.add(site, np.r_[rivals, site], np.r_[-weights, whole], 0.0)
