"""The trade-off in the dialog, and the plans behind its points, on the worked example."""

import pytest
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from caresites.tests.support.dialogs import fill_example, open_sites
from caresites.tests.support.driving import choose


def test_clicking_a_point_of_the_tradeoff_shows_its_plan(driver, loads):
    # Alone, c gives the most accessibility and reaches 1,600 clients, and b reaches the most: 2,000.
    fill_example(driver, FACILITIES=1)
    driver.trace()
    chart, kind = driver.dialog.tradeoff.chart, driver.dialog.tradeoff.kind
    kind.setCurrentText("Coverage against accessibility")
    assert [coverage * 2800 for coverage, _ in chart.points] == pytest.approx([1600, 2000])
    assert driver.click_point(0).plan.site_ids == ("c",)
    QTest.keyClick(chart, Qt.Key.Key_Right)
    QTest.keyClick(chart, Qt.Key.Key_Return)
    driver.finish()
    assert [row["site_id"] for row in open_sites(driver.scenario)] == ["b"]
    assert (chart.selected, len(driver.dialog.library.scenarios), len(loads)) == (1, 1, 1)
    assert driver.dialog.form.settings().parameters["ALPHA"] == 30
    kind.setCurrentText("More or fewer sites")
    assert driver.click_point(1).plan.site_ids == ("b", "c")


def test_the_tradeoff_leads_with_what_a_move_brings_and_its_points_become_plans(driver):
    fill_example(driver, MIN_WORKLOAD=0)
    driver.run()
    driver.turn_to(driver.dialog.compare)
    choose(driver.dialog.tradeoff.kind, "trade-off")
    driver.finish()
    assert (driver.dialog.tradeoff.chart.isVisible(), driver.dialog.compare.isVisible()) == (True, False)
    assert driver.dialog.tradeoff.chart.points[0] == pytest.approx((1, 2700 / 2800))
    moved = driver.click_point(0)
    assert (moved.plan.site_ids, moved.settings.parameters["MAX_CLOSURES"]) == (("b", "c"), 1)


def test_the_tradeoff_of_adding_sites_for_short_trips_shows_the_mean_trip_from_today_on(driver):
    fill_example(driver, MIN_WORKLOAD=0, COST_SOURCE=2, DEFAULT_SPEED=5, AIM=1)
    driver.job("add", 1)
    tradeoff, added = driver.trace(), driver.run()
    assert driver.dialog.tradeoff.chart.points == [(2, tradeoff.today.mean_trip), (3, added.plan.mean_trip)]
    assert driver.dialog.tradeoff.kind.findText("Coverage against accessibility") == -1
