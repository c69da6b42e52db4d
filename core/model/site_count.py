"""The rule that every request has: how many sites open, and which must and must not."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Mask
from ..base.errors import InputError
from ..base.words import count
from ..search.model import Choices
from .rule import PlanRule

FEWER = "ask for {most:,} or fewer (FACILITIES)"


class SiteCount(PlanRule):
    """The search and the proof keep it by their `choices`. `nouns` name each class of site."""

    def __init__(self, choices: Choices, nouns: tuple[str, ...] = ("site",), fewer: str = FEWER) -> None:
        self.choices, self.nouns, self.fewer = choices, nouns, fewer
        self.need = "" if choices.counts is None else " and ".join(map(count, choices.counts, nouns))
        pins = (
            (choices.required, "require fewer sites (REQUIRED)"),
            (choices.excluded, "rule out fewer sites"),
        )
        self.remedies = tuple(remedy for sites, remedy in pins if sites.any())

    @classmethod
    def of(cls, required: Mask, excluded: Mask, facilities: int | None) -> SiteCount:
        if facilities is not None:
            check_count(facilities, required, excluded)
        return cls(Choices.of(required, excluded, facilities))

    def holds(self, plan: Mask) -> bool:
        choices = self.choices
        is_counted = plan.any() if choices.counts is None else not choices.room(plan).any()
        return bool(is_counted and plan[choices.required].all() and not plan[choices.excluded].any())

    def size_of(self, plan: Mask) -> str:
        return " and ".join(
            map(count, np.bincount(self.choices.classes[plan], minlength=len(self.nouns)), self.nouns)
        )


def check_count(facilities: int, required: Mask, excluded: Mask) -> None:
    """Refuse a number of sites that no plan can have."""
    asked = f"The number of facilities (FACILITIES) is {facilities:,}"
    fewest, ruled_out = int(required.sum()), int(excluded.sum())
    available = len(excluded) - ruled_out
    if facilities < 1:
        raise InputError(f"{asked}. Enter 1 or more.")
    if not available:
        raise InputError("Every site is ruled out, so there is none to choose. Rule out fewer sites.")
    if facilities > available:
        besides = f" besides the {ruled_out:,} ruled out" if ruled_out else ""
        raise InputError(
            f"{asked}, but there {'is' if available == 1 else 'are'} only {count(available, 'site')} to "
            f"choose from{besides}. Ask for at most {available:,}, or add candidate sites."
        )
    if facilities < fewest:
        raise InputError(
            f"{asked}, but {fewest:,} sites are required (REQUIRED), and they count towards it. "
            f"Ask for at least {fewest:,}, or require fewer sites."
        )
