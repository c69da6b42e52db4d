"""The aim of both participation models, with their minimum."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...base.arrays import Ints, Mask
from ...base.errors import NoPlanError
from ...base.notice import say
from ...base.words import count, figure
from ...model.programme import closes_gap
from ...model.rule import PlanRule
from ...plans.solution import Solver
from ...search.interchange import interchange
from ...search.model import Choices, Rule, moved
from ...search.run import run_search
from ...search.start import find_start, repair
from ...search.state import Search
from ...search.vns import PATIENCE, vns
from ...solve.aim import Aim, Failure, Run, Verdict
from . import branching, programme
from .bound import find_prices
from .first_plan import rough_plan
from .nearest import NearestTurnout
from .turnout import Turnout

# The fruitless shakes that end the search before a quick proof, and where each costs many equilibria.
BRIEF_PATIENCE, QUEUE_PATIENCE = 4, 20
# A site that adds only this share of the participants owes them to rounding.
NEGLIGIBLE_SHARE = 1e-12
EQUILIBRIUM_TOLERANCE = 1e-3


class MostParticipants(Aim):
    """Maximise Σ over the open sites of the clients who would take part there."""

    def __init__(self, turnout: Turnout) -> None:
        self._turnout = turnout

    def score(self, plan: Mask) -> float:
        return self._turnout.attendance(plan).total

    def confirms(self, score: float, verdict: Verdict) -> bool:
        """An equilibrium is only as exact as its iteration."""
        return math.isclose(score, verdict.value, rel_tol=EQUILIBRIUM_TOLERANCE)

    def pursue(self, run: Run) -> Verdict | Failure:
        turnout, bound = self._turnout, None
        choices = _without_impossible_sites(turnout, run.choices)
        search = replace(run, choices=choices).search(turnout)
        search.on_better = run.clock.monitor.improved
        start = rough_plan(turnout, search) if run.start is None else run.start
        if run.settings.solver is Solver.BEST:
            bound = _search_and_prove(turnout, search, start, run)
        elif run_search(search, run.settings.solver, start) is None and search.penalised:
            _search_and_prove(turnout, search, start, run)
        proven = bound is not None and (bound <= search.best_value or closes_gap(search.best_value, bound))
        if search.best is None or not search.best.any():
            return Failure(search.largest, proven)
        plan = search.best if choices.counts else _without_idle_sites(turnout, search, search.best)
        return Verdict(plan, search.best_value, bound, proven)


class MinParticipants(PlanRule):
    is_part_of_aim = True

    def __init__(self, turnout: Turnout) -> None:
        self._turnout = turnout
        self.need = say(
            "each site needs {n} participant", "each site needs {n} participants", n=turnout.floors.max()
        )
        self.remedies = (say("lower the minimum workload (MIN_WORKLOAD)"), turnout.remedy)

    def holds(self, plan: Mask) -> bool:
        return not (plan & (self._turnout.attendance(plan).by_site < self._turnout.floors)).any()

    def guard(self, choices: Choices) -> Rule:
        return self._turnout


def _search_and_prove(turnout: Turnout, search: Search, start: Ints, run: Run) -> float:
    """Returns a bound on every valid plan, which is minus infinity if there is none."""
    choices = search.choices
    first = _repaired(search, start)
    prices = find_prices(turnout, search)
    search.ceiling = prices.bound(choices)
    if search.best is not None:
        search.clock.monitor.improved(np.flatnonzero(search.best), search.best_value, search.ceiling)
    if not search.is_over():
        for plan in (_repaired(search, np.flatnonzero(prices.best_sites(choices))), first):
            if choices.is_full(plan):
                interchange(search, plan)

    def promising() -> Choices:
        return replace(choices, excluded=choices.excluded | prices.hopeless(choices, search.best_value))

    if not isinstance(turnout, NearestTurnout):
        if not branching.is_within_reach(promising()):
            _search_further(search, QUEUE_PATIENCE)
        worth_trying = search.best is None or branching.is_within_reach(promising())
        is_settled = worth_trying and branching.explore(turnout, promising(), search, prices)
        return -np.inf if is_settled else search.ceiling
    # HiGHS settles a small programme sooner than the search, and may find nothing in time in a large one.
    _search_further(search, BRIEF_PATIENCE if programme.is_small(turnout, promising()) else PATIENCE)
    return min(programme.prove(turnout, promising(), search, run.constraints()), search.ceiling)


def _repaired(search: Search, sites: Ints) -> Mask:
    """Unlike `find_start`, this spends no time on a full plan that the proof may show not to exist."""
    plan = search.choices.required | np.isin(np.arange(len(search.largest)), sites)
    plan = repair(search, plan & ~search.choices.excluded)
    search.offer(plan)
    return plan


def _search_further(search: Search, patience: int) -> None:
    if search.best is None and not search.is_over():
        find_start(search, np.flatnonzero(search.largest), restarts=1)
    plan = search.nearest if search.best is None else search.best
    if plan is not None and not search.is_over():
        vns(search, plan, patience)


def _without_idle_sites(turnout: Turnout, search: Search, plan: Mask) -> Mask:
    """Where the number of sites is free, one that adds nothing is not worth opening."""
    rounding = NEGLIGIBLE_SHARE * turnout.value(plan)
    for site in np.flatnonzero(plan & ~search.choices.required):
        if turnout.closing_gains(plan, np.array([site]))[0] >= -rounding:
            smaller = moved(plan, leaving=site)
            if turnout.value(smaller) >= turnout.value(plan) - rounding and not search.excess(smaller):
                plan = smaller
    return plan


def _without_impossible_sites(turnout: Turnout, choices: Choices) -> Choices:
    """Rule out the sites that would miss the minimum with only the required sites as rivals."""
    free = choices.entering(choices.required)
    if not turnout.floors.any() or not len(free):
        return choices
    loads, excluded = turnout.most_loads(choices.required, free), choices.excluded.copy()
    excluded[free] = loads < turnout.floors[free]
    if excluded.all():
        busiest = float(loads.max())
        raise NoPlanError(
            f"No plan is possible: even as the only site, none would draw more than "
            f"{count(np.ceil(round(busiest, 6)), 'participant')}, and the minimum workload (MIN_WORKLOAD) is "
            f"{figure(turnout.floors.max())}. Lower the minimum, or {turnout.remedy}.",
            most_sites=0,
            proven=True,
        )
    return replace(choices, excluded=excluded)
