"""What a rule must know."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ..base.arrays import Mask
from ..base.notice import Words
from ..search.clock import Clock
from ..search.model import Choices, Rule
from ..search.penalty import Penalty
from .relaxation import Formulation
from .screen import Screen


@dataclass(frozen=True, eq=False)
class Dial:
    """A way to ease a rule. The `values` of its `parameter` run from the nearest to the loosest.

    `at` gives the rule with one of them, or None for no rule, and `words` say that change in lower case.
    """

    parameter: str
    values: Sequence[float]
    at: Callable[[float], PlanRule | None]
    words: Callable[[float], Words]


def round_numbers(beyond: float, last: float) -> list[float]:
    """The numbers of three digits from just past `beyond` as far as `last`, which may be the smaller."""
    low, high = sorted((beyond, last))
    if high <= 0:
        return []
    powers = range(math.floor(math.log10(low or high / 1e4)) - 3, math.floor(math.log10(high)))
    numbers = [0.0, *(float(f"{digits}e{power}") for power in powers for digits in range(100, 1000))]
    if beyond > last:
        return [each for each in reversed(numbers) if last <= each < beyond]
    return [each for each in numbers[: bisect_left(numbers, last) + 1] if each > beyond]


class PlanRule(ABC):
    """Something that every plan must keep.

    `need` states it in a clause with its own subject, and `remedies` say what would ease it, all in lower
    case. A rule gives the search a `guard` if it holds for every subset of a valid plan, and may always give
    a `penalty`.
    """

    need: Words
    remedies: tuple[Words, ...] = ()
    # Whether only the request's own aim can enforce it.
    is_part_of_aim = False
    # Whether a report lists it.
    is_asked_for = True
    # Whether its cuts are so weak that a few changes are better enumerated.
    has_weak_cuts = False
    # Some sites, and the most of them that a plan may leave out.
    favours: tuple[Mask, int] | None = None
    # The sites that it keeps open in every plan.
    pins: Mask | bool = False

    @abstractmethod
    def holds(self, plan: Mask) -> bool:
        """By the plain formulas, apart from any search's running totals."""

    def guard(self, choices: Choices) -> Rule | None:
        """For the search: which moves keep the rule."""
        return None

    def penalty(self) -> Penalty | None:
        """For the search: how far a plan is from keeping the rule."""
        return None

    def formulation(self, choices: Choices, clock: Clock) -> Formulation:
        """For the proof: its rows, and its cuts."""
        return Formulation()

    def screen(self) -> Screen | None:
        """For an enumeration, which needs one from every rule."""
        return None

    def can_bind(self, choices: Choices) -> bool:
        """False only if every plan within these choices keeps it."""
        return True

    def dials(self) -> list[Dial]:
        """For a refusal, which looks for the nearest value that works."""
        return []
