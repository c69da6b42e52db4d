"""Generated regions with generated counts at their sites, by plain formulas of the tests' own."""

import numpy as np

from caresites.api import evaluate

from .layers import make_layer


def generated_counts(rng, sites, way, noise=0.1):
    """Minutes, clients and counts, with the uptake and the decay behind them.

    Four in five areas lie around towns, and the sites stand where people live.
    """
    towns = rng.uniform(0, 200, (12, 2))
    homes = towns[rng.integers(12, size=300)] + rng.normal(0, 14, (300, 2))
    homes[:60] = rng.uniform(0, 200, (60, 2))
    clients = rng.lognormal(6, 0.5, 300)
    places = homes[rng.choice(300, sites, replace=False, p=clients / clients.sum())] + rng.normal(
        0, 1, (sites, 2)
    )
    minutes = np.linalg.norm(homes[:, None] - places, axis=2)
    uptake, decay = rng.uniform(0.4, 0.9), rng.uniform(1, 2.5)
    pull = np.maximum(minutes, 1) ** -decay
    pull = [pull * (minutes <= 30), 1.0 * (minutes == minutes.min(axis=1, keepdims=True)), pull][way]
    loads = clients @ (pull / np.maximum(pull.sum(axis=1, keepdims=True), 1e-300))
    return minutes, clients, uptake * loads * rng.normal(1, noise, sites), uptake, decay


def recovery(rng, sites, way):
    """What the fit gets right in one generated region. The uptake and the decay are those of the true way."""
    minutes, clients, counts, uptake, decay = generated_counts(rng, sites, way)
    observed = evaluate(minutes, clients, range(sites), observed=counts).observed
    likely, own = [fit.counting for fit in observed.likely], observed.fits[way]
    found = {
        "closest": likely[:1] == [way],
        "told apart": likely == [way],
        "ruled out": bool(likely) and way not in likely,
        "uptake within 5%": abs(own.uptake / uptake - 1) <= 0.05,
    }
    if way != 1:
        found["decay within 0.5"] = own.decays is not None and abs(own.decay - decay) <= 0.5
        found["decay not told"] = own.decays is None
    return found


def counted_region(way, seed=1, sites=25):
    """The parameters of `evaluate`, with the counts in the field "seen", and the uptake and the decay."""
    minutes, clients, counts, uptake, decay = generated_counts(np.random.default_rng(seed), sites, way)
    names = [f"S{site}" for site in range(sites)]
    table = [{"area": f"A{area}", **dict(zip(names, row))} for area, row in enumerate(minutes.tolist())]
    areas = [{"code": f"A{area}", "people": each} for area, each in enumerate(clients.tolist())]
    parameters = {
        "DEMAND": make_layer("None", areas, name="areas"),
        "DEMAND_ID": "code",
        "POPULATION": "people",
        "SITES": make_layer(
            "None", [{"name": n, "seen": round(c)} for n, c in zip(names, counts)], name="sites"
        ),
        "SITE_ID": "name",
        "COST_SOURCE": 1,
        "MATRIX": make_layer("None", table, name="minutes"),
        "OBSERVED": "seen",
    }
    return parameters, uptake, decay
