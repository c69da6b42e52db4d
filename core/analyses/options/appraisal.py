"""Find the options and each future's best plan, and score every option in every future."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from copy import copy
from dataclasses import dataclass, field, replace
from itertools import count
from typing import Union

import numpy as np

from ...base.arrays import Mask
from ...base.errors import InputError, NoPlanError
from ...base.monitor import Monitor
from ...base.notice import Name, say, tr
from ...constraints.differs import Differs
from ...plans.solution import Solution, SolverSettings
from ...search.clock import Clock, Quiet
from ...solve.driver import Driver
from ..planning import Planning
from .futures import Future, as_expected, check_names
from .safest import Minimax, Safest
from .scores import Standing, standings

# For all the solves together.
TIME_LIMIT_S = 120.0
# Most solves end early, so each may take this many times an even share of the time that is left.
GENEROSITY = 2.0


@dataclass(frozen=True, eq=False)
class Brief:
    """`count` options that differ by `difference` sites, beside the planner's `own` plans by name.

    With a count of 0 nothing is searched for. A found option takes no name that is `taken`.
    """

    count: int = 3
    difference: int = 1
    futures: Sequence[Future] = ()
    own: Mapping[str, Mask] = field(default_factory=dict)
    taken: Collection[str] = ()

    def __post_init__(self) -> None:
        if self.count < 0 or self.difference < 1:
            raise InputError(
                say("Ask for 0 or more options (OPTIONS), which differ by 1 site or more (DIFFERENCE).")
            )
        check_names([each.name for each in (as_expected(), *self.futures)], "FUTURES")
        check_names([tr("Today"), *self.own], "OWN_OPTIONS")
        for name in (name for name, plan in self.own.items() if not plan.any()):
            raise InputError(say('The plan "{name}" (OWN_OPTIONS) has no site. Correct it.', name=name))


@dataclass(frozen=True, eq=False)
class Option:
    """Today is number 0. `standings` follow the futures.

    One that `is_ranked` was sought as the best of those left, and its solution says whether that is proven.
    """

    number: int
    name: str
    solution: Solution
    standings: tuple[Standing, ...]
    is_ranked: bool = False
    is_own: bool = False

    @property
    def greatest_regret(self) -> float:
        """Over the futures that have a valid plan."""
        return max((e.regret for e in self.standings if not math.isnan(e.regret)), default=math.nan)


@dataclass(frozen=True, eq=False)
class Appraisal:
    """The first future is "as expected". `bests` has each future's best plan, or why it has none.

    `safest` is None if nothing was searched for. `shortfall` says why the options are fewer than asked.
    """

    brief: Brief
    futures: tuple[Future, ...]
    today: Option | None
    options: tuple[Option, ...]
    bests: tuple[Solution | NoPlanError, ...]
    safest: Safest | None
    shortfall: NoPlanError | None
    is_trips: bool

    @property
    def with_today(self) -> tuple[Option, ...]:
        return self.options if self.today is None else (self.today, *self.options)

    @property
    def safest_option(self) -> Option | None:
        if self.safest is None or self.safest.plan is None:
            return None
        sites = np.flatnonzero(self.safest.plan)
        return next(each for each in self.options if np.array_equal(each.solution.open_sites, sites))

    @property
    def is_proven(self) -> bool:
        """Whether every claim is: the options' places, the futures' best plans, and the safest plan."""
        claims = (
            *(e.solution for e in self.options if e.is_ranked),
            *self.bests,
            self.safest,
            self.shortfall,
        )
        return self.safest is not None and all(each.proven for each in claims if each is not None)

    def as_a_plan(self, option: Option) -> Solution:
        """Its solution among all valid plans, not only those left. One that breaks a rule has no bound."""
        first, own = self.options[0].solution, option.solution
        if option is self.options[0]:
            return own
        is_rival = not option.standings[0].breaks and first.bound is not None
        is_tie = is_rival and first.proven and math.isclose(own.objective, first.objective, rel_tol=1e-12)
        return replace(own, bound=first.bound if is_rival else None, proven=is_tie)

    def status(self, option: Option, future: int) -> str:
        """ "optimal" if both the option's place and the best plan of that future are proven."""
        if not option.is_ranked and option is not self.safest_option:
            return "given"
        proven = (
            option.solution.proven if option.is_ranked else self.safest is not None and self.safest.proven
        )
        return "optimal" if proven and self.bests[future].proven else "feasible"


def appraise(expected: Planning, facilities: int | None, settings: SolverSettings, brief: Brief) -> Appraisal:
    """Only the lack of a first option is an error. The time limit is for all the solves together."""
    if not brief.count and not brief.own:
        raise InputError(say("Ask for at least one option (OPTIONS), or give a plan (OWN_OPTIONS)."))
    monitor, futures = expected.monitor, (as_expected(), *brief.futures)
    solves = _Solves(facilities, settings, monitor, brief.count + len(futures))
    ranked, shortfall = solves.ranked(expected, brief)
    known = [*(expected.mask(each.open_sites) for each in ranked), *brief.own.values()]
    if expected.aiming.is_trips:
        expected.trips_aim(known[0])  # fixes κ, if no solve has
    plannings, bests = [expected], list[Union[Solution, NoPlanError]](ranked[:1])
    for future in brief.futures:
        try:
            plannings.append(future.planning(expected, _Aside(monitor)))
            bests += [solves.best(plannings[-1], known, future.name)] if ranked else []
        except InputError as error:
            raise future.refusal(error) from None
    safest = solves.safest(plannings, bests, known) if ranked else None

    # A plan that comes twice is one option, under the planner's name.
    listed: dict[bytes, tuple[Mask, str]] = {}
    found = [] if safest is None or safest.plan is None else [safest.plan]
    for name, plan in (*(("", each) for each in (*known[: len(ranked)], *found)), *brief.own.items()):
        listed[plan.tobytes()] = (plan, listed.get(plan.tobytes(), (plan, ""))[1] or name)
    today = [] if expected.ground.today is None else [expected.ground.today]
    with monitor.stage(0.9, 1.0, tr("Scoring the options")):
        plans = [*(plan for plan, _ in listed.values()), *today]
        scored = standings(plannings, futures, bests, plans, facilities)
    options, taken = list[Option](), {*brief.taken, *brief.own}
    for at, (plan, own_name) in enumerate(listed.values()):
        names = (Name.of(say("Option {number:d}", number=number)) for number in count(at + 1))
        taken.add(name := own_name or next(each for each in names if each not in taken))
        solution = ranked[at] if at < len(ranked) else Solution(np.flatnonzero(plan), scored[at][0].objective)
        options.append(Option(at + 1, name, solution, scored[at], at < len(ranked), bool(own_name)))
    now = None
    if today:
        now = Option(
            0, Name.of(say("Today")), Solution(np.flatnonzero(today[0]), scored[-1][0].objective), scored[-1]
        )
    return Appraisal(
        brief, futures, now, tuple(options), tuple(bests), safest, shortfall, expected.aiming.is_trips
    )


class _Aside(Quiet):
    """It passes on Cancel and Stop. The first option's warnings are not repeated for each further solve."""

    def __init__(self, monitor: Monitor) -> None:
        super().__init__(monitor)
        self.notices = []

    def show_warning(self, message: str) -> None:
        pass


class _Solves:
    """Shares the time and the progress bar among so many `steps`."""

    def __init__(
        self, facilities: int | None, settings: SolverSettings, monitor: Monitor, steps: int
    ) -> None:
        self._facilities, self._settings, self._monitor = facilities, settings, monitor
        self._clock, self._steps, self._done = Clock(settings.time_limit_s, _Aside(monitor)), steps, 0

    def ranked(self, expected: Planning, brief: Brief) -> tuple[list[Solution], NoPlanError | None]:
        found, is_free = list[Solution](), self._facilities is None
        for number in range(1, brief.count + 1):
            planning = expected
            if found:
                planning, earlier = copy(expected), (expected.mask(each.open_sites) for each in found)
                planning.monitor = _Aside(self._monitor)
                planning.rules += tuple(Differs(each, brief.difference, closures=is_free) for each in earlier)
            try:
                with self._step(tr("Finding option {number:d}", number=number)) as settings:
                    start = found[-1].open_sites if found else None
                    found.append(planning.solve(self._facilities, settings, start, diagnose=not found))
            except NoPlanError as error:
                if not found:
                    raise
                return self._in_order(expected, found), error
        return self._in_order(expected, found), None

    def best(self, future: Planning, known: Sequence[Mask], name: str) -> Solution | NoPlanError:
        """It starts from the best valid plan that is `known`, so it ends with none worse."""
        with self._step(tr('Finding the best plan in the future "{name}"', name=name)) as settings:
            request = future.request(future.aim(), self._facilities)
            sign = -1 if request.aim.maximise else 1
            start = min(known, key=lambda plan: (not request.allows(plan), sign * request.aim.score(plan)))
            try:
                return future.solve(self._facilities, settings, np.flatnonzero(start), diagnose=False)
            except NoPlanError as error:
                return error

    def safest(
        self, futures: Sequence[Planning], bests: Sequence[Solution | NoPlanError], known: Sequence[Mask]
    ) -> Safest:
        solved = [each for each in bests if isinstance(each, Solution)]
        if lacking := [at for at, each in enumerate(bests) if isinstance(each, NoPlanError)]:
            sure = [at for at in lacking if bests[at].proven]
            return Safest(None, bool(sure), tuple(sure or lacking))
        plans = [*known, *(futures[0].mask(each.open_sites) for each in solved)]
        with self._step(tr("Finding the safest plan")), Driver(self._settings, self._clock) as driver:
            return Minimax(futures, solved, self._facilities, driver).solve(plans)

    def _in_order(self, expected: Planning, found: list[Solution]) -> list[Solution]:
        """Without a proof, a later search may do better than an earlier. It then takes that one's place."""
        if all(each.proven for each in found):
            return found
        sign = 1 if expected.aiming.is_trips else -1
        is_sized = self._facilities is None and expected.terms.target_coverage is not None
        ordered = sorted(found, key=lambda each: (is_sized * len(each.open_sites), sign * each.objective))
        # The first one's bound holds for every plan, and a later one's only while those before it stay.
        return [
            each
            if set(ordered[: at + 1]) == set(found[: at + 1]) and each is found[at]
            else replace(each, proven=False, bound=None if is_sized else found[0].bound)
            for at, each in enumerate(ordered)
        ]

    @contextmanager
    def _step(self, title: str) -> Iterator[SolverSettings]:
        share = min(GENEROSITY / (self._steps - self._done), 1.0)
        start, self._done = 0.9 * self._done / self._steps, self._done + 1
        with self._monitor.stage(start, 0.9 * self._done / self._steps, title):
            yield replace(self._settings, time_limit_s=share * self._clock.remaining_s + 1e-3)
