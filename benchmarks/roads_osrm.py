"""Driving times at the typical pace, beside those of a real OSRM server on the same OpenStreetMap file.

    scripts/python -m caresites.benchmarks.roads_osrm [porto_alegre] [andorra] [malta]

Both get the same points and no ferries. Ours include the legs to and from the road, and OSRM's do not.
OSRM has its own car profile, except that a `construction` tag does not close a road that is in use: a stale
one would close Andorra's main road. Neither program's times are measurements.
"""

from __future__ import annotations

import argparse
import json
import os
import shutil
import sys
import tempfile
from http.client import HTTPConnection
from pathlib import Path

import numpy as np
from qgis.core import QgsVectorLayer

from ..core.base.arrays import Floats
from ..core.base.monitor import Monitor
from ..core.inputs.places import Places
from ..core.travel.costs import CostRequest
from ..core.travel.roads.settings import RoadRules, RoadSettings
from ..gis.base.headless import start_qgis
from ..gis.reading.snapshot import LayerSnapshot
from ..gis.travel.network.source import NetworkCosts
from ..tests.support.installed import run_command
from ..tests.support.routing_servers import LOOPBACK, free_port, programs, serving
from .harness import Targets
from .roads import DATA

_SETTLEMENTS = "andorra.osm.pbf|layername=points|subset=place IN ('town', 'village', 'hamlet')"
# The roads, the origins and the destinations.
REGIONS = {
    "porto_alegre": (
        "poa_osm.pbf",
        "porto_alegre.gpkg|layername=population",
        "porto_alegre.gpkg|layername=facilities",
    ),
    "andorra": ("andorra.osm.pbf", _SETTLEMENTS, _SETTLEMENTS),
    "malta": ("malta.osm.pbf", "malta.gpkg|layername=towns", "malta.gpkg|layername=facilities"),
}
_ORIGINS_A_REQUEST = 50


def places(source: str) -> Places:
    features = list(QgsVectorLayer(source).getFeatures())
    points = [feature.geometry().centroid().asPoint() for feature in features]
    lon, lat = np.array([(point.x(), point.y()) for point in points]).T
    rows = np.arange(len(lon))
    return Places("points", tuple(map(str, rows)), rows, lon, lat, np.zeros(len(lon)))


def our_minutes(roads: Path, origins: Places, destinations: Places, typical: bool) -> Floats:
    layer = QgsVectorLayer(f"{roads}|layername=lines", "roads")
    rules = RoadRules(openstreetmap=True, typical=typical, class_speeds=(("ferry", None),))
    source = NetworkCosts(LayerSnapshot.of(layer), RoadSettings(rules))
    return source.costs(origins, destinations, CostRequest(), Monitor()).area_site.dense()


def osrm_minutes(roads: Path, origins: Places, destinations: Places) -> Floats:
    binaries, port = programs() / "osrm" / "bin", free_port()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        profile = shutil.copytree(programs() / "osrm" / "share" / "profiles", folder / "profiles") / "car.lua"
        profile.write_text(profile.read_text().replace("      'construction',\n", ""))
        shutil.copyfile(roads, folder / "roads.osm.pbf")
        run_command([binaries / "osrm-extract", "--profile", profile, folder / "roads.osm.pbf"])
        run_command([binaries / "osrm-contract", folder / "roads.osrm"])
        with serving(port, binaries / "osrm-routed", "--ip", LOOPBACK, "--port", port, folder / "roads.osrm"):
            starts, ends = (np.c_[each.lon, each.lat] for each in (origins, destinations))
            firsts = range(0, len(starts), _ORIGINS_A_REQUEST)
            return np.vstack([_table(port, starts[at : at + _ORIGINS_A_REQUEST], ends) for at in firsts])


def _table(port: int, starts: Floats, ends: Floats) -> Floats:
    points = ";".join(f"{lon:.6f},{lat:.6f}" for lon, lat in np.r_[starts, ends])
    numbers = [str(number) for number in range(len(starts) + len(ends))]
    sides = f"sources={';'.join(numbers[: len(starts)])}&destinations={';'.join(numbers[len(starts) :])}"
    connection = HTTPConnection(LOOPBACK, port, timeout=60)
    try:
        connection.request("GET", f"/table/v1/driving/{points}?{sides}&exclude=ferry")
        return np.array(json.load(connection.getresponse())["durations"], dtype=float) / 60
    finally:
        connection.close()


def compare(region: str, targets: Targets) -> None:
    roads = DATA / region / REGIONS[region][0]
    origins, destinations = (places(f"{DATA / region}/{source}") for source in REGIONS[region][1:])
    theirs = osrm_minutes(roads, origins, destinations)
    at_limit, typical = (our_minutes(roads, origins, destinations, pace) for pace in (False, True))
    both = np.isfinite(typical) & (theirs > 0)
    ratios = typical[both] / theirs[both]
    low, median, high = np.quantile(ratios, [0.1, 0.5, 0.9])
    close = np.mean(np.abs(ratios - 1) <= 0.25)
    targets.check(
        f"{region}: median 0.85 to 1.05 of OSRM's time, and 90% of pairs within 25%",
        0.85 <= median <= 1.05 and close >= 0.9,
        f"{median:.2f} ({low:.2f} to {high:.2f}), {close:.1%} of {both.sum():,} pairs, of OSRM's "
        f"{np.sum(theirs > 0):,}; at the speed limit {np.median(at_limit[both] / theirs[both]):.2f}",
    )


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("regions", nargs="*", metavar="region", help="all by default")
    regions, targets = parser.parse_args().regions or list(REGIONS), Targets()
    if not set(regions) <= set(REGIONS):
        parser.error(f"the regions are {', '.join(REGIONS)}")
    os.environ["CARESITES_CACHE_MB"] = "0"
    start_qgis()
    for region in regions:
        compare(region, targets)
    return targets.exit_code


if __name__ == "__main__":
    sys.exit(main())
