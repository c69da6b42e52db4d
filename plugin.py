"""The object that QGIS loads and unloads. It imports the rest late, so that it can say what is missing."""

from __future__ import annotations

from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

from qgis.core import Qgis, QgsApplication, QgsMessageLog
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAction

from .gis.base.assets import icon, tr
from .ui import attachments

if TYPE_CHECKING:
    from .algorithms.provider import CareSitesProvider
    from .ui.dialog import PlannerDialog

_MENU = "&CareSites"


class CareSitesPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface  # None under qgis_process
        self.provider: CareSitesProvider | None = None
        self.dialog: PlannerDialog | None = None
        self.actions: list[QAction] = []

    def initProcessing(self) -> None:
        if missing := _missing_libraries():
            QgsMessageLog.logMessage(missing, "CareSites", Qgis.MessageLevel.Critical)
        elif self.provider is None:
            from .algorithms.provider import CareSitesProvider

            self.provider = CareSitesProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        attachments.start_respelling()
        plan = QAction(icon(), tr("Plan clinic sites…"), self.iface.mainWindow())
        plan.setObjectName("CareSitesPlan")
        plan.triggered.connect(self.show_dialog)
        sample = QAction(tr("Try with sample data"), self.iface.mainWindow())
        sample.setObjectName("CareSitesSample")
        sample.triggered.connect(self._try_sample)
        self.actions = [plan, sample]
        self.iface.addToolBarIcon(plan)
        for action in self.actions:
            self.iface.addPluginToMenu(_MENU, action)

    def unload(self) -> None:
        if self.dialog is not None:
            self.dialog.shut_down()
            self.iface.removeDockWidget(self.dialog)
            sip.delete(self.dialog)  # at once, or it would go on listening to the project
            self.dialog = None
        for action in self.actions:
            self.iface.removeToolBarIcon(action)
            self.iface.removePluginMenu(_MENU, action)
            sip.delete(action)
        self.actions = []
        attachments.stop_respelling()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None

    def show_dialog(self) -> None:
        if missing := _missing_libraries():
            self.iface.messageBar().pushCritical("CareSites", missing)
            return
        if self.dialog is None:
            from .ui.dialog import PlannerDialog

            self.dialog = PlannerDialog(self.iface.mapCanvas(), self.iface.mainWindow())
            self.iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dialog, [], True)
            self.iface.mainWindow().resizeDocks(
                [self.dialog], [self.dialog.preferred_width], Qt.Orientation.Horizontal
            )
        self.dialog.setUserVisible(True)

    def _try_sample(self) -> None:
        self.show_dialog()
        if self.dialog is not None:
            self.dialog.load_sample()


def _missing_libraries() -> str:
    if all(map(find_spec, ("numpy", "scipy"))):
        return ""
    return tr(
        "CareSites needs NumPy and SciPy, which this QGIS lacks. Install python3-scipy (with apt on Debian "
        "and Ubuntu, or with the OSGeo4W installer on Windows), and restart QGIS."
    )
