"""What an aim and a rule each hand to the proof."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from functools import reduce
from operator import or_

import numpy as np
from scipy import sparse

from ..base.arrays import Floats, Mask
from ..search.model import Choices
from ..search.state import Search
from .programme import Programme, Rows


class Relaxation(ABC):
    """A programme to maximise that is never below the objective. Its first variables are the sites."""

    # Whether its linear answers are nearly whole, so that a tree of them is quicker than HiGHS's own.
    suits_a_tree = False

    @property
    @abstractmethod
    def entries(self) -> int:
        """Its size."""

    @abstractmethod
    def plain_bound(self) -> float:
        """A bound that takes no solver."""

    @abstractmethod
    def begin(self, plan: Mask) -> None:
        """Prepare for answers like this good plan."""

    @abstractmethod
    def watch(self, opened: Mask | Floats) -> bool:
        """Make it exact at this answer, and say whether it was not."""

    @abstractmethod
    def programme(self, *, integral: bool) -> Programme: ...

    def forget(self) -> None:  # noqa: B027
        """Between two branches of a tree: drop what has not mattered lately."""


class Constraints:
    """Rows that every valid plan keeps. A rule that is not linear adds cuts as plans break it."""

    # The sites that no valid plan opens.
    impossible: Mask | bool = False

    def __init__(self, *rows: Rows) -> None:
        self._rows = rows

    def __len__(self) -> int:
        """The cuts so far."""
        return 0

    def rows(self) -> tuple[Rows, ...]:
        return self._rows

    def begin(self, search: Search) -> None:
        """A proof starts."""

    def watch(self, opened: Mask | Floats) -> bool:
        """Add rows that this answer breaks, though it may be fractional, and say whether there were any."""
        return False

    def cut(self, plan: Mask, worth: Floats) -> None:
        """Cut off the plan if it breaks the rule. Cuts should be tightest for the sites of most `worth`."""

    def cut_fractional(self, opened: Floats) -> None:
        """For the tree: add the cuts that are worth their cost there."""

    def explore(self, search: Search, plan: Mask) -> Mask:
        """Cut off a plan that the programme proposed, and return it or one that is nearer to valid."""
        self.cut(plan, np.zeros(len(plan)))
        return plan

    def take_turn(self) -> None:
        """Search in a way of its own while HiGHS works."""


def rows_of(constraints: Sequence[Constraints]) -> tuple[Rows, ...]:
    return tuple(rows for each in constraints for rows in each.rows())


def impossible_under(choices: Choices, constraints: Sequence[Constraints]) -> Mask:
    return reduce(or_, (each.impossible for each in constraints), choices.excluded)


def count_rows(choices: Choices) -> tuple[Rows, ...]:
    if choices.counts is None:
        return ()
    members = sparse.csr_matrix(choices.classes == np.arange(len(choices.counts))[:, None])
    return (Rows(members, choices.counts, choices.counts),)


def all_but(plan: Mask) -> Rows:
    """For a plan that only HiGHS's tolerances made look valid."""
    return Rows(sparse.csr_matrix(np.where(plan, 1.0, -1.0)), upper=plan.sum() - 1)
