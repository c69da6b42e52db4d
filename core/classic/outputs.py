"""What a classic model adds to the standard outputs: who goes where, and how far."""

from __future__ import annotations

import numpy as np

from ..arrays import Mask, totals
from ..study import Column, Figure, Study
from .question import Allocation, Question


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
