"""The object that QGIS loads and unloads. It imports the rest late, so that it can say what is missing."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import Qgis, QgsApplication, QgsMessageLog
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAction

from .core.base.libraries import brief, library_problem
from .core.base.templates import first_sentence
from .gis.base.assets import icon, tr
from .gis.base.language import follow_qgis
from .ui import attachments

if TYPE_CHECKING:
    from .algorithms.provider import CareSitesProvider
    from .ui.check_window import CheckWindow
    from .ui.dialog import PlannerDialog

_MENU = "&CareSites"


class CareSitesPlugin:
    def __init__(self, iface: Any) -> None:
        follow_qgis()
        self.iface = iface  # None under qgis_process
        self.provider: CareSitesProvider | None = None
        self.dialog: PlannerDialog | None = None
        self.check_window: CheckWindow | None = None
        self.actions: list[QAction] = []

    def initProcessing(self) -> None:
        if self.provider is None:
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
        check = QAction(tr("Check this installation"), self.iface.mainWindow())
        check.setObjectName("CareSitesCheck")
        check.triggered.connect(self.show_check)
        self.actions = [plan, sample, check]
        self.iface.addToolBarIcon(plan)
        for action in self.actions:
            self.iface.addPluginToMenu(_MENU, action)
        if problem := library_problem():
            self._complain(problem)

    def unload(self) -> None:
        self._close_check()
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
        if problem := library_problem():
            self._complain(problem)
            return
        if self.dialog is None:
            try:
                from .ui.dialog import PlannerDialog

                self.dialog = PlannerDialog(self.iface.mapCanvas(), self.iface.mainWindow())
            except (AttributeError, ImportError) as error:  # a name that this QGIS lacks
                text = tr(
                    "The dialog does not open on this QGIS. Use the Processing toolbox, and report: {error}",
                    error=brief(error),
                )
                self._complain(text)
                return
            self.iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dialog, [], True)
            self.iface.mainWindow().resizeDocks(
                [self.dialog], [self.dialog.preferred_width], Qt.Orientation.Horizontal
            )
        self.dialog.setUserVisible(True)

    def _try_sample(self) -> None:
        self.show_dialog()
        if self.dialog is not None:
            self.dialog.load_sample()

    def show_check(self) -> None:
        from .ui.check_window import CheckWindow

        self._close_check()
        self.check_window = CheckWindow(self.iface.mainWindow())
        self.check_window.show()

    def _close_check(self) -> None:
        if self.check_window is not None:
            self.check_window.reject()
            sip.delete(self.check_window)
            self.check_window = None

    def _complain(self, message: str) -> None:
        QgsMessageLog.logMessage(message, "CareSites", Qgis.MessageLevel.Critical)
        # The bar has room for one line, and its button shows the rest.
        first = str(first_sentence(message))
        self.iface.messageBar().pushMessage("CareSites", first, message, Qgis.MessageLevel.Critical, 0)
