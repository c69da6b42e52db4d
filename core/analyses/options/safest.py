"""The plan of least greatest regret (minimax regret), by the ε-constraint."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Floats, Mask
from ...constraints.at_least import AtLeast
from ...model.covering import Tally
from ...model.request import Request
from ...model.rule import PlanRule
from ...plans.solution import Solution, Solver
from ...solve.driver import Driver, Failure
from ..planning import Planning

# Regrets closer than this share of the objective are equal. It is well above HiGHS's tolerances.
TIE = 1e-7


@dataclass(frozen=True, eq=False)
class Safest:
    """With a `plan`, `proven` says that none is safer. Without, that none keeps the rules in every future.

    `conflict` then holds the futures whose rules no plan was found to keep together.
    """

    plan: Mask | None
    proven: bool
    conflict: tuple[int, ...] = ()


class Minimax:
    """`bests` are each future's own best plans. With a target of coverage, fewer sites come first."""

    def __init__(
        self, futures: Sequence[Planning], bests: Sequence[Solution], facilities: int | None, driver: Driver
    ) -> None:
        self._futures, self._bests, self._driver = futures, bests, driver
        self._aims = [each.aim(known=each.mask(best.open_sites)) for each, best in zip(futures, bests)]
        self._scores = np.array([best.objective for best in bests])
        self._sign = -1.0 if self._aims[0].maximise else 1.0
        self._tie = TIE * float(np.abs(self._scores).max()) + 1e-300
        self._facilities, self._held = facilities, set[int]()
        self._is_sized = facilities is None and futures[0].terms.target_coverage is not None

    def solve(self, known: Sequence[Mask]) -> Safest:
        """Of equally safe plans, the first that is `known` is kept."""
        every, proven = range(len(self._futures)), all(best.proven for best in self._bests)
        request = self._request(every)
        valid = [plan for plan in known if request.allows(plan)]
        start = np.flatnonzero(min(valid, key=np.sum, default=known[0]))
        sizes = {len(best.open_sites) for best in self._bests}
        if not valid or (self._is_sized and len(start) not in sizes):
            aim = Tally(len(known[0])) if self._is_sized else self._aims[0]
            found = self._driver.solve(aim, request.sites.choices, request.rules, start)
            if isinstance(found, Failure):
                return Safest(None, found.proven, self._conflict() if found.proven else tuple(every))
            valid.append(found.plan)
            proven &= found.proven or not self._is_sized
        if self._is_sized:
            self._facilities = int(min(map(np.sum, valid)))
            valid = [plan for plan in valid if plan.sum() == self._facilities]
        worst = np.array([self._regrets(plan).max() for plan in valid])
        plan = valid[int(np.argmax(worst <= worst.min() + self._tie))]
        # No plan beats a future's best, unless it has more sites.
        if worst.min() <= self._tie and (not self._is_sized or self._facilities in sizes):
            return Safest(plan, proven)
        # Local search takes the many small steps, so that few solves with a proof are left.
        with Driver(replace(self._driver.settings, solver=Solver.INTERCHANGE), self._driver.clock) as quick:
            plan = self._descend(plan, quick)[0]
        plan, is_least = self._descend(plan, self._driver)
        return Safest(plan, proven and is_least)

    def _descend(self, plan: Mask, driver: Driver) -> tuple[Mask, bool]:
        """Pursue the aim of the future that regrets the plan most, and let no other regret rise past that.

        If that gains nothing, no plan is safer. The plan in hand is valid for each solve, so the driver has
        an incumbent. A future that was mended while another still ties is held strictly below the level.
        Futures are often alike, so one is held only once an answer has let its regret rise too far.
        """
        every, safest, tie = np.arange(len(self._futures)), plan, self._tie
        request, level, mended = self._request(every.tolist()), float(self._regrets(plan).max()), set[int]()
        while not driver.clock.is_over():
            worst = int(self._regrets(plan).argmax())
            limits = level + np.where(np.isin(every, list(mended)), -tie, tie / 2)
            held = [self._within(at, limits[at]) for at in sorted(self._held - {worst})]
            aim, rules = self._aims[worst].fitted(plan), (*request.rules, *held)
            found = driver.solve(aim, request.sites.choices, rules, np.flatnonzero(plan))
            if isinstance(found, Failure) or not request.allows(found.plan):
                break
            regrets = self._regrets(found.plan)
            if regrets[worst] >= level - 2 * tie:
                return safest, found.proven
            over = np.where(np.isin(every, list(self._held)), 0.0, regrets - limits)
            if over.max() > 0:
                self._held.add(int(over.argmax()))
            elif regrets.max() < level - 2 * tie:
                plan, safest, level, mended = found.plan, found.plan, float(regrets.max()), set()
            elif worst in mended:
                break
            else:
                plan, mended = found.plan, mended | {worst}
        return safest, False

    def _regrets(self, plan: Mask) -> Floats:
        return self._sign * (np.array([aim.score(plan) for aim in self._aims]) - self._scores)

    def _within(self, future: int, regret: float) -> PlanRule:
        return AtLeast(*self._aims[future].held_at(self._scores[future] + self._sign * regret))

    def _request(self, futures: Sequence[int]) -> Request:
        rules = tuple(rule for at in futures for rule in self._futures[at].rules)
        return self._futures[0].request(self._aims[0], self._facilities, rules)

    def _conflict(self) -> tuple[int, ...]:
        """By the deletion filter. Each future has a plan of its own, so at least two remain."""
        kept = list(range(len(self._futures)))
        for future in range(len(kept)):
            if len(kept) > 2:
                request = self._request(others := [at for at in kept if at != future])
                found = self._driver.any_plan(request.sites.choices, request.rules, None)
                kept = others if isinstance(found, Failure) and found.proven else kept
        return tuple(kept)
