"""What an aim must know. It describes itself, and the driver chooses the methods."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Union

from scipy import sparse

from ..base.arrays import Floats, Ints, Mask
from ..search.model import Choices, Objective
from ..search.state import Search
from .dual import Dual
from .relaxation import Relaxation
from .rule import PlanRule


class Aim(ABC):
    """What a plan is chosen for. It needs a `relaxation` or a `dual` for a proof, and may have both."""

    maximise = True
    # Whether the objective's values are whole numbers, so that a bound may be rounded.
    is_whole = False
    # Whether a value takes so long that the dual should guide the search from the first plan on.
    is_slow = False
    # The share by which the objective may stray from the score.
    tolerance = 1e-9

    @abstractmethod
    def score(self, plan: Mask) -> float:
        """By the plain formulas, apart from any search's running totals."""

    @abstractmethod
    def objective(self) -> Objective:
        """For the search and the proof, which always maximise."""

    def in_own_terms(self, value: float) -> float:
        """The score of a plan that the objective gives this value."""
        return value

    def relaxation(self, choices: Choices) -> Relaxation | None:
        return None

    def dual(self, choices: Choices) -> Dual | None:
        return None

    def worths(self) -> tuple[Floats, sparse.spmatrix] | None:
        """For an enumeration: a constant for each site, and a table whose best in each column counts."""
        return None

    def first_guess(self, search: Search) -> Ints | None:
        """Sites to start from, where the greedy plan would be slow or poor. They need not be valid."""
        return None

    def dominated(self, choices: Choices) -> Mask | bool:
        """Dominance presolve: sites that some best plan does without, as long as there are no rules."""
        return False

    def is_fit(self, plan: Mask) -> bool:
        """An objective may be exact only near a known plan. If not at this one, it is `fitted` to it."""
        return True

    def fitted(self, plan: Mask, *, is_start: bool = False) -> Aim:
        """A start is only some sites that a first search begins from."""
        return self

    def held_at(self, score: float) -> tuple[Aim, float]:
        """For the ε-constraint: the aim, exact as far as this score, and its objective's value there."""
        return self, score


class Bottleneck(ABC):
    """An aim to minimise, whose score is the lowest of some `levels` at which a plan keeps further rules."""

    maximise = False
    tolerance = 1e-9

    @abstractmethod
    def score(self, plan: Mask) -> float: ...

    @abstractmethod
    def levels(self) -> Floats:
        """In rising order. No plan scores below the first."""

    @abstractmethod
    def rules_at(self, level: float) -> tuple[PlanRule, ...]: ...


AnyAim = Union[Aim, Bottleneck]
