"""Choose fixed sites and stops with the search and the proof of the paper's model."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base import nouns
from ...base.arrays import Ints
from ...base.monitor import Monitor
from ...base.notice import clients, say
from ...constraints.min_workload import MinWorkload
from ...constraints.workload.counting import Workloads
from ...model.request import Request
from ...model.rule import PlanRule
from ...model.site_count import SiteCount
from ...objectives.access import AccessAim
from ...plans.assessment import assess
from ...plans.problem import Problem
from ...search.clock import Quiet
from ...search.groups import PopulationGroups
from ...search.model import Choices
from .bases import BaseRule
from .roles import Roles


def stops_request(
    roles: Roles, choices: Choices, plain_rules: tuple[PlanRule, ...], unit: str, monitor: Monitor
) -> Request:
    """Its plans are in the columns of `roles`."""
    problem = _excusing_required_stops(roles, choices)
    groups, rules = (
        PopulationGroups.build(problem.reach, problem.weights),
        (*plain_rules, BaseRule(roles, choices, unit)),
    )
    if problem.floors.any():
        rules = (*rules, _minimums(roles, Workloads.build(problem, groups, monitor)))
    fewer = say("ask for fewer sites (FACILITIES) or stops (STOPS)")
    sites = SiteCount(choices, (nouns.fixed_sites, nouns.stops), fewer)
    return Request(AccessAim(problem, groups, roles.plain.parameters.alpha), sites, rules)


def _minimums(roles: Roles, counted: Workloads) -> PlanRule:
    """The workload rule has a minimum for each role here."""
    workloads, needs, remedies = MinWorkload(counted), [], []
    if minimum := roles.rules.min_workload:
        needs.append(say("each stop needs {clients}", clients=clients(minimum)))
        remedies.append(say("lower the minimum of a stop (STOP_MIN_WORKLOAD) or raise its size (STOP_SIZE)"))
    if minimum := roles.plain.parameters.min_workload:
        needs.append(say("each fixed site needs {clients}, unless it is remote", clients=clients(minimum)))
        remedies.append(say("lower the minimum of a fixed site (MIN_WORKLOAD)"))
    workloads.need, workloads.remedies = say("{needs:;}", needs=needs), tuple(remedies)
    return workloads


def _excusing_required_stops(roles: Roles, choices: Choices) -> Problem:
    """A required stop that misses its minimum with only the required sites open is exempt.

    The usual exemption would miss one whose base is not required, which looks remote without it.
    """
    problem = roles.problem(choices.required, choices.excluded)
    exempt = problem.required & roles.is_stop & ~assess(problem, np.flatnonzero(problem.required)).meets_min
    if not exempt.any() or problem.minimums is None:
        return problem
    return replace(problem, minimums=np.where(exempt, 0.0, problem.minimums))


class InSites(Quiet):
    """Passes on what a solver says, with columns turned into sites."""

    def __init__(self, monitor: Monitor, sites: Ints) -> None:
        super().__init__(monitor)
        self._sites = sites

    def progress(self, fraction: float) -> None:
        self._monitor.progress(fraction)

    def improved(self, open_sites: Ints, objective: float, bound: float | None = None) -> None:
        self._monitor.improved(np.sort(self._sites[open_sites]), objective, bound)
