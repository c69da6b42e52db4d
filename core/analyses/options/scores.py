"""How a plan stands in a future, by the plain formulas."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Mask
from ...base.errors import NoPlanError
from ...base.notice import Words, as_notice, say
from ...model.request import Request
from ...plans.assessment import assess
from ...plans.solution import Solution
from ...plans.trips import trips_to
from ..planning import Planning
from .futures import Future


@dataclass(frozen=True, eq=False)
class Standing:
    """`regret` is NaN in a future without a best plan, and can be negative for a plan that `breaks` a rule.

    `workload` follows the plan's open sites. `units` and `spent` are NaN without machines or prices. The mean
    `trip` leaves out the clients with `no_trip`.
    """

    clients: float
    objective: float
    regret: float
    trip: float
    no_trip: float
    coverage: float
    workload: Floats
    uncounted: float
    units: float
    spent: float
    breaks: tuple[Words, ...]

    @property
    def least_load(self) -> float:
        return float(self.workload.min()) if len(self.workload) else math.nan

    @property
    def most_load(self) -> float:
        return float(self.workload.max()) if len(self.workload) else math.nan


def standings(
    plannings: Sequence[Planning],
    futures: Sequence[Future],
    bests: Sequence[Solution | NoPlanError],
    plans: Sequence[Mask],
    facilities: int | None,
) -> list[tuple[Standing, ...]]:
    """For each plan, by future. Trips are sought once, since a factor changes nobody's nearest site."""
    monitor, found = plannings[0].monitor, [list[Standing]() for _ in plans]
    trips = [trips_to(plannings[0].ground.costs, plan, monitor) for plan in plans]
    for at, (planning, future) in enumerate(zip(plannings, futures)):
        monitor.progress(at / len(futures))
        ground, request = planning.ground, planning.request(planning.aim(), facilities)
        machines, best = ground.machines(planning.terms), bests[at] if bests else None
        values, broken = [request.aim.score(e) for e in plans], [_broken(request, e) for e in plans]
        sign, top = -1 if request.aim.maximise else 1, math.nan
        if isinstance(best, Solution):
            # A plan in hand may beat a best that is not proven.
            rivals = [v for v, rules in zip(values, broken) if not rules and not best.proven]
            top = min(sign * each for each in (best.objective, *rivals))
        for plan, own_trips, score, breaks, scores in zip(plans, trips, values, broken, found):
            scored = assess(ground.problem, np.flatnonzero(plan))
            figures, spent = own_trips.figures(ground.problem.counted), ground.spent_on(plan, machines)
            standing = Standing(
                clients=float(ground.problem.counted.sum()),
                objective=score,
                regret=sign * score - top,
                trip=figures.mean * future.travel_factor,
                no_trip=figures.without,
                coverage=scored.coverage,
                workload=scored.workload[plan],
                uncounted=scored.uncounted,
                units=math.nan if machines is None else float(machines.units(scored.workload, plan).sum()),
                spent=math.nan if spent is None else spent,
                breaks=breaks,
            )
            scores.append(standing)
    return list(map(tuple, found))


def _broken(request: Request, plan: Mask) -> tuple[Words, ...]:
    choices = request.sites.choices
    of_sites = {
        say("the plan must have {sites}", sites=as_notice(request.sites.need)): (
            choices.counts is not None and choices.room(plan).any()
        ),
        say("the required sites must be open"): (choices.required & ~plan).any(),
        say("the sites that are ruled out must stay closed"): (choices.excluded & plan).any(),
    }
    broken = [need.of_kind("of_sites") for need, is_broken in of_sites.items() if is_broken]
    return (*broken, *(rule.need for rule in request.rules if not rule.holds(plan)))
