"""Scenarios side by side: their figures, and the settings and sites in which they differ."""

from __future__ import annotations

import textwrap

from qgis.PyQt.QtCore import QEvent, QMimeData, Qt, pyqtSignal
from qgis.PyQt.QtGui import QBrush
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QApplication,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from ...gis.base.assets import tr
from .. import look
from ..scenarios.comparison import Sheet, sheet
from ..work.planner import Planner

_LABEL_LETTERS, _NAME_LETTERS = 22, 11


class ComparePage(QWidget):
    copied = pyqtSignal(str)

    def __init__(self, planner: Planner) -> None:
        super().__init__()
        self._library, self._freshness = planner.library, planner.freshness
        self.copy = look.button(
            tr("Copy"), self._copy, tr("Copy the table, to paste into a document or a spreadsheet.")
        )
        self.note, self.table = look.hint(), QTableWidget()
        self.table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.table.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.table.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerItem)
        self.table.setTabKeyNavigation(False)
        labels, names = self.table.verticalHeader(), self.table.horizontalHeader()
        labels.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        labels.setMinimumSectionSize(self.fontMetrics().height() + 4)
        self.table.viewport().installEventFilter(self)
        names.sectionClicked.connect(lambda column: self._show_column(0, column))
        names.setDefaultAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignBottom)
        for header in (labels, names):
            header.setHighlightSections(False)
        self.table.cellClicked.connect(self._show_column)
        self.table.cellActivated.connect(self._show_column)
        self._sheet = Sheet([], [], False)
        top = look.row(self.note, self.copy)
        top.setStretch(0, 1)
        look.column(top, self.table, on=self, margin=6)
        self._library.changed.connect(self._refresh)
        self._freshness.doubted.connect(self._refresh)

    def showEvent(self, event: QEvent) -> None:
        self._refresh()

    def eventFilter(self, watched: QWidget, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._fit_columns()
        return False

    def _fit_columns(self) -> None:
        """Only whole columns are shown: a number that lost its last digits would be misread."""
        room, least = self.table.viewport().width(), self.fontMetrics().horizontalAdvance("0" * _NAME_LETTERS)
        shown = max(min(room // least, self.table.columnCount()), 1)
        self.table.horizontalHeader().setDefaultSectionSize(room // shown)

    def _show_column(self, row: int, column: int) -> None:
        ids, at = list(self._library.scenarios), column - self._sheet.has_today
        if 0 <= at < len(ids):
            self._library.select(ids[at])

    def _copy(self) -> None:
        data = QMimeData()
        data.setText(self._sheet.as_text())
        data.setHtml(self._sheet.as_html())
        QApplication.clipboard().setMimeData(data)
        self.copied.emit(tr("Copied to the clipboard."))

    def _refresh(self) -> None:
        scenarios, current = list(self._library.scenarios.values()), self._library.current
        if current is None or not self.isVisible():
            return
        outdated = {each.id: bool(self._freshness.changed_layers(each)) for each in scenarios}
        wanted = sheet(scenarios, current, outdated)
        if wanted != self._sheet:
            self._sheet = wanted
            self._fill()
        self._highlight(list(self._library.scenarios).index(current.id) + wanted.has_today)
        if len(scenarios) == 1:
            self.note.say(tr("Change a setting and run again, or try a what-if, to have plans to compare."))
        elif len({each.legend.scale for each in scenarios}) == 1:
            self.note.say(tr("Click a column to see its map. The maps of these plans use the same classes."))
        else:
            self.note.say(
                tr(
                    "Click a column to see its map. Take care: these scenarios differ in their clients, "
                    "catchment or measure, so their figures are not on one scale. Today is as the "
                    "chosen one measures it."
                )
            )

    def _highlight(self, shown: int) -> None:
        table, wash = self.table, look.Tone.ACCENT.colour
        wash.setAlpha(40)
        for column in range(table.columnCount()):
            colour = (look.Tone.ACCENT if column == shown else look.Tone.TEXT).colour
            table.horizontalHeaderItem(column).setForeground(colour)
            for item in (table.item(row, column) for row in range(table.rowCount())):
                if item is not None:
                    item.setBackground(QBrush(wash) if column == shown else QBrush())
                    item.setForeground(colour)
        table.scrollTo(table.model().index(max(table.rowAt(0), 0), shown))

    def _fill(self) -> None:
        table = self.table
        table.clear()
        table.setRowCount(0)
        table.setColumnCount(len(self._sheet.names))
        for column, name in enumerate(self._sheet.names):
            table.setHorizontalHeaderItem(column, _item(name, _NAME_LETTERS))
        for label, cells in self._sheet.rows:
            self._add_row(label, cells)
        self._fit_columns()

    def _add_row(self, label: str, cells: list[str]) -> None:
        at, header = self.table.rowCount(), _item(label, _LABEL_LETTERS)
        font = header.font()
        font.setBold(not cells)
        header.setFont(font)
        self.table.insertRow(at)
        self.table.setVerticalHeaderItem(at, header)
        for column, text in enumerate(cells):
            item = _item(text, _NAME_LETTERS)
            item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            self.table.setItem(at, column, item)
        items = [header, *(self.table.item(at, column) for column in range(len(cells)))]
        lines = 1 + max(item.text().count("\n") for item in items)
        self.table.setRowHeight(at, lines * self.fontMetrics().lineSpacing() + 6)


def _item(text: str, letters: int) -> QTableWidgetItem:
    """Qt does not wrap the text of a header."""
    item = QTableWidgetItem(textwrap.fill(text, letters))
    return item
