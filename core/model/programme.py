"""A mixed-integer or linear programme, and what a solver made of it."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import Enum

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from ..base.arrays import Floats, Mask

# A plan is called the best when no other can beat it by more than this share of the objective.
PROOF_TOLERANCE = 1e-9


def closes_gap(objective: float, bound: float) -> bool:
    """Whether a bound, from above or below, proves a plan with this objective."""
    return math.isclose(objective, bound, rel_tol=PROOF_TOLERANCE)


@dataclass(frozen=True, eq=False)
class Rows:
    """The constraints `lower <= matrix @ x <= upper`. A limit is one number, or one for each row.

    `helpers` are further columns for variables of these rows alone, from 0 to 1. `with_rows` places them.
    """

    matrix: sparse.spmatrix
    lower: ArrayLike = -np.inf
    upper: ArrayLike = np.inf
    helpers: sparse.spmatrix | None = None


@dataclass(frozen=True, eq=False)
class Programme:
    """Optimise `costs @ x`. With no `integral` variable it is a linear programme, and has duals.

    A block of rows that is narrower than `costs` covers the first variables.
    """

    costs: Floats
    rows: tuple[Rows, ...]
    integral: Mask
    lower: ArrayLike = 0.0
    upper: ArrayLike = 1.0
    maximise: bool = False
    presolve: bool = True

    def with_rows(self, further: Iterable[Rows]) -> Programme:
        """Any helpers of the further rows become the last variables."""
        rows, width = list(self.rows), len(self.costs)
        for each in further:
            if each.helpers is None:
                rows.append(each)
            else:
                between = sparse.csr_matrix((each.matrix.shape[0], width - each.matrix.shape[1]))
                rows.append(Rows(sparse.hstack([each.matrix, between, each.helpers]), each.lower, each.upper))
                width += each.helpers.shape[1]
        own, added = np.zeros(len(self.costs)), np.zeros(width - len(self.costs))
        lower, upper = (
            np.r_[own + np.asarray(self.lower), added],
            np.r_[own + np.asarray(self.upper), added + 1],
        )
        return replace(
            self,
            costs=np.r_[self.costs, added],
            rows=tuple(rows),
            integral=np.r_[self.integral, added > 0],
            lower=lower,
            upper=upper,
        )


class Outcome(Enum):
    """An unfinished programme ran out of time, was stopped, or defeated the solver."""

    SOLVED = "solved"
    INFEASIBLE = "infeasible"
    UNFINISHED = "unfinished"


@dataclass(frozen=True, eq=False)
class Answer:
    """The best values found, and a bound on the optimum, each where there is one.

    Integral variables are rounded. `duals` has, for each row, the change in the optimum for a unit rise
    in its limit. HiGHS works to tolerances, so check the plan that the values stand for.
    """

    outcome: Outcome
    values: Floats | None = None
    bound: float | None = None
    duals: Floats | None = None
