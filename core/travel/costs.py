"""Sparse travel costs, and what every source of them has in common."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Protocol

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from ..base.arrays import Floats, Ints, Mask, ranges, run_starts
from ..base.errors import InputError
from ..base.limits import BYTES_PER_PAIR
from ..base.monitor import Monitor
from ..base.notice import Words, say
from ..inputs.places import Places

_PAIRS_A_STEP, _PAIRS_A_VIEW = 50_000, 4_000_000


@dataclass(frozen=True, eq=False)
class CostMatrix:
    """Costs from origins (rows) to destinations (columns), sorted by origin and then destination.

    A pair that is absent has no route, and a stored zero is a real cost. SciPy's matrices drop
    zeros under arithmetic, so costs stay in this class and only derived values go to SciPy.
    """

    shape: tuple[int, int]
    origins: Ints
    destinations: Ints
    values: Floats

    @classmethod
    def from_pairs(
        cls, shape: tuple[int, int], origins: ArrayLike, destinations: ArrayLike, values: ArrayLike
    ) -> CostMatrix:
        """Build from pairs in any order. NaN and infinity mean no route; a repeat keeps its least cost."""
        costs = np.asarray(values, dtype=np.float64)
        if (costs < 0).any():
            raise InputError(say("Trips must not be negative. Leave a pair out to say it has no route."))
        routed = np.isfinite(costs)
        keys = (np.asarray(origins, dtype=np.int64) * shape[1] + np.asarray(destinations, np.int64))[routed]
        costs = costs[routed]
        if (keys[1:] <= keys[:-1]).any():
            order = np.argsort(keys, kind="stable")
            keys = keys[order]
            firsts = np.flatnonzero(run_starts(keys))
            keys, costs = keys[firsts], np.minimum.reduceat(costs[order], firsts)
        rows, columns = np.divmod(keys, max(shape[1], 1))
        return cls(shape, rows.astype(np.int32), columns.astype(np.int32), costs)

    @classmethod
    def from_dense(cls, costs: ArrayLike) -> CostMatrix:
        table = np.asarray(costs, dtype=np.float64)
        if table.ndim != 2:
            raise InputError(say("The trips must be a table with one row for each origin."))
        rows, columns = np.nonzero(table < np.inf)
        return cls.from_pairs((table.shape[0], table.shape[1]), rows, columns, table[rows, columns])

    def __len__(self) -> int:
        return len(self.values)

    @cached_property
    def row_starts(self) -> Ints:
        """The pairs of origin i are `row_starts[i]:row_starts[i + 1]`."""
        return np.searchsorted(self.origins, np.arange(self.shape[0] + 1, dtype=self.origins.dtype))

    def in_steps(self) -> Iterator[CostMatrix]:
        """Views of consecutive pairs, so that work on them needs little memory. An origin may span two."""
        for first in range(0, len(self) or 1, _PAIRS_A_VIEW):
            yield self._only(slice(first, first + _PAIRS_A_VIEW))

    @classmethod
    def stacked(cls, parts: Sequence[CostMatrix]) -> CostMatrix:
        """From parts whose pairs follow each other."""
        columns = zip(*((each.origins, each.destinations, each.values) for each in parts))
        return parts[0] if len(parts) == 1 else cls(parts[0].shape, *map(np.concatenate, columns))

    def of_origins(self, origins: Mask) -> CostMatrix:
        """The pairs from some origins, without a pass over the others."""
        return self._only(ranges(self.row_starts[:-1][origins], np.diff(self.row_starts)[origins]))

    def to_destinations(self, destinations: Mask) -> CostMatrix:
        """In steps, because `take` is quick but widens its indices to 8 bytes."""
        steps = np.array_split(self.destinations, len(self) // _PAIRS_A_STEP + 1)
        return self.select(np.concatenate([destinations.take(step) for step in steps]))

    def select(self, pairs: Mask) -> CostMatrix:
        count = np.count_nonzero(pairs)
        if count == len(self):
            return self
        # Positions are quicker to index with than a mask, but take 8 bytes each.
        return self._only(np.flatnonzero(pairs) if 4 * count < len(self) else pairs)

    def _only(self, pairs: Ints | Mask | slice) -> CostMatrix:
        return CostMatrix(self.shape, self.origins[pairs], self.destinations[pairs], self.values[pairs])

    def within(self, cutoff: float | Floats) -> CostMatrix:
        return self.select(self.values <= cutoff)

    def transposed(self) -> CostMatrix:
        return CostMatrix.from_pairs(self.shape[::-1], self.destinations, self.origins, self.values)

    def least(self) -> Floats:
        """Each origin's least cost, and inf without one."""
        cost = np.full(self.shape[0], np.inf)
        routed = np.flatnonzero(np.diff(self.row_starts))
        if len(routed):
            cost[routed] = np.minimum.reduceat(self.values, self.row_starts[routed])
        return cost

    def cheapest(self) -> tuple[Ints, Floats]:
        """Each origin's cheapest destination (the first of equals) and its cost; -1 and inf without one."""
        nearest, cost = np.full(self.shape[0], -1, dtype=np.int64), self.least()
        routed = np.flatnonzero(np.diff(self.row_starts))
        if len(routed):
            best = np.flatnonzero(self.values == cost[self.origins])
            nearest[routed] = self.destinations[best[np.searchsorted(self.origins[best], routed)]]
        return nearest, cost

    def csr(self, per_pair: ArrayLike) -> sparse.csr_matrix:
        """A SciPy matrix with one given value for each pair."""
        return sparse.csr_matrix((per_pair, self.destinations, self.row_starts), shape=self.shape)

    def dense(self) -> Floats:
        table = np.full(self.shape, np.inf)
        table[self.origins, self.destinations] = self.values
        return table


def site_costs_by_proxy(area_site: CostMatrix) -> CostMatrix:
    """Estimate site-to-site costs: the area nearest to each site, by cost, stands in for it."""
    proxies, _ = area_site.transposed().cheapest()
    sites = np.flatnonzero(proxies >= 0)
    pairs = area_site.csr(np.arange(1, len(area_site) + 1))[proxies[sites]].tocoo()
    count = area_site.shape[1]
    return CostMatrix.from_pairs(
        (count, count), sites[pairs.row], pairs.col, area_site.values[pairs.data - 1]
    )


@dataclass(frozen=True)
class CostRequest:
    """The largest costs that a model needs. A `site_cutoff` of None asks for no site-to-site costs.

    With a `near_cutoff`, costs between sites that are farther apart are wanted only among a plan's own sites.
    A source may then stop there, and give `TravelCosts.among`.

    `bytes_a_pair` is the model's peak of memory for each cost from an area. It changes no cost.
    """

    cutoff: float = math.inf
    site_cutoff: float | None = None
    bytes_a_pair: float = field(default=BYTES_PER_PAIR, compare=False, repr=False)
    near_cutoff: float | None = field(default=None, compare=False, repr=False)


class Unseen(Monitor):
    """For `further`: it passes Cancel on, and leaves the progress bar and the log to the work that asked."""

    def __init__(self, outer: Monitor) -> None:
        super().__init__()
        self._outer = outer

    def cancelled(self) -> bool:
        return self._outer.cancelled()


class CostsUnknown(Exception):
    """`further` cannot answer, as when a service's cap is reached."""


class FurtherCosts(Protocol):
    """Costs past the cut-off, found on demand. It is called on a worker, and raises no notices."""

    def __call__(self, areas: Ints, sites: Ints, limits: Floats, monitor: Monitor) -> CostMatrix:
        """Every pair of these areas and sites that costs at most the area's limit, which may be infinite.

        The result has the shape and the numbering of the whole study.
        """


@dataclass(frozen=True, eq=False)
class TravelCosts:
    """Every pair within a `CostRequest`. `site_site` is None only if it was not requested.

    `unit` is "minutes", "km", or "cost units" for a table that does not tell. `method` says in a
    phrase where the costs came from. With `site_site_estimated`, each site's nearest area stood in for it.
    A pair that neither `area_site` nor `further` gives has no route, or, when `horizon` is finite, may
    only cost more than that. Where areas have different cut-offs, `least_cutoff` is at most the least.
    If `site_site` stops at the request's `near_cutoff`, `among` gives all the pairs among a few sites.
    """

    area_site: CostMatrix
    site_site: CostMatrix | None
    unit: str
    method: Words
    site_site_estimated: bool = False
    further: FurtherCosts | None = None
    horizon: float = math.inf
    least_cutoff: float = math.inf
    among: Callable[[Ints, Monitor], CostMatrix] | None = None

    @property
    def in_hand(self) -> float:
        """`area_site` has every pair that costs at most this."""
        return min(float(self.area_site.values.max(initial=0.0)), self.least_cutoff)


class CostSource(Protocol):
    """A way to get travel costs. It is made on the main thread and asked on a worker."""

    @property
    def needs_positions(self) -> bool:
        """Whether areas and sites must have geometry and a CRS."""

    def costs(self, areas: Places, sites: Places, request: CostRequest, monitor: Monitor) -> TravelCosts: ...
