"""Least times over a raster, found by spreading a wave from each source.

Each round takes the waiting cells that are within a band of the cheapest, and steps from them all at once
(delta-stepping). A cell that is later reached more cheaply waits again, so the times are Dijkstra's.
SciPy's Dijkstra would need a graph of 100 bytes a cell, and would hold the GIL for a whole island.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Ints, run_starts
from ...base.monitor import Monitor
from ..roads.search import Block
from .ground import STEPS, FrictionSurface

# Several waves spread together, each in a window of its own, while their cells are no more than this.
CELLS_A_BATCH = 12_000_000
_MOST_WAVES = 64
_BAND_STEPS = 3.0


@dataclass(frozen=True, eq=False)
class GroundSearcher:
    """An engine like those of the roads. Its vertex i is the cell `cells[i]` of the flattened raster.

    With `ceilings`, a wave enters no cell later than that cell's ceiling.
    """

    ground: FrictionSurface
    cells: Ints
    ceilings: Floats | None = None

    def search(
        self, sources: Ints, targets: Ints, limit: float, backwards: bool, monitor: Monitor
    ) -> Iterator[Block]:
        ground = self.ground
        height, width = ground.friction.shape
        reach = limit / (ground.least_friction * ground.steps_m.min()) + 2
        tall, wide = (int(min(2 * np.ceil(reach) + 1, size)) for size in (height, width))
        order = np.argsort(self.cells[targets], kind="stable")
        target_rows, target_columns = np.divmod(self.cells[targets[order]], width)

        count = max(min(CELLS_A_BATCH // (tall * wide), _MOST_WAVES, len(sources)), 1)
        store = np.empty((count, tall, wide))
        for first in range(0, len(sources), count):
            starts = self.cells[sources[first : first + count]]
            rows, columns = np.divmod(starts, width)
            tops = np.clip(rows - tall // 2, 0, height - tall)
            lefts = np.clip(columns - wide // 2, 0, width - wide)
            slots = (np.arange(len(starts), dtype=np.int64) * tall + rows - tops) * wide + columns - lefts
            waves = _Waves(ground, store[: len(starts)], limit, backwards, self.ceilings)
            waves.spread(starts, slots, np.zeros(len(starts)), monitor)
            for wave, (top, left) in enumerate(zip(tops, lefts)):
                seen = np.arange(*np.searchsorted(target_rows, [top, top + tall]))
                seen = seen[(target_columns[seen] >= left) & (target_columns[seen] < left + wide)]
                found = store[wave, target_rows[seen] - top, target_columns[seen] - left]
                reached = found < np.inf
                yield Block(np.array([first + wave]), order[seen[reached]], found[None, reached])


def one_wave(
    ground: FrictionSurface, cells: Ints, head_starts: Floats, limit: float, backwards: bool, monitor: Monitor
) -> tuple[Floats, Ints]:
    """From all these cells at once, each at its own first time: every cell's least time, and from which."""
    order = np.lexsort((head_starts, cells))
    order = order[run_starts(cells[order])]
    minutes, owners = np.empty((1, *ground.friction.shape)), np.full(ground.friction.size, -1, dtype=np.int32)
    owners[cells[order]] = order
    _Waves(ground, minutes, limit, backwards, owners=owners).spread(
        cells[order], cells[order], head_starts[order], monitor
    )
    return minutes.reshape(-1), owners


@dataclass(frozen=True, eq=False)
class _Waves:
    """A cell of the raster has a slot in `windows` for each wave. `owners` are by slot, and are passed on."""

    ground: FrictionSurface
    windows: Floats
    limit: float
    backwards: bool
    ceilings: Floats | None = None
    owners: Ints | None = None

    def spread(self, cells: Ints, slots: Ints, first_times: Floats, monitor: Monitor) -> None:
        """Fill the windows with the least times up to the limit."""
        minutes, waiting = self.windows.reshape(-1), np.zeros(self.windows.size, dtype=bool)
        minutes.fill(np.inf)
        minutes[slots], waiting[slots] = first_times, True
        band = _BAND_STEPS * self.ground.usual_step
        while len(cells):
            monitor.check()
            so_far = minutes.take(slots)
            now = so_far <= so_far.min() + band
            found = [(cells[~now], slots[~now])]
            cells, slots, so_far = cells[now], slots[now], so_far[now]
            waiting[slots] = False
            rows = cells // self.ground.friction.shape[1]
            for step in range(len(STEPS)):
                ends, end_slots = self._improved(step, cells, rows, slots)
                fresh = ~waiting.take(end_slots)
                waiting[end_slots] = True
                found.append((ends[fresh], end_slots[fresh]))
            cells, slots = map(np.concatenate, zip(*found))

    def _improved(self, step: int, cells: Ints, rows: Ints, slots: Ints) -> tuple[Ints, Ints]:
        """Take one of the eight steps from each cell. Return the cells and slots that it reached sooner."""
        (across, down), ground, minutes = STEPS[step], self.ground, self.windows.reshape(-1)
        end_slots = slots + (down * self.windows.shape[2] + across)
        so_far, known = minutes.take(slots), minutes.take(end_slots)
        ahead = np.flatnonzero(known > so_far)
        starts = cells.take(ahead)
        ends = starts + (down * ground.friction.shape[1] + across)
        metres = ground.steps_m[step].take(rows.take(ahead))
        times = so_far.take(ahead) + ground.minutes(starts, ends, metres, self.backwards)
        if across and down and ground.pinched is not None:
            times[ground.pinched.take(np.minimum(starts, ends) - (across != down))] = np.inf
        latest = self.limit if self.ceilings is None else np.minimum(self.ceilings.take(ends), self.limit)
        better = np.flatnonzero((times < known.take(ahead)) & (times <= latest))
        ahead = ahead.take(better)
        end_slots = end_slots.take(ahead)
        minutes[end_slots] = times.take(better)
        if self.owners is not None:
            self.owners[end_slots] = self.owners.take(slots.take(ahead))
        return ends.take(better), end_slots
