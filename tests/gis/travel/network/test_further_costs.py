"""Costs past the cut-off, against the whole table."""

import numpy as np
import pytest

from caresites.core.base.monitor import Monitor
from caresites.core.travel.costs import CostRequest
from caresites.core.travel.nearest import nearest_sites
from caresites.core.travel.roads import further
from caresites.core.travel.straight import StraightLines
from caresites.gis.travel.network import source
from caresites.tests.support.roads import ENGINES, ONE_WAY, drawn, line, near, places, random_town, routed


def assert_further_matches(costs, whole):
    draw = np.random.default_rng(1)
    for _ in range(6):
        areas, sites = (np.flatnonzero(draw.uniform(size=size) < 0.6) for size in whole.shape)
        limits = draw.choice([0, *whole[np.isfinite(whole)][:20], np.inf], len(areas))
        expected, asked = np.full(whole.shape, np.inf), whole[np.ix_(areas, sites)]
        expected[np.ix_(areas, sites)] = np.where(asked <= limits[:, None], asked, np.inf)
        assert np.array_equal(costs.further(areas, sites, limits, Monitor()).dense(), expected)


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("area_count", [30, 8])
def test_further_road_costs_are_those_of_the_whole_table_also_after_a_cache_hit(engine, area_count):
    points = np.random.default_rng(area_count).uniform(0, 1200, (38, 2))
    trip = (drawn(random_town(4, side=7)), points[:area_count], points[area_count:])
    options = {"engine": engine, "fastest": True, "speed_field": "kmh", **ONE_WAY}
    fresh, reused = (routed(*trip, cutoff=0.4, **options) for _ in range(2))
    assert (fresh.reused, reused.reused) == (False, True)
    whole = routed(*trip, **options).table
    for found in (fresh, reused):
        found.monitor.cancelled = lambda: True  # the job that loaded the study is over
        assert_further_matches(found.costs, whole)


@pytest.mark.parametrize("engine", ENGINES)
def test_with_many_sites_the_far_costs_between_them_are_found_on_demand(monkeypatch, engine):
    points, some = np.random.default_rng(3).uniform(0, 1200, (38, 2)), np.array([0, 3, 4, 9])
    trip = (drawn(random_town(4, side=7)), points[:26], points[26:])
    options = {"engine": engine, "fastest": True, "speed_field": "kmh", "near_cutoff": 0.3, **ONE_WAY}
    monkeypatch.setattr(source, "_MANY_SITES", 5)
    lean = routed(*trip, **options)
    monkeypatch.undo()
    whole = routed(*trip, **options)
    assert whole.costs.among is None
    assert len(lean.costs.site_site) < len(whole.costs.site_site) / 2
    found = lean.costs.among(some, Monitor()).dense()
    assert np.array_equal(found[np.ix_(some, some)], whole.between_sites[np.ix_(some, some)])


def test_further_straight_lines_are_those_of_the_whole_table():
    points, roads = np.random.default_rng(0).uniform(0, 9000, (40, 2)), drawn([])
    areas, sites, lines = places(points[:30], roads), places(points[30:], roads), StraightLines(30)
    whole = lines.costs(areas, sites, CostRequest(), Monitor()).area_site.dense()
    assert_further_matches(lines.costs(areas, sites, CostRequest(2), Monitor()), whole)


def test_no_search_is_repeated_or_made_for_an_area_without_a_route(monkeypatch):
    roads = [line((0, 0), (9000, 0)), line((0, 3000), (6000, 3000))]
    areas = [(0, 0), (7000, 0), (0, 3000)]
    costs = routed(roads, areas, [(500, 0), (7100, 0)], cutoff=1, engine=ENGINES[1]).costs
    searched, search = [], further.whole_costs
    monkeypatch.setattr(further, "whole_costs", lambda *given: searched.append(given) or search(*given))

    assert nearest_sites(costs, np.array([True, True]), Monitor())[1] == near([0.5, 0.1, np.inf])
    assert not searched
    for _ in range(3):
        assert nearest_sites(costs, np.array([True, False]), Monitor())[1] == near([0.5, 6.5, np.inf])
    assert len(searched) == 1
