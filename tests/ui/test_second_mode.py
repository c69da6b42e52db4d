"""A second way of travelling in the dialog."""

import os

import pytest
from qgis.core import QgsProject

from caresites.tests.support.dialogs import fill_example, in_project, layers
from caresites.tests.support.driving import choose
from caresites.tests.support.example import CLIENTS
from caresites.tests.support.layers import records
from caresites.tests.support.plans import BUS, bus_table, by_timetable
from caresites.tests.support.timetables import call, one_bus, position, written
from caresites.ui.scenarios.layers import View, shown_view
from caresites.ui.settings import Settings, TrialSite


def test_its_settings_are_hidden_until_it_has_a_source(driver):
    fill_example(driver)
    fields = driver.dialog.form.fields
    assert {name for name in fields.shown() if "SECOND" in name or "DEPART" in name} == {"SECOND_MATRIX"}
    driver.set(TIMETABLE=["a b.zip", "c.zip"])
    assert fields.parameters()["TIMETABLE"] == ["a b.zip", "c.zip"]
    assert {"DEPARTURE", "SECOND_SHARE", "WALKING_SPEED"} <= set(fields.shown())
    assert "NETWORK" not in fields.shown()


def test_the_result_tells_and_maps_it_only_for_a_scenario_that_has_it(driver):
    fill_example(driver, MIN_WORKLOAD=0, SECOND_MATRIX=bus_table(), SECOND_NAME="bus", SECOND_SHARE="0.25")
    both, views = driver.run(), driver.dialog.result.views
    line = next(each for each in both.summary.trips if each.key.startswith("If all went by bus: mean"))
    assert line.today.value == pytest.approx(CLIENTS @ BUS[:, :2].min(axis=1) / 2800)
    assert "25% going by bus" in str(both.summary.beside[-1]).replace(".0%", "%")
    assert [views.itemText(0), views.itemText(3)] == ["Trips, by car", "Trips, by bus"]
    choose(views, "Trips, by bus")
    assert shown_view(QgsProject.instance(), both.id) is View.SECOND
    assert '"trip_2"' in layers(both)["access"].renderer().rootRule().children()[0].filterExpression()
    assert layers(both)["access"].featureCount() == 7
    driver.set(SECOND_MATRIX=None)
    plain = driver.run()
    assert (views.count(), shown_view(QgsProject.instance(), plain.id)) == (6, View.TRIPS)


def test_a_changed_timetable_is_read_again_and_a_trial_site_gets_its_trips(driver, tmp_path):
    def trips():
        return [each["trip_2"] for each in records(layers(driver.run())["access"])]

    given = in_project({**by_timetable(tmp_path), "FACILITIES": 1, "SECOND_SHARE": "0.5"})
    driver.dialog.form.show_settings(Settings("locate", given))
    assert trips() == pytest.approx([40, 0], abs=0.1)
    times = [call("t", 1, "A", "10:15:00"), call("t", 2, "B", "10:25:00"), call("t", 3, "C", "10:55:00")]
    changed = driver.dialog.planner.freshness.changed_layers
    os.utime(given["TIMETABLE"][0], (2, 2))
    assert changed(driver.scenario) == []
    os.utime(written(tmp_path, [one_bus(stop_times=times)])[0], (1, 1))
    assert changed(driver.scenario) == [os.path.basename(given["TIMETABLE"][0])]
    assert trips() == pytest.approx([55, 0], abs=0.1)
    at_b = TrialSite("trial", "Trial", *position(4, 0))
    driver.dialog.form.show_settings(Settings("locate", {**given, "FACILITIES": 2}, trial_sites=(at_b,)))
    assert trips() == pytest.approx([25, 0], abs=0.1)
