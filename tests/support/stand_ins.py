"""Stand-ins for openrouteservice and Google Routes that enforce their documented limits and errors.

Their world is flat: a trip is 120 km for each degree north or south, 100 km east and 150 km
west, at 60 km/h. So every cost follows from arithmetic, and no two directions are alike.
"""

import json
import threading
import time
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urlsplit

import numpy as np

from caresites.core.inputs.places import Places
from caresites.core.travel.routing.contract import Reply

KEY = "k3y-0f-the-planner"


def trip_km(start, end):
    east, north = end[0] - start[0], end[1] - start[1]
    return 120 * abs(north) + (100 * east if east > 0 else -150 * east)


def trips_km(origins, destinations):
    ends = list(zip(destinations.lon, destinations.lat))
    return np.array([[trip_km(start, end) for end in ends] for start in zip(origins.lon, origins.lat)])


def places(name, points):
    """Generated places near 50° north, where a degree east is less than 100 km."""
    lon, lat = np.array(points, dtype=float).round(6).T
    ids = tuple(f"{name[0]}{row}" for row in range(len(lon)))
    return Places(name, ids, np.arange(len(lon)), lon, lat, np.full(len(lon), 10.0 * (name == "areas")))


def scattered(name, count, degrees=0.5):
    return places(name, (10, 50) + np.random.default_rng(count).random((count, 2)) * degrees)


class FakeTimer:
    def __init__(self):
        self.seconds, self.waits = 0.0, []

    def now(self):
        return self.seconds

    def wait(self, seconds, monitor):
        monitor.check()
        self.seconds += seconds
        self.waits += [seconds] if seconds else []


class StandIn:
    """`script` maps the number of a request to the reply that it gets instead of its own."""

    def __init__(self, now=time.monotonic):
        self.now = now
        self.script, self.received, self.statuses, self.answered = {}, [], [], []
        self.usage = []

    def handle(self, path, headers, body):
        self.received.append((path, headers, body))
        reply = self.script.get(len(self.received)) or self.respond(path, headers, body)
        self.statuses.append(reply[0])
        return reply

    def within_a_minute(self, amount, limit):
        if amount + sum(used for when, used in self.usage if when > self.now() - 60) > limit:
            return False
        self.usage.append((self.now(), amount))
        return True


class OpenRouteStandIn(StandIn):
    """Its map ends at 55° north, and east of 12° lies an island."""

    key_header = "Authorization"
    daily_quota = 500
    most_pairs = 3500
    snap_m = 0.0

    def respond(self, path, headers, body):
        if "authorization" not in headers:
            return 401, {"error": "Authorization field missing"}
        if headers["authorization"] != KEY:
            return 403, {"error": f"Access to this API has been disallowed for {headers['authorization']}"}
        if len(self.usage) >= self.daily_quota:
            return 403, {"error": "Quota exceeded"}
        if not self.within_a_minute(1, 40):
            return 429, {"error": "Rate limit exceeded"}
        if path not in ("/v2/matrix/driving-car", "/v2/matrix/foot-walking") or body is None:
            return 404, {"error": "Not found"}
        if set(body) - {"locations", "sources", "destinations", "metrics", "units"}:
            return 400, {"error": {"code": 6012, "message": "Unknown parameter"}}
        starts, ends = (
            [tuple(body["locations"][i]) for i in body[side]] for side in ("sources", "destinations")
        )
        if len(starts) * len(ends) > self.most_pairs:
            return 400, {"error": {"code": 6004, "message": f"Only {self.most_pairs} routes are allowed."}}
        if any(lat > 55 for _, lat in starts + ends):
            return 404, {"error": {"code": 6010, "message": "Point(s) out of bounds"}}
        self.answered += [(start, end) for start in starts for end in ends]
        per_km = {"duration": 900 if "foot" in path else 60, "distance": {"m": 1000, "km": 1}[body["units"]]}
        reply = {
            f"{metric}s": [
                [trip_km(a, b) * per_km[metric] if (a[0] > 12) == (b[0] > 12) else None for b in ends]
                for a in starts
            ]
            for metric in body["metrics"]
        }
        for side, points in (("sources", starts), ("destinations", ends)):
            reply[side] = [{"location": point, "snapped_distance": self.snap_m} for point in points]
        return 200, reply


class GoogleStandIn(StandIn):
    """East of 12° lies an island. `failing` maps an origin to the number of times that its elements fail."""

    key_header = "X-Goog-Api-Key"

    def __init__(self, now=time.monotonic):
        super().__init__(now)
        self.failing = {}

    def respond(self, path, headers, body):
        def error(status, message):
            return status, [{"error": {"code": status, "message": message}}]

        if path != "/distanceMatrix/v2:computeRouteMatrix" or body is None:
            return error(404, "Not found")
        if headers.get("x-goog-api-key") != KEY:
            return error(400, "API key not valid. Please pass a valid API key.")
        if "x-goog-fieldmask" not in headers:
            return error(400, "FieldMask is a required parameter.")
        if set(body) != {"origins", "destinations", "travelMode"} or body["travelMode"] not in (
            "DRIVE",
            "WALK",
        ):
            return error(400, "Invalid JSON payload received.")
        starts, ends = (
            [
                (at["longitude"], at["latitude"])
                for at in (p["waypoint"]["location"]["latLng"] for p in body[side])
            ]
            for side in ("origins", "destinations")
        )
        if len(starts) * len(ends) > 625:
            return error(400, "The product of origins and destinations must be <= 625.")
        if not self.within_a_minute(len(starts) * len(ends), 3000):
            return error(429, "Quota exceeded")
        mask = headers["x-goog-fieldmask"].split(",")
        elements = [
            {"originIndex": i, "destinationIndex": j, **self.element(start, end, body["travelMode"])}
            for i, start in enumerate(starts)
            for j, end in enumerate(ends)
        ]
        order = np.random.default_rng(0).permutation(len(elements))
        return 200, [{k: v for k, v in elements[n].items() if k in mask and v != 0} for n in order]

    def element(self, start, end, mode):
        self.answered.append((start, end))
        if self.failing.get(start, 0):
            self.failing[start] -= 1
            return {"status": {"code": 13, "message": "Internal error"}}
        if (start[0] > 12) != (end[0] > 12):
            return {"status": {}, "condition": "ROUTE_NOT_FOUND"}
        km = trip_km(start, end)
        seconds = f"{km * (900 if mode == 'WALK' else 60):.6f}".rstrip("0").rstrip(".")
        return {
            "status": {},
            "condition": "ROUTE_EXISTS",
            "duration": f"{seconds}s",
            "distanceMeters": round(km * 1000),
        }


class DirectTransport:
    """Hands requests to a stand-in without a network."""

    def __init__(self, stand_in):
        self.stand_in = stand_in

    def send(self, request, monitor):
        headers = {name.lower(): value for name, value in (*request.headers, (self.stand_in.key_header, KEY))}
        status, document, *more = self.stand_in.handle(
            request.path, headers, json.loads(json.dumps(request.body))
        )
        return Reply(status, _encoded(document), float(dict(*more).get("Retry-After", 0)))

    def redact(self, text):
        return text


@contextmanager
def serving(stand_in):
    """The address of a stand-in on 127.0.0.1. It also acts as a proxy, which answers by itself."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
            headers = {name.lower(): value for name, value in self.headers.items()}
            if body and headers.get("content-type") != "application/json":
                self.send_error(415)
                return
            status, document, *more = stand_in.handle(
                urlsplit(self.path).path, {**headers, "target": self.path}, json.loads(body) if body else None
            )
            if not status:
                return
            content = _encoded(document)
            self.send_response(status)
            for name, value in {"Content-Length": len(content), **dict(*more)}.items():
                self.send_header(name, str(value))
            self.end_headers()
            self.wfile.write(content)

        do_POST = do_GET

        def log_message(self, *arguments):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        thread = threading.Thread(target=server.serve_forever, args=(0.01,))
        thread.start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()
            thread.join()


def _encoded(document):
    return document if isinstance(document, bytes) else json.dumps(document).encode()
