"""The accelerated engine's parts against plain calculations on the whole network."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.sparse import csgraph

from caresites.core.base.geodesy import geocentric_m
from caresites.core.base.monitor import Monitor
from caresites.core.travel.roads import connectivity, search
from caresites.core.travel.roads.gaps import find_gaps
from caresites.core.travel.roads.index import RoadIndex
from caresites.core.travel.roads.network import Lines, Plane, Vertices, build_network


def random_network(seed, side=22):
    """A grid in degrees on the equator with many streets missing, so with chains, dead ends and islands."""
    draw = np.random.default_rng(seed)
    grid = np.arange(side * side).reshape(side, side)
    pairs = np.concatenate([np.c_[g[:, :-1].ravel(), g[:, 1:].ravel()] for g in (grid, grid.T)])
    pairs = pairs[draw.uniform(size=len(pairs)) < draw.uniform(0.55, 0.95)]
    x, y = (
        (axis + draw.uniform(-0.4, 0.4, side * side))[pairs.ravel()] / 500
        for axis in np.divmod(grid.ravel(), side)
    )
    kmh = draw.choice([0.0, 30, 50, 100], (2, len(pairs)), p=[0.1, 0.3, 0.3, 0.3])
    kmh[0, kmh.sum(axis=0) == 0] = 50
    roads = np.arange(len(pairs))
    plane = Plane(lambda x, y: (x, y), 360)
    return build_network(
        Lines("roads", plane, Vertices(x, y, x, y), np.r_[0, 2 * roads + 2], roads, roads, *kmh, 0 * roads)
    )


def all_minutes(network):
    links, table = network.links, np.full((len(network.vertices),) * 2, np.inf)
    with np.errstate(divide="ignore"):
        table[links.tails, links.heads] = 0.06 * network.length_m / links.forward_kmh
        table[links.heads, links.tails] = 0.06 * network.length_m / links.backward_kmh
    return csgraph.floyd_warshall(table)


def searched(searcher, sources, targets, limit, backwards):
    table = np.full((len(sources), len(targets)), np.nan)
    for block in searcher.search(sources, targets, limit, backwards, Monitor()):
        table[block.sources] = np.inf
        table[np.ix_(block.sources, block.targets)] = np.where(block.costs <= limit, block.costs, np.inf)
    return table


@pytest.mark.parametrize("seed", range(8))
def test_shortcuts_neighbourhoods_and_bands_give_the_costs_of_the_whole_network(seed, monkeypatch):
    network, backwards = random_network(seed), seed % 2 == 1
    sources, targets = np.split(np.random.default_rng(seed).choice(len(network.vertices), 100), [25])
    minutes = all_minutes(network)
    searcher = search.AcceleratedSearcher(network, sources, targets, fastest=True)
    whole = searched(searcher, sources, targets, np.inf, backwards)
    np.testing.assert_allclose(
        whole, (minutes.T if backwards else minutes)[np.ix_(sources, targets)], rtol=1e-12
    )

    monkeypatch.setattr(search, "JUNCTIONS_A_CALL", 4)  # as if the network were huge
    for limit in (0, 0.3, 1, np.inf):
        part = searched(searcher, sources, targets, limit, backwards)
        assert np.array_equal(part, np.where(whole <= limit, whole, np.inf))


@pytest.mark.parametrize("seed", range(3))
def test_connectivity_in_small_steps_matches_the_routes_that_exist(seed, monkeypatch):
    monkeypatch.setattr(connectivity, "_LINKS_A_CALL", 50)
    network = random_network(seed)
    reaches, found = np.isfinite(all_minutes(network)), connectivity.Connectivity(network)
    circuits, some = found.circuits(), np.array([3, 200])
    assert np.array_equal(circuits[:, None] == circuits, reaches & reaches.T)
    assert np.array_equal(found.reached_from(some), reaches[some].any(axis=0))
    assert np.array_equal(found.leading_to(some), reaches[:, some].any(axis=1))


@pytest.mark.parametrize("allowed_share", [1, 0.5, 0.01])
def test_the_index_finds_the_nearest_place_that_a_scan_of_every_link_finds(allowed_share):
    network, draw = random_network(0), np.random.default_rng(1)
    allowed = draw.uniform(size=len(network.links)) < allowed_share
    points = geocentric_m(*draw.uniform(-0.02, 0.06, (2, 300)))
    tails, heads = (
        network.vertices.xyz[ends[allowed]] for ends in (network.links.tails, network.links.heads)
    )
    offsets, chords = points[:, None] - tails, heads - tails
    shares = np.clip((offsets * chords).sum(axis=2) / (chords**2).sum(axis=1), 0, 1)
    scanned_m = np.linalg.norm(offsets - shares[..., None] * chords, axis=2).min(axis=1)

    found = RoadIndex(network, Monitor()).nearest(points, 1500, Monitor(), allowed)
    np.testing.assert_allclose(found.distance_m, np.where(scanned_m <= 1500, scanned_m, np.inf), atol=0.01)
    assert allowed[found.links[found.links >= 0]].all()


def test_parallel_one_way_roads_make_one_arc():
    """SciPy 1.13.0 would keep both, and then never finish labelling the circuits."""
    graph = connectivity._graph(2, np.array([0, 0, 1]), np.array([1, 1, 0]))
    assert graph.indices.tolist() == [1, 0]


def test_gaps_stay_apart_where_vertex_times_road_numbers_pass_32_bits():
    """Each of 70,000 short lines has its own gap to the next."""
    count = 70_000
    x = (np.repeat(np.arange(count), 2) + np.tile([0, 0.99], count)) / 1000
    roads, kmh = np.arange(count), np.full(count, 50.0)
    places = Vertices(x, 0 * x, x, 0 * x)
    plane = Plane(lambda x, y: (x, y), 360)
    network = build_network(
        Lines("roads", plane, places, np.r_[0, 2 * roads + 2], roads, roads, kmh, kmh, 0 * roads)
    )
    network = replace(network, line_ends=network.line_ends.astype(np.int32))
    ends, _ = find_gaps(network, RoadIndex(network, Monitor()), 2, Monitor())
    assert ends.tolist() == list(range(1, 2 * count - 1))
