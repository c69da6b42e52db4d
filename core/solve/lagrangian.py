"""Bound an aim by its Lagrangian dual, fix the sites that it decides, and branch if few are left."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..model.dual import Dual, LinearBound, free_sites
from ..search.model import Choices
from ..search.start import repair
from ..search.state import Search
from ..search.vns import vns
from .tree import Node, branch_and_bound, only_plan

# Within this share of the bound, the proof finds a better plan sooner than shaking does.
SHAKE_GAP = 0.01
# The bound is raised again once this share of the free sites has been fixed.
WORTH_ANOTHER_ASCENT = 0.05
# The tree branches on the site whose use is nearest to this.
MOST_DOUBTFUL = 0.6


def narrow(search: Search, dual: Dual, choices: Choices) -> Node:
    """What is left to prove, unless the search is over."""
    node, found = _examine(search, dual, Node(choices, search.bound), root=True)
    for step in ("interchange", "shake"):
        if search.is_over():
            return node
        before = search.best_value
        if step == "interchange":
            use = found.values if found.use is None else found.use
            plan = repair(search, LinearBound(0.0, use).best_plan(node.choices))
            if search.choices.is_full(plan):
                dual.improve(search, plan)
        elif (
            search.gap() > SHAKE_GAP
            and (start := search.nearest if search.best is None else search.best) is not None
        ):
            vns(search, start, dual.shakes(node.choices))
        if search.best_value > before and not search.is_over():
            node, found = _examine(search, dual, node, root=True)

    def examine(node: Node) -> Node | None:
        node = _examine(search, dual, node, root=False)[0]
        return node if node.bound > search.cutoff else None

    if search.best is None or dual.suits_a_tree(node.choices):
        branch_and_bound(search, node, examine)
    return node


def _examine(search: Search, dual: Dual, node: Node, *, root: bool) -> tuple[Node, LinearBound]:
    """Raise the bound and fix sites by turns."""
    while True:
        choices = node.choices
        found = dual.ascend(choices, node.prices, search, root=root)
        doubt = found.values if found.use is None else -np.abs(found.use - MOST_DOUBTFUL)
        node = Node(choices, min(node.bound, found.over(choices)), doubt, found.prices)
        if node.bound > search.cutoff:
            node = replace(node, choices=found.fixed(choices, search.cutoff))
            if (plan := only_plan(node.choices)) is not None:
                if search.is_valid(plan):
                    search.offer(plan)
                node = replace(node, bound=-np.inf)
        if root:
            search.tighten(node.bound)
        few = free_sites(node.choices).sum() >= (1 - WORTH_ANOTHER_ASCENT) * free_sites(choices).sum()
        if few or node.bound <= search.cutoff or search.clock.is_over():
            return node, found
