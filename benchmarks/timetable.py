"""Timetable costs for Porto Alegre beside ferrobus, and for a generated feed of a large city.

    scripts/python -m caresites.benchmarks.timetable [--large]

CareSites is timed from the two ZIP files and the OpenStreetMap file to a written table of all 1,227 × 117
pairs, over 60 departures, with the cost cache off. Of ferrobus only the calls of `find_routes_one_to_many`
are timed, for every 25th origin and each minute, and scaled to all origins. It cannot fill in blank times, so
it gets them as CareSites fills them in. All times are CPU seconds. The first run installs ferrobus into a
venv of its own.

`--large` has no baseline: a grid of 19,600 stops 300 m apart, with a bus every 8 minutes along each half of
each row and column, 5,000 areas and 100 sites, straight walks and a cut-off of 90 minutes.
"""

from __future__ import annotations

import csv
import json
import os
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from .. import classFactory
from ..core.base.arrays import Floats
from ..core.base.monitor import Monitor
from ..core.travel.costs import CostRequest
from ..core.travel.timetable.feed import read_feeds
from ..gis.base.headless import start_qgis
from ..tests.support import timetables as generated
from ..tests.support.data import real_data, real_layer
from ..tests.support.layers import run
from .harness import Targets, peak_memory_gb

HERE = Path(__file__).resolve().parent
DEPARTURE = "2019-05-14 13:00"


def rows_of(path: Path) -> list[dict[str, str]]:
    with path.open(newline="", encoding="utf-8-sig") as file:
        return list(csv.DictReader(file, skipinitialspace=True))


def write_rows(path: Path, rows: list[dict[str, str]]) -> None:
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)


def filled_in(path: Path, folder: Path) -> str:
    """The feed unzipped, with every time given."""
    with zipfile.ZipFile(path) as archive:
        archive.extractall(folder)
    write_rows(folder / "agency.txt", rows_of(folder / "agency.txt"))
    (feed,) = read_feeds([path], Monitor())
    trips, stops = [row["trip_id"] for row in rows_of(folder / "trips.txt")], list(feed.stops.numbers)
    calls = zip(feed.calls.trips, feed.calls.stops, feed.calls.arrivals, feed.calls.departures)
    rows = [
        generated.call(trips[trip], row - feed.starts[trip], stops[stop], *map(generated.clock, times))
        for row, (trip, stop, *times) in enumerate(calls)
    ]
    write_rows(folder / "stop_times.txt", rows)
    return str(folder)


def agreement(ours: dict[tuple[str, str], float], theirs: dict[tuple[str, str], float]) -> tuple[bool, str]:
    """A pair that only ferrobus routes counts against CareSites."""
    ratios: Floats = np.array(
        [ours.get(pair, np.inf) / cost for pair, cost in theirs.items() if 0 < cost < np.inf]
    )
    median, near = float(np.median(ratios)), float(np.mean(abs(ratios - 1) <= 0.2))
    measured = f"median ratio {median:.3f}, {near:.1%} of {len(ratios):,} pairs within 20%"
    return abs(median - 1) <= 0.1 and near >= 0.85, measured


def porto_alegre(folder: Path, targets: Targets) -> None:
    data = real_data("porto_alegre")
    feeds, streets = [data / "poa_eptc.zip", data / "poa_trensurb.zip"], str(data / "poa_osm.pbf")
    before = time.process_time()
    run(
        "costmatrix",
        DEMAND=real_layer("porto_alegre", "population"),
        DEMAND_ID="id",
        SITES=real_layer("porto_alegre", "facilities"),
        SITE_ID="id",
        NETWORK=streets,
        ROAD_PRESET=1,
        TIMETABLE=list(map(str, feeds)),
        DEPARTURE=DEPARTURE,
        OUTPUT=str(folder / "costs.csv"),
    )
    cpu, memory_gb = time.process_time() - before, peak_memory_gb()
    targets.check("within 2 GB", memory_gb <= 2, f"{memory_gb:.2f} GB")
    ours = {
        (row["origin_id"], row["destination_id"]): float(row["total_cost"])
        for row in rows_of(folder / "costs.csv")
    }
    stored = {
        (row["from_id"], row["to_id"]): float(row["minutes"] or 0)
        for row in rows_of(data / "ferrobus_minutes.csv")
    }
    targets.check("agrees with ferrobus_minutes.csv", *agreement(ours, stored))

    cells = rows_of(data / "poa_hexgrid.csv")
    origins, sites = ([cell for cell in cells if cell["id"] in ids] for ids in map(set, zip(*stored)))
    case: dict[str, Any] = {"departure": DEPARTURE, "streets": streets}
    case["feeds"] = [filled_in(path, folder / path.stem) for path in feeds]
    for name, chosen in (("origins", origins), ("sites", sites)):
        case[name] = [(float(cell["lon"]), float(cell["lat"])) for cell in chosen]
    python = subprocess.check_output([HERE.parent / "scripts" / "setup-peer", "ferrobus"], text=True).strip()
    printed = subprocess.check_output(
        [python, "-I", HERE / "timetable_peer.py"], input=json.dumps(case), text=True
    )
    peer = json.loads(printed.splitlines()[-1])
    fresh = {
        (origin["id"], site["id"]): cost
        for origin, row in zip(origins, peer["minutes"])
        for site, cost in zip(sites, row)
    }
    targets.check("agrees with ferrobus in this run", *agreement(ours, fresh))
    scaled = peer["cpu"] * len(cells) / len(origins)
    measured = f"{cpu:.1f} s against {scaled:.0f} s, {scaled / cpu:.0f} times"
    targets.check("15 times faster than ferrobus", 15 * cpu <= scaled, measured)


def grid_trips(side: int) -> Iterator[tuple[str, list[str], int]]:
    """Each trip's id, its stops and its first time, from 05:00 to 23:00."""
    for line in range(side):
        for kind, names in enumerate(
            ([f"{line}-{i}" for i in range(side)], [f"{i}-{line}" for i in range(side)])
        ):
            halves = names[: side // 2 + 1], names[side // 2 :]
            for way, stops in enumerate((*halves, *(half[::-1] for half in halves))):
                for leaves in range(5 * 3600 + 37 * line % 480, 23 * 3600, 480):
                    yield f"{line}.{kind}.{way}.{leaves}", stops, leaves


def large(folder: Path, targets: Targets) -> None:
    side, clocks = 140, [generated.clock(second) for second in range(26 * 3600)]
    stops = [generated.stop(f"{i}-{j}", 0.3 * i, 0.3 * j) for i in range(side) for j in range(side)]
    trips = [{"route_id": "r", "service_id": "all", "trip_id": trip} for trip, _, _ in grid_trips(side)]
    path = generated.zipped(
        folder / "grid.zip", generated.texts(generated.one_bus(stops=stops, trips=trips, stop_times=[]))
    )
    archive = zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED, compresslevel=1)
    with archive, archive.open("stop_times.txt", "w") as file:
        file.write(b"trip_id,arrival_time,departure_time,stop_id,stop_sequence\n")
        for trip, names, leaves in grid_trips(side):
            calls = enumerate(zip(names, clocks[leaves : leaves + 55 * len(names) : 55]))
            file.write("".join(f"{trip},{at},{at},{name},{i}\n" for i, (name, at) in calls).encode())
    rng = np.random.default_rng(0)
    areas, sites = (generated.places_at(*rng.uniform(0, 0.3 * side, (count, 2))) for count in (5000, 100))
    before = time.process_time()
    costs = generated.source_of([path], window=60).costs(areas, sites, CostRequest(90), Monitor())
    calls_made = sum(len(names) for _, names, _ in grid_trips(side))
    print(f"{calls_made:,} stop times, {len(costs.area_site):,} costs: {time.process_time() - before:.0f} s")
    targets.check("within 2 GB", peak_memory_gb() <= 2, f"{peak_memory_gb():.2f} GB")


def main() -> int:
    os.environ["CARESITES_CACHE_MB"] = "0"
    start_qgis()
    plugin = classFactory(None)
    plugin.initProcessing()
    targets = Targets()
    with tempfile.TemporaryDirectory() as folder:
        (large if "--large" in sys.argv else porto_alegre)(Path(folder), targets)
    return targets.exit_code


if __name__ == "__main__":
    sys.exit(main())
