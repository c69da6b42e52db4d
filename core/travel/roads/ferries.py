"""Give each ferry the speed at which it keeps to its duration."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .layer_notices import RoadLayer

# Outside these, the duration is that of a longer route of which the line is a part, or is in the wrong unit.
MOST_KMH = 90.0
LEAST_KMH, LONG_MINUTES = 3.0, 60.0


def timed(roads: RoadLayer) -> RoadLayer:
    """A ferry whose duration cannot be right is treated, and reported, as one without."""
    minutes = np.array([kind.ferry_minutes or 0.0 for kind in roads.treatments])[roads.kinds]
    if not minutes.any():
        return roads
    lines, treatments, kinds = roads.lines, list(roads.treatments), roads.kinds.copy()
    length_m = lines.only(minutes > 0).length_m()
    forward, backward = lines.forward_kmh.copy(), lines.backward_kmh.copy()
    for road in np.flatnonzero(length_m).tolist():
        kmh = 0.06 * length_m[road] / minutes[road]
        if kmh > MOST_KMH or (kmh < LEAST_KMH and minutes[road] > LONG_MINUTES):
            treatments.append(replace(treatments[kinds[road]], ferry_minutes=None))
            kinds[road] = len(treatments) - 1
        else:
            forward[road], backward[road] = kmh * (forward[road] > 0), kmh * (backward[road] > 0)
    lines = replace(lines, forward_kmh=forward, backward_kmh=backward)
    return replace(roads, lines=lines, treatments=tuple(treatments), kinds=kinds)
