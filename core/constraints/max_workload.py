"""Give no open site more than a certain Huff workload for its size."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, Mask, totals
from ..base.notice import clients, say
from ..model.cuts import VIOLATION, Cuts
from ..model.relaxation import Formulation
from ..model.rule import Dial, PlanRule, round_numbers
from ..plans.assessment import assess
from ..plans.problem import Problem
from ..search.clock import Clock
from ..search.model import Choices
from ..search.penalty import Penalty
from ..search.state import Search
from .declaration import Declaration, Kind, Setting, Unit
from .linear import TOLERANCE
from .workload.market import Market
from .workload.overload import Overload, Sketch


class MaxWorkload(PlanRule):
    def __init__(self, problem: Problem, market: Market, most: float, sketch: Sketch | None = None) -> None:
        self._problem, self._market, self._most = problem, market, most
        self._sketch = sketch or Sketch.of(problem, market)
        self._ceilings = most * problem.sizes * (1 + TOLERANCE)
        self.need = (
            say("no site may have more than {clients}", clients=clients(most))
            if (problem.sizes == 1).all()
            else say("no site may have more than {clients} for each unit of its size", clients=clients(most))
        )
        self.remedies = (say("raise the maximum workload (MAX_WORKLOAD)"),)

    def holds(self, plan: Mask) -> bool:
        return bool((assess(self._problem, np.flatnonzero(plan)).workload <= self._ceilings).all())

    def penalty(self) -> Penalty:
        return Overload(self._market, self._sketch, self._ceilings)

    def formulation(self, choices: Choices, clock: Clock) -> Formulation:
        return _ReliefCuts(self._market, self._ceilings)

    def can_bind(self, choices: Choices) -> bool:
        return bool((self._problem.catchment_clients > self._ceilings)[~choices.excluded].any())

    def dials(self) -> list[Dial]:
        problem = self._problem
        return [
            Dial(
                MAX_WORKLOAD.name,
                round_numbers(self._most, float((problem.catchment_clients / problem.sizes).max())),
                lambda most: MaxWorkload(problem, self._market, most, self._sketch),
                lambda most: say("raise the maximum workload to {most} (MAX_WORKLOAD)", most=most),
            )
        ]


class _ReliefCuts(Cuts):
    """An overloaded site may open only with enough rivals to relieve it."""

    def __init__(self, market: Market, ceilings: Floats) -> None:
        super().__init__(len(ceilings))
        self._market, self._ceilings = market, ceilings

    def cut(self, plan: Mask, search: Search) -> None:
        market = self._market
        standing = market.standing(plan)
        for site in np.flatnonzero(plan).tolist():
            if (excess := market.wins(standing, site).sum() - self._ceilings[site]) > 0:
                wins, places, rivals, pulls = market.contest(standing, site)
                # The workload is convex in the others, so it lies above its tangent at this plan.
                slopes = totals(rivals, wins[places] * pulls * (rivals != site), len(plan))
                self._add(site, slopes / (excess + slopes[plan].sum()), plan)
                # It is supermodular too, so further rivals together take no more than each would alone.
                self._add(site, market.losses(standing, site) * ~plan / excess, plan)

    def _add(self, site: int, relief: Floats, plan: Mask) -> None:
        """The open rivals give a relief of at least 1 while the site is open."""
        rivals = np.flatnonzero(relief)
        weights = np.clip(relief[rivals], VIOLATION, 1.0)
        if weights[plan[rivals]].sum() < 1 - VIOLATION:
            self.add(site, np.r_[rivals, site], np.r_[-weights, 1.0], 0.0)


MAX_WORKLOAD = Setting(
    "MAX_WORKLOAD",
    Kind.POSITIVE,
    say("Maximum workload of a site"),
    say("No open site expects more than this times its size. Empty sets no maximum."),
    unit=Unit.CLIENTS,
)
RULE = Declaration(
    say("A maximum workload"),
    (MAX_WORKLOAD,),
    lambda scope: MaxWorkload(scope.ground.problem, scope.market(), scope.terms.max_workload),
    is_on_workloads=True,
)
