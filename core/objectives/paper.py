"""The paper's model in the terms of the search, with the structures that many solves can share."""

from __future__ import annotations

from dataclasses import dataclass

from ..base.monitor import Monitor
from ..constraints.workload.market import Market
from ..constraints.workload.running_totals import WorkloadRule
from ..plans.problem import Problem
from ..search.coverage import CoverageObjective
from ..search.groups import CandidateStrings, PopulationGroups
from ..search.model import Rule


@dataclass(frozen=True, eq=False)
class PaperModel:
    """What follows from a problem whatever its α and its number of sites. Without a minimum, no market."""

    problem: Problem
    groups: PopulationGroups
    strings: CandidateStrings
    market: Market | None

    @classmethod
    def build(cls, problem: Problem, monitor: Monitor) -> PaperModel:
        groups = PopulationGroups.build(problem.reach, problem.weights)
        monitor.check()
        strings = CandidateStrings.build(groups)
        has_minimum = problem.floors.any()
        return cls(
            problem, groups, strings, Market(problem, groups, strings, monitor) if has_minimum else None
        )

    def objective(self, alpha: float) -> CoverageObjective:
        problem = self.problem
        return CoverageObjective(self.groups, self.strings, problem.site_access, alpha / problem.total_weight)

    def rule(self) -> Rule:
        return Rule() if self.market is None else WorkloadRule(self.market)
