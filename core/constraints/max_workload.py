"""Give no open site more than a certain Huff workload for its size."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, Mask
from ..base.notice import clients, say
from ..model.cuts import VIOLATION, Cuts
from ..model.programme import Rows
from ..model.relaxation import Constraints
from ..model.rule import Dial, PlanRule, round_numbers
from ..plans.assessment import assess
from ..plans.problem import Problem
from ..search.clock import Clock
from ..search.model import Choices
from ..search.penalty import Penalty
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

    def constraints(self, choices: Choices, clock: Clock) -> Constraints:
        return _ReliefCuts(self._market, self._ceilings)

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


class _ReliefCuts(Constraints):
    """An overloaded site may open only with enough rivals to relieve it."""

    def __init__(self, market: Market, ceilings: Floats) -> None:
        self._market, self._ceilings, self._cuts = market, ceilings, Cuts(len(ceilings))

    def __len__(self) -> int:
        return len(self._cuts)

    def rows(self) -> tuple[Rows, ...]:
        return (self._cuts.as_rows(),)

    def cut(self, plan: Mask, worth: Floats) -> None:
        market = self._market
        total = market.by_area @ plan.astype(np.float64)
        for site in np.flatnonzero(plan).tolist():
            areas, bid = market.areas[site], market.bid[site]
            shares = bid / total[areas]
            excess = shares.sum() - self._ceilings[site]
            if excess <= 0:
                continue
            pull = market.by_area[areas]
            # The workload is convex in the others, so it lies above its tangent at this plan.
            slopes = pull.T @ (shares / total[areas])
            slopes[site] = 0.0
            self._add(site, slopes / (excess + slopes[plan].sum()), plan)
            # It is supermodular too, so further rivals together take no more than each would alone.
            rows = np.repeat(np.arange(len(areas)), np.diff(pull.indptr))
            pull.data = shares[rows] - bid[rows] / (total[areas][rows] + pull.data)
            self._add(site, np.asarray(pull.sum(axis=0)).ravel() * ~plan / excess, plan)

    def _add(self, site: int, relief: Floats, plan: Mask) -> None:
        """The open rivals give a relief of at least 1 while the site is open."""
        rivals = np.flatnonzero(relief)
        weights = np.clip(relief[rivals], VIOLATION, 1.0)
        if weights[plan[rivals]].sum() < 1 - VIOLATION:
            self._cuts.add(site, np.r_[rivals, site], np.r_[-weights, 1.0], 0.0)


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
