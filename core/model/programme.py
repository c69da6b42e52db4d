"""A mixed-integer or linear programme, and what a solver made of it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import Enum

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from ..base.arrays import Floats, Ints, Mask


@dataclass(frozen=True, eq=False)
class Auxiliary:
    """Columns for variables other than sites, which belong to one block of rows. `costs` count in the aim."""

    matrix: sparse.spmatrix
    lower: ArrayLike = 0.0
    upper: ArrayLike = 1.0
    costs: ArrayLike = 0.0
    integral: ArrayLike = False


@dataclass(frozen=True, eq=False)
class Rows:
    """The constraints `lower <= matrix @ x <= upper`. A limit is one number, or one for each row."""

    matrix: sparse.spmatrix
    lower: ArrayLike = -np.inf
    upper: ArrayLike = np.inf
    auxiliary: Auxiliary | None = None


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
        """Their auxiliary variables become the last ones."""
        rows, names = list(self.rows), ("costs", "lower", "upper", "integral")
        columns = {name: spread(getattr(self, name), len(self.costs)) for name in names}
        for each in further:
            rows.append(each)
            if (own := each.auxiliary) is not None:
                height, width = each.matrix.shape
                between = sparse.csr_matrix((height, len(columns["costs"]) - width))
                rows[-1] = Rows(sparse.hstack([each.matrix, between, own.matrix]), each.lower, each.upper)
                for name in names:
                    columns[name] = np.r_[columns[name], spread(getattr(own, name), own.matrix.shape[1])]
        costs, lower, upper, integral = columns.values()
        return replace(self, costs=costs, rows=tuple(rows), integral=integral > 0, lower=lower, upper=upper)

    def linear(self) -> Programme:
        return replace(self, integral=np.zeros(len(self.costs), dtype=bool))


def spread(value: ArrayLike, count: int) -> Floats:
    return np.zeros(count) + np.asarray(value, dtype=np.float64)


def members(rows: Ints, row_count: int, values: Floats | None = None) -> sparse.csr_matrix:
    """A matrix whose k-th column has its one entry in `rows[k]`."""
    entries = np.ones(len(rows)) if values is None else values
    return sparse.coo_matrix((entries, (rows, np.arange(len(rows)))), shape=(row_count, len(rows))).tocsr()


class Status(Enum):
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

    status: Status
    values: Floats | None = None
    bound: float | None = None
    duals: Floats | None = None
