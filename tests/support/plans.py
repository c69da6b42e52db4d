"""The worked example as layers, with the parameters that run a tool on it."""

import numpy as np

from .example import CLIENTS, COSTS, SITE_COSTS
from .layers import make_layer
from .timetables import TUESDAY, one_bus, position, written

SITE_IDS = "abc"
BUS = np.where(np.isfinite(COSTS), 2 * COSTS + 10, 90.0)


def example_areas(**extra_fields):
    rows = [
        {
            "wkt": f"POINT({10 + row / 100} 50)",
            "code": row + 1,
            "people": float(clients),
            "district": "West" if row < 3 else "East",
            **{name: values[row] for name, values in extra_fields.items()},
        }
        for row, clients in enumerate(CLIENTS)
    ]
    return make_layer("Point", rows, name="areas")


def example_sites(**extra_fields):
    rows = [
        {
            "wkt": f"POINT({10 + row / 40} 50.01)",
            "code": code,
            "name": f"Clinic {code.upper()}",
            **{name: values[row] for name, values in extra_fields.items()},
        }
        for row, code in enumerate(SITE_IDS)
    ]
    return make_layer("Point", rows, name="sites")


def _cost_table(costs, origins, name):
    rows = [
        {"origin_id": origins[i], "destination_id": SITE_IDS[j], "total_cost": float(costs[i, j])}
        for i, j in zip(*np.nonzero(np.isfinite(costs)))
    ]
    return make_layer("None", rows, name=name)


def example_parameters(**changes):
    """Without FACILITIES or outputs."""
    return {
        "DEMAND": example_areas(),
        "POPULATION": "people",
        "DEMAND_ID": "code",
        "SITES": example_sites(),
        "SITE_ID": "code",
        "COST_SOURCE": 1,
        "MATRIX": _cost_table(COSTS, range(1, 8), "costs"),
        "SITE_MATRIX": _cost_table(SITE_COSTS, SITE_IDS, "site costs"),
        "MIN_WORKLOAD": 700,
        **changes,
    }


def bus_table(costs=BUS):
    return _cost_table(costs, range(1, 8), "bus")


def by_timetable(folder):
    """300 clients at the first stop of `one_bus`, and 100 with the one site at its last."""
    first, last = ("POINT({} {})".format(*position(km, 0)) for km in (0, 12))
    return {
        "DEMAND": make_layer(
            "Point", [{"wkt": first, "people": 300}, {"wkt": last, "people": 100}], name="areas"
        ),
        "POPULATION": "people",
        "SITES": make_layer("Point", [{"wkt": last, "code": "a"}], name="sites"),
        "COST_SOURCE": 2,
        "TIMETABLE": list(map(str, written(folder, [one_bus()]))),
        "DEPARTURE": TUESDAY,
        "WINDOW": 1,
    }
