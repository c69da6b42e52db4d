"""The demand strings of Densham and Rushton (1992): each area's sites, from the nearest outwards."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from ...base.arrays import Floats, Ints, Mask, ranges
from ...base.monitor import Monitor
from ...travel.costs import CostMatrix

# Work on long strings is cut into steps of about this many entries, with a check for Cancel between.
ENTRIES_PER_STEP = 1_000_000
STEPS_PER_BLOCK = 4


@dataclass(frozen=True, eq=False)
class DemandStrings:
    """The string of area i is the positions `starts[i]:starts[i + 1]` of `sites` and `costs`.

    Nearly every question concerns only the head of each string, so it is asked with a "stop" for each
    area: the position after the last one that matters.
    """

    site_count: int
    starts: Ints
    sites: Ints
    costs: Floats
    monitor: Monitor = field(default_factory=Monitor)

    @classmethod
    def build(cls, pairs: CostMatrix, monitor: Monitor) -> DemandStrings:
        """Leaves out the areas that have no pair. Equal costs keep the order of the sites."""
        lengths = np.diff(pairs.row_starts)
        lengths = lengths[lengths > 0]
        starts = np.r_[0, np.cumsum(lengths)]
        sites, costs = np.empty_like(pairs.destinations), np.empty_like(pairs.values)
        step = max(ENTRIES_PER_STEP // int(lengths.max(initial=1)), 1)
        for first in range(0, len(lengths), step):
            monitor.check()
            some = lengths[first : first + step]
            span = slice(starts[first], starts[first + len(some)])
            filled = np.arange(some.max()) < some[:, None]
            table = np.full(filled.shape, np.inf)
            table[filled] = pairs.values[span]
            order = (np.argsort(table, axis=1, kind="stable") + starts[first : first + len(some), None])[
                filled
            ]
            sites[span], costs[span] = pairs.destinations[order], pairs.values[order]
        return cls(pairs.shape[1], starts, sites, costs, monitor)

    def __len__(self) -> int:
        return len(self.starts) - 1

    @property
    def firsts(self) -> Ints:
        return self.starts[:-1]

    @property
    def ends(self) -> Ints:
        return self.starts[1:]

    def with_costs(self, costs: Floats) -> DemandStrings:
        """Other costs in the same order. The index by site is shared."""
        other = replace(self, costs=costs)
        vars(other)["_by_site"] = self._by_site
        return other

    def cost_at(self, positions: Ints, beyond: ArrayLike = np.inf) -> Floats:
        """The cost at one position of each string, and `beyond` where that is past its end."""
        return np.where(positions < self.ends, self.costs.take(positions, mode="clip"), beyond)

    def stops(self, limit: ArrayLike, *, inclusive: bool = True) -> Ints:
        """Where the sites within a cost end, by a binary search of all the strings at once."""
        within = np.less_equal if inclusive else np.less
        stops, ends = self.firsts.copy(), self.ends
        for power in reversed(range(self._longest.bit_length())):
            ahead = stops + (1 << power)
            passed = (ahead <= ends) & within(self.costs.take(ahead - 1, mode="clip"), limit)
            stops = np.where(passed, ahead, stops)
        return stops

    def heads(self, stops: Ints) -> tuple[Ints, Ints]:
        """The area and the position of every entry before the stops."""
        return spans(self.firsts, stops)

    def select(self, sites: Mask, stops: Ints) -> DemandStrings:
        """Only these sites, before the stops. Strings may become empty."""
        lengths = np.column_stack([stops - self.firsts, self.ends - stops]).ravel()
        positions = np.flatnonzero(sites[self.sites] & np.repeat(np.tile([True, False], len(self)), lengths))
        starts = np.searchsorted(positions, self.starts)
        return DemandStrings(self.site_count, starts, self.sites[positions], self.costs[positions])

    def reach(self, firsts: Ints, stops: Ints) -> CostMatrix:
        """A row for each stretch of a string, with its sites at no cost."""
        rows, positions = spans(firsts, stops)
        shape = (len(firsts), self.site_count)
        starts = np.r_[0, np.cumsum(stops - firsts)]
        table = sparse.csr_matrix((np.ones(len(rows), np.int8), self.sites[positions], starts), shape=shape)
        table.sort_indices()
        return CostMatrix(shape, rows, table.indices, np.zeros(len(rows)))

    def next_open(self, plan: Mask, begins: Ints, ends: Ints) -> Ints:
        """The position of the first open site in each stretch, or its end if it has none."""
        found, looking, begins = ends.copy(), np.flatnonzero(begins < ends), begins.copy()
        open_count = int(plan.sum())
        width = min(2 * self.site_count // max(open_count, 1) + 1, self._longest)
        while len(looking) and open_count:
            window = begins[looking, None] + np.arange(min(width, ENTRIES_PER_STEP // len(looking) + 1))
            is_open = plan[self.sites.take(window, mode="clip")]
            hit = is_open.any(axis=1)
            done = looking[hit]
            found[done] = np.minimum(begins[done] + is_open.argmax(axis=1)[hit], ends[done])
            begins[looking] += window.shape[1]
            looking = looking[~hit & (begins[looking] < ends[looking])]
            width *= 2
        return found

    def nearest_costs(self, plan: Mask, beyond: ArrayLike = np.inf) -> Floats:
        """With few open sites it is quicker to go through their candidate strings than to look for them."""
        sites = np.flatnonzero(plan)
        if len(sites) ** 2 > 4 * self.site_count:
            return self.cost_at(self.next_open(plan, self.firsts, self.ends), beyond)
        nearest = self.ends.copy()
        for site in sites.tolist():
            areas, positions = self.of_site(site)
            nearest[areas] = np.minimum(nearest[areas], positions)
        return self.cost_at(nearest, beyond)

    def of_site(self, site: int) -> tuple[Ints, Ints]:
        """The site's candidate string: the areas that can reach it, and its position in their strings."""
        parts = [(block, slice(*block.indptr[site : site + 2])) for block in self._by_site]
        areas = np.concatenate([block.indices[span] for block, span in parts])
        return areas, np.concatenate([block.data[span] for block, span in parts])

    @cached_property
    def _by_site(self) -> list[sparse.csc_matrix]:
        """The positions by site, in blocks of consecutive positions."""
        total, step, blocks = len(self.sites), STEPS_PER_BLOCK * ENTRIES_PER_STEP, []
        for first in range(0, total, step):
            self.monitor.check()
            stop = min(first + step, total)
            positions = np.arange(first, stop, dtype=np.min_scalar_type(-total - 1))
            rows = (positions, self.sites[first:stop], np.clip(self.starts, first, stop) - first)
            blocks.append(sparse.csr_matrix(rows, (len(self), self.site_count)).tocsc())
        return blocks

    @cached_property
    def _longest(self) -> int:
        return int(np.diff(self.starts).max(initial=0))


def spans(firsts: Ints, stops: Ints) -> tuple[Ints, Ints]:
    """Every position of the ranges `firsts[k]:stops[k]`, each preceded by its k."""
    lengths = stops - firsts
    return np.repeat(np.arange(len(firsts)), lengths), ranges(firsts, lengths)


def in_steps(rows: Ints, lengths: Ints, monitor: Monitor) -> Iterator[Ints]:
    """The rows, in runs whose lengths add up to about one step."""
    for some in np.array_split(rows, int(lengths.sum()) // ENTRIES_PER_STEP + 1):
        monitor.check()
        yield some
