"""The planner's own words for the clients, the money and the groups of a study."""

from __future__ import annotations

import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field

from ..base.notice import Notice, Words, clients, say


@dataclass(frozen=True)
class Vocabulary:
    """`uptake` is the share of the people counted who are clients, or None if a formula hides it.

    `groups` has what to call each group's field.
    """

    client_words: str = ""
    currency: str = ""
    uptake: float | None = 1.0
    groups: Mapping[str, str] = field(default_factory=dict)

    @property
    def who(self) -> Words:
        return self.client_words or say("clients")

    def clients(self, n: float) -> Notice:
        """The planner's words are a plural, so one alone is a client."""
        if not self.client_words or round(n) == 1:
            return clients(n)
        return say("{n} {who}", n=n, who=self.client_words)

    def money(self, amount: float) -> Notice:
        """Such as "£1,290 thousand" for "£ thousand", and "1,290 KMF" for "KMF"."""
        sign, _, scale = self.currency.partition(" ")
        if not sign:
            return say("{amount:digits9}", amount=amount)
        if unicodedata.category(sign[-1]) != "Sc":
            return say("{amount:digits9} {currency}", amount=amount, currency=self.currency)
        signed = say("{sign}{amount:digits9}", sign=sign, amount=amount)
        return say("{money} {scale}", money=signed, scale=scale) if scale else signed

    def group(self, name: str) -> str:
        return self.groups.get(name, name)
