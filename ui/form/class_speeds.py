"""A speed for each class that the road layer holds."""

from __future__ import annotations

import math
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAbstractItemView, QHeaderView, QTableWidget, QTableWidgetItem

from ...algorithms.define import Definition
from ..numbers import editable, read_number
from .editors import Editor

_SHOWN_ROWS = 5


class ClassSpeedsEditor(Editor):
    """The value lists class and speed in turn. A class whose speed is blank is left out of it."""

    def __init__(self, definition: Definition) -> None:
        super().__init__(definition, QTableWidget(0, 2))
        table = self.control
        table.setHorizontalHeaderLabels(definition.headers())
        table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        table.verticalHeader().hide()
        table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        table.setFixedHeight((_SHOWN_ROWS + 1) * (self.fontMetrics().height() + 7))
        table.setEditTriggers(
            QAbstractItemView.EditTrigger.AnyKeyPressed
            | QAbstractItemView.EditTrigger.DoubleClicked
            | QAbstractItemView.EditTrigger.SelectedClicked
        )
        table.setTabKeyNavigation(False)
        table.itemChanged.connect(self.changed)
        self._classes: list[str] = []

    def value(self) -> list[str] | None:
        table = self.control
        rows = [
            (table.item(at, 0).text(), table.item(at, 1).text().strip()) for at in range(table.rowCount())
        ]
        return [cell for name, speed in rows if speed for cell in (name, _stored(speed))] or None

    def set_value(self, value: Any) -> None:
        cells = [str(cell) for cell in value or ()]
        speeds = {**dict.fromkeys(self._classes, ""), **dict(zip(cells[::2], cells[1::2]))}
        table = self.control
        table.blockSignals(True)
        table.setRowCount(len(speeds))
        for at, (name, speed) in enumerate(speeds.items()):
            fixed = QTableWidgetItem(name)
            fixed.setFlags(Qt.ItemFlag.ItemIsEnabled)
            table.setItem(at, 0, fixed)
            table.setItem(at, 1, QTableWidgetItem(_shown(speed)))
        table.blockSignals(False)
        self.changed.emit()

    def set_classes(self, classes: list[str]) -> None:
        if classes != self._classes:
            self._classes = classes
            self.set_value(None)


def _stored(speed: str) -> str:
    """A word, such as "closed", stays as it is."""
    number = read_number(speed)
    return speed if math.isnan(number) else str(number)


def _shown(speed: str) -> str:
    return editable(float(speed)) if speed.replace(".", "", 1).isdecimal() else speed
