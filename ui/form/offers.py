"""Offers to make an input that the planner lacks: areas from a raster, or candidate sites."""

from __future__ import annotations

from qgis.PyQt.QtCore import pyqtSignal

from ...core.base.notice import tr
from .. import look
from ..look import Tone
from ..settings import toolbox_tool
from .checks import number_remark
from .row import Row


class Offer(look.Card):
    """A tool that prepares data, with the one number that a planner may want to change."""

    taken = pyqtSignal()

    def __init__(self, tool_id: str, parameter: str, action: str) -> None:
        super().__init__(Tone.ACCENT)
        self.tool, self._parameter = toolbox_tool(tool_id), parameter
        self.text, self.row = look.hint(), Row(self.tool.parameterDefinition(parameter), tool_id)
        self.button = look.button(action, self.taken.emit)
        self.row.line.addWidget(self.button)
        look.column(self.text, self.row, on=self, margin=6).setSpacing(2)
        self.hide()

    def parameters(self) -> dict[str, float] | None:
        """None, with a remark, if the number will not do."""
        definition, value = self.row.editor.definition, self.row.editor.value()
        value = definition.defaultValue() if value is None else value
        remark = number_remark(definition, value)
        self.row.show_remark(remark)
        return None if remark is not None else {self._parameter: value}


def areas_offer() -> Offer:
    offer = Offer("population", "CELL_SIZE", tr("Make the areas"))
    offer.text.say(tr("Its people are gathered into areas. 200 m suits walking."))
    return offer


def sites_offer() -> Offer:
    return Offer("candidates", "COUNT", tr("Suggest sites"))
