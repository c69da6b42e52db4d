"""Plans across the weight of coverage and across the number of sites. See docs/internals/solvers.md."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...base import nouns
from ...base.arrays import Ints, Mask
from ...base.errors import FailedCheck, InputError, NoPlanError
from ...base.monitor import Monitor
from ...base.notice import Notice, Words, say, sentences, tr
from ...constraints.max_closures import MaxClosures
from ...model.rule import PlanRule
from ...model.site_count import check_count
from ...plans.problem import check_reach
from ...plans.solution import Ending, SolverSettings
from ...search.clock import Clock
from ..planning import AimChoice, Planning
from .fewest import fewest_sites
from .frontier import hull_of, tie, ties_by_length
from .scores import Match, Move, Score, WeightedPlan

FRONTIER_PLANS = 12
CURVE_PLANS = 9
MOVES = 3
# The frontier leaves this share of the time limit for the curve.
CURVE_TIME_SHARE = 0.3
# At the frontier's far end, this share of the clients is worth all the accessibility that a plan can give.
SMALLEST_COVERAGE_STEP = 1e-4


@dataclass(frozen=True, eq=False)
class Tradeoff:
    """`asked` is the plan for the planner's own α and number of sites.

    `frontier` has that number of sites, and runs from most accessibility to most coverage. It is
    `complete` if every α is proven to have its best plan there, short of `SMALLEST_COVERAGE_STEP` at the
    far end. `curve` has the planner's α and a rising number of sites. `match` is None without `today`.
    The aims in trips have no α, so with `is_trips` the frontier is the asked plan alone.
    """

    asked: WeightedPlan
    frontier: tuple[WeightedPlan, ...]
    complete: bool
    curve: tuple[WeightedPlan, ...]
    today: Score | None
    match: Match | None
    site_count: int
    moves: tuple[Move, ...] = ()
    is_trips: bool = False
    unit: str = ""

    @property
    def alpha_ranges(self) -> tuple[tuple[float, float], ...]:
        """For each plan of the frontier, the α from and to which it beats the others, up to infinity."""
        ties = [tie(left, right) for left, right in zip(self.frontier, self.frontier[1:])]
        return tuple(zip([0.0, *ties], [*ties, math.inf]))

    @property
    def plans(self) -> tuple[WeightedPlan, ...]:
        """The frontier and then the curve, with each set of sites once."""
        distinct: dict[bytes, WeightedPlan] = {}
        for plan in (*self.frontier, *self.curve):
            distinct.setdefault(plan.open_sites.tobytes(), plan)
        return tuple(distinct.values())

    def times_chosen(self, plans: Sequence[Score]) -> Ints:
        """For each site, how many of these plans open it. Those in all of them are the safe bets."""
        opened = np.concatenate([np.zeros(0, dtype=np.int64), *(plan.open_sites for plan in plans)])
        return np.bincount(opened, minlength=self.site_count)

    @property
    def coverage_falls(self) -> Words:
        """Why the curve's coverage falls as sites are added, if it does."""
        steps = zip(self.curve, self.curve[1:])
        fall = next((pair for pair in steps if pair[1].coverage < pair[0].coverage - 5e-5), None)
        if fall is None:
            return ""
        fewer, more = fall
        falls = say(
            "Coverage falls from {before:percent} with {sites} to {after:percent} with {n}. Each plan is "
            "chosen afresh, not by adding to the last.",
            before=fewer.coverage,
            sites=nouns.sites(fewer.facilities),
            after=more.coverage,
            n=more.facilities,
        )
        why = (
            say("The aim counts the length of trips and not who is in reach.")
            if self.is_trips
            else say("The aim gives up some coverage for accessibility.")
        )
        moved = say("A minimum workload can also force sites to move so that more of them fit.")
        unproven = "" if more.solution.proven else say("The larger plan is also not proven to be the best.")
        return sentences(falls, why, moved, unproven)


def spread_counts(fewest: int, most: int, steps: int = CURVE_PLANS) -> tuple[int, ...]:
    """Up to `steps` whole numbers, evenly spaced from `fewest` to `most`."""
    return tuple(sorted({round(number) for number in np.linspace(fewest, most, steps).tolist()}))


def explore(
    planning: Planning,
    facilities: int,
    settings: SolverSettings,
    *,
    counts: Sequence[int] | None = None,
    frontier_plans: int = FRONTIER_PLANS,
    moves: int = MOVES,
) -> Tradeoff:
    """The whole trade-off. The plans share the time limit, and Stop keeps those found so far.

    `counts` are the numbers of sites on the curve besides `facilities`. By default they run from half of
    it to a quarter more.
    """
    monitor, existing = planning.monitor, planning.ground.today
    problem, is_trips = planning.problem, planning.aiming.is_trips
    check_count(facilities, problem.required, problem.excluded)
    check_reach(problem)
    if counts is None:
        fewest = max(facilities // 2, int(problem.required.sum()), 1)
        counts = spread_counts(fewest, min(math.ceil(1.25 * facilities), int((~problem.excluded).sum())))
    for number in counts:
        check_count(number, problem.required, problem.excluded)
    moves = 0 if existing is None else min(moves, int(existing.sum()))
    searches = (0 if is_trips else frontier_plans) + len(counts) + moves + 1
    explorer = _Explorer(planning, settings, monitor, searches)
    with monitor.stage(0.0, 0.05):
        asked = explorer.plan(problem.parameters.alpha, facilities, None, diagnose=True)
    with monitor.stage(0.05, 0.15, tr("Moving one site, then more") if moves else ""):
        moved = () if existing is None else explorer.moves(existing, moves)
    with monitor.stage(0.15, 0.55, "" if is_trips else tr("Weighing accessibility against coverage")):
        frontier, complete = (
            ((asked,), asked.solution.proven) if is_trips else explorer.frontier(asked, frontier_plans)
        )
    with monitor.stage(0.55, 0.9, tr("Trying other numbers of sites")):
        curve = explorer.curve(asked, counts)
    today = match = None
    if existing is not None:
        with monitor.stage(0.9, 1.0, tr("Finding the fewest sites that match today")):
            today = Score.of(planning, np.flatnonzero(existing))
            match = explorer.match(today, (today, *frontier, *curve))
    explorer.warn_if_cut_short()
    return Tradeoff(
        asked,
        frontier,
        complete,
        curve,
        today,
        match,
        problem.site_count,
        moved,
        is_trips,
        planning.ground.costs.unit,
    )


class _Explorer:
    def __init__(self, planning: Planning, settings: SolverSettings, monitor: Monitor, searches: int) -> None:
        self.planning = planning
        self.settings = settings
        self.monitor = monitor
        self.clocks: list[Clock] = []
        self._searches = searches
        self._cut_short = False
        self._whole = Clock(settings.time_limit_s, monitor)

    def plan(
        self,
        alpha: float,
        facilities: int,
        near: Score | None,
        rules: tuple[PlanRule, ...] | None = None,
        *,
        diagnose: bool = False,
    ) -> WeightedPlan:
        planning = self.planning
        start = planning.ground.first_guess(planning.terms, None if near is None else near.open_sites)
        solution = planning.solve_for(
            facilities, self.settings, self._clock(), start, alpha=alpha, rules=rules, diagnose=diagnose
        )
        return WeightedPlan(**vars(Score.of(planning, solution.open_sites)), alpha=alpha, solution=solution)

    def moves(self, today: Mask, most: int) -> tuple[Move, ...]:
        """The number of moves takes the place of any limit on closures."""
        planning, found = self.planning, []
        others = tuple(rule for rule in planning.rules if not isinstance(rule, MaxClosures))
        near, missing = Score.of(planning, np.flatnonzero(today)), []
        for number in range(1, most + 1):
            if self._is_over():
                break
            try:
                rules = (MaxClosures(today, number), *others)
                near = self.plan(planning.problem.parameters.alpha, near.facilities, near, rules)
                found.append(Move(number, near))
            except (NoPlanError, InputError) as error:
                missing.append(
                    say("With {moves}: {refusal}", moves=nouns.moves(number), refusal=error.notice)
                )
        if missing:
            lacks = say(
                "The curve of moves lacks {n} plan.", "The curve of moves lacks {n} plans.", n=len(missing)
            )
            self.monitor.info(str(sentences(lacks, missing[-1])))
        return tuple(found)

    def frontier(self, asked: WeightedPlan, most_plans: int) -> tuple[tuple[WeightedPlan, ...], bool]:
        """Solve at each end, then at the α where two neighbours tie, the farthest apart first."""
        most_access = np.sort(self.planning.problem.site_access)[-asked.facilities :].sum()
        ends = [0.0, float(most_access) / SMALLEST_COVERAGE_STEP]
        found = [asked]
        for step in range(2 * max(most_plans, 2)):
            hull = hull_of(found)
            tried = {plan.alpha for plan in found}
            untried = [alpha for alpha in (*ends, *ties_by_length(hull)) if alpha not in tried]
            if not untried:
                return hull, all(plan.solution.proven for plan in found)
            has_ends = tried.issuperset(ends)
            if (has_ends and len(hull) >= most_plans) or self._is_over(CURVE_TIME_SHARE if has_ends else 0.0):
                break
            nearest = max(hull, key=lambda plan: plan.objective(untried[0]))
            with self.monitor.stage(step / most_plans, (step + 1) / most_plans):
                found.append(self.plan(untried[0], asked.facilities, nearest))
        return hull_of(found), False

    def curve(self, asked: WeightedPlan, counts: Sequence[int]) -> tuple[WeightedPlan, ...]:
        plans = {asked.facilities: asked}
        wanted, missing = sorted(set(counts) - {asked.facilities}), []
        # Otherwise every subset of a valid plan is valid, so no larger plan follows a refusal.
        may_resume = any(rule.penalty() for rule in self.planning.rules)
        for step, number in enumerate(wanted):
            if self._is_over():
                break
            near = asked if number < asked.facilities else plans[max(plans)]
            try:
                with self.monitor.stage(step / len(wanted), (step + 1) / len(wanted)):
                    plans[number] = self.plan(asked.alpha, number, near)
            except NoPlanError as error:
                if may_resume:
                    missing.append(number)
                    continue
                if not self.monitor.stop_requested():
                    ends = say("The curve ends at {sites}.", sites=nouns.sites(max(plans)))
                    self.monitor.warn("curve_ends", sentences(ends, error.notice))
                break
        if missing:
            self.monitor.info(
                tr(
                    "No plan that keeps the rules was found for these numbers of sites: {numbers}.",
                    numbers=missing,
                )
            )
        return tuple(plans[number] for number in sorted(plans))

    def match(self, today: Score, known: Sequence[Score]) -> Match:
        planning = self.planning
        plan, at_least = fewest_sites(planning, today, known, self.settings, self._clock())
        goal = self._goal([planning.mask(today.open_sites), *([] if plan is None else [plan])])
        if plan is None:
            return Match(None, math.isinf(at_least), 0 if math.isinf(at_least) else int(at_least), goal)
        score = Score.of(planning, np.flatnonzero(plan))
        if not score.keeps_rules:
            raise FailedCheck
        return Match(score, at_least >= score.facilities, min(int(at_least), score.facilities), goal)

    def _goal(self, compared: Sequence[Mask]) -> Notice:
        """With whatever makes it differ from the figures in the tables."""
        planning, terms = self.planning, []
        if planning.aiming.choice is AimChoice.FAIR:
            terms.append(say("long ones counting for more"))
        if planning.problem.priority is not None:
            terms.append(say("each area weighed by its priority"))
        if any(len(planning.beyond_cap(plan)) for plan in compared):
            terms.append(
                say(
                    "no trip counting as over {cap} {unit}",
                    cap=planning.cap_in_words,
                    unit=planning.ground.costs.unit,
                )
            )
        goal = {AimChoice.SHORT: say("today's mean trip"), AimChoice.FAIR: say("today's trips")}.get(
            planning.aiming.choice, Match.goal
        )
        return say("{goal} (with {terms:,and})", goal=goal, terms=terms) if terms else goal

    def warn_if_cut_short(self) -> None:
        if self.monitor.stop_requested():
            self.monitor.warn(
                "tradeoff_stopped", say("The run was stopped early, so some plans may be missing.")
            )
        elif self._cut_short or any(clock.ending is Ending.TIME_LIMIT for clock in self.clocks):
            self.monitor.warn(
                "tradeoff_time_limit",
                say(
                    "The time limit cut the search short, so some plans may be missing or not the best, and "
                    "another run may give others. Raise TIME_LIMIT to let it finish."
                ),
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
