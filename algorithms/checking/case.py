"""The check's two small cases, whose answers follow from arithmetic."""

from __future__ import annotations

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

# The worked example of docs/reference/model.md, with the ids and the spelling of a European spreadsheet.
SITES = ("Aså", "Brême", "Łódź")
CLIENTS = (100, 200, 300, 400, 500, 600, 700)
MINUTES: tuple[dict[int, float], ...] = (
    {1: 10, 2: 5, 3: 10, 4: 30},
    {2: 20, 3: 10, 4: 15, 5: 25, 6: 5},
    {4: 20, 5: 0.5, 7: 10},
)
SITE_MINUTES = ((0, 18, 40), (18, 0, 24), (40, 24, 0))
BEST_SITES, BEST_OBJECTIVE = set(SITES[1:]), 30.614583
# The first site alone reaches areas 1 to 4.
COVERAGE_OF_FIRST = 1000 / 2800

# A square with sides of 1 km is driven one way at 60 km/h. Its odd corners are areas, and the others sites.
_CORNERS = [
    [500_000 + east, 5_000_000 + north] for east, north in ((0, 0), (0, 1000), (1000, 1000), (1000, 0))
]
RING_MINUTES = {(1, 2): 1.0, (1, 0): 3.0, (3, 0): 1.0, (3, 2): 3.0}


def worked_example(folder: Path) -> dict[str, Any]:
    """The parameters of a planning tool, without the number of sites."""
    areas = [
        ([500_000 + 700 * row, 5_000_000], {"code": row + 1, "people": n}) for row, n in enumerate(CLIENTS)
    ]
    sites = [([500_000 + 1800 * row, 5_001_000], {"code": site}) for row, site in enumerate(SITES)]
    costs = [(area, site, cost) for site, row in zip(SITES, MINUTES) for area, cost in row.items()]
    between = [(a, b, cost) for a, row in zip(SITES, SITE_MINUTES) for b, cost in zip(SITES, row)]
    return {
        **_places(folder, areas, sites),
        "POPULATION": "people",
        "COST_SOURCE": 1,
        "MATRIX": _table(folder / "costs.csv", costs),
        "SITE_MATRIX": _table(folder / "site costs.csv", between),
        "MIN_WORKLOAD": 700,
    }


def one_way_ring(folder: Path) -> dict[str, Any]:
    """The cost table tool's parameters. The detours are parallel links, which SciPy 1.13.0 mishandles."""
    roads = []
    for start, end in zip(_CORNERS, [*_CORNERS[1:], _CORNERS[0]]):
        aside = [(start[0] + end[0]) / 2 + 90, (start[1] + end[1]) / 2 + 90]
        ways = (([start, end], "on"), ([start, aside], "both"), ([aside, end], "on"))
        roads += [(line, {"way": way, "kmh": 60}) for line, way in ways]
    corners = [(position, {"code": corner}) for corner, position in enumerate(_CORNERS)]
    return {
        **_places(folder, corners[1::2], corners[::2]),
        "COST_SOURCE": 0,
        "NETWORK": _layer(folder / "roads.geojson", "LineString", roads),
        "SPEED_FIELD": "kmh",
        "DIRECTION_FIELD": "way",
        "VALUE_FORWARD": "on",
        "VALUE_BOTH": "both",
    }


def _places(folder: Path, areas: Sequence[Any], sites: Sequence[Any]) -> dict[str, str]:
    return {
        "DEMAND": _layer(folder / "areas.geojson", "Point", areas),
        "DEMAND_ID": "code",
        "SITES": _layer(folder / "sites.geojson", "Point", sites),
        "SITE_ID": "code",
    }


def _layer(path: Path, kind: str, rows: Sequence[Any]) -> str:
    features = [
        {"type": "Feature", "geometry": {"type": kind, "coordinates": position}, "properties": values}
        for position, values in rows
    ]
    crs = {"type": "name", "properties": {"name": "EPSG:32631"}}
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}), "utf-8")
    return str(path)


def _table(path: Path, rows: Sequence[Any]) -> str:
    lines = (f"{origin};{destination};{cost:.1f}".replace(".", ",") for origin, destination, cost in rows)
    path.write_text("\n".join(["origin_id;destination_id;total_cost", *lines]), encoding="utf-8-sig")
    return str(path)
