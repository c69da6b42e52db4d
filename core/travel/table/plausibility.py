"""Hold the costs of a table against the positions of its areas and sites."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...base.arrays import Floats, Mask
from ...base.geodesy import geocentric_m
from ...base.monitor import Monitor
from ...base.notice import Remedy, say, sentences
from ..costs import CostMatrix
from .matching import Side

# The least cost of a straight km: 250 km/h, or a little less than the km itself.
_LEAST_PER_KM = {"minutes": 60 / 250, "km": 0.9, "seconds": 3600 / 250, "metres": 900.0, "miles": 0.55}
# The most that is usual for a whole table: 1 km/h, or twenty times the straight line.
_MOST_PER_KM = {"minutes": 60.0, "km": 20.0}
# Without a unit, a trip is impossible at this share of the table's usual cost for a km.
_SHARE_OF_USUAL = 0.05
# The table may have been made from another point of an area: up to this far, and halfway to the next area.
_LEEWAY_KM = 2.0
_PAIRS_FOR_A_TREND = 200
_WEAK_TREND = 0.2
_SAMPLE = 20_000

DROP_IMPOSSIBLE = Remedy(say("Count them as having no route"), {"MATRIX_DROP_IMPOSSIBLE": True})
DROPPED = say("They count as having no route (MATRIX_DROP_IMPOSSIBLE).")
FROM_SMALL_UNITS = (
    Remedy(say("The trips are in seconds"), {"MATRIX_SCALE": 1 / 60}),
    Remedy(say("The trips are in metres"), {"MATRIX_SCALE": 0.001}),
)


def possible_costs(
    name: str, matrix: CostMatrix, unit: str, ends: tuple[Side, Side], drop: bool, monitor: Monitor
) -> CostMatrix:
    """Warn of costs that cannot be true, and with `drop` leave out those that are too low."""
    origins, destinations = ends
    here, there = (geocentric_m(end.places.lon, end.places.lat) / 1000 for end in ends)
    squares = np.zeros(len(matrix))
    for axis in range(3):
        monitor.check()
        squares += (here[:, axis][matrix.origins] - there[:, axis][matrix.destinations]) ** 2
    km = np.sqrt(squares)
    leeway = _LEEWAY_KM + (_spacing_km(here) / 2)[matrix.origins] * (origins is not destinations)
    telling = np.flatnonzero((km > leeway) & (matrix.values > 0))
    telling = telling[:: len(telling) // _SAMPLE + 1]
    usual = float(np.median(matrix.values[telling] / km[telling])) if len(telling) else 1.0
    impossible = matrix.values < _LEAST_PER_KM.get(unit, _SHARE_OF_USUAL * usual) * (km - leeway)
    fields = list(dict.fromkeys(end.parameter for end in ends))
    if len(telling) >= _PAIRS_FOR_A_TREND and _is_unrelated(km[telling], matrix.values[telling]):
        monitor.warn(
            "costs_unrelated",
            say(
                'Travel table "{table}": its trips do not grow with the distance between the places, so its '
                "ids may stand for other places. Check that {fields:and} hold the ids that it was made with.",
                table=name,
                fields=fields,
            ),
        )
    elif len(telling) and usual > _MOST_PER_KM.get(unit, np.inf):
        monitor.warn(
            "cost_unit",
            say(
                'Travel table "{table}": a km in a straight line usually takes {cost} {unit}, so the trips '
                "seem to be in another unit. Set MATRIX_SCALE: 0.0166667 for seconds, or 0.001 for metres.",
                table=name,
                cost=float(f"{usual:.3g}"),
                unit=unit,
            ).offering(FROM_SMALL_UNITS[unit == "km"]),
        )
    if impossible.any():
        _report(name, matrix, km, impossible, unit, ends, drop, monitor)
    return matrix.select(~impossible) if drop else matrix


def _spacing_km(points: Floats) -> Floats:
    """From each point to its nearest neighbour; 0 without one."""
    spacing, located = np.zeros(len(points)), np.isfinite(points[:, 0])
    if located.sum() > 1:
        spacing[located] = cKDTree(points[located]).query(points[located], k=2)[0][:, 1]
    return spacing


def _is_unrelated(km: Floats, costs: Floats) -> bool:
    if km.min() == km.max() or costs.min() == costs.max():
        return False
    return bool(np.corrcoef(km.argsort().argsort(), costs.argsort().argsort())[0, 1] < _WEAK_TREND)


def _report(
    name: str,
    matrix: CostMatrix,
    km: Floats,
    impossible: Mask,
    unit: str,
    ends: tuple[Side, Side],
    dropped: bool,
    monitor: Monitor,
) -> None:
    pairs, (origins, destinations) = np.flatnonzero(impossible), (end.places for end in ends)
    worst = pairs[np.argmax(km[pairs] / (matrix.values[pairs] + 1e-9))]
    if dropped:
        remedy = DROPPED
    elif 2 * len(pairs) > len(matrix) and matrix.values[pairs].any():
        remedy = say("That is most of the table: check its unit (MATRIX_SCALE), and the layers' ids and CRS.")
    else:
        remedy = say(
            "They were used as they are. Check the positions and the table, or turn on "
            "MATRIX_DROP_IMPOSSIBLE to count them as having no route."
        ).offering(DROP_IMPOSSIBLE)
    finding = say(
        'Travel table "{table}": {n} trip too short for the distance, such as {cost} from "{origin}" to '
        '"{destination}", which are {km} km apart.',
        'Travel table "{table}": {n} trips too short for the distance, such as {cost} from "{origin}" to '
        '"{destination}", which are {km} km apart.',
        table=name,
        n=len(pairs),
        cost=say("{cap} {unit}", cap=matrix.values[worst], unit=unit) if unit else matrix.values[worst],
        origin=origins.ids[matrix.origins[worst]],
        destination=destinations.ids[matrix.destinations[worst]],
        km=float(f"{km[worst]:.3g}"),
    )
    monitor.warn(
        "impossible_costs",
        sentences(finding, remedy).offering(*remedy.remedies),
        origins.culprits(np.unique(matrix.origins[pairs]), say("A trip that is too short for the distance")),
    )
