"""One aim, and the rules under which it is pursued."""

from __future__ import annotations

from dataclasses import dataclass

from ..base.arrays import Mask
from ..base.notice import Words, as_notice, say
from .aim import AnyAim
from .rule import PlanRule
from .site_count import SiteCount


@dataclass(frozen=True, eq=False)
class Request:
    aim: AnyAim
    sites: SiteCount
    rules: tuple[PlanRule, ...] = ()

    def allows(self, plan: Mask) -> bool:
        return all(rule.holds(plan) for rule in (self.sites, *self.rules))

    @property
    def in_words(self) -> tuple[Words, ...]:
        return in_words(self.sites, self.rules)


def in_words(sites: SiteCount, rules: tuple[PlanRule, ...]) -> tuple[Words, ...]:
    """The rules, as a report lists them."""
    required = int(sites.choices.required.sum())
    needs = [
        sites.need and say("the plan must have {sites}", sites=as_notice(sites.need)),
        say("the plan must include {n} required site", "the plan must include {n} required sites", n=required)
        if required
        else "",
    ]
    needs += [rule.need for rule in rules if rule.is_asked_for]
    return tuple(filter(None, needs))
