"""The paper's rule: each open site has its minimum Huff workload, or is remote."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, Mask
from ..base.words import figure
from ..plans.assessment import assess
from ..plans.problem import Problem
from ..proof.constraints import Constraints
from ..proof.programme import Rows
from ..proof.rounds import MANY_SITES
from ..request.rule import PlanRule
from ..search.clock import Clock
from ..search.model import Choices, Rule
from ..search.state import Search
from .workload.advance_cuts import chase
from .workload.market import Market
from .workload.repacking import Squeezer
from .workload.running_totals import WorkloadRule
from .workload.separation import Separator


class MinWorkload(PlanRule):
    """Opening a site can only lower other workloads and end remoteness, so it holds for every subset."""

    def __init__(self, problem: Problem, market: Market) -> None:
        self._problem, self._market = problem, market
        minimum, remote = figure(problem.parameters.min_workload), figure(problem.parameters.remote_cost)
        self.need = f"gives every site its minimum workload of {minimum} or leaves it remote"
        self.remedies = (
            "lower the minimum workload (MIN_WORKLOAD)",
            f"lower the remote threshold (REMOTE, now {remote})",
        )

    def holds(self, plan: Mask) -> bool:
        return not (assess(self._problem, np.flatnonzero(plan)).failing & ~self._market.exempt).any()

    def guard(self, choices: Choices) -> Rule:
        return WorkloadRule(self._market)

    def constraints(self, choices: Choices, clock: Clock) -> Constraints:
        return _WorkloadCuts(Separator(self._market, choices, clock))


class _WorkloadCuts(Constraints):
    impossible: Mask

    def __init__(self, separator: Separator) -> None:
        self._separator, self.impossible = separator, separator.impossible
        self._squeezer: Squeezer | None = None

    def __len__(self) -> int:
        return len(self._separator.cuts)

    def rows(self) -> tuple[Rows, ...]:
        return (self._separator.cuts.as_rows(),)

    def begin(self, search: Search) -> None:
        if len(self.impossible) <= MANY_SITES:
            self._squeezer = Squeezer(search, self._separator)
        if search.best is None and not self.impossible.all():
            self._separator.limit_crowding(np.flatnonzero(~self.impossible), ~self.impossible)

    def cut(self, plan: Mask, worth: Floats) -> None:
        for site in np.flatnonzero(self._separator.rule.shortfall(plan)):
            self._separator.cut_off(plan, site, worth)

    def explore(self, search: Search, plan: Mask) -> Mask:
        if self._squeezer and search.choices.is_full(plan):
            self._squeezer.starts.append(plan)
        return chase(search, self._separator, plan)

    def take_turn(self) -> None:
        if self._squeezer:
            self._squeezer.squeeze()
