"""The CareSites entry in the Processing toolbox."""

from __future__ import annotations

import importlib
import pkgutil
from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..gis.assets import icon
from ..gis.solver_process import use_solver_process
from .tool import Tool


class CareSitesProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "caresites"

    def name(self) -> str:
        return "CareSites"

    def icon(self) -> QIcon:
        return icon()

    def loadAlgorithms(self) -> None:
        use_solver_process()
        for found in pkgutil.iter_modules([str(Path(__file__).parent)]):
            module = importlib.import_module(f"{__package__}.{found.name}")
            for value in vars(module).values():
                is_tool = isinstance(value, type) and issubclass(value, Tool) and value.tool_id
                if is_tool and value.__module__ == module.__name__:
                    self.addAlgorithm(value())
