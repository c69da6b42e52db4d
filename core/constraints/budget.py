"""Spend at most so much on the sites that are not open today."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..base.arrays import Floats, Mask
from ..base.notice import say
from ..inputs.quantities import read_prices
from ..model.rule import Dial, round_numbers
from .declaration import Change, Declaration, Kind, Needs, Scope, Setting, SiteField
from .linear import TOLERANCE, LinearRule


class Budget(LinearRule):
    """`prices` are zero for today's sites."""

    def __init__(self, prices: Floats, budget: float) -> None:
        self._prices, self._budget = prices, budget
        self.need = say("the new sites may cost at most {budget:digits9}", budget=budget)
        self.remedies = (say("raise the budget (BUDGET)"),)

    def holds(self, plan: Mask) -> bool:
        return bool(self._prices[plan].sum() <= self._budget * (1 + TOLERANCE))

    def rows(self) -> tuple[sparse.spmatrix, Floats]:
        # A site that the budget cannot buy needs no exact price, which might be of any size.
        prices = np.minimum(self._prices, 2 * self._budget or np.inf)
        unit = float(np.median(prices[prices > 0])) if prices.any() else 1.0
        return sparse.csr_matrix(prices / unit), np.array([self._budget * (1 + TOLERANCE) / unit])

    def dials(self) -> list[Dial]:
        # A budget below the lowest price buys nothing more than none does.
        lowest = float(self._prices[self._prices > 0].min(initial=self._prices.sum()))
        return [
            Dial(
                BUDGET.name,
                round_numbers(max(self._budget, lowest / 2), float(self._prices.sum())),
                lambda budget: Budget(self._prices, budget),
                lambda budget: say("raise the budget to {budget:digits9} (BUDGET)", budget=budget),
            )
        ]


def _build(scope: Scope) -> Budget:
    prices = np.where(scope.today, 0.0, scope.ground.site_fields[SITE_COST.name])
    return Budget(prices[scope.columns.sites], scope.terms.budget)


BUDGET = Setting(
    "BUDGET",
    Kind.NUMBER,
    say("Budget for new sites"),
    say("The most to spend on sites that are not open today, in the unit of their costs (SITE_COST)."),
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
        ("SITE_COST",), say("A budget (BUDGET) needs the cost of each site. Choose its field (SITE_COST).")
    ),
    limits=Change.OPENING,
    favours_today=True,
)
