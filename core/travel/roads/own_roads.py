"""Tell a wide area, whose middle is far from its roads, from an island that has none."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...base.arrays import Mask
from ...base.monitor import Monitor
from ...inputs.places import LandOutline, Places
from . import traits
from .findings import Findings
from .network import Lines


def on_own_land(doubtful: Mask, areas: Places, lines: Lines, findings: Findings, monitor: Monitor) -> Mask:
    """Those of the `doubtful` points that are polygons to which their own road, or a main one, comes."""
    served, rows = np.zeros(len(doubtful), dtype=bool), np.flatnonzero(doubtful[: len(areas)])
    if areas.land is None or not len(rows):
        return served
    lon, lat, starts = lines.vertices.lon, lines.vertices.lat, lines.starts
    west, east, south, north = (
        extreme.reduceat(axis, starts[:-1]) for axis in (lon, lat) for extreme in (np.minimum, np.maximum)
    )
    main = ~traits.having(lines.traits[lines.roads], traits.NO_ENTRY)
    main &= ~np.isin(lines.roads, findings.cut_off_roads)

    def comes_to(land: LandOutline, tried: Iterable[int]) -> bool:
        spans = (slice(starts[line], starts[line + 1]) for line in tried)
        return any(land.meets(lon[span], lat[span]) for span in spans)

    for row in rows.tolist():
        monitor.check()
        land = areas.land(int(areas.feature_ids[row]), float(areas.lon[row]), float(areas.lat[row]))
        if land is None:
            continue

        own = np.searchsorted(lines.roads, findings.roads[row] + np.arange(2))
        served[row] = comes_to(land, range(*own))
        if not served[row] and findings.pieces[row] < 0:
            near = (west <= land.east) & (east >= land.west) & (south <= land.north) & (north >= land.south)
            served[row] = comes_to(land, np.flatnonzero(near & main).tolist())
    return served
