"""Gathering many costs, and what is said and refused before they are found."""

import re

import numpy as np
import pytest

from caresites.core.base.errors import InputError
from caresites.core.base.monitor import Monitor
from caresites.core.travel import forecast, pairs
from caresites.core.travel.costs import CostRequest
from caresites.core.travel.roads import matrix
from caresites.core.travel.roads.search import Block
from caresites.core.travel.roads.ties import TiedRows


class Warned(Monitor):
    def __init__(self):
        super().__init__()
        self.warnings, self.forecast = [], ""

    def show_forecast(self, size):
        self.forecast = size

    def show_warning(self, message):
        self.warnings.append(message)


class OneRoad:
    """An engine for a straight road, on which vertex v lies v minutes from the start."""

    searches = 0

    def search(self, sources, targets, limit, backwards, monitor):
        columns = np.arange(len(targets))[::-1]
        for row, source in enumerate(sources):
            self.searches += 1
            yield Block(np.array([row]), columns, np.abs(targets[columns] - source)[None].astype(float))


def along_one_road(areas, sites, request, road, monitor):
    vertices = np.r_[np.arange(areas), np.arange(sites), np.arange(sites)]
    access = matrix.Access(TiedRows(areas, sites), vertices, np.zeros(len(vertices)))
    return matrix.route(road, access, request, monitor)


@pytest.mark.parametrize("chunk", [7, 100, 10_000])
def test_pairs_come_out_sorted_with_their_zeros_however_they_are_gathered(monkeypatch, chunk):
    monkeypatch.setattr(pairs, "PAIRS_A_CHUNK", chunk)
    draw = np.random.default_rng(0)
    table = draw.choice([0.0, 1.5, 7.0, np.inf], (30, 20))
    table[4] = np.inf
    rows, columns = np.nonzero(table < np.inf)
    collector = pairs.PairCollector(table.shape)
    for some in np.array_split(draw.permutation(len(rows)), 9):
        collector.add(rows[some], columns[some], table[rows[some], columns[some]])
    costs = collector.matrix(Monitor())
    assert (costs.origins.tolist(), costs.destinations.tolist()) == (rows.tolist(), columns.tolist())
    assert costs.values.tolist() == table[rows, columns].tolist()
    assert costs.origins.dtype == costs.destinations.dtype == np.int32


@pytest.mark.parametrize(("areas", "sites"), [(1500, 1200), (1100, 1200)])
def test_a_big_request_is_announced_with_its_size_and_an_offer_of_fewer_candidates(monkeypatch, areas, sites):
    monkeypatch.setattr(matrix, "SAMPLED_ABOVE", 1_000_000)
    monkeypatch.setattr(forecast, "BIG_BYTES", 1e6)
    monitor = Warned()
    area_site, site_site = along_one_road(areas, sites, CostRequest(50, 100), OneRoad(), monitor)
    for costs, origins, cutoff in ((area_site, areas, 50), (site_site, sites, 100)):
        apart = np.abs(np.arange(origins)[:, None] - np.arange(sites))
        assert np.array_equal(costs.dense(), np.where(apart <= cutoff, apart, np.inf))
    (warning,) = monitor.warnings
    said = int(re.search(r"about ([\d,]+) trips for 1,200 sites", warning)[1].replace(",", ""))
    assert said == pytest.approx(len(area_site) + len(site_site), rel=0.05)
    assert "caresites:candidates" in warning
    assert re.fullmatch(r"about \d+ seconds and 0.1 GB of memory", monitor.forecast)
    assert not monitor.notices


@pytest.mark.parametrize(("search_s", "size"), [(50, ""), (240, "about 4 minutes and 0.2 GB of memory")])
def test_slow_searches_are_announced_although_they_need_little_memory(search_s, size):
    monitor = Warned()
    forecast.forecast(2e6, 0, 300, search_s, CostRequest(), monitor)
    assert (monitor.forecast, len(monitor.warnings)) == (size, bool(size))


def test_a_request_that_cannot_fit_is_refused_after_a_few_searches(monkeypatch):
    monkeypatch.setenv("CARESITES_MEMORY_GB", "0.2")
    road = OneRoad()
    with pytest.raises(InputError, match=r"would need about 0\.\d GB.*caresites:candidates"):
        along_one_road(4000, 4000, CostRequest(500, 1000), road, Monitor())
    assert road.searches <= 64


def test_a_small_request_is_neither_sampled_nor_announced():
    road, monitor = OneRoad(), Warned()
    along_one_road(300, 100, CostRequest(50, 100), road, monitor)
    assert (road.searches, monitor.warnings) == (100, [])
