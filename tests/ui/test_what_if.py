"""What-ifs from the dialog: pinning sites and ruling them out, on the worked example."""

from qgis.core import (
    QgsProject,
    edit,
)
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from caresites.core.plans.solution import Ending
from caresites.tests.support.dialogs import fill_example, layers, legend
from caresites.tests.support.driving import click, tree
from caresites.tests.support.layers import make_layer
from caresites.tests.support.plans import example_sites


def test_existing_sites_may_be_a_second_layer_and_be_ruled_out(driver):
    today = make_layer("Point", [{"wkt": "POINT(10.03 50)", "name": "Old clinic"}], name="today")
    fill_example(driver, COST_SOURCE=2, EXISTING=None, EXISTING_SITES=today, MIN_WORKLOAD=0, FACILITIES=1)
    (old,) = (site for site in driver.run().summary.sites if site.open_today)
    assert old.name == "Old clinic"
    assert driver.what_if(old.id, driver.dialog.what_if.pin).plan.site_ids == (old.id,)
    assert old.id not in driver.what_if(old.id, driver.dialog.what_if.rule_out).plan.site_ids


def test_each_site_shows_what_is_lost_without_it_and_its_replacement(driver):
    fill_example(driver)
    driver.run()
    page = driver.dialog.what_if
    driver.turn_to(page)
    rows = [[page.sites.topLevelItem(row).text(column) for column in range(3)] for row in range(3)]
    # Only b reaches areas 2, 3 and 6. Only c reaches area 7, and a beside b would fail the minimum.
    assert rows == [
        ["Clinic B", "Stays open", "1,100"],
        ["Clinic C", "Opens", "700"],
        ["Clinic A", "Closes", ""],
    ]
    page.select("c")
    assert "No other site can take its place" in page.detail.text()
    page.select("b")
    assert (
        "With Clinic A, its best replacement, the clients in reach would change by -500."
        in page.detail.text()
    )
    assert "Mean accessibility would change by -0.036." in page.detail.text()


def test_a_what_if_reuses_the_travel_costs_and_the_map_classes(driver, loads):
    fill_example(driver)
    first = driver.run()
    trial = driver.what_if("b", driver.dialog.what_if.rule_out)
    assert (trial.name, trial.plan.site_ids) == ("Plan 1, without Clinic B", ("a", "c"))
    assert "Coverage goes from 96.43% to 78.57%" in driver.dialog.what_if.effect.text()
    assert legend(layers(trial)["access"]) == legend(layers(first)["access"])
    assert list(tree(QgsProject.instance())) == [trial.name]
    driver.type("MIN_WORKLOAD", 100)
    assert driver.run().settings.ruled_out == ("b",)
    assert len(loads) == 1


def test_a_trial_gives_way_to_the_next_unless_it_is_kept(driver):
    fill_example(driver)
    first, page, library = driver.run(), driver.dialog.what_if, driver.dialog.library
    files = len(QgsProject.instance().attachedFiles())
    driver.what_if("b", page.rule_out)
    assert driver.what_if("a", page.pin).name == "Plan 1, with 2 changes"
    assert len(library.scenarios) == len(QgsProject.instance().layerTreeRoot().findGroups()) == 2
    driver.what_if("a", page.release)
    assert driver.what_if("b", page.release) == first
    assert (len(library.scenarios), len(QgsProject.instance().attachedFiles())) == (1, files)
    driver.what_if("b", page.rule_out)
    click(driver.dialog.scenario_bar.keep)
    driver.what_if("a", page.pin)
    assert len(library.scenarios) == 3


def test_a_what_if_on_edited_data_is_not_compared_with_the_old_plan(driver):
    areas = fill_example(driver)["DEMAND"]
    driver.run()
    with edit(areas):
        areas.changeAttributeValue(1, 1, 150.0)
    driver.what_if("b", driver.dialog.what_if.rule_out)
    assert "data have changed since Plan 1" in driver.dialog.what_if.effect.text()


def test_a_what_if_settles_for_its_best_so_far_and_can_search_longer(driver):
    fill_example(driver, SOLVER=2, COST_SOURCE=2, MIN_WORKLOAD=0, FACILITIES=1)
    first = driver.run()
    driver.dialog.planner.what_if(first, first.settings.with_pin(first.plan.site_ids[0], False), patience_s=0)
    driver.finish()
    assert driver.scenario.plan.ending == Ending.STOPPED.value
    driver.press("Search on")
    if driver.dialog.planner.prover.better:
        driver.press("Use it")
    assert (driver.scenario.plan.ending, len(driver.dialog.library.scenarios)) == (Ending.FINISHED.value, 2)


def test_a_site_is_pinned_by_a_click_on_the_map(driver):
    fill_example(driver)
    driver.run()
    page, map_view = driver.dialog.what_if, driver.dialog.map_view
    driver.turn_to(page)
    click(page.pick)
    QTest.mouseClick(
        map_view.canvas.viewport(), Qt.MouseButton.LeftButton, pos=map_view.pixel_of((10, 50.01))
    )
    QTest.mouseClick(
        page.menu, Qt.MouseButton.LeftButton, pos=page.menu.actionGeometry(page.menu.actions()[0]).center()
    )
    driver.finish()
    assert (driver.scenario.settings.pinned, driver.scenario.plan.site_ids) == (("a",), ("a", "c"))
    driver.turn_to(driver.dialog.result)
    assert map_view.canvas.mapTool() is None


def test_an_impossible_what_if_says_why_and_changes_nothing(driver):
    fill_example(driver)
    first = driver.run()
    assert driver.what_if("c", driver.dialog.what_if.rule_out) is first
    assert "workload" in driver.message
    assert driver.dialog.form.settings() == first.settings


def test_only_the_sites_ruled_out_by_hand_are_crossed_out(driver):
    fill_example(driver, MIN_WORKLOAD=0, FACILITIES=1, EXCLUDED="code = 'a'")
    driver.run()
    driver.what_if("b", driver.dialog.what_if.rule_out)
    bands = [
        each for each in driver.dialog.map_view.canvas.scene().items() if isinstance(each, QgsRubberBand)
    ]
    assert {(band.getPoint(0).x(), band.numberOfVertices()) for band in bands} == {(10.025, 1)}


def test_a_long_name_is_shown_whole_in_the_lists(driver):
    name = "The General Hospital of the Eastern District and its Outlying Villages, Riverside Campus"
    fill_example(driver, SITES=example_sites(label=["A", name, "C"]), SITE_NAME="label")
    driver.run()
    driver.turn_to(driver.dialog.what_if)
    sites = driver.dialog.what_if.sites
    needed = sites.fontMetrics().horizontalAdvance(name) // sites.columnWidth(0) + 1
    assert needed > 1
    assert sites.visualItemRect(sites.topLevelItem(0)).height() >= needed * sites.fontMetrics().height()
    driver.what_if("b", driver.dialog.what_if.rule_out)
    choice = driver.dialog.scenario_bar.choice
    choice.showPopup()
    width = choice.view().window().width()
    choice.hidePopup()
    assert width >= choice.fontMetrics().horizontalAdvance(name) > choice.width()
