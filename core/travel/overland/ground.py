"""A raster that people cross, and what each step on it costs."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...base.arrays import Floats, Ints, Mask, ranges
from ...base.monitor import Monitor

MINUTES_A_METRE = 0.06  # at 1 km/h
# Columns and rows to each neighbour. The last four are the first four reversed.
STEPS = ((1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1))
# Tobler's (1993) hiking function: speed falls with exp(-3.5 |slope + 0.05|).
_TOBLER_RATE, _EASIEST_DESCENT = 3.5, 0.05
_SAMPLES_A_STEP = 200_000


@dataclass(frozen=True, eq=False)
class FrictionSurface:
    """`friction` is minutes for each metre. It is infinite where nobody can go, and all around the edge.

    `steps_m[k, r]` is the length of step k of `STEPS` from row r. `heights` are NaN where unknown, and slow
    the cells whose friction is at least `on_foot`. No diagonal step is taken in a square of four cells
    whose top left one is `pinched`.
    """

    friction: Floats
    steps_m: Floats
    heights: Floats | None = None
    on_foot: float = 0.0
    pinched: Mask | None = None

    @cached_property
    def least_friction(self) -> float:
        downhill = 1.0 if self.heights is None else math.exp(-_TOBLER_RATE * _EASIEST_DESCENT)
        return float(self.friction.min()) * downhill

    @cached_property
    def usual_step(self) -> float:
        """The minutes that it takes to cross the median cell."""
        flat = self.friction.ravel()
        sample = flat[:: len(flat) // 200_003 + 1]
        passable = sample[sample < np.inf]
        return float((np.median(passable) if len(passable) else flat.min()) * np.median(self.steps_m[::2]))

    def minutes(self, cells: Ints, ends: Ints, metres: Floats, backwards: bool) -> Floats:
        """Steps from `cells` to their neighbours `ends`, or if `backwards`, the other way."""
        here, there = (self.friction.take(each).astype(np.float64) for each in (cells, ends))
        if self.heights is not None:
            slope = (self.heights.take(ends) - self.heights.take(cells)) / (-metres if backwards else metres)
            slope[np.isnan(slope)] = 0
            effort = np.exp(
                _TOBLER_RATE * (np.minimum(np.abs(slope + _EASIEST_DESCENT), 20) - _EASIEST_DESCENT)
            )
            here, there = (np.where(each >= self.on_foot, each * effort, each) for each in (here, there))
        return (here + there) * (metres / 2)


def both_ways(steps_m: Floats) -> Floats:
    """The lengths of all eight steps from those of the first four, so that a step is as long either way."""
    return np.concatenate([steps_m, steps_m[:1], np.roll(steps_m[1:], 1, axis=1)])


@dataclass(frozen=True, eq=False)
class Segments:
    """Straight pieces of road. `columns` and `rows` have their starts and then their ends."""

    columns: Floats
    rows: Floats
    minutes_a_metre: Floats

    def take(self, kept: Mask) -> Segments:
        return Segments(self.columns[:, kept], self.rows[:, kept], self.minutes_a_metre[kept])

    def on(self, shape: tuple[int, int]) -> Mask:
        """Whether each one's box overlaps a raster."""
        down, across = (
            (ends.max(axis=0) >= 1) & (ends.min(axis=0) < size - 1)
            for ends, size in zip((self.rows, self.columns), shape)
        )
        return np.asarray(down & across)


def draw_roads(friction: Floats, roads: Segments, monitor: Monitor) -> None:
    """Lower the friction of the cells along roads, closed ones included. The edge stays closed."""
    for columns, rows, owners in road_samples(friction.shape, roads, monitor):
        cells = cells_of(friction.shape, columns, rows)
        paces = roads.minutes_a_metre[owners[cells > 0]].astype(friction.dtype)
        np.minimum.at(friction.reshape(-1), cells[cells > 0], paces)


def cells_of(shape: tuple[int, ...], columns: Floats, rows: Floats) -> Ints:
    """In the flattened raster, and 0 on its edge or beyond."""
    on = (columns >= 1) & (columns < shape[1] - 1) & (rows >= 1) & (rows < shape[0] - 1)
    return np.where(on, np.floor(rows) * shape[1] + np.floor(columns), 0).astype(np.int64)


def road_samples(
    shape: tuple[int, ...], roads: Segments, monitor: Monitor
) -> Iterator[tuple[Floats, Floats, Ints]]:
    """The columns, rows and segments of points less than a cell apart along the roads."""
    (height, width), columns, rows = shape, roads.columns, roads.rows
    across, down = columns[1] - columns[0], rows[1] - rows[0]
    # A stray vertex must not ask for millions of samples.
    counts = np.minimum(np.ceil(np.maximum(np.abs(across), np.abs(down))), 20 * (height + width))
    counts = counts.astype(np.int64) + 2
    cuts = np.searchsorted(np.cumsum(counts), np.arange(_SAMPLES_A_STEP, counts.sum(), _SAMPLES_A_STEP))
    for segments in np.split(np.arange(len(counts)), cuts):
        monitor.check()
        owners = np.repeat(segments, counts[segments])
        shares = ranges(np.zeros_like(segments), counts[segments]) / (counts[owners] - 1)
        yield columns[0, owners] + shares * across[owners], rows[0, owners] + shares * down[owners], owners
