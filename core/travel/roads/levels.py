"""Keep apart the roads that share a vertex on the map, but pass over or under each other."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Ints, Mask, run_starts, totals

HEADROOM_M = 3.0
STOREY_M = 10.0  # what one step of a level field counts for
_MOST_STOREYS = 9  # larger or broken numbers in a level field are heights
_NO_HEIGHT_M = 30.0  # a height of zero this far from another one stands for "not known"


@dataclass(frozen=True, eq=False)
class Levels:
    """The height of each drawn vertex. If it is `sure`, two heights never meet.

    Otherwise it comes from Z values, one field or bridge tags. Those also change where a ramp meets a
    bridge, and so they part only roads that each carry on.
    """

    height_m: Floats
    sure: bool


def levels_of(ends: Floats, both_ends: bool, starts: Ints, roads: Ints, z: Floats | None) -> Levels | None:
    """`ends` has the levels of each road's first and last vertex; `starts` and `roads` are by line."""
    if not ends.any():
        return None if z is None or not z.any() else Levels(z, sure=False)
    storeys = bool((ends == np.round(ends)).all() and np.abs(ends).max() <= _MOST_STOREYS)
    first, last = (ends[roads] * (STOREY_M if storeys else 1.0)).T
    heights = np.repeat(np.where(first == last, first, 0.0), np.diff(starts))
    opens = run_starts(roads)
    closes = np.roll(opens, -1)
    heights[starts[:-1][opens]], heights[starts[1:][closes] - 1] = first[opens], last[closes]
    sure = both_ends and storeys
    return Levels(heights if sure or z is None else heights + z, sure)


def separated(levels: Levels, number: Ints, starts: Ints, lon: Floats, lat: Floats) -> tuple[Ints, Ints]:
    """A new `number` for each drawn vertex, and for each added number the vertex that it lies over."""
    count, heights = int(number.max()) + 1, levels.height_m
    some_height = np.zeros(count + 1)
    some_height[number] = heights
    uneven = np.zeros(count + 1, dtype=bool)  # the spare place takes the -1 of a lost vertex
    uneven[number[some_height[number] != heights]] = True
    drawn = np.flatnonzero(uneven[number] & (number >= 0))
    if not len(drawn):
        return number, drawn
    drawn = drawn[np.lexsort((heights[drawn], number[drawn]))]
    new_place, rise_m = run_starts(number[drawn]), np.diff(heights[drawn], prepend=0.0)
    new_floor = new_place | (rise_m > HEADROOM_M)
    if not levels.sure:
        new_floor &= new_place | (rise_m < _NO_HEIGHT_M) | (np.roll(heights[drawn], 1) != 0)
        places, floors = np.cumsum(new_place) - 1, np.cumsum(new_floor) - 1
        stops = ~_carries_on(drawn, floors, starts, lon, lat)
        new_floor &= new_place | ~np.isin(places, places[stops[floors]])
    added = new_floor & ~new_place
    upper = added[np.flatnonzero(new_floor)][np.cumsum(new_floor) - 1]
    renumbered = number.copy()
    renumbered[drawn[upper]] = count + np.cumsum(added)[upper] - 1
    return renumbered, number[drawn[added]]


def _carries_on(drawn: Ints, floors: Ints, starts: Ints, lon: Floats, lat: Floats) -> Mask:
    """For each floor: whether its roads leave the place in opposite directions, more or less."""
    count = int(floors[-1]) + 1
    east, north, arms = np.zeros((3, count))
    for step, has_next in ((-1, ~np.isin(drawn, starts)), (1, ~np.isin(drawn + 1, starts))):
        here, on = drawn[has_next], floors[has_next]
        dx = ((lon[here + step] - lon[here] + 180) % 360 - 180) * np.cos(np.radians(lat[here]))
        dy = lat[here + step] - lat[here]
        length = np.hypot(dx, dy)
        real = length > 0
        east += totals(on[real], dx[real] / length[real], count)
        north += totals(on[real], dy[real] / length[real], count)
        arms += np.bincount(on[real], minlength=count)
    return np.asarray(np.hypot(east, north) < 0.5 * arms)
