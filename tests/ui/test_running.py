"""A run that is cancelled, stopped, refused or disturbed leaves the dialog and the project sound."""

import pytest
from qgis.core import (
    QgsApplication,
    QgsProject,
    QgsTask,
)

from caresites.core.plans.solution import Ending
from caresites.tests.support.dialogs import fill_example, open_sites
from caresites.tests.support.driving import Gate, click, wait_until
from caresites.ui.work import jobs
from caresites.ui.work.task import TaskMonitor


def test_cancel_leaves_the_project_as_it_was_and_keeps_the_travel_costs(driver, loads):
    fill_example(driver)
    before = set(QgsProject.instance().mapLayers())
    with Gate(TaskMonitor) as gate:
        driver.start()
        gate.wait()
        click(driver.dialog.status.cancel)
        driver.finish()
    assert (driver.message, driver.scenario) == ("Cancelled. Nothing was changed.", None)
    assert set(QgsProject.instance().mapLayers()) == before
    driver.run()
    assert len(loads) == 1


def test_stop_keeps_the_best_plan_so_far_and_says_so(driver):
    fill_example(driver, SOLVER=2)
    with Gate(TaskMonitor):
        driver.start()
        wait_until(driver.dialog.status.stop.isEnabled)
        assert "Best so far" in driver.dialog.status.best.text()
        click(driver.dialog.status.stop)
        driver.finish()
    assert driver.scenario.plan.ending == Ending.STOPPED.value
    assert "stopped early" in str(driver.scenario.summary.statement)


@pytest.mark.parametrize("event", ["dialog closed", "layers removed"])
def test_a_run_outlives_the_dialog_and_its_layers(driver, event):
    fill_example(driver)
    driver.start()
    if event == "dialog closed":
        driver.dialog.close()
    else:
        QgsProject.instance().removeAllMapLayers()
    driver.finish()
    assert [row["site_id"] for row in open_sites(driver.scenario)] == ["b", "c"]


def test_what_is_typed_during_a_run_is_kept_and_not_used_by_it(driver):
    fill_example(driver)
    with Gate(TaskMonitor):
        driver.start()
        driver.type("FACILITIES", 1)
    driver.finish()
    assert (len(driver.scenario.plan.site_ids), driver.dialog.form.settings().parameters["FACILITIES"]) == (
        2,
        1,
    )


def test_a_run_never_reaches_another_project(driver):
    fill_example(driver)
    with Gate(TaskMonitor) as gate:
        driver.start()
        gate.wait()
        QgsProject.instance().clear()
    wait_until(lambda: not QgsApplication.taskManager().countActiveTasks())
    assert (driver.scenario, driver.message, QgsProject.instance().count()) == (None, "", 0)
    assert driver.dialog.run.isVisible()


def test_a_refusal_leads_to_its_setting(driver):
    fill_example(driver, CATCHMENT=0.1)
    driver.start()
    driver.finish()
    assert "catchment" in driver.message
    assert "CATCHMENT" not in driver.message
    click(driver.dialog.status.remedies[-1])
    assert driver.dialog.form.fields.rows["CATCHMENT"].editor.control.hasFocus()


def test_an_error_of_the_plugins_own_leaves_the_dialog_usable(driver, monkeypatch):
    fill_example(driver)
    with monkeypatch.context() as broken:
        broken.setattr(jobs, "stage_maps", lambda *given: 1 / 0)
        driver.start()
        driver.finish()
    assert "ZeroDivisionError" in driver.message
    assert driver.run().name == "Plan 1"


@pytest.mark.parametrize("change", ["question", "setting"])
def test_an_error_goes_with_the_settings_that_it_was_about(driver, change):
    fill_example(driver, CATCHMENT=0.1)
    driver.start()
    driver.finish()
    assert driver.message
    if change == "question":
        driver.ask("within capacities")
    else:
        driver.type("CATCHMENT", 30)
    assert driver.message == ""


def test_qgis_is_not_told_that_a_cancelled_run_is_complete(driver):
    fill_example(driver)
    manager, states = QgsApplication.taskManager(), []
    connection = manager.statusChanged.connect(lambda _, state: states.append(state))
    with Gate(TaskMonitor) as gate:
        driver.start()
        gate.wait()
        click(driver.dialog.status.cancel)
        driver.finish()
    manager.statusChanged.disconnect(connection)
    assert states[-1] == QgsTask.TaskStatus.Terminated
