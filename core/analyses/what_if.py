"""What hangs on each open site: what would be lost without it, and what could take its place."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Ints, Mask
from ..base.monitor import Monitor
from ..objectives.trips.aims import ShortTrips
from ..search.coverage import CoverageObjective
from ..search.groups import PopulationGroups
from ..search.model import AllRules, Choices, Objective, Rule, moved
from ..search.state import best_first
from .planning import Planning

LEAVING_AT_ONCE = 128
# A swap is not checked if its estimated excess is this much, which no error of the estimate explains.
HOPELESS_EXCESS = 0.5


@dataclass(frozen=True)
class WhatIfChange:
    """After less before, so a loss is negative. `clients_covered` have an open site in reach.

    The aims in trips add `mean_trip`, where each trip counts up to their cap.
    """

    objective: float
    mean_access: float
    clients_covered: float
    mean_trip: float | None = None


@dataclass(frozen=True)
class Stake:
    """`without` is the change from closing the site, with every other site left as it is.

    `replacement` is the closed site that gives the best plan in its place and keeps the rules,
    and `replaced` the change from that swap. Both are None if no site can. A required site is treated as
    if it could close.
    """

    site: int
    without: WhatIfChange
    replacement: int | None
    replaced: WhatIfChange | None


def stakes_under(planning: Planning, open_sites: Ints, monitor: Monitor) -> tuple[Stake, ...]:
    """A stake for each open site, in the order of the sites. The plan need not keep the rules."""
    problem, plan = planning.problem, planning.mask(open_sites)
    aim, measures = planning.aim(known=plan).fitted(plan), _measures(planning, plan)
    objective, choices = aim.objective(), Choices.of(problem.required, problem.excluded, len(open_sites))
    rule = AllRules.of([guard for each in planning.rules if (guard := each.guard(choices))])
    penalties = [penalty for each in planning.rules if (penalty := each.penalty())]
    leaving, entering = np.flatnonzero(plan), np.flatnonzero(~plan & ~problem.excluded)
    is_valid, replaceable, now = rule.allows(plan), _may_mend(rule, plan), aim.score(plan)
    value = objective.value(plan)

    def change(after: Mask, gain: float, changes: list[float]) -> WhatIfChange:
        # The objective of fair trips cuts down the cost of a plan that is far worse.
        score = aim.score(after) if planning.kappa else aim.in_own_terms(value + gain)
        return WhatIfChange(float(score - now), *map(float, changes))

    def keeps_rules(old: int, new: int) -> bool:
        after = moved(plan, leaving=old, entering=new)
        is_allowed = (
            rule.first_swap(plan, np.array([old]), new) is not None if is_valid else rule.allows(after)
        )
        return is_allowed and not any(each.excess(after) for each in penalties)

    stakes: list[Stake] = []
    for first in range(0, len(leaving), LEAVING_AT_ONCE):
        some = leaving[first : first + LEAVING_AT_ONCE]
        losses = np.array(
            [each.closing_gains(plan, some) * factor for each, factor in ((objective, 1), *measures)]
        )
        gains = np.array(
            [each.swap_gains(plan, some, entering) * factor for each, factor in ((objective, 1), *measures)]
        )
        excess = np.zeros(gains[0].shape)
        for each in penalties if len(entering) else ():
            excess += each.excess(plan) + each.swaps(plan, some, entering)
        for row, site in enumerate(some.tolist()):
            monitor.progress(len(stakes) / len(leaving))
            without = change(moved(plan, leaving=site), losses[0, row], losses[1:, row].tolist())
            hopeful = np.where(excess[row] < HOPELESS_EXCESS, gains[0, row], -np.inf)
            options = best_first(hopeful).tolist() if replaceable[site] else []
            at = next((at for at in options if keeps_rules(site, entering[at])), None)
            if at is None:
                stakes.append(Stake(site, without, None, None))
            else:
                after = moved(plan, leaving=site, entering=entering[at])
                replaced = change(after, gains[0, row, at], gains[1:, row, at].tolist())
                stakes.append(Stake(site, without, int(entering[at]), replaced))
    return tuple(stakes)


def _measures(planning: Planning, plan: Mask) -> list[tuple[Objective, float]]:
    """An objective and a factor for each reported field of `Change`. Priorities play no part in them."""
    problem, groups = planning.problem, planning.groups
    if problem.priority is not None:
        problem = replace(problem, priority=(problem.priority > 0).astype(np.float64))
        groups = PopulationGroups.build(problem.reach, problem.weights)
    measures: list[tuple[Objective, float]] = [
        (CoverageObjective(groups, problem.site_access, 0.0), 1.0),
        (CoverageObjective(groups), 1.0),
    ]
    if planning.aiming.is_trips:
        trips = (
            planning.trips if problem.priority is None else replace(planning.trips, weights=problem.weights)
        )
        measures.append((ShortTrips(trips).fitted(plan).objective(), -1 / problem.total_weight))
    return measures


def _may_mend(rule: Rule, plan: Mask) -> Mask:
    """The sites whose closing leaves a valid plan. Opening another in their place mends nothing."""
    if rule.allows(plan):
        return plan
    result = np.zeros(len(plan), dtype=bool)
    failing = int(rule.shortfall(plan).argmax())
    for site in (failing, *rule.rivals(plan, failing).tolist()):
        result[site] = rule.allows(moved(plan, leaving=site))
    return result
