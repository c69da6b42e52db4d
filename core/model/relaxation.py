"""What an aim and a rule each hand to the cutting-plane loop."""

from __future__ import annotations

from abc import ABC, abstractmethod

import numpy as np
from scipy import sparse

from ..base.arrays import Floats, Mask
from ..search.state import Search
from .programme import Auxiliary, Rows, spread


class Formulation:
    """Rows that every valid plan keeps. One that has too many to list adds them as answers break them."""

    # The sites that no valid plan opens.
    impossible: Mask | bool = False
    # Whether one more open site never does harm.
    is_monotone = False
    # The most clients of its catchment that each site can take, if the rule limits that.
    capacities: Floats | None = None

    def __init__(self, *rows: Rows) -> None:
        self._rows = rows

    def __len__(self) -> int:
        """A count that rises whenever rows are added."""
        return 0

    def rows(self) -> tuple[Rows, ...]:
        return self._rows

    def begin(self, plan: Mask | None) -> None:
        """A proof starts from this incumbent, or from none."""

    def separate(self, opened: Floats) -> None:
        """Lazy separation: add the cheap rows that this answer breaks. It may be fractional."""

    def cut_fractional(self, opened: Floats) -> None:
        """For the tree: add the cuts that are worth their cost only there."""

    def cut(self, plan: Mask, search: Search) -> None:
        """Cut off the plan if it breaks the rule."""

    def explore(self, plan: Mask, search: Search) -> Mask:
        """Cut off a plan that took a long solve, with its like, and return one that is nearer to valid."""
        self.cut(plan, search)
        return plan

    def forget(self) -> None:
        """Between two nodes of a tree: drop the rows that have not mattered lately."""


class Unprovable(Formulation):
    """For a rule that the search keeps more strictly than it must. No plan is cut off on its word."""


class Relaxation(Formulation, ABC):
    """A linear objective that is never below the aim's, and that `separate` makes exact at any plan.

    It is `site_values` on the sites, plus the costs of the auxiliary variables of its one `block`.
    """

    site_values: Floats
    # So many nodes of a tree are likely to be quicker than HiGHS's own, which takes no cuts on the way.
    tree_solves = 0

    @abstractmethod
    def plain_bound(self) -> float:
        """A bound that takes no solver."""

    @abstractmethod
    def block(self) -> Rows: ...

    def rows(self) -> tuple[Rows, ...]:
        return (self.block(),)

    def allow_for(self, capacities: Floats) -> None:
        """A rule's `capacities` may tighten it."""

    def at_least(self, goal: float, scale: float) -> Rows:
        """The ε-constraint: its rows, and one more that holds the objective at a goal, times `scale`."""
        block = self.block()
        height, own = block.matrix.shape[0], block.auxiliary
        own = own or Auxiliary(sparse.csr_matrix((height, 0)))
        costs = sparse.csr_matrix(scale * spread(own.costs, own.matrix.shape[1]))
        return Rows(
            sparse.vstack([block.matrix, sparse.csr_matrix(scale * self.site_values)]),
            np.r_[spread(block.lower, height), scale * goal],
            np.r_[spread(block.upper, height), np.inf],
            Auxiliary(sparse.vstack([own.matrix, costs]), own.lower, own.upper),
        )
