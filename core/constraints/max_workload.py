"""Give no open site more than a certain workload for its size."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, Ints, Mask
from ..base.notice import clients, say
from ..model.cuts import VIOLATION
from ..model.relaxation import Formulation
from ..model.rule import Dial, PlanRule, round_numbers
from ..model.screen import Partial, Screen, within
from ..plans.problem import Counting
from ..search.clock import Clock
from ..search.model import Choices
from ..search.penalty import Penalty, breach
from .declaration import Declaration, Kind, Setting, Unit
from .linear import TOLERANCE
from .workload.counting import Workloads
from .workload.market import Market
from .workload.upper_limits import LoadCuts, LoadPenalty

# An excess of this share of the maximum counts as one site's worth.
SITES_WORTH = 0.25


class MaxWorkload(PlanRule):
    has_weak_cuts = True

    def __init__(self, workloads: Workloads, most: float) -> None:
        self._workloads, self._most, problem = workloads, most, workloads.problem
        self._ceilings = most * problem.sizes * (1 + TOLERANCE)
        self.need = (
            say("no site may have more than {clients}", clients=clients(most))
            if (problem.sizes == 1).all()
            else say("no site may have more than {clients} for each unit of its size", clients=clients(most))
        )
        self.remedies = (say("raise the maximum workload (MAX_WORKLOAD)"),)

    def holds(self, plan: Mask) -> bool:
        return bool((self._workloads.of(plan) <= self._ceilings).all())

    def penalty(self) -> Penalty:
        return LoadPenalty(
            self._workloads, lambda loads, sites: breach((loads / self._ceilings[sites] - 1) / SITES_WORTH)
        )

    def formulation(self, choices: Choices, clock: Clock) -> Formulation:
        cuts = _ReliefCuts(self._workloads.market, choices, self._ceilings)
        if self._workloads.problem.parameters.workload is Counting.IN_REACH:
            cuts.capacities = self._ceilings
        return cuts

    def screen(self) -> Screen | None:
        if (outlooks := self._workloads.outlooks) is None:
            return None

        def passing(partial: Partial, sites: Ints, picks: Ints) -> Ints:
            ceilings, (opened, loads, taken, own) = (
                self._ceilings + outlooks.margin,
                outlooks.loads(partial, sites),
            )
            over = loads > ceilings[opened]
            # The last row is for all the overloaded sites. A new one takes at most its own limit.
            relief = np.minimum(np.vstack([taken, over @ taken]), ceilings[sites])
            picks = within(-relief, np.r_[ceilings[opened] - loads, over @ (ceilings[opened] - loads)], picks)
            return picks if len(picks) > 1 else within((own - ceilings[sites])[None], np.zeros(1), picks)

        return passing

    def can_bind(self, choices: Choices) -> bool:
        return bool((self._alone > self._ceilings)[~choices.excluded].any())

    def dials(self) -> list[Dial]:
        return [
            Dial(
                MAX_WORKLOAD.name,
                round_numbers(self._most, float((self._alone / self._workloads.problem.sizes).max())),
                lambda most: MaxWorkload(self._workloads, most),
                lambda most: say("raise the maximum workload to {most} (MAX_WORKLOAD)", most=most),
            )
        ]

    @property
    def _alone(self) -> Floats:
        """The most that each site could have."""
        problem = self._workloads.problem
        is_in_reach = problem.parameters.workload is Counting.IN_REACH
        return (
            problem.catchment_clients if is_in_reach else np.full(problem.site_count, problem.total_clients)
        )


class _ReliefCuts(LoadCuts):
    """An overloaded site may open only with enough rivals to relieve it, and all must have room for all."""

    def __init__(self, market: Market, choices: Choices, ceilings: Floats) -> None:
        super().__init__(market, choices)
        self._ceilings = ceilings
        if self._sure:
            self.add(0, np.arange(len(ceilings)), -np.minimum(ceilings / self._sure, 1.0), -1.0)

    def _allowed(self, opened: Floats) -> Floats:
        return self._ceilings

    def _add(self, site: int, most: float, relief: Floats, opened: Floats) -> None:
        rivals, excess = np.flatnonzero(relief), most - self._ceilings[site]
        weights = np.clip(relief[rivals] / excess, VIOLATION, 1.0)
        if weights @ opened[rivals] < opened[site] - VIOLATION:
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
    lambda scope: MaxWorkload(scope.workloads(), scope.terms.max_workload),
    is_on_workloads=True,
)
