"""The main job on real data, checked by dense formulas that share no code with the plugin."""

import numpy as np
import pytest

from caresites.tests.support.data import real_layer
from caresites.tests.support.layers import records, run


def check_by_dense_formulas(result, table, population, catchment, minimum):
    areas, sites = records(result["OUTPUT_AREAS"]), records(result["OUTPUT_SITES"])
    row_of = {area["area_id"]: row for row, area in enumerate(areas)}
    column_of = {site["site_id"]: column for column, site in enumerate(sites)}
    costs = np.full((len(areas), len(sites)), np.inf)
    for feature in table.getFeatures():
        origin, destination, cost = feature.attributes()
        if destination in column_of:
            costs[row_of[origin], column_of[destination]] = cost
    clients = np.array([area[population] for area in areas], dtype=float)
    reach = costs <= catchment
    pull = reach / np.maximum(costs, 1)
    access = pull @ (10_000 / (clients @ reach))
    covered = reach.any(axis=1)
    workloads = clients[covered] @ (pull[covered] / pull[covered].sum(axis=1, keepdims=True))
    assert [area["access"] for area in areas] == pytest.approx(access)
    assert [site["workload"] for site in sites] == pytest.approx(workloads)
    assert all(load >= minimum or site["remote"] for site, load in zip(sites, workloads))
    assert result["OBJECTIVE"] == pytest.approx(clients @ (access + 30 * covered) / clients.sum())


def test_ottawa_from_roads_polygon_blocks_and_sites_in_another_crs():
    inputs = {
        "DEMAND": real_layer("ottawa", "population"),
        "DEMAND_ID": "DBUID",
        "SITES": real_layer("ottawa", "facilities"),
        "SITE_ID": "odhf_id",
        "NETWORK": real_layer("ottawa", "roads"),
    }
    result = run(
        "locate",
        **inputs,
        POPULATION="dbpop2021",
        EXISTING="odhf_facility_type = 'Hospitals'",
        FACILITIES=10,
        CATCHMENT=10,
        MIN_WORKLOAD=30_000,
        SOLVER=1,
        OUTPUT_SITES="memory:",
        OUTPUT_AREAS="memory:",
        OUTPUT_CLOSED="memory:",
    )
    assert (result["OUTPUT_AREAS"].crs().authid(), result["OUTPUT_SITES"].crs().authid()) == (
        "EPSG:32189",
        "EPSG:4326",
    )
    assert result["OUTPUT_AREAS"].featureCount() == 8559
    kept = [site for site in records(result["OUTPUT_SITES"]) if site["change"] == "kept"]
    assert len(kept) + result["OUTPUT_CLOSED"].featureCount() == 10
    table = run("costmatrix", **inputs, CUTOFF=10, OUTPUT="memory:")["OUTPUT"]
    check_by_dense_formulas(result, table, "dbpop2021", 10, 30_000)


def test_alberta_with_the_papers_parameters_is_proven():
    import processing

    scaling = {
        "FIELD_NAME": "women",
        "FIELD_TYPE": 0,
        "FORMULA": "pop2016 * 327830 / 4067175",
        "OUTPUT": "memory:",
    }
    areas = processing.run(
        "native:fieldcalculator", {"INPUT": real_layer("alberta", "population"), **scaling}
    )["OUTPUT"]
    inputs = {
        "DEMAND": areas,
        "DEMAND_ID": "dauid",
        "SITES": real_layer("alberta", "facilities"),
        "COST_SOURCE": 2,
    }
    outputs = {"OUTPUT_SITES": "memory:", "OUTPUT_AREAS": "memory:"}
    result = run("locate", **inputs, **outputs, POPULATION="women", FACILITIES=53, MIN_WORKLOAD=4000)
    assert (result["STATUS"], result["OUTPUT_SITES"].featureCount()) == ("optimal", 53)
    table = run("costmatrix", **inputs, CUTOFF=30, OUTPUT="memory:")["OUTPUT"]
    check_by_dense_formulas(result, table, "women", 30, 4000)
