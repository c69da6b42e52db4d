"""The rules on zones through the tools."""

import csv
from itertools import combinations

import numpy as np
import pytest
from qgis.core import QgsCoordinateTransform, QgsProcessingException, QgsProject, QgsVectorLayer

from caresites.tests.support.data import real_data
from caresites.tests.support.devon import devon
from caresites.tests.support.layers import make_layer, records, run
from caresites.tests.support.plans import example_parameters, example_sites

SITES = {"OUTPUT_SITES": "TEMPORARY_OUTPUT"}


def open_sites(result):
    return {each["site_id"] for each in records(result["OUTPUT_SITES"])}


def devon_by_enumeration():
    """The mean trip of each plan that moves at most two sites, and the district of each site."""
    area_layer, site_layer = (QgsVectorLayer(devon()[name]) for name in ("DEMAND", "SITES"))
    areas, sites, districts = list(area_layer.getFeatures()), list(site_layer.getFeatures()), {}
    for site in sites:
        point = site.geometry()
        point.transform(QgsCoordinateTransform(site_layer.crs(), area_layer.crs(), QgsProject.instance()))
        districts[site["name"]] = min(areas, key=lambda area: area.geometry().distance(point))["district"]
    with real_data("devon/car_minutes.csv").open(encoding="utf-8") as file:
        table = {(row["area"], row["site"]): float(row["minutes"]) for row in csv.DictReader(file)}
    minutes = {site: [table[area["name"], site] for area in areas] for site in districts}
    clients, today = [area["all_50_84"] for area in areas], {s["name"] for s in sites if s["existing"]}
    plans = [frozenset(plan) for plan in combinations(districts, 4) if len(today - set(plan)) <= 2]
    trips = {plan: np.average(np.min([minutes[s] for s in plan], axis=0), weights=clients) for plan in plans}
    return trips, districts, today


def test_moving_two_sites_in_devon_closes_the_only_one_in_torridge_unless_zones_are_kept():
    trips, districts, today = devon_by_enumeration()
    kept = {districts[site] for site in today}
    best = min((plan for plan in trips if {districts[site] for site in plan} >= kept), key=trips.get)
    move = devon(FACILITIES=4, MAX_CLOSURES=2, AIM=1, TRIP_CAP=1000, ZONE="district", **SITES)
    free, ruled = run("locate", **move), run("locate", **move, KEEP_ZONES=True)
    assert "Torridge" in kept - {districts[site] for site in open_sites(free)}
    assert (open_sites(ruled), ruled["STATUS"]) == (best, "optimal")
    assert ruled["MEAN_COST"] == pytest.approx(trips[best])


def test_the_trade_off_takes_the_zones_of_the_areas():
    """Each area is a zone here, and a alone is nearest to the first."""
    given = example_parameters(FACILITIES=2, MIN_WORKLOAD=0, EXISTING="code = 'a'", ZONE="code", **SITES)
    plans = {}
    for each in records(run("tradeoff", **given, KEEP_ZONES=True)["OUTPUT_SITES"]):
        plans.setdefault(each["plan"], set()).add(each["site_id"])
    assert {"a" in sites for sites in plans.values()} == {True}


def test_a_layer_of_todays_sites_gives_its_own_zones():
    today = make_layer("Point", [{"wkt": "POINT(12 50)", "code": "far", "trust": "Moor"}], name="today")
    given = example_parameters(SITES=example_sites(trust=["Town"] * 3), EXISTING_SITES=today, **SITES)
    given.update(COST_SOURCE=2, MATRIX=None, SITE_MATRIX=None, FACILITIES=2, MIN_WORKLOAD=0)
    assert "far" not in open_sites(run("locate", **given))
    assert "far" in open_sites(run("locate", **given, SITE_ZONE="trust", KEEP_ZONES=True))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"EXISTING": "true"}, r"\(SITE_ZONE\), or .*\(ZONE\)"),
        ({"ZONE": "district"}, "KEEP_ZONES can only be used with the sites that are open today"),
        ({"EXISTING": "true", "SITE_ZONE": "code"}, r"takes 3.*KEEP_ZONES.*3 sites \(FACILITIES\)"),
    ],
)
def test_zones_that_cannot_be_kept_are_refused_with_the_remedy(changes, words):
    with pytest.raises(QgsProcessingException, match=words):
        run("locate", **example_parameters(FACILITIES=2, MIN_WORKLOAD=0, KEEP_ZONES=True, **changes))
