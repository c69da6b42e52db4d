"""What a classic model adds to the standard outputs: who goes where, and how far."""

from __future__ import annotations

import math

import numpy as np

from ...base.arrays import Mask, totals
from ...base.words import count, figure, percent
from ...plans.study import Column, Figure, Study
from .question import Allocation, Goal, Question

CAPACITY_NOTE = (
    "Each site's clients are those given a place within its capacity. Coverage and trips to the nearest site "
    "ignore capacity."
)


def figures(allocation: Allocation, unit: str, *, today: bool = False) -> tuple[Figure, ...]:
    suffix, when = ("_NOW", " today") if today else ("", "")
    served = Figure(f"SERVED{suffix}", f"Clients served{when}", allocation.served)
    if not served.value:
        return (served,)
    mean = allocation.total_cost / served.value
    return (
        served,
        Figure(f"MEAN_COST{suffix}", f"Mean trip of those served{when} ({unit})", mean),
        Figure(f"MAX_COST{suffix}", f"Longest trip of those served{when} ({unit})", allocation.longest_trip),
    )


def finding(
    goal: Goal, study: Study, catchment: float, plan: Allocation, today: Allocation | None, sites: int
) -> str:
    """The model's own result in plain words."""
    unit, clients = study.costs.unit, float(study.areas.clients.sum())

    def measure(allocation: Allocation) -> str:
        if goal.is_covering:
            return percent(min(round(allocation.served / clients, 12), 1.0))
        cost = allocation.longest_trip if goal is Goal.CENTER else allocation.total_cost / allocation.served
        return f"{figure(cost, 3)} {unit}"

    reach = f"{figure(catchment)} {unit}"
    chosen = "1 site serves" if sites == 1 else f"{sites:,} sites serve"
    text = {
        Goal.MEDIAN: f"Chosen for the least travel, the sites are {measure(plan)} from clients on average",
        Goal.MAXIMAL_COVER: f"Chosen for the most clients within {reach}, the sites serve {measure(plan)}",
        Goal.CENTER: f"Chosen to shorten the longest trip, the sites leave it at {measure(plan)}",
        Goal.SET_COVER: f"Chosen to be few, {chosen} {measure(plan)} of clients within {reach}",
    }[goal]
    if today is not None and today.served:
        text += f", against {measure(today)} today"
        if not goal.is_covering and not math.isclose(today.served, plan.served):
            text += f" for the {count(today.served, 'client')} that today's sites can serve"
    if not goal.is_covering and plan.unserved.any():
        text += f". That leaves out {count(plan.unserved.sum(), 'client')} with no site to go to"
    return f"{text}."


def site_columns(study: Study, question: Question, allocation: Allocation) -> tuple[Column, ...]:
    loads = Column("served", "Clients assigned", allocation.loads(len(study.sites)))
    if question.capacities is None:
        return (loads,)
    return loads, Column("max_served", "Capacity (clients)", question.capacities)


def area_columns(study: Study, question: Question, plan: Mask, allocation: Allocation) -> tuple[Column, ...]:
    """An area that is split shows the site that takes most of it. One without clients shows its nearest."""
    site, cost = question.costs.select(plan[question.costs.destinations]).cheapest()
    site[question.clients > 0], cost[question.clients > 0] = -1, np.inf
    order = np.lexsort((allocation.costs, -allocation.clients, allocation.areas))
    areas, firsts = np.unique(allocation.areas[order], return_index=True)
    main = order[firsts]
    site[areas], cost[areas] = allocation.sites[main], allocation.costs[main]
    columns = (
        Column(
            "assigned", "Assigned site", [study.sites.ids[at] if at >= 0 else None for at in site.tolist()]
        ),
        Column("trip", f"Travel to the assigned site ({study.costs.unit})", cost),
    )
    if question.capacities is None:
        return columns
    at_site = totals(areas, allocation.clients[main], len(site))
    return (
        *columns,
        Column("at_site", "Clients at the assigned site", at_site),
        Column(
            "elsewhere",
            "Clients at other sites",
            totals(allocation.areas, allocation.clients, len(site)) - at_site,
        ),
        Column("unserved", "Clients without a place", allocation.unserved),
    )
