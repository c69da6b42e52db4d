"""The fewest sites that do as well as today's."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...base.arrays import Mask
from ...constraints.at_least import AtLeast
from ...model.covering import CoveringAim, Tally
from ...objectives.access import AccessAim
from ...plans.solution import SolverSettings
from ...search.clock import Clock, Quiet
from ...search.coverage import CoverageObjective
from ...search.state import PROOF_TOLERANCE
from ...solve.driver import Driver, Failure
from ..planning import Planning
from .scores import Score


def fewest_sites(
    planning: Planning, today: Score, known: Sequence[Score], settings: SolverSettings, clock: Clock
) -> tuple[Mask | None, float]:
    """The smallest valid plan found, and the size that none is below: infinity if there is none at all.

    The paper's aim has a goal of accessibility and one of coverage. An aim in trips is its own goal.
    """
    problem, now = planning.problem, planning.mask(today.open_sites)
    if planning.aiming.is_trips:
        aim = planning.trips_aim(now)
        goals = [AtLeast(aim, aim.value_of(now) * (1 + PROOF_TOLERANCE))]
    else:
        coverage = CoveringAim(CoverageObjective(planning.groups, None, 1 / problem.total_weight))
        goals = [
            AtLeast(AccessAim(problem, planning.groups, 0.0), today.aimed_access * (1 - PROOF_TOLERANCE)),
            AtLeast(coverage, today.aimed_coverage * (1 - PROOF_TOLERANCE)),
        ]
    request = planning.request(Tally(problem.site_count), None, (*planning.rules, *goals))
    matching = (each for each in known if request.allows(planning.mask(each.open_sites)))
    start = min(matching, key=lambda each: each.facilities, default=today).open_sites
    fewest = max(int(problem.required.sum()), 1)
    with Driver(settings, Clock(clock.remaining_s, Quiet(clock.monitor))) as driver:
        found = driver.solve(request.aim, request.sites.choices, request.rules, start)
    clock.ending = driver.clock.ending
    if isinstance(found, Failure):
        return None, math.inf if found.proven else fewest
    return found.plan, max(found.bound or 0, fewest)
