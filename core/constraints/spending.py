"""What a plan's new sites and machines cost, for every model that takes them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.notice import Notice, say, sentences, tr
from ..plans.machines import Machines
from ..plans.study import Column, Outcome
from .terms import Terms


def with_spending(outcome: Outcome, terms: Terms, machines: Machines | None = None) -> Outcome:
    prices, columns, told = outcome.study.prices, [], []
    outcome, money = replace(outcome, machines=machines), outcome.study.words.money
    if prices is not None:
        new, spent = int(outcome.opened.sum()), prices[outcome.opened].sum()
        columns.append(Column("open_cost", tr("Cost of opening it"), np.where(outcome.opened, prices, 0.0)))
        if new:
            told.append(
                say(
                    "The new site costs {spent}.",
                    "The new sites cost {spent}.",
                    n=new,
                    spent=money(spent),
                )
            )
        elif machines is None:
            told.append(say("No site is new, so the plan spends nothing."))
    if machines is not None:
        loads = outcome.plan.workload, outcome.plan.is_open
        columns += [
            Column("units", tr("Machines that it needs"), machines.units(*loads).astype(np.int64)),
            Column("units_new", tr("Machines to buy"), machines.to_buy(*loads).astype(np.int64)),
            Column("use", tr("Use of its machines (0 to 1)"), machines.use(*loads)),
        ]
        told += _machines(outcome, machines)
    if terms.budget is not None:
        told.append(say("The budget is {budget}.", budget=money(terms.budget)))
    remarks = (*outcome.remarks, sentences(*told)) if told else outcome.remarks
    return replace(outcome, remarks=remarks, site_columns=(*outcome.site_columns, *columns))


def _machines(outcome: Outcome, machines: Machines) -> list[Notice]:
    loads, money = (outcome.plan.workload, outcome.plan.is_open), outcome.study.words.money
    units, new, cost = machines.units(*loads), machines.to_buy(*loads).sum(), machines.spent(*loads)
    told = [
        say(
            "The sites need {n} machine for {capacity} clients.",
            "The sites need {n} machines, each for {capacity} clients.",
            n=units.sum(),
            capacity=machines.capacity,
        )
    ]
    if not new:
        told.append(say("No machine has to be bought."))
    elif machines.unit_cost is None:
        told.append(say("That takes {n} new one.", "That takes {n} new ones.", n=new))
    else:
        told.append(
            say(
                "That takes {n} new one, for {cost}.",
                "That takes {n} new ones, for {cost}.",
                n=new,
                cost=money(cost),
            )
        )
    if spare := np.maximum(machines.now - units, 0).sum():
        told.append(
            say(
                "Of today's machines, {n} is not needed where it stands, and is not moved.",
                "Of today's machines, {n} are not needed where they stand, and are not moved.",
                n=spare,
            )
        )
    if 0 < cost < (spent := outcome.spent or 0.0):
        told.append(say("Sites and machines together cost {spent}.", spent=money(spent)))
    return told
