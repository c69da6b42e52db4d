"""What an aim must know, and the usual way to pursue one: start, search, then proof."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from functools import reduce
from operator import or_

from ..base.arrays import Ints, Mask
from ..model.relaxation import Constraints, Relaxation
from ..model.rule import PlanRule
from ..plans.solution import Solver, SolverSettings
from ..search.clock import Clock
from ..search.interchange import interchange
from ..search.model import AllRules, Choices, Objective
from ..search.run import improve
from ..search.start import find_start
from ..search.state import Search
from .highs import Highs
from .rounds import Proof

# Once a request is shown to be impossible, the planner is not kept waiting long for the exact limit.
ROUNDS_FOR_EACH_SIZE = 7


@dataclass(frozen=True, eq=False)
class Run:
    """What an aim is pursued under. `start` is a hint, and need not be valid.

    With `counts_limit`, a request that has too many sites goes on to find how many are possible.
    """

    choices: Choices
    rules: tuple[PlanRule, ...]
    settings: SolverSettings
    clock: Clock
    start: Ints | None = None
    counts_limit: bool = True

    def search(self, objective: Objective) -> Search:
        guards = [guard for rule in self.rules if (guard := rule.guard(self.choices))]
        penalties = [penalty for rule in self.rules if (penalty := rule.penalty())]
        return Search(
            self.choices, objective, AllRules.of(guards), self.clock, self.settings.seed, None, penalties
        )

    def constraints(self) -> list[Constraints]:
        return [rule.constraints(self.choices, self.clock) for rule in self.rules]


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


class Aim(ABC):
    """What a plan is chosen for."""

    maximise = True

    @abstractmethod
    def score(self, plan: Mask) -> float:
        """By the plain formulas, apart from any search's running totals."""

    @abstractmethod
    def pursue(self, run: Run) -> Verdict | Failure: ...

    def seek(self, run: Run) -> Verdict | Failure:
        """Pursue it with the sites that the rules pin as required ones, which is far quicker."""
        choices = run.choices
        pinned = reduce(or_, (rule.pins for rule in run.rules), choices.required)
        if len(choices.counts or ()) > 1 or (pinned == choices.required).all():
            return self.pursue(run)
        # What has a guard and fails now would fail with more sites too.
        is_valid = all(rule.holds(pinned) for rule in run.rules if rule.guard(choices))
        if not is_valid or (pinned & choices.excluded).any() or (choices.room(pinned) < 0).any():
            return Failure(choices.required, proven=True)
        return self.pursue(replace(run, choices=replace(choices, required=pinned)))

    def confirms(self, score: float, verdict: Verdict) -> bool:
        return math.isclose(score, verdict.value, rel_tol=1e-9, abs_tol=1e-10)


class RelaxedAim(Aim):
    """An aim that gives the search an objective and the proof a relaxation, and leaves the rest to them."""

    @abstractmethod
    def objective(self) -> Objective: ...

    @abstractmethod
    def relaxation(self, choices: Choices, impossible: Mask) -> Relaxation: ...

    def in_own_terms(self, value: float) -> float:
        """The score of a plan that the objective gives this value."""
        return value

    def pursue(self, run: Run) -> Verdict | Failure:
        """A search that finds no valid plan turns to the proof for one, whichever solver was asked for."""
        search, solver, own = run.search(self.objective()), run.settings.solver, self.in_own_terms
        search.on_better = lambda sites, value: run.clock.monitor.improved(
            sites, own(value), own(max(search.ceiling, value)) if math.isfinite(search.ceiling) else None
        )
        # One attempt only, since the proof may show at once that further ones are in vain.
        plan = find_start(search, run.start, restarts=0)
        if plan is not None and (solver is Solver.BEST or search.best is None):
            interchange(search, plan)
        if (plan := search.best) is None or solver is Solver.BEST:
            with Highs(run.clock) as highs:
                proof = Proof(search, self.relaxation, run.constraints(), highs)
                proof.run(any_plan=solver is not Solver.BEST)
            if (plan := search.best) is None:
                return self._largest(run, search) if proof.settled else Failure(search.largest, proven=False)
            if solver is Solver.BEST:
                return Verdict(plan, own(search.best_value), own(proof.bound), proof.settled)
        improve(search, solver, plan)
        return Verdict(
            plan if search.best is None else search.best, own(search.best_value), None, proven=False
        )

    def _largest(self, run: Run, search: Search) -> Failure:
        """Every subset of a valid plan is valid, so the first size that is impossible ends the count."""
        largest, counts = search.largest, run.choices.counts or ()
        if len(counts) != 1 or search.penalised or not run.counts_limit:
            return Failure(largest, proven=True)
        if largest.sum() + 1 == counts[0]:
            return Failure(largest, proven=True, is_most=True)
        constraints = run.constraints()
        with Highs(run.clock) as highs:
            while (most := int(largest.sum())) + 1 < counts[0]:
                choices = replace(run.choices, counts=(most + 1,))
                larger = Search(choices, search.objective, search.rule, run.clock, seed=most)
                proof = Proof(larger, self.relaxation, constraints, highs)
                proof.run(any_plan=True, most_rounds=ROUNDS_FOR_EACH_SIZE)
                if larger.best is None:
                    return Failure(largest, proven=True, is_most=proof.settled)
                largest = larger.best
        return Failure(largest, proven=True, is_most=True)
