"""The dialog beside a real map canvas, without the rest of the desktop."""

import math
import sys
from contextlib import contextmanager

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProject, QgsRectangle, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication, QMainWindow

from caresites.ui.dialog import PlannerDialog
from caresites.ui.scenarios.layers import layers_of
from caresites.ui.settings import Settings

from .driving import Driver, pause, wait_until
from .layers import records
from .plans import example_parameters

TODAY = "array_contains(array('a', 'b'), \"code\")"


@contextmanager
def open_dialog():
    """An exception in a Qt slot fails the test, where it would otherwise end the process."""
    errors, hook = [], sys.excepthook
    sys.excepthook = lambda kind, error, trace: errors.append(error)
    window, canvas = QMainWindow(), QgsMapCanvas()
    window.setCentralWidget(canvas)
    dialog = PlannerDialog(canvas, window)
    dialog.planner.first_plan_s = math.inf  # or a test's plan would depend on the machine's speed
    window.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, dialog)
    window.resize(1100, 600)
    window.show()
    window.activateWindow()
    canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    pause(0)
    canvas.setExtent(QgsRectangle(9.9, 49.9, 10.2, 50.1))
    try:
        yield Driver(dialog)
        assert [each for each in QApplication.topLevelWidgets() if each.isVisible()] == [window], (
            "a stray window"
        )
    finally:
        dialog.shut_down()
        wait_until(lambda: not QgsApplication.taskManager().countActiveTasks())
        sip.delete(window)
        sys.excepthook = hook
    if errors:
        raise errors[0]


def in_project(parameters):
    """The parameters with their layers added to the project, and given by id."""
    layers = {name: each for name, each in parameters.items() if isinstance(each, QgsVectorLayer)}
    QgsProject.instance().addMapLayers(list(layers.values()))
    return {**parameters, **{name: layer.id() for name, layer in layers.items()}}


def fill_example(driver, **changes):
    """The worked example with two sites to open, and a and b open today. Returns its parameters."""
    parameters = example_parameters(**{"FACILITIES": 2, "EXISTING": TODAY, **changes})
    driver.dialog.form.show_settings(Settings("locate", in_project(parameters)))
    return parameters


def line(scenario, label):
    found = next(each for each in scenario.summary.lines if each.key == label)
    return found.today and str(found.today), str(found.plan)


def layers(scenario):
    return layers_of(QgsProject.instance(), scenario.id)


def open_sites(scenario):
    """The rows of its layer of sites, without those that it closes."""
    return [row for row in records(layers(scenario)["sites"]) if row["change"] != "closed"]


def legend(layer):
    return [(item.label(), item.symbol().color().name()) for item in layer.renderer().legendSymbolItems()]
