"""What a solver is asked for and what it returns, for every model."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import Enum, IntEnum

from ..base.arrays import Ints
from ..base.checks import require_number
from ..base.errors import InputError
from ..base.notice import Notice, say, sentences


class Solver(IntEnum):
    """The values are those of the SOLVER parameter."""

    BEST = 0
    INTERCHANGE = 1
    VNS = 2
    TABU = 3


@dataclass(frozen=True)
class SolverSettings:
    solver: Solver = Solver.BEST
    time_limit_s: float = 30.0
    seed: int = 0

    def __post_init__(self) -> None:
        require_number(say("The time limit (TIME_LIMIT)"), self.time_limit_s, zero_allowed=False)
        if self.seed < 0:
            raise InputError(say("The random seed (SEED) is {seed:d}. Enter zero or more.", seed=self.seed))


class Ending(Enum):
    """Why a solver returned. Only a finished run is repeatable from its seed."""

    FINISHED = "finished"
    TIME_LIMIT = "time limit"  # untranslated
    STOPPED = "stopped"


@dataclass(frozen=True, eq=False)
class Solution:
    """A valid plan, as sorted site indices, and how near to the best it is known to be.

    `objective` and `bound` are in the model's own terms, whether it maximises or minimises.
    """

    open_sites: Ints
    objective: float
    bound: float | None = None
    proven: bool = False
    ending: Ending = Ending.FINISHED

    @property
    def status(self) -> str:
        return "optimal" if self.proven else "feasible"

    @property
    def gap(self) -> float | None:
        """The distance from the objective to the bound, as a share of the larger of the two."""
        if self.bound is None:
            return None
        scale = max(abs(self.bound), abs(self.objective))
        return 0.0 if self.proven or scale == 0 else abs(self.bound - self.objective) / scale

    @property
    def statement(self) -> str:
        return str(self.claim)

    @property
    def claim(self) -> Notice:
        """What is proven, which is never that the aim or the rules are the right ones."""
        if self.proven:
            return say("It is proven that no plan scores better on this aim under these rules.")
        if not self.bound:
            text = say("This plan keeps the rules. It is not proven that no other scores better on this aim.")
        else:
            # A share of the bound, since the best plan may lie there. When minimising, that is above `gap`.
            text = say(
                "It is proven that this plan scores within {gap:g}% of the best on this aim under these "
                "rules.",
                gap=_percent_rounded_up(abs(self.objective - self.bound) / abs(self.bound)),
            )
        endings = {
            Ending.TIME_LIMIT: say(
                "The time limit cut the search short, so another run may give another plan."
            ),
            Ending.STOPPED: say("The search was stopped early, so another run may give another plan."),
        }
        return sentences(text, endings.get(self.ending))


def _percent_rounded_up(share: float) -> float:
    """Rounding down would claim more than was proven."""
    step = 100 if share < 0.001 else 10
    return max(math.ceil(round(share * 100 * step, 9)), 1) / step
