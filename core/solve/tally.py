"""The plainest aims: the fewest sites, or any plan at all."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Ints, Mask
from ..model.covering import Covering
from ..plans.solution import Solver
from ..search.clock import Clock, Quiet
from ..search.coverage import CoverageObjective
from ..search.groups import CandidateStrings, PopulationGroups
from ..search.model import Choices
from ..travel.costs import CostMatrix
from .aim import Aim, Failure, RelaxedAim, Run, Verdict


class Tally(RelaxedAim):
    """Minimise the number of open sites times `each`. With 0, every valid plan is the best."""

    maximise = False

    def __init__(self, site_count: int, each: float = 1.0) -> None:
        nobody = PopulationGroups.build(CostMatrix.from_pairs((1, site_count), [0], [0], [0]), np.zeros(1))
        self._each = each
        self._objective = CoverageObjective(
            nobody, CandidateStrings.build(nobody), np.full(site_count, -each), 0.0
        )

    def score(self, plan: Mask) -> float:
        return self._each * float(plan.sum())

    def objective(self) -> CoverageObjective:
        return self._objective

    def relaxation(self, choices: Choices, impossible: Mask) -> Covering:
        return Covering(self._objective, choices, impossible)

    def in_own_terms(self, value: float) -> float:
        return abs(value)


def any_plan(run: Run, seconds: float, aim: Aim | None = None) -> Verdict | Failure:
    """The first valid plan that is found. An `aim` is needed only for rules that are part of it."""
    settings = replace(run.settings, solver=Solver.BEST if aim else Solver.INTERCHANGE)
    run = replace(
        run, settings=settings, clock=Clock(seconds, _UntilAPlan(run.clock.monitor)), counts_limit=False
    )
    return (aim or Tally(len(run.choices.required), 0.0)).seek(run)


class _UntilAPlan(Quiet):
    _has_plan = False

    def stop_requested(self) -> bool:
        return self._has_plan or super().stop_requested()

    def improved(self, open_sites: Ints, objective: float, bound: float | None = None) -> None:
        self._has_plan = self._has_plan or len(open_sites) > 0
