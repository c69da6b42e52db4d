"""The requests and replies of OSRM, Valhalla, openrouteservice and Google Routes."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...base.arrays import Floats
from ...base.geodesy import distance_m
from ...base.notice import say
from .contract import Fault, RoutingService, ServiceReply, ServiceRequest, Travel


class Osrm(RoutingService):
    name = "OSRM"
    most_pairs = 10_000
    square = True

    def request(self, origins: Floats, destinations: Floats, travel: Travel) -> ServiceRequest:
        points = ";".join(f"{lon:.6f},{lat:.6f}" for lon, lat in np.vstack([origins, destinations]))
        numbers = [str(number) for number in range(len(origins) + len(destinations))]
        return ServiceRequest(
            f"/table/v1/{'foot' if travel.walking else 'driving'}/{points}"
            f"?sources={';'.join(numbers[: len(origins)])}&destinations={';'.join(numbers[len(origins) :])}"
            f"&annotations={_metric(travel)}&generate_hints=false"
        )

    def answer(self, document: Any, origins: Floats, destinations: Floats, travel: Travel) -> ServiceReply:
        if document["code"] != "Ok":
            raise ValueError
        return _checked(
            _costs(document[f"{_metric(travel)}s"]) / (60 if travel.fastest else 1000),
            np.array([_amount(point["distance"]) for point in document["sources"]]),
            np.array([_amount(point["distance"]) for point in document["destinations"]]),
            origins,
            destinations,
        )

    def complaint(self, document: Any) -> tuple[Fault | None, str]:
        faults = {"NoSegment": Fault.OFF_MAP, "NoTable": Fault.UNCONNECTED, "TooBig": Fault.TOO_MANY}
        return faults.get(document["code"]), document["message"]


class Valhalla(RoutingService):
    name = "Valhalla"
    most_pairs = 2_500
    square = True
    finds_shortest = True

    def request(self, origins: Floats, destinations: Floats, travel: Travel) -> ServiceRequest:
        costing = "pedestrian" if travel.walking else "auto"
        body = {
            "sources": [{"lon": lon, "lat": lat} for lon, lat in origins.tolist()],
            "targets": [{"lon": lon, "lat": lat} for lon, lat in destinations.tolist()],
            "costing": costing,
            "costing_options": {costing: {"shortest": not travel.fastest}},
            "units": "kilometers",
        }
        return ServiceRequest("/sources_to_targets", body)

    def answer(self, document: Any, origins: Floats, destinations: Floats, travel: Travel) -> ServiceReply:
        if document["units"] != "kilometers":
            raise ValueError
        field = "time" if travel.fastest else "distance"
        costs = _costs([[cell[field] for cell in row] for row in document["sources_to_targets"]])
        snaps = self._snaps_m(document["sources"], origins), self._snaps_m(document["targets"], destinations)
        if not snaps[0].any() and not snaps[1].any():  # a server that only repeats the request's points
            snaps = _unknown(origins), _unknown(destinations)
        return _checked(costs / (60 if travel.fastest else 1), *snaps, origins, destinations)

    def complaint(self, document: Any) -> tuple[Fault | None, str]:
        faults = {150: Fault.TOO_MANY, 154: Fault.SOME_PAIR, 170: Fault.UNCONNECTED, 171: Fault.OFF_MAP}
        return faults.get(document["error_code"]), document["error"]

    @staticmethod
    def _snaps_m(found: Any, asked: Floats) -> Floats:
        if len(found) == 1 and isinstance(found[0], list):  # older servers nest the list
            found = found[0]
        if len(found) != len(asked):
            raise ValueError
        lon, lat = np.array([(float(point["lon"]), float(point["lat"])) for point in found]).T
        return distance_m(asked[:, 0], asked[:, 1], lon, lat)


class OpenRouteService(RoutingService):
    name = "openrouteservice"
    most_pairs = 3_500
    most_pairs_self_hosted = 2_500
    requests_a_minute = 40.0
    key_header = "Authorization"

    def request(self, origins: Floats, destinations: Floats, travel: Travel) -> ServiceRequest:
        body = {
            "locations": np.vstack([origins, destinations]).tolist(),
            "sources": list(range(len(origins))),
            "destinations": list(range(len(origins), len(origins) + len(destinations))),
            "metrics": [_metric(travel)],
            "units": "m",
        }
        return ServiceRequest(f"/v2/matrix/{'foot-walking' if travel.walking else 'driving-car'}", body)

    def answer(self, document: Any, origins: Floats, destinations: Floats, travel: Travel) -> ServiceReply:
        return _checked(
            _costs(document[f"{_metric(travel)}s"]) / (60 if travel.fastest else 1000),
            self._snaps_m(document["sources"]),
            self._snaps_m(document["destinations"]),
            origins,
            destinations,
        )

    def complaint(self, document: Any) -> tuple[Fault | None, str]:
        error = document["error"]
        if isinstance(error, str):  # the gateway in front of the public service
            return None, error
        if error["code"] == 6099 and "profile" in error["message"]:  # 6099 is any error without a code
            return Fault.NO_PROFILE, error["message"]
        faults = {6004: Fault.TOO_MANY, 6010: Fault.OFF_MAP, 6020: Fault.SOME_PAIR, 6099: Fault.SOME_PAIR}
        return faults.get(error["code"]), error["message"]

    @staticmethod
    def _snaps_m(found: Any) -> Floats:
        return np.array([math.inf if at is None else _amount(at.get("snapped_distance", 0)) for at in found])


class GoogleRoutes(RoutingService):
    name = "Google Routes"
    most_pairs = 625
    requests_a_minute = 0.0
    elements_a_minute = 3_000
    key_header = "X-Goog-Api-Key"
    billed_by_element = True
    may_store = False
    terms = say(
        "Powered by Google. Google's terms restrict storing these trips, and showing them on a map that is "
        "not Google's. Check that your agreement allows your use before you keep or map them."
    )
    walking_notice = say(
        "Google's walking routes are in beta, and may lack pavements or footpaths. Google requires you to "
        "say so wherever you show them."
    )

    def request(self, origins: Floats, destinations: Floats, travel: Travel) -> ServiceRequest:
        def waypoints(points: Floats) -> list[Any]:
            places = ({"latitude": lat, "longitude": lon} for lon, lat in points.tolist())
            return [{"waypoint": {"location": {"latLng": place}}} for place in places]

        body = {
            "origins": waypoints(origins),
            "destinations": waypoints(destinations),
            "travelMode": "WALK" if travel.walking else "DRIVE",
        }
        # Without `status` in the mask, an element that failed looks like one that did not.
        mask = "originIndex,destinationIndex,status,condition,duration,distanceMeters"
        return ServiceRequest("/distanceMatrix/v2:computeRouteMatrix", body, (("X-Goog-FieldMask", mask),))

    def answer(self, document: Any, origins: Floats, destinations: Floats, travel: Travel) -> ServiceReply:
        if not isinstance(document, list):
            raise TypeError
        costs = np.full((len(origins), len(destinations)), np.nan)
        seen = set()
        for element in document:
            if "error" in element:  # the stream broke off, and the remaining pairs are asked for again
                continue
            # Google's JSON may leave out any field that is zero.
            pair = element.get("originIndex", 0), element.get("destinationIndex", 0)
            if pair in seen or any(type(index) is not int or index < 0 for index in pair):
                raise ValueError
            seen.add(pair)
            costs[pair] = self._cost(element, travel)
        return ServiceReply(costs, _unknown(origins), _unknown(destinations))

    def complaint(self, document: Any) -> tuple[Fault | None, str]:
        return None, (document[0] if isinstance(document, list) else document)["error"]["message"]

    @staticmethod
    def _cost(element: Any, travel: Travel) -> float:
        if element.get("status", {}).get("code", 0) != 0:
            return math.nan
        if element["condition"] == "ROUTE_NOT_FOUND":
            return math.inf
        if element["condition"] != "ROUTE_EXISTS" or not element["duration"].endswith("s"):
            raise ValueError
        if travel.fastest:
            return _amount(float(element["duration"][:-1])) / 60
        return _amount(element.get("distanceMeters", 0)) / 1000


# In the order of the SERVICE parameter, after its "None chosen".
SERVICES = (Osrm(), Valhalla(), OpenRouteService(), GoogleRoutes())


def _metric(travel: Travel) -> str:
    return "duration" if travel.fastest else "distance"


def _amount(value: Any) -> float:
    # Rounding on the server can leave a cost a few tenths below zero.
    if type(value) not in (int, float) or not -1 < value < math.inf:
        raise ValueError
    return max(float(value), 0.0)


def _costs(rows: Any) -> Floats:
    return np.array([[math.inf if cell is None else _amount(cell) for cell in row] for row in rows], float)


def _unknown(points: Floats) -> Floats:
    return np.full(len(points), np.nan)


def _checked(
    costs: Floats, origin_snap_m: Floats, destination_snap_m: Floats, origins: Floats, destinations: Floats
) -> ServiceReply:
    shape = (len(origins), len(destinations))
    if costs.shape != shape or (len(origin_snap_m), len(destination_snap_m)) != shape:
        raise ValueError
    return ServiceReply(costs, origin_snap_m, destination_snap_m)
