"""Best-first branch and bound over the sites, on any bound: a Lagrangian one, or a linear programme's."""

from __future__ import annotations

import heapq
import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import count

from ..base.arrays import Floats, Mask
from ..model.dual import free_sites, still_wanted
from ..search.model import Choices, moved
from ..search.state import Search


@dataclass(frozen=True, eq=False)
class Node:
    """No plan within `choices` is worth more than `bound`. `doubt` is highest at the site to branch on."""

    choices: Choices
    bound: float
    doubt: Floats | None = None
    prices: Floats | None = None


def only_plan(choices: Choices) -> Mask | None:
    free, wanted = free_sites(choices), still_wanted(choices)
    if wanted == 0 or not free.any():
        return choices.required
    return choices.required | free if wanted == free.sum() else None


def branch_and_bound(
    search: Search,
    root: Node,
    examine: Callable[[Node], Node | None],
    go_on: Callable[[], bool] | None = None,
) -> None:
    """`examine` bounds a node, offers any plans that it finds, and gives None if no better one is left there.

    A node that comes back without `doubt` could not be examined, which ends the tree.
    """
    order = count()  # of equal bounds the latest is taken, which leads down to a plan
    waiting = [(-root.bound, next(order), root)]
    while not search.is_over() and (go_on is None or go_on()):
        node = heapq.heappop(waiting)[2]
        if (plan := only_plan(node.choices)) is not None:
            if search.is_valid(plan):
                search.offer(plan)
        elif (found := examine(node)) is not None:
            if found.doubt is None:
                return
            for half in _halves(found.choices, found.doubt):
                child = Node(half, min(found.bound, node.bound), None, found.prices)
                heapq.heappush(waiting, (-child.bound, -next(order), child))
        search.tighten(-waiting[0][0] if waiting else -math.inf)


def _halves(choices: Choices, doubt: Floats) -> list[Choices]:
    if only_plan(choices) is not None:
        return [choices]
    free = free_sites(choices).nonzero()[0]
    site = free[doubt[free].argmax()]
    return [
        replace(choices, excluded=moved(choices.excluded, entering=site)),
        replace(choices, required=moved(choices.required, entering=site)),
    ]
