"""The waves over a raster give the times of SciPy's Dijkstra on the same cells."""

import math

import numpy as np
import pytest
from scipy import sparse
from scipy.sparse import csgraph

from caresites.core.base.errors import Cancelled
from caresites.core.base.monitor import Monitor
from caresites.core.travel.overland import search
from caresites.core.travel.overland.further import FurtherOverland
from caresites.core.travel.overland.ground import FrictionSurface, both_ways
from caresites.core.travel.roads.matrix import Access
from caresites.core.travel.roads.ties import TiedRows

ROWS, COLUMNS, WIDE_M, TALL_M = 30, 45, 80.0, 120.0


def generated_ground(hilly):
    random = np.random.default_rng(3)
    friction = random.choice([0.001, 0.012, 0.02, 0.5, np.inf], (ROWS, COLUMNS), p=[0.1, 0.2, 0.3, 0.1, 0.3])
    friction[[0, -1]] = friction[:, [0, -1]] = np.inf
    diagonal = math.hypot(WIDE_M, TALL_M)
    steps = both_ways(np.array([[WIDE_M], [diagonal], [TALL_M], [diagonal]]).repeat(ROWS, axis=1))
    return FrictionSurface(friction, steps, random.uniform(0, 40, friction.shape) if hilly else None, 0.01)


def by_dijkstra(ground):
    graph = sparse.lil_matrix((ROWS * COLUMNS,) * 2)
    cells = {tuple(cell) for cell in np.argwhere(ground.friction < np.inf)}
    for a in cells:
        for b in cells & {(a[0] + i, a[1] + j) for i in (-1, 0, 1) for j in (-1, 0, 1) if i or j}:
            metres = math.hypot((a[0] - b[0]) * TALL_M, (a[1] - b[1]) * WIDE_M)
            slope = 0 if ground.heights is None else (ground.heights[b] - ground.heights[a]) / metres
            slowing = math.exp(-3.5 * 0.05) / math.exp(-3.5 * abs(slope + 0.05))
            paces = [
                ground.friction[cell] * (slowing if ground.friction[cell] > 0.01 else 1) for cell in (a, b)
            ]
            graph[a[0] * COLUMNS + a[1], b[0] * COLUMNS + b[1]] = metres * sum(paces) / 2
    return csgraph.dijkstra(graph.tocsr())


@pytest.mark.parametrize("hilly", [False, True])
def test_times_are_the_least_in_both_directions_and_up_to_any_limit(monkeypatch, hilly):
    monkeypatch.setattr(search, "CELLS_A_BATCH", 5000)
    ground = generated_ground(hilly)
    cells = np.random.default_rng(0).permutation(np.flatnonzero(ground.friction < np.inf))
    least, vertices = by_dijkstra(ground)[np.ix_(cells, cells)], np.arange(len(cells))
    for limit, backwards in ((math.inf, False), (math.inf, True), (9.01, True), (0.7, False), (0, False)):
        found = np.full((10, len(cells)), np.inf)
        for block in search.GroundSearcher(ground, cells).search(
            vertices[:10], vertices, limit, backwards, Monitor()
        ):
            found[np.ix_(block.sources, block.targets)] = block.costs
        expected = (least.T if backwards else least)[:10]
        np.testing.assert_allclose(found, np.where(expected <= limit, expected, np.inf), rtol=1e-12)


def test_further_costs_are_every_pair_within_its_areas_limit_and_nearest_is_the_cheapest():
    ground, random = generated_ground(hilly=True), np.random.default_rng(5)
    cells = random.choice(np.flatnonzero(ground.friction < np.inf), 212)
    roles, legs = TiedRows(200, 12), random.uniform(0, 3, 212)
    rows = np.r_[roles.areas, roles.arrivals, roles.arrivals]
    further = FurtherOverland(ground, cells, Access(roles, np.where(rows == 7, -1, rows), legs[rows]))
    least = by_dijkstra(ground)[np.ix_(cells[:200], cells[200:])] + legs[:200, None] + legs[200:]
    least[7] = least[150:] = least[:, 9:] = np.inf
    areas, sites = np.arange(150), np.arange(9)
    for limits in (random.uniform(0, 60, 200), np.where(roles.areas % 50, 5, np.inf)):
        found = further(areas, sites, limits[:150], Monitor()).dense()
        np.testing.assert_allclose(found, np.where(least <= limits[:, None], least, np.inf), atol=1e-9)
    nearest, trips = further.nearest(areas, sites, Monitor()).cheapest()
    np.testing.assert_allclose(trips, least.min(axis=1), atol=1e-9)
    assert nearest.tolist() == np.where(trips < np.inf, least.argmin(axis=1), -1).tolist()


def test_a_search_stops_in_its_midst_when_cancelled():
    class Impatient(Monitor):
        asked = 0

        def cancelled(self):
            self.asked += 1
            return self.asked > 3

    ground = generated_ground(False)
    cells = np.flatnonzero(ground.friction < np.inf)
    with pytest.raises(Cancelled):
        next(
            search.GroundSearcher(ground, cells).search(
                np.array([400]), np.array([0]), math.inf, True, Impatient()
            )
        )
