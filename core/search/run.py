"""The search that the SOLVER parameter names, from start to finish."""

from __future__ import annotations

from ..base.arrays import Ints, Mask
from ..plans.solution import Solver
from .interchange import interchange
from .start import find_start
from .state import Search
from .tabu import tabu
from .vns import vns


def run_search(search: Search, solver: Solver, warm: Ints | None = None) -> Mask | None:
    """The best plan found, or None if no valid one was. `Solver.BEST` searches as `Solver.VNS` does."""
    plan = find_start(search, warm)
    if plan is not None:
        improve(search, solver, plan)
    return search.best


def improve(search: Search, solver: Solver, plan: Mask) -> None:
    """Search from a valid, full plan."""
    if solver is Solver.INTERCHANGE:
        interchange(search, plan)
    elif solver is Solver.TABU:
        tabu(search, plan)
    else:
        vns(search, plan)
