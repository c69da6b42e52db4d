"""What a plan's new sites cost, for every model that takes the costs of sites."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.words import figure
from ..plans.study import Column, Outcome
from .terms import Terms


def with_spending(outcome: Outcome, terms: Terms) -> Outcome:
    prices, spent = outcome.study.prices, spent_on(outcome)
    if prices is None or spent is None:
        return outcome
    budget = "" if terms.budget is None else f", of a budget of {figure(terms.budget, 9)}"
    subject = {0: "No site is new, so the plan spends", 1: "The new site costs"}.get(
        int(outcome.opened.sum()), "The new sites cost"
    )
    column = Column("open_cost", "Cost of opening it", np.where(outcome.opened, prices, 0.0))
    return replace(
        outcome,
        remarks=(*outcome.remarks, f"{subject} {figure(spent, 9)}{budget}."),
        site_columns=(*outcome.site_columns, column),
    )


def spent_on(outcome: Outcome) -> float | None:
    """None without the costs of sites."""
    prices = outcome.study.prices
    return None if prices is None else float(prices[outcome.opened].sum())
