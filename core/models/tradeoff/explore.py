"""Plans across the weight of coverage and across the number of sites. See docs/internals/solvers.md."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Ints, Mask
from ...base.errors import FailedCheck, NoPlanError
from ...base.monitor import Monitor
from ...base.words import count
from ...plans.assessment import assess, keeps_rules
from ...plans.problem import Problem, check_reach
from ...plans.solution import Ending, Solution, Solver, SolverSettings
from ...proof.programme import PROOF_TOLERANCE
from ...request.request import Request
from ...request.site_count import SiteCount, check_count
from ...request.solve import solve_request
from ...search.clock import Clock
from ..access.aim import AccessAim
from ..access.paper import PaperModel
from .fewest import FewestSites

FRONTIER_PLANS = 12
CURVE_PLANS = 9
# The frontier leaves this share of the time limit for the curve.
CURVE_TIME_SHARE = 0.3
# At the frontier's far end, this share of the clients is worth all the accessibility that a plan can give.
SMALLEST_COVERAGE_STEP = 1e-4


@dataclass(frozen=True, eq=False)
class Score:
    """A set of open sites on the two measures."""

    open_sites: Ints
    mean_access: float
    coverage: float
    keeps_rules: bool

    @classmethod
    def of(cls, problem: Problem, open_sites: Ints) -> Score:
        plan = assess(problem, open_sites)
        return cls(plan.open_sites, plan.mean_access, plan.coverage, keeps_rules(problem, plan))

    @property
    def facilities(self) -> int:
        return len(self.open_sites)

    def objective(self, alpha: float) -> float:
        return self.mean_access + alpha * self.coverage


@dataclass(frozen=True, eq=False)
class Plan(Score):
    """What solving with the weight `alpha` gave. `solution` says how much is proven at that weight."""

    alpha: float
    solution: Solution


@dataclass(frozen=True, eq=False)
class Match:
    """The smallest valid plan found that is no worse than today on either measure, or None.

    `proven` says that none is smaller or, without a plan, that none exists. Otherwise none has fewer
    than `at_least` sites.
    """

    plan: Score | None
    proven: bool
    at_least: int

    @property
    def statement(self) -> str:
        goal = "today's mean accessibility and coverage"
        if self.plan is None:
            if self.proven:
                return f"No plan that keeps the rules matches both {goal}."
            return f"No plan that keeps the rules and matches both {goal} was found, though one may exist."
        found = f"{count(self.plan.facilities, 'site')} can match both {goal}"
        if self.proven:
            return f"{found}, and no fewer can while keeping the rules."
        floor = f", but not fewer than {self.at_least:,}" if self.at_least > 1 else ""
        return f"{found}. Fewer may do{floor}."


@dataclass(frozen=True, eq=False)
class Tradeoff:
    """`asked` is the plan for the planner's own α and number of sites.

    `frontier` has that number of sites, and runs from most accessibility to most coverage. It is
    `complete` if every α is proven to have its best plan there, short of `SMALLEST_COVERAGE_STEP` at the
    far end. `curve` has the planner's α and a rising number of sites. `match` is None without `today`.
    """

    asked: Plan
    frontier: tuple[Plan, ...]
    complete: bool
    curve: tuple[Plan, ...]
    today: Score | None
    match: Match | None
    site_count: int

    @property
    def alpha_ranges(self) -> tuple[tuple[float, float], ...]:
        """For each plan of the frontier, the α from and to which it beats the others, up to infinity."""
        ties = [_tie(left, right) for left, right in zip(self.frontier, self.frontier[1:])]
        return tuple(zip([0.0, *ties], [*ties, math.inf]))

    @property
    def plans(self) -> tuple[Plan, ...]:
        """The frontier and then the curve, with each set of sites once."""
        distinct: dict[bytes, Plan] = {}
        for plan in (*self.frontier, *self.curve):
            distinct.setdefault(plan.open_sites.tobytes(), plan)
        return tuple(distinct.values())

    def times_chosen(self, plans: Sequence[Score]) -> Ints:
        """For each site, how many of these plans open it. Those in all of them are the safe bets."""
        opened = np.concatenate([np.zeros(0, dtype=np.int64), *(plan.open_sites for plan in plans)])
        return np.bincount(opened, minlength=self.site_count)


def spread_counts(fewest: int, most: int, steps: int = CURVE_PLANS) -> tuple[int, ...]:
    """Up to `steps` whole numbers, evenly spaced from `fewest` to `most`."""
    return tuple(sorted({round(number) for number in np.linspace(fewest, most, steps).tolist()}))


def explore(
    problem: Problem,
    facilities: int,
    settings: SolverSettings,
    monitor: Monitor,
    *,
    existing: Mask | None = None,
    counts: Sequence[int] | None = None,
    frontier_plans: int = FRONTIER_PLANS,
) -> Tradeoff:
    """The whole trade-off. The plans share the time limit, and Stop keeps those found so far.

    `counts` are the numbers of sites on the curve besides `facilities`. By default they run from half of
    it to a quarter more.
    """
    check_count(facilities, problem.required, problem.excluded)
    check_reach(problem)
    if counts is None:
        fewest = max(facilities // 2, int(problem.required.sum()), 1)
        counts = spread_counts(fewest, min(math.ceil(1.25 * facilities), int((~problem.excluded).sum())))
    for number in counts:
        check_count(number, problem.required, problem.excluded)
    searches = frontier_plans + len(counts) + 1
    explorer = _Explorer(PaperModel.build(problem, monitor), settings, monitor, searches)
    with monitor.stage(0.0, 0.05):
        asked = explorer.plan(problem.parameters.alpha, facilities, None)
    with monitor.stage(0.05, 0.55, "Weighing accessibility against coverage"):
        frontier, complete = explorer.frontier(asked, frontier_plans)
    with monitor.stage(0.55, 0.9, "Trying other numbers of sites"):
        curve = explorer.curve(asked, counts)
    today = match = None
    if existing is not None:
        with monitor.stage(0.9, 1.0, "Finding the fewest sites that match today"):
            today = Score.of(problem, np.flatnonzero(existing))
            match = explorer.match(today, (today, *frontier, *curve))
    explorer.warn_if_cut_short()
    return Tradeoff(asked, frontier, complete, curve, today, match, problem.site_count)


class _Explorer:
    def __init__(self, model: PaperModel, settings: SolverSettings, monitor: Monitor, searches: int) -> None:
        self.model = model
        self.settings = settings
        self.monitor = monitor
        self.clocks: list[Clock] = []
        self._searches = searches
        self._cut_short = False
        self._whole = Clock(settings.time_limit_s, monitor)

    def plan(self, alpha: float, facilities: int, near: Score | None) -> Plan:
        start = None if near is None else near.open_sites
        problem = self.model.problem
        sites = SiteCount.of(problem.required, problem.excluded, facilities)
        request = Request(AccessAim(self.model, alpha), sites, self.model.rules())
        solution = solve_request(request, self.settings, self._clock(), start)
        scores = assess(problem, solution.open_sites)
        return Plan(solution.open_sites, scores.mean_access, scores.coverage, True, alpha, solution)

    def frontier(self, asked: Plan, most_plans: int) -> tuple[tuple[Plan, ...], bool]:
        """Solve at each end, then at the α where two neighbours tie, the farthest apart first."""
        most_access = np.sort(self.model.problem.site_access)[-asked.facilities :].sum()
        ends = [0.0, float(most_access) / SMALLEST_COVERAGE_STEP]
        found = [asked]
        for step in range(2 * max(most_plans, 2)):
            hull = _hull(found)
            tried = {plan.alpha for plan in found}
            untried = [alpha for alpha in (*ends, *_ties_by_length(hull)) if alpha not in tried]
            if not untried:
                return hull, all(plan.solution.proven for plan in found)
            has_ends = tried.issuperset(ends)
            if (has_ends and len(hull) >= most_plans) or self._is_over(CURVE_TIME_SHARE if has_ends else 0.0):
                break
            nearest = max(hull, key=lambda plan: plan.objective(untried[0]))
            with self.monitor.stage(step / most_plans, (step + 1) / most_plans):
                found.append(self.plan(untried[0], asked.facilities, nearest))
        return _hull(found), False

    def curve(self, asked: Plan, counts: Sequence[int]) -> tuple[Plan, ...]:
        plans = {asked.facilities: asked}
        wanted = sorted(set(counts) - {asked.facilities})
        for step, number in enumerate(wanted):
            if self._is_over():
                break
            # Any subset of a valid plan is valid, so a smaller plan is never missed.
            near = asked if number < asked.facilities else plans[max(plans)]
            try:
                with self.monitor.stage(step / len(wanted), (step + 1) / len(wanted)):
                    plans[number] = self.plan(asked.alpha, number, near)
            except NoPlanError as error:
                if not self.monitor.stop_requested():
                    self.monitor.warn("curve_ends", f"The curve ends at {count(max(plans), 'site')}. {error}")
                break
        return tuple(plans[number] for number in sorted(plans))

    def match(self, today: Score, known: Sequence[Score]) -> Match:
        problem = self.model.problem
        fewest = FewestSites(self.model, today.mean_access, today.coverage, self._clock())
        sites = np.arange(problem.site_count)
        fewest.consider(
            np.isin(sites, plan.open_sites) for plan in known if plan.keeps_rules and plan.facilities
        )
        if self.settings.solver is Solver.BEST:
            fewest.prove()
        if fewest.plan is None:
            return Match(None, fewest.is_proven, 0 if fewest.is_proven else int(fewest.at_least))
        plan = Score.of(problem, np.flatnonzero(fewest.plan))
        if not plan.keeps_rules:
            raise FailedCheck
        return Match(plan, fewest.is_proven, min(int(fewest.at_least), plan.facilities))

    def warn_if_cut_short(self) -> None:
        if self.monitor.stop_requested():
            self.monitor.warn("tradeoff_stopped", "The run was stopped early, so some plans may be missing.")
        elif self._cut_short or any(clock.ending is Ending.TIME_LIMIT for clock in self.clocks):
            self.monitor.warn(
                "tradeoff_time_limit",
                "The time limit cut the search short, so some plans may be missing or not the best, and "
                "another run may give others. Raise TIME_LIMIT to let it finish.",
            )

    def _is_over(self, reserved_share: float = 0.0) -> bool:
        is_late = self._whole.remaining_s <= reserved_share * self.settings.time_limit_s
        is_over = is_late or self.monitor.stop_requested()
        self._cut_short |= is_over
        return is_over

    def _clock(self) -> Clock:
        """A share of the time that is left. It is generous, since most searches end long before it."""
        to_come = self._searches - len(self.clocks)
        self.clocks.append(
            Clock(self._whole.remaining_s / max(to_come / 3, min(to_come, 3), 1), self.monitor)
        )
        return self.clocks[-1]


def _tie(left: Score, right: Score) -> float:
    """The α at which two plans are equally good. The right one has more coverage."""
    return (left.mean_access - right.mean_access) / (right.coverage - left.coverage)


def _hull(plans: Sequence[Plan]) -> tuple[Plan, ...]:
    """The plans that alone are the best of these for some α, by rising coverage. Of equals, the first."""

    def beats(plan: Plan, other: Plan, alpha: float) -> bool:
        return plan.objective(alpha) > other.objective(alpha) * (1 + PROOF_TOLERANCE)

    hull: list[Plan] = []
    for plan in sorted(plans, key=lambda plan: (round(plan.coverage, 12), -round(plan.mean_access, 12))):
        if hull and plan.coverage <= hull[-1].coverage + 1e-12:
            continue
        while hull and not beats(hull[-1], plan, _tie(*hull[-2:]) if len(hull) > 1 else 0.0):
            hull.pop()
        hull.append(plan)
    return tuple(hull)


def _ties_by_length(hull: Sequence[Plan]) -> list[float]:
    """The α between each two neighbours, those first that leave the largest hole in the chart."""
    access, coverage = hull[0].mean_access - hull[-1].mean_access, hull[-1].coverage - hull[0].coverage

    def length(pair: tuple[Plan, Plan]) -> float:
        left, right = pair
        across = (right.coverage - left.coverage) / coverage
        return math.hypot((left.mean_access - right.mean_access) / access, across)

    return [_tie(*pair) for pair in sorted(zip(hull, hull[1:]), key=length, reverse=True)]
