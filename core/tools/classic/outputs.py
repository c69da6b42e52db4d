"""What a classic model adds to the standard outputs: who goes where, and how far."""

from __future__ import annotations

import math

import numpy as np

from ...base import nouns
from ...base.arrays import Mask, totals
from ...base.notice import Notice, say, sentences, tr
from ...plans.study import Column, Figure, Study
from .question import Allocation, ClassicQuestion, Goal

CAPACITY_NOTE = say(
    "Each site's clients are those given a place within its capacity. Coverage and trips to the nearest site "
    "ignore capacity."
)


def figures(allocation: Allocation, unit: str, *, today: bool = False) -> tuple[Figure, ...]:
    served = Figure("SERVED", say("Clients served"), allocation.served)
    found = [served]
    if served.value:
        mean, longest = allocation.total_cost / served.value, allocation.longest_trip
        found.append(Figure("MEAN_COST", say("Mean trip of those served ({unit})", unit=unit), mean))
        found.append(Figure("MAX_COST", say("Longest trip of those served ({unit})", unit=unit), longest))
    return tuple(each.of_today() if today else each for each in found)


def finding(
    goal: Goal, study: Study, catchment: float, plan: Allocation, today: Allocation | None, sites: int
) -> Notice:
    """The model's own result in plain words."""
    unit, clients = study.costs.unit, float(study.areas.clients.sum())

    def measure(allocation: Allocation) -> Notice:
        if goal.is_covering:
            return say("{part:percent}", part=min(round(allocation.served / clients, 12), 1.0))
        cost = allocation.longest_trip if goal is Goal.CENTER else allocation.total_cost / allocation.served
        return say("{trip:digits3} {unit}", trip=cost, unit=unit)

    own = {"result": measure(plan), "limit": catchment, "unit": unit}
    found = {
        Goal.MEDIAN: say(
            "Chosen for the least travel, the sites are {result} from clients on average", **own
        ),
        Goal.MAXIMAL_COVER: say(
            "Chosen for the most clients within {limit} {unit}, the sites serve {result}", **own
        ),
        Goal.CENTER: say("Chosen to shorten the longest trip, the sites leave it at {result}", **own),
        Goal.SET_COVER: say(
            "Chosen to be few, {n} site serves {result} of clients within {limit} {unit}",
            "Chosen to be few, {n} sites serve {result} of clients within {limit} {unit}",
            n=sites,
            **own,
        ),
    }[goal]
    if today is None or not today.served:
        found = say("{finding}.", finding=found)
    elif goal.is_covering or math.isclose(today.served, plan.served):
        found = say("{finding}, against {today} today.", finding=found, today=measure(today))
    else:
        found = say(
            "{finding}, against {today} today for the {clients} that today's sites can serve.",
            finding=found,
            today=measure(today),
            clients=nouns.clients(today.served),
        )
    left = say("That leaves out {clients} with no site to go to.", clients=nouns.clients(plan.unserved.sum()))
    return sentences(found, left if not goal.is_covering and plan.unserved.any() else None)


def site_columns(study: Study, question: ClassicQuestion, allocation: Allocation) -> tuple[Column, ...]:
    loads = Column("served", tr("Clients assigned"), allocation.loads(len(study.sites)))
    if question.capacities is None:
        return (loads,)
    return loads, Column("max_served", tr("Capacity (clients)"), question.capacities)


def area_columns(
    study: Study, question: ClassicQuestion, plan: Mask, allocation: Allocation
) -> tuple[Column, ...]:
    """An area that is split shows the site that takes most of it. One without clients shows its nearest."""
    site, cost = question.costs.select(plan[question.costs.destinations]).cheapest()
    site[question.clients > 0], cost[question.clients > 0] = -1, np.inf
    order = np.lexsort((allocation.costs, -allocation.clients, allocation.areas))
    areas, firsts = np.unique(allocation.areas[order], return_index=True)
    main = order[firsts]
    site[areas], cost[areas] = allocation.sites[main], allocation.costs[main]
    columns = (
        Column(
            "assigned",
            tr("Assigned site"),
            [study.sites.ids[at] if at >= 0 else None for at in site.tolist()],
        ),
        Column("trip", tr("Travel to the assigned site ({unit})", unit=study.costs.unit), cost),
    )
    if question.capacities is None:
        return columns
    at_site = totals(areas, allocation.clients[main], len(site))
    return (
        *columns,
        Column("at_site", tr("Clients at the assigned site"), at_site),
        Column(
            "elsewhere",
            tr("Clients at other sites"),
            totals(allocation.areas, allocation.clients, len(site)) - at_site,
        ),
        Column("unserved", tr("Clients without a place"), allocation.unserved),
    )
