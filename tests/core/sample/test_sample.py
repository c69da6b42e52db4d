import numpy as np
import pytest
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree
from scipy.spatial.distance import cdist

from caresites import evaluate, locate
from caresites.core.base.errors import InputError
from caresites.core.sample.names import generate_names
from caresites.core.sample.region import Size, generate_region
from caresites.core.sample.roads import RoadClass, generate_roads

SMALL = Size(areas=600, sites=40, existing=9, clients=12_345)


def land_km2(region):
    east, north = region.land.coast_km.T
    return (east @ np.roll(north, -1) - north @ np.roll(east, -1)) / 2


@pytest.mark.parametrize("size", [Size(100, 25, 25, 7), Size(101, 1, 0, 500), SMALL, Size()])
def test_a_region_has_exactly_the_numbers_asked_for(size):
    region = generate_region(size)
    assert (len(region.areas), len(region.sites)) == (size.areas, size.sites)
    assert (region.existing.sum(), region.clients.sum()) == (size.existing, size.clients)
    assert region.clients.min() >= 0
    assert land_km2(region) == pytest.approx(size.areas * size.km2_per_area, rel=1e-3)


def test_the_seed_alone_decides_the_region():
    first, again, other = (generate_region(SMALL, seed) for seed in (4, 4, 5))
    assert np.array_equal(generate_roads(first).lines, generate_roads(again).lines)
    assert np.array_equal(first.clients, again.clients)
    assert generate_names(first) == generate_names(again)
    assert not np.array_equal(first.areas_km, other.areas_km)


@pytest.mark.parametrize("seed", [-1, 2**32])
def test_a_seed_out_of_range_is_refused_by_name(seed):
    with pytest.raises(InputError, match="SEED"):
        generate_region(SMALL, seed)


def test_more_existing_sites_than_sites_are_refused():
    with pytest.raises(InputError, match="no more of today's sites than sites"):
        Size(sites=10, existing=11)


@pytest.mark.parametrize("seed", range(10))
def test_every_place_is_on_a_road_and_can_reach_every_other_despite_one_way_streets(seed):
    region = generate_region(SMALL, seed)
    roads = generate_roads(region)
    nodes, ends = np.unique(roads.lines[:, [0, -1]].reshape(-1, 2), axis=0, return_inverse=True)
    ends = ends.reshape(-1, 2)
    arcs = np.r_[ends, ends[~roads.one_way, ::-1]]
    graph = sparse.coo_matrix((np.ones(len(arcs)), arcs.T.tolist()), shape=(len(nodes), len(nodes)))
    assert connected_components(graph, connection="strong")[0] == 1
    assert roads.one_way.any()
    assert set(roads.classes) == set(RoadClass)
    for places in (region.areas, region.sites):
        assert KDTree(nodes).query(np.c_[places.lon, places.lat])[0].max() < 1e-5


def test_names_stay_unique_when_the_towns_outnumber_the_syllables():
    region = generate_region(Size(areas=14_000, sites=900))
    names = generate_names(region)
    assert len(set(names.sites)) == 900
    assert len(set(names.area_towns)) == len(region.towns.shares) == 350


def test_the_papers_rules_can_be_met_and_bind_on_a_region_of_its_size():
    region = generate_region(Size())
    minutes = cdist(region.areas_km, region.sites_km)  # at 60 km/h
    rules = {"site_costs": cdist(region.sites_km, region.sites_km), "min_workload": 4000}
    plan = locate(minutes, region.clients, 53, **rules)
    without_rule = locate(minutes, region.clients, 53)
    today = evaluate(minutes, region.clients, region.existing, **rules)
    assert today.coverage < plan.coverage < without_rule.coverage
