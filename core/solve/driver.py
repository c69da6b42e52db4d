"""The one driver. It picks its methods from the structure of a request, never from the tool that asked."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial, reduce
from operator import or_

import numpy as np

from ..base.arrays import Ints, Mask
from ..model.aim import Aim, AnyAim, Bottleneck
from ..model.covering import Tally
from ..model.relaxation import Formulation
from ..model.rule import PlanRule
from ..plans.solution import Solver, SolverSettings
from ..search.clock import Clock, Quiet
from ..search.interchange import interchange
from ..search.model import AllRules, Choices
from ..search.run import improve
from ..search.start import find_start
from ..search.state import Search
from ..search.tabu import best_swap
from ..search.ties import walk_ties
from .cutting_planes import CuttingPlanes, with_incumbent
from .enumeration import enumerator
from .highs import Highs
from .lagrangian import narrow

# Once a request is shown to be impossible, the planner is not kept waiting long for the exact limit.
ROUNDS_FOR_EACH_SIZE = 7
# Interchange rarely ends farther than this share from the best plan. So a rule binds if a plan that breaks
# it beats the incumbent by more, and the quick proof that knows no rules is not worth finishing.
CLEARLY_BETTER = 0.03
# The share of the time that a proof without the rules may take before any plan keeps them.
HEAD_START = 0.1
# Within this gap, one linear programme usually finishes that proof.
NEARLY_PROVEN = 1e-3

Rules = Sequence[PlanRule]


@dataclass(frozen=True, eq=False)
class Verdict:
    """A valid plan with its value in the aim's own terms. `proven` says that none is better."""

    plan: Mask
    value: float
    bound: float | None
    proven: bool


@dataclass(frozen=True, eq=False)
class Failure:
    """`proven` says that no plan exists. `largest` is valid but too small, and may be the most possible."""

    largest: Mask
    proven: bool
    is_most: bool = False


class Driver:
    """Use as `with Driver(settings, clock) as driver`. A `start` is a hint, and need not be valid."""

    def __init__(self, settings: SolverSettings, clock: Clock) -> None:
        self.settings, self.clock, self._highs = settings, clock, Highs(clock)

    def __enter__(self) -> Driver:
        return self

    def __exit__(self, *_: object) -> None:
        self._highs.close()

    def solve(
        self, aim: AnyAim, choices: Choices, rules: Rules, start: Ints | None = None
    ) -> Verdict | Failure:
        """A search that finds no valid plan turns to the proof for one, whichever solver was asked for."""
        if isinstance(aim, Bottleneck):
            return self._bisect(aim, choices, rules, start)
        if (presolved := presolve(choices, rules)) is None:
            return Failure(choices.required, proven=True)
        (choices, rules), is_proving = presolved, self.settings.solver is Solver.BEST
        begun = np.isin(np.arange(len(choices.required)), [] if start is None else start)
        aim = aim.fitted(choices.required | begun, is_start=True)
        while True:
            search = self._search(aim, choices, rules)
            search.on_better = partial(self._announce, aim, search)
            if is_proving:
                self._solve_exactly(search, aim, rules, start)
            else:
                self._solve_by_search(search, aim, rules, start)
            if not search.is_settled and (is_proving or search.best is None):
                self._highs.warn_if_missing()
            if search.best is None:
                return Failure(search.largest, search.is_settled)
            if aim.is_fit(search.best):
                value, bound = aim.in_own_terms(search.best_value), _bound(aim, search)
                return Verdict(
                    search.best, value, bound if is_proving else None, is_proving and search.is_settled
                )
            aim, start = aim.fitted(search.best), np.flatnonzero(search.best)

    def any_plan(
        self,
        choices: Choices,
        rules: Rules,
        start: Ints | None,
        aim: AnyAim | None = None,
        *,
        prove: bool = True,
    ) -> Mask | Failure:
        """The first valid plan that is found. An `aim` is needed only for rules that are part of it."""
        if (presolved := presolve(choices, rules)) is None:
            return Failure(choices.required, proven=True)
        aim = aim if isinstance(aim, Aim) else Tally(len(choices.required), 0)
        search = self._search(aim, *presolved)
        search.ends_at_a_plan = True
        _descend(search, aim, start)
        if search.best is None and prove:
            self._prove(search, aim, presolved[1])
        return Failure(search.largest, search.is_settled) if search.best is None else search.best

    def most_sites(self, aim: Aim, choices: Choices, rules: Rules, largest: Mask) -> Failure:
        """Where every subset of a valid plan is valid, the first size that is impossible ends the count."""
        formulations = list[Formulation]()
        while (most := int(largest.sum())) + 1 < sum(choices.counts or ()):
            formulations = formulations or [rule.formulation(choices, self.clock) for rule in rules]
            search = self._search(aim, replace(choices, counts=(most + 1,)), rules)
            search.ends_at_a_plan = True
            if loop := self._loop(search, aim, search.choices, formulations):
                loop.run(ROUNDS_FOR_EACH_SIZE)
            if search.best is None:
                return Failure(largest, proven=True, is_most=search.is_settled)
            largest = search.best
        return Failure(largest, proven=True, is_most=True)

    def _search(self, aim: Aim, choices: Choices, rules: Rules) -> Search:
        guards = AllRules.of([guard for rule in rules if (guard := rule.guard(choices))])
        penalties = [penalty for rule in rules if (penalty := rule.penalty())]
        search = Search(choices, aim.objective(), guards, self.clock, self.settings.seed, None, penalties)
        search.is_whole = aim.is_whole
        return search

    def _announce(self, aim: Aim, search: Search, sites: Ints, value: float) -> None:
        self.clock.monitor.improved(sites, aim.in_own_terms(value), _bound(aim, search))

    def _solve_by_search(self, search: Search, aim: Aim, rules: Rules, start: Ints | None) -> None:
        _descend(search, aim, start)
        if search.best is None:
            search.ends_at_a_plan = True
            self._prove(search, aim, rules)
            search.ends_at_a_plan = False
        if search.best is not None and aim.is_fit(search.best):
            improve(search, self.settings.solver, search.best)

    def _solve_exactly(self, search: Search, aim: Aim, rules: Rules, start: Ints | None) -> None:
        """Solve without the rules first, for as long as that may well give the answer."""
        own, others = ([rule for rule in rules if rule.is_part_of_aim == each] for each in (True, False))
        relaxed = self._search(aim, search.choices, own)
        # A limit on changes nearly always binds, and one more swap shows that sooner than a whole descent.
        limits_changes = any(rule.favours for rule in others)
        if others and not limits_changes:
            _descend(relaxed, aim, start)
        if relaxed.best is not None and not search.is_valid(relaxed.best):
            self._try_the_optimum(search, relaxed, aim, others)
        if relaxed.best is not None and search.is_valid(relaxed.best):
            search.offer(relaxed.best)
        elif not search.is_settled:
            _descend(search, aim, start)
        if search.best is not None and not aim.is_fit(search.best):
            return
        if others and search.best is not None and not search.is_settled:
            relaxed.offer(search.best)
            relaxed.on_better = partial(self._relay, aim, relaxed, search, self.clock.remaining_s / 2)
            relaxed.on_better(np.flatnonzero(search.best), relaxed.best_value)
            swapped = best_swap(relaxed, search.best) if limits_changes else None
            if swapped is not None and relaxed.offer(swapped) and not relaxed.is_done:
                interchange(relaxed, swapped)
            if not relaxed.is_done:
                self._prove(relaxed, aim, own)
        if not search.is_settled:
            self._prove(search, aim, rules)

    def _try_the_optimum(self, search: Search, relaxed: Search, aim: Aim, rules: Rules) -> None:
        """A search under rules on workloads is slower than a proof without them, whose plan may keep them."""
        dual, is_slow = aim.dual(relaxed.choices), any(rule.has_weak_cuts for rule in rules)
        if dual is None or not is_slow or relaxed.best is None or not aim.is_fit(relaxed.best):
            return
        if enumerator(search, aim, rules):
            return
        relaxed.clock = Clock(HEAD_START * self.clock.remaining_s, Quiet(self.clock.monitor))
        left = narrow(relaxed, dual, relaxed.choices).choices
        is_near = not relaxed.is_over() and relaxed.gap() < NEARLY_PROVEN
        if is_near and (loop := self._loop(relaxed, aim, left, [])):
            loop.solve_root()
        relaxed.clock = self.clock
        search.tighten(relaxed.bound)
        walk_ties(search, relaxed.best)

    def _relay(
        self, aim: Aim, relaxed: Search, search: Search, half_time_s: float, _: Ints, value: float
    ) -> None:
        """Pass on the bound and the valid plans of a relaxed search, and end it if the rules bind."""
        if relaxed.best is not None and search.is_valid(relaxed.best):
            search.offer(relaxed.best)
        search.tighten(relaxed.bound)
        if value > search.cutoff:
            own, valid = aim.in_own_terms(value), aim.in_own_terms(search.best_value)
            is_close = aim.dual(search.choices) is not None and math.isclose(
                own, valid, rel_tol=CLEARLY_BETTER
            )
            relaxed.ends_at_a_plan = not is_close or self.clock.remaining_s < half_time_s
            self.clock.was_cut_short |= is_close and relaxed.ends_at_a_plan

    def _prove(self, search: Search, aim: Aim, rules: Rules) -> None:
        choices, dual = search.choices, aim.dual(search.choices)
        if not rules:
            choices = replace(choices, excluded=choices.excluded | aim.dominated(choices))
        is_unruled = search.best is not None and all(rule.is_part_of_aim for rule in rules)
        if dual is not None and (is_unruled or dual.stands_alone):
            choices = narrow(search, dual, choices).choices
            if search.is_over():
                return
        settle = enumerator(search, aim, rules)
        listed = [rule for rule in rules if not (settle and rule.has_weak_cuts)]
        loop = self._loop(
            search, aim, choices, [rule.formulation(search.choices, self.clock) for rule in listed]
        )
        if loop and settle:
            settle(*loop.solve_root())
        elif loop:
            loop.run()

    def _loop(
        self, search: Search, aim: Aim, choices: Choices, rules: Sequence[Formulation]
    ) -> CuttingPlanes | None:
        impossible = reduce(or_, (each.impossible for each in rules), choices.excluded)
        choices = with_incumbent(replace(choices, excluded=impossible), search)
        relaxation = aim.relaxation(choices)
        return None if relaxation is None else CuttingPlanes(search, choices, relaxation, rules, self._highs)

    def _bisect(
        self, aim: Bottleneck, choices: Choices, rules: Rules, start: Ints | None
    ) -> Verdict | Failure:
        """Bisect the levels by the search alone, and then again with the proof."""
        if isinstance(plan := self.any_plan(choices, rules, start), Failure):
            return plan
        levels, is_proving = aim.levels(), self.settings.solver is Solver.BEST
        bound, high = 0, int(np.searchsorted(levels, aim.score(plan)))
        for prove in (False, True)[: 1 + is_proving]:
            low = bound
            while True:
                known = float(levels[bound]) if is_proving else None
                verdict = Verdict(plan, float(levels[high]), known, is_proving and bound >= high)
                self.clock.monitor.improved(np.flatnonzero(plan), verdict.value, known)
                if low >= high or self.clock.is_over():
                    break
                # The search ends near the optimum, so the proof looks close below it.
                middle = (low + 7 * high) // 8 if prove else (low + high) // 2
                ruled = (*aim.rules_at(float(levels[middle])), *rules)
                found = self.any_plan(choices, ruled, np.flatnonzero(plan), prove=prove)
                if isinstance(found, Failure):
                    low, bound = middle + 1, middle + 1 if found.proven else bound
                else:
                    plan, high = found, int(np.searchsorted(levels, aim.score(found)))
        if is_proving and not verdict.proven:
            self._highs.warn_if_missing()
        return verdict


def presolve(choices: Choices, rules: Rules) -> tuple[Choices, Rules] | None:
    """Require the sites that the rules pin, and drop the rules that cannot bind. None if no plan is left."""
    pinned = reduce(or_, (rule.pins for rule in rules), choices.required)
    if len(choices.counts or ()) <= 1 and (pinned != choices.required).any():
        # What has a guard and fails now would fail with more sites too.
        is_valid = all(rule.holds(pinned) for rule in rules if rule.guard(choices))
        if not is_valid or (pinned & choices.excluded).any() or (choices.room(pinned) < 0).any():
            return None
        choices = replace(choices, required=pinned)
    return choices, [rule for rule in rules if rule.can_bind(choices)]


def _descend(search: Search, aim: Aim, start: Ints | None) -> None:
    """One attempt only, since the proof may show at once that further ones are in vain."""
    plan = find_start(search, aim.first_guess(search) if start is None else start, restarts=0)
    if plan is not None and not (aim.is_slow and search.best is not None):
        interchange(search, plan)


def _bound(aim: Aim, search: Search) -> float | None:
    return aim.in_own_terms(search.bound) if math.isfinite(search.bound) else None
