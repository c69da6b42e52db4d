import tracemalloc

import numpy as np
import pytest
from qgis.core import QgsDistanceArea, QgsPointXY

from caresites.core.base.errors import InputError
from caresites.core.base.geodesy import distance_m
from caresites.core.base.limits import require_memory
from caresites.core.travel.costs import CostRequest
from caresites.core.travel.straight import StraightLines
from caresites.tests.support.monitors import Listener
from caresites.tests.support.tables import places

EQUATOR_DEGREE_KM = 6378.137 * np.pi / 180


def measured_m(starts, ends):
    ruler = QgsDistanceArea()
    ruler.setEllipsoid("WGS84")
    return np.array([ruler.measureLine(QgsPointXY(*a), QgsPointXY(*b)) for a, b in zip(starts, ends)])


def scattered(size, seed, low=(10, 50), high=(12, 52)):
    return np.random.default_rng(seed).uniform(low, high, (size, 2))


@pytest.mark.parametrize("degrees", [1e-4, 0.1, 2.5, 10, 120])
def test_distances_are_within_a_millimetre_of_qgis(degrees):
    starts = scattered(500, 1, (-180, -89), (180, 89))
    ends = starts + scattered(500, 2, -degrees, degrees)
    ends = np.column_stack(
        [
            (ends[:, 0] + 180) % 360 - 180,
            ends[:, 1].clip(-80, 80) if degrees > 9 else ends[:, 1].clip(-90, 90),
        ]
    )
    np.testing.assert_allclose(distance_m(*starts.T, *ends.T), measured_m(starts, ends), rtol=0, atol=1e-3)


def test_known_distances():
    assert distance_m(5, 45, 5, 45) == 0
    assert distance_m(179.5, 0, -179.5, 0) == pytest.approx(1000 * EQUATOR_DEGREE_KM, abs=1e-3)
    assert distance_m(0, 0, 0, 90) == pytest.approx(10_001_965.729, abs=1e-3)
    assert distance_m(0, 0, 180, 0) == pytest.approx(2 * 10_001_965.729, rel=0.002)
    assert np.isnan(distance_m(np.nan, 0, 1, 1))


@pytest.mark.parametrize(("cutoff", "high"), [(40, (12, 52)), (900, (30, 60)), (np.inf, (40, 70))])
def test_the_index_finds_exactly_the_pairs_within_the_cut_off(cutoff, high):
    areas, sites = scattered(60, 3, high=high), scattered(15, 4, high=high)
    expected = measured_m(np.repeat(areas, 15, 0), np.tile(sites, (60, 1))).reshape(60, 15) / 1000
    found = StraightLines().between(places(range(60), areas), places(range(15), sites), cutoff, Listener())
    np.testing.assert_allclose(found.dense(), np.where(expected <= cutoff, expected, np.inf), atol=1e-6)
    assert (np.diff(found.origins * 15 + found.destinations) > 0).all()


def test_minutes_follow_speed_and_detour_and_a_place_without_position_has_no_costs():
    areas, sites = places("xyz", [(np.nan, np.nan), (179.5, 0), (-179.5, 0)]), places("s", [(-179.5, 0)])
    costs = StraightLines(40, 1.3).costs(areas, sites, CostRequest(site_cutoff=5), Listener())
    assert costs.area_site.dense()[:, 0] == pytest.approx([np.inf, EQUATOR_DEGREE_KM * 1.3 / 40 * 60, 0])
    assert (costs.unit, costs.site_site.dense().tolist()) == ("minutes", [[0]])


def test_a_pair_exactly_on_the_cut_off_is_in_reach():
    areas, sites, lines = places(range(30), scattered(30, 5)), places("s", [(11, 51)]), StraightLines(50)
    for rank, cost in enumerate(np.sort(lines.between(areas, sites, np.inf, Listener()).values), 1):
        assert len(lines.between(areas, sites, cost, Listener())) == rank


def test_memory_follows_the_pairs_in_reach():
    areas, sites = places(range(20_000), scattered(20_000, 6)), places(range(5000), scattered(5000, 7))
    tracemalloc.start()
    StraightLines().between(areas, sites, 2, Listener())
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 20_000 * 5000 / 5


def test_too_many_pairs_are_refused_before_they_are_made(monkeypatch):
    monkeypatch.setenv("CARESITES_MEMORY_GB", "4")
    areas, sites = places(range(20_000), scattered(20_000, 6)), places(range(5000), scattered(5000, 7))
    with pytest.raises(InputError, match=r"100,000,000 trips would need about 8.0 GB.*smaller catchment"):
        StraightLines().between(areas, sites, np.inf, Listener())


def test_the_computers_memory_is_the_limit(monkeypatch):
    monkeypatch.delenv("CARESITES_MEMORY_GB", raising=False)
    require_memory(1e8, "A small job", "")
    with pytest.raises(InputError, match=r"A petabyte would need about 1,000,000.0 GB.*Do less"):
        require_memory(1e15, "A petabyte", "Do less.")


@pytest.mark.parametrize(
    ("site", "cause"), [((45.4, -75.7), "seem swapped"), ((75.7, 45.4), "Check the CRS")]
)
def test_layers_that_lie_continents_apart_are_refused_with_the_likely_cause(site, cause):
    with pytest.raises(InputError, match=cause):
        StraightLines().costs(places("a", [(-75.7, 45.4)]), places("s", [site]), CostRequest(30), Listener())


def test_a_site_that_geocoding_left_at_zero_is_named():
    monitor, sites = Listener(), places("st", [(-75.7, 45.5), (0, 0)])
    StraightLines().costs(places("a", [(-75.7, 45.4)]), sites, CostRequest(30), monitor)
    assert [culprit.identifier for culprit in monitor.notice("far_away").culprits] == ["t"]
