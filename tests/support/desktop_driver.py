"""The part of desktop.py that runs inside QGIS."""

import faulthandler
import json
import os
import sys
import traceback
from pathlib import Path

import qgis.utils
from driving import Driver, click, pause, wait_until
from qgis.core import Qgis, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget


class Desktop:
    def __init__(self, folder):
        self.folder, self.iface = Path(folder), qgis.utils.iface
        self.window, self.canvas = self.iface.mainWindow(), self.iface.mapCanvas()
        self.window.findChild(QDockWidget, "Browser").hide()
        # What a window manager leaves of the screen, after a title bar and a task bar.
        self.window.setGeometry(0, 0, 1366, 700)
        self.window.activateWindow()
        pause(100)

    def open_dialog(self):
        """By the toolbar's button."""
        click(self.iface.pluginToolBar().widgetForAction(self.window.findChild(QAction, "CareSitesPlan")))
        return Driver(qgis.utils.plugins["caresites"].dialog)

    def add_layers(self, **sources):
        """By their names. A source is a file in the folder of the run."""
        for name, source in sources.items():
            path = str(self.folder / source)
            layer = QgsRasterLayer(path, name) if source.endswith(".tif") else QgsVectorLayer(path, name)
            assert QgsProject.instance().addMapLayer(layer).isValid()

    def settle(self):
        pause(300)
        wait_until(lambda: not self.canvas.isDrawing())
        pause(100)

    def picture(self, name, widget=None):
        self.iface.messageBar().clearWidgets()
        self.settle()
        (self.window if widget is None else widget).grab().save(str(self.folder / f"{name}.png"))


def start(load_main, folder, timeout_s):
    """Any exception fails the run, also one that QGIS would only have shown to the user."""
    faulthandler.enable(sys.__stderr__)
    faulthandler.dump_traceback_later(timeout_s, exit=True, file=sys.__stderr__)
    errors = []

    def go():
        sys.excepthook = lambda *error: errors.append("".join(traceback.format_exception(*error)))
        answer = None
        try:
            answer = load_main()(Desktop(folder))
        except Exception:
            errors.append(traceback.format_exc())
            QApplication.primaryScreen().grabWindow(0).save(str(Path(folder, "failure.png")))
        outcome = {"answer": answer, "errors": errors, "qgis": Qgis.version()}
        Path(folder, "answer.json").write_text(json.dumps(outcome))
        if errors:  # whatever went wrong might also keep QGIS from closing
            os._exit(1)
        QgsProject.instance().clear()  # or QGIS would ask about the layers in the temporary folder
        QTimer.singleShot(0, qgis.utils.iface.actionExit().trigger)

    QTimer.singleShot(500, go)
