"""Spend at most so much on the sites that are not open today."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..base.arrays import Floats, Mask
from ..base.words import figure
from ..model.rule import Dial, round_numbers
from .linear import TOLERANCE, LinearRule


class Budget(LinearRule):
    """`prices` are zero for today's sites."""

    def __init__(self, prices: Floats, budget: float) -> None:
        self._prices, self._budget = prices, budget
        self.need = f"spends at most {figure(budget, 9)} on new sites"
        self.remedies = ("raise the budget (BUDGET)",)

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
                "BUDGET",
                round_numbers(max(self._budget, lowest / 2), float(self._prices.sum())),
                lambda budget: Budget(self._prices, budget),
                lambda budget: f"raise the budget to {figure(budget, 9)} (BUDGET)",
            )
        ]
