"""The cost matrix tool against real OSRM and Valhalla servers, held to their own single-route services."""

import csv
import json
import urllib.request

import pytest
from qgis.core import QgsProcessingException

from caresites.tests.support import routing_servers
from caresites.tests.support.data import real_data, real_layer
from caresites.tests.support.layers import Log, make_layer, records, run

OSRM, VALHALLA = 1, 2
INSTANT_LEGS = 1e9
HOMES = {"centre": (-51.2, -30.05), "north": (-51.21, -30.04), "east": (-51.16, -30.054)}
CLINICS = {"a": (-51.18, -30.03), "b": (-51.22, -30.06)}
SWAPPED, LAKE, COUNTRYSIDE = (-30.05, -51.2), (-51.3, -30.1), (-50.5, -30.05)


@pytest.fixture(scope="module")
def servers():
    with routing_servers.osrm() as osrm, routing_servers.valhalla() as valhalla:
        yield {OSRM: osrm, VALHALLA: valhalla}


def points(named, name):
    return make_layer(
        "Point", [{"id": key, "wkt": f"POINT({x} {y})"} for key, (x, y) in named.items()], name=name
    )


def tables(servers, service, homes=HOMES, log=None, **parameters):
    defaults = {
        "DEMAND": points(homes, "homes"),
        "DEMAND_ID": "id",
        "SITES": points(CLINICS, "clinics"),
        "SITE_ID": "id",
        "COST_SOURCE": 3,
        "SERVICE": service,
        "SERVICE_URL": servers[service].address + "/",
        "SERVICE_RESUME": False,
        "OUTPUT": "memory:",
    }
    return run("costmatrix", log, **{**defaults, **parameters})


def costs(layer):
    return {(row["origin_id"], row["destination_id"]): row["total_cost"] for row in records(layer)}


def ask(url, body=None):
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with opener.open(url, body and json.dumps(body).encode(), timeout=30) as reply:
        return json.load(reply)


def osrm_route(server, start, end):
    reply = ask(f"{server.address}/route/v1/driving/{start[0]},{start[1]};{end[0]},{end[1]}")
    return reply["routes"][0], sum(point["distance"] for point in reply["waypoints"])


@pytest.mark.parametrize("service", [OSRM, VALHALLA])
def test_the_servers_listen_on_this_computer_only(servers, service):
    tables(servers, service)
    assert routing_servers.bound_addresses(servers[service].process_id) == {"127.0.0.1"}


@pytest.mark.parametrize("strategy", [0, 1])
def test_osrm_costs_are_its_routes_plus_the_way_to_the_road(servers, strategy):
    results = tables(servers, OSRM, STRATEGY=strategy, ACCESS_SPEED=6, OUTPUT_SITE_MATRIX="memory:")
    for output, origins in (("OUTPUT", HOMES), ("OUTPUT_SITE_MATRIX", CLINICS)):
        expected = {}
        for origin, start in origins.items():
            for site, end in CLINICS.items():
                route, legs_m = osrm_route(servers[OSRM], start, end)
                cost = (
                    route["duration"] / 60 + legs_m / 100 if strategy else (route["distance"] + legs_m) / 1000
                )
                expected[origin, site] = 0 if origin == site else cost
        assert costs(results[output]) == pytest.approx(expected, rel=2e-3)


@pytest.mark.parametrize(("strategy", "walking"), [(1, 0), (0, 0), (1, 1)])
def test_valhalla_costs_are_its_routes(servers, strategy, walking):
    costing = "pedestrian" if walking else "auto"
    found = costs(
        tables(servers, VALHALLA, STRATEGY=strategy, TRAVEL_MODE=walking, ACCESS_SPEED=INSTANT_LEGS)["OUTPUT"]
    )
    assert len(found) == 6
    for (origin, site), cost in found.items():
        body = {
            "locations": [{"lon": x, "lat": y} for x, y in (HOMES[origin], CLINICS[site])],
            "costing": costing,
            "costing_options": {costing: {"shortest": not strategy}},
        }
        trip = ask(f"{servers[VALHALLA].address}/route", body)["trip"]["summary"]
        # Its table and its routes use different searches, and kilometres include the way to the road.
        assert cost == pytest.approx(trip["time"] / 60 if strategy else trip["length"], rel=0.06)


@pytest.mark.parametrize("service", [OSRM, VALHALLA])
def test_points_off_the_map_are_named_and_the_rest_keep_their_costs(servers, service):
    homes = {**HOMES, "swapped": SWAPPED, "lake": LAKE, "countryside": COUNTRYSIDE}
    log = Log()
    results = tables(servers, service, homes, log, MAX_SNAP=1000, OUTPUT_PROBLEMS="memory:")
    assert costs(results["OUTPUT"]) == pytest.approx(costs(tables(servers, service)["OUTPUT"]), rel=0.02)
    assert len(records(results["OUTPUT_PROBLEMS"])) == 3
    assert '"swapped", "lake", "countryside"' in log.warnings[-1]


@pytest.mark.parametrize("service", [OSRM, VALHALLA])
def test_swapped_axes_stop_the_run_instead_of_giving_zeros(servers, service):
    homes, clinics = ({key: point[::-1] for key, point in each.items()} for each in (HOMES, CLINICS))
    with pytest.raises(QgsProcessingException, match="swapped"):
        tables(servers, service, homes, SITES=points(clinics, "clinics"))


def test_a_driving_server_is_not_taken_for_a_walking_one(servers):
    with pytest.raises(QgsProcessingException, match="built for this way of travel"):
        tables(servers, OSRM, TRAVEL_MODE=1)


def test_the_wrong_kind_of_service_is_refused(servers):
    with pytest.raises(QgsProcessingException, match="belong together"):
        tables(servers, OSRM, SERVICE_URL=servers[VALHALLA].address)


def city(servers, service, log=None, **parameters):
    layers = {
        "DEMAND": real_layer("porto_alegre", "population"),
        "SITES": real_layer("porto_alegre", "facilities"),
    }
    return costs(tables(servers, service, log=log, **layers, MAX_ELEMENTS=200_000, **parameters)["OUTPUT"])


@pytest.mark.parametrize("service", [OSRM, VALHALLA])
def test_a_request_over_the_servers_limit_names_the_setting(servers, service):
    with pytest.raises(QgsProcessingException, match="SERVICE_PAIRS"):
        city(servers, service, SERVICE_PAIRS=12_000)


def test_a_whole_city_is_tiled_cut_off_and_reused(servers):
    whole = city(servers, OSRM)
    assert len(whole) == 1227 * 117
    with real_data("porto_alegre/poa_hexgrid.csv").open() as file:
        where = {row["id"]: (row["lon"], row["lat"]) for row in csv.DictReader(file)}
    for (origin, site), cost in list(whole.items())[::5003]:
        route, legs_m = osrm_route(servers[OSRM], where[origin], where[site])
        assert cost == pytest.approx(route["duration"] / 60 + legs_m * 60 / 50_000, abs=0.02)

    near = {pair: cost for pair, cost in whole.items() if cost <= 2}
    for resume, sent in ((True, "Sent 0 requests"), (False, "Sent 1")):
        log = Log()
        assert city(servers, OSRM, log, CUTOFF=2, SERVICE_RESUME=resume) == pytest.approx(near)
        assert sent in log.text
