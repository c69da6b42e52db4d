"""OpenStreetMap's parallel one-way roads, on which SciPy 1.13.0 can loop for ever. See scripts/test-scipy."""

import csv

import numpy as np

from caresites.tests.support.data import real_data, real_layer
from caresites.tests.support.layers import records, run


def inputs(region, areas):
    layers = {"DEMAND": areas, "SITES": "facilities", "NETWORK": "roads"}
    return {**{name: real_layer(region, layer) for name, layer in layers.items()}, "ROAD_PRESET": 1}


def test_porto_alegre_gets_a_plan():
    settings = {"POPULATION": "population", "FACILITIES": 10, "CATCHMENT": 15, "SOLVER": 1}
    result = run("locate", **inputs("porto_alegre", "population"), **settings, OUTPUT_SITES="memory:")
    assert result["OUTPUT_SITES"].featureCount() == 10
    assert result["COVERAGE"] > 0.9


def test_maltas_distances_on_each_island_are_close_to_osrms():
    ids = {"DEMAND_ID": "osm_id", "SITE_ID": "osm_id"}
    table = run("costmatrix", **inputs("malta", "towns"), **ids, STRATEGY=0, OUTPUT="memory:")["OUTPUT"]
    km = {(row["origin_id"], row["destination_id"]): row["total_cost"] for row in records(table)}
    with real_data("malta/osrm_car.csv").open(encoding="utf-8") as file:
        theirs = [row for row in csv.DictReader(file) if row["crosses"] == "0"]
    ratios = [km[row["town"], row["facility"]] / float(row["km"]) for row in theirs]
    assert 0.9 < np.median(ratios) <= 1  # OSRM's are the lengths of the fastest routes
