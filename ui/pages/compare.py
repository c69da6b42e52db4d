"""Scenarios side by side: the table of an options paper, and what a test of them found."""

from __future__ import annotations

import textwrap
from functools import partial

from qgis.PyQt.QtCore import QEvent, QMimeData, Qt, pyqtSignal
from qgis.PyQt.QtGui import QBrush
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QApplication,
    QHeaderView,
    QMenu,
    QPlainTextEdit,
    QPushButton,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from ...core.base.notice import tr
from .. import look
from ..scenarios.comparison import ComparisonSheet, sheet
from ..work.planner import Planner
from .futures_choice import FuturesChoice

_LABEL_LETTERS, _NAME_LETTERS = 20, 9


class ComparePage(QWidget):
    copied = pyqtSignal(str)

    def __init__(self, planner: Planner) -> None:
        super().__init__()
        self._planner, self._library, self._freshness = planner, planner.library, planner.freshness
        tip = tr("Score it and the ticked plans in other futures, and look for other options and the safest.")
        self.test = look.button(tr("Test this plan…"), self._test, tip)
        self.ticks, self.findings, self._chooser = QMenu(self), QPlainTextEdit(), QPushButton(tr("Plans"))
        self._chooser.setMenu(self.ticks)
        self.ticks.aboutToShow.connect(self._list_scenarios)
        self.findings.setReadOnly(True)
        self.findings.setTabChangesFocus(True)
        self.copy = look.button(
            tr("Copy"), self._copy, tr("Copy the table, to paste into a document or a spreadsheet.")
        )
        self.note, self.table = look.Text("", look.Tone.WARNING, 0.92), QTableWidget()
        self.table.setToolTip(tr("Click a column to see its map."))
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
        self._sheet = ComparisonSheet([], [], [])
        top = look.row(self.test, self._chooser, None, self.copy)
        parts = look.column(top, self.note, self.findings, self.table, on=self)
        parts.setStretch(2, 1)
        parts.setStretch(3, 2)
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
        metrics, room = self.fontMetrics(), self.table.viewport().width()
        texts = (*self._sheet.names, *(cell for _, cells in self._sheet.rows for cell in cells))
        lines = (line for text in texts for line in _wrapped(text, _NAME_LETTERS).splitlines())
        least = max(map(metrics.horizontalAdvance, lines), default=0) + metrics.horizontalAdvance("0")
        shown = max(min(room // least, self.table.columnCount()), 1)
        self.table.horizontalHeader().setDefaultSectionSize(room // shown)

    def _show_column(self, row: int, column: int) -> None:
        if owner := self._sheet.owners[column]:
            self._library.select(owner)

    def _list_scenarios(self) -> None:
        self.ticks.clear()
        ticked = {each.id for each in self._library.ticked}
        for each in self._library.scenarios.values():
            tick = self.ticks.addAction(each.name.replace("&", "&&"))
            tick.setCheckable(True)
            tick.setChecked(each.id in ticked)
            tick.setEnabled(each is not self._library.current)
            tick.toggled.connect(partial(self._library.tick, each.id))

    def _test(self) -> None:
        if (scenario := self._library.current) is not None and not self._planner.runner.busy:
            choice = FuturesChoice(scenario, self)
            if choice.exec():
                self._planner.test(scenario, choice.asked)
            choice.deleteLater()

    def _copy(self) -> None:
        data = QMimeData()
        data.setText(self._sheet.as_text())
        data.setHtml(self._sheet.as_html())
        QApplication.clipboard().setMimeData(data)
        self.copied.emit(tr("Copied to the clipboard."))

    def _refresh(self) -> None:
        scenarios, current = self._library.ticked, self._library.current
        if current is None or not self.isVisible():
            return
        outdated = {each.id: bool(self._freshness.changed_layers(each)) for each in scenarios}
        wanted = sheet(scenarios, current, outdated)
        if wanted != self._sheet:
            self._sheet = wanted
            self._fill()
        self._highlight(wanted.owners.index(current.id))
        self.note.say(wanted.caution)
        self._chooser.setVisible(len(self._library.scenarios) > 1)
        found = "\n".join(f"• {each}" for each in (current.test.findings if current.test else ()))
        if found != self.findings.toPlainText():
            self.findings.setPlainText(found)
        self.findings.setVisible(bool(found))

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
    return QTableWidgetItem(_wrapped(text, letters))


def _wrapped(text: str, letters: int) -> str:
    """Qt does not wrap the text of a header. A number is never broken."""
    return textwrap.fill(
        text, letters, break_long_words=any(map(str.isalpha, text)) and len(text) > 2 * letters
    )
