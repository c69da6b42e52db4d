"""What a plan's new sites cost, for every model that takes the costs of sites."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.notice import say, sentences
from ..plans.study import Column, Outcome
from .terms import Terms


def with_spending(outcome: Outcome, terms: Terms) -> Outcome:
    prices, spent = outcome.study.prices, spent_on(outcome)
    if prices is None or spent is None:
        return outcome
    new = int(outcome.opened.sum())
    remarks = [
        say(
            "The new site costs {spent}.",
            "The new sites cost {spent}.",
            n=new,
            spent=outcome.study.words.money(spent),
        )
        if new
        else say("No site is new, so the plan spends nothing.")
    ]
    if terms.budget is not None:
        remarks.append(say("The budget is {budget}.", budget=outcome.study.words.money(terms.budget)))
    column = Column("open_cost", "Cost of opening it", np.where(outcome.opened, prices, 0.0))
    return replace(
        outcome,
        remarks=(*outcome.remarks, sentences(*remarks)),
        site_columns=(*outcome.site_columns, column),
    )


def spent_on(outcome: Outcome) -> float | None:
    """None without the costs of sites."""
    prices = outcome.study.prices
    return None if prices is None else float(prices[outcome.opened].sum())
