"""Trips past the cut-off: exact, asked once, and never beyond the cap."""

import re

import numpy as np
import pytest

from caresites.core.base.monitor import Monitor
from caresites.core.travel.costs import CostRequest, CostsUnknown
from caresites.core.travel.nearest import nearest_sites
from caresites.core.travel.routing.contract import Travel
from caresites.tests.support.stand_ins import scattered, trips_km

AREAS, SITES = scattered("areas", 80, 1.9), scattered("sites", 9, 1.9)
EXACT = trips_km(AREAS, SITES)
OPEN = np.arange(9) < 2
REQUEST, IN_KM = CostRequest(20), Travel(False)


def first_table(rig, **changes):
    return rig.costs(AREAS, SITES, REQUEST, travel=IN_KM, **changes)


def estimate(rig, request=REQUEST, **changes):
    return rig.source(travel=IN_KM, **changes).estimate(AREAS, SITES, request, Monitor())


def all_trips(costs, monitor):
    return costs.further(np.arange(80), np.flatnonzero(OPEN), np.full(80, np.inf), monitor)


def test_every_area_gets_its_true_nearest_open_site(rig):
    nearest, trips = nearest_sites(first_table(rig), OPEN, Monitor())
    assert (trips > 20).sum() > 40
    assert nearest.tolist() == EXACT[:, OPEN].argmin(axis=1).tolist()
    assert trips == pytest.approx(EXACT[:, OPEN].min(axis=1), abs=1e-3)


def test_each_area_is_held_to_its_own_limit(rig):
    areas, sites, limits = np.array([3, 40, 77]), np.array([1, 5, 8]), np.array([60.0, np.inf, 110.0])
    expected = np.full(EXACT.shape, np.inf)
    asked = EXACT[np.ix_(areas, sites)]
    expected[np.ix_(areas, sites)] = np.where(asked <= limits[:, None], asked, np.inf)
    found = first_table(rig).further(areas, sites, limits, Monitor())
    assert found.dense() == pytest.approx(expected, abs=1e-3)


def test_google_is_paid_once_for_a_pair_and_only_for_open_sites(google):
    costs, first = first_table(google), len(google.server.answered)
    for _ in range(2):
        nearest_sites(costs, OPEN, Monitor())
    answered = google.server.answered
    assert len(answered) == len(set(answered)) < first + 2 * 80
    assert {end for _, end in answered[first:]} == set(zip(SITES.lon[OPEN], SITES.lat[OPEN]))
    assert not google.folder.exists()


def test_the_next_run_takes_the_trips_from_the_store(ors):
    all_trips(first_table(ors), Monitor())
    sent = len(ors.server.received)
    found = all_trips(first_table(ors, max_elements=0), Monitor())
    assert found.dense()[:, OPEN] == pytest.approx(EXACT[:, OPEN])
    assert len(ors.server.received) == sent


def test_over_the_cap_nothing_is_sent_and_the_cap_that_would_do_is_named(google):
    cap, monitor = estimate(google).elements + 10, Monitor()
    costs = first_table(google, max_elements=cap)
    for _ in range(2):
        with pytest.raises(CostsUnknown):
            all_trips(costs, monitor)
    assert len(google.server.answered) == cap - 10
    (notice,) = monitor.notices
    enough = int(re.search(r"MAX_ELEMENTS to (\d+)", notice.message)[1])
    assert len(all_trips(first_table(google, max_elements=enough), Monitor())) == 160


def test_one_cap_covers_the_first_table_and_every_later_plan(google):
    cap = estimate(google).elements + 200
    costs, refused = first_table(google, max_elements=cap), 0
    for site in range(9):
        try:
            costs.further(np.arange(80), np.array([site]), np.full(80, np.inf), Monitor())
        except CostsUnknown:
            refused += 1
    assert refused == 7
    assert len(google.server.answered) <= cap


def test_a_service_that_breaks_down_leaves_the_trips_unknown_and_is_not_tried_again_in_that_job(ors):
    costs, monitor, sent = first_table(ors), Monitor(), len(ors.server.received)
    ors.server.script = {sent + 1: (403, {"error": "Quota exceeded"})}
    for _ in range(2):
        with pytest.raises(CostsUnknown):
            all_trips(costs, monitor)
    assert len(ors.server.received) == sent + 1
    assert ["Quota exceeded" in notice.message for notice in monitor.notices] == [True]
    assert len(all_trips(costs, Monitor())) == 160


def test_the_planner_is_told_of_later_requests_even_when_the_first_table_is_stored(ors):
    first_table(ors)
    again = estimate(ors, max_elements=500)
    assert (again.requests, again.may_send) == (0, True)
    assert "up to 500 more elements" in again.text
    assert estimate(ors, CostRequest()).later == 0
