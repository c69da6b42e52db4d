"""The CareSites entry in the Processing toolbox, with every tool of this folder that loads."""

from __future__ import annotations

import pkgutil
from importlib import import_module

from qgis.core import Qgis, QgsMessageLog, QgsProcessingAlgorithm, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.base.libraries import brief, library_problem
from ..gis.base.assets import icon, tr
from .check import Check


def find_tools(package: str) -> tuple[list[type[QgsProcessingAlgorithm]], dict[str, str]]:
    """The classes with a `tool_id` in a package's modules, and the error of each module that failed."""
    tools, failures = [], {}
    for entry in pkgutil.iter_modules(import_module(package).__path__):
        name = f"{package}.{entry.name}"
        if name == __name__:
            continue
        try:
            # QGIS does not see `import_module`, and would keep the old module through an update.
            module = __import__(name, fromlist=["__name__"])
            found = [
                each
                for each in vars(module).values()
                if isinstance(each, type) and each.__module__ == name and "tool_id" in vars(each)
            ]
            for tool in found:
                tool().initAlgorithm()  # when QGIS calls this, an error in it cannot be caught
        except Exception as error:  # a name that this QGIS lacks must not cost the other tools
            failures[entry.name] = brief(error)
        else:
            tools += found
    return tools, failures


_LIBRARY_PROBLEM = library_problem()
TOOLS, FAILURES = ([Check], {}) if _LIBRARY_PROBLEM else find_tools(__package__)


class CareSitesProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "caresites"

    def name(self) -> str:
        return "CareSites"

    def icon(self) -> QIcon:
        return icon()

    def warningMessage(self) -> str:
        """The toolbox shows this beside the provider's name."""
        if not FAILURES:
            return _LIBRARY_PROBLEM
        return tr(
            "Some CareSites tools do not work on QGIS {version}, and were left out: {failures}. Look for a "
            "newer CareSites, or report this message.",
            version=Qgis.QGIS_VERSION,
            failures="; ".join(f"{name} ({error})" for name, error in FAILURES.items()),
        )

    def loadAlgorithms(self) -> None:
        if not _LIBRARY_PROBLEM:
            from ..gis.base.solver_process import use_solver_process

            use_solver_process()
        for tool in TOOLS:
            self.addAlgorithm(tool())
        if warning := self.warningMessage():
            QgsMessageLog.logMessage(warning, "CareSites", Qgis.MessageLevel.Warning)
