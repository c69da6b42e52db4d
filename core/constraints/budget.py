"""Spend at most so much on the sites that are not open today, and on machines."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import numpy as np
from scipy import sparse

from ..base.arrays import Floats, Mask
from ..base.notice import say
from ..inputs.quantities import read_prices
from ..model.rule import Dial, PlanRule, round_numbers
from ..plans.machines import Machines
from ..plans.vocabulary import Vocabulary
from .declaration import Change, Declaration, Kind, Needs, Scope, Setting, SiteField
from .linear import TOLERANCE, LinearRule
from .max_units import most_units
from .workload.counting import Workloads
from .workload.purchases import Purchases

_PLAIN = Vocabulary()


class Budget(LinearRule):
    """`prices` are zero for today's sites."""

    def __init__(self, prices: Floats, budget: float, words: Vocabulary = _PLAIN) -> None:
        self._prices, self._budget = prices, budget
        self.need = say("the new sites may cost at most {budget}", budget=words.money(budget))
        self._words = words
        self.remedies = (say("raise the budget (BUDGET)"),)

    def holds(self, plan: Mask) -> bool:
        return bool(self._prices[plan].sum() <= self._budget * (1 + TOLERANCE))

    def rows(self) -> tuple[sparse.spmatrix, Floats]:
        # A site that the budget cannot buy needs no exact price, which might be of any size.
        prices = np.minimum(self._prices, 2 * self._budget or np.inf)
        unit = float(np.median(prices[prices > 0])) if prices.any() else 1.0
        return sparse.csr_matrix(prices / unit), np.array([self._budget * (1 + TOLERANCE) / unit])

    def dials(self) -> list[Dial]:
        return [_raised(self._budget, self._prices, self._words, lambda budget: Budget(self._prices, budget))]


class BudgetWithMachines(Purchases):
    """`prices` are zero for today's sites, and a machine has a price."""

    def __init__(
        self,
        workloads: Workloads,
        machines: Machines,
        prices: Floats,
        budget: float,
        words: Vocabulary = _PLAIN,
    ) -> None:
        super().__init__(workloads, machines, prices, machines.unit_cost or 0.0, budget)
        self._prices, self._budget = prices, budget
        self.need = say("the new sites and machines may cost at most {budget}", budget=words.money(budget))
        self._words = words
        self.remedies = (say("raise the budget (BUDGET)"),)

    def dials(self) -> list[Dial]:
        everything = np.r_[
            self._prices, self.each, self.each * most_units(self.workloads.problem, self.machines)
        ]
        return [
            _raised(
                self._budget,
                everything,
                self._words,
                partial(BudgetWithMachines, self.workloads, self.machines, self._prices),
            )
        ]


def _raised(budget: float, prices: Floats, words: Vocabulary, at: Callable[[float], PlanRule]) -> Dial:
    # A budget below the lowest price buys nothing more than none does.
    lowest = float(prices[prices > 0].min(initial=prices.sum()))
    return Dial(
        BUDGET.name,
        round_numbers(max(budget, lowest / 2), float(prices.sum())),
        at,
        lambda budget: say("raise the budget to {budget} (BUDGET)", budget=words.money(budget)),
    )


def _build(scope: Scope) -> PlanRule:
    words = scope.ground.study.words if scope.ground.study else _PLAIN
    prices = np.where(scope.today, 0.0, scope.ground.site_fields.get(SITE_COST.name, 0.0))
    if scope.terms.unit_cost and (machines := scope.ground.machines(scope.terms)) is not None:
        return BudgetWithMachines(scope.workloads(), machines, prices, scope.terms.budget, words)
    return Budget(prices[scope.columns.sites], scope.terms.budget, words)


BUDGET = Setting(
    "BUDGET",
    Kind.NUMBER,
    say("Budget"),
    say("The most to spend on new sites (SITE_COST) and on any machines, in the unit of their costs."),
)
SITE_COST = SiteField(
    "SITE_COST",
    say("Cost of opening each site"),
    say("A field of costs, in any currency. Sites that are open today cost nothing."),
    blank=0.0,
    read=read_prices,
)
RULE = Declaration(
    say("A budget"),
    (BUDGET, SITE_COST),
    _build,
    Needs(
        ("SITE_COST", "UNIT_COST"),
        say("A budget (BUDGET) needs the cost of each site. Choose its field (SITE_COST)."),
    ),
    limits=Change.OPENING,
    favours_today=True,
)
