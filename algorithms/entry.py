"""A tool's place in the toolbox. This file must load without NumPy and SciPy."""

from __future__ import annotations

from enum import Enum
from typing import ClassVar

from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtGui import QIcon

from ..gis.base.assets import icon, tr


class Group(Enum):
    """The toolbox sorts by name, so the numbers keep the main job first."""

    PLAN = "1. Plan clinic sites"
    MODELS = "2. Other models"
    DATA = "3. Prepare data"
    HELP = "4. Help"


class Entry(QgsProcessingAlgorithm):
    """A subclass appears in the toolbox once it has a `tool_id` and a module in this folder."""

    tool_id: ClassVar[str]
    tool_group: ClassVar[Group]

    def name(self) -> str:
        return self.tool_id

    def group(self) -> str:
        return tr(self.tool_group.value)

    def groupId(self) -> str:
        return self.tool_group.name.lower()

    def icon(self) -> QIcon:
        return icon()

    def createInstance(self) -> Entry:
        return type(self)()
