"""Keep rivers from being crossed at the corners of their cells, and from roads along their banks."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ...base.arrays import Floats, Ints, Mask, run_starts
from ...base.monitor import Monitor
from .ground import MINUTES_A_METRE, STEPS, Segments, cells_of, road_samples
from .ties import Crosses

# A cell is in the way if it is this many times slower than its neighbours, and slower than any walk.
SLOWER, _SLOWEST_WALK_KMH = 4.0, 1.25
_ROAD_GAIN = 1.2
_PLACES_A_SIDE, _LONGEST_BRIDGE_CELLS = 4, 3
_CELLS_A_STRIP = 1_000_000


def is_obstacle(friction: Floats, beside: Floats) -> Mask:
    return (friction > SLOWER * beside) & (friction > MINUTES_A_METRE / _SLOWEST_WALK_KMH)


def pinches(friction: Floats, roads: Mask, span: int, monitor: Monitor) -> Mask | None:
    """The top left cells of the squares of four in which a thin obstacle runs from corner to corner.

    A bridge or a causeway may run through the other two corners, and is then no pinch. A cell of the
    source is `span` cells wide.
    """
    (height, width), found = friction.shape, np.zeros(friction.shape, dtype=bool)
    step = _CELLS_A_STRIP // width + 1
    for top in range(0, height - 1, step):
        monitor.check()
        part = friction[top : top + step + 1]
        falling, rising = (part[:-1, :-1], part[1:, 1:]), (part[:-1, 1:], part[1:, :-1])
        for flip, ends, sides in ((0, falling, rising), (1, rising, falling)):
            rows, columns = np.nonzero(is_obstacle(np.minimum(*sides), np.maximum(*ends)))
            rows = rows + top
            pace, beyond = _corners(friction, rows, columns, [(0, flip), (1, 1 - flip)], span)
            wall, behind = _corners(friction, rows, columns, [(0, 1 - flip), (1, flip)], span)
            is_thin = is_obstacle(wall[:, None], behind).any(axis=(0, 1))
            is_road = (beyond > _ROAD_GAIN * pace[:, None]).all(axis=(0, 1))
            is_road |= is_obstacle(beyond, pace[:, None]).all(axis=1).any(axis=0)
            is_road |= roads[rows, columns + flip] & roads[rows + 1, columns + 1 - flip]
            found[rows, columns] |= is_thin & ~is_road
    return found if found.any() else None


def _corners(
    friction: Floats, rows: Ints, columns: Ints, corners: list[tuple[int, int]], span: int
) -> tuple[Floats, Floats]:
    """The friction at these corners of each square, and at each corner's two neighbours outside it."""

    def at(down: int, across: int) -> Floats:
        return friction.take(np.ravel_multi_index((rows + down, columns + across), friction.shape, "clip"))

    outside = [[at(r + (2 * r - 1) * span, c), at(r, c + (2 * c - 1) * span)] for r, c in corners]
    return np.array([at(*each) for each in corners]), np.array(outside)


def filled_rivers(friction: Floats, roads: Mask) -> int:
    """The number of closed cells that roads would open along a river's course, and not across it."""
    dry, along = (friction < np.inf) & ~roads, roads & (friction == np.inf)
    along[1:-1, 1:-1] &= (dry[:-2, 1:-1] & dry[2:, 1:-1]) | (dry[1:-1, :-2] & dry[1:-1, 2:])
    if not along.any():
        return 0
    lengths = np.bincount(ndimage.label(along, np.ones((3, 3)))[0][along])
    return int(lengths[lengths > _LONGEST_BRIDGE_CELLS].sum())


def draw_beside_water(
    paces: Floats, roads: Segments, wet: Mask, dry: Mask, crosses: Crosses, monitor: Monitor
) -> int:
    """Draw roads, but in the `wet` cells only where they cross the water. Elsewhere they keep to a bank.

    Returns the number of cells where a road has no room on its own bank, and so leads to the other.
    """
    width, waiting = paces.shape[1], [np.zeros((3, 0))]
    bridges: list[Ints] = [np.zeros(0, dtype=np.int64)]
    for columns, rows, owners in road_samples(paces.shape, roads, monitor):
        cells, pace = cells_of(paces.shape, columns, rows), roads.minutes_a_metre[owners]
        in_water = wet.take(cells) & (cells > 0)
        np.minimum.at(
            paces.reshape(-1),
            cells[~in_water & (cells > 0)],
            pace[~in_water & (cells > 0)].astype(paces.dtype),
        )
        pieces = np.flatnonzero((in_water[1:] | in_water[:-1]) & (owners[1:] == owners[:-1]))
        over = pieces[[crosses(columns[n], rows[n], columns[n + 1], rows[n + 1]) for n in pieces]]
        bridges += [cells[over], cells[over + 1]]
        waiting.append(np.array([columns, rows, pace])[:, in_water])
    columns, rows, pace = np.hstack(waiting)
    places = np.floor(rows * _PLACES_A_SIDE) * width * _PLACES_A_SIDE + np.floor(columns * _PLACES_A_SIDE)
    order = np.lexsort((pace, places))
    columns, rows, pace = (each[order[run_starts(places[order])]] for each in (columns, rows, pace))
    cells, offsets = (
        cells_of(paces.shape, columns, rows),
        np.array([down * width + across for across, down in STEPS]),
    )
    # The water may be two cells wide where a bridge crosses it.
    on_bridge, leaks = np.isin(cells, np.concatenate(bridges)[:, None] + np.r_[offsets, 0]), set()
    for column, row, minutes, cell, stays in zip(columns, rows, pace, cells, on_bridge):
        monitor.check()
        bank: list[int] = []
        for around in (cell + offsets[::2], cell + offsets[1::2]):
            bank = bank or [
                each
                for each in around[dry.take(around)]
                if not crosses(column, row, each % width + 0.5, each // width + 0.5)
            ]
        if not bank and not stays and dry.take(cell + offsets).any():
            leaks.add(cell)
        drawn = bank + [cell] * bool(stays or not bank)
        paces.flat[drawn] = np.minimum(paces.flat[drawn], minutes)
    return len(leaks)
