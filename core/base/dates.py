"""Dates in words, in the language of the sentence around them and not that of the computer."""

from __future__ import annotations

from datetime import date

from .notice import Notice, say

_MONTHS = (
    *(say("January"), say("February"), say("March"), say("April"), say("May"), say("June"), say("July")),
    *(say("August"), say("September"), say("October"), say("November"), say("December")),
)


def long_date(day: date) -> Notice:
    return say("{day:d} {month} {year:d}", day=day.day, month=_MONTHS[day.month - 1], year=day.year)
