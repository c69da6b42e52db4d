"""One aim, and the rules under which it is pursued."""

from __future__ import annotations

from dataclasses import dataclass

from ..base.arrays import Mask
from ..base.words import count
from ..model.rule import PlanRule
from ..model.site_count import SiteCount
from .aim import Aim


@dataclass(frozen=True, eq=False)
class Request:
    aim: Aim
    sites: SiteCount
    rules: tuple[PlanRule, ...] = ()

    def allows(self, plan: Mask) -> bool:
        return all(rule.holds(plan) for rule in (self.sites, *self.rules))

    @property
    def in_words(self) -> tuple[str, ...]:
        return in_words(self.sites, self.rules)


def in_words(sites: SiteCount, rules: tuple[PlanRule, ...]) -> tuple[str, ...]:
    """The rules, as a report lists them after "the plan"."""
    required = int(sites.choices.required.sum())
    needs = [
        sites.need and f"has {sites.need}",
        f"includes {count(required, 'required site')}" if required else "",
    ]
    needs += [rule.need for rule in rules if rule.is_asked_for]
    return tuple(filter(None, needs))
