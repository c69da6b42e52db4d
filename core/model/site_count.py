"""The rule that every request has: how many sites open, and which must and must not."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Callable

import numpy as np

from ..base import nouns
from ..base.arrays import Mask
from ..base.errors import InputError
from ..base.notice import Notice, Words, say, sentences
from ..search.model import Choices
from .rule import PlanRule

Noun = Callable[[float], Notice]


class SiteCount(PlanRule):
    """The search and the proof keep it by their `choices`. `kinds` name each class of site."""

    def __init__(self, choices: Choices, kinds: tuple[Noun, ...] = (nouns.sites,), fewer: Words = "") -> None:
        self.choices, self._kinds, self._fewer = choices, kinds, fewer
        self.need = "" if choices.counts is None else self._in_words(choices.counts)
        pins = (
            (choices.required, say("require fewer sites (REQUIRED)")),
            (choices.excluded, say("rule out fewer sites")),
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

    def size_of(self, plan: Mask) -> Notice:
        return self._in_words(np.bincount(self.choices.classes[plan], minlength=len(self._kinds)))

    def fewer(self, most: int) -> Words:
        return self._fewer or say("ask for {n} or fewer (FACILITIES)", n=most)

    def _in_words(self, counts: Iterable[int]) -> Notice:
        return say("{parts:and}", parts=[noun(n) for noun, n in zip(self._kinds, counts)])


def check_count(facilities: int, required: Mask, excluded: Mask) -> None:
    """Refuse a number of sites that no plan can have."""
    asked = say("The number of sites (FACILITIES) is {n}", n=facilities)
    fewest, ruled_out = int(required.sum()), int(excluded.sum())
    available = len(excluded) - ruled_out
    if facilities < 1:
        raise InputError(say("{asked}. Enter 1 or more.", asked=asked))
    if not available:
        raise InputError(say("Every site is ruled out, so there is none to choose. Rule out fewer sites."))
    if facilities > available:
        few = say(
            "{asked}, but there is only {n} site to choose from.",
            "{asked}, but there are only {n} sites to choose from.",
            asked=asked,
            n=available,
        )
        besides = say("{n} more is ruled out.", "{n} more are ruled out.", n=ruled_out) if ruled_out else None
        raise InputError(
            sentences(few, besides, say("Ask for at most {n}, or add candidate sites.", n=available))
        )
    if facilities < fewest:
        raise InputError(
            say(
                "{asked}, but {fewest:count} sites are required (REQUIRED), and they count towards it. Ask "
                "for at least {fewest:count}, or require fewer sites.",
                asked=asked,
                fewest=fewest,
            )
        )
