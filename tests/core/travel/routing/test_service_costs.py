"""Tiling, pacing, retries, the cap and resuming, against the stand-ins and on a clock that does not wait."""

import os
import time

import numpy as np
import pytest

from caresites.core.base.errors import Cancelled, InputError
from caresites.core.base.geodesy import distance_m
from caresites.core.base.monitor import Monitor
from caresites.core.travel.costs import CostRequest
from caresites.core.travel.routing.contract import ServiceError, ServiceReply, Travel
from caresites.core.travel.routing.services import Osrm, Valhalla
from caresites.core.travel.routing.settings import ServiceSettings
from caresites.core.travel.routing.store import Store
from caresites.tests.support.service_rig import AREAS, EVERYTHING, SITES, Rig
from caresites.tests.support.stand_ins import (
    StandIn,
    places,
    scattered,
    trips_km,
)


def with_points(base, *points):
    return places(base.layer, [*zip(base.lon, base.lat), *points])


@pytest.mark.parametrize(("travel", "per_km"), [(Travel(), 1), (Travel(False), 1), (Travel(True, True), 15)])
def test_costs_keep_their_direction_and_unit(rig, travel, per_km):
    costs = rig.costs(request=CostRequest(np.inf, np.inf), travel=travel, access_kmh=5, top_kmh=None)
    assert costs.unit == ("minutes" if travel.fastest else "km")
    assert costs.area_site.dense() == pytest.approx(per_km * trips_km(AREAS, SITES), abs=1e-3)
    assert costs.site_site.dense() == pytest.approx(per_km * trips_km(SITES, SITES), abs=1e-3)


def test_a_large_table_keeps_within_every_limit_and_costs_what_was_estimated(rig):
    areas, sites = scattered("areas", 700), scattered("sites", 11)
    estimate = rig.source().estimate(areas, sites, EVERYTHING, Monitor())
    assert rig.server.received == []
    assert rig.costs(areas, sites).area_site.dense() == pytest.approx(trips_km(areas, sites))
    assert set(rig.server.statuses) == {200}
    assert (estimate.requests, estimate.elements) == (len(rig.server.received), len(rig.server.answered))
    assert estimate.elements == 7700


def test_openrouteservice_gets_the_fewest_requests_that_can_hold_the_pairs(ors):
    estimate = ors.source().estimate(scattered("areas", 5180), scattered("sites", 145), EVERYTHING, Monitor())
    assert estimate.requests <= 1.02 * 5180 * 145 / 3500


def test_requests_keep_to_the_pace_of_the_service(ors):
    ors.costs(pairs_a_request=7)
    assert ors.server.statuses == [200] * 60
    assert ors.timer.seconds == pytest.approx(59 * 1.5)


@pytest.mark.parametrize("fastest", [True, False])
def test_a_cutoff_loses_no_pair_within_it(rig, fastest):
    areas, sites = scattered("areas", 300, 1.9), scattered("sites", 20, 1.9)
    costs = rig.costs(areas, sites, CostRequest(25, 50), travel=Travel(fastest))
    for found, exact, cutoff in (
        (costs.area_site, trips_km(areas, sites), 25),
        (costs.site_site, trips_km(sites, sites), 50),
    ):
        assert found.dense() == pytest.approx(np.where(exact <= cutoff, exact, np.inf), abs=1e-3)


def test_google_is_billed_for_no_pair_that_a_straight_line_rules_out(google):
    areas, sites = scattered("areas", 300, 1.9), scattered("sites", 20, 1.9)
    google.costs(areas, sites, CostRequest(15))
    straight_km = distance_m(areas.lon[:, None], areas.lat[:, None], sites.lon, sites.lat) / 1000
    assert len(google.server.answered) == (straight_km <= 15 / 60 * 140).sum() < 1500


def test_regions_out_of_each_others_reach_share_no_request(ors):
    ors.costs(places("areas", [(1, 50), (9, 50)]), places("sites", [(1.1, 50), (9.1, 50)]), CostRequest(30))
    assert sorted(ors.server.answered) == [((1, 50), (1.1, 50)), ((9, 50), (9.1, 50))]


def test_stacked_points_are_asked_for_once_and_points_without_a_position_never(rig):
    areas = places("areas", [(10, 50), (np.nan, np.nan), (10, 50)])
    costs = rig.costs(areas, places("sites", [(10.1, 50), (10, 50), (10.1, 50)]))
    assert costs.area_site.dense() == pytest.approx(np.array([[10, 0, 10], [np.inf] * 3, [10, 0, 10]]))
    assert len(rig.server.answered) == 2


def test_nothing_is_sent_when_the_estimate_is_over_the_cap(rig):
    with pytest.raises(InputError, match=r"420 billable elements.*cap of 419.*Nothing was sent"):
        rig.costs(max_elements=419)
    assert rig.server.received == []
    assert len(rig.costs(max_elements=420).area_site) == 420


def test_retries_count_against_the_cap(ors):
    ors.server.script = {1: (503, b""), 2: (503, b"")}
    with pytest.raises(ServiceError, match="cap of 900 elements"):
        ors.costs(max_elements=900)
    assert len(ors.server.received) == 2


def test_passing_errors_are_retried_after_growing_waits_or_the_wait_asked_for(ors):
    ors.server.script = {1: (503, b"<html>"), 2: (0, b""), 3: (500, b""), 4: (429, {}, {"Retry-After": 45})}
    assert ors.costs(requests_a_minute=0).area_site.dense() == pytest.approx(trips_km(AREAS, SITES))
    assert ors.timer.waits == [1, 2, 4, 45]


@pytest.mark.parametrize(
    ("reply", "sent", "message"),
    [
        ((503, b""), 7, "failed 7 times in a row"),
        ((429, b"", {"Retry-After": 7200}), 1, "wait 120 minutes"),
        ((0, b""), 1, "could not be reached"),
        ((401, {"error": "No key"}), 1, "Check the key"),
        ((404, b"<html>"), 1, "belong together"),
        ((400, {"error": {"code": 6004, "message": "Too many"}}), 1, "SERVICE_PAIRS"),
    ],
)
def test_a_failed_request_stops_the_run_and_is_not_remembered_as_no_route(ors, reply, sent, message):
    ors.server.script = dict.fromkeys(range(1, sent + 1), reply)
    with pytest.raises(ServiceError, match=message):
        ors.costs()
    assert len(ors.server.received) == sent
    assert len(ors.costs().area_site) == 420


def _reply(durations):
    return {"durations": durations, "sources": [{}], "destinations": [{}]}


ELEMENT = {"condition": "ROUTE_EXISTS", "duration": "600s"}


@pytest.mark.parametrize(
    ("service", "body"),
    [
        *(
            ("ors", _reply(cells))
            for cells in ([], [[]], [[1, 2]], [[1], [2]], [["1"]], [[True]], [[-60]], [1])
        ),
        *(("ors", body) for body in (b"<html>Sign in</html>", b"", b"null", {"durations": [[1]]})),
        ("ors", _reply([[float("nan")]])),
        ("ors", {**_reply([[1]]), "sources": []}),
        *(("google", body) for body in ({}, [ELEMENT, ELEMENT], [{}], [7])),
        *(("google", [{**ELEMENT, "originIndex": index}]) for index in (1, -1, "0")),
        *(("google", [{**ELEMENT, "duration": text}]) for text in ("600", "nans", "-60s", 600)),
    ],
)
def test_a_reply_of_the_wrong_shape_is_refused(request, service, body):
    rig = request.getfixturevalue(service)
    rig.server.script = {1: (200, body)}
    with pytest.raises(ServiceError, match="not the 1 × 1 table"):
        rig.costs(places("areas", [(10, 50)]), places("sites", [(10.1, 50)]))


def test_an_island_has_no_route_and_is_reported(rig):
    areas = with_points(AREAS, (12.1, 50))
    costs = rig.costs(areas).area_site.dense()
    assert np.isinf(costs[60]).all()
    assert np.isfinite(costs[:60]).all()
    assert rig.culprits("no_route") == ["a60"]


def test_only_the_elements_that_failed_are_asked_for_again(google):
    google.server.failing = {(AREAS.lon[3], AREAS.lat[3]): 2}
    assert google.costs().area_site.dense() == pytest.approx(trips_km(AREAS, SITES))
    assert len(google.server.answered) == 420 + 2


def test_a_reply_that_breaks_off_is_completed(google):
    google.server.script = {1: (200, [{"error": {"code": 500}}])}
    assert google.costs().area_site.dense() == pytest.approx(trips_km(AREAS, SITES))


def test_an_element_that_keeps_failing_stops_the_run_by_name(google):
    google.server.failing = {(AREAS.lon[3], AREAS.lat[3]): 1000}
    with pytest.raises(ServiceError, match='from "a3" of layer "areas"'):
        google.costs()


def test_points_that_fail_a_whole_request_are_singled_out_cheaply_and_once(ors):
    areas, sites = with_points(AREAS, (10.2, 56)), with_points(SITES, (10.3, 57))
    expected = trips_km(areas, sites)
    expected[60], expected[:, 7] = np.inf, np.inf
    assert ors.costs(areas, sites).area_site.dense() == pytest.approx(expected)
    assert ors.culprits("far_from_road") == ["a60", "s7"]
    sent = len(ors.server.received)
    assert sent <= 2 * (2 * np.log2(61 * 8) + 3)
    assert ors.costs(areas, sites).area_site.dense() == pytest.approx(expected)
    assert len(ors.server.received) == sent


class TwoIslands(StandIn):
    """Like Valhalla, it refuses any request with points on both sides of 12° east."""

    key_header, error_code = "Unused", 170

    def respond(self, path, headers, body):
        if len({point["lon"] > 12 for point in body["sources"] + body["targets"]}) > 1:
            return 400, {"error_code": self.error_code, "error": "Refused"}
        cells = [[{"time": 3600}] * len(body["targets"])] * len(body["sources"])
        return 200, {**body, "sources_to_targets": cells}


def test_a_refused_pair_has_no_route_only_if_the_service_says_that_no_road_joins_it(tmp_path):
    rig = Rig(Valhalla(), TwoIslands, tmp_path)
    areas, sites = places("areas", [(11.8, 50), (12.2, 50)]), places("sites", [(11.9, 50), (12.1, 50)])
    assert rig.costs(areas, sites).area_site.dense().tolist() == [[60, np.inf], [np.inf, 60]]
    rig.server.error_code = 154
    with pytest.raises(ServiceError, match=r'will not compute the trip from "a0".* to "s1"'):
        rig.costs(areas, sites, resume=False)


def test_a_server_that_fails_on_everything_blames_no_point(ors):
    broken = (500, {"error": {"code": 6099, "message": "Unable to compute"}})
    ors.server.script = dict.fromkeys(range(1, 100), broken)
    with pytest.raises(ServiceError, match="fails even on"):
        ors.costs()
    ors.server.script = {}
    assert len(ors.costs().area_site) == 420


def test_a_region_off_the_map_stops_the_run_early(ors):
    areas, sites = (places(p.layer, np.c_[p.lon, p.lat + 10]) for p in (scattered("areas", 500), SITES))
    with pytest.raises(ServiceError, match="map covers the region"):
        ors.costs(areas, sites)
    assert len(ors.server.received) < 60


def test_the_way_to_the_road_counts_at_the_access_speed(ors):
    ors.server.snap_m = 500.0
    assert ors.costs(access_kmh=30).area_site.dense() == pytest.approx(trips_km(AREAS, SITES) + 2)
    with pytest.raises(InputError, match="no road within 499 m"):
        ors.costs(max_snap_m=499)


def test_trips_faster_than_the_top_speed_are_noticed(ors):
    ors.costs(top_kmh=50, request=CostRequest(30))
    assert [notice.kind for notice in ors.monitor.notices] == ["too_fast"]
    with pytest.raises(InputError, match="built for this way of travel"):
        ors.costs(top_kmh=7, access_kmh=5)


def test_a_run_that_hits_the_daily_quota_resumes_without_asking_twice(ors):
    ors.server.daily_quota = 3
    with pytest.raises(ServiceError, match=r"daily quota.*answers so far are kept"):
        ors.costs(pairs_a_request=70)
    estimate = ors.source(pairs_a_request=70).estimate(AREAS, SITES, EVERYTHING, Monitor())
    assert (estimate.reused, estimate.elements) == (210, 210)
    ors.server.daily_quota = 500
    assert ors.costs(pairs_a_request=70).area_site.dense() == pytest.approx(trips_km(AREAS, SITES))
    assert len(ors.server.answered) == len(set(ors.server.answered)) == 420


def test_a_cancelled_run_resumes_too(ors):
    ors.monitor.cancelled = lambda: len(ors.server.received) == 2
    with pytest.raises(Cancelled):
        ors.costs(pairs_a_request=70)
    ors.monitor = Monitor()
    ors.costs(pairs_a_request=70)
    assert len(ors.server.answered) == 420


def test_only_a_new_site_is_asked_for(ors):
    ors.costs()
    sites = places("sites", [(10.25, 50.25), *zip(SITES.lon, SITES.lat)])
    assert ors.costs(sites=sites).area_site.dense() == pytest.approx(trips_km(AREAS, sites))
    assert len(ors.server.answered) == 420 + 60


@pytest.mark.parametrize(
    "change",
    [
        {"address": "https://other.invalid"},
        {"travel": Travel(fastest=False)},
        {"travel": Travel(walking=True)},
        {"resume": False},
    ],
)
def test_answers_to_another_question_are_not_reused(ors, change):
    ors.costs()
    ors.costs(**change)
    assert len(ors.server.answered) == 2 * 420


def test_old_damaged_and_other_versions_files_are_not_reused(ors):
    ors.costs(pairs_a_request=70)
    old, damaged, newer, *_ = sorted(ors.folder.iterdir())
    os.utime(old, (0, time.time() - 8 * 86_400))
    damaged.write_bytes(damaged.read_bytes()[:-300])
    newer.rename(newer.with_name(newer.name.replace("v1-", "v2-")))
    assert ors.costs(pairs_a_request=70).area_site.dense() == pytest.approx(trips_km(AREAS, SITES))
    assert 420 + 3 * 70 <= len(ors.server.answered) < 2 * 420


def test_the_store_stays_within_its_size(ors):
    store = Store(ors.folder, ors.settings, most_bytes=100_000)
    for number in range(40):
        answer = ServiceReply(np.zeros((30, 30)), np.zeros(30), np.zeros(30))
        store.add(np.arange(30) + number, np.arange(30), answer, Monitor())
        assert 0 < sum(path.stat().st_size for path in ors.folder.iterdir()) <= 100_000


def test_a_store_that_cannot_be_written_only_warns(ors):
    ors.folder.write_text("a file where the folder should be")
    assert len(ors.costs(pairs_a_request=70).area_site) == 420
    assert [notice.kind for notice in ors.monitor.notices] == ["answers_not_kept"]


def test_googles_answers_are_never_stored_and_its_terms_are_shown(google):
    google.costs()
    google.costs()
    assert len(google.server.answered) == 2 * 420
    assert not google.folder.exists()
    assert any("restrict storing" in notice.message for notice in google.monitor.notices)


@pytest.mark.parametrize(
    "address",
    [
        "",
        "127.0.0.1:5000",
        "file:///tmp",
        "http://",
        "http://127.0.0.1:port",
        "http://127.0.0.1/?key=secret",
        "http://me:secret@127.0.0.1",
    ],
)
def test_an_unusable_address_is_refused_without_being_repeated(address):
    with pytest.raises(InputError, match="SERVICE_URL") as error:
        ServiceSettings(Osrm(), address, 1)
    assert "secret" not in str(error.value)


def test_a_key_does_not_leave_the_computer_unencrypted():
    with pytest.raises(InputError, match="https://"):
        ServiceSettings(Osrm(), "http://127.0.0.1.invalid", 1, has_key=True)


def test_a_valhalla_that_only_repeats_the_points_gives_no_snap_distances():
    point = {"lon": 10.0, "lat": 50.0}
    reply = {
        "units": "kilometers",
        "sources": [[point]],
        "targets": [[point]],
        "sources_to_targets": [[{"time": 90}]],
    }
    answer = Valhalla().answer(reply, np.array([[10.0, 50]]), np.array([[10.0, 50]]), Travel())
    assert answer.costs.tolist() == [[1.5]]
    assert np.isnan(answer.origin_snap_m).all()


def test_openrouteservice_without_a_key_is_held_to_the_limit_of_a_server_of_ones_own(ors):
    ors.server.most_pairs = 2500
    ors.costs(scattered("areas", 700), has_key=False)
    assert ors.server.statuses == [200, 200]


def test_a_server_without_the_way_of_travel_says_so_after_one_request(ors):
    lacking = {"error": {"code": 6099, "message": "Unable to find an appropriate routing profile."}}
    ors.server.script = dict.fromkeys(range(1, 100), (500, lacking))
    with pytest.raises(ServiceError, match="Change TRAVEL_MODE"):
        ors.costs()
    assert len(ors.server.received) == 1


def test_max_snap_is_not_blamed_for_a_point_that_the_server_itself_gave_up_on(ors):
    ors.costs(with_points(AREAS, (10.2, 56)))
    (message,) = (notice.message for notice in ors.monitor.notices)
    assert "its own search distance" in message
    assert "MAX_SNAP" not in message


@pytest.mark.parametrize("walking", [False, True])
def test_googles_walking_routes_come_with_its_beta_notice(google, walking):
    google.costs(travel=Travel(walking=walking), access_kmh=5)
    assert any("beta" in notice.message for notice in google.monitor.notices) == walking


def test_pairs_stay_apart_among_more_points_than_32_bits_can_pair(ors):
    areas = places("areas", np.c_[np.linspace(0, 10, 70_000), np.full(70_000, 50)])
    sites = places("sites", [(10.001, 50.001)])
    found = ors.costs(areas, sites, CostRequest(1), travel=Travel(False)).area_site.dense()
    exact = trips_km(areas, sites)
    assert np.isfinite(found).sum() == (exact <= 1).sum() > 0
    assert found[exact <= 1] == pytest.approx(exact[exact <= 1])
