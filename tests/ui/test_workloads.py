"""Workloads, machines and real counts in the dialog."""

import pytest
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtWidgets import QLabel

from caresites.tests.support.counts import counted_region
from caresites.tests.support.devon import devon
from caresites.tests.support.dialogs import fill_example, in_project
from caresites.tests.support.layers import make_layer
from caresites.ui.scenarios import store
from caresites.ui.settings import Settings


def kinds(scenario):
    return {each.kind for each in scenario.summary.alerts}


def texts(driver):
    return [label.text() for label in driver.dialog.result.findChildren(QLabel) if label.isVisible()]


def test_a_new_plan_counts_everybody_also_when_it_scores_today(driver):
    driver.job("score")
    assert driver.dialog.form.settings().parameters["WORKLOAD"] == 1


def test_settings_from_before_keep_the_papers_counting_until_a_click_counts_everybody(driver):
    fill_example(driver)
    driver.job("score")
    driver.dialog.form.fields.rules.add("MIN_WORKLOAD")
    driver.set(MIN_WORKLOAD=100, CATCHMENT=12)
    before = driver.run()
    assert (before.summary.uncounted, "many_uncounted" in kinds(before)) == (400 + 500 + 700, True)
    assert {"In no site's workload", "1,600"} <= set(texts(driver))
    assert driver.press("Count everybody").summary.uncounted == 700


def test_one_click_adopts_the_fit_for_scoring_and_for_planning(driver):
    parameters, uptake, _ = counted_region(1)
    driver.dialog.form.show_settings(Settings("evaluate", in_project(parameters)))
    assert "unlike_counts" in kinds(driver.run())
    assert {"Real count", "Typical miss"} <= set(texts(driver))
    adopted = driver.press('Adopt "Nearest"')
    people = sum(each["people"] for each in parameters["DEMAND"].getFeatures())
    assert sum(site.workload for site in adopted.summary.sites) == pytest.approx(uptake * people, rel=0.06)
    assert "unlike_counts" not in kinds(adopted)
    assert store.read(QgsProject.instance()).scenarios[-1].summary == adopted.summary
    driver.job("scratch", 3)
    planned = driver.dialog.form.settings().parameters
    assert (planned["WORKLOAD"], planned["CLIENTS_FORMULA"]) == (
        1,
        adopted.settings.parameters["CLIENTS_FORMULA"],
    )


def test_one_click_gives_plymouth_machines_in_place_of_closing_it(driver):
    asked = devon(
        CLIENTS_FORMULA='"women_50_84" * 0.7', FACILITIES=7, MAX_CLOSURES=1, AIM=1, MAX_WORKLOAD=35_000
    )
    layers = {name: QgsVectorLayer(asked[name], name) for name in ("DEMAND", "SITES", "MATRIX")}
    driver.dialog.form.show_settings(Settings("locate", in_project({**asked, **layers})))
    assert "closed_for_maximum" in kinds(driver.run())
    after = driver.press("Count machines")
    assert [site.units for site in after.summary.sites if "Plymouth" in site.name] == [2]
    assert ("MAX_WORKLOAD" in after.settings.parameters, "To buy" in texts(driver)) == (False, True)


def test_closing_sites_takes_a_budget_only_for_machines(driver):
    fill_example(driver, BUDGET=5, UNIT_CAPACITY=500)
    driver.job("close", 1)
    assert "BUDGET" not in driver.dialog.form.settings().parameters
    driver.set(UNIT_COST=2)
    assert driver.dialog.form.settings().parameters["BUDGET"] == 5


def test_machines_today_are_chosen_from_a_separate_layer_of_todays_sites(driver):
    today = make_layer("Point", [{"wkt": "POINT(10.02 50)", "name": "Old", "vans": 2}], name="today")
    fill_example(driver, EXISTING_SITES=today, UNIT_CAPACITY=500, UNITS_NOW="vans")
    assert driver.dialog.form.settings().parameters["UNITS_NOW"] == "vans"
