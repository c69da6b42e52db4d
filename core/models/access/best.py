"""Search and proof together, for any model that is the paper's with further linear constraints."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ...base.arrays import Ints, Mask
from ...plans.solution import Solver
from ...proof.highs import Highs
from ...proof.programme import Rows
from ...proof.rounds import Proof
from ...rules.workload.market import Market
from ...rules.workload.separation import Separator
from ...search.coverage import CoverageObjective
from ...search.interchange import interchange
from ...search.run import improve
from ...search.start import find_start
from ...search.state import Search

# Once a request is shown to be impossible, the planner is not kept waiting long for the exact limit.
ROUNDS_FOR_EACH_SIZE = 7


@dataclass(frozen=True, eq=False)
class Verdict:
    """`proven` says that the plan is optimal or, if there is none, that none exists."""

    plan: Mask | None
    bound: float | None
    proven: bool


def best_plan(
    search: Search,
    objective: CoverageObjective,
    market: Market | None,
    solver: Solver,
    start: Ints | None = None,
    rows: tuple[Rows, ...] = (),
) -> Verdict:
    """The search has this objective, and its rule is the market's workload rule and the rows together.

    A search that finds no valid plan turns to the exact solver for one, whichever solver was asked for.
    """
    # One attempt only, since the proof may show at once that further ones are in vain.
    plan = find_start(search, start, restarts=0)
    if plan is not None and solver is not Solver.BEST:
        improve(search, solver, plan)
        return Verdict(search.best, None, proven=False)
    if plan is not None:
        interchange(search, plan)
    with Highs(search.clock) as highs:
        separator = Separator(market, search.choices, search.clock) if market else None
        proof = Proof(search, objective, separator, highs, rows)
        proof.run(any_plan=solver is not Solver.BEST)
    if search.best is None:
        return Verdict(None, None, proof.settled)
    if solver is Solver.BEST:
        return Verdict(search.best, proof.bound, proof.settled)
    improve(search, solver, search.best)
    return Verdict(search.best, None, proven=False)


def most_sites(
    search: Search, objective: CoverageObjective, market: Market, too_many: int
) -> tuple[int, bool]:
    """The size of the largest valid plan found, and whether it is proven the largest.

    The search has sites of one class, and no valid plan has `too_many`. Every subset of a valid plan is
    valid, so the first size that is impossible ends the count.
    """
    most = int(search.largest.sum())
    if most + 1 == too_many:
        return most, True
    with Highs(search.clock) as highs:
        separator = Separator(market, search.choices, search.clock)
        while most + 1 < too_many:
            choices = replace(search.choices, counts=(most + 1,))
            larger = Search(choices, objective, search.rule, search.clock, seed=most)
            proof = Proof(larger, objective, separator, highs)
            proof.run(any_plan=True, most_rounds=ROUNDS_FOR_EACH_SIZE)
            if larger.best is None:
                return most, proof.settled
            most += 1
    return most, True
