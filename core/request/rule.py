"""What a rule must know."""

from __future__ import annotations

from abc import ABC, abstractmethod

from ..base.arrays import Mask
from ..proof.constraints import Constraints
from ..search.clock import Clock
from ..search.model import Choices, Rule


class PlanRule(ABC):
    """Something that every plan must keep.

    `need` ends the sentence "No plan …", and `remedies` say in lower case what would ease it.
    """

    need: str
    remedies: tuple[str, ...]

    @abstractmethod
    def holds(self, plan: Mask) -> bool:
        """By the plain formulas, apart from any search's running totals."""

    def guard(self, choices: Choices) -> Rule | None:
        """For the search: which moves keep the rule."""
        return None

    def constraints(self, choices: Choices, clock: Clock) -> Constraints:
        """For the proof: its rows, and its cuts."""
        return Constraints()
