"""Runs in ferrobus's venv: routes from each origin at each minute, and prints the medians and the time."""

from __future__ import annotations

import json
import math
import statistics
import sys
import time
from datetime import datetime


def main() -> None:
    import ferrobus  # type: ignore[import-not-found]

    case = json.load(sys.stdin)
    start = datetime.fromisoformat(case["departure"])
    model = ferrobus.create_transit_model(case["streets"], case["feeds"], start.date(), 1200)
    origins, sites = (
        [ferrobus.create_transit_point(lat, lon, model, 1800, 30) for lon, lat in case[name]]
        for name in ("origins", "sites")
    )
    medians, cpu = [], 0.0
    for origin in origins:
        trips = []
        for minute in range(60):
            leaving, before = 3600 * start.hour + 60 * (start.minute + minute), time.process_time()
            routes = ferrobus.find_routes_one_to_many(model, origin, sites, leaving, 5)
            cpu += time.process_time() - before
            trips.append([route["travel_time_seconds"] / 60 if route else math.inf for route in routes])
        medians.append([statistics.median(column) for column in zip(*trips)])
    print(json.dumps({"minutes": medians, "cpu": cpu}))


if __name__ == "__main__":
    main()
