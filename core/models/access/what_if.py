"""What hangs on each open site: what would be lost without it, and what could take its place."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Ints, Mask
from ...base.monitor import Monitor
from ...plans.problem import Problem
from ...search.coverage import CoverageObjective
from ...search.model import Rule, moved
from ...search.state import best_first
from .paper import PaperModel

LEAVING_AT_ONCE = 128


@dataclass(frozen=True)
class Change:
    """After less before, so a loss is negative. `clients_covered` have an open site in reach."""

    objective: float
    mean_access: float
    clients_covered: float


@dataclass(frozen=True)
class Stake:
    """`without` is the change from closing the site, with every other site left as it is.

    `replacement` is the closed site that gives the best plan in its place and keeps the workload rule,
    and `replaced` the change from that swap. Both are None if no site can. A required site is treated as
    if it could close.
    """

    site: int
    without: Change
    replacement: int | None
    replaced: Change | None


def site_stakes(problem: Problem, open_sites: Ints, monitor: Monitor) -> tuple[Stake, ...]:
    """A stake for each open site, in the order of the sites. The plan need not keep the rules."""
    model = PaperModel.build(problem, monitor)
    objective, rule = model.objective(problem.parameters.alpha), model.rule()
    covering = CoverageObjective(model.groups, model.strings, np.zeros(problem.site_count), 1.0)
    plan = np.isin(np.arange(problem.site_count), open_sites)
    leaving, entering = np.flatnonzero(plan), np.flatnonzero(~plan & ~problem.excluded)
    is_valid, replaceable = rule.allows(plan), _may_mend(rule, plan)

    def change(access: float, clients: float) -> Change:
        coverage = clients / problem.total_clients
        return Change(float(access + problem.parameters.alpha * coverage), float(access), float(clients))

    def keeps_rule(old: int, new: int) -> bool:
        if is_valid:
            return rule.first_swap(plan, np.array([old]), new) is not None
        return rule.allows(moved(plan, leaving=old, entering=new))

    stakes: list[Stake] = []
    for first in range(0, len(leaving), LEAVING_AT_ONCE):
        some = leaving[first : first + LEAVING_AT_ONCE]
        tables = (objective.swap_gains(plan, some, entering), covering.swap_gains(plan, some, entering))
        for site, lost, gains, clients in zip(some.tolist(), covering.closing_gains(plan, some), *tables):
            monitor.progress(len(stakes) / len(leaving))
            access = problem.site_access[site]
            options = best_first(gains).tolist() if replaceable[site] else []
            at = next((at for at in options if keeps_rule(site, entering[at])), None)
            if at is None:
                stakes.append(Stake(site, change(-access, lost), None, None))
            else:
                replaced = change(problem.site_access[entering[at]] - access, clients[at])
                stakes.append(Stake(site, change(-access, lost), int(entering[at]), replaced))
    return tuple(stakes)


def _may_mend(rule: Rule, plan: Mask) -> Mask:
    """The sites whose closing leaves a valid plan. Opening another in their place mends nothing."""
    if rule.allows(plan):
        return plan
    result = np.zeros(len(plan), dtype=bool)
    failing = int(rule.shortfall(plan).argmax())
    for site in (failing, *rule.rivals(plan, failing).tolist()):
        result[site] = rule.allows(moved(plan, leaving=site))
    return result
