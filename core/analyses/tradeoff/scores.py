"""The plans of a trade-off, on the measures that it compares."""

from __future__ import annotations

from dataclasses import dataclass

from ...base import nouns
from ...base.arrays import Ints
from ...base.notice import Notice, say
from ...plans.assessment import access_and_coverage, assess
from ...plans.solution import Solution
from ...plans.trips import trips_to
from ...travel.costs import Unseen
from ..planning import Planning


@dataclass(frozen=True, eq=False)
class Score:
    """A set of open sites. The `aimed` measures weigh each area by its priority, as the paper's aim does.

    `mean_trip` leaves out the clients `without_trip`, who have no route or whose trip is not known. `spent`
    is what the new sites and machines cost, and `units` the machines needed, if those were given.
    """

    open_sites: Ints
    mean_access: float
    coverage: float
    mean_trip: float
    without_trip: float
    aimed_access: float
    aimed_coverage: float
    keeps_rules: bool
    spent: float | None
    uncounted: float
    units: float | None

    @classmethod
    def of(cls, planning: Planning, open_sites: Ints) -> Score:
        problem = planning.problem
        plan, machines = assess(problem, open_sites), planning.ground.machines(planning.terms)
        trips = trips_to(planning.ground.costs, plan.is_open, Unseen(planning.monitor)).figures(
            problem.counted
        )
        pinned = plan.is_open[problem.required].all() and not plan.is_open[problem.excluded].any()
        return cls(
            plan.open_sites,
            plan.mean_access,
            plan.coverage,
            trips.mean,
            trips.without,
            *access_and_coverage(plan.access, plan.covered, problem.weights),
            bool(pinned) and all(rule.holds(plan.is_open) for rule in planning.rules),
            planning.ground.spent_on(plan.is_open, machines),
            plan.uncounted,
            None if machines is None else float(machines.units(plan.workload, plan.is_open).sum()),
        )

    @property
    def facilities(self) -> int:
        return len(self.open_sites)

    def objective(self, alpha: float) -> float:
        return self.aimed_access + alpha * self.aimed_coverage


@dataclass(frozen=True, eq=False)
class WeightedPlan(Score):
    """What solving with the weight `alpha` gave. `solution` says how much is proven at that weight."""

    alpha: float
    solution: Solution


@dataclass(frozen=True, eq=False)
class Move:
    """The best plan with as many sites as today, of which at most `moves` are elsewhere."""

    moves: int
    plan: WeightedPlan


@dataclass(frozen=True, eq=False)
class Match:
    """The smallest valid plan found that is no worse than today on the `goal`, or None.

    `proven` says that none is smaller or, without a plan, that none exists. Otherwise none has fewer
    than `at_least` sites.
    """

    plan: Score | None
    proven: bool
    at_least: int
    goal: Notice = say("both today's mean accessibility and coverage")  # noqa: RUF009

    @property
    def statement(self) -> Notice:
        if self.plan is None:
            if self.proven:
                return say("No plan that keeps the rules matches {goal}.", goal=self.goal)
            return say(
                "No plan that keeps the rules and matches {goal} was found, though one may exist.",
                goal=self.goal,
            )
        figures = {"sites": nouns.sites(self.plan.facilities), "goal": self.goal}
        if self.proven:
            return say("{sites} can match {goal}, and no fewer can while keeping the rules.", **figures)
        if self.at_least > 1:
            return say(
                "{sites} can match {goal}. Fewer may do, but not fewer than {n}.", n=self.at_least, **figures
            )
        return say("{sites} can match {goal}. Fewer may do.", **figures)
