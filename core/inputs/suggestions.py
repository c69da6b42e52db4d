"""Choose places for candidate sites, spread so that good plans are among them.

The clients are split into as many compact groups as there are sites to suggest, by weighted k-medians. That
puts sites closer together where more people live, with a density near the square root of the people's. So
towns get the fine choice that short trips need, and the countryside the sites that coverage needs.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Floats, Ints, run_starts, totals
from ..base.monitor import Monitor

# A suggestion this near to an existing site would only repeat it.
APART_M = 250.0
# How far from someone's nearest spot a junction may lie, and still be where they live.
_NEARBY_M = 300.0
_NEIGHBOURS = 24
# A spot of full merit is preferred from this much farther off the centre, as a share of the group's radius.
_MERIT_WORTH = 1.0
_ROUNDS = 25
_QUERIES_A_STEP = 20_000


@dataclass(frozen=True, eq=False)
class SiteSpots:
    """Where a site could stand, in Earth-centred metres. `merit`, from 0 to 1, is its ease of access."""

    xyz: Floats
    merit: Floats


@dataclass(frozen=True, eq=False)
class Suggestions:
    """Rows of the spots, those with most clients first, and the clients to whom each is the nearest site."""

    spots: Ints
    clients: Floats


def suggest(
    homes: Floats, clients: Floats, spots: SiteSpots, existing: Floats, count: int, monitor: Monitor
) -> Suggestions:
    """At most `count` different spots. Existing sites hold their own groups, so suggestions fill the gaps."""
    tree = cKDTree(spots.xyz)
    used, owners = np.unique(nearest(tree, homes, monitor)[1], return_inverse=True)
    weights = totals(owners, clients, len(used))
    if len(existing):
        free = nearest(cKDTree(existing), spots.xyz[used], monitor)[0] > APART_M
        used, weights = used[free], weights[free]
    chosen = used
    if len(used) > count:
        points = spots.xyz[used]
        with monitor.stage(0.0, 0.3):
            centres = _seeds(points, weights, existing, count, monitor)
        with monitor.stage(0.3, 0.95):
            centres, groups = _settled(points, weights, centres, existing, monitor)
        chosen = _best_spots(spots, tree, used, weights, centres, groups, existing)
    if not len(chosen):
        return Suggestions(chosen, np.zeros(0))
    sites = np.concatenate([spots.xyz[chosen], existing])
    served = totals(nearest(cKDTree(sites), homes, monitor)[1], clients, len(sites))[: len(chosen)]
    order = np.argsort(-served, kind="stable")
    return Suggestions(chosen[order], served[order])


def nearest(tree: cKDTree, points: Floats, monitor: Monitor) -> tuple[Floats, Ints]:
    """The distance to each point's nearest in the tree, and its row."""
    metres, rows = np.empty(len(points)), np.empty(len(points), dtype=np.int64)
    for first in range(0, len(points), _QUERIES_A_STEP):
        monitor.check()
        part = slice(first, first + _QUERIES_A_STEP)
        metres[part], rows[part] = tree.query(points[part])
    return metres, rows


def _seeds(points: Floats, weights: Floats, existing: Floats, count: int, monitor: Monitor) -> Floats:
    """k-means++, with draws from the golden ratio, so that the same inputs always give the same sites."""
    squared = np.full(len(points), np.inf)
    if len(existing):
        squared = nearest(cKDTree(existing), points, monitor)[0] ** 2
    axes, seeds = np.ascontiguousarray(points.T), np.zeros(count, dtype=np.int64)
    for number in range(count):
        monitor.progress(number / count)
        running = np.cumsum(weights * squared if number or len(existing) else weights)
        draw = (0.5 + number * 0.6180339887498949) % 1 * running[-1]
        seeds[number] = min(int(np.searchsorted(running, draw, side="right")), len(points) - 1)
        squared = np.minimum(squared, sum((axis - axis[seeds[number]]) ** 2 for axis in axes))
    return points[seeds]


def _settled(
    points: Floats, weights: Floats, centres: Floats, existing: Floats, monitor: Monitor
) -> tuple[Floats, Ints]:
    """Lloyd's rounds, in which a group that would be emptied keeps its people. Existing sites come last."""
    count = len(centres)
    groups = nearest(cKDTree(np.concatenate([centres, existing])), points, monitor)[1]
    for number in range(_ROUNDS):
        monitor.progress(number / _ROUNDS)
        # Weiszfeld's step towards the median, which lies in a village where the mean lies between two.
        own = np.concatenate([centres, existing])[groups]
        pull = weights / np.maximum(np.linalg.norm(points - own, axis=1), _NEARBY_M) if number else weights
        mass, *moments = (totals(groups, pull * each, count)[:count] for each in (1.0, *points.T))
        centres = np.column_stack(moments) / mass[:, None]
        regrouped = nearest(cKDTree(np.concatenate([centres, existing])), points, monitor)[1]
        while len(emptied := np.flatnonzero(np.bincount(regrouped, minlength=count)[:count] == 0)):
            regrouped = np.where(np.isin(groups, emptied), groups, regrouped)
        groups = regrouped
    return centres, groups


def _best_spots(
    spots: SiteSpots,
    tree: cKDTree,
    used: Ints,
    weights: Floats,
    centres: Floats,
    groups: Ints,
    existing: Floats,
) -> Ints:
    """One for each group: a spot among its own people that is near its centre and easy to get to."""
    own = groups < len(centres)
    used, weights, groups = used[own], weights[own], groups[own]
    squared = ((spots.xyz[used] - centres[groups]) ** 2).sum(axis=1)
    radius = np.sqrt(totals(groups, weights * squared, len(centres)) / totals(groups, weights, len(centres)))

    metres, around = tree.query(spots.xyz[used], _NEIGHBOURS, distance_upper_bound=_NEARBY_M)
    rows, ranks = np.nonzero(np.isfinite(metres))
    # A spot is offered to one group only, and first to that of its own people.
    offered, firsts = np.unique(np.r_[used, around[rows, ranks]], return_index=True)
    groups = np.r_[groups, groups[rows]][firsts]
    if len(existing):
        free = cKDTree(existing).query(spots.xyz[offered])[0] > APART_M
        offered, groups = offered[free], groups[free]
    off_centre = np.linalg.norm(spots.xyz[offered] - centres[groups], axis=1)
    order = np.lexsort((off_centre - _MERIT_WORTH * radius[groups] * spots.merit[offered], groups))
    return offered[order[run_starts(groups[order])]]
