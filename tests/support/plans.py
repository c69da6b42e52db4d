"""The worked example as layers, with the parameters that run a tool on it."""

import numpy as np

from .example import CLIENTS, COSTS, SITE_COSTS
from .layers import make_layer

SITE_IDS = "abc"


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
