"""A tool's place in the toolbox. This file must load without NumPy and SciPy."""

from __future__ import annotations

from enum import Enum
from typing import ClassVar

from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtGui import QIcon

from ..core.base.notice import say
from ..gis.base.assets import icon


class Group(Enum):
    """The toolbox sorts by name, so the numbers keep the main job first."""

    PLAN = say("1. Plan clinic sites")
    MODELS = say("2. Other models")
    DATA = say("3. Prepare data")
    HELP = say("4. Help")


class Entry(QgsProcessingAlgorithm):
    """A subclass appears in the toolbox once it has a `tool_id` and a module in this folder."""

    tool_id: ClassVar[str]
    tool_group: ClassVar[Group]

    def name(self) -> str:
        return self.tool_id

    def group(self) -> str:
        return str(self.tool_group.value)

    def groupId(self) -> str:
        return self.tool_group.name.lower()

    def icon(self) -> QIcon:
        return icon()

    def createInstance(self) -> Entry:
        return type(self)()
