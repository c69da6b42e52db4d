"""Find the rules that conflict, and for each the nearest value at which a plan exists."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Mask
from ..base.notice import Words, say
from ..model.request import Request
from ..model.rule import Dial, PlanRule
from ..model.site_count import SiteCount
from ..plans.solution import SolverSettings
from ..search.clock import Clock, Quiet
from ..solve.driver import Driver, Failure

# A refusal without its reasons is of little use, so they get this share of the time limit even past it.
LEAST_TIME_SHARE = 0.3
# One trial may take this share of the time that is left.
TRIAL_SHARE = 0.15

Rules = Sequence[PlanRule]


@dataclass(frozen=True)
class Easing:
    """A change that ends the conflict. It `is_enough` if a plan then keeps all the other rules too."""

    parameter: str
    value: float
    words: Words
    is_enough: bool


class Diagnosis:
    """Every value that it gives has a plan behind it. A trial that runs out of time counts as no plan.

    `is_exact` says that no trial did, so that each value is the nearest.
    """

    def __init__(self, request: Request, settings: SolverSettings, clock: Clock, *, proven: bool) -> None:
        self._request, self._settings = request, settings
        self._clock = Clock(max(clock.remaining_s, LEAST_TIME_SHARE * settings.time_limit_s), clock.monitor)
        self.is_exact = True
        self._plans: list[Mask] = []
        self._failed = {frozenset(request.rules): proven}

    def is_impossible(self, rules: Rules) -> bool:
        return self._failed.get(frozenset(rules), False)

    def valid_plan(self) -> Mask | None:
        """Where the search merely ran out of time, a trial may have come upon one."""
        return next(filter(self._request.allows, self._plans), None)

    def conflict(self) -> Rules:
        """An irreducible infeasible set of rules, by the deletion filter (Chinneck and Dravnieks 1991)."""
        kept = list(self._request.rules)
        for rule in self._request.rules:
            others = [each for each in kept if each is not rule]
            if others and self._plan(others) is None and self.is_impossible(others):
                kept = others
        return kept

    def easings(self, conflict: Rules) -> list[Easing]:
        found, everything = [], self._request.rules
        for rule in conflict:
            is_enough = self._plan([each for each in everything if each is not rule]) is not None
            others = [each for each in (everything if is_enough else conflict) if each is not rule]
            for dial in rule.dials():
                if (value := self._nearest_value(dial, others)) is not None:
                    found.append(Easing(dial.parameter, value, dial.words(value), is_enough))
        if (number := self._nearest_count()) is not None:
            words = say("ask for {n} site (FACILITIES)", "ask for {n} sites (FACILITIES)", n=number)
            found.append(Easing("FACILITIES", number, words, True))
        return found

    def _nearest_value(self, dial: Dial, others: Rules) -> float | None:
        def works(value: float) -> bool:
            eased = dial.at(value)
            return self._plan([*others, eased] if eased else others) is not None

        return _first_that(works, dial.values) if dial.values and works(dial.values[-1]) else None

    def _nearest_count(self) -> int | None:
        sites, rules = self._request.sites, self._request.rules
        choices = sites.choices
        if choices.counts is None or len(choices.counts) > 1:
            return None

        def sized(number: float | None) -> Mask | None:
            return self._plan(
                rules, SiteCount(replace(choices, counts=None if number is None else (int(number),)))
            )

        if (plan := sized(None)) is None:
            return None
        step = 1 if plan.sum() > choices.counts[0] else -1
        numbers = range(choices.counts[0] + step, int(plan.sum()) + step, step)
        return int(_first_that(lambda number: sized(number) is not None, numbers)) if numbers else None

    def _plan(self, rules: Rules, sites: SiteCount | None = None) -> Mask | None:
        """Any plan that keeps these rules."""
        own_aim = any(rule.is_part_of_aim for rule in rules)
        request = Request(self._request.aim, sites or self._request.sites, tuple(rules))
        known = next((plan for plan in reversed(self._plans) if request.allows(plan)), None)
        if known is not None or (sites is None and frozenset(rules) in self._failed):
            return known
        if self._clock.is_over():
            self.is_exact = False
            return None
        seconds = TRIAL_SHARE * self._clock.remaining_s + 1e-3
        start = np.flatnonzero(self._plans[-1]) if self._plans else None
        with Driver(self._settings, Clock(seconds, Quiet(self._clock.monitor))) as driver:
            verdict = driver.any_plan(request.sites.choices, rules, start, request.aim if own_aim else None)
        if not isinstance(verdict, Failure):
            self._plans.append(verdict)
            return verdict if request.allows(verdict) else None
        self.is_exact &= verdict.proven
        if sites is None:
            self._failed[frozenset(rules)] = verdict.proven
        return None


def _first_that(works: Callable[[float], bool], values: Sequence[float]) -> float:
    """By bisection. The last value works."""
    low, high = 0, len(values) - 1
    while low < high:
        middle = (low + high) // 2
        low, high = (low, middle) if works(values[middle]) else (middle + 1, high)
    return values[high]
