"""Starting from less: a raster of people, no candidates, or a friction raster. The rasters are generated."""

import numpy as np
import pytest
from qgis.core import QgsProject, QgsRasterLayer

from caresites.core.travel import forecast
from caresites.tests.support.dialogs import fill_example
from caresites.tests.support.driving import Gate, click, wait_until
from caresites.tests.support.rasters import centre, on_grid, write_raster
from caresites.ui.form import page
from caresites.ui.work.task import TaskMonitor


def add_raster(path, values):
    return QgsProject.instance().addMapLayer(QgsRasterLayer(write_raster(path, values), path.stem))


@pytest.fixture
def villages(driver, tmp_path):
    """100 people in the north-west, with today's clinic, and 300 people 5 km to their east."""
    people = np.zeros((3, 51))
    people[0, 0], people[0, 50] = 100, 300
    add_raster(tmp_path / "population.tif", people)
    QgsProject.instance().addMapLayer(
        on_grid("Point", [{"wkt": f"POINT({centre(0, 0)})", "name": "West"}], "clinics")
    )
    driver.set(COST_SOURCE=2, TRAVEL_MODE=1)
    return driver.dialog.form


def test_a_raster_of_people_is_planned_for_without_a_step_of_its_own(driver, villages):
    driver.job("score")
    assert driver.run().plan.coverage == pytest.approx(100 / 400)
    assert driver.remark("POPULATION") == "400 clients in 2 areas"


def test_with_only_todays_clinics_sites_are_suggested_and_the_clinics_stay(driver, villages):
    driver.job("add", 1)
    driver.editor("SITES")
    click(villages.suggest_sites.button)
    driver.finish()
    assert not villages.suggest_sites.isVisible()
    scenario = driver.run()
    assert [site.name for site in scenario.summary.sites if site.open_today and site.is_open] == ["West"]
    assert (len(scenario.plan.site_ids), scenario.plan.coverage) == (2, 1)


def test_a_big_run_says_its_size_and_gives_way_to_suggested_sites(driver, monkeypatch):
    monkeypatch.setattr(forecast, "BIG_BYTES", 0)
    monkeypatch.setattr(page, "MANY_SITES", 2)
    fill_example(driver, COST_SOURCE=2, EXISTING=None, MIN_WORKLOAD=0)
    form, status = driver.dialog.form, driver.dialog.status
    with Gate(TaskMonitor) as gate:
        driver.start()
        gate.wait()
        wait_until(status.forecast.isVisible)
        assert "about 10 seconds and 0.1 GB of memory" in status.forecast.text()
        click(status.cancel)
        driver.finish()
    driver.editor("SITES")
    assert (driver.dialog.planner.runner.busy, driver.scenario) == (False, None)
    assert form.suggest_sites.text.text().startswith("3 candidates may take minutes")
    form.suggest_sites.row.editor.set_value(2)
    click(form.suggest_sites.button)
    driver.finish()
    assert not form.suggest_sites.isVisible()
    assert [bool(site.open_today) for site in driver.run().summary.sites] == [False, False]


def test_many_candidates_are_not_replaced_if_todays_sites_are_among_them(driver, monkeypatch):
    monkeypatch.setattr(page, "MANY_SITES", 2)
    fill_example(driver, COST_SOURCE=2)
    driver.editor("SITES")
    assert not driver.dialog.form.suggest_sites.isVisible()


def test_a_bad_size_of_area_makes_nothing(driver, villages):
    villages.make_areas.row.editor.control.setText("-5")
    driver.start()
    assert not driver.dialog.planner.runner.busy
    assert villages.make_areas.row.remark.text() == "Enter 0 or more."


def test_no_sites_are_offered_where_there_are_candidates(driver):
    fill_example(driver, COST_SOURCE=2)
    driver.editor("SITES")
    assert not driver.dialog.form.suggest_sites.isVisible()


def test_a_friction_raster_takes_the_place_of_roads_and_its_changes_are_noticed(driver, villages, tmp_path):
    driver.job("score")
    path = tmp_path / "friction.tif"
    driver.set(COST_SOURCE=0, FRICTION=add_raster(path, np.full((3, 51), 0.02)))
    assert driver.run().plan.mean_trip == pytest.approx(5000 * 0.02 * 300 / 400, rel=1e-3)
    write_raster(path, np.full((3, 51), 0.004))
    assert driver.run().plan.mean_trip == pytest.approx(5000 * 0.004 * 300 / 400, rel=1e-3)
