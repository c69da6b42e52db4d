"""A planner's first steps, run inside the QGIS desktop by test_desktop.py."""

import qgis.utils
from driving import Gate, click, pause, tree, wait_until
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QPoint
from qgis.PyQt.QtWidgets import QAction, QDockWidget

import caresites
from caresites.ui.scenarios.layers import layers_of
from caresites.ui.work.task import TaskMonitor


def main(desktop):
    assert desktop.folder.parent.as_posix() in caresites.__file__, "this is not the installed copy"
    driver = desktop.open_dialog()
    assert not driver.dialog.isModal()
    click(driver.dialog.form.sample)
    driver.finish()
    desktop.picture("set-up")
    cancel_a_run(driver)
    plan = make_a_plan(desktop, driver)
    trial = rule_out_a_site(desktop, driver, plan)
    assert (desktop.window.width(), desktop.window.height()) == (1366, 700)
    reopen_the_project(desktop, driver, [plan, trial])
    unload_during_a_run(desktop, driver)
    driver = desktop.open_dialog()
    assert driver.scenario.id == trial.id
    check_the_map(desktop, trial)
    run_again_in_a_new_project(desktop, driver)
    return "done"


def run_again_in_a_new_project(desktop, driver):
    """In a theme with transparent widgets, nothing else may show through the result."""
    desktop.iface.newProject(False)
    click(driver.dialog.form.sample)
    driver.finish()
    driver.run()
    desktop.settle()
    area = driver.dialog.result.area
    picture = desktop.window.grab().toImage()
    margin = [area.mapTo(desktop.window, QPoint(2, y)) for y in range(2, area.height() - 2)]
    assert {picture.pixelColor(point).name() for point in margin} == {area.palette().window().color().name()}


def site_ids(scenario):
    sites = layers_of(QgsProject.instance(), scenario.id)["sites"]
    return {each["site_id"] for each in sites.getFeatures() if each["change"] != "closed"}


def check_the_map(desktop, scenario):
    """Every class of the legend that holds many areas is seen on the canvas."""
    desktop.settle()
    picture = desktop.canvas.grab().toImage()
    seen = {
        picture.pixelColor(x, y).name()
        for x in range(0, picture.width(), 3)
        for y in range(0, picture.height(), 3)
    }
    assert len(seen & {each.colour for each in scenario.legend.trips}) >= 4
    assert "#e6007e" in seen  # newly opened sites


def cancel_a_run(driver):
    before = set(QgsProject.instance().mapLayers())
    assert len(before) == 3
    with Gate(TaskMonitor) as gate:
        driver.start()
        gate.wait()
        click(driver.dialog.status.cancel)
        driver.finish()
    assert driver.message.startswith("Cancelled")
    assert set(QgsProject.instance().mapLayers()) == before


def make_a_plan(desktop, driver):
    plan = driver.run()
    assert len(site_ids(plan)) == plan.settings.parameters["FACILITIES"]
    assert tree(QgsProject.instance())[plan.name] == ["Sites", "Trips"]
    check_the_map(desktop, plan)
    desktop.picture("result")
    return plan


def rule_out_a_site(desktop, driver, plan):
    site = next(each for each in plan.summary.sites if each.is_open and each.loss.replacement)
    trial = driver.what_if(site.id, driver.dialog.what_if.rule_out)
    assert site.id in site_ids(plan) - site_ids(trial), driver.message
    assert len(site_ids(trial)) == len(site_ids(plan))
    assert plan.name not in tree(QgsProject.instance())
    desktop.picture("what-if")
    return trial


def reopen_the_project(desktop, driver, scenarios):
    """Another project is opened in the middle of a run."""
    path = str(desktop.folder / "project.qgz")
    assert QgsProject.instance().write(path)
    with Gate(TaskMonitor) as gate:
        driver.start()
        gate.wait()
        desktop.iface.newProject(False)
        assert driver.scenario is None
        assert desktop.iface.addProject(path)
    wait_until(lambda: not QgsApplication.taskManager().countActiveTasks())
    assert list(driver.dialog.library.scenarios.values()) == scenarios
    assert all(site_ids(each) == set(each.plan.site_ids) for each in scenarios)
    check_the_map(desktop, scenarios[-1])
    # QGIS would warn that temporary layers are lost when the project closes.
    assert not any(layer.isTemporary() for layer in QgsProject.instance().mapLayers().values())


def unload_during_a_run(desktop, driver):
    layers = QgsProject.instance().count()
    with Gate(TaskMonitor) as gate:
        driver.start()
        gate.wait()
        assert qgis.utils.unloadPlugin("caresites")
    wait_until(lambda: not QgsApplication.taskManager().countActiveTasks())
    pause(100)
    assert desktop.window.findChild(QDockWidget, "CareSitesDialog") is None
    assert desktop.window.findChild(QAction, "CareSitesPlan") is None
    assert QgsProject.instance().count() == layers
    path = str(desktop.folder / "saved without the plugin.qgz")
    assert QgsProject.instance().write(path)
    assert qgis.utils.loadPlugin("caresites")
    assert qgis.utils.startPlugin("caresites")
    desktop.iface.newProject(False)
    assert desktop.iface.addProject(path)
