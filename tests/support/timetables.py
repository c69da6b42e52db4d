"""Generated GTFS feeds, and a plain search on a time-expanded graph that shares nothing with the product.

A feed is a dictionary of tables, each a list of rows. Positions are kilometres east and north of 10°E 45°N.
"""

import csv
import io
import math
import zipfile
from datetime import date, datetime, timedelta, timezone
from itertools import product

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from caresites.core.base.geodesy import distance_m
from caresites.core.inputs.places import Places
from caresites.core.travel.costs import CostRequest
from caresites.core.travel.timetable.departure import Departure
from caresites.core.travel.timetable.source import TimetableCosts
from caresites.core.travel.timetable.walks import Walking
from caresites.tests.support.monitors import Listener

WEEK = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
TUESDAY = "2025-03-18 10:00"
EVERYTHING = CostRequest(math.inf, math.inf)


def utc_offset(zone, local):
    """Rome and London in 2025, whose clocks went forward on 30 March at 01:00 UTC."""
    winter = {"Europe/Rome": 1, "Europe/London": 0}.get(zone)
    return None if winter is None else 3600 * (winter + (local >= datetime(2025, 3, 30, 2 + winter)))


def position(east_km, north_km):
    return round(10 + east_km / 78.85, 6), round(45 + north_km / 111.13, 6)


def places_at(*points, name="areas", clients=0.0):
    lon, lat = np.array([position(*point) for point in points]).T
    rows = np.arange(len(points))
    return Places(
        name, tuple(f"{name[0]}{row}" for row in rows), rows, lon, lat, np.zeros(len(rows)) + clients
    )


def stop(name, east_km, north_km=0, **more):
    return dict(zip(("stop_id", "stop_lon", "stop_lat"), (name, *position(east_km, north_km))), **more)


def service(name="all", days="1111111", first="20250301", last="20250430"):
    return {"service_id": name, **dict(zip(WEEK, days)), "start_date": first, "end_date": last}


def call(trip, sequence, at, arrival, departure=None, **more):
    times = {"arrival_time": arrival, "departure_time": arrival if departure is None else departure}
    return {"trip_id": trip, **times, "stop_id": at, "stop_sequence": sequence, **more}


def clock(seconds):
    return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}"


def one_bus(**tables):
    """It leaves A at 10:10, passes B at 10:20 and reaches C, 12 km from A, at 10:40."""
    return {
        "agency": [{"agency_name": "Buses", "agency_timezone": "Europe/Rome"}],
        "stops": [stop("A", 0), stop("B", 4), stop("C", 12)],
        "routes": [{"route_id": "r"}],
        "trips": [{"route_id": "r", "service_id": "all", "trip_id": "t"}],
        "stop_times": [
            call("t", 1, "A", "10:10:00"),
            call("t", 2, "B", "10:20:00"),
            call("t", 3, "C", "10:40:00"),
        ],
        "calendar": [service()],
        **tables,
    }


def texts(feed):
    """The text of each file."""
    files = {}
    for name, rows in feed.items():
        if rows:
            text = io.StringIO()
            writer = csv.DictWriter(text, list(dict.fromkeys(key for row in rows for key in row)))
            writer.writeheader()
            writer.writerows(rows)
            files[f"{name}.txt"] = text.getvalue()
    return files


def zipped(path, files):
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return path


def source_of(paths, departure=TUESDAY, window=1, most_minutes=30, **more):
    walking = Walking(5, 1.3, most_minutes)
    return TimetableCosts(tuple(paths), utc_offset, Departure.parse(departure), window, walking, **more)


def written(folder, feeds):
    return [zipped(folder / f"feed{number}.zip", texts(feed)) for number, feed in enumerate(feeds)]


def a_to_c(paths, **settings):
    """The minutes from stop A of `one_bus` to stop C, and the monitor."""
    monitor, ends = Listener(), (places_at((0, 0)), places_at((12, 0), name="sites"))
    costs = source_of(paths, **settings).costs(*ends, CostRequest(), monitor)
    return costs.area_site.dense()[0, 0], monitor


def random_feed(rng, features, around_s, zone="Europe/Rome"):
    """Four routes over nine stops, whose trips differ in speed and so overtake each other."""
    stops = [stop(f"s{number}", *rng.uniform(0, (9, 3))) for number in range(9)]
    names, unit = [each["stop_id"] for each in stops], 60 if "whole minutes" in features else 1
    if "stations" in features:
        for number, platforms in enumerate((stops[:2], stops[2:5])):
            east, north = rng.uniform(0, (9, 3))
            stops.append(stop(f"station{number}", east, north, location_type=1))
            for platform in platforms:
                platform.update(stop(platform["stop_id"], east + rng.uniform(0, 0.2), north))
                platform["parent_station"] = f"station{number}"
        stops[0].update(stop_lon="", stop_lat="")
    if "unplaced stops" in features:
        stops[8].update(stop_lon="", stop_lat="")
    feed = one_bus(stops=stops, routes=[], trips=[], stop_times=[], frequencies=[], transfers=[])
    feed["agency"][0]["agency_timezone"] = zone
    services = _random_calendar(feed, features)
    for route in "wxyz":
        feed["routes"].append({"route_id": route})
        path = rng.choice(names, 5, replace="loops" in features).tolist()
        for number in range(4):
            trip, now = f"{route}{number}", around_s + int(rng.integers(-1200, 4000)) // unit * unit
            feed["trips"].append(
                {"route_id": route, "service_id": services[number % len(services)], "trip_id": trip}
            )
            if "frequencies" in features and number == 0:
                period = {"start_time": clock(now - 900), "end_time": clock(now + 1800)}
                extra = {"headway_secs": rng.choice([900, 1000]), "exact_times": rng.choice(["", "0", "1"])}
                feed["frequencies"].append({"trip_id": trip, **period, **extra})
                now = 0
            along = 0
            for sequence, name in enumerate(path[:: -1 if number % 2 else 1]):
                if unit == 1:
                    arrival = now + int(rng.integers(30, 500))
                    now = arrival + int(rng.choice([0, 40]))
                else:
                    now = arrival = now + int(rng.choice([0, 0, 0, 300]))
                row = call(trip, 5 * sequence, name, clock(arrival), clock(now))
                if "blank times" in features and 0 < sequence < 4 and rng.random() < 0.7:
                    row.update(arrival_time="", departure_time="")
                if "blank times" in features and route in "wx":
                    row["shape_dist_traveled"] = along = along + round(rng.uniform(0.1, 3), 3)
                if "no boarding" in features:
                    row.update(
                        pickup_type=rng.choice(list("0011 23")), drop_off_type=rng.choice(list("0011 23"))
                    )
                feed["stop_times"].append(row)
    if "whole minutes" in features:  # many vehicles in the same few minutes
        for row in feed["stop_times"]:
            for field in filter(row.get, ("arrival_time", "departure_time")):
                row[field] = clock(_seconds(row[field]) // 900 * 900)
    if "transfers" in features:
        feed["transfers"] = _random_transfers(rng, feed)
    rng.shuffle(feed["stop_times"])
    return feed


def _random_calendar(feed, features):
    def dated(name, kind, days):
        return [{"service_id": name, "date": f"202503{day}", "exception_type": kind} for day in days]

    if "dates alone" in features:
        feed.update(calendar=[], calendar_dates=dated("a", 1, (17, 18)) + dated("b", 1, (19,)))
        return "aab"
    if "exceptions" in features:
        feed["calendar"] = [
            service("a"),
            service("b"),
            service("c", "0000011"),
            service("d", last="20250317"),
        ]
        feed["calendar_dates"] = dated("b", 2, (18,)) + dated("c", 1, (18,))
        return "abcd"
    return ["all"]


def _random_transfers(rng, feed):
    rules = []
    for _ in range(120):
        ends = rng.choice([each["stop_id"] for each in feed["stops"]], 2)
        rule = {"from_stop_id": ends[0], "to_stop_id": ends[rng.integers(2)]}
        rule.update(transfer_type=rng.choice(list("012233")), min_transfer_time=rng.choice([60, 400, 900]))
        for side in ("from", "to"):
            trip, narrowed = feed["trips"][rng.integers(16)], rng.choice(["", "", "route", "trip"])
            if narrowed:
                rule[f"{side}_{narrowed}_id"] = trip[f"{narrowed}_id"]
        rules.append(rule)
    return rules


def time_expanded(feeds, origins, sites, departure, window, most_minutes=30):
    """The manual's definition by Dijkstra's algorithm, with a node for each arrival and each departure."""
    start = datetime.fromisoformat(departure)
    zero = _instant(start, feeds[0]["agency"][0]["agency_timezone"])
    visits = [each for feed in feeds for each in _visits(feed, start.date(), zero, 60 * (window - 1) + 43200)]
    stops = list({visit["stop"]["key"]: visit["stop"] for visit in visits}.values())
    between = {(a["key"], b["key"]): _walk_minutes(a["at"], b["at"]) for a, b in product(stops, stops)}

    def walks_from(places):
        for at in zip(places.lon, places.lat):
            minutes = {each["key"]: _walk_minutes(at, each["at"]) for each in stops}
            nearest = min(minutes.values())
            reach = nearest + most_minutes if most_minutes < nearest <= 120 else most_minutes
            yield {key: round(60 * walk) for key, walk in minutes.items() if walk <= reach}

    count, arcs = len(visits), {}  # node i is the arrival of visit i, and count + i its departure
    first_site, first_start = 2 * count, 2 * count + len(sites)
    leaving = [(count + i, visit) for i, visit in enumerate(visits) if visit["boards"]]
    last_walks = list(walks_from(sites))
    for i, visit in enumerate(visits):
        arcs[i, count + i] = visit["departure"] - visit["arrival"]
        if i and visits[i - 1]["run"] == visit["run"]:
            arcs[count + i - 1, i] = visit["arrival"] - visits[i - 1]["departure"]
        if not visit["alights"]:
            continue
        for site, walks in enumerate(last_walks):
            if visit["stop"]["key"] in walks:
                arcs[i, first_site + site] = walks[visit["stop"]["key"]]
        for node, onward in leaving:
            wait, walk = (
                onward["departure"] - visit["arrival"],
                between[visit["stop"]["key"], onward["stop"]["key"]],
            )
            if wait >= 0 and wait >= _change_seconds(visit, onward, walk, min(most_minutes, 20)):
                arcs[i, node] = wait
    starts = list(product(walks_from(origins), range(0, 60 * window, 60)))
    for number, (walks, now) in enumerate(starts):
        for node, visit in leaving:
            if now + walks.get(visit["stop"]["key"], math.inf) <= visit["departure"]:
                arcs[first_start + number, node] = visit["departure"] - now
    size = first_start + len(starts)
    graph = sparse.coo_matrix((np.array(list(arcs.values()), float), tuple(zip(*arcs))), (size, size)).tocsr()
    riding = csgraph.dijkstra(graph, indices=range(first_start, size))[:, first_site:first_start] / 60
    walking = [
        [_walk_minutes(a, b) for b in zip(sites.lon, sites.lat)] for a in zip(origins.lon, origins.lat)
    ]
    return np.median(np.minimum(riding.reshape(len(origins), window, -1), np.array(walking)[:, None]), axis=1)


def _instant(local, zone):
    return local.replace(tzinfo=timezone(timedelta(seconds=utc_offset(zone, local))))


def _walk_minutes(one, other):
    return math.inf if None in (one, other) else float(distance_m(*one, *other)) * 1.3 / 5000 * 60


def _seconds(text):
    hours, minutes, seconds = map(int, text.split(":"))
    return 3600 * hours + 60 * minutes + seconds


def _runs_on(feed, name, day):
    text = f"{day:%Y%m%d}"
    for row in feed.get("calendar_dates", ()):
        if (row["service_id"], row["date"]) == (name, text):
            return row["exception_type"] == 1
    return any(
        row["service_id"] == name
        and row[WEEK[day.weekday()]] == "1"
        and row["start_date"] <= text <= row["end_date"]
        for row in feed["calendar"]
    )


def _visits(feed, today: date, zero, latest_s):
    rows, stops = {row["stop_id"]: row for row in feed["stops"]}, {}
    for name, row in rows.items():
        station = row.get("parent_station", name)
        placed = row if row["stop_lon"] != "" else rows[station]
        at = (placed["stop_lon"], placed["stop_lat"]) if placed["stop_lon"] != "" else None
        stops[name] = {"key": (id(feed), name), "id": name, "station": station, "at": at}
    for trip in feed["trips"]:
        calls = [row for row in feed["stop_times"] if row["trip_id"] == trip["trip_id"]]
        calls.sort(key=lambda row: row["stop_sequence"])
        times = _filled(calls, stops)
        shifts = [
            leaves - times[0][1]
            for row in feed.get("frequencies", ())
            if row["trip_id"] == trip["trip_id"]
            for leaves in range(_seconds(row["start_time"]), _seconds(row["end_time"]), row["headway_secs"])
        ]
        for day, shift in product((today + timedelta(ahead) for ahead in (-2, -1, 0, 1)), shifts or [0]):
            if not _runs_on(feed, trip["service_id"], day):
                continue
            noon = _instant(datetime(day.year, day.month, day.day, 12), feed["agency"][0]["agency_timezone"])
            base = (noon - zero).total_seconds() - 43200 + shift
            for row, (arrival, leaves) in zip(calls, times):
                if base + leaves >= 0 and base + arrival <= latest_s:
                    yield {
                        "feed": feed,
                        "trip": trip,
                        "run": (id(trip), day, shift),
                        "stop": stops[row["stop_id"]],
                        "arrival": base + arrival,
                        "departure": base + leaves,
                        "boards": row.get("pickup_type") != "1",
                        "alights": row.get("drop_off_type") != "1",
                    }


def _filled(calls, stops):
    timed = [i for i, row in enumerate(calls) if row["arrival_time"]]
    times = {i: (_seconds(calls[i]["arrival_time"]), _seconds(calls[i]["departure_time"])) for i in timed}
    for before, after in zip(timed, timed[1:]):
        stretch = calls[before : after + 1]
        if "shape_dist_traveled" in stretch[0]:
            steps = np.diff([row["shape_dist_traveled"] for row in stretch])
        else:
            spots = [stops[row["stop_id"]]["at"] for row in stretch]
            steps = np.array([_walk_minutes(a, b) for a, b in zip(spots, spots[1:])])
        if not 0 < steps.sum() < math.inf:
            steps = np.ones(len(steps))
        for i in range(before + 1, after):
            share = steps[: i - before].sum() / steps.sum()
            times[i] = (times[before][1] + round(share * (times[after][0] - times[before][1])),) * 2
    return [times[i] for i in range(len(calls))]


def _change_seconds(one, other, walk_minutes, most_minutes):
    same_feed, here, there = one["feed"] is other["feed"], one["stop"], other["stop"]
    walk = 0 if here is there else round(60 * walk_minutes) if walk_minutes < math.inf else math.inf
    fitting = []
    for rule in one["feed"].get("transfers", ()) if same_feed else ():
        if rule["from_stop_id"] not in (here["id"], here["station"]):
            continue
        if rule["to_stop_id"] not in (there["id"], there["station"]):
            continue
        named = [
            (noun, rule[f"{side}_{noun}_id"] == visit["trip"][f"{noun}_id"])
            for (side, visit), noun in product((("from", one), ("to", other)), ("trip", "route"))
            if f"{side}_{noun}_id" in rule
        ]
        if all(fits for _, fits in named):
            trips, routes = (sum(noun == kind for noun, _ in named) for kind in ("trip", "route"))
            platforms = (rule["from_stop_id"] == here["id"]) + (rule["to_stop_id"] == there["id"])
            seconds = {"0": walk, "1": 0, "2": rule["min_transfer_time"], "3": math.inf}[
                rule["transfer_type"]
            ]
            fitting.append((trips, routes, platforms, seconds))
    if fitting:
        return max(fitting)[-1]
    in_reach = walk_minutes <= most_minutes or (same_feed and here["station"] == there["station"])
    return walk if in_reach else math.inf
